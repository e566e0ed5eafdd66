"""Every route, as each role, an outsider and an anonymous visitor."""

import re

import pytest
from django.apps import apps

from tests.support.routes import ANYONE, SIGNED_IN, all_routes, all_rows, walk
from tests.support.visits import TRAIL, send, sides_built, undone
from vehicles.services.people import remove_person

ROWS = all_rows()
pytestmark = pytest.mark.django_db

# Words that the sides' data holds.
NORTH_VEHICLES = "North Fund|in the north|north peer"
WORKING_DATA = r"private client|share classes were|A consultant|\d{4}-\d\d-\d\d draft"
REVIEW = r"Is this so|Submission \d"


@pytest.fixture(scope="module")
def sides(django_db_setup, django_db_blocker):
    with sides_built(django_db_blocker, "north", "south") as both:
        yield both


def attempt(row, side, who, address, body):
    with undone():
        return send(row, side, who, address, body)


def names_the_other_side(outcome):
    """Its organisations, vehicles and people all have their house in their names."""
    return re.search(
        r"South (Fund|Capital|Rivals|manager)|the south|south(.example| peer)", outcome.text
    )


def test_every_route_has_a_row():
    assert set(all_routes()) == {row.route for row in ROWS}


def test_every_method_of_the_api_has_a_row():
    offered = {
        (entry.name, method.upper())
        for entry, _ in walk()
        if (view := getattr(entry.callback, "cls", None))
        for method in ("get", "post", "put", "patch", "delete")
        if hasattr(view, method)
    }
    assert offered - {(row.route, row.method) for row in ROWS} == set()


@pytest.mark.parametrize("row", ROWS, ids=str)
def test_only_the_right_roles_get_through_and_every_write_is_in_the_trail(row, sides):
    side, _ = sides
    changed = False
    for who in sorted(ANYONE):
        outcome = attempt(row, side, who, row.address(side), row.body(side))
        said = f"{who} got {outcome}"
        if who not in row.allowed:
            assert outcome.turned_away, said
            assert not outcome.written, said
        elif row.status:
            assert outcome.status == row.status, said
        else:
            assert outcome.status < 400, said
            assert not outcome.turned_away, said
        assert not outcome.written or TRAIL in outcome.written, said
        assert not names_the_other_side(outcome), who
        changed |= bool(outcome.written)
    # A form that comes back with errors has status 200 too, and would show nothing of rights.
    assert changed == row.changes_data


@pytest.mark.parametrize("row", [row for row in ROWS if not row.allowed >= SIGNED_IN], ids=str)
def test_ids_of_another_organisation_are_refused(row, sides):
    side, other = sides
    who = "manager" if "manager" in row.allowed else min(row.allowed)
    own, theirs = row.arguments(side), row.arguments(other)
    foreign = {key: theirs[key] for key in own if key.endswith("_id") and theirs[key] != own[key]}
    keys = list(foreign)
    # Each alone, and with those that belong to it: the other's report and that report's submission.
    for swapped in {tuple(keys[at:end]) for at in range(len(keys)) for end in (at + 1, None)}:
        address = row.address(side, **{key: foreign[key] for key in swapped})
        outcome = attempt(row, side, who, address, row.body(side))
        assert (outcome.status, outcome.written) == (404, set()), swapped
        assert not names_the_other_side(outcome)
    if row.foreign:
        outcome = attempt(row, side, who, row.address(side), row.foreign(side, other))
        assert outcome.status < 500
        assert not outcome.written
        assert not names_the_other_side(outcome)


def test_someone_who_is_removed_keeps_nothing_of_their_work_or_its_results(sides):
    side, _ = sides
    with undone():
        remove_person(side.administrator, side.organisation, side.manager.pk)
        for row in ROWS:
            if row.status or "invitation" in row.route or "authenticity" in row.route:
                continue
            outcome = attempt(row, side, "manager", row.address(side), row.body(side))
            personal = row.allowed >= SIGNED_IN or "token" in row.route
            assert personal or outcome.turned_away, row
            assert not re.search(NORTH_VEHICLES, outcome.text), row


@pytest.mark.parametrize(
    ("who", "unseen"),
    [
        ("investor", f"{WORKING_DATA}|{REVIEW}|comes next year|[Mm]inutes|(manager|auditor)@"),
        ("contributor", f"{WORKING_DATA}|{REVIEW}|(investor|auditor)@"),
        ("staff", f"{WORKING_DATA}|{REVIEW}|North Fund|Reviewed in|Mandate|(investor|auditor)@"),
        ("outsider", f"{NORTH_VEHICLES}|North Capital|(manager|investor|auditor)@"),
    ],
    ids=lambda text: text if text.isalpha() else "",
)
def test_what_a_role_may_open_holds_nothing_beyond_it(sides, who, unseen):
    side, _ = sides
    for row in ROWS:
        if row.method == "GET" and who in row.allowed and row.allowed != ANYONE:
            outcome = attempt(row, side, who, row.address(side), row.body(side))
            assert not re.findall(unseen, outcome.text), row


def test_queries_for_vehicle_data_raise_without_a_scope():
    from django_scopes import ScopeError, scope

    deciding_the_scope = {"vehicles.Grant", "vehicles.Invitation"}
    models = [
        model
        for model in apps.get_models()
        if any(field.name == "vehicle" for field in model._meta.fields)
        and model._meta.label not in deciding_the_scope
    ]
    assert models
    for model in models:
        with scope(), pytest.raises(ScopeError):
            model.objects.count()
