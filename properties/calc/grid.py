"""A property table laid out as properties by months."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from performance.calc.arrays import DAY, Bools, Days, Floats, Ints, sums

MONTH = "datetime64[M]"


def latest(marked: Bools) -> Ints:
    """For each month, the last marked month up to and including it, or -1."""
    return np.maximum.accumulate(np.where(marked, np.arange(marked.shape[1]), -1), axis=1)


def coming(marked: Bools) -> Ints:
    """For each month, the first marked month from it on, or the number of months."""
    months = marked.shape[1]
    backwards = np.where(marked, np.arange(months), months)[:, ::-1]
    return np.minimum.accumulate(backwards, axis=1)[:, ::-1]


def before(grid: NDArray[Any], first: Any) -> NDArray[Any]:
    """Each month's predecessor."""
    return np.concatenate([np.full_like(grid[:, :1], first), grid[:, :-1]], axis=1)


def at(grid: NDArray[Any], month: Ints, missing: Any) -> NDArray[Any]:
    """Each property's figure in the given months, which may be just off either end."""
    padded = np.concatenate([grid, np.full_like(grid[:, :1], missing)], axis=1)
    return np.take_along_axis(padded, month, axis=1)


class Runs:
    """Each property's months, cut after every marked one."""

    def __init__(self, closes: Bools) -> None:
        count, months = closes.shape
        self.opening = before(latest(closes), -1)
        self.closing = coming(closes)
        self._key = self.closing + (months + 1) * np.arange(count)[:, None]

    def total(self, grid: Floats | Bools) -> Floats:
        """For each month, the sum over its whole run."""
        found: Floats = np.bincount(self._key.ravel(), grid.ravel()).astype(np.float64)[self._key]
        return found

    def so_far(self, grid: Floats) -> Floats:
        """For each month, the sum over its run up to and including it."""
        running = np.cumsum(grid, axis=1)
        found: Floats = running - at(running, self.opening, 0.0)
        return found


@dataclass(frozen=True, slots=True)
class Groups:
    """Which group each property is in, month by month."""

    names: tuple[str, ...]
    codes: Ints

    def sum(self, grid: Floats | Bools) -> Floats:
        """From properties by months to groups by months."""
        months = grid.shape[1]
        key = self.codes * months + np.arange(months)
        found = sums(key.ravel(), grid.ravel().astype(np.float64), len(self.names) * months)
        return found.reshape(len(self.names), months)

    def mask(self, *names: str) -> Bools:
        wanted: Bools = np.array([name in names for name in self.names])[self.codes]
        return wanted

    def during(self, months: slice) -> "Groups":
        return Groups(self.names, self.codes[:, months])


class Grid:
    """The rows of a property table, each in its cell. Month 0 comes before every row."""

    def __init__(self, frame: pd.DataFrame) -> None:
        keys = [key for key in ("vehicle", "property") if key in frame]
        owner = frame.groupby(keys, sort=False, dropna=False).ngroup().to_numpy(np.int64)
        day = frame["date"].to_numpy().astype(DAY)
        self._frame = frame
        self._order = np.lexsort((day, owner))
        self.owner: Ints = np.asarray(owner[self._order], dtype=np.int64)
        self.day: Days = day[self._order]
        first_rows = self._order[np.flatnonzero(np.diff(self.owner, prepend=-1))]
        self.names = tuple(str(name) for name in frame["property"].iloc[first_rows])

        self.bought_on = self._deal_days("acquisitions", "acquisition_date")
        self.sold_on = self._deal_days("disposals", "disposal_date")
        self._base = min(self.bought_on.min(), self.sold_on.min(), day.min()).astype(MONTH) - 1
        self.ends: Days = (np.arange(self._base, day.max().astype(MONTH) + 1) + 1).astype(DAY) - 1
        self.shape = (len(self.names), len(self.ends))

    def has(self, key: str) -> bool:
        return key in self._frame and bool(self._frame[key].notna().any())

    def column(self, key: str) -> Floats:
        """A number for each row, NaN where blank. Dates are days since 1970."""
        if not self.has(key):
            return np.full(len(self.day), np.nan)
        if key.endswith("_date"):
            days = pd.to_datetime(self._frame[key]).to_numpy().astype(DAY)[self._order]
            return np.where(np.isnat(days), np.nan, days.view(np.int64))
        values: Floats = self._frame[key].to_numpy(np.float64, na_value=np.nan)[self._order]
        return values

    @cached_property
    def _cell(self) -> Ints:
        return self._cells(self.day)

    def _cells(self, days: Days) -> Ints:
        month: Ints = (days.astype(MONTH) - self._base).astype(np.int64)
        return self.owner * self.shape[1] + month

    def _deal_days(self, amount: str, key: str) -> Days:
        stated = self.column(key)
        known = ~np.isnan(stated) & (self.column(amount) > 0)
        return np.where(known, stated, self.day.view(np.int64)).astype(np.int64).astype(DAY)

    def by_row(self, marked: Bools) -> Bools:
        return marked.ravel()[self._cell]

    def summed(self, values: Floats | Bools, days: Days | None = None) -> Floats:
        cell = self._cell if days is None else self._cells(days)
        size = self.shape[0] * self.shape[1]
        return sums(cell, np.nan_to_num(values.astype(np.float64)), size).reshape(self.shape)

    def stated(self, values: Floats, days: Days | None = None, *, first: bool = False) -> Floats:
        """The month's last figure (or its first), NaN where it has none."""
        cell = self._cell if days is None else self._cells(days)
        known = np.flatnonzero(~np.isnan(values))[:: -1 if first else 1]
        grid = np.full(self.shape, np.nan)
        grid.ravel()[cell[known]] = values[known]
        return grid

    def carried(self, key: str, months: int | None = None) -> Floats:
        """A figure holds until the next one, but for no more than so many further months."""
        stated = self.stated(self.column(key))
        last = latest(~np.isnan(stated))
        if months is not None:
            last = np.where(np.arange(self.shape[1]) - last <= months, last, -1)
        return at(stated, last, np.nan)

    def interpolated(self, key: str) -> Floats:
        """On the straight line between two stated figures (MSCI 2.1.1); NaN outside them."""
        stated = self.stated(self.column(key))
        last, following = latest(~np.isnan(stated)), coming(~np.isnan(stated))
        share = (np.arange(self.shape[1]) - last) / np.maximum(following - last, 1)
        start = at(stated, last, np.nan)
        line: Floats = start + share * (at(stated, following, np.nan) - start)
        return line

    def labelled(self, key: str) -> Bools:
        """From the month of each property's first label on."""
        if not self.has(key):
            return np.zeros(self.shape, dtype=bool)
        stated = self._frame[key].replace("", None).notna().to_numpy()[self._order]
        return latest(self.summed(stated) > 0) >= 0

    def labels(self, key: str, *, looking_back: bool = False) -> Groups:
        """A label holds until it changes, and the first one also holds before its row.

        With `looking_back`, a row's label also holds for the months since the row before.
        """
        if not self.has(key):
            return Groups(("",), np.zeros(self.shape, dtype=np.int64))
        codes, names = pd.factorize(self._frame[key].replace("", None), sort=True)
        stated = self.stated(np.where(codes < 0, np.nan, codes)[self._order])
        known = ~np.isnan(stated)
        month = np.where(latest(known) < 0, coming(known), latest(known))
        if looking_back:
            month = at(month, coming(self.summed(np.ones(len(self.day))) > 0), -1)
        found = np.nan_to_num(at(stated, month, np.nan), nan=len(names)).astype(np.int64)
        return Groups((*(str(name) for name in names), ""), found)
