"""What each vehicle or property adds to an index: numerators and capital employed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from indices.calc.evidence import Evidence
from indices.calc.rules import Profile
from indices.calc.timeline import Timeline
from performance.calc.arrays import Bools, Days, Floats, Ints, days_between, ratio
from performance.calc.periods import Periods


@dataclass(frozen=True)
class Pool:
    """Arrays are units by periods, in the currency of the index, and 0 where a unit is absent."""

    timeline: Timeline
    keys: list[str]
    vehicle: Ints  # each unit's position among the peers
    present: Bools
    employed: Floats
    closing: Floats  # NAV or market value at the period's end
    numerators: dict[str, Floats]  # NaN where a unit's data does not give that return
    own_capital: Floats | None = None  # where a unit's own return has another denominator

    @property
    def own_returns(self) -> Floats:
        capital = self.employed if self.own_capital is None else self.own_capital
        return ratio(self.numerators["total_return"], capital)

    @cached_property
    def sizes(self) -> Floats:
        """Both ways to dominate: by closing value, and by the capital of a unit that has gone."""
        return np.array([self.closing, np.where(self.closing == 0, self.employed, self.closing)])


def dietz_pool(evidence: Evidence, profile: Profile, currency: str, member: Bools) -> Pool:
    """One Modified Dietz period per calendar quarter or year, whatever NAVs lie within it."""
    periods, timeline, peers = evidence.periods, evidence.timeline, evidence.peers
    column = timeline.place(periods.valuation_date)
    # A period that starts with its first flow may follow any time without a NAV.
    starts = np.where(periods.opening_nav == 0, periods.start, periods.opened)
    fits = (column >= 0) & (starts >= timeline.opens[column])
    fits &= (periods.opening_nav == 0) | (starts == timeline.opens[column])
    employed = periods.capital_employed
    if not profile.own_days:
        employed = _over_whole_periods(periods, timeline.opens[column], timeline.ends[column])
    at = np.flatnonzero(fits & member[periods.vehicle, column])
    vehicle, column = periods.vehicle[at], column[at]
    rate_days = timeline.opens + int(profile.rate_day == "first")
    rate = peers.factors(vehicle, rate_days[column], currency)

    def grid(amounts: Floats, factor: Floats = rate) -> Floats:
        found = np.zeros(evidence.shape)
        found[vehicle, column] = amounts[at] * factor
        return found

    own = periods.numerators
    numerators = {
        "total_return": own["total"],
        "capital_growth": own["total"] - own["distributed_income"],
        "distributed_income_return": own["distributed_income"],
        "income_return": own["income"],
        "accrual_capital_growth": own["capital"],
        "gross_total_return": own["gross_of_all_fees"],
    }
    present = np.zeros(evidence.shape, dtype=bool)
    present[vehicle, column] = True
    # MSCI converts a balance at the rate of its own date; INREV has one rate for the period.
    spot = rate
    if profile.rate_day == "base":
        spot = peers.factors(vehicle, timeline.ends[column], currency)
    return Pool(
        timeline=timeline,
        keys=[peer.key for peer in peers.vehicles],
        vehicle=np.arange(len(peers)),
        present=present,
        employed=grid(employed),
        closing=grid(periods.closing_nav, spot),
        numerators={key: grid(numerators[key]) for key in profile.returns},
        own_capital=grid(periods.capital_employed),
    )


def _over_whole_periods(periods: Periods, opens: Days, ends: Days) -> Floats:
    """INREV section 2 and MSCI 2.4.1 weight each flow by the days left in the index's period.

    A vehicle's own first and last periods are shorter. Taken as they are, a fund launched in a
    quarter's last week would dilute the whole quarter with all of its capital.
    """
    own, opening = periods.capital_employed, periods.opening_nav
    days, whole = days_between(periods.start, periods.end), days_between(opens, ends)
    weighted = (own - opening) * days + periods.net_inflow * days_between(periods.end, ends)
    return np.where(days < whole, opening + weighted / whole, own)
