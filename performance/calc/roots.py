"""Every x = ln(1 + r) at which a series of flows has a present value of zero.

The usual fund takes one quick solve and a proof that the root is alone. Any other series is cut
into intervals until each provably holds one root or none.
"""

import numpy as np

from performance.calc.arrays import Bools, Floats, Ints, run_starts
from performance.calc.discounting import Flows, Sides

_EPSILON = float(np.finfo(np.float64).eps)
_MOST_STEPS = 200  # halving alone exhausts a float's digits in fewer
_MOST_INTERVALS = 20_000  # per series; reached only where the present value is all but flat at zero
_CELLS_AT_ONCE = 1 << 20
_WHOLE = 2.0**56  # what the sizes of a series' flows add up to, as integers


def every_root(flows: Flows) -> tuple[Ints, Floats]:
    """The series and x of each root.

    Each series has both signs, no two flows at once, and sizes that add up to one.
    """
    sides = Sides.of(flows)
    low, high = _outer_limits(flows)
    rising = flows.amount[flows.starts] > 0  # the first flow decides the sign at high rates
    # Opposite signs at the two ends: an odd number of roots, so at least one.
    odd = np.flatnonzero(rising != (flows.amount[flows.ends] > 0))
    if len(odd) < len(low):
        x = _refine(sides.take(odd), low[odd], high[odd], rising[odd])
        alone = _is_only_root(flows.take(odd), x)
    else:
        x = _refine(sides, low, high, rising)
        alone = _is_only_root(flows, x)

    hard = np.delete(np.arange(len(low)), odd[alone])
    if not len(hard):
        return odd, x
    series, found = _search(sides.take(hard), low[hard], high[hard])
    return np.concatenate([odd[alone], hard[series]]), np.concatenate([x[alone], found])


def _outer_limits(flows: Flows) -> tuple[Floats, Floats]:
    """Above the upper limit the first flow outweighs all others; below the lower, the last."""
    first, last = flows.starts, flows.ends
    low = (np.log(np.abs(flows.amount[last])) - 1) / (flows.span - flows.years[last - 1])
    return low, (1 - np.log(np.abs(flows.amount[first]))) / flows.years[first + 1]


def _is_only_root(flows: Flows, x: Floats) -> Bools:
    """Laguerre's rule: no more roots lie on either side of x than the running sum of the flows,
    discounted at x, has changes of sign. So with none, x is the only root."""
    values, _ = flows.discounted(x)
    scale = _WHOLE * np.sign(flows.amount[flows.starts]) / flows.sum(np.abs(values))
    values *= np.repeat(scale, flows.counts)
    # In integers, whose running sum is several times quicker than that of floats.
    running = values.astype(np.int64)
    np.cumsum(running, out=running)
    before = np.append(0, running[flows.ends[:-1]])
    running[flows.ends] = running[flows.ends - 1]  # the last sum is zero, since x is a root
    least = np.minimum.reduceat(running, flows.starts) - before
    alone: Bools = least > 1e-11 * _WHOLE + flows.counts  # each flow may have lost one unit
    return alone


def _refine(sides: Sides, low: Floats, high: Floats, rising: Bools) -> Floats:
    """Halley's steps inside a bracket, which is halved whenever a step leaves it or stalls."""
    found = np.empty(len(low))
    series, pending = np.arange(len(low)), np.ones(len(low), dtype=bool)
    x = np.where((low < 0) & (high > 0), 0.0, _middle(low, high))
    last_step = high - low
    for _ in range(_MOST_STEPS):
        if not pending.any():
            break
        if pending.sum() * 2 < len(pending):
            left = np.flatnonzero(pending)
            sides, series, pending, rising = (
                sides.take(left),
                series[left],
                pending[left],
                rising[left],
            )
            x, low, high, last_step = x[left], low[left], high[left], last_step[left]
        gap = sides.gap(x)
        above = (gap.value > 0) == rising
        low, high = np.where(above, low, x), np.where(above, x, high)
        with np.errstate(all="ignore"):  # a flat spot gives no step, and the bracket is halved
            newton = -gap.value / gap.slope
            bend = newton * gap.curvature / (2 * gap.slope)
            step = np.where(gap.value == 0, 0.0, newton / (1 + bend.clip(-0.5, 0.5)))
        # Each step cubes the error, so after one this small none is left.
        settled = (step == 0) | ((np.abs(step) * sides.span < 1e-5) & (np.abs(bend) < 1e-6))
        useful = (low < x + step) & (x + step < high) & (np.abs(step) < 0.75 * last_step)
        moved = (x + step).clip(low, high)
        if (lost := ~(settled | useful)).any():
            moved[lost] = _middle(low[lost], high[lost])
        last_step, x = np.abs(moved - x), moved
        found[series[pending]] = x[pending]
        pending &= ~settled & (high - low > 4 * _EPSILON * np.maximum(np.abs(x), 1e-3))
    return found


def _middle(low: Floats, high: Floats) -> Floats:
    """Halfway on a scale that crosses thousands as quickly as hundredths."""
    middle = np.sinh((np.arcsinh(low) + np.arcsinh(high)) / 2)
    return np.where(high - low > 1, middle, (low + high) / 2)


def _search(sides: Sides, low: Floats, high: Floats) -> tuple[Ints, Floats]:
    series, x, sign = _separating_points(sides, low, high)
    # Between two neighbours of certain sign lies one root if the signs differ. If they agree but
    # the gap vanishes between them, the present value touches zero there: a double root.
    certain = np.flatnonzero(sign)
    left, right = certain[:-1], certain[1:]
    same_series = series[left] == series[right]
    crosses = same_series & (sign[left] != sign[right])
    touches = same_series & ~crosses & (right > left + 1)
    a, b = left[crosses], right[crosses]
    crossings = _refine(sides.take(series[a]), x[a], x[b], sign[b] > 0)
    c, d = left[touches], right[touches]
    turns = _turning_points(sides.take(series[c]), x[c], x[d], sign[d] > 0)
    return np.concatenate([series[a], series[c]]), np.concatenate([crossings, turns])


def _turning_points(sides: Sides, low: Floats, high: Floats, minimum: Bools) -> Floats:
    for _ in range(60 if len(low) else 0):
        middle = (low + high) / 2
        past = (sides.gap(middle).slope > 0) == minimum
        low, high = np.where(past, low, middle), np.where(past, middle, high)
    return (low + high) / 2


def _separating_points(sides: Sides, low: Floats, high: Floats) -> tuple[Ints, Floats, Floats]:
    """Points, in order, with at most one root between neighbours, and the gap's sign at each.

    The sign is 0 where rounding could have decided it.
    """
    series = np.arange(len(low))
    left, right = _sample(sides, series, low), _sample(sides, series, high)
    owners, points = [series, series], [left, right]
    while len(series):
        crowded = np.bincount(series)[series] > _MOST_INTERVALS
        undecided = ~_is_decided(left, right) & ~crowded
        series, left, right = series[undecided], left[:, undecided], right[:, undecided]
        middle = _sample(sides, series, _middle(left[0], right[0]))
        owners.append(series)
        points.append(middle)
        series, left, right = (
            np.tile(series, 2),
            np.hstack([left, middle]),
            np.hstack([middle, right]),
        )
    owner, (x, gap, _, _, noise) = np.concatenate(owners), np.hstack(points)
    order = np.lexsort((x, owner))
    # Twice the noise, so that a point on the edge of a flat stretch cannot split it in two.
    sign = np.where(np.abs(gap) > noise, np.sign(gap), 0.0)[order]
    return owner[order], x[order], _join_flat_stretches(sign, (np.abs(gap) < 2 * noise)[order])


def _join_flat_stretches(sign: Floats, near_zero: Bools) -> Floats:
    starts = run_starts(near_zero.astype(np.int64))
    vanishes = np.minimum.reduceat(np.abs(sign), starts) == 0
    return np.where(np.repeat(vanishes, np.diff(starts, append=len(sign))), 0.0, sign)


def _sample(sides: Sides, series: Ints, x: Floats) -> Floats:
    """Rows: x, the gap, the two mean times, and how far rounding can have moved the gap."""
    sampled = np.empty((5, len(x)))
    sampled[0], sampled[4] = x, 8 * _EPSILON * (2 + np.abs(x) * sides.span[series])
    longest = int((sides.receipts.counts + sides.payments.counts).max())
    at_once = max(1, _CELLS_AT_ONCE // longest)
    for start in range(0, len(x), at_once):
        part = slice(start, start + at_once)
        sampled[1:4, part] = sides.take(series[part]).gap(x[part])[:3]
    return sampled


def _is_decided(left: Floats, right: Floats) -> Bools:
    """Whether an interval is known to hold at most one root.

    Both halves of the gap are convex, with the mean times as minus their slopes. So the mean times
    at the ends bound the gap's slope within, and how far it can stray from a straight line.
    """
    x0, gap0, receipts0, payments0, noise0 = left
    x1, gap1, receipts1, payments1, noise1 = right
    monotonic = (payments1 - receipts0 > 1e-12) | (payments0 - receipts1 < -1e-12)
    sag, bulge = (x1 - x0) * (receipts0 - receipts1) / 4, (x1 - x0) * (payments0 - payments1) / 4
    noise = np.maximum(noise0, noise1)
    clear = (np.minimum(gap0, gap1) - sag > noise) | (np.maximum(gap0, gap1) + bulge < -noise)
    straight = sag + bulge < noise / 2
    decided: Bools = monotonic | clear | straight
    return decided
