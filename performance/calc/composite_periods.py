"""The periods of a composite: members' gains and capital, on dates that they share (PM20)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

import numpy as np

from performance.calc.currency import Method, Rates
from performance.calc.entry_types import FLOWS, MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.history import balances
from performance.calc.ledger import Ledger
from performance.calc.periods import periods_of
from vehicles.calc.profile import FlowTiming

_MEASURED = ("nav", "net_investment_income", *MANAGEMENT_FEES, *PERFORMANCE_FEES, *FLOWS)


@dataclass(frozen=True, slots=True)
class Member:
    name: str
    currency: str
    ledger: Ledger
    flow_timing: FlowTiming = "end-of-day"
    key: int = 0  # the caller's own


@dataclass(frozen=True, slots=True)
class Life:
    first_day: date
    navs: frozenset[date]
    liquidated: date | None  # the NAV of nil that closed its last period

    def allows(self, day: date) -> bool:
        """Whether a composite's period can end on this day."""
        over = self.liquidated is not None and day >= self.liquidated
        return day in self.navs or day <= self.first_day or over


@dataclass(frozen=True, slots=True)
class Conversion:
    currency: str
    method: Method
    rates: Rates


@dataclass(frozen=True, slots=True)
class Share:
    """One member's part of one period. Its amounts are before the factor."""

    member: int
    start: date
    end: date
    capital_employed: float  # over the member's own days
    numerators: dict[str, float]  # NaN where undefined
    factor: float = 1  # the fixed rate; at variable rates the rows are converted already


@dataclass(frozen=True)
class CompositePeriod:
    start: date
    end: date
    valuation_date: date
    shares: tuple[Share, ...]

    def weight(self, share: Share) -> float:
        """A member that joins or leaves counts for its days only, as a flow would."""
        days = (self.end - self.start).days
        return share.factor * ((share.end - share.start).days / days if days else 1)

    @cached_property
    def capital_employed(self) -> float:
        return sum(share.capital_employed * self.weight(share) for share in self.shares)

    def rate(self, series: str) -> float:
        gain = sum(share.numerators[series] * share.factor for share in self.shares)
        return gain / self.capital_employed if self.capital_employed > 0 else np.nan


def life_of(ledger: Ledger) -> Life | None:
    """None for a vehicle that has not completed a period."""
    periods = periods_of(ledger)
    if not len(periods):
        return None
    liquidated = periods.valuation_date[-1].item() if periods.closing_nav[-1] == 0 else None
    return Life(periods.opened[0].item(), frozenset(balances(ledger, "nav")), liquidated)


def common_dates(lives: Sequence[Life], as_of: date | None) -> list[date]:
    days = {day for life in lives for day in life.navs if day <= (as_of or day)}
    return sorted(day for day in days if all(life.allows(day) for life in lives))


def composite_periods(
    members: Sequence[Member], lives: Sequence[Life], cuts: Sequence[date], into: Conversion
) -> list[CompositePeriod]:
    by_cut: dict[date, list[Share]] = {}
    for at, (member, life) in enumerate(zip(members, lives, strict=True)):
        own = [*cuts, life.liquidated] if life.liquidated else list(cuts)
        ledger = member.ledger
        if into.method == "variable":
            ledger = _converted(member, [*own, life.first_day], cuts[-1], into)
        found = periods_of(ledger, cuts[-1], member.flow_timing, own)
        for n, valued in enumerate(found.valuation_date.tolist()):
            gains = {series: float(top[n]) for series, top in found.numerators.items()}
            start, end = found.start[n].item(), found.end[n].item()
            share = Share(at, start, end, float(found.capital_employed[n]), gains)
            by_cut.setdefault(next(c for c in cuts if c >= valued), []).append(share)

    periods: list[CompositePeriod] = []
    for cut, shares in sorted(by_cut.items()):
        start = min(share.start for share in shares)
        start = max(start, periods[-1].valuation_date) if periods else start
        if into.method == "fixed":
            codes = [members[share.member].currency for share in shares]
            factors = into.rates.fixed_factors(codes, start, into.currency).tolist()
            shares = [replace(s, factor=f) for s, f in zip(shares, factors, strict=True)]
        periods.append(CompositePeriod(start, max(s.end for s in shares), cut, tuple(shares)))
    return periods


def _converted(member: Member, nav_days: Sequence[date], as_of: date, into: Conversion) -> Ledger:
    """Only rows that enter a return, so that no rate is asked for that is not needed."""
    ledger = member.ledger
    unused_nav = ledger.of_type("nav") & ~np.isin(ledger.day, np.array(nav_days, "datetime64[D]"))
    ledger = ledger.where(
        ledger.of_type(*_MEASURED) & ~unused_nav & (ledger.day <= np.datetime64(as_of))
    )
    amounts, moving = ledger.amount.copy(), ledger.amount != 0
    amounts[moving] *= into.rates.factors(member.currency, ledger.day[moving], into.currency)
    return ledger.with_amounts(amounts)
