"""Points of reference (PM13, PM14). Nothing is ever compared over different spans."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, Self

from performance.calc.arrays import as_days
from performance.calc.history import Point, growth, year_before
from performance.calc.linking import HORIZON_YEARS, HORIZONS, exponent
from performance.calc.results import Figure, VehicleMeasures
from vehicles.calc.display import long_date
from vehicles.calc.profile import Profile

__all__ = ["Point", "Quartile", "Reference"]

Kind = Literal["index", "target", "vintage", "target_irr"]
KINDS: dict[Kind, str] = {
    "index": "Index",
    "target": "Target return",
    "vintage": "Vintage IRR",
    "target_irr": "Target IRR",
}
TIME_WEIGHTED, TARGETS = ("index", "target"), ("target", "target_irr")
CONVENTION = (
    "A point of reference is linked and annualised over exactly the vehicle’s dates, or not "
    "shown. The relative return is (1 + vehicle) ÷ (1 + reference) − 1. IRRs are compared by "
    "their difference."
)


@dataclass(frozen=True, slots=True)
class Quartile:
    end: date
    horizon: str  # one of HORIZONS, or "irr"
    quartile: int


@dataclass(frozen=True, slots=True)
class Reference:
    kind: Kind
    name: str
    description: str = ""
    currency: str = ""
    points: tuple[Point, ...] = ()
    rate: float | None = None  # a target's annual rate
    vintage_year: int | None = None
    quartiles: tuple[Quartile, ...] = ()
    warning: str = ""
    origin: str = ""  # the index of this site that it was copied from

    def up_to(self, as_of: date) -> dict[str, Any]:
        """As plain JSON, without what lies after the as-of date."""
        return {
            "kind": self.kind,
            "name": self.name,
            "description": self.description,
            "currency": self.currency,
            "points": [
                [p.start and p.start.isoformat(), p.end.isoformat(), p.value]
                for p in self.points
                if p.end <= as_of
            ],
            "rate": self.rate,
            "vintage_year": self.vintage_year,
            "quartiles": [
                [q.end.isoformat(), q.horizon, q.quartile] for q in self.quartiles if q.end <= as_of
            ],
            "warning": self.warning,
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        day = date.fromisoformat
        points = tuple(Point(start and day(start), day(end), v) for start, end, v in data["points"])
        quartiles = tuple(Quartile(day(end), *rest) for end, *rest in data["quartiles"])
        return cls(**{**data, "points": points, "quartiles": quartiles})

    def quartile(self, as_of: date | None, horizon: str) -> int | None:
        ranks = (q.quartile for q in self.quartiles if (q.end, q.horizon) == (as_of, horizon))
        return next(ranks, None)

    def growth(self, start: date, end: date) -> float | None:
        if self.rate is None:
            return growth(self.points, start, end)
        years = 1 / annualising_power(start, end)
        return float((1 + self.rate) ** (years if years > 1 else min((end - start).days / 365, 1)))

    def warnings(self, profile: Profile) -> list[str]:
        found = [self.warning] if self.warning else []
        if self.currency and self.currency != profile.currency:
            found.append(f"It is in {self.currency}, and the vehicle is in {profile.currency}.")
        return found


@dataclass(frozen=True, slots=True)
class Comparison:
    reference: Figure
    relative: Figure


def annualising_power(start: date, end: date) -> float:
    return float(exponent(as_days([start]), as_days([end]))[0])


def spans(vehicle: VehicleMeasures) -> dict[str, tuple[date, date]]:
    """The days between which each of the vehicle's horizons runs."""
    if not vehicle.periods or vehicle.linked_to is None:
        return {}
    end = vehicle.linked_to
    found = {horizon: (year_before(end, years), end) for horizon, years in HORIZON_YEARS.items()}
    return found | {"since_inception": (vehicle.periods[0].start, vehicle.periods[-1].end)}


def compare_returns(reference: Reference, vehicle: VehicleMeasures) -> dict[str, Comparison]:
    compared = {}
    for horizon in HORIZONS:
        own = vehicle.returns["total"][horizon]
        if own.value is None:
            compared[horizon] = Comparison(own, own)
            continue
        start, end = spans(vehicle)[horizon]
        grown = reference.growth(start, end)
        if not grown:
            span = f"{long_date(start)} to {long_date(end)}"
            gap = Figure(None, f"The point of reference has no return for exactly {span}.")
            compared[horizon] = Comparison(gap, gap)
            continue
        rate = grown ** annualising_power(start, end) - 1
        relative = (1 + own.value) / (1 + rate) - 1
        compared[horizon] = Comparison(Figure(rate, ""), Figure(relative, ""))
    return compared


def compare_irr(reference: Reference, vehicle: VehicleMeasures, profile: Profile) -> Comparison:
    rate, reason = reference.rate, ""
    if rate is None:
        rate = next((point.value for point in reference.points if point.end == vehicle.as_of), None)
    if vehicle.irr.value is None:
        reason = vehicle.irr.reason
    elif vehicle.mid_life:
        reason = "The vehicle’s record starts after its inception, so the spans would differ."
    elif not vehicle.irr_annualised:
        reason = "The vehicle is under a year old, so its IRR is not an annual rate."
    elif reference.vintage_year not in (None, profile.vintage_year):
        reason = f"These IRRs are of the {reference.vintage_year} vintage, not the vehicle’s."
    elif rate is None:
        reason = f"The point of reference has no IRR to {long_date(vehicle.as_of)}."
    else:
        return Comparison(Figure(rate, ""), Figure(vehicle.irr.value - rate, ""))
    return Comparison(Figure(None, reason), Figure(None, reason))


def growth_line(
    references: Sequence[Reference], vehicle: VehicleMeasures
) -> tuple[str, list[tuple[date, float]]] | None:
    """The index, or else the target, from the first date that it shares with the vehicle.

    It starts at the vehicle's level on that date, so both lines grow over the same span.
    """
    own = [(point.date, point.value) for point in vehicle.growth]
    chosen = (r for kind in TIME_WEIGHTED for r in references if r.kind == kind)
    for reference in chosen:
        starts = {point.start for point in reference.points}
        for at, (start, level) in enumerate(own):
            if reference.rate is None and start not in starts:
                continue
            later = ((day, reference.growth(start, day)) for day, _ in own[at + 1 :])
            if line := [(day, level * grown) for day, grown in later if grown is not None]:
                label = f"{reference.name}, from {long_date(start)}" if at else reference.name
                return label, [(start, level), *line]
    return None
