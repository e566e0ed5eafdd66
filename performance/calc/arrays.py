"""Array types, and the arithmetic of dates and groups that every calculation needs.

Many vehicles share one flat array, sorted by vehicle and then by day. `bounds[v]` to
`bounds[v + 1]` is the part that belongs to vehicle `v`.
"""

from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]  # NaN stands for an undefined figure
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Days = NDArray[np.datetime64]  # always datetime64[D]

DAY = "datetime64[D]"
NO_DAY = np.datetime64("NaT", "D")
DAYS_IN_YEAR = 365  # PM03 and PM07: actual/365

_DAY_BITS = 23  # room for the years 1 to 9999 on either side of 1970


def as_days(days: Any) -> Days:
    """From dates, ISO texts or NumPy dates of any resolution."""
    return np.asarray(days, dtype=DAY)


def as_date(day: np.datetime64) -> date | None:
    found = day.astype(DAY).item()
    return found if isinstance(found, date) else None


def as_float(value: float | np.floating[Any]) -> float | None:
    return float(value) if np.isfinite(value) else None


def days_between(start: Days, end: Days) -> Ints:
    return (end - start).astype(np.int64)


def is_month_end(days: Days) -> Bools:
    ends: Bools = (days + 1).astype("datetime64[M]") > days.astype("datetime64[M]")
    return ends


def years_before(days: Days, years: int | Ints) -> Days:
    """The same day so many years earlier; a month end goes to a month end."""
    month = days.astype("datetime64[M]")
    earlier = month - 12 * np.asarray(years)
    last = (earlier + 1).astype(DAY) - 1
    same_day = earlier.astype(DAY) + (days - month.astype(DAY))
    found: Days = np.where(is_month_end(days), last, np.minimum(same_day, last))
    return found


def year_of(days: Days) -> Ints:
    return days.astype("datetime64[Y]").astype(np.int64) + 1970


def day_key(group: Ints, days: Days) -> Ints:
    """One integer that sorts by group and then by day, for searching all groups at once."""
    return (group << _DAY_BITS) + (days.view(np.int64) + (1 << (_DAY_BITS - 1)))


def group_bounds(group: Ints, count: int) -> Ints:
    return np.searchsorted(group, np.arange(count + 1))


def sums(group: Ints, values: Floats, count: int) -> Floats:
    return np.bincount(group, values, count).astype(np.float64, copy=False)


def run_starts(key: Ints) -> Ints:
    """Where each run of equal keys begins."""
    starts = np.ones(len(key), dtype=bool)
    np.not_equal(key[1:], key[:-1], out=starts[1:])
    return np.flatnonzero(starts)


def pick(values: NDArray[Any], index: Ints, missing: Any) -> NDArray[Any]:
    """`values[index]`, with `missing` where the index is -1."""
    picked = values[index] if len(values) else np.empty(len(index), dtype=values.dtype)
    picked[index < 0] = missing
    return picked


def first_of(group: Ints, wanted: Bools, count: int) -> Ints:
    """The position of each group's first wanted item, or -1."""
    at = np.flatnonzero(wanted)
    bounds = group_bounds(group[at], count)
    return pick(at, np.where(bounds[1:] > bounds[:-1], bounds[:-1], -1), -1)


def last_of(group: Ints, wanted: Bools, count: int) -> Ints:
    """The position of each group's last wanted item, or -1."""
    at = np.flatnonzero(wanted)
    bounds = group_bounds(group[at], count)
    return pick(at, np.where(bounds[1:] > bounds[:-1], bounds[1:] - 1, -1), -1)


def ratio(top: Floats, bottom: Floats) -> Floats:
    """Undefined unless the denominator is positive."""
    ratios = np.full(np.shape(top), np.nan)
    np.divide(top, bottom, out=ratios, where=bottom > 0)
    return ratios


def net(total: Floats, gross: Floats) -> Floats:
    """A sum of amounts, with what is only the rounding of floats set to zero.

    0.1 + 0.2 - 0.3 must not pass for capital employed or for a flow.
    """
    return np.where(np.abs(total) <= gross * 4e-15, 0.0, total)
