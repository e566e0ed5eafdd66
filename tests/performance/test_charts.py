from concurrent.futures import ThreadPoolExecutor
from datetime import date
from xml.etree import ElementTree

from performance.charts import general, vehicle
from tests.performance.ledgers import WORKED, measured


def test_the_same_chart_is_the_same_bytes_even_across_threads():
    fund = measured(WORKED)
    with ThreadPoolExecutor(3) as threads:
        drawn = set(threads.map(lambda _: vehicle.returns_by_year(fund).svg, range(4)))
    assert len(drawn) == 1


def test_users_text_is_neither_markup_nor_mathematics():
    name = r"_--><script>x</script> $\frac{$ & more"
    reference = (name, [(date(2021, 2, 15), 100), (date(2024, 12, 31), 120)])
    chart = vehicle.growth_of_100(measured(WORKED), reference=reference)
    tags = {element.tag.rpartition("}")[2] for element in ElementTree.fromstring(chart.svg).iter()}
    assert "script" not in tags
    assert f"{name} stood at 120.0" in chart.alt


def test_a_chart_takes_the_organisations_colour():
    svg = vehicle.j_curve(measured(WORKED), "EUR", accent="#7a1f3d").svg
    assert "#7a1f3d" in svg
    assert "#14476b" not in svg


def test_returns_by_year_says_what_it_cannot_show():
    split = vehicle.returns_by_year(measured(WORKED))
    assert "2024 11.28%" in split.alt
    assert "need not add up" in split.note
    unsplit = vehicle.returns_by_year(measured("2019-12-31 nav 100; 2020-12-31 nav 105"))
    assert unsplit.note == "The total cannot be split into income and capital."


def test_nothing_is_drawn_without_a_period():
    fund = measured("2020-01-01 contribution 100")
    assert vehicle.returns_by_year(fund) is None
    assert vehicle.growth_of_100(fund) is None
    assert vehicle.j_curve(fund, "EUR") is None


def test_general_charts_cope_with_gaps_and_with_nothing():
    charts = [
        general.lines({"A": [(date(2020, 1, 1), 1.0), (date(2020, 1, 2), None)]}, "Level", "One"),
        general.lines({"A": []}, "Level", "None"),
        general.bars(["x", "y"], {"A": [None, None], "B": [0.0, -0.1]}, "Return", "Bars"),
    ]
    assert all(ElementTree.fromstring(chart.svg).tag.endswith("svg") for chart in charts)
