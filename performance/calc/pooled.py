"""The IRR and the multiples of a composite, from its members' merged flows (PM20)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from performance.calc import irr
from performance.calc.arrays import Days, Floats, as_days, as_float
from performance.calc.composite_periods import Conversion, Member
from performance.calc.history import year_before
from performance.calc.multiples import DISTRIBUTED, MULTIPLES, PAID_IN, multiples_of
from performance.calc.record import investor_flows, record_of
from performance.calc.results import Figure


@dataclass(frozen=True, slots=True)
class Pooled:
    """In the composite's currency."""

    flows: list[tuple[int, date, float]]  # member, day and amount, from the investors' side
    sums: dict[str, float]  # paid_in, distributed, undrawn and nav; NaN where unknown
    irr: Figure  # for a record under a year, the rate for the period
    annualised: bool
    several_roots: bool
    multiples: dict[str, Figure]


def pool(members: Sequence[Member], as_of: date, last_opening: date, into: Conversion) -> Pooled:
    def converted(member: Member, days: Days, amounts: Floats) -> Floats:
        result, moving = amounts.copy(), np.isfinite(amounts) & (amounts != 0)
        if moving.any() and into.method == "variable":
            result[moving] *= into.rates.factors(member.currency, days[moving], into.currency)
        elif moving.any():
            # As in INREV's IRR index: rates that changed each period would move the IRR.
            result *= into.rates.fixed_factors(member.currency, last_opening, into.currency)
        return result

    flows: list[tuple[int, date, float]] = []
    sums = dict.fromkeys(("paid_in", "distributed", "undrawn", "nav"), 0.0)
    mid_life = False
    for at, member in enumerate(members):
        record = record_of(member.ledger, as_of)
        mid_life |= bool(record.mid_life[0])
        _, days, amounts = investor_flows(member.ledger, record)
        paid = zip(days.tolist(), converted(member, days, amounts).tolist(), strict=True)
        flows += [(at, day, amount) for day, amount in paid if amount]
        for key, types in (("paid_in", PAID_IN), ("distributed", DISTRIBUTED)):
            rows = member.ledger.where(member.ledger.of_type(*types) & record.included)
            sums[key] += float(converted(member, rows.day, rows.amount).sum())
        undrawn = multiples_of(member.ledger, record).undrawn
        for key, balance in (("undrawn", undrawn), ("nav", record.nav)):
            sums[key] += float(converted(member, record.as_of, balance)[0])

    flows.sort(key=lambda flow: flow[1])
    days, amounts = as_days([flow[1] for flow in flows]), np.array([flow[2] for flow in flows])
    solved = irr.solve(np.zeros(len(flows), dtype=np.int64), days, amounts, 1)
    rate, first, last = as_float(solved.rate[0]), flows[0][1], flows[-1][1]
    annualised = first <= year_before(last)
    if mid_life:
        reason = "A member’s record starts after its inception, so its earlier flows are unknown."
        unknown = Figure(None, reason)
        return Pooled(flows, sums, unknown, True, False, dict.fromkeys(MULTIPLES, unknown))
    if rate is None:
        shown = Figure(None, "No rate brings the pooled flows to a present value of nil.")
    else:
        shown = Figure(rate if annualised else (1 + rate) ** ((last - first).days / 365) - 1, "")
    return Pooled(flows, sums, shown, annualised, len(solved.roots(0)) > 1, _multiples(**sums))


def _multiples(paid_in: float, distributed: float, undrawn: float, nav: float) -> dict[str, Figure]:
    if paid_in <= 0:
        return dict.fromkeys(MULTIPLES, Figure(None, "No capital has been paid in."))
    pic = as_float(paid_in / (paid_in + undrawn))
    return {
        "pic": Figure(pic, "" if pic else "A member’s ledger has no commitment."),
        "dpi": Figure(distributed / paid_in, ""),
        "rvpi": Figure(nav / paid_in, ""),
        "tvpi": Figure((distributed + nav) / paid_in, ""),
    }
