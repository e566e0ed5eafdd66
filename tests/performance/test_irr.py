from fractions import Fraction
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from performance.calc.irr import solve, solve_one, xirr
from tests.performance.ledgers import measured, note_codes
from tests.performance.published import cases


def yearly(amounts):
    """Flows 365 days apart, whose present value is a polynomial in 1 + r."""
    return np.datetime64("2001-01-01") + 365 * np.arange(len(amounts)), amounts


@pytest.mark.parametrize("case", cases("irr"))
def test_every_root_of_a_published_case_is_found(case):
    found = solve_one(*zip(*case["flows"], strict=True))
    held_by_a_float = [root for root in case["roots"] if not isinstance(root, str)]
    assert found.roots(0) == pytest.approx(held_by_a_float, rel=1e-11, abs=1e-13)
    assert found.root_count[0] == len(case["roots"])
    assert np.isnan(found.rate[0]) == (not held_by_a_float)


@pytest.mark.parametrize(
    "rates",
    [[-0.5, -0.1, 0.1, 0.2, 0.3, 1, 4], [0.1, 0.10001], [-0.999, 999], [0.1, 0.1, 0.5], [0, 0]],
)
def test_close_distant_and_double_roots_are_each_reported_once(rates):
    amounts = np.poly(1 + np.array(rates))
    assert solve_one(*yearly(amounts)).roots(0) == pytest.approx(sorted(set(rates)), abs=1e-9)


def test_a_present_value_that_only_comes_close_to_zero_has_no_root():
    assert solve_one(*yearly([-1, 2.2, -1.21 - 1e-10])).roots(0) == []


def distinct_positive_roots(coefficients):
    """Sturm's theorem, in exact arithmetic; the highest power comes first."""
    degree = len(coefficients) - 1
    chain = [[Fraction(c) for c in coefficients]]
    chain.append([c * (degree - at) for at, c in enumerate(chain[0][:-1])])
    while chain[-1]:
        rest, divisor = chain[-2], chain[-1]
        while rest and (len(rest) >= len(divisor) or rest[0] == 0):
            factor = rest[0] / divisor[0]
            padded = divisor + [0] * len(rest)
            rest = [c - factor * d for c, d in zip(rest, padded, strict=False)][1:]
        chain.append([-c for c in rest])

    def changes(position):
        signs = [p[position] > 0 for p in chain if p and p[position]]
        return sum(a != b for a, b in pairwise(signs))

    return changes(-1) - changes(0)


@settings(max_examples=150)
@given(st.lists(st.integers(-60, 60).filter(bool), min_size=2, max_size=12))
def test_there_are_as_many_roots_as_exact_arithmetic_counts(amounts):
    assert solve_one(*yearly(amounts)).root_count[0] == distinct_positive_roots(amounts)


def test_present_value_is_zero_at_each_root_and_changes_sign_nowhere_else():
    random = np.random.default_rng(7)
    count, length = 150, 30
    days = np.cumsum(random.integers(1, 200, (count, length)), axis=1)
    amounts = random.normal(size=days.shape) * 10 ** random.uniform(0, 4, days.shape)
    group = np.repeat(np.arange(count), length)
    found = solve(group, days.ravel().astype("datetime64[D]"), amounts.ravel(), count)
    assert found.root_count.max() >= 4

    def present_value(series, x):
        exponents = -np.outer(x, days[series] / 365)
        terms = amounts[series] * np.exp(exponents - exponents.max(axis=1, keepdims=True))
        return terms.sum(axis=1) / np.abs(terms).sum(axis=1)

    grid = np.sinh(np.linspace(-9, 9, 1500))
    for series in range(count):
        roots = found.log_roots[found.root_bounds[series] : found.root_bounds[series + 1]]
        assert present_value(series, roots) == pytest.approx(0, abs=1e-9)
        flips = np.diff(present_value(series, grid) > 0)
        assert (np.histogram(roots, grid)[0] % 2 == flips).all()


def test_a_large_batch_equals_its_series_one_by_one():
    random = np.random.default_rng(3)
    group = random.integers(0, 900, 120_000)  # several batches, unsorted, with shared days
    days = random.integers(0, 4000, len(group))
    amounts = random.normal(days / 1500 - 1.2, 0.7)
    days = days.astype("datetime64[D]")
    together = solve(group, days, amounts, 901)
    for series in range(0, 901, 30):
        alone = solve_one(days[group == series], amounts[group == series])
        assert together.roots(series) == pytest.approx(alone.roots(0), rel=1e-11)


@pytest.mark.parametrize(
    ("rates", "first_flow", "headline"),
    [
        ([-0.05, 0.3], -1, 0.3),  # a gain
        ([-0.05, 0.3], 1, -0.05),  # the same flows reversed: a loss
        ([0.1, 0.2], -1, 0.1),  # a loss, but no root is negative
        ([-0.5, -0.2, 0.4], -1, 0.4),
    ],
)
def test_the_headline_has_the_sign_of_the_gain_if_any_root_has(rates, first_flow, headline):
    assert xirr(*yearly(first_flow * np.poly(1 + np.array(rates)))) == pytest.approx(headline)


def test_getting_the_money_back_is_exactly_nil():
    assert xirr(*yearly([-0.1, -0.2, 0.3])) == 0


def test_cents_that_cancel_within_a_day_are_not_a_flow():
    days = ["2020-01-01", "2020-12-31", *["2021-06-01"] * 3]
    assert solve_one(days, [-100, 110, 0.3, -0.1, -0.2]).roots(0) == pytest.approx([0.1])


def test_several_roots_are_flagged():
    fund = measured("""
        2001-01-01 contribution 100; 2002-01-01 distribution 230
        2003-01-01 contribution 132; 2003-01-01 nav 0""")
    assert fund.irr_roots == pytest.approx((0.1, 0.2))
    assert "several_irr_roots" in note_codes(fund)


def test_under_a_year_documents_show_the_rate_for_the_period():
    fund = measured("2014-01-01 contribution 100; 2014-02-01 nav 110")
    assert fund.irr.value == pytest.approx(1.1 ** (365 / 31) - 1)
    assert (fund.irr_shown.value, fund.irr_annualised) == (pytest.approx(0.1), False)


def test_an_annual_rate_beyond_a_float_is_undefined_but_the_periods_rate_is_shown():
    fund = measured("2014-01-01 contribution 1; 2014-01-02 nav 100")
    assert (fund.irr.value, fund.irr_roots) == (None, ())
    assert "too large" in fund.irr.reason
    assert fund.irr_shown.value == pytest.approx(99)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("2020-01-01 contribution 100; 2021-01-01 nav 0", "received nothing"),
        ("2020-01-01 distribution 100; 2021-01-01 nav 5", "paid nothing in"),
        ("2020-01-01 contribution 100; 2020-01-01 nav 100", "No period has closed"),
        ("2020-01-01 contribution 9; 2020-12-31 distribution 1; 2021-12-31 nav -9", "No rate"),
        ("2020-01-01 contribution 100", "no NAV"),
    ],
)
def test_an_undefined_irr_says_why(rows, words):
    irr = measured(rows).irr
    assert irr.value is None
    assert words in irr.reason
