from datetime import date

from pytest import approx  # noqa: PT013

from properties.calc.allocations import allocations
from properties.calc.money import in_currency
from properties.calc.monthly import monthly
from properties.calc.samples import sample, whole_record
from tests.properties.portfolios import QUARTER, named, report_of, table

YEAR = """
property,date,market_value,capex,acquisitions,disposals,life_cycle,exclusion
Plain,2014-12-31,100,,,,standing,
Plain,2015-12-31,110,2,,,,
Finished,2014-12-31,100,,,,development,
Finished,2015-12-31,110,,,,standing,
Finishing,2014-12-31,100,,,,development,
Finishing,2015-12-31,130,20,,,standing,
Refitted,2014-12-31,100,,,,standing,
Refitted,2015-03-31,100,,,,,
Refitted,2015-06-30,120,20,,,renovation,
Refitted,2015-09-30,130,10,,,standing,
Refitted,2015-12-31,131,,,,,
Part sold,2014-12-31,100,,,,standing,
Part sold,2015-06-30,100,,,,,
Part sold,2015-08-10,,,,30,,
Part sold,2015-12-31,70,,,,,
Own use,2014-12-31,100,,,,standing,owner_occupied
Own use,2015-12-31,100,,,,,
Bought,2015-02-10,,,100,,standing,
Bought,2015-03-31,100,,,,,
Bought,2015-12-31,100,,,,,
"""


def months_in(name):
    panel = monthly(table(YEAR))
    found = sample(panel, name)[:, whole_record(panel)]
    return {
        owner: "".join("x" if inside else "." for inside in months)
        for owner, months in zip(panel.names, found, strict=True)
        if months.any()
    }


def test_standing_investments_go_by_valuation_interval():
    assert months_in("standing") == {
        "Plain": "xxxxxxxxxxxx",
        "Refitted": "xxx......xxx",
        "Part sold": "xxxxxx......",
        "Bought": "...xxxxxxxxx",
    }


def test_same_store_ignores_the_state_before_the_period():
    # "Finished" is the example of MSCI 2.1: same store for 2015, but no standing investment.
    assert set(months_in("same_store")) == {"Plain", "Finished"}


def test_non_operating_is_every_other_month_held():
    found = months_in("non_operating")
    assert (found["Bought"], found["Refitted"]) == (".xx.........", "...xxxxxx...")
    assert "Plain" not in found


def test_a_sample_can_be_the_whole_analysis():
    found = report_of(QUARTER, sample="standing")
    held = (1 + 16.2 / 1031) * (1 + 15.8 / 1070) * (1 + 16.2 / 1111) - 1
    assert found["portfolio"]["total_return"] == approx(held)
    assert named(report_of(QUARTER)["samples"], "same_store", "sample")["total_return"] == approx(
        held
    )


def test_an_empty_sample_has_no_figures_and_says_why():
    found = report_of(
        "property,date,market_value,acquisitions\nA,2024-03-31,9,9", sample="standing"
    )
    assert found["portfolio"]["total_return"] is None
    assert "capital employed" in found["reasons"]["total_return"]


def test_each_property_has_one_active_management_segment():
    found = report_of("""
property,date,market_value,acquisitions,disposals,lettable_area,vacant_area,sector,life_cycle
Let,2015-12-31,9,,,100,24,office,
Let,2016-07-31,9,,,,24,,
Let,2016-08-31,9,,,,90,,
Let,2016-12-31,9,,,,90,,
Half empty,2015-12-31,9,,,100,0,office,
Half empty,2016-07-31,9,,,,26,,
Half empty,2016-12-31,9,,,,26,,
Stopped,2015-12-31,9,,,100,0,office,
Stopped,2016-03-31,9,,,,50,,
Stopped,2016-05-31,9,,,,50,,
Unknown,2015-12-31,9,,,,,office,
Unknown,2016-12-31,9,,,,,,
Inn,2015-12-31,9,,,100,100,hotel,
Inn,2016-12-31,9,,,,100,,
Works,2015-12-31,9,,,100,0,office,standing
Works,2016-06-30,9,,,,0,,
Works,2016-12-31,9,,,,0,,renovation
New,2016-03-31,9,9,,,,office,
Flipped,2016-03-31,9,9,,,,office,
Flipped,2016-06-30,0,,10,,,,
""")
    assert {row["property"]: row["activity"] for row in found["properties"]} == {
        "Let": "held_stabilised",
        "Half empty": "held_not_stabilised",
        "Stopped": "held_not_stabilised",  # three of its five months, as in MSCI's example
        "Unknown": "held",
        "Inn": "held_stabilised",
        "Works": "held_not_stabilised",
        "New": "purchased",
        "Flipped": "sold",
    }


MIX = """
property,date,market_value,sector,country,life_cycle,rent_passing,vacant_market_rent
A,2024-03-31,500,office,DE,standing,30,10
B,2024-03-31,200,retail,FR,initial_leasing,15,5
C,2024-03-31,200,office,FR,initial_leasing,5,15
D,2024-03-31,100,office,DE,development,,
"""


def allocations_of(text):
    panel = monthly(table(text))
    return allocations(panel, in_currency(panel))


def test_odce_allocations_and_occupancy():
    (found,) = allocations_of(MIX)
    assert found.date == date(2024, 3, 31)
    assert found.sectors == approx({"office": 0.8, "retail": 0.2})
    assert found.countries == approx({"DE": 0.6, "FR": 0.4})
    assert found.stabilised_share == approx(0.7)  # B is exactly 75% let, C is not
    assert (found.development_share, found.largest_share) == approx((0.1, 0.5))
    assert (found.occupancy, found.stabilised_occupancy) == approx((50 / 80, 45 / 60))


def test_missing_data_gives_no_occupancy_and_no_quarter():
    (found,) = allocations_of(MIX.replace("30,10", "30,"))
    assert (found.occupancy, found.floor_occupancy) == (None, None)
    assert len(allocations_of(MIX + "A,2024-06-30,500,,,,,")) == 1
