from django.core.files.uploadedfile import SimpleUploadedFile

from performance.data_checks import warnings_of
from performance.services.ledger import acknowledge, import_ledger
from performance.stored import current_rows, next_to_undo
from tabular.source import Source
from tests.support.routes import MANAGER, MEMBERS, VIEWERS, Row

LEDGER = b"""date,type,amount
2022-12-31,contribution,1000
2023-03-31,nav,1010
2023-06-30,nav,1025
2023-09-30,nav,1030
2023-11-15,income_distribution,10
2023-11-15,income_distribution,10
2023-12-31,nav,1040
2024-03-31,nav,1050
2024-06-30,nav,1065
2024-09-30,nav,1070
2024-12-31,nav,1090
"""


def build(side):
    import_ledger(side.manager, side.vehicle, Source("ledger.csv", LEDGER))
    side.ledger_row = current_rows(side.vehicle).filter(type="nav").first()
    side.ledger_change = next_to_undo(side.vehicle)
    side.stamp = side.ledger_change.stamp
    side.warning_key = warnings_of(side.vehicle)[0].key
    acknowledge(side.manager, side.vehicle, side.warning_key, "Two share classes were paid alike.")


def file(side):
    return {"file": SimpleUploadedFile("more.csv", b"date,type,amount\n2025-03-31,nav,1100\n")}


def file_of_many(side):
    text = b"vehicle,date,type,amount\nAnother Fund,2025-03-31,nav,1100\n"
    return {"file": SimpleUploadedFile("all.csv", text), "new_vehicles": "open", "currency": "EUR"}


def acknowledgement(side):
    return {"key": side.warning_key, "comment": "Checked with the administrator."}


CASH = {"date": "2024-12-30", "type": "cash", "amount": "12.50"}
IDS = {"row_id": "ledger_row", "change_id": "ledger_change"}
COMMENT = {"comment": "Checked with the administrator."}

ROWS = [
    Row("ledger", "GET", VIEWERS),
    Row("ledger-import", "GET", MANAGER),
    Row("ledger-import", "POST", MANAGER, file),
    Row("ledger-add", "GET", MANAGER),
    Row("ledger-add", "POST", MANAGER, CASH),
    Row("ledger-row", "GET", VIEWERS, ids=IDS),
    Row("ledger-row", "POST", MANAGER, CASH, ids=IDS),
    Row("ledger-checks", "GET", VIEWERS),
    Row("ledger-checks", "POST", MANAGER, acknowledgement),
    Row("ledger-history", "GET", VIEWERS),
    Row("ledger-change", "GET", VIEWERS, ids=IDS),
    Row("ledger-undo", "POST", MANAGER, ids=IDS),
    Row("ledgers", "GET", MEMBERS),
    Row(
        "ledgers",
        "POST",
        MANAGER,
        lambda side: {"stamp": side.ledger_change.stamp},
        foreign=lambda side, other: {"stamp": other.ledger_change.stamp},
    ),
    Row("ledgers-import", "GET", MEMBERS),
    Row("ledgers-import", "POST", MEMBERS, file_of_many),
    Row("api-ledger", "GET", VIEWERS),
    Row("api-ledger", "POST", MANAGER, CASH),
    Row("api-ledger-row", "GET", VIEWERS, ids=IDS),
    Row("api-ledger-row", "PUT", MANAGER, CASH, ids=IDS),
    Row("api-ledger-row", "DELETE", MANAGER, ids=IDS),
    Row("api-ledger-import", "POST", MANAGER, file, multipart=True),
    Row("api-ledgers-import", "POST", MEMBERS, file_of_many, multipart=True),
    Row("api-ledgers", "GET", MEMBERS),
    Row("api-ledgers-undo", "POST", MANAGER),
    Row("api-ledger-export", "GET", VIEWERS),
    Row("api-ledger-change-rows", "GET", VIEWERS, ids=IDS),
    Row("api-ledger-changes", "GET", VIEWERS),
    Row("api-ledger-undo", "POST", MANAGER, ids=IDS),
    Row("api-ledger-checks", "GET", VIEWERS),
    Row("api-ledger-acknowledgement", "PUT", MANAGER, COMMENT),
    Row("api-ledger-acknowledgement", "DELETE", MANAGER),
]
