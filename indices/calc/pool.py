"""What each vehicle or property adds to an index: numerators and capital employed."""

from dataclasses import dataclass

import numpy as np

from indices.calc.evidence import Evidence
from indices.calc.rules import Profile
from indices.calc.timeline import Timeline
from performance.calc.arrays import Bools, Floats, Ints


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


def dietz_pool(evidence: Evidence, profile: Profile, currency: str, member: Bools) -> Pool:
    """One Modified Dietz period per calendar quarter or year, whatever NAVs lie within it."""
    periods, timeline, peers = evidence.periods, evidence.timeline, evidence.peers
    column = timeline.place(periods.valuation_date)
    # A period that starts with its first flow may follow any time without a NAV.
    starts = np.where(periods.opening_nav == 0, periods.start, periods.opened)
    fits = (column >= 0) & (starts >= timeline.opens[column])
    fits &= (periods.opening_nav == 0) | (starts == timeline.opens[column])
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
        employed=grid(periods.capital_employed),
        closing=grid(periods.closing_nav, spot),
        numerators={key: grid(numerators[key]) for key in profile.returns},
    )
