"""The notes that the method itself gives rise to. Doubts about the data are in `checks`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from performance.calc.arrays import Bools, as_date, first_of, group_bounds
from performance.calc.entry_types import MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.linking import HORIZON_YEARS, growth_factors
from performance.calc.notes import Note
from performance.calc.reasons import NO_INCOME, UNSPLIT
from performance.calc.series import SERIES
from tabular.words import counted
from vehicles.calc.display import long_date, percent

if TYPE_CHECKING:
    from performance.calc.measures import Measures

Remarks = Iterator[tuple[int, Note]]


def remarks(measures: "Measures") -> list[list[Note]]:
    """One list per vehicle."""
    notes: list[list[Note]] = [[] for _ in measures.ledger.vehicles]
    for source in (_on_the_record, _on_periods, _on_missing_rows, _on_horizons, _on_money_weighted):
        for vehicle, note in source(measures):
            notes[vehicle].append(note)
    return notes


def _each(wanted: Bools) -> list[int]:
    return np.flatnonzero(wanted).tolist()


def _on_the_record(measures: "Measures") -> Remarks:
    ledger, record, count = measures.ledger, measures.record, measures.periods.count
    valued = ~np.isnat(record.as_of)
    for vehicle in _each(measures.periods.chain.last < 0):
        code = "no_period" if valued[vehicle] else "no_nav"
        yield vehicle, Note(code, measures.reasons.no_period(vehicle))

    if (asked := measures.asked_as_of) is not None:
        for vehicle in _each(record.as_of < np.datetime64(asked, "D")):
            used = long_date(as_date(record.as_of[vehicle]))
            message = f"There is no NAV for {long_date(asked)}, so the measures run to {used}."
            yield vehicle, Note("as_of_moved", message)

    later = np.bincount(ledger.vehicle[~record.included], minlength=count)
    for vehicle in _each(valued & (later > 0)):
        rows, day = int(later[vehicle]), as_date(record.as_of[vehicle])
        subject = "1 row is" if rows == 1 else f"{rows:,} rows are"
        message = f"{subject} dated after the as-of date, {long_date(day)}, and left out."
        yield vehicle, Note("later_rows", message, day)

    for vehicle in _each(record.mid_life):
        day = as_date(record.first_day[vehicle])
        message = (
            f"The record starts in mid-life, with the NAV of {long_date(day)}. Returns and the IRR "
            "run since that day, not since inception, and there are no multiples."
        )
        yield vehicle, Note("mid_life", message, day)

    for vehicle in _each(measures.periods.chain.linked_to < record.as_of):
        day = as_date(measures.periods.chain.linked_to[vehicle])
        message = (
            f"The vehicle has held nothing since {long_date(day)}; horizons count back from then."
        )
        yield vehicle, Note("liquidated", message, day)


def _on_periods(measures: "Measures") -> Remarks:
    periods, reasons = measures.periods, measures.reasons

    def note(period: int, code: str, message: str) -> tuple[int, Note]:
        day = as_date(periods.valuation_date[period])
        return int(periods.vehicle[period]), Note(code, message, day)

    for period in _each(periods.over_a_year):
        message = (
            f"The period from {long_date(as_date(periods.start[period]))} to "
            f"{long_date(as_date(periods.end[period]))} is longer than a year, which breaches "
            "PM02. Add a NAV for each year."
        )
        yield note(period, "period_over_a_year", message)
    for period in _each(periods.capital_employed <= 0):
        yield note(period, "capital_employed_not_positive", reasons.no_capital_employed(period))

    factors = {series: growth_factors(periods.returns[series]) for series in SERIES}
    noted = np.zeros(len(periods), dtype=bool)
    for series in SERIES:
        below = np.isnan(factors[series]) & ~np.isnan(periods.returns[series]) & ~noted
        noted |= below
        for period in _each(below):
            yield note(period, "return_below_minus_100", reasons.broken_link(period, series))
    for period in _each(factors["total"] == 0):
        message = (
            f"All the capital employed in {reasons.the_period(period)} was lost, so a total return "
            f"linked across it is {percent(-1, 0)}, however small the amount was. "
            "The IRR and the multiples weigh it by its size."
        )
        yield note(period, "total_loss_in_period", message)


def _on_missing_rows(measures: "Measures") -> Remarks:
    periods, has_periods = measures.periods, measures.periods.chain.last >= 0
    for series, code, reason in (
        ("income", "no_income", NO_INCOME),
        ("distributed_income", "unsplit_distribution", UNSPLIT),
    ):
        missing = np.isnan(periods.numerators[series])
        counts = np.diff(group_bounds(periods.vehicle[missing], periods.count))
        first = first_of(periods.vehicle, missing, periods.count)
        for vehicle in _each(counts > 0):
            which = measures.reasons.the_period(int(first[vehicle]))
            if (others := int(counts[vehicle]) - 1) > 0:
                which += f" and {counted(others, 'later period')}"
            yield vehicle, Note(code, reason.format(periods=which))

    fees = periods.holds(*MANAGEMENT_FEES, *PERFORMANCE_FEES, "external_fee")
    for vehicle in _each((first_of(periods.vehicle, fees, periods.count) < 0) & has_periods):
        message = "No fees are recorded, so the gross returns merely repeat the net ones."
        yield vehicle, Note("no_fees", message)


def _on_horizons(measures: "Measures") -> Remarks:
    chain = measures.periods.chain
    too_short: set[int] = set()
    for horizon in HORIZON_YEARS:
        for vehicle in _each((chain.windows[horizon][0] < 0) & (chain.last >= 0)):
            if vehicle not in too_short:
                code, reason = measures.reasons.no_start(vehicle, horizon)
                if code == "short_record":
                    too_short.add(vehicle)
                yield vehicle, Note(code, reason)
    for vehicle in _each(~chain.spans_a_year & (chain.last >= 0)):
        message = "The record spans less than a year, so its returns are not annualised."
        yield vehicle, Note("not_annualised", message)


def _on_money_weighted(measures: "Measures") -> Remarks:
    irr, record, reasons = measures.irr, measures.record, measures.reasons
    started = ~np.isnat(record.first_day)
    for vehicle in _each(started & np.isnan(irr.rate)):
        yield vehicle, Note("no_irr", reasons.irr(vehicle))
    for vehicle in _each(irr.root_count > 1):
        rates = [percent(rate) for rate in irr.roots(vehicle)]
        rates += ["one too large to state"] * (int(irr.root_count[vehicle]) - len(rates))
        message = (
            f"The flows have {len(rates)} IRRs: {', '.join(rates[:-1])} and {rates[-1]}. The one "
            "shown is the nearest to zero, preferring those with the sign of the total gain."
        )
        yield vehicle, Note("several_irr_roots", message)

    from_inception = started & ~record.mid_life
    multiples = measures.multiples
    for vehicle in _each(from_inception & np.isnan(multiples.tvpi)):
        yield vehicle, Note("nothing_paid_in", reasons.multiple(vehicle, "tvpi"))
    for vehicle in _each(from_inception & np.isnan(multiples.committed)):
        yield vehicle, Note("no_commitment", f"There is no PIC. {reasons.multiple(vehicle, 'pic')}")
