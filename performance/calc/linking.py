"""Geometric linking and annualisation (PM03) of any series of period returns."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from performance.calc import arrays
from performance.calc.arrays import DAYS_IN_YEAR, NO_DAY, Bools, Days, Floats, Ints, pick

HORIZON_YEARS = {"1y": 1, "3y": 3, "5y": 5, "10y": 10}
HORIZON_LABELS = {
    "1y": "1 year",
    "3y": "3 years",
    "5y": "5 years",
    "10y": "10 years",
    "since_inception": "Since inception",
}
HORIZONS = tuple(HORIZON_LABELS)


def growth_factors(returns: Floats) -> Floats:
    """1 + r. Below -100% it is undefined: two such factors would multiply to a gain."""
    factors = 1 + returns
    return np.where(factors > 1e-14, factors, np.where(factors > -1e-14, 0.0, np.nan))


def link(returns: ArrayLike) -> float:
    """The return over consecutive periods, not annualised; NaN where it is undefined."""
    return float(np.prod(growth_factors(np.asarray(returns, dtype=np.float64)))) - 1


def whole_years(start: Days, end: Days) -> Ints:
    """How many years lie exactly between the two days, month end to month end; otherwise 0."""
    years = np.where(start < end, arrays.year_of(end) - arrays.year_of(start), 0)
    return np.where(arrays.years_before(end, years) == start, years, 0)


def exponent(start: Days, end: Days) -> Floats:
    """The power that annualises (PM03): 1/years, or a year over the days, and never above 1."""
    years = whole_years(start, end)
    by_days = DAYS_IN_YEAR / np.maximum(arrays.days_between(start, end), DAYS_IN_YEAR)
    return np.where(years > 0, 1 / np.maximum(years, 1), by_days)


def annualise(growth: Floats, start: Days, end: Days) -> Floats:
    """The annual rate of a growth of 1 + R between two days."""
    return growth ** exponent(start, end) - 1


@dataclass(frozen=True, eq=False)
class Linked:
    """One figure per group, with the periods that it links."""

    value: Floats
    first: Ints  # -1 where no period starts at the horizon
    last: Ints
    broken: Ints  # the first of them that cannot be linked, or -1


@dataclass(frozen=True, eq=False)
class Years:
    """One entry per group and calendar year in which a period closes."""

    group: Ints
    year: Ints
    first: Ints
    last: Ints
    value: Floats  # not annualised
    broken: Ints


@dataclass(frozen=True, eq=False)
class Chain:
    """The consecutive periods of `count` groups, sorted by group and date."""

    group: Ints
    opened: Days
    closed: Days
    count: int
    # Per group, the span to annualise "since inception" over, where it is not that of the periods.
    first_day: Days | None = None
    last_day: Days | None = None

    @cached_property
    def bounds(self) -> Ints:
        return arrays.group_bounds(self.group, self.count)

    @cached_property
    def first(self) -> Ints:
        return np.where(np.diff(self.bounds) > 0, self.bounds[:-1], -1)

    @cached_property
    def last(self) -> Ints:
        return np.where(np.diff(self.bounds) > 0, self.bounds[1:] - 1, -1)

    @cached_property
    def linked_to(self) -> Days:
        """The day from which horizons count back."""
        return pick(self.closed, self.last, NO_DAY)

    @cached_property
    def span(self) -> tuple[Days, Days]:
        start = pick(self.opened, self.first, NO_DAY) if self.first_day is None else self.first_day
        return start, self.linked_to if self.last_day is None else self.last_day

    @cached_property
    def spans_a_year(self) -> Bools:
        start, end = self.span
        return start <= arrays.years_before(end, 1)

    @cached_property
    def windows(self) -> dict[str, tuple[Ints, Floats]]:
        """For each horizon, each group's first period (or -1) and the annualising exponent."""
        keys = arrays.day_key(self.group, self.opened)
        groups = np.flatnonzero(self.last >= 0)
        windows = {}
        for horizon, years in HORIZON_YEARS.items():
            wanted = arrays.day_key(groups, arrays.years_before(self.linked_to[groups], years))
            # Of two that start on one day, the earlier has no length and precedes the horizon.
            found = np.searchsorted(keys, wanted, side="right") - 1
            first = np.full(self.count, -1)
            first[groups] = np.where(keys[found] == wanted, found, -1)
            windows[horizon] = first, np.full(self.count, 1 / years)
        return windows | {"since_inception": (self.first, exponent(*self.span))}

    def horizons(self, returns: Floats) -> dict[str, Linked]:
        factors, linked = growth_factors(returns), {}
        for horizon, (first, power) in self.windows.items():
            growth, broken = _products(factors, first, self.last)
            linked[horizon] = Linked(growth**power - 1, first, self.last, broken)
        return linked

    def levels(self, returns: Floats, base: float = 100) -> Floats:
        """An index at the close of each period; undefined from the first gap onwards."""
        factors = growth_factors(returns)
        for first, after in pairwise(self.bounds.tolist()):
            np.cumprod(factors[first:after], out=factors[first:after])
        return base * factors

    def calendar_years(self, returns: Floats) -> Years:
        year = arrays.year_of(self.closed)
        first = arrays.run_starts(self.group * 10_000 + year)
        last = np.append(first[1:], len(year))[: len(first)] - 1
        growth, broken = _products(growth_factors(returns), first, last)
        return Years(self.group[first], year[first], first, last, growth - 1, broken)


def _products(factors: Floats, first: Ints, last: Ints) -> tuple[Floats, Ints]:
    """The product of each range of factors, and the first undefined factor within it."""
    growth, broken = np.full(len(first), np.nan), np.full(len(first), -1)
    ranges = np.flatnonzero(first >= 0)
    edges = np.column_stack([first[ranges], last[ranges] + 1]).ravel()
    with np.errstate(over="ignore", invalid="ignore"):
        growth[ranges] = np.multiply.reduceat(np.append(factors, 1.0), edges)[::2]
    growth[np.isinf(growth)] = np.nan
    gaps = np.append(np.flatnonzero(np.isnan(factors)), len(factors))
    next_gap = gaps[np.searchsorted(gaps, first[ranges])]
    broken[ranges] = np.where(next_gap <= last[ranges], next_gap, -1)
    return growth, broken
