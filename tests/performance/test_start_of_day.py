"""Start-of-day flows in periods that a flow opens or closes, against working by days."""

from datetime import date, timedelta
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from tests.performance.ledgers import measured

OPENED, DAYS = date(2023, 12, 31), 91


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        # 100 works on all 31 days of January, and 62 on the last 10.
        ("2024-01-01 contribution 100; 2024-01-22 contribution 62; 2024-01-31 nav 168", 6 / 120),
        # The last payment leaves on the morning of the 21st: 20 days, 10 of them without the 40.
        (
            "2023-12-31 nav 100; 2024-01-11 redemption 40; 2024-01-21 redemption 64;"
            "2024-03-31 nav 0",
            4 / 80,
        ),
        # Paid out on the morning after the valuation, so nothing but the opening NAV is employed.
        ("2023-12-31 nav 100; 2024-01-01 redemption 101; 2024-03-31 nav 0", 1 / 100),
        # In one morning and out the next.
        ("2024-01-10 contribution 100; 2024-01-11 redemption 102; 2024-03-31 nav 0", 2 / 100),
        # The GIPS handbook's June 2020 example, its opening value paid in on the first morning.
        (
            "2020-06-01 contribution 100000; 2020-06-06 redemption 2000;"
            "2020-06-11 contribution 20000; 2020-06-30 nav 135000",
            0.152239,
        ),
    ],
)
def test_a_worked_case(rows, expected):
    (period,) = measured(rows, flow_timing="start-of-day").periods
    assert period.returns["total"].value == pytest.approx(expected, abs=5e-7)


def test_a_call_on_new_years_morning_gives_a_whole_year():
    fund = measured("2023-01-01 contribution 100; 2024-12-31 nav 121", flow_timing="start-of-day")
    assert fund.returns["total"]["since_inception"].value == pytest.approx(0.1)


@given(
    days=st.lists(st.integers(1, DAYS), min_size=2, max_size=6, unique=True).map(sorted),
    between=st.lists(st.integers(-100, 400).filter(bool), min_size=4, max_size=4),
    ends=st.sampled_from([(True, False), (False, True), (True, True)]),
)
def test_capital_employed_is_the_mean_balance_of_the_days_invested(days, between, ends):
    launched, wound_up = ends
    flows = dict(zip(days, [1000, *between[: len(days) - 2], -450], strict=True))
    opening, closing = 0 if launched else 700, 0 if wound_up else 900
    first, last = days[0] if launched else 1, days[-1] - 1 if wound_up else DAYS
    balances = [
        opening + sum(amount for day, amount in flows.items() if day <= today)
        for today in range(first, last + 1)
    ]
    expected = (closing - opening - sum(flows.values())) / Fraction(sum(balances), len(balances))

    rows = [(OPENED, "nav", opening), (OPENED + timedelta(DAYS), "nav", closing)]
    rows += [(OPENED + timedelta(day), "cash_flow", -amount) for day, amount in flows.items()]
    (period,) = measure(Ledger.from_rows(rows), flow_timing="start-of-day").vehicle().periods
    assert period.returns["total"].value == pytest.approx(float(expected))
