"""Every expected value here is the standard's formula, filled in by hand."""

from datetime import date

import pytest
from pytest import approx  # noqa: PT013

from performance.calc.currency import MissingRate, Quote, Rates
from properties.calc.analysis import NothingToMeasure
from tests.properties.portfolios import QUARTER, codes, monthly, named, report_of

HEAD = "property,date,market_value,net_operating_income,capex,acquisitions,disposals\n"


def test_inrev_spreads_income_and_capex_by_days_and_the_gain_evenly():
    # A day has 0.2 of income and 1 of capex. The gain is 1121 - 1000 - 91 = 30.
    found = report_of(QUARTER)
    assert monthly(found, "Held", "market_value") == approx([1041, 1080, 1121])
    assert monthly(found, "Held", "capital_employed") == approx([1031, 1070, 1111])
    assert monthly(found, "Held", "income_return") == approx([6.2 / 1031, 5.8 / 1070, 6.2 / 1111])
    assert monthly(found, "Held", "capital_growth") == approx([10 / 1031, 10 / 1070, 10 / 1111])
    assert monthly(found, "Held", "total_return") == approx([16.2 / 1031, 15.8 / 1070, 16.2 / 1111])


def test_msci_spreads_them_equally_over_the_months():
    found, capex, income = report_of(QUARTER, method="msci"), 91 / 3, 18.2 / 3
    employed = [1000 + capex, 1010 + 2 * capex, 1020 + 3 * capex]
    assert monthly(found, "Held", "total_return") == approx([(10 + income) / e for e in employed])


def test_inrev_purchase_in_mid_quarter_counts_the_days_owned():
    # 14 days of February and 31 of March. The value falls 20 short of the 545 put in.
    found = report_of(QUARTER)
    assert monthly(found, "Bought", "end") == ["2024-02-29", "2024-03-31"]
    assert monthly(found, "Bought", "market_value") == approx([504, 525])
    assert monthly(found, "Bought", "total_return") == approx([(2.8 - 10) / 514, (6.2 - 10) / 535])


def test_msci_purchase_month_has_half_a_share_of_income_and_no_capex():
    found = report_of(QUARTER, method="msci")
    assert monthly(found, "Bought", "market_value") == approx([490, 525])
    assert monthly(found, "Bought", "total_return") == approx([(3 - 10) / 500, (6 - 10) / 535])


def test_inrev_sale_in_mid_quarter_ends_in_its_month():
    # 31 days of January and 14 of February. The profit is 885 - 800 - 45 = 40.
    found = report_of(QUARTER)
    assert monthly(found, "Sold", "market_value") == approx([851, 0])
    assert monthly(found, "Sold", "total_return") == approx([(20 + 9.3) / 831, (20 + 4.2) / 865])


def test_msci_sale_month_has_half_a_share_of_income_and_no_capex():
    found = report_of(QUARTER, method="msci")
    assert monthly(found, "Sold", "total_return") == approx([(20 + 9) / 845, (20 + 4.5) / 865])


@pytest.mark.parametrize(("method", "employed"), [("inrev", [228, 300]), ("msci", [200, 300])])
def test_development_begun_in_mid_quarter_earns_its_profit_on_what_was_put_in(method, employed):
    found = report_of(QUARTER, method=method)
    assert monthly(found, "Site", "capital_growth") == approx([10 / e for e in employed])
    assert monthly(found, "Site", "income_return") == [0, 0]


def test_portfolio_sums_numerators_and_capital_and_then_links():
    months = [
        (16.2 + 29.3) / (1031 + 831),
        (15.8 - 7.2 + 24.2 + 10) / (1070 + 514 + 865 + 228),
        (16.2 - 3.8 + 10) / (1111 + 535 + 300),
    ]
    found = report_of(QUARTER)
    assert [month["total_return"] for month in found["portfolio"]["months"]] == approx(months)
    quarter = (1 + months[0]) * (1 + months[1]) * (1 + months[2])
    assert found["portfolio"]["quarters"][0]["total_return"] == approx(quarter - 1)
    assert found["portfolio"]["months"][-1]["index"] == approx(100 * quarter)
    assert found["portfolio"]["years"] == []
    office = named(found["segments"]["sector"], "office", "name")
    assert office["total_return"] == approx(
        (1 + 45.5 / 1862) * (1 + 40 / 1935) * (1 + 16.2 / 1111) - 1
    )
    assert found["notes"] == []


def test_deal_dates_on_a_quarters_row_mean_the_same_as_rows_of_their_own():
    found = report_of(
        HEAD.strip() + ",acquisition_date,disposal_date\n"
        "Bought,2024-03-31,525,9,45,500,,2024-02-15,\n"
        "Sold,2023-12-31,800,,,,,,\nSold,2024-03-31,0,13.5,45,,885,,2024-02-14"
    )
    for name in ("Bought", "Sold"):
        assert monthly(found, name, "total_return") == monthly(
            report_of(QUARTER), name, "total_return"
        )


def test_part_deals_and_dated_payments_move_the_value_in_their_own_month():
    found = report_of(
        HEAD + "A,2023-12-31,1000,,,,\nA,2024-01-20,,,,100,\nA,2024-02-10,,,50,,\n"
        "A,2024-03-05,,,,,300\nA,2024-03-31,880,9.1,,,"
    )
    assert monthly(found, "A", "market_value") == approx([1110, 1170, 880])
    assert monthly(found, "A", "total_return") == approx([13.1 / 1100, 12.9 / 1160, 13.1 / 1170])


def test_a_purchase_on_the_last_day_keeps_its_income_and_capex():
    for method in ("inrev", "msci"):
        found = report_of(HEAD + "A,2024-03-31,100,1,2,105,", method=method)
        assert monthly(found, "A", "total_return") == approx([(100 - 107 + 1) / 107])


def test_a_property_can_be_sold_and_bought_back():
    found = report_of(
        HEAD + "A,2023-12-31,100,,,,\nA,2024-01-31,0,1,,,110\nA,2024-03-31,0,,,,\n"
        "A,2024-05-31,210,2,,200,"
    )
    assert monthly(found, "A", "end") == ["2024-01-31", "2024-05-31"]
    assert [m["total_return"] for m in found["portfolio"]["months"]] == [
        approx(0.11), None, None, None, approx(0.06)
    ]  # fmt: skip


def test_annual_values_with_quarterly_income():
    found = report_of(
        HEAD + "A,2022-12-31,1200,,,,\nA,2023-03-31,,9,,,\nA,2023-06-30,,18,,,\n"
        "A,2023-09-30,,9,,,\nA,2023-12-31,1320,9,,,",
        method="msci",
    )
    assert monthly(found, "A", "market_value") == approx([1210 + 10 * n for n in range(12)])
    assert monthly(found, "A", "income_return")[2:4] == approx([3 / 1220, 6 / 1230])
    assert found["portfolio"]["years"][0]["capital_growth"] == approx(0.1)


def test_msci_shapes_annual_values_by_the_markets_quarters():
    data = "property,date,market_value,sector\nA,2022-12-31,1000,office\nA,2023-12-31,1220,"
    market = "date,segment,total_return,weight,capital_growth\n" + "\n".join(
        f"2023-{day},Offices,0.01,1,{growth}"
        for day, growth in (("03-31", 0.1), ("06-30", 0), ("09-30", 0), ("12-31", 0))
    )
    # The market explains 100, all in the first quarter; the other 120 comes at 10 a month.
    values = monthly(report_of(data, market, method="msci"), "A", "market_value")
    assert values[2::3] == approx([1130, 1160, 1190, 1220])
    assert monthly(report_of(data, market), "A", "market_value")[2] == approx(1055)


def test_horizons_are_annualised_and_need_the_whole_span():
    found = report_of("property,date,market_value\nA,2020-12-31,1000\nA,2023-12-31,1331")
    growth = found["portfolio"]["returns"]["capital_growth"]
    assert (growth["3y"], growth["5y"]) == (approx(0.1), None)
    assert "no_income" in codes(found)


def test_irr_takes_flows_at_mid_month():
    # At 21% a month, half a month is 10%:
    # 1000 = 110 / 1.1 + (133.1 - 266.2) / 1.331 + 1464.1 / 1.4641.
    found = report_of(
        HEAD + "A,2023-12-31,1000,,,,\nA,2024-01-31,1100,110,,,\nA,2024-02-29,1464.1,133.1,266.2,,"
    )
    assert found["portfolio"]["irr"] == approx(1.21**2 - 1)


def test_irr_of_more_than_a_year_is_a_years_rate():
    found = report_of(
        "property,date,market_value\nA,2021-12-31,100\nA,2023-12-31,121", period="all"
    )
    assert found["properties"][0]["irr"] == approx(0.1)


ABROAD = (
    HEAD.strip() + ",currency\nHome,2024-01-31,1000,,,,,EUR\nHome,2024-02-29,1010,0,,,,EUR\n"
    "Away,2024-01-31,400,,,,,GBP\nAway,2024-02-29,540,10,100,,,GBP"
)
POUND = Rates().with_quotes(
    Quote(day, "GBP", rate)
    for day, rate in ((date(2024, 1, 31), 0.5), (date(2024, 2, 1), 0.625), (date(2024, 2, 29), 0.8))
)


@pytest.mark.parametrize(
    ("method", "basis", "expected"),
    [
        ("inrev", "fixed", (10 + 50 * 1.6) / (1000 + 500 * 1.6)),  # the month's first day
        ("msci", "fixed", (10 + 50 * 2) / (1000 + 500 * 2)),  # the month end before
        ("msci", "variable", (10 + 550 * 1.25 - 500 * 2) / (1000 + 500 * 2)),
    ],
)
def test_exchange_rates(method, basis, expected):
    found = report_of(ABROAD, rates=POUND, method=method, exchange_rates=basis)
    assert found["portfolio"]["total_return"] == approx(expected)
    assert found["portfolio"]["market_value"] == approx(1010 + 540 * 1.25)


def test_a_missing_exchange_rate_is_never_guessed():
    with pytest.raises(MissingRate):
        report_of(ABROAD, rates=Rates())


def test_an_earlier_date_needs_no_later_exchange_rate():
    found = report_of(
        ABROAD + "\nAway,2024-03-31,550,1,,,,GBP", rates=POUND, as_of=date(2024, 2, 29)
    )
    assert found["as_of"] == "2024-02-29"


def test_one_value_is_not_a_return():
    with pytest.raises(NothingToMeasure, match="two market values"):
        report_of("property,date,market_value\nA,2023-12-31,100")


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("B,2023-12-31,50,,,,", "no_return"),
        ("B,2023-12-31,50,,,,\nB,2024-01-31,50,1,,,", "values_end"),
        ("B,2023-12-31,50,,,,\nB,2024-01-31,0,1,,,50\nB,2024-03-31,0,7,,,", "flows_left_out"),
        ("B,2023-12-31,50,,,,\nB,2024-03-31,0,1,,,", "written_off"),
        ("B,2023-12-31,50,,,,\nB,2024-03-31,50000,1,,,", "large_move"),
        ("B,2023-12-31,50,,,,\nB,2024-03-01,50,1,,,", "mid_month_value"),
    ],
)
def test_doubtful_data_is_pointed_out(rows, code):
    sound = HEAD + "A,2023-12-31,100,4,,,\nA,2024-03-31,100,1,,,\n"
    assert codes(report_of(sound)) == set()
    assert code in codes(report_of(sound + rows))
