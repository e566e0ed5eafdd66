"""The words that go with a vehicle's charts, which documents need before anything is drawn."""

from dataclasses import dataclass

from performance.calc.results import VehicleMeasures, Year
from vehicles.calc.display import long_date, number, percent, short_date


@dataclass(frozen=True, slots=True)
class Caption:
    alt: str
    note: str = ""


def is_split(year: Year) -> bool:
    return all(year.returns[series].value is not None for series in ("income", "capital"))


def returns_by_year(measures: VehicleMeasures) -> Caption | None:
    """None, here and below, where there is nothing to draw."""
    years = measures.years
    known = [year for year in years if year.returns["total"].value is not None]
    if not known:
        return None
    totals = ", ".join(f"{year.year} {percent(year.returns['total'].value)}" for year in known)
    notes = []
    if any(map(is_split, known)):
        notes.append(
            "Each series is linked on its own, so income and capital need not add up to the total."
        )
    if not all(map(is_split, known)):
        which = "A grey bar is a total that" if any(map(is_split, known)) else "The total"
        notes.append(f"{which} cannot be split into income and capital.")
    if len(known) < len(years):
        notes.append("A dash marks a year without a total return.")
    if partial := [year for year in years if year.partial]:
        spans = "; ".join(f"{short_date(year.start)} to {short_date(year.end)}" for year in partial)
        notes.append(
            f"* Not a calendar year, and not annualised{f': {spans}' if len(partial) <= 3 else ''}."
        )
    return Caption(f"Bar chart of the total return by year: {totals}.", " ".join(notes))


def growth_of_100(measures: VehicleMeasures) -> Caption | None:
    if not measures.growth:
        return None
    first, last = measures.growth[0], measures.growth[-1]
    alt = (
        f"Line chart: 100 invested on {long_date(first.date)}, with distributions reinvested, "
        f"stood at {number(last.value, 1)} on {long_date(last.date)}."
    )
    stops = f"The line stops on {long_date(last.date)}: the next period's return cannot be linked."
    return Caption(alt, stops if last.date != measures.linked_to else "")


def j_curve(measures: VehicleMeasures, currency: str) -> Caption | None:
    if not measures.j_curve:
        return None
    last, lowest = measures.j_curve[-1], min(measures.j_curve, key=lambda one: one.net_cash_flow)
    alt = (
        f"Line chart of the investors' cumulative net cash flow in {currency}: lowest at "
        f"{number(lowest.net_cash_flow)} on {long_date(lowest.date)}, and "
        f"{number(last.net_cash_flow)} on {long_date(last.date)}, "
        f"or {number(last.net_cash_flow + last.nav)} with the NAV."
    )
    note = "Distributions and redemptions less what investors paid in, at each NAV date."
    if measures.mid_life:
        note += f" The NAV of {long_date(measures.since)} counts as paid in."
    return Caption(alt, note)
