from datetime import date
from decimal import Decimal

import pytest

from performance.calc.bridge import ADJUSTMENTS, BridgeRow, bridges_of
from performance.calc.schedules import RowError, ScheduleRow, costs_of, movement
from vehicles.calc.display import number

END = date(2023, 12, 31)


def year_end(year):
    return date(year, 12, 31)


def bridge(costs=(), day=END, **lines):
    rows = [BridgeRow(day, line, Decimal(amount)) for line, amount in lines.items()]
    return bridges_of(rows, costs)[0]


# https://vestedareport.com/annual-report-2023/vesteda-residential-fund-fgr-financial-overviews-in-accordance-with-inrev-valuations-principles/notes-to-the-inrev-financial-statements
# https://www.bouwinvest-annualreports2014.com/report/a1779_Notes-to-the-INREV-financial-statements
# https://bouwinvest-annualreports2014.com/report/a1438_Notes-to-the-INREV-financial-statements?intPage=7
@pytest.mark.parametrize(
    ("reported", "debt", "set_up", "acquisition", "published"),
    [
        pytest.param(6392, 183, 0, 14, 6589, id="Vesteda 2023"),
        pytest.param(7298, 288, 0, 21, 7607, id="Vesteda 2022"),
        pytest.param(670322, 0, 0, 4518, 674840, id="Bouwinvest Retail 2014"),
        pytest.param(605784, 0, 100, 3255, 609139, id="Bouwinvest Retail 2013"),
        pytest.param("2572.97", 0, "0.59", 0, "2573.56", id="Bouwinvest Residential 2013, a share"),
    ],
)
def test_published_bridges_are_reproduced(reported, debt, set_up, acquisition, published):
    found = bridge(
        reported_nav=reported,
        financial_instruments=debt,
        set_up_costs=set_up,
        acquisition_expenses=acquisition,
    )
    assert found.inrev_nav == Decimal(published)


# Bouwinvest Retail, in thousands. The numbers of shares are implied by the published figures.
@pytest.mark.parametrize(
    ("reported", "set_up", "acquisition", "shares", "published"),
    [
        (670322, 0, 4518, "265.254", ["2,527.09", "0.00", "17.03", "2,544.13"]),
        (605784, 100, 3255, "233.529", ["2,594.04", "0.43", "13.94", "2,608.41"]),
    ],
)
def test_nav_per_share_divides_the_total_and_does_not_add_rounded_lines(
    reported, set_up, acquisition, shares, published
):
    found = bridge(
        reported_nav=reported, set_up_costs=set_up, acquisition_expenses=acquisition, units=shares
    )
    amounts = (found.reported_nav, Decimal(set_up), Decimal(acquisition), found.inrev_nav)
    assert [number(found.per_unit(amount), 2) for amount in amounts] == published


def test_the_subtotal_holds_the_two_reclassifications_and_the_total_all_nineteen():
    found = bridge(reported_nav=1000, **{a.key: n for n, a in enumerate(ADJUSTMENTS, start=1)})
    assert (found.subtotal, found.inrev_nav) == (1003, 1190)
    assert [a.letter for a in found.unusual_signs] == ["n", "r"]


def test_a_date_needs_exactly_one_reported_nav():
    with pytest.raises(RowError, match="no reported NAV"):
        bridge(goodwill=-5)
    with pytest.raises(RowError, match="two different amounts"):
        bridges_of([BridgeRow(END, "reported_nav", Decimal(amount)) for amount in (1, 2)])


def test_bouwinvest_offices_acquisition_expenses_run_from_the_end_of_the_purchase_year():
    # https://bouwinvest-annualreports2014.com/report/a2084_13-Acquisition-expenses?intPage=18
    # https://bouwinvest-annualreports2017.com/report/a1296_INREV-adjustments
    bought = date(2014, 6, 30)  # in 2014; the report gives no day
    row = ScheduleRow(bought, "Offices", "acquisition_expenses", Decimal(7344), year_end(2014))
    (cost,) = costs_of([row])
    balances = [float(cost.balance(year_end(year))) for year in range(2014, 2018)]
    assert balances == pytest.approx([7344, 5876, 4406, 2937], abs=1)


def test_bouwinvest_residentials_set_up_costs_end_after_five_years():
    # https://bouwinvest-annualreports2014.com/residential-fund/finanoverviaccorwinrevval7/notttinrevfinancistatemen7/a1450_12-Set-up-costs-
    costs = costs_of([ScheduleRow(date(2010, 1, 1), "Launch", "set_up_costs", Decimal(3000))])
    last = movement(costs, year_end(2013), year_end(2014))
    assert (last.opening, last.amortisation, last.closing) == (600, 600, 0)


PURCHASE = ScheduleRow(date(2021, 12, 15), "Depot", "acquisition_expenses", Decimal(6000))


def test_an_impairment_spreads_the_rest_and_a_sale_writes_it_off():
    # 100 a month leaves 4,800 after 2022. Less 2,400, that is 50 a month for the other 48.
    costs = costs_of(
        [
            PURCHASE,
            ScheduleRow(year_end(2022), "depot", "impairment", Decimal(2400)),
            ScheduleRow(date(2024, 7, 10), "Depot", "sale"),
        ]
    )
    assert [costs[0].balance(year_end(y)) for y in range(2020, 2025)] == [0, 6000, 2400, 1800, 0]
    impaired = movement(costs, year_end(2021), year_end(2022))
    assert (impaired.amortisation, impaired.impairment) == (1200, 2400)
    sold = movement(costs, year_end(2023), year_end(2024))
    assert (sold.amortisation, sold.written_off, sold.closing) == (300, 1500, 0)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (ScheduleRow(END, "Depot", "impairment", Decimal(3601)), "more than the 3,600.00 left"),
        (ScheduleRow(END, "Shop", "sale"), "no cost to write down"),
        (ScheduleRow(END, "Depot", "acquisition_expenses", Decimal(1)), "a name of its own"),
    ],
)
def test_an_impossible_event_is_refused(row, cause):
    with pytest.raises(RowError, match=cause):
        costs_of([PURCHASE, row])


def test_the_schedule_fills_its_line_unless_the_bridge_overrides_it():
    costs = costs_of([PURCHASE])
    assert bridge(costs, reported_nav=10000).inrev_nav == 13600
    overridden = bridge(costs, reported_nav=10000, acquisition_expenses=3000)
    assert (overridden.inrev_nav, overridden.overridden) == (13000, ["acquisition_expenses"])
