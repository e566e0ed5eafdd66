from math import nan, sqrt

import pytest

from performance.calc import risk

RETURNS = [0.10, -0.02, 0.04]  # mean 4%; deviations of 6, -6 and 0 points


def test_standard_deviation_divides_by_one_less_than_the_count():
    assert risk.standard_deviation(RETURNS) == pytest.approx(0.06)


def test_semi_deviation_counts_shortfalls_below_the_geometric_mean_income_return():
    income = [0.0, 0.05, 0.1025]  # 1 × 1.05 × 1.05² is 1.05³
    assert risk.semi_deviation(RETURNS, income) == pytest.approx(sqrt((0.07**2 + 0.01**2) / 2))


def test_sharpe_ratio_is_the_excess_return_per_unit_of_risk():
    assert risk.sharpe_ratio(RETURNS, 0.01) == pytest.approx(0.5)


def test_tracking_error_is_the_deviation_of_the_differences():
    assert risk.tracking_error(RETURNS, [0.07, -0.03, 0.05]) == pytest.approx(0.02)  # 3, 1, -1


def test_risk_is_undefined_for_one_year_a_gap_or_no_variation():
    assert risk.standard_deviation([0.1]) is None
    assert risk.standard_deviation([0.1, nan, 0.2]) is None
    assert risk.semi_deviation(RETURNS, [0.1, nan, 0.1]) is None
    assert risk.sharpe_ratio([0.1, 0.1, 0.1], 0.01) is None


def test_quartiles_interpolate_and_a_boundary_belongs_to_the_better_one():
    peers = risk.dispersion([4, 1, nan, 2, 3])
    assert (peers.count, peers.lower_quartile, peers.median, peers.upper_quartile) == (
        4, 1.75, 2.5, 3.25,
    )  # fmt: skip
    assert [risk.quartile(figure, peers) for figure in (3.25, 3, 2, 1)] == [1, 2, 3, 4]
    assert risk.dispersion([1, nan]) is None
