from tests.support.routes import SIGNED_IN, Row

ROWS = [
    Row("template-workbook", "GET", SIGNED_IN, page=False),
    Row("api-template-workbook", "GET", SIGNED_IN, page=False),
]
