from datetime import date

import pytest
from pyxirr import xirr

from performance.calc.composite_periods import Conversion, Member
from performance.calc.composites import CompositeError, composite_of
from performance.calc.currency import MissingRate, Quote, Rates
from performance.calc.grouping import Criteria
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from tests.conftest import ROOT
from vehicles.calc.profile import Profile

EUROS = Conversion("EUR", "fixed", Rates())


def member(*rows, name="Fund", currency="EUR"):
    return Member(name, currency, Ledger.from_rows(rows))


START = ("2021-12-31", "contribution", 100)
SMALL = member(START, ("2022-12-31", "nav", 110), ("2023-12-31", "nav", 121), name="Small")
LARGE = member(
    ("2021-12-31", "contribution", 300),
    ("2022-06-30", "nav", 999),  # no other member has this date
    ("2022-12-31", "income_distribution", 16),
    ("2022-12-31", "nav", 290),
    ("2023-12-31", "nav", 319),
)


def totals(found):
    return [period.rate("total") for period in found.periods]


def test_a_periods_return_is_all_gains_over_all_capital_on_shared_dates():
    found = composite_of([SMALL, LARGE], EUROS)
    assert totals(found) == pytest.approx([(10 + 6) / 400, (11 + 29) / 400])
    assert found.returns["total"]["since_inception"].value == pytest.approx(1.144**0.5 - 1)
    assert "no income return" in found.returns["income"]["1y"].reason
    spread = found.years[0].dispersion
    assert (spread.low, spread.high) == pytest.approx((0.02, 0.10))
    assert spread.standard_deviation == pytest.approx(0.04 * 2**0.5)


def test_the_irr_and_the_multiples_pool_the_flows():
    pooled = composite_of([SMALL, LARGE], EUROS).pooled
    days = ["2021-12-31", "2022-12-31", "2023-12-31"]
    assert pooled.irr.value == pytest.approx(xirr(days, [-400, 16, 440]))
    found = [pooled.multiples[key].value for key in ("dpi", "rvpi", "tvpi", "pic")]
    assert found == pytest.approx([0.04, 1.1, 1.14, None])


def test_a_member_that_joins_late_counts_for_its_days_and_not_in_the_dispersion():
    late = member(("2023-10-19", "contribution", 500), ("2023-12-31", "nav", 510))  # 73 days
    found = composite_of([SMALL, late], EUROS)
    assert totals(found) == pytest.approx([0.10, (11 + 10) / (110 + 100)])
    assert [(year.members, year.dispersion) for year in found.years] == [(1, None), (2, None)]


def test_a_liquidated_member_stays_in_the_history():
    gone = member(START, ("2022-03-14", "distribution", 80), ("2022-03-31", "nav", 0))  # 73 days
    found = composite_of([SMALL, gone], EUROS)
    assert totals(found) == pytest.approx([(10 - 20) / (100 + 20), 0.10])
    assert found.pooled.multiples["tvpi"].value == pytest.approx(201 / 200)


def test_the_composite_waits_for_a_live_member_that_has_not_reported():
    found = composite_of([SMALL, member(START, ("2022-12-31", "nav", 90), name="Late")], EUROS)
    assert (found.as_of, found.waiting_for) == (date(2022, 12, 31), ("Late",))


def test_returns_are_not_linked_across_a_time_without_members():
    early = member(
        ("2019-12-31", "contribution", 5),
        ("2020-12-31", "distribution", 6),
        ("2020-12-31", "nav", 0),
    )
    returns = composite_of([early, SMALL], EUROS).returns["total"]
    assert returns["1y"].value == pytest.approx(0.10)
    assert "no member after 31 December 2020" in returns["since_inception"].reason


def test_members_without_a_shared_date_are_refused():
    with pytest.raises(CompositeError, match="shared NAV date"):
        composite_of([SMALL, member(START, ("2023-06-30", "nav", 90))], EUROS)


STERLING = member(START, ("2022-12-31", "nav", 120), ("2023-12-31", "nav", 120), currency="GBP")
RATES = Rates().with_quotes(
    Quote(day, "GBP", rate)
    for day, rate in ((date(2021, 12, 31), 0.5), (date(2022, 12, 30), 0.8), (date(2023, 12, 29), 1))
)


def test_fixed_rates_set_the_weights_and_add_no_return():
    into = Conversion("EUR", "fixed", RATES)
    assert totals(composite_of([SMALL, STERLING], into)) == pytest.approx([50 / 300, 11 / 260])
    alone = composite_of([STERLING], into)
    assert totals(alone) == pytest.approx([0.2, 0])
    assert alone.pooled.irr.value == pytest.approx(1.2**0.5 - 1)


def test_variable_rates_bring_the_currencys_fall_into_the_return():
    found = composite_of([STERLING], Conversion("EUR", "variable", RATES))  # 200, 150, 120 euros
    assert totals(found) == pytest.approx([-0.25, -0.2])
    assert found.pooled.multiples["tvpi"].value == pytest.approx(0.6)


@pytest.mark.parametrize("method", ["fixed", "variable"])
def test_a_missing_rate_stops_the_composite(method):
    with pytest.raises(MissingRate):
        composite_of([SMALL, STERLING], Conversion("EUR", method, Rates()))


@pytest.mark.parametrize("timing", ["end-of-day", "start-of-day"])
def test_a_composite_of_one_vehicle_has_that_vehicles_measures(timing):
    lines = (ROOT / "examples/closed-end/Ledger.csv").read_text().splitlines()[1:]
    ledger = Ledger.from_rows(line.split(",")[:3] for line in lines)
    own = measure(ledger, flow_timing=timing).vehicle(0)
    found = composite_of([Member("Fund", "EUR", ledger, timing)], EUROS)
    for series, horizons in own.returns.items():
        expected = [figure.value for figure in horizons.values()]
        assert [f.value for f in found.returns[series].values()] == pytest.approx(expected)
    assert found.pooled.irr.value == pytest.approx(own.irr.value)
    for key, figure in own.multiples.items():
        assert found.pooled.multiples[key].value == pytest.approx(figure.value)


def test_grouping_uses_the_classified_style_and_says_when_it_cannot_tell():
    risky = Profile("A", "closed", "EUR", style="core", target_development_share=0.5)
    assert Criteria(style="opportunity").matches(risky) is True
    assert Criteria(style="core").matches(risky) is False
    assert Criteria(structure="closed", vintage_from=2018).matches(risky) is None
    assert Criteria(structure="open", vintage_from=2018).matches(risky) is False
    geared = Profile("B", "open", "EUR", strategy="Urban Logistics", maximum_ltv=0.4)
    assert Criteria(strategy="logistics", ltv_up_to=0.4).matches(geared) is True
    assert Criteria(ltv_above=0.4).matches(geared) is False
