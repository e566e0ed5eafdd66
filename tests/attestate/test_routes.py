"""Every route, as each role, an outsider and an anonymous visitor."""

import pytest
from django.apps import apps
from django.db import transaction
from django.test import Client
from rest_framework.test import APIClient

from tests.support.cast import api_of, client_of
from tests.support.routes import ANYONE, SIGNED_IN, all_routes, all_rows, build_side, walk
from vehicles.access import unscoped
from vehicles.models import AuditEvent

ROWS = all_rows()
pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def sides(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        with unscoped():
            both = build_side("north"), build_side("south")
        yield both
        transaction.set_rollback(True)


def attempt(row, side, who, address, body):
    """The reply, and whether the trail grew. Whatever the request changed is undone."""
    api = address.startswith("/api/") and row.route != "api-reference"
    with transaction.atomic(), unscoped():
        if who == "anonymous":
            client = APIClient() if api else Client()
        else:
            client = (api_of if api else client_of)(getattr(side, who))
        options = {}
        if api and row.method != "GET":
            options["format"] = "multipart" if row.multipart else "json"
        before = AuditEvent.objects.count()
        reply = getattr(client, row.method.lower())(address, body, **options)
        reply.text_seen = "" if reply.streaming else reply.content.decode(errors="replace")
        changed = AuditEvent.objects.count() != before
        transaction.set_rollback(True)
    return reply, changed


def turned_away(reply):
    to_sign_in = reply.status_code == 302 and reply.url.startswith("/accounts/login/?next=")
    return to_sign_in or reply.status_code in (401, 403, 404)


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
def test_only_the_right_roles_get_through(row, sides):
    side, other = sides
    for who in sorted(ANYONE):
        reply, changed = attempt(row, side, who, row.address(side), row.body(side))
        said = f"{who} got {reply.status_code}: {reply.text_seen[-600:]}"
        if who not in row.allowed:
            assert turned_away(reply), said
            assert not changed, said
        elif row.status:
            assert reply.status_code == row.status, said
        else:
            assert reply.status_code < 400, said
            assert not turned_away(reply), said
        assert other.vehicle.name not in reply.text_seen, who


@pytest.mark.parametrize("row", [row for row in ROWS if not row.allowed >= SIGNED_IN], ids=str)
def test_ids_of_another_organisation_are_refused(row, sides):
    side, other = sides
    who = min(row.allowed)
    for key, foreign in row.arguments(other).items():
        if key.endswith("_id") and foreign != row.arguments(side)[key]:
            address = row.address(side, **{key: foreign})
            reply, changed = attempt(row, side, who, address, row.body(side))
            assert (reply.status_code, changed) in ((403, False), (404, False)), key
    if row.foreign:
        reply, changed = attempt(row, side, who, row.address(side), row.foreign(side, other))
        assert reply.status_code < 500
        assert not changed
        assert other.vehicle.name not in reply.text_seen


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
