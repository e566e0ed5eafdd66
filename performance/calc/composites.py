"""The combined performance of several vehicles (PM20)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby, pairwise

from performance.calc.arrays import as_float
from performance.calc.composite_periods import (
    CompositePeriod,
    Conversion,
    Member,
    common_dates,
    composite_periods,
    life_of,
)
from performance.calc.history import year_before
from performance.calc.linking import HORIZON_YEARS, link
from performance.calc.pooled import Pooled, pool
from performance.calc.references import annualising_power
from performance.calc.results import Figure
from performance.calc.risk import Dispersion, dispersion
from performance.calc.series import SERIES, SERIES_LABELS
from vehicles.calc.display import long_date

CONVENTION = (
    "A period runs between dates on which every live member has a NAV. Its return is the sum of "
    "the members’ gains over the sum of their capital employed, in which a member that joins or "
    "leaves counts for its days only. Periods are linked, and spans over a year are annualised. "
    "The IRR and the multiples pool the members’ flows. Dispersion is that of the total returns "
    "of the members that were in for the whole year, equally weighted."
)
POOLED_AT_FIXED_RATES = (
    "The IRR, the multiples and the NAV use one rate throughout, that of the last period."
)


class CompositeError(ValueError):
    """The members cannot be combined."""


@dataclass(frozen=True, slots=True)
class CompositeYear:
    start: date
    end: date
    total: Figure  # not annualised
    members: int  # at any time in it
    throughout: dict[int, float]  # the total returns of the members that were in all along

    @property
    def dispersion(self) -> Dispersion | None:
        return dispersion(list(self.throughout.values()))

    @property
    def partial(self) -> bool:
        return year_before(self.end) != self.start


@dataclass(frozen=True, slots=True)
class CompositeMeasures:
    as_of: date
    members: tuple[Member, ...]  # those with a record by then
    periods: list[CompositePeriod]
    returns: dict[str, dict[str, Figure]]
    years: list[CompositeYear]
    pooled: Pooled
    waiting_for: tuple[str, ...]  # members without the later NAV that others have

    @property
    def since(self) -> date:
        return self.years[0].start

    @property
    def annualised(self) -> bool:
        """Whether the since-inception returns are annual rates."""
        return self.since <= year_before(self.years[-1].end)

    @property
    def growth(self) -> list[tuple[date, float]]:
        """Of 100, up to the first period without a return or a member."""
        line = [(period.start, 100.0) for period in self.periods[:1]]
        for period in self.periods:
            if period.start != line[-1][0] or not period.rate("total") >= -1:
                break
            line.append((period.valuation_date, line[-1][1] * (1 + period.rate("total"))))
        return line


def composite_of(
    members: Sequence[Member], into: Conversion, as_of: date | None = None
) -> CompositeMeasures:
    """To the latest date, on or before `as_of`, for which every live member has a NAV."""
    recorded = [(member, life) for member in members if (life := life_of(member.ledger))]
    if not recorded:
        raise CompositeError("No member has a ledger with a completed period yet.")
    cuts = common_dates([life for _, life in recorded], as_of)
    begun = [(member, life) for member, life in recorded if cuts and life.first_day < cuts[-1]]
    members, lives = [member for member, _ in begun], [life for _, life in begun]
    periods = composite_periods(members, lives, cuts, into)
    if not periods:
        by = f" by {long_date(as_of)}" if as_of else ""
        raise CompositeError(f"The members have no period that ends on a shared NAV date{by}.")
    latest = max(day for _, life in recorded for day in life.navs if day <= (as_of or day))
    return CompositeMeasures(
        cuts[-1],
        tuple(members),
        periods,
        {series: _horizons(periods, series) for series in SERIES},
        [_year(list(own)) for _, own in groupby(periods, lambda p: p.valuation_date.year)],
        pool(members, cuts[-1], periods[-1].start, into),
        tuple(member.name for member, life in recorded if not life.allows(latest)),
    )


def _linked(periods: Sequence[CompositePeriod], series: str, power: float = 1) -> Figure:
    for earlier, later in pairwise(periods):
        if later.start != earlier.valuation_date:
            return Figure(None, f"The composite had no member after {long_date(earlier.end)}.")
    for period in periods:
        ended = f"the period to {long_date(period.valuation_date)}"
        if period.capital_employed <= 0:
            return Figure(None, f"No capital was employed in {ended}.")
        if as_float(period.rate(series)) is None:
            return Figure(None, f"A member has no {SERIES_LABELS[series].lower()} for {ended}.")
        if period.rate(series) < -1:
            return Figure(None, f"The return for {ended} is below −100%, so it cannot be linked.")
    return Figure((1 + link([period.rate(series) for period in periods])) ** power - 1, "")


def _horizons(periods: Sequence[CompositePeriod], series: str) -> dict[str, Figure]:
    found, starts = {}, {period.start: at for at, period in enumerate(periods)}
    for horizon, years in HORIZON_YEARS.items():
        start = year_before(periods[-1].valuation_date, years)
        if start in starts:
            found[horizon] = _linked(periods[starts[start] :], series, 1 / years)
        elif start < periods[0].start:
            found[horizon] = Figure(None, "The composite’s record is shorter than this.")
        else:
            found[horizon] = Figure(None, f"No period starts on {long_date(start)}.")
    power = annualising_power(periods[0].start, periods[-1].end)
    return found | {"since_inception": _linked(periods, series, power)}


def _year(periods: Sequence[CompositePeriod]) -> CompositeYear:
    start, end = periods[0].start, periods[-1].valuation_date
    shares = sorted((s for period in periods for s in period.shares), key=lambda s: s.member)
    members = [list(own) for _, own in groupby(shares, lambda share: share.member)]
    throughout = {
        own[0].member: link([share.numerators["total"] / share.capital_employed for share in own])
        for own in members
        if len(own) == len(periods)
        and own[0].start <= start
        and own[-1].end == end
        and all(share.capital_employed > 0 for share in own)
    }
    return CompositeYear(start, end, _linked(periods, "total"), len(members), throughout)
