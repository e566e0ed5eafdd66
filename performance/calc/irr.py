"""The internal rate of return of dated flows (PM07): actual/365, as Excel's XIRR means it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from performance.calc import arrays
from performance.calc.arrays import DAYS_IN_YEAR, NO_DAY, Bools, Days, Floats, Ints
from performance.calc.discounting import Flows
from performance.calc.roots import every_root

_FLOWS_AT_ONCE = 100_000  # few enough for the working arrays to stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Irr:
    """One entry per series of flows, but for the roots."""

    log_rate: Floats  # ln(1 + r) of the headline root, or NaN
    log_roots: Floats  # of all series, each in rising order
    root_bounds: Ints
    first_day: Days  # of the flows that remain once each day is netted; NaT if none does
    last_day: Days
    receives: Bools
    pays: Bools

    @cached_property
    def rate(self) -> Floats:
        """The annual rate; undefined without a root, or where no float can hold it."""
        return _rates(self.log_rate)

    @cached_property
    def root_count(self) -> Ints:
        return np.diff(self.root_bounds)

    @cached_property
    def spans_a_year(self) -> Bools:
        return ~(self.first_day > arrays.years_before(self.last_day, 1))

    @cached_property
    def shown_rate(self) -> Floats:
        """What documents print: for flows that span less than a year, the rate for that span."""
        years = (self.last_day - self.first_day) / np.timedelta64(DAYS_IN_YEAR, "D")
        return _rates(self.log_rate * np.where(self.spans_a_year, 1.0, years))

    def roots(self, series: int) -> list[float]:
        """Every annual rate that a float can hold. One within 1e-16 of -100% reads as -1."""
        rates = self._root_rates[self.root_bounds[series] : self.root_bounds[series + 1]]
        return [rate for rate in rates if rate == rate]

    @cached_property
    def _root_rates(self) -> list[float]:
        rates: list[float] = _rates(self.log_roots).tolist()
        return rates


def solve(group: Ints, day: Days, amount: Floats, count: int) -> Irr:
    """The IRR of `count` series, from flows in any order. Investors' payments are negative."""
    group, day, amount = net_by_day(group, day, amount)
    bounds = arrays.group_bounds(group, count)
    counts = np.diff(bounds)
    receives, pays = np.zeros((2, count), dtype=bool)
    received, starts = amount > 0, bounds[:-1][counts > 0]
    receives[counts > 0] = np.logical_or.reduceat(received, starts)
    pays[counts > 0] = ~np.logical_and.reduceat(received, starts)
    first_day = arrays.pick(day, np.where(counts > 0, bounds[:-1], -1), NO_DAY)
    last_day = arrays.pick(day, np.where(counts > 0, bounds[1:] - 1, -1), NO_DAY)

    solvable = np.flatnonzero(receives & pays)
    if len(solvable) < count:
        kept = (receives & pays)[group]
        day, amount = day[kept], amount[kept]
    gain = np.zeros(count)
    owners, roots = [np.empty(0, dtype=np.int64)], [np.empty(0)]
    for part, flows in _batches(day, amount, counts[solvable]):
        series, x = every_root(flows)
        gain[solvable[part]] = arrays.net(flows.sum(flows.amount), np.ones(len(flows.counts)))
        owners.append(solvable[part][series])
        roots.append(x)

    owner, x = np.concatenate(owners), np.concatenate(roots)
    x[(gain[owner] == 0) & (np.abs(x) < 1e-7)] = 0.0  # money back and no more: exactly nil
    if (owner[1:] > owner[:-1]).all():  # as usual, no series has two roots
        headline = np.full(count, np.nan)
        headline[owner] = x
    else:
        order = np.lexsort((x, owner))
        owner, x = owner[order], x[order]
        headline = _headline(owner, x, gain)
    return Irr(headline, x, arrays.group_bounds(owner, count), first_day, last_day, receives, pays)


def solve_one(days: Any, amounts: ArrayLike) -> Irr:
    values = np.asarray(amounts, dtype=np.float64)
    return solve(np.zeros(len(values), dtype=np.int64), arrays.as_days(days), values, 1)


def xirr(days: Any, amounts: ArrayLike) -> float | None:
    """The headline annual rate of one series."""
    return arrays.as_float(solve_one(days, amounts).rate[0])


def net_by_day(group: Ints, day: Days, amount: Floats) -> tuple[Ints, Days, Floats]:
    """One flow per series and day, in order, without the days that net to nothing."""
    days = day.view(np.int64)
    in_order = (group[1:] > group[:-1]) | ((group[1:] == group[:-1]) & (days[1:] > days[:-1]))
    if not in_order.all():
        key = arrays.day_key(group, day)
        order = np.argsort(key, kind="stable")
        starts, amount = arrays.run_starts(key[order]), amount[order]
        amount = arrays.net(
            np.add.reduceat(amount, starts), np.add.reduceat(np.abs(amount), starts)
        )
        group, day = group[order[starts]], day[order[starts]]
    if not (moved := amount != 0).all():
        group, day, amount = group[moved], day[moved], amount[moved]
    return group, day, amount


def _batches(day: Days, amount: Floats, counts: Ints) -> Iterator[tuple[slice, Flows]]:
    """Whole series at a time, each scaled so that the sizes of its flows add up to one."""
    bounds = np.append(0, np.cumsum(counts))
    cuts = np.append(arrays.run_starts(bounds[:-1] // _FLOWS_AT_ONCE), len(counts))
    for first, after in pairwise(cuts.tolist()):
        rows, lengths = slice(bounds[first], bounds[after]), counts[first:after]
        starts = bounds[first:after] - bounds[first]
        days, amounts = day[rows].view(np.int64), amount[rows]
        scaled = np.repeat(1 / np.add.reduceat(np.abs(amounts), starts), lengths)
        scaled *= amounts
        years = days.astype(np.float64)
        years -= np.repeat(years[starts], lengths)
        years *= 1 / DAYS_IN_YEAR
        yield slice(first, after), Flows(scaled, years, np.zeros(len(starts)), lengths, starts)


def _headline(owner: Ints, x: Floats, gain: Floats) -> Floats:
    """The root nearest zero among those with the sign of the gain; among all, if none has it."""
    order = np.lexsort((np.abs(x), np.sign(x) != np.sign(gain[owner]), owner))
    best = order[arrays.run_starts(owner[order])]
    headline = np.full(len(gain), np.nan)
    headline[owner[best]] = x[best]
    return headline


def _rates(x: Floats) -> Floats:
    with np.errstate(over="ignore"):
        rates = np.expm1(x)
    return np.where(np.isinf(rates), np.nan, rates)
