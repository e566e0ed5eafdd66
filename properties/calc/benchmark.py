"""A benchmark's segments, month by month."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from performance.calc.arrays import DAY, Days, Floats, Ints, ratio
from properties.calc.columns import sector_of
from properties.calc.grid import MONTH, Groups
from properties.calc.monthly import Panel
from properties.calc.places import country_code

DIMENSIONS = ("segment", "sector", "country", "location")


@dataclass(frozen=True, slots=True)
class Benchmark:
    """Segments by the benchmark's own periods, which are all `step` months long."""

    segments: tuple[str, ...]
    ends: Days
    step: int
    returns: Floats  # NaN where a segment is absent
    weights: Floats  # of capital employed; each period's add up to 1
    value_weights: Floats  # of closing capital value; NaN if not stated
    capital_growth: Floats

    @property
    def overall(self) -> Floats:
        return np.asarray(np.nansum(self.weights * self.returns, axis=0))

    def position(self, ends: Days) -> tuple[Ints, Ints]:
        """Each month's period (-1 if there is none), and the months of it already gone."""
        own, wanted = (days.astype(MONTH).astype(np.int64) for days in (self.ends, ends))
        period = np.minimum(np.searchsorted(own, wanted), len(own) - 1)
        gone = self.step - 1 - (own[period] - wanted)
        return np.where((gone >= 0) & (gone < self.step), period, -1), gone

    def by_month(self, ends: Days) -> tuple[Floats, Floats]:
        """Returns and weights, NaN in a month that the benchmark lacks.

        A longer period compounds evenly, and weights drift with their segments' returns, so
        that the months link to exactly the benchmark's return for the period.
        """
        period, gone = self.position(ends)
        growth = np.where(period >= 0, (1 + self.returns[:, period]) ** (1 / self.step), np.nan)
        capital = np.nan_to_num(self.weights[:, period] * growth**gone) * (period >= 0)
        return growth - 1, ratio(capital, np.broadcast_to(capital.sum(axis=0), capital.shape))

    def closing_weights(self, end: np.datetime64) -> Floats:
        """Of capital value where stated; otherwise of the month's capital employed."""
        (period,), (gone,) = self.position(np.array([end]))
        stated = self.value_weights[:, period]
        if period >= 0 and gone == self.step - 1 and not np.isnan(stated).any():
            return stated
        return self.by_month(np.array([end]))[1][:, 0]


def benchmark_of(frame: pd.DataFrame) -> Benchmark:
    """From rows of date, segment, total_return and weight, on two dates or more."""
    segment, names = pd.factorize(frame["segment"])
    months, period = np.unique(frame["date"].to_numpy().astype(MONTH), return_inverse=True)

    def grid(key: str, absent: float = np.nan) -> Floats:
        found = np.full((len(names), len(months)), absent)
        found[segment, period] = frame[key].to_numpy(np.float64) if key in frame else np.nan
        return found

    def shares(key: str) -> Floats:
        amounts = grid(key, 0.0)
        return ratio(amounts, np.broadcast_to(amounts.sum(axis=0), amounts.shape))

    return Benchmark(
        segments=tuple(names),
        ends=(months + 1).astype(DAY) - 1,
        step=int(np.diff(months).astype(np.int64).min()),
        returns=grid("total_return"),
        weights=shares("weight"),
        value_weights=shares("capital_value"),
        capital_growth=grid("capital_growth"),
    )


def _key(dimension: str, name: str) -> str:
    known = {"sector": sector_of, "country": country_code}.get(dimension, lambda _: None)
    return (known(name) or name).casefold()


@dataclass(frozen=True, slots=True)
class Match:
    """The properties in the benchmark's segments, followed by the segments that it lacks."""

    dimension: str
    groups: Groups


def match(panel: Panel, benchmark: Benchmark) -> Match | None:
    """By whichever classification puts the most property months into the benchmark's segments."""
    best, most = None, 0
    for dimension in DIMENSIONS:
        labels = panel.labels(dimension)
        place = {_key(dimension, name): i for i, name in enumerate(benchmark.segments)}
        if len(place) < len(benchmark.segments):
            continue  # two of its segments would be one: logistics and industrial, say
        lacking = [name for name in labels.names if _key(dimension, name) not in place]
        place |= {
            _key(dimension, name): len(benchmark.segments) + i for i, name in enumerate(lacking)
        }
        codes = np.array([place[_key(dimension, name)] for name in labels.names])[labels.codes]
        matched = int((panel.held & (codes < len(benchmark.segments))).sum())
        if matched > most:
            best, most = Match(dimension, Groups((*benchmark.segments, *lacking), codes)), matched
    return best


def market_growth(panel: Panel, benchmark: Benchmark, matched: Match) -> Floats:
    """The capital growth of each property's segment, month by month."""
    period, _ = benchmark.position(panel.ends)
    growth = np.full((len(matched.groups.names), len(panel.ends)), np.nan)
    monthly = (1 + benchmark.capital_growth[:, period]) ** (1 / benchmark.step) - 1
    growth[: len(benchmark.segments)] = np.where(period >= 0, monthly, np.nan)
    return np.take_along_axis(growth, matched.groups.codes, axis=0)
