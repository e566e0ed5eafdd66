"""Where each vehicle's record begins and ends, and the investors' flows in between."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from performance.calc.arrays import NO_DAY, Bools, Days, Floats, Ints, first_of, last_of, pick
from performance.calc.irr import net_by_day
from performance.calc.ledger import Ledger


@dataclass(frozen=True, eq=False)
class Record:
    """One entry per vehicle, but for `included`."""

    as_of: Days  # NaT without a NAV
    nav: Floats  # on that day
    first_day: Days  # of the first flow, or of the NAV that opens a mid-life record; or NaT
    mid_life: Bools
    opening_nav: Floats  # zero at inception
    included: Bools  # per ledger row: dated no later than the as-of date


def record_of(ledger: Ledger, as_of: date | None = None) -> Record:
    """Up to each vehicle's latest NAV, or its latest on or before `as_of`."""
    count, is_nav = len(ledger.vehicles), ledger.of_type("nav")
    if as_of is not None:
        is_nav &= ledger.day <= np.datetime64(as_of, "D")
    closing = last_of(ledger.vehicle, is_nav, count)
    last_day = pick(ledger.day, closing, NO_DAY)
    included = ledger.day <= last_day[ledger.vehicle]

    vehicle, day, inflow = daily_inflows(ledger, included)
    first_flow = first_of(vehicle, inflow != 0, count)
    flow_day, first_inflow = pick(day, first_flow, NO_DAY), pick(inflow, first_flow, 0.0)

    # Value that the first flow cannot explain was there before: the record starts in mid-life.
    # A zero or negative NAV says nothing of the kind, as a fund on a credit line reports those.
    positive = first_of(ledger.vehicle, is_nav & (ledger.amount > 0), count)
    nav_day, nav = pick(ledger.day, positive, NO_DAY), pick(ledger.amount, positive, 0.0)
    mid_life = (positive >= 0) & (
        (first_flow < 0) | (nav_day < flow_day) | ((nav_day == flow_day) & (nav > 2 * first_inflow))
    )
    return Record(
        as_of=last_day,
        nav=pick(ledger.amount, closing, np.nan),
        first_day=np.where(mid_life, nav_day, flow_day),
        mid_life=mid_life,
        opening_nav=np.where(mid_life, nav, 0.0),
        included=included,
    )


def daily_inflows(ledger: Ledger, rows: Bools) -> tuple[Ints, Days, Floats]:
    """Each day's net inflow among these rows, where there is one."""
    flows = np.flatnonzero(rows & (ledger.inflow != 0))
    return net_by_day(ledger.vehicle[flows], ledger.day[flows], ledger.inflow[flows])


def measured_rows(ledger: Ledger, record: Record) -> Bools:
    """The rows up to the as-of date, less those that an opening NAV already contains."""
    opened = np.where(record.mid_life, record.first_day, NO_DAY)
    return record.included & ~(ledger.day <= opened[ledger.vehicle])


def investor_flows(ledger: Ledger, record: Record) -> tuple[Ints, Days, Floats]:
    """PM07: vehicle, day and amount from the investors' side, in no particular order.

    An opening NAV is the first payment, and the as-of NAV the last receipt.
    """
    flows = np.flatnonzero(measured_rows(ledger, record) & (ledger.inflow != 0))
    opened, valued = np.flatnonzero(record.mid_life), np.flatnonzero(~np.isnat(record.first_day))
    return (
        np.concatenate([opened, ledger.vehicle[flows], valued]),
        np.concatenate([record.first_day[opened], ledger.day[flows], record.as_of[valued]]),
        np.concatenate([-record.opening_nav[opened], -ledger.inflow[flows], record.nav[valued]]),
    )
