"""Pooled figures, each worked out beside its test."""

from datetime import date

import pandas as pd
import pytest

from indices.calc.peers import CannotCompile
from tests.indices.peers import ENDS, FUND, all_funds, last, peers_of, rates_of, release_of, steady

# The second quarter of 2024 has 91 days.
QUARTER = {
    "A": """2024-03-31 nav 1000; 2024-04-30 contribution 182; 2024-06-30 income_distribution 10
        2024-06-30 net_investment_income 12; 2024-06-30 management_fee 3; 2024-06-30 nav 1200""",
    "B": """2024-03-31 nav 500; 2024-05-31 capital_distribution 91; 2024-05-15 nav 77
        2024-06-30 net_investment_income 4; 2024-06-30 performance_fee 1; 2024-06-30 nav 415""",
    "C": """2024-03-31 nav 300; 2024-05-31 income_distribution 6
        2024-06-30 net_investment_income 5; 2024-06-30 nav 291""",
}
GAINS = {"A": 28, "B": 6, "C": -3}
CAPITAL = {"A": 1000 + 182 * 61 / 91, "B": 500 - 91 * 30 / 91, "C": 300 - 6 * 30 / 91}
EMPLOYED = sum(CAPITAL.values())


def test_a_quarter_pools_gains_over_capital_employed():
    row = last(release_of("all", peers_of(QUARTER)))
    assert (row.end, row.vehicles, row.suppressed) == (date(2024, 6, 30), 3, None)
    assert row.figures == pytest.approx(
        {
            "total_return": 31 / EMPLOYED,
            "capital_growth": 15 / EMPLOYED,
            "distributed_income_return": 16 / EMPLOYED,
            "level": 100 + 3100 / EMPLOYED,
        }
    )


def with_history(ledgers, years):
    ends = pd.date_range(end="2023-12-31", periods=4 * years, freq="QE")
    return {
        name: ";".join([*(f"{end.date()} nav {text.split()[2].strip(';')}" for end in ends), text])
        for name, text in ledgers.items()
    }


def test_odce_adds_the_accrual_based_components():
    row = last(release_of("inrev-odce", peers_of(with_history(QUARTER, 1), all_funds("ABC"))))
    assert row.figures["income_return"] == pytest.approx(21 / EMPLOYED)
    assert row.figures["accrual_capital_growth"] == pytest.approx(10 / EMPLOYED)


def test_afoe_gives_gross_and_net_returns():
    dollars = dict.fromkeys("ABC", "USD")
    peers = peers_of(with_history(QUARTER, 5), all_funds("ABC"), currencies=dollars)
    release = release_of("msci-afoe", peers)
    assert [note.code for note in release.notes] == ["no_fees"]  # only A records any
    figures = last(release).figures
    assert (figures["total_return"], figures["gross_total_return"]) == pytest.approx(
        (31 / EMPLOYED, 35 / EMPLOYED)
    )


def test_another_currency_takes_the_rate_of_the_first_day_throughout():
    rates = rates_of("GBP", {"2024-03-28": 0.8, "2024-04-01": 0.5, "2024-06-28": 0.1})
    peers = peers_of(QUARTER, all_funds("ABC"), currencies={"B": "GBP"}, rates=rates)
    found = last(release_of("inrev-quarterly", peers)).figures["total_return"]
    assert found == pytest.approx((31 + GAINS["B"]) / (EMPLOYED + CAPITAL["B"]))


def test_a_missing_rate_is_named():
    peers = peers_of(QUARTER, currencies={"B": "GBP"}, rates=rates_of("GBP", {"2020-01-02": 1}))
    with pytest.raises(CannotCompile, match="GBP on 1 April 2024"):
        release_of("all", peers)


def test_the_annual_index_is_one_dietz_period_and_not_four_linked():
    text = "2022-12-31 nav 100; 2023-06-30 nav 150; 2023-07-02 contribution 365; 2023-12-31 nav 500"
    release = release_of("inrev-annual", peers_of(dict.fromkeys("ABC", text), all_funds("ABC")))
    assert last(release).figures["total_return"] == pytest.approx(35 / (100 + 182))


def test_all_goes_by_year_where_the_navs_do():
    text = "2021-12-31 nav 100; 2022-12-31 nav 110; 2023-12-31 nav 99"
    release = release_of("all", peers_of(dict.fromkeys("ABC", text)))
    assert [row.figures["total_return"] for row in release.series[0].periods] == pytest.approx(
        [0.1, -0.1]
    )
    assert (release.months, release.notes[0].code) == (12, "frequency")


def test_a_vehicle_is_left_out_of_quarters_that_it_was_not_valued_in():
    ledgers = {name: steady(4) for name in "ABC"}
    ledgers["D"] = f"{ENDS[0]} nav 900; {ENDS[2]} nav 1800; {ENDS[3]} nav 1800"
    rows = release_of("all", peers_of(ledgers)).series[0].periods
    assert [row.vehicles for row in rows] == [3, 3, 4, 3]
    assert rows[1].figures["total_return"] == pytest.approx(0.01)


def test_a_vehicle_wound_up_in_mid_quarter_counts_in_it():
    ledgers = {name: steady(1, rate=0) for name in "AB"}
    ledgers["C"] = f"{ENDS[0]} nav 100; 2020-02-10 redemption 130; 2020-02-10 nav 0"
    assert last(release_of("all", peers_of(ledgers))).figures["total_return"] == pytest.approx(0.1)


def test_an_unsplit_distribution_leaves_the_components_undefined():
    ledgers = QUARTER | {"C": QUARTER["C"].replace("income_distribution", "distribution")}
    row = last(release_of("all", peers_of(ledgers)))
    assert row.figures["total_return"] == pytest.approx(31 / EMPLOYED)
    assert row.figures["capital_growth"] is None
    assert "not split" in row.reasons["capital_growth"]


def test_levels_and_horizons_link_the_quarters():
    series = release_of("all", peers_of({name: steady(13, rate=0.02) for name in "ABC"})).series[0]
    assert series.periods[-1].figures["level"] == pytest.approx(100 * 1.02**13)
    found = {key: row.figures["total_return"] for key, row in series.horizons.items()}
    assert (found["3m"], found["1y"], found["3y"]) == pytest.approx(
        (0.02, 1.02**4 - 1, 1.02**4 - 1)
    )
    assert found["since_base"] == pytest.approx(1.02 ** (13 * 365 / (ENDS[13] - ENDS[0]).days) - 1)
    assert found["5y"] is None


def test_sub_indices_pool_their_own_members():
    ledgers = {n: steady(1, rate=0.01) for n in "ABC"} | {n: steady(1, 300, 0.05) for n in "DEF"}
    facts = all_funds("ABC") | all_funds("DEF", style="value_added", region="SE", sector="office")
    ledgers["G"], facts["G"] = steady(1, rate=0.9), FUND | {"style": "opportunity"}
    release = release_of("inrev-quarterly", peers_of(ledgers, facts))
    expected = {"all": 0.04, "core": 0.01, "pan_european": 0.01, "open_end": 0.04}
    expected |= dict.fromkeys(("value_added", "nordic", "country_se", "office"), 0.05)
    assert {n: last(release, n).figures["total_return"] for n in expected} == pytest.approx(
        expected
    )
    assert [member.name for member in release.members] == list("ABCDEF")


def test_an_index_without_members_says_what_is_missing():
    release = release_of("inrev-quarterly", peers_of(QUARTER))
    notes = {note.code: note.message for note in release.notes}
    assert release.series[0].periods == []
    assert "institutional_share" in notes["missing_data"]


# Debt funds: one quarterly NAV, a call on 11 January, and income of 2 a month.
LOAN = """2023-03-31 contribution 100; 2023-03-31 commitment 250; 2023-12-31 nav 100
    2023-12-31 net_investment_income 0; 2024-01-11 contribution 31; 2024-03-31 nav 138
    2024-03-31 net_investment_income 6; 2024-03-31 management_fee 1.5
    2024-03-01 income_distribution 3; 2024-03-31 gav 150; 2024-03-31 debt 12"""
LENDERS = all_funds("ABC", lending_rate=0.05, lending_ltv=0.6, remaining_term=2.0)


def test_debt_months_have_start_of_day_flows_and_interpolated_navs():
    rows = release_of("msci-debt", peers_of(dict.fromkeys("ABC", LOAN), LENDERS)).series[0].periods
    # NAVs: 100, 133, 135 and 138. The call is invested for 21 days, the distribution for none.
    capital = [100 + 21, 133, 135 - 3]
    gains = {
        "total_return": [2, 2, 6],
        "income_return": [2, 2, 2],
        "accrual_capital_growth": [0, 0, 4],
        "gross_total_return": [2.5, 2.5, 6.5],
        "gross_income_return": [2.5, 2.5, 2.5],
    }
    for key, tops in gains.items():
        expected = [top / bottom for top, bottom in zip(tops, capital, strict=True)]
        assert [row.figures[key] for row in rows[-3:]] == pytest.approx(expected), key


def test_undated_debt_flows_are_spread_and_timed_at_mid_month():
    text = "2023-09-30 contribution 100; 2023-12-31 nav 100; 2024-03-31 contribution 93;"
    text += "2024-03-31 net_investment_income 3; 2024-03-31 nav 196"
    facts = all_funds("ABC", cash_flow_frequency="quarterly")
    rows = release_of("msci-debt", peers_of(dict.fromkeys("ABC", text), facts)).series[0].periods
    assert rows[-3].figures["total_return"] == pytest.approx(1 / (100 + 17))


def test_debt_figures_are_weighted_by_gav():
    ledgers = dict.fromkeys("AB", LOAN) | {"C": LOAN.replace("gav 150", "gav 300")}
    facts = LENDERS | all_funds("C", lending_rate=0.09, lending_ltv=0.8, remaining_term=4.0)
    found = release_of("msci-debt", peers_of(ledgers, facts)).series[0].summary.figures
    rate = found.pop("pooled_irr")
    assert found == pytest.approx(
        {
            "gearing": 36 / 600, "lending_rate": 0.07, "lending_ltv": 0.7, "remaining_term": 3,
            "dry_powder": 119 / 250, "dpi": 3 / 131, "rvpi": 138 / 131, "tvpi": 141 / 131,
            "value": 414,
        }
    )  # fmt: skip
    flows = {0: -100, 286: -31, 336: 3, 366: 138}
    assert sum(
        amount / (1 + rate) ** (day / 365) for day, amount in flows.items()
    ) == pytest.approx(0, abs=1e-8)


def test_variable_rates_add_the_currency_s_movement_and_fixed_rates_do_not():
    quotes = {"2019-12-31": 1.0, "2020-01-31": 0.8, "2020-02-28": 0.8, "2020-03-31": 0.5}
    quotes["2019-11-29"] = 1.0
    pounds = {"currencies": dict.fromkeys("ABC", "GBP"), "rates": rates_of("GBP", quotes)}
    peers = peers_of({name: steady(1, rate=0.03) for name in "ABC"}, LENDERS, **pounds)

    def months(exchange):
        rows = release_of("msci-debt", peers, exchange=exchange).series[0].periods
        return [row.figures["total_return"] for row in rows]

    assert months("fixed") == pytest.approx([0, 0, 0.03])
    assert months("variable") == pytest.approx([0.25, 0, 1.03 * 1.6 - 1])
    with pytest.raises(CannotCompile, match="fixed exchange rates only"):
        release_of("all", peers, exchange="variable")


def test_percentiles_rank_only_the_funds_that_were_there_throughout():
    ledgers = {
        name: steady(4, rate=rate) for name, rate in zip("ABC", (0, 0.01, 0.02), strict=True)
    }
    ledgers["D"] = steady(1, rate=0.1, first=3)
    spans = release_of("msci-debt", peers_of(ledgers, all_funds("ABCD"))).series[0].horizons
    assert spans["1y"].figures["median"] == pytest.approx(1.01**4 - 1)
    assert spans["3m"].figures["median"] == pytest.approx(0.015)
    assert spans["3m"].figures["percentile_95"] == pytest.approx(0.02 + 0.85 * 0.08)


@pytest.mark.parametrize(
    ("profile", "rows", "gain", "capital"),
    [
        # The quarter has 91 days. 81 are left after 10 January, and 10 after 21 March.
        (
            "inrev-quarterly",
            "2019-12-31 nav 910; 2020-01-10 redemption 910; 2020-01-10 nav 0",
            0,
            100,
        ),
        (
            "inrev-quarterly",
            "2019-12-31 nav 91; 2020-01-10 redemption 100; 2020-03-31 nav 0",
            9,
            181 / 91,
        ),
        ("msci-afoe", "2020-03-21 contribution 273; 2020-03-31 nav 274", 1, 30),
        ("all", "2020-03-21 contribution 273; 2020-03-31 nav 274", 1, 273),
    ],
)
def test_flows_of_a_launch_or_wind_up_are_weighted_over_the_whole_quarter(
    profile, rows, gain, capital
):
    ledgers = {name: steady(1, 1000) for name in "ABC"} | {"D": rows}
    peers = peers_of(ledgers, all_funds("ABCD"), currencies=dict.fromkeys("ABCD", "USD"))
    row = last(release_of(profile, peers, currency="USD"))
    assert row.vehicles == 4
    assert row.figures["total_return"] == pytest.approx((30 + gain) / (3000 + capital))
