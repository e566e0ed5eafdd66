from datetime import date

import numpy as np
import pytest

from performance.calc.arrays import as_days
from performance.calc.linking import Chain, annualise, link
from tests.performance.ledgers import WORKED, measured
from tests.performance.published import cases


@pytest.mark.parametrize("case", cases("linking"))
def test_a_published_linked_return_is_reproduced(case):
    returns = np.array(case["returns"])
    months = np.datetime64("1978-01") + case["months"] * np.arange(len(returns) + 1)
    ends = months.astype("datetime64[D]") - 1
    chain = Chain(np.zeros(len(returns), dtype=int), ends[:-1], ends[1:], 1)
    linked = chain.horizons(returns)["since_inception"]
    assert linked.value[0] == pytest.approx(case["published"], abs=case["tolerance"])


@pytest.mark.parametrize(
    ("start", "end", "power"),
    [
        ("2016-12-31", "2020-12-31", 1 / 4),
        ("2020-02-29", "2022-02-28", 1 / 2),
        ("2022-02-28", "2024-02-29", 1 / 2),
        ("2019-05-15", "2022-05-15", 1 / 3),
        ("2019-12-31", "2021-02-28", 365 / 425),
        ("2020-06-30", "2020-12-31", 1),
        ("2020-06-30", "2020-06-30", 1),
    ],
)
def test_whole_years_go_by_count_other_spans_by_days_and_less_not_at_all(start, end, power):
    annual = annualise(np.array([1.5]), as_days([start]), as_days([end]))
    assert annual[0] == pytest.approx(1.5**power - 1, abs=1e-14)


def test_two_returns_below_minus_100_do_not_link_to_a_gain():
    assert np.isnan(link([-3, -3]))
    assert link([-1, 0.5]) == -1


def test_a_horizon_needs_a_period_that_starts_exactly_then():
    returns = measured("2019-06-30 nav 100; 2020-06-30 nav 105; 2020-12-31 nav 110").returns
    assert "starts on 31 December 2019" in returns["total"]["1y"].reason
    assert "shorter than 3 years" in returns["total"]["3y"].reason


def test_horizons_run_from_month_end_to_month_end():
    fund = measured("2020-02-29 nav 100; 2021-02-28 nav 110")
    assert fund.returns["total"]["1y"].value == pytest.approx(0.1)


def test_a_period_that_cannot_be_linked_spoils_only_the_figures_that_span_it():
    fund = measured("""
        2016-12-31 nav 90; 2017-12-31 nav 100; 2018-12-31 nav -20; 2019-01-31 contribution 220
        2019-12-31 nav 200; 2020-12-31 nav 220""")
    assert fund.periods[1].returns["total"].value == pytest.approx(-1.2)
    assert fund.returns["total"]["1y"].value == pytest.approx(0.1)
    assert "31 December 2018" in fund.returns["total"]["3y"].reason
    assert [year.returns["total"].value is None for year in fund.years] == [0, 1, 0, 0]
    assert fund.growth[-1].date == date(2017, 12, 31)


def test_calendar_years_link_their_periods_and_mark_part_years():
    years = measured(WORKED).years
    assert [year.year for year in years if year.partial] == [2021]
    assert years[0].returns["total"].value == pytest.approx(0.99 * 1.0489788017 - 1)


def test_growth_of_100_and_the_j_curve_end_where_the_totals_say():
    fund = measured(WORKED)
    assert fund.growth[-1].value == pytest.approx(100 * 1.0804076356 ** (1415 / 365))
    assert fund.j_curve[-1].net_cash_flow == pytest.approx(36.6e6 - 85.05e6)
