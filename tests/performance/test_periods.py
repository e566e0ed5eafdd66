from datetime import date

import pytest

from performance.calc.ledger import Ledger, LedgerError
from performance.calc.measures import measure
from performance.calc.periods import periods_of
from tests.performance.ledgers import WORKED, ledger_of, measured, note_codes
from tests.performance.published import cases

# Where the raw formula fails, the edge rules decide. These are worked by hand.
EDGES = {
    "wikipedia-negative-capital": None,
    "wikipedia-late-first-flow": 81_000 / 8_100_000,
    "hledger-1791": 16 / (200 - 16 * 89 / 818),
    "hledger-2281": None,
    "hledger-2391": 21.97 / (20 + 20_000 * 35 / 54),
}


@pytest.mark.parametrize("case", cases("dietz"))
def test_a_published_dietz_return_is_reproduced(case):
    rows = [(day, "nav", nav) for day, nav in (case["opening"], case["closing"])]
    rows += [(day, "cash_flow", -amount) for day, amount in case["flows"]]
    fund = measure(Ledger.from_rows(rows), flow_timing=case["timing"]).vehicle()
    figure = fund.returns["total"]["since_inception"]
    if case["id"] not in EDGES:
        expected = pytest.approx(case["published"], abs=case["tolerance"])
        assert fund.periods[0].returns["total"].value == expected
    elif EDGES[case["id"]] is None:
        assert figure.value is None
        assert figure.reason
    else:
        assert fund.periods[0].returns["total"].value == pytest.approx(EDGES[case["id"]])


def spans(fund):
    return [(str(period.start), str(period.end)) for period in fund.periods]


def test_navs_up_to_the_first_call_close_no_period():
    fund = measured("""
        2019-09-30 nav 0; 2019-12-31 nav -5; 2020-03-31 contribution 100; 2020-03-31 nav 94
        2020-06-30 nav 103""")
    assert spans(fund) == [("2020-03-31", "2020-06-30")]
    assert fund.periods[0].returns["total"].value == pytest.approx(0.03)
    assert fund.since_label == "Since inception"


def test_fees_accrued_before_the_first_call_are_in_the_first_period():
    fund = measured("""
        2019-12-31 nav -5; 2019-12-31 management_fee 5; 2020-03-31 contribution 100
        2020-06-30 nav 95""")
    assert fund.periods[0].returns["gross_of_all_fees"].value == 0


@pytest.mark.parametrize(
    ("opening", "mid_life"),
    [
        ("2019-12-31 nav 1", True),
        ("2020-01-31 nav 201", True),
        ("2020-01-31 nav 200", False),
        ("2019-12-31 nav 0", False),
    ],
)
def test_a_nav_that_the_first_flow_cannot_explain_starts_a_record_in_mid_life(opening, mid_life):
    fund = measured(f"{opening}; 2020-01-31 contribution 100; 2020-12-31 nav 220")
    assert fund.mid_life == mid_life
    assert (fund.multiples["tvpi"].value is None) == mid_life


def test_an_opening_nav_is_the_first_outflow_and_already_holds_its_days_flows():
    fund = measured("2020-12-31 contribution 10; 2020-12-31 nav 1000; 2021-12-31 nav 1100")
    assert fund.irr.value == pytest.approx(0.1)
    assert fund.returns["total"]["1y"].value == pytest.approx(0.1)
    assert fund.since_label == "Since 31 December 2020"


LIQUIDATED = """
    2018-12-31 nav 100; 2019-12-31 nav 110; 2020-01-10 distribution 44; 2020-01-20 distribution 77
    2020-12-31 nav 0; 2021-12-31 nav 0; 2022-06-30 nav 0"""


def test_a_liquidation_period_ends_with_its_last_payment():
    last = measured(LIQUIDATED).periods[-1]
    assert (last.end, last.valuation_date) == (date(2020, 1, 20), date(2020, 12, 31))
    assert last.capital_employed == 110 - 44 / 2


def test_after_liquidation_horizons_count_back_from_the_last_live_period():
    fund = measured(LIQUIDATED)
    assert (fund.as_of, fund.linked_to) == (date(2022, 6, 30), date(2020, 12, 31))
    assert fund.returns["total"]["1y"].value == pytest.approx(11 / 88)
    since = (1.1 * 99 / 88) ** (365 / 385) - 1
    assert fund.returns["total"]["since_inception"].value == pytest.approx(since)


def test_a_vehicle_that_is_funded_again_starts_again_with_that_flow():
    fund = measured(LIQUIDATED + "; 2022-11-30 contribution 50; 2022-12-31 nav 51")
    assert spans(fund)[2:] == [("2022-11-30", "2022-12-31")]
    assert fund.periods[2].returns["total"].value == pytest.approx(0.02)


def test_with_start_of_day_flows_the_first_still_weighs_one_and_the_last_nothing():
    rows = """2020-01-01 contribution 100; 2020-01-06 contribution 40; 2020-01-11 redemption 152
              2020-03-31 nav 0"""
    fund = measured(rows, flow_timing="start-of-day")
    assert spans(fund) == [("2019-12-31", "2020-01-10")]
    assert fund.periods[0].capital_employed == 120


def test_a_reversed_call_does_not_start_the_record():
    fund = measured("""
        2019-01-01 contribution 70; 2019-01-01 contribution -70; 2020-01-01 contribution 100
        2020-06-30 nav 105""")
    assert spans(fund) == [("2020-01-01", "2020-06-30")]
    assert fund.periods[0].capital_employed == 100


def test_rounding_does_not_pass_for_capital_employed():
    fund = measured("""
        2020-01-01 nav 0.1; 2020-01-02 contribution 0.4; 2020-01-02 redemption 0.6
        2020-01-03 nav 1""")
    assert fund.periods[0].returns["total"].value is None


@pytest.mark.parametrize(("end", "flagged"), [("2020-12-31", False), ("2021-01-01", True)])
def test_a_period_over_a_year_is_computed_and_flagged(end, flagged):
    fund = measured(f"2019-12-31 nav 100; {end} nav 120")
    assert fund.periods[0].returns["total"].value == pytest.approx(0.2)
    assert ("period_over_a_year" in note_codes(fund)) == flagged


def test_rows_after_the_as_of_date_are_left_out_with_a_note():
    fund = measured(WORKED, as_of=date(2022, 6, 30))
    assert (fund.nav, fund.paid_in, fund.distributed) == (80.4e6, 75e6, 1e6)
    assert "later_rows" in note_codes(fund)


def test_an_as_of_date_without_a_nav_moves_back_and_says_so():
    fund = measured(WORKED, as_of=date(2022, 8, 1))
    assert fund.as_of == date(2022, 6, 30)
    assert "as_of_moved" in note_codes(fund)


def test_income_needs_a_row_and_distributed_income_a_split():
    without, with_zero = measured("""
        2019-12-31 nav 100; 2020-03-31 distribution 1; 2020-06-30 nav 100
        2020-12-31 net_investment_income 0; 2020-12-31 nav 101""").periods
    assert "No net investment income" in without.returns["capital"].reason
    assert "not split" in without.returns["distributed_income"].reason
    assert with_zero.returns["income"].value == with_zero.returns["distributed_income"].value == 0


def test_cuts_make_one_dietz_period_of_several():
    periods = periods_of(ledger_of(WORKED), cuts=["2023-12-31", "2024-12-31"])
    capital = 76.5e6 + 10e6 * 306 / 366 - 22e6 * 77 / 366
    assert periods.returns["total"][1] == pytest.approx(9e6 / capital)


def test_one_nav_twice_counts_once_and_two_navs_are_refused():
    assert len(ledger_of("2020-12-31 nav 5; 2020-12-31 nav 5")) == 1
    with pytest.raises(LedgerError, match="two different") as refusal:
        ledger_of("2020-12-31 nav 5; 2020-01-01 contribution 1; 2020-12-31 nav 6")
    assert refusal.value.rows == (1, 3)
