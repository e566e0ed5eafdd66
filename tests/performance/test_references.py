from dataclasses import replace
from datetime import date

import pytest

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.references import (
    Point,
    Quartile,
    Reference,
    compare_irr,
    compare_returns,
    growth_line,
)
from vehicles.calc.profile import Profile

ENDS = [date(year, 12, 31) for year in range(2020, 2024)]
NAVS = [(day, "nav", nav) for day, nav in zip(ENDS[1:], (110, 121, 133.1), strict=True)]
VEHICLE = measure(Ledger.from_rows([(ENDS[0], "contribution", 100), *NAVS])).vehicle(0)
PROFILE = Profile("Fund", "closed", "EUR", vintage_year=2020)
POINTS = tuple(map(Point, ENDS, ENDS[1:], (0.0, 0.1025, 0.05)))  # 1.05³ in all
INDEX = Reference("index", "Peers", points=POINTS)


def test_an_index_is_linked_and_annualised_over_the_vehicles_horizons():
    found = compare_returns(INDEX, VEHICLE)
    for horizon in ("1y", "3y", "since_inception"):
        assert found[horizon].reference.value == pytest.approx(0.05)
        assert found[horizon].relative.value == pytest.approx(1 / 21)  # 1.10 / 1.05 - 1
    assert found["5y"].reference.value is None


@pytest.mark.parametrize(
    "points",
    [
        POINTS[1:],
        (POINTS[0], POINTS[2]),
        (replace(POINTS[0], start=date(2020, 9, 30)), *POINTS[1:]),
    ],
    ids=["starts later", "has a gap", "starts earlier"],
)
def test_an_index_is_never_compared_over_another_span(points):
    found = compare_returns(replace(INDEX, points=points), VEHICLE)
    assert found["1y"].reference.value == pytest.approx(0.05)
    assert found["3y"].relative.value is None
    assert "exactly 31 December 2020 to 31 December 2023" in found["3y"].reference.reason


def test_a_target_is_scaled_down_to_a_record_under_a_year():
    target = Reference("target", "Objective", rate=0.07)
    assert compare_returns(target, VEHICLE)["3y"].reference.value == pytest.approx(0.07)
    rows = [("2023-10-19", "contribution", 100), ("2023-12-31", "nav", 102)]  # 73 days
    young = compare_returns(target, measure(Ledger.from_rows(rows)).vehicle(0))
    assert young["since_inception"].reference.value == pytest.approx(1.07**0.2 - 1)


def test_a_vintage_irr_needs_the_same_date_and_the_same_vintage():
    peers = Reference("vintage", "Peers", points=(Point(None, ENDS[3], 0.08),), vintage_year=2020)
    assert compare_irr(peers, VEHICLE, PROFILE).relative.value == pytest.approx(0.02)
    stale = replace(peers, points=(Point(None, ENDS[2], 0.08),))
    assert "no IRR to 31 December 2023" in compare_irr(stale, VEHICLE, PROFILE).reference.reason
    other = replace(peers, vintage_year=2019)
    assert "2019 vintage" in compare_irr(other, VEHICLE, PROFILE).reference.reason


def test_a_younger_index_joins_the_growth_chart_at_the_vehicles_level():
    label, line = growth_line([replace(INDEX, points=POINTS[1:])], VEHICLE)
    assert label == "Peers, from 31 December 2021"
    assert [level for _, level in line] == pytest.approx([110, 121.275, 127.33875])


def test_a_stored_reference_holds_nothing_after_its_date():
    ranked = replace(INDEX, quartiles=(Quartile(ENDS[2], "1y", 2), Quartile(ENDS[3], "1y", 1)))
    kept = Reference.from_json(ranked.up_to(ENDS[2]))
    assert kept == replace(INDEX, points=POINTS[:2], quartiles=ranked.quartiles[:1])
