import statistics

import pytest
from pytest import approx  # noqa: PT013

from performance.calc.ledger import Ledger
from tests.properties.portfolios import QUARTER, codes, named, report_of

MONTH = """
property,date,market_value,net_operating_income,sector
A,2023-12-31,600,,office
A,2024-01-31,630,6,
B,2023-12-31,400,,retail
B,2024-01-31,400,4,
"""
MARKET = """
date,segment,total_return,weight
2023-12-31,Offices,0,1
2024-01-31,Offices,0.04,250
2024-01-31,Shopping centre,0.02,500
2024-01-31,Logistics,0.08,250
"""


def test_contribution_is_money_return_over_average_capital_plus_its_share_of_the_rest():
    found = report_of(QUARTER)
    capital = 1862 + 2677 + 1946
    linked = (1 + 45.5 / 1862) * (1 + 42.8 / 2677) * (1 + 22.4 / 1946) - 1
    rest = linked - (45.5 + 42.8 + 22.4) / (capital / 3)
    sold = named(found["properties"], "Sold")
    assert sold["weight"] == approx((831 + 865) / capital)
    assert sold["contribution"] == approx(53.5 / (capital / 3) + rest * (831 + 865) / capital)


def test_attribution_of_one_month():
    # The portfolio makes 4%, as does the benchmark; its weights at the benchmark's returns, 3.2%.
    found = report_of(MONTH, MARKET)
    rows = found["attribution"]["segments"]
    allocation = [0, (0.4 - 0.5) * (1.02 / 1.04 - 1), (0 - 0.25) * (1.08 / 1.04 - 1)]
    selection = [0.6 * (0.06 - 0.04) / 1.032, 0.4 * (0.01 - 0.02) / 1.032, 0]
    residual = 0 - sum(allocation) - sum(selection)
    assert [row["allocation"] for row in rows] == approx(allocation)
    assert [row["selection"] for row in rows] == approx(
        [selection[0] + 0.6 * residual, selection[1] + 0.4 * residual, 0]
    )
    relative = [row["relative_contribution"] for row in found["properties"]]
    assert relative == approx([0.6 * (1.06 / 1.04 - 1), 0.4 * (1.01 / 1.04 - 1)])
    assert found["risk"]["structural_difference"] == approx(
        (630 / 1030 - 0.25) ** 2 + (400 / 1030 - 0.5) ** 2 + 0.25**2
    )


def test_a_quarterly_benchmark_keeps_its_own_return():
    market = MARKET.replace("2024-01-31", "2024-03-31")
    found = report_of(QUARTER, market)["attribution"]
    assert found["benchmark_return"] == approx(0.04)
    assert found["relative_return"] == approx((1 + found["portfolio_return"]) / 1.04 - 1)


def test_a_segment_that_the_benchmark_lacks_is_all_selection():
    found = report_of(MONTH.replace("retail", "hotel"), MARKET)
    hotel = named(found["attribution"]["segments"], "hotel", "name")
    assert (hotel["allocation"], hotel["benchmark_return"]) == (0, None)
    assert "outside_benchmark" in codes(found)


@pytest.mark.parametrize("data", [QUARTER, MONTH.replace("office", "x").replace("retail", "y")])
def test_no_attribution_without_the_months_or_the_segments(data):
    found = report_of(data, MARKET)
    assert found["attribution"] is None
    assert "no_attribution" in codes(found)


def test_concentration_and_development_exposure():
    rows = [
        f"P{n},{day},{n * 10},{'abcdeff'[n - 1]},{'development' if n == 2 else 'standing'}"
        for n in range(1, 8)
        for day in ("2023-12-31", "2024-01-31")
    ]
    found = report_of("property,date,market_value,location,life_cycle\n" + "\n".join(rows))["risk"]
    assert found["asset_concentration"] == approx(250 / 280)
    assert found["location_concentration"] == approx(270 / 280)
    assert found["development_exposure"] == approx(20 / 280)


def test_segment_volatility_is_the_value_weighted_beta():
    # Offices move half as much as the market, so the other half of it moves 1.5 times as much.
    market = "date,segment,total_return,weight\n" + "\n".join(
        f"2023-{month:02}-28,{segment},{0.01 + beta * move},1"
        for month, move in enumerate([0.01, -0.02, 0.03, 0, 0.02, -0.01, 0.04, 0.01], start=1)
        for segment, beta in (("office", 0.5), ("retail", 1.5))
    )
    found = report_of(MONTH, market)["risk"]
    assert found["segment_volatility"] == approx((630 * 0.5 + 400 * 1.5) / 1030)


def test_variation_of_annual_returns():
    values = {2020: 1000, 2021: 1100, 2022: 1045, 2023: 1254}
    data = "property,date,market_value,sector\n" + "\n".join(
        f"A,{year}-12-31,{value},office" for year, value in values.items()
    )
    market = "date,segment,total_return,weight\n" + "\n".join(
        f"{year}-12-31,office,{rate},1" for year, rate in ((2021, 0.08), (2022, 0), (2023, 0.1))
    )
    found, returns = report_of(data, market, risk_free=0.02)["risk"], [0.1, -0.05, 0.2]
    spread = statistics.stdev(returns)
    assert found["standard_deviation"] == approx(spread)
    assert found["semi_deviation"] == approx((0.05**2 / 2) ** 0.5)
    assert found["risk_adjusted_return"] == approx(0.25 / 3 / spread)
    assert found["sharpe_ratio"] == approx((0.25 / 3 - 0.02) / spread)
    assert found["tracking_error"] == approx(statistics.stdev([0.02, -0.05, 0.1]))


def fund(*extra, without=()):
    rows = [
        ("2023-12-31", "nav", 690), ("2023-12-31", "debt", 380), ("2023-12-31", "cash", 80),
        ("2024-01-31", "nav", 723), ("2024-01-31", "debt", 420), ("2024-01-31", "cash", 120),
        ("2024-01-31", "management_fee", 3), *extra,
    ]  # fmt: skip
    return Ledger.from_rows([row for row in rows if row[:2] not in without])


def test_bridge_adds_one_layer_at_a_time():
    financing = "date,debt_costs,cash_income\n2023-12-31,99,99\n2024-01-31,4,1"
    found = report_of(MONTH, ledger=fund(), financing=financing)["bridge"]
    levels = [40 / 1000, 40 / 1000, 36 / 600, 37 / 700, 34 / 700, 33 / 690]
    assert [layer["level"] for layer in found["layers"]] == approx(levels)
    assert named(found["layers"], "debt", "layer")["impact"] == approx(0.02)
    assert sum(layer["impact"] for layer in found["layers"]) == approx(33 / 690)
    assert found["caveats"] == []


def test_bridge_weights_a_purchase_from_the_middle_of_its_month():
    data = "property,date,market_value,net_operating_income,acquisitions\n"
    data += "A,2023-12-31,1000,,\nA,2024-01-31,1230,3,200"
    layers = report_of(data, ledger=fund())["bridge"]["layers"]
    assert [layer["level"] for layer in layers[:2]] == approx([33 / 1200, 33 / 1100])


def test_bridge_says_when_debt_costs_are_unknown():
    assert "gearing alone" in report_of(MONTH, ledger=fund())["bridge"]["caveats"][0]


@pytest.mark.parametrize(
    ("data", "ledger", "words"),
    [
        (MONTH, fund(without=[("2024-01-31", "debt")]), "what the debt was on 31 January 2024"),
        (
            MONTH.replace("2024-01-31", "2024-02-29").replace("2023-12-31", "2024-01-31"),
            fund(),
            "no whole period",
        ),
        (MONTH.replace("B,2024-01-31,400,4,", ""), fund(), "Not every property is valued"),
        (MONTH, fund(("2024-01-15", "nav", 700)), "month ends"),
    ],
)
def test_no_bridge_where_the_data_does_not_support_one(data, ledger, words):
    found = report_of(data, ledger=ledger)
    assert found["bridge"] is None
    assert words in named(found["notes"], "no_bridge", "code")["message"]
