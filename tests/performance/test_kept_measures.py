from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from performance.calc.bridge import BridgeRow
from performance.models import KeptMeasures
from performance.services import measures as service
from performance.services.bridge import set_bridge
from performance.services.ledger import add_row
from performance.services.measures import measures_of, measures_of_many, trace_of
from tests.performance.stored_ledgers import store
from tests.support.cast import add_vehicle

ROWS = "2020-01-01 nav 100; 2020-01-06 contribution 50; 2020-01-11 nav 163"


def total(vehicle, as_of=None):
    return measures_of(vehicle, as_of).returns["total"]["since_inception"].value


@pytest.fixture
def batches(monkeypatch):
    """The names of the vehicles in each computation."""
    seen, measure = [], service.measure

    def watched(ledger, *arguments):
        seen.append(ledger.vehicles)
        return measure(ledger, *arguments)

    monkeypatch.setattr(service, "measure", watched)
    return seen


def test_measures_are_computed_again_only_when_their_inputs_change(cast, batches):
    vehicle = store(cast, ROWS)
    first = measures_of(vehicle)
    vehicle.commentary = "Not an input of the measures."
    assert measures_of(vehicle) == first
    assert list(measures_of(vehicle).returns["total"]) == list(first.returns["total"])
    assert (total(vehicle), len(batches)) == (pytest.approx(13 / 125), 1)

    vehicle.flow_timing = "start-of-day"
    assert total(vehicle) == pytest.approx(13 / 130)
    add_row(cast.manager, vehicle, date(2020, 1, 21), "nav", Decimal(326))
    assert total(vehicle) == pytest.approx(2 * 143 / 130 - 1)
    assert total(vehicle, date(2020, 1, 11)) == pytest.approx(13 / 130)
    assert len(batches) == 4


def bridge(cast, day, reported, adjustment):
    rows = [
        BridgeRow(day, "reported_nav", Decimal(reported), ""),
        BridgeRow(day, "set_up_costs", Decimal(adjustment), ""),
    ]
    set_bridge(cast.manager, cast.vehicle, day, rows)


def test_the_measures_follow_the_bridge_and_the_chosen_nav(cast):
    vehicle = store(cast, "2020-12-31 nav 100; 2021-12-31 nav 110")
    vehicle.nav_basis = "inrev"
    bridge(cast, date(2020, 12, 31), 100, 10)
    assert total(vehicle) == pytest.approx(0.1)
    assert "its measures use reported NAV" in measures_of(vehicle).notes[0].message
    bridge(cast, date(2021, 12, 31), 110, 22)
    assert total(vehicle) == pytest.approx(0.2)
    assert [(r.amount, r.recorded) for r in trace_of(vehicle, "capital.nav").rows] == [(132, 110)]
    vehicle.nav_basis = "reported"
    assert total(vehicle) == pytest.approx(0.1)


def test_many_vehicles_take_no_more_queries_and_only_the_changed_are_computed(cast, batches):
    vehicles = [store(cast, ROWS, add_vehicle(cast, f"Fund {n}")) for n in range(4)]
    counts = []
    for some in (vehicles[:1], vehicles):
        with CaptureQueriesContext(connection) as queries:
            measures_of_many(some)
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert batches == [("Fund 0",), ("Fund 1", "Fund 2", "Fund 3")]


def test_a_vehicle_without_a_ledger_has_reasons_and_no_figures(cast):
    assert measures_of(cast.vehicle).as_of is None
    assert "no NAV" in measures_of(cast.vehicle).irr.reason
    assert measures_of_many([]) == {}


def test_only_so_many_dates_are_kept(cast, monkeypatch):
    monkeypatch.setattr(service, "DATES_KEPT", 2)
    for day in (11, 12, 13):
        measures_of(cast.vehicle, date(2020, 1, day))
    assert sorted(kept.as_of.day for kept in KeptMeasures.objects.all()) == [12, 13]
