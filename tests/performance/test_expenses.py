from datetime import date
from decimal import Decimal

import pytest

from performance.calc.bridge import BridgeRow, bridges_of
from performance.calc.entry_types import TYPES
from performance.calc.expenses import CHARGES, FEES_INSIDE_TGER, FEES_OUTSIDE_TGER, expenses_of
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.overrides import Override, by_figure

END = date(2023, 12, 31)
QUARTERS = ["2022-12-31", "2023-03-31", "2023-06-30", "2023-09-30", "2023-12-31"]
BALANCES = [
    *((day, "gav", gav) for day, gav in zip(QUARTERS, (1000, 1000, 1400, 1400, 1600), strict=True)),
    *((day, "nav", 500) for day in QUARTERS),
]
CHARGED = [
    *((day, "management_fee", 1) for day in QUARTERS[1:]),
    ("2023-06-30", "external_fee", 0.5),
    ("2023-06-30", "transaction_fee", 1.5),
    ("2023-12-31", "performance_fee", 2),
    ("2023-12-31", "vehicle_cost", 3),
    ("2023-12-31", "vehicle_tax", 4),
    ("2023-12-31", "property_fee", 6),
    ("2023-12-31", "property_cost", 14),
    ("2023-12-31", "other_fee", 7),
]
# 90, 91, 92 and 92 days at means of 1,000, 1,200, 1,400 and 1,500.
AVERAGE_GAV = (90_000 + 109_200 + 128_800 + 138_000) / 365


def year(rows=BALANCES + CHARGED, **options):
    return expenses_of(Ledger.from_rows(rows), END, **options).year


def test_each_ratio_is_its_charges_over_the_time_weighted_average():
    found = year()
    assert found.averages["average_gav"].value == pytest.approx(AVERAGE_GAV)
    assert found.ratio("tger").value == pytest.approx(11 / AVERAGE_GAV)
    assert found.ratio("nav_tger").value == pytest.approx(0.022)
    assert found.ratio("nav_tger_after_tax").value == pytest.approx(0.03)
    assert found.ratio("reer").value == pytest.approx(20 / AVERAGE_GAV)


def test_the_managers_fees_are_split_into_those_inside_and_outside_tger():
    assert [year().sum_of(keys).value for keys in (FEES_INSIDE_TGER, FEES_OUTSIDE_TGER)] == [8, 13]


def test_every_kind_of_charge_is_in_exactly_one_class():
    classed = [key for charge in CHARGES.values() for key in charge.types]
    assert sorted(classed) == sorted(k for k in TYPES if k.endswith(("_fee", "_cost", "_tax")))


def test_gross_returns_add_back_each_vehicle_fee_once_and_no_cost():
    rows = [row for row in BALANCES + CHARGED if row[0] in (QUARTERS[0], QUARTERS[-1])]
    rows.append(("2023-12-31", "transaction_fee", 1.5))
    returns = measure(Ledger.from_rows(rows)).vehicle(0).returns
    assert returns["gross_of_all_fees"]["1y"].value == pytest.approx((1 + 1.5 + 2) / 500)


def test_a_ledger_without_classified_costs_has_no_ratios():
    rows = [*BALANCES, ("2023-12-31", "management_fee", 4)]
    assert expenses_of(Ledger.from_rows(rows), END) is None


def test_costs_that_are_not_recorded_are_not_taken_as_nil():
    rows = [row for row in BALANCES + CHARGED if row[1] != "vehicle_cost"]
    assert "no row for vehicle costs" in year(rows).ratio("tger").reason
    nil = year([*rows, ("2023-12-31", "vehicle_cost", 0)])
    assert nil.ratio("nav_tger").value == pytest.approx(0.016)


def test_costs_that_begin_in_mid_year_give_no_ratio():
    rows = [row for row in BALANCES + CHARGED if row[1] != "vehicle_cost"]
    rows += [(day, "vehicle_cost", 1) for day in QUARTERS[3:]]
    assert "begin on 30 September 2023" in year(rows).ratio("tger").reason


def test_the_manager_can_give_an_average_that_the_ledger_cannot():
    rows = [row for row in BALANCES + CHARGED if row[1] != "gav"]
    assert "no GAV for 31 December 2022" in year(rows).ratio("tger").reason
    given = by_figure([Override(END, "average_gav", 1100, "Daily weights")])
    assert year(rows, overrides=given).ratio("tger").value == pytest.approx(0.01)


def test_nav_tger_uses_inrev_nav_where_the_bridge_covers_the_whole_year():
    rows = [
        BridgeRow(date.fromisoformat(day), line, Decimal(amount))
        for day in QUARTERS
        for line, amount in (("reported_nav", 500), ("deferred_tax", 50))
    ]
    covered, not_covered = year(bridges=bridges_of(rows)), year(bridges=bridges_of(rows[2:]))
    assert (covered.nav_basis, covered.ratio("nav_tger").value) == ("inrev", pytest.approx(0.02))
    assert (not_covered.nav_basis, not_covered.averages["average_nav"].value) == ("reported", 500)


def test_rolling_ratios_and_last_years_each_cover_their_own_four_quarters():
    days = [f"{y}-{end}" for y in (2022, 2023) for end in ("03-31", "06-30", "09-30", "12-31")]
    rows = [(day, key, 1000) for day in ["2021-12-31", *days] for key in ("nav", "gav")]
    rows += [(day, "vehicle_cost", n) for n, day in enumerate(days, start=1)]
    rows += [(day, "management_fee", 0) for day in days]
    found = expenses_of(Ledger.from_rows(rows), END)
    assert found.last_year.ratio("tger").value == pytest.approx(0.010)
    rolling = [one.ratio("tger").value for one in found.rolling]
    assert rolling == pytest.approx([0.014, 0.018, 0.022, 0.026])


@pytest.mark.parametrize(
    ("days", "covered"),
    [
        (QUARTERS[1:4], False),  # the last quarter is not booked yet
        (["2023-01-01", "2023-04-01", "2023-07-01", "2023-10-01"], True),  # paid in advance
        (["2021-03-31", "2022-03-31", "2023-03-31"], True),
        (["2023-01-01", "2023-01-02", "2023-01-03"], False),
    ],
)
def test_fees_that_break_off_do_not_pass_for_a_cheap_year(days, covered):
    others = [row for row in CHARGED if row[1] not in ("management_fee", "external_fee")]
    tger = year(BALANCES + others + [(day, "management_fee", 1) for day in days]).ratio("tger")
    assert (tger.value is not None, "stop on" in tger.reason) == (covered, not covered)


def test_no_fee_is_called_nil_in_a_year_that_the_ledger_does_not_cover():
    assert expenses_of(Ledger.from_rows(BALANCES + CHARGED), END).last_year is None
    earlier = Ledger.from_rows([("2022-06-30", "nav", 500), *BALANCES, *CHARGED])
    assert expenses_of(earlier, END).last_year.charges["performance_fees"].value is None
