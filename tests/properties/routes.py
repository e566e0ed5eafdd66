from properties.services.stored import tables_of
from properties.views.topics import TOPICS
from tests.properties.files import TABLES, store, upload
from tests.support.routes import MANAGER, VIEWERS, Row


def build(side):
    for kind, text in TABLES.items():
        store(side, text, kind)
    side.property_table = tables_of(side.vehicle)["financing"]


def file_of(kind):
    return lambda side: {
        "file": upload(
            TABLES[kind].replace("-31,2", "-31,3").replace("1020", "1030").replace("1%", "3%")
        )
    }


OPTIONS = {"method": "msci", "conversion": "fixed", "disclosure": "portfolio"}

ROWS = [
    *(Row(topic.route, "GET", VIEWERS) for topic in TOPICS),
    Row("property", "GET", VIEWERS, {"name": "A"}),
    Row("property-workbook", "GET", VIEWERS, page=False),
    Row("property-data", "GET", VIEWERS),
    Row("property-data", "POST", MANAGER, OPTIONS),
    *(Row(f"property-import-{kind}", "GET", MANAGER) for kind in TABLES),
    *(Row(f"property-import-{kind}", "POST", MANAGER, file_of(kind)) for kind in TABLES),
    Row("property-table", "GET", VIEWERS, page=False),
    Row("property-table-remove", "POST", MANAGER),
    Row("api-properties", "GET", VIEWERS),
    Row("api-property-workbook", "GET", VIEWERS),
    Row("api-property-options", "GET", VIEWERS),
    Row("api-property-options", "PATCH", MANAGER, OPTIONS),
    Row("api-property-tables", "GET", VIEWERS),
    Row("api-property-table", "GET", VIEWERS),
    Row("api-property-table", "DELETE", MANAGER),
    *(
        Row(f"api-property-import-{kind}", "POST", MANAGER, file_of(kind), multipart=True)
        for kind in TABLES
    ),
]
