import pytest
from rest_framework.test import APIClient
from rest_framework.throttling import UserRateThrottle

from performance.services.composites import save_composite
from tests.support.cast import api_of, client_of
from vehicles.models import ApiToken


def test_a_token_is_shown_once_stored_hashed_and_revocable(cast):
    pages = client_of(cast.manager)
    secret = pages.post("/account/", {"name": "Scripts"}).context["secret"]
    assert secret not in pages.get("/account/").text + str(ApiToken.objects.values().get())
    api = APIClient(headers={"Authorization": f"Bearer {secret}"})
    (token,) = api.get("/api/v1/tokens/").json()["results"]
    assert api.delete(f"/api/v1/tokens/{token['id']}/").status_code == 204
    assert api.get("/api/v1/tokens/").status_code == 401


def test_a_session_does_not_open_the_api(cast):
    assert client_of(cast.manager).get("/api/v1/vehicles/").status_code == 401


def test_a_vehicle_is_added_changed_and_found(cast):
    api = api_of(cast.staff)
    new = {"organisation": cast.organisation.pk, "name": "Second", "structure": "closed"}
    address = f"/api/v1/vehicles/{api.post('/api/v1/vehicles/', new).json()['id']}/"
    api.patch(address, {"vintage_year": 2019})
    assert api.get(address).json().items() >= (new | {"vintage_year": 2019}).items()
    assert api.get("/api/v1/vehicles/", {"structure": "closed"}).json()["count"] == 1
    assert api.get("/api/v1/vehicles/", {"structure": "open"}).json()["count"] == 0
    again = api.post("/api/v1/vehicles/", new | {"name": "SECOND"})
    assert "already a vehicle" in again.json()["error"]["message"]


@pytest.mark.parametrize(
    ("method", "address", "body", "status", "code"),
    [
        ("get", "nothing/", None, 404, "not_found"),
        ("get", "vehicles/999999/", None, 404, "not_found"),
        ("get", "vehicles/?search=%00", None, 400, "invalid"),
        ("put", "vehicles/", "{}", 405, "method_not_allowed"),
        ("post", "vehicles/", "{", 400, "invalid"),
        ("post", "vehicles/", '{"structure": "ajar"}', 400, "invalid"),
    ],
)
def test_errors_have_one_shape(cast, method, address, body, status, code):
    reply = api_of(cast.manager).generic(
        method.upper(), f"/api/v1/{address}", body or "", "application/json"
    )
    assert (reply.status_code, reply.json()["error"]["code"]) == (status, code)
    assert reply.json()["error"].keys() == {"code", "message", "details"}


def test_a_flood_is_throttled(cast, monkeypatch):
    monkeypatch.setitem(UserRateThrottle.THROTTLE_RATES, "user", "2/hour")
    api = api_of(cast.manager)
    replies = [api.get("/api/v1/vehicles/") for _ in range(3)]
    assert [reply.status_code for reply in replies] == [200, 200, 429]
    assert replies[-1].json()["error"]["code"] == "throttled"
    assert int(replies[-1]["Retry-After"]) > 0


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (r'{"structure": "\ud800"}', "structure"),
        (r'{"\ud800": 1}', ""),
        ('{"maximum_ltv": "NaN"}', "maximum_ltv"),
        ('{"vintage_year": 1e400}', "vintage_year"),
        ("[" * 100_000, None),
    ],
    ids=["surrogate", "surrogate in a key", "NaN", "infinity", "depth"],
)
def test_what_json_can_carry_but_nothing_can_store_is_refused(cast, body, field):
    address = f"/api/v1/vehicles/{cast.vehicle.pk}/"
    reply = api_of(cast.manager).patch(address, body, content_type="application/json")
    assert reply.status_code == 400
    faults = [fault["field"] for fault in reply.json()["error"]["details"]]
    assert faults == ([] if field is None else [field])


def test_an_id_that_no_database_can_hold_is_a_clear_error(cast):
    api, organisation = api_of(cast.administrator), cast.organisation
    composite = save_composite(cast.administrator, organisation, None, name="A", structure="open")
    address = f"/api/v1/organisations/{organisation.pk}/composites/{composite.pk}/exclusions/"
    assert api.delete(f"{address}{2**63}/").status_code == 404
    assert api.get("/api/v1/vehicles/", {"organisation": 2**63}).status_code == 400
