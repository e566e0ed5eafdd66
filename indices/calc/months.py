"""Monthly returns of debt funds, from NAVs that may be quarterly (MSCI debt 4.1 and 4.7)."""

import numpy as np

from indices.calc.evidence import Evidence
from indices.calc.facts import FACTS
from indices.calc.pool import Pool
from indices.calc.timeline import month_of, month_start
from performance.calc.arrays import Bools, Floats, days_between, sums
from performance.calc.currency import Method
from performance.calc.entry_types import MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.ledger import Ledger
from performance.calc.periods import periods_of

MID_MONTH = 15
LONGEST_GAP = 3  # 3.2: a NAV at least every quarter


def monthly_pool(evidence: Evidence, currency: str, exchange: Method, member: Bools) -> Pool:
    """`member` is vehicles by months."""
    timeline, ledger = evidence.timeline.in_months(), _with_dated_flows(evidence)
    cuts = np.append(timeline.opens[:1], timeline.ends)
    periods = periods_of(ledger, evidence.as_of, "start-of-day", cuts)

    # A cell is one month of one period.
    last = timeline.place(periods.valuation_date)
    first = np.minimum(timeline.place(periods.opened + 1), last)
    length = last - first + 1
    first_cell = np.cumsum(length) - length
    period = np.repeat(np.arange(len(length)), length)
    month = first[period] + np.arange(len(period)) - first_cell[period]

    used = periods.row_period >= 0
    rows, of_row = ledger.where(used), periods.row_period[used]
    offset = (timeline.place(rows.day) - first[of_row]).clip(0, length[of_row] - 1)
    cell = first_cell[of_row] + offset

    def summed(amounts: Floats) -> Floats:
        return sums(cell, amounts, len(period))

    def spread(*types: str) -> Floats:
        """4.1.7: equally over the months, unless every month has a figure of its own."""
        chosen = rows.of_type(*types)
        dated = summed(rows.amount * chosen)
        stated = sums(period, (summed(chosen.astype(float)) > 0).astype(float), len(length))
        even = sums(period, dated, len(length)) / length
        return np.where((stated == length)[period], dated, even[period])

    external = summed(rows.amount * rows.of_type("external_fee"))
    income = spread("net_investment_income") - external
    fees = spread(*MANAGEMENT_FEES) + external
    paid_in, net_inflow = summed(rows.inflow.clip(0)), summed(rows.inflow)

    # 4.1.7: a missing NAV is the last one, plus net flows and income.
    moved = np.cumsum(net_inflow + income)
    before = (moved - net_inflow - income)[first_cell]
    closing = periods.opening_nav[period] + moved - before[period]
    closing[first_cell + length - 1] = periods.closing_nav
    opening = np.roll(closing, 1)
    opening[first_cell] = periods.opening_nav

    # 4.1.1: flows happen at the start of the day, and are weighted over the calendar month.
    ends = timeline.ends[month[cell]]
    days = days_between(timeline.opens[month[cell]], ends)
    weighted = rows.inflow * ((days_between(rows.day, ends) + 1) / days).clip(0, 1)

    vehicle = periods.vehicle[period]
    kept = member[vehicle, month] & (length[period] <= LONGEST_GAP)
    kept &= (opening != 0) | (closing != 0) | (paid_in != 0)
    base, spot = np.ones((2, len(period)))
    base[kept] = evidence.peers.factors(vehicle[kept], timeline.opens[month[kept]], currency)
    spot[kept] = evidence.peers.factors(vehicle[kept], timeline.ends[month[kept]], currency)
    # 4.7: the opening NAV and capital invested always take the rate of the month before.
    rate = spot if exchange == "variable" else base
    total = (closing + paid_in - net_inflow) * rate - (opening + paid_in) * base
    employed = (opening + summed(weighted.clip(0))) * base + summed(weighted.clip(None, 0)) * rate
    income = np.where(np.isnan(periods.numerators["income"])[period], np.nan, income) * rate

    def grid(amounts: Floats) -> Floats:
        found = np.zeros(member.shape)
        found[vehicle[kept], month[kept]] = amounts[kept]
        return found

    return Pool(
        timeline=timeline,
        keys=[peer.key for peer in evidence.peers.vehicles],
        vehicle=np.arange(len(member)),
        present=grid(np.ones(len(period))) > 0,
        employed=grid(employed),
        closing=grid(closing * spot),
        numerators={
            "total_return": grid(total),
            "income_return": grid(income),
            "accrual_capital_growth": grid(total - income),
            "gross_total_return": grid(total + (fees + spread(*PERFORMANCE_FEES)) * rate),
            "gross_income_return": grid(income + fees * rate),
        },
    )


def _with_dated_flows(evidence: Evidence) -> Ledger:
    """4.1.7: flows without a day of their own are spread over the months, at mid-month."""
    ledger, codes = evidence.ledger, FACTS["cash_flow_frequency"].codes
    dating = evidence["cash_flow_frequency"][:, -1]
    spans = np.select([dating == codes["monthly"], dating == codes["quarterly"]], [1, 3], 0)
    if not spans.any():
        return ledger
    span = spans[ledger.vehicle] * (ledger.inflow != 0)
    copies = span.clip(1)
    row = np.repeat(np.arange(len(ledger)), copies)
    nth = np.arange(len(row)) - (np.cumsum(copies) - copies)[row]
    middle = month_start(month_of(ledger.day)[row] // copies[row] * copies[row] + nth)
    return Ledger.build(
        ledger.vehicles,
        ledger.vehicle[row],
        np.where(span[row] > 0, middle + MID_MONTH - 1, ledger.day[row]),
        ledger.type[row],
        ledger.amount[row] / copies[row],
    )
