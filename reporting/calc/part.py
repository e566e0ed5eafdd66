"""How an optional part, such as INREV NAV or property returns, joins the performance disclosure."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING, Any

from performance.calc.ledger import Ledger
from reporting.calc.document import Row, Section, Text
from reporting.calc.figures import Figure
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from performance.calc.measures import Measures
    from performance.calc.results import VehicleMeasures
    from reporting.files.tables import Tables

# Plain JSON values only. It is stored in snapshots and PDFs, so every later release must read it.
Data = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Field:
    """A column of a sheet in the blank workbook."""

    name: str
    help: str
    kind: str = "text"  # or date, number, percent
    choices: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    purpose: str
    fields: Sequence[Field]


@dataclass(frozen=True, slots=True)
class Basis:
    """What the core of the disclosure has worked out."""

    profile: Profile
    as_of: date
    ledger: Ledger  # after any restatement
    measures: "Measures"  # as arrays, of this one vehicle
    vehicle: "VehicleMeasures"
    parts: Mapping[str, Data]  # every part's inputs, by name


@dataclass(frozen=True, slots=True)
class Restated:
    ledger: Ledger
    nav_basis: str  # printed: the NAV on which the measures now rest


@dataclass(frozen=True, slots=True)
class Outcome:
    """What a part adds. The key of each of its figures starts with the part's name and a dot."""

    sections: Sequence[Section] = ()  # one with the title of an earlier section continues it
    horizon_rows: Sequence[Row] = ()  # under the vehicle's returns: a name and five horizons
    growth: tuple[str, Sequence[tuple[date, float]]] | None = None  # a second line in that chart
    disclosures: Mapping[str, Text] = field(default_factory=dict)  # by the keys of those rows
    method: Sequence[tuple[str, Text]] = ()  # a term and the convention used
    figures: Sequence[Figure] = ()  # results beyond those printed
    notes: Sequence[str] = ()  # for the manager; not printed


@dataclass(frozen=True, slots=True)
class Part:
    name: str
    title: str
    # Called for every vehicle, with None where it has no data for this part.
    compute: Callable[[Data | None, Basis], Outcome | None]
    # What investors may see of the data, enough to compute the same figures. Without it the data
    # is left out of the PDF, and `attestate verify` says that it could not recompute this part.
    public: Callable[[Data], Data | None] | None = None
    # The data up to the as-of date. Applied before `public`, so that no later figure gets out.
    until: Callable[[Data, date], Data] | None = None
    sheets: Sequence[Sheet] = ()
    read: "Callable[[Tables, Profile], Data | None] | None" = None
    # Runs before the measures. A part that restates must be public, or nothing can be recomputed.
    restate: Callable[[Data | None, Profile, Ledger], Restated | None] | None = None
