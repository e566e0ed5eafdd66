"""Modified Dietz periods (PM03 to PM06): from one NAV date to the next."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np

from performance.calc import arrays
from performance.calc.arrays import NO_DAY, Bools, Days, Floats, Ints, pick
from performance.calc.entry_types import MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.ledger import Ledger
from performance.calc.linking import Chain
from performance.calc.record import Record, daily_inflows, measured_rows, record_of
from vehicles.calc.profile import FlowTiming


@dataclass(frozen=True, eq=False)
class Periods:
    """The periods of all vehicles, sorted by vehicle and date."""

    ledger: Ledger
    vehicle: Ints
    opened: Days  # the NAV date that opens the period; at inception, the day of the first flow
    start: Days  # start and end are the days used for weighting
    end: Days
    valuation_date: Days
    opening_nav: Floats
    closing_nav: Floats
    row_period: Ints  # per ledger row: the period that holds it, or -1
    row_weight: Floats  # per ledger row: the weight of a flow, otherwise zero

    def __len__(self) -> int:
        return len(self.vehicle)

    @property
    def count(self) -> int:
        return len(self.ledger.vehicles)

    @cached_property
    def bounds(self) -> Ints:
        return arrays.group_bounds(self.vehicle, self.count)

    def total(self, values: Floats) -> Floats:
        """The sum, for each period, of a value given for every ledger row."""
        return arrays.sums(self.row_period + 1, values, len(self) + 1)[1:]

    def total_of(self, *types: str) -> Floats:
        rows = np.flatnonzero(self.ledger.of_type(*types))
        return arrays.sums(self.row_period[rows] + 1, self.ledger.amount[rows], len(self) + 1)[1:]

    def holds(self, *types: str) -> Bools:
        held = np.zeros(len(self) + 1, dtype=bool)
        held[self.row_period[self.ledger.of_type(*types)]] = True
        return held[:-1]

    @cached_property
    def net_inflow(self) -> Floats:
        return self.total(self.ledger.inflow)

    @cached_property
    def capital_employed(self) -> Floats:
        """PM03's denominator: the opening NAV plus the time-weighted flows."""
        weighted = self.ledger.inflow * self.row_weight
        gross = np.abs(self.opening_nav) + self.total(np.abs(weighted))
        return arrays.net(self.opening_nav + self.total(weighted), gross)

    @cached_property
    def numerators(self) -> dict[str, Floats]:
        total = self.closing_nav - self.opening_nav - self.net_inflow  # PM03
        external_fees = self.total_of("external_fee")  # PM19: as if billed inside the vehicle
        income = self.total_of("net_investment_income") - external_fees  # PM04
        income[~self.holds("net_investment_income")] = np.nan
        distributed = self.total_of("income_distribution")  # PM06
        distributed[self.holds("distribution")] = np.nan
        before_carry = total + self.total_of(*PERFORMANCE_FEES)  # PM19
        return {
            "total": total,
            "income": income,
            "capital": total - income,  # PM05
            "distributed_income": distributed,
            "gross_of_performance_fees": before_carry,
            "gross_of_all_fees": before_carry + self.total_of(*MANAGEMENT_FEES) + external_fees,
        }

    @cached_property
    def returns(self) -> dict[str, Floats]:
        capital = self.capital_employed
        return {series: arrays.ratio(top, capital) for series, top in self.numerators.items()}

    @cached_property
    def over_a_year(self) -> Bools:
        """PM02 asks for a NAV at least once a year."""
        long = np.flatnonzero(arrays.days_between(self.start, self.end) > 365)
        breach = np.zeros(len(self), dtype=bool)
        breach[long] = self.start[long] < arrays.years_before(self.end[long], 1)
        return breach

    @cached_property
    def chain(self) -> Chain:
        last = np.where(np.diff(self.bounds) > 0, self.bounds[1:] - 1, -1)
        last_day = pick(self.end, last, NO_DAY)
        return Chain(self.vehicle, self.start, self.valuation_date, self.count, last_day=last_day)


def periods_of(
    ledger: Ledger,
    as_of: date | None = None,
    flow_timing: FlowTiming = "end-of-day",
    cuts: Any = None,
    *,
    record: Record | None = None,
) -> Periods:
    """Every vehicle's periods. With `cuts`, only NAVs on those dates close one."""
    record = record or record_of(ledger, as_of)
    closes = ledger.of_type("nav") & record.included
    closes &= ledger.day > record.first_day[ledger.vehicle]
    if cuts is not None:
        closes &= np.isin(ledger.day, arrays.as_days(cuts))
    closing = np.flatnonzero(closes)
    vehicle, valued, closing_nav = (
        ledger.vehicle[closing],
        ledger.day[closing],
        ledger.amount[closing],
    )
    first = arrays.run_starts(vehicle)
    opened, opening_nav = np.roll(valued, 1), np.roll(closing_nav, 1)
    opened[first] = record.first_day[vehicle[first]]
    opening_nav[first] = record.opening_nav[vehicle[first]]

    # A row belongs to the next NAV on or after its day. What accrued before the first call is in
    # the first period, as it is in that period's closing NAV.
    held_by = np.searchsorted(ledger.key[closing], ledger.key)
    held = measured_rows(ledger, record) & (np.append(vehicle, -1)[held_by] == ledger.vehicle)
    row_period = np.where(held, held_by, -1)

    flow_vehicle, flow_day, inflow = daily_inflows(ledger, held)
    flow_period = np.searchsorted(ledger.key[closing], arrays.day_key(flow_vehicle, flow_day))
    first_flow = arrays.first_of(flow_period, inflow != 0, len(closing))
    last_flow = arrays.last_of(flow_period, inflow != 0, len(closing))

    # The start of a day is the end of the day before.
    earlier = 1 if flow_timing == "start-of-day" else 0
    starts_late = (opening_nav == 0) & (first_flow >= 0)
    ends_early = (closing_nav == 0) & (pick(inflow, last_flow, 0.0) < 0)
    start = np.where(starts_late, pick(flow_day, first_flow, NO_DAY) - earlier, opened)
    end = np.where(ends_early, pick(flow_day, last_flow, NO_DAY) - earlier, valued)

    flows = np.flatnonzero(held & (ledger.inflow != 0))
    at, day = row_period[flows], ledger.day[flows] - earlier
    length = np.maximum(arrays.days_between(start, end), 1)
    weight = np.clip(arrays.days_between(day, end[at]) / length[at], 0, 1)
    row_weight = np.zeros(len(ledger))
    row_weight[flows] = np.where(starts_late[at] & (day == start[at]), 1.0, weight)

    live = (opening_nav != 0) | (closing_nav != 0) | (first_flow >= 0)
    renumbered = np.where(live, np.cumsum(live) - 1, -1)
    return Periods(
        ledger=ledger,
        vehicle=vehicle[live],
        opened=opened[live],
        start=start[live],
        end=end[live],
        valuation_date=valued[live],
        opening_nav=opening_nav[live],
        closing_nav=closing_nav[live],
        row_period=pick(renumbered, row_period, -1),
        row_weight=row_weight,
    )
