import json
import math
from datetime import date

import pytest
from hypothesis import given, settings

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.series import SERIES
from performance.calc.trace import trace
from tests.performance.ledgers import WORKED, awkward_rows, ledger_of


def traced(key, rows=WORKED, **more):
    return trace(measure(ledger_of(rows)), key, **more)


def cited(found):
    return [(str(row.date), row.type, row.amount, row.weight) for row in found.rows]


def test_a_periods_return_opens_to_its_navs_and_weighted_flows():
    found = traced("periods.2021-12-31.total")
    assert cited(found) == [
        ("2021-06-30", "nav", 29.7e6, None),
        ("2021-09-10", "contribution", 25e6, pytest.approx(112 / 184)),
        ("2021-12-31", "nav", 56.9e6, None),
    ]
    assert found.working == "2,200,000.00 ÷ 44,917,391.30 = 4.8979%"


def test_a_horizon_opens_to_its_periods_and_its_annualisation():
    found = traced("returns.income.3y")
    assert [term.key for term in found.inputs[::5]] == [
        "periods.2022-06-30.income",
        "periods.2024-12-31.income",
    ]
    assert found.formula[-1] == "return = growth^(1 ÷ 3) − 1"
    assert math.prod(1 + term.value for term in found.inputs) == pytest.approx(1.0428625722**3)
    assert "^(365 ÷ 1,415)" in traced("returns.total.since_inception").working


def test_the_irr_opens_to_flows_whose_present_value_is_nil():
    found = traced("irr")
    assert found.working == "At 8.3625% a year, the present values add up to 0.00"
    assert (found.inputs[0].value, found.inputs[-1].value) == (-30e6, 73.5e6)


def test_a_multiple_opens_to_amounts_that_open_in_turn():
    found = traced("multiples.dpi", notes={2: "First call"})
    assert found.working == "40,600,000.00 ÷ 89,050,000.00 = 0.4559×"
    paid_in = traced(found.inputs[1].key)
    assert [term.value for term in paid_in.inputs] == [85e6, 50e3, 4e6]
    assert (found.rows[0].id, found.rows[0].note) == (2, "First call")


def test_an_undefined_figure_opens_to_its_reason():
    found = traced("returns.total.10y")
    assert (found.value, found.text, found.working) == (None, "–", "")
    assert "shorter than 10 years" in found.reason


def test_a_restated_nav_shows_what_was_recorded():
    found = traced("capital.nav", recorded=ledger_of(WORKED.replace("70.3e6", "70e6")))
    assert [(row.amount, row.recorded) for row in found.rows] == [(70.3e6, 70e6)]


@pytest.mark.parametrize(
    "key",
    [
        "",
        "irr.roots.2",
        "returns.total.2y",
        "returns.net.1y",
        "years.1999.total",
        "capital.vehicle",
    ],
)
def test_an_unknown_key_is_refused(key):
    with pytest.raises(KeyError):
        traced(key)


def test_a_vehicle_without_a_nav_has_only_reasons():
    for key in ("irr", "multiples.tvpi", "capital.nav", "returns.total.1y"):
        assert "no NAV" in traced(key, "2020-01-01 contribution 5").reason


@settings(max_examples=25)
@given(awkward_rows())
def test_the_cited_rows_alone_give_the_same_figure(rows):
    measures = measure(Ledger.from_rows(rows))
    keys = ["irr", *(f"returns.{series}.since_inception" for series in SERIES)]
    for key in keys:
        found = trace(measures, key)
        json.dumps(found.as_json(), allow_nan=False)
        if found.value is not None:
            alone = Ledger.from_rows([(row.date, row.type, row.amount) for row in found.rows])
            again = measure(alone, date.max).vehicle().figure(key)
            assert again.value == pytest.approx(found.value), key
