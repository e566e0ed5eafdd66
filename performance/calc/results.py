"""One vehicle's measures as plain values, for pages, documents and snapshots."""

from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import TYPE_CHECKING, Any

from performance.calc.notes import Note
from vehicles.calc.display import long_date
from vehicles.calc.profile import FlowTiming

if TYPE_CHECKING:
    from pydantic import TypeAdapter


@dataclass(frozen=True, slots=True)
class Figure:
    value: float | None
    reason: str = ""  # why there is no value


@dataclass(frozen=True, slots=True)
class Period:
    start: date  # start and end are the days used for weighting
    end: date
    valuation_date: date
    opening_nav: float
    closing_nav: float
    net_inflow: float
    capital_employed: float
    returns: dict[str, Figure]


@dataclass(frozen=True, slots=True)
class Year:
    """The periods that close in one calendar year, linked and not annualised."""

    year: int
    start: date
    end: date
    partial: bool  # they do not run from one 31 December to the next
    returns: dict[str, Figure]


@dataclass(frozen=True, slots=True)
class Point:
    date: date
    value: float


@dataclass(frozen=True, slots=True)
class JPoint:
    date: date
    net_cash_flow: float  # cumulative, from the investors' side
    nav: float


@dataclass(frozen=True, slots=True)
class VehicleMeasures:
    vehicle: str
    as_of: date | None
    flow_timing: FlowTiming
    since: date | None
    mid_life: bool
    linked_to: date | None  # horizons count back from here
    annualised: bool  # whether the since-inception returns are annual rates
    fees_recorded: bool  # without fee rows, gross returns merely repeat the net ones
    returns: dict[str, dict[str, Figure]]
    irr: Figure  # always an annual rate
    irr_roots: tuple[float, ...]
    irr_shown: Figure  # under a year, the rate for the period
    irr_annualised: bool
    multiples: dict[str, Figure]
    nav: float | None
    paid_in: float | None
    distributed: float | None
    committed: float | None
    undrawn: float | None
    periods: tuple[Period, ...]
    years: tuple[Year, ...]
    growth: tuple[Point, ...]
    j_curve: tuple[JPoint, ...]
    notes: tuple[Note, ...]

    @property
    def since_label(self) -> str:
        return f"Since {long_date(self.since)}" if self.mid_life else "Since inception"

    def figure(self, key: str) -> Figure:
        """By a key such as `returns.total.1y`; KeyError if this vehicle has no such figure."""
        match key.split("."):
            case ["irr"]:
                return self.irr_shown
            case ["multiples", name]:
                return self.multiples[name]
            case ["returns", series, horizon]:
                return self.returns[series][horizon]
            case ["periods", day, series]:
                return {str(one.valuation_date): one for one in self.periods}[day].returns[series]
            case ["years", year, series]:
                return {str(one.year): one for one in self.years}[year].returns[series]
        raise KeyError(key)

    def to_dict(self) -> dict[str, Any]:
        """Everything, in values that JSON can hold."""
        data: dict[str, Any] = _adapter().dump_python(self, mode="json")
        return data

    @staticmethod
    def from_dict(data: dict[str, Any]) -> "VehicleMeasures":
        return _adapter().validate_python(data)

    def as_json(self) -> dict[str, Any]:
        """As `attestate performance --json` prints this vehicle."""
        figures = {
            f"returns.{series}.{horizon}": figure
            for series, horizons in self.returns.items()
            for horizon, figure in horizons.items()
        }
        figures |= {"irr": self.irr} | {f"multiples.{k}": v for k, v in self.multiples.items()}
        return {
            "vehicle": self.vehicle,
            "as_of": self.as_of and str(self.as_of),
            "since": self.since and str(self.since),
            "periods": [
                {
                    "start": str(period.start),
                    "end": str(period.end),
                    "valuation_date": str(period.valuation_date),
                    "capital_employed": period.capital_employed,
                    "returns": _values(period.returns),
                    "reasons": _reasons(period.returns),
                }
                for period in self.periods
            ],
            "returns": {series: _values(horizons) for series, horizons in self.returns.items()},
            "irr": self.irr.value,
            "irr_roots": list(self.irr_roots),
            "multiples": _values(self.multiples),
            "reasons": _reasons(figures),
            "notes": [note.as_json() for note in self.notes],
        }


def _values(figures: dict[str, Figure]) -> dict[str, float | None]:
    return {key: figure.value for key, figure in figures.items()}


def _reasons(figures: dict[str, Figure]) -> dict[str, str]:
    return {key: figure.reason for key, figure in figures.items() if figure.value is None}


@cache
def _adapter() -> "TypeAdapter[VehicleMeasures]":
    from pydantic import TypeAdapter  # slow to import, and the command line does without it

    return TypeAdapter(VehicleMeasures)
