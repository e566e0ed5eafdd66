import csv
import hashlib
import io
import json

import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError, transaction

from tests.support.cast import api_of, client_of
from tests.support.fixtures import lift_trail_protection
from vehicles.rights import Right
from vehicles.services.changes import change
from vehicles.services.people import remove_person
from vehicles.services.vehicles import update_vehicle
from vehicles.trail import events_of


@pytest.fixture
def events(cast):
    for place in ("Luxembourg", "Zürich"):
        update_vehicle(cast.manager, cast.vehicle, domicile=place)
    return events_of(cast.organisation)


def test_the_database_refuses_to_change_or_delete_an_event(events):
    for tamper in (lambda: events.update(summary="x"), events.delete):
        with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
            tamper()


def test_an_event_is_undone_with_its_change(cast, events):
    def failing_change():
        with change(cast.manager, Right.EDIT, cast.vehicle) as log:
            log("test", "Never happened")
            raise KeyError

    with pytest.raises(KeyError):
        failing_change()
    assert events.count() == 4
    call_command("check_trail")


@pytest.mark.parametrize(
    ("tamper", "said"),
    [
        (lambda events: events.filter(number=3).update(actor="Other"), "Event 3 was changed"),
        (lambda events: events.filter(number=2).delete(), "Events 2 to 2 are missing"),
        (lambda events: events.filter(number=4).delete(), "does not end with event 4"),
    ],
)
def test_the_check_finds_what_the_databases_owner_did(events, tamper, said):
    lift_trail_protection()
    tamper(events)
    with pytest.raises(CommandError):
        call_command("check_trail", stdout=(output := io.StringIO()))
    assert said in output.getvalue()


def test_events_keep_their_author_when_the_person_is_removed(cast, events):
    remove_person(cast.administrator, cast.organisation, cast.manager.pk)
    page = client_of(cast.auditor).get(f"/vehicles/{cast.vehicle.pk}/trail/", {"actor": "manager@"})
    assert [event.action for event in page.context["page"]] == [
        "vehicle.changed", "vehicle.changed", "vehicle.created",
    ]  # fmt: skip


def test_an_export_can_be_checked_by_the_documented_recipe(cast, events, tmp_path):
    call_command("export_trail", cast.organisation.pk, file := tmp_path / "trail.csv")
    _, *rows = csv.reader(io.StringIO(file.read_text("utf-8-sig")))
    previous = ""
    assert len(rows) == 4
    for before, organisation, number, vehicle, *texts, digest in rows:
        parts = [before, int(organisation), int(number), int(vehicle) if vehicle else None, *texts]
        assert before == previous
        previous = hashlib.sha256(json.dumps(parts, separators=(",", ":")).encode()).hexdigest()
        assert digest == previous


def test_the_api_filters_and_pages(cast, events):
    address = f"/api/v1/vehicles/{cast.vehicle.pk}/trail/"
    found = api_of(cast.auditor).get(address, {"search": "Luxembourg", "page_size": 1}).json()
    assert (found["count"], len(found["results"])) == (2, 1)
    assert json.loads(found["results"][0]["details"]) == {
        "domicile": {"from": "Luxembourg", "to": "Zürich"}
    }
