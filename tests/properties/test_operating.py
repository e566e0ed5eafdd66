import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from tests.properties.portfolios import named, report_of

LET = """
property,date,market_value,gross_income,rent_receivable,other_income,operating_costs,recoverable_costs,rent_passing,ground_rent,market_rent,vacant_market_rent,lettable_area,vacant_area,ownership_share,life_cycle
A,2022-12-31,1000,,,,,,52,2,60,6,400,40,0.5,standing
A,2023-12-31,1250,70,58,3,10,4,57,,66,11,,100,,
B,2022-12-31,750,,,,,,40,,40,0,100,0,,standing
B,2023-12-31,750,50,42,,2,8,40,,34,0,,0,,
Site,2022-12-31,500,,,,,,,,,,,,,development
Site,2023-12-31,500,,,,,,0,,90,90,900,900,,
"""


@pytest.mark.parametrize(
    ("key", "own", "portfolio"),
    [
        ("market_rent_growth", 6 / 60, 0),
        ("rent_passing_growth", 5 / 50, 5 / 90),
        ("net_initial_yield", (57 + 3 - 10) / 1250, (50 + 38) / 2000),
        ("net_reversionary_yield", (66 - 10) / 1250, (56 + 32) / 2000),
        ("net_operating_income_yield", 60 / 1250, 108 / 2000),
        ("gross_rent_passing_yield", 57 / 1250, 97 / 2000),
        ("gross_rent_receivable_yield", 58 / 1250, 100 / 2000),
        ("gross_reversionary_yield", 66 / 1250, 100 / 2000),
        ("reversionary_potential", 66 / 57, 100 / 97),
        ("net_cost_ratio", 10 / 70, 12 / 120),
        ("gross_cost_ratio", 14 / 70, 24 / 120),
        ("net_costs_per_m2", 10 / 200, 12 / 300),  # half of A's 400 square metres are owned
        ("gross_costs_per_m2", 14 / 200, 24 / 300),
        ("floor_vacancy", 100 / 400, 50 / 300),  # the development is left out
        ("financial_vacancy", 11 / 66, 11 / 100),
    ],
)
def test_measure(key, own, portfolio):
    found = report_of(LET)
    assert named(found["properties"], "A")["operating"][key] == approx(own)
    assert found["portfolio"]["operating"][key] == approx(portfolio)


def test_a_measure_says_how_much_of_the_portfolio_it_rests_on():
    found = report_of(LET.replace("750,50,42", "750,50,"))
    assert found["portfolio"]["operating"]["gross_rent_receivable_yield"] == approx(58 / 1250)
    assert found["portfolio"]["coverage"]["gross_rent_receivable_yield"] == approx(1250 / 2000)


def test_measures_without_their_data_are_undefined_with_a_reason():
    found = report_of("property,date,market_value\nA,2023-09-30,9\nA,2023-12-31,9")
    assert set(found["portfolio"]["operating"].values()) == {None}
    assert all(found["reasons"][key] for key in found["portfolio"]["operating"])


def test_capital_growth_splits_into_rent_yield_and_residual():
    found = report_of("""
property,date,market_value,market_rent,valuation_yield
A,2022-12-31,1000,50,0.05
A,2023-12-31,1300,55,0.04
No yield,2022-12-31,1000,50,
No yield,2023-12-31,2000,99,
""")["portfolio"]["operating"]
    keys = ("standing_capital_growth", "standing_rental_growth", "yield_impact", "residual")
    assert [found[key] for key in keys] == approx([0.30, 0.10, 0.01 / 0.04, -0.05])


def test_without_valuation_yields_the_impact_is_from_the_initial_yield():
    found = named(report_of(LET)["properties"], "A")["operating"]
    assert found["yield_impact"] == approx((50 / 1000) / (55 / 1250) - 1)


def test_buying_a_further_part_is_not_rental_growth():
    found = report_of("""
property,date,market_value,acquisitions,market_rent,rent_passing
A,2023-09-30,100,,5,5
A,2023-10-15,,100,,
A,2023-12-31,200,,10,10
B,2023-09-30,100,,5,5
B,2023-12-31,100,,5.1,5.2
""")["portfolio"]["operating"]
    assert (found["market_rent_growth"], found["rent_passing_growth"]) == approx((0.02, 0.04))


def quarterly(name, incomes, bought=""):
    ends = [f"{y}-{d}" for y in (2021, 2022, 2023) for d in ("03-31", "06-30", "09-30", "12-31")]
    rows = [f"{name},{end},100,{income}," for end, income in zip(ends, incomes, strict=True)]
    return f"\n{name},2020-12-31,100,,\n" + "\n".join(rows) + bought


INCOME = "property,date,market_value,net_operating_income,acquisitions"


def test_income_growth_leaves_out_a_property_with_a_deal():
    data = INCOME + quarterly("A", [8] * 4 + [10] * 4 + [10, 11, 12, 15])
    data += quarterly("B", [0] * 11 + [50], bought="20")
    found = report_of(data)["portfolio"]["operating"]
    assert found["income_growth_yoy"] == approx(48 / 40 - 1)
    assert found["income_growth_hoh"] == approx(27 / 21 - 1)
    assert found["income_growth_qoq"] == approx(15 / 12 - 1)


def test_income_growth_from_a_loss_has_the_sign_of_the_change():
    found = report_of(INCOME + quarterly("A", [1] * 10 + [-4, -1]))
    assert found["portfolio"]["operating"]["income_growth_qoq"] == approx(0.75)


def test_income_growth_compounds_over_whole_years():
    data = INCOME + quarterly("A", [8] * 4 + [10] * 4 + [12] * 4) + "\nA,2024-12-31,100,60,"
    found = report_of(data, period="3y")["portfolio"]["operating"]
    assert found["income_growth"] == approx(60 / 32 - 1)
    assert found["income_growth_qoq"] is None  # the last year's income came as one figure


def worth(rate, now, later, quarters):
    """MSCI's formula, term by term."""
    rents = [now if quarter < quarters else later for quarter in range(40)]
    ten_years = sum(rent / 4 / (1 + rate) ** (q / 4) for q, rent in enumerate(rents))
    return ten_years + later / 4 / ((1 + rate) ** 10 * (1 - (1 + rate) ** -0.25))


def test_equivalent_yield_discounts_rents_quarterly_in_advance():
    found = report_of(f"""
property,date,market_value,rent_passing,market_rent,ground_rent,reversion_date,purchasers_costs
Under-let,2023-09-30,1000,,,,,
Under-let,2023-12-31,{worth(0.06, 40, 70, 12) / 1.05},45,75,5,2026-12-31,0.05
Rack-let,2023-09-30,1000,,,,,
Rack-let,2023-12-31,1000,80,80,,,0
""")
    own = [row["operating"]["equivalent_yield"] for row in found["properties"]]
    assert own == approx([0.06, (1 - 0.08 / 4) ** -4 - 1])
    rate = found["portfolio"]["operating"]["equivalent_yield"]
    both = worth(rate, 40, 70, 12) + worth(rate, 80, 80, 0)
    assert np.isclose(both, worth(0.06, 40, 70, 12) + 1000)
