from datetime import date
from math import sqrt

import pytest

from performance.calc.fund_measures import fund_measures
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.overrides import Override, by_figure
from performance.calc.references import Point, Reference

# A unit is worth 10, then 10.50, then 11. It pays 0.20 and 0.30; 50 more are issued in between.
UNITISED = [
    ("2022-12-31", "nav", 1000),
    ("2022-12-31", "units", 100),
    ("2023-05-15", "income_distribution", 20),
    ("2023-06-30", "contribution", 525),
    ("2023-06-30", "nav", 1575),
    ("2023-06-30", "units", 150),
    ("2023-11-15", "income_distribution", 45),
    ("2023-12-31", "nav", 1650),
    ("2023-12-31", "units", 150),
]
END = date(2023, 12, 31)


def found(rows, references=(), overrides=()):
    ledger = Ledger.from_rows(rows)
    return fund_measures(ledger, measure(ledger).vehicle(0), references, by_figure(overrides))


def values(*arguments, **options):
    return {key: figure.value for key, figure in found(*arguments, **options).figures.items()}


def test_unit_return_and_yield_follow_one_unit_and_ignore_new_issues():
    assert values(UNITISED) == pytest.approx(
        {
            "nav_per_unit": 11,
            "unit_return_1y": 10.7 / 10 * 11.3 / 10.5 - 1,
            "distribution_yield": 0.5 / 11,
        }
    )


def test_a_call_on_existing_units_is_capital_and_not_return():
    called = [*UNITISED, ("2023-09-30", "contribution", 75)]  # 0.50 a unit
    assert values(called)["unit_return_1y"] == pytest.approx(1.07 * 10.8 / 10.5 - 1)


def test_the_manager_can_give_the_declared_distribution_per_unit():
    given = [Override(END, "income_per_unit", 0.35, "As declared")]
    assert values(UNITISED, overrides=given)["distribution_yield"] == pytest.approx(0.05)


def test_an_unsplit_distribution_leaves_the_yield_undefined():
    figures = found([*UNITISED, ("2023-08-01", "distribution", 15)]).figures
    assert "not split" in figures["distribution_yield"].reason
    assert figures["unit_return_1y"].value == pytest.approx(1.07 * 11.4 / 10.5 - 1)


def test_gearing_and_spread_come_from_the_days_balances():
    held = {"debt": 825, "cash": 165, "gav": 2500, "bid_price": 10.8, "offer_price": 11.25}
    result = values(UNITISED + [(END, key, amount) for key, amount in held.items()])
    keys = "net_debt_over_nav", "debt_over_nav", "debt_over_gav", "bid_offer_spread"
    assert [result[key] for key in keys] == pytest.approx([0.4, 0.5, 0.33, 0.04])


def test_cash_that_is_not_recorded_is_not_taken_as_nil():
    figures = found([*UNITISED, (END, "debt", 825)]).figures
    assert "no cash balance" in figures["net_debt_over_nav"].reason


def test_risk_is_measured_on_twelve_month_returns_to_any_year_end():
    ends = [date(year, 6, 30) for year in range(2020, 2024)]
    navs = (100, 110, 107.8, 112.112)  # 10%, -2% and 4%, with an income return of 5%
    rows = [(day, "nav", nav) for day, nav in zip(ends, navs, strict=True)]
    rows += [(d, "net_investment_income", nav / 20) for d, nav in zip(ends[1:], navs, strict=False)]
    assert not found(rows).beyond_a_basic_ledger
    index = Reference(
        "index", "Peers", points=tuple(map(Point, ends, ends[1:], (0.07, -0.03, 0.05)))
    )
    assert values(rows, [index], [Override(ends[3], "risk_free_rate", 0.01)]) == pytest.approx(
        {
            "standard_deviation": 0.06,
            "semi_deviation": sqrt(0.0025),
            "sharpe_ratio": 0.5,
            "tracking_error": 0.02,
        }
    )
