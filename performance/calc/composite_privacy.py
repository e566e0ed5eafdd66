"""A composite for a reader who may not see some of its members.

An aggregate of one or two vehicles, or of one large one and some small ones, is their figures by
another name. The reader can take out the members that they know, so only the others count.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date

from performance.calc.composite_periods import CompositePeriod
from performance.calc.composites import CompositeMeasures
from performance.calc.history import year_before
from performance.calc.linking import HORIZON_YEARS
from performance.calc.pooled import Pooled
from performance.calc.results import Figure

FEWEST_HIDDEN, LARGEST_SHARE = 3, 0.6
WITHHELD = Figure(None, "Withheld, since it would reveal a member to which you have no access.")


def _conceals(sizes: Mapping[int, float]) -> bool:
    """Whether the hidden members, with these sizes, cannot be told apart."""
    if not sizes:
        return True
    real = [size for size in sizes.values() if size > 0]
    return len(real) >= FEWEST_HIDDEN and max(real) <= LARGEST_SHARE * sum(real)


def _reveals(period: CompositePeriod, hidden: Collection[int]) -> bool:
    sizes: dict[int, float] = {}
    for share in period.shares:
        if share.member in hidden:
            capital = share.capital_employed * period.weight(share)
            sizes[share.member] = sizes.get(share.member, 0) + capital
    return not _conceals(sizes)


def revealing_days(measures: CompositeMeasures, hidden: Collection[int]) -> list[date]:
    """The ends of the periods whose return gives a hidden member away."""
    return [period.valuation_date for period in measures.periods if _reveals(period, hidden)]


def without(measures: CompositeMeasures, hidden: Collection[int]) -> CompositeMeasures:
    """With no amount, period, member or dispersion, and only the rates that reveal nobody."""
    revealing, end = revealing_days(measures, hidden), measures.periods[-1].valuation_date

    def shown(figure: Figure, start: date, end: date) -> Figure:
        reveals = any(start < day <= end for day in revealing)
        return WITHHELD if reveals and figure.value is not None else figure

    starts = {horizon: year_before(end, years) for horizon, years in HORIZON_YEARS.items()}
    return replace(
        measures,
        members=(),
        periods=[],
        returns={
            series: {h: shown(f, starts.get(h, date.min), end) for h, f in horizons.items()}
            for series, horizons in measures.returns.items()
        },
        years=[
            replace(year, total=shown(year.total, year.start, year.end), throughout={})
            for year in measures.years
        ],
        pooled=_pooled(measures.pooled, hidden, end in revealing),
        waiting_for=(),
    )


def _pooled(pooled: Pooled, hidden: Collection[int], last_reveals: bool) -> Pooled:
    """From one date to the next the multiples move with the live members alone."""
    paid: dict[int, float] = dict.fromkeys(hidden, 0)
    for member, _, amount in pooled.flows:
        if member in hidden:
            paid[member] += max(-amount, 0)
    pooled = replace(pooled, flows=[], sums={})
    if _conceals(paid) and not last_reveals:
        return pooled
    multiples = dict.fromkeys(pooled.multiples, WITHHELD)
    return replace(pooled, irr=WITHHELD, several_roots=False, multiples=multiples)
