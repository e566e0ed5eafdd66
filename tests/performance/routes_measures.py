from tests.support.routes import VIEWERS, Row


def build(side):
    side.measure_key = "returns.total.1y"


KEY = {"key": "measure_key"}

ROWS = [
    Row("performance", "GET", VIEWERS),
    Row("performance-figure", "GET", VIEWERS, ids=KEY),
    Row("api-performance", "GET", VIEWERS),
    Row("performance-workbook", "GET", VIEWERS, page=False),
    Row("api-performance-workbook", "GET", VIEWERS, page=False),
    Row("api-performance-figure", "GET", VIEWERS, ids=KEY),
]
