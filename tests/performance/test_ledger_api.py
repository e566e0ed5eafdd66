"""The ledger's history and files through the API."""

from performance.services.ledger_imports import LedgersImporter
from performance.stored import current_rows
from tests.support.cast import add_vehicle, api_of
from tests.tabular.files import text_file
from vehicles.imports.service import import_file


def test_a_file_of_many_vehicles_is_listed_and_undone(cast):
    second, api = add_vehicle(cast, "Second"), api_of(cast.manager)
    text = "vehicle,date,type,amount\nNorth Fund,2024-12-31,nav,5\nSecond,2024-12-31,nav,7\n"
    import_file(LedgersImporter(cast.manager, cast.organisation), text_file(text))
    files = f"/api/v1/organisations/{cast.organisation.pk}/ledgers/"
    assert api_of(cast.staff).get(files).json()["results"] == []
    (file,) = api.get(files).json()["results"]
    assert (file["vehicles"], file["added"]) == (2, 2)
    assert api.post(f"{files}{file['stamp']}/undo/").json() == {"vehicles": 2}
    assert not current_rows(second).exists()


def test_a_removal_keeps_its_reason_and_its_row(cast):
    api, ledger = api_of(cast.manager), f"/api/v1/vehicles/{cast.vehicle.pk}/ledger/"
    row = api.post(ledger, {"date": "2024-12-31", "type": "nav", "amount": "5"}).json()
    assert b"2024-12-31,nav,5" in api.get(f"{ledger}export/").getvalue()
    api.delete(f"{ledger}{row['id']}/?reason=Booked+twice")
    removal = api.get(f"{ledger}changes/").json()["results"][0]
    (removed,) = api.get(f"{ledger}changes/{removal['id']}/rows/").json()["results"]
    assert (removal["reason"], removed["id"]) == ("Booked twice", row["id"])
