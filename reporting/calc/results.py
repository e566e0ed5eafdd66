"""From inputs to results. Snapshots, documents and verification all come through here."""

from collections.abc import Mapping
from dataclasses import dataclass

from assessments.calc.inputs import Inputs as Assessment
from assessments.calc.scoring import Score
from assessments.calc.statement import Wording, statement
from performance.calc.arrays import as_days
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.results import VehicleMeasures
from reporting.calc.catalogue import compliance_figures, measure_figures
from reporting.calc.document import Facts, Section, Table, figures_in
from reporting.calc.figures import Figure
from reporting.calc.inputs import Inputs, daily_totals
from reporting.calc.part import Basis, Outcome
from reporting.parts import PARTS
from vehicles.calc.display import long_date
from vehicles.calc.profile import NAV_BASES


class NothingToReport(ValueError):
    """The inputs are not enough for a document."""


@dataclass(frozen=True, slots=True)
class Performance:
    basis: Basis
    nav_basis: str
    outcomes: Mapping[str, Outcome]  # by the part's name, in printing order
    figures: Mapping[str, Figure]


@dataclass(frozen=True, slots=True)
class Compliance:
    assessment: Assessment
    wordings: tuple[Wording, ...]
    figures: Mapping[str, Figure]


@dataclass(frozen=True, slots=True)
class Results:
    performance: Performance | None
    compliance: Compliance | None

    @property
    def figures(self) -> tuple[Figure, ...]:
        halves = (half for half in (self.performance, self.compliance) if half)
        return tuple(figure for half in halves for figure in half.figures.values())

    @property
    def vehicle(self) -> VehicleMeasures | None:
        return self.performance.basis.vehicle if self.performance else None

    @property
    def notes(self) -> list[str]:
        """What the optional parts have to tell the manager."""
        outcomes = self.performance.outcomes.values() if self.performance else ()
        return [note for outcome in outcomes for note in outcome.notes]


def compute(inputs: Inputs) -> Results:
    return Results(
        None if inputs.ledger is None else _performance(inputs, inputs.ledger),
        None if inputs.assessment is None else _compliance(inputs.assessment),
    )


def _compliance(assessment: Assessment) -> Compliance:
    wordings = statement(assessment)
    figures = compliance_figures(Score(tuple(wording.score for wording in wordings)), wordings)
    return Compliance(assessment, wordings, {figure.key: figure for figure in figures})


def _performance(inputs: Inputs, ledger: Ledger) -> Performance:
    profile, nav_basis = inputs.profile, NAV_BASES[inputs.profile.nav_basis]
    # Work on the very rows that the PDF will carry, so that a reader gets the same figures.
    ledger = daily_totals(ledger, inputs.as_of)
    for part in PARTS:
        restated = part.restate and part.restate(inputs.parts.get(part.name), profile, ledger)
        if restated:
            ledger, nav_basis = restated.ledger, restated.nav_basis

    measures = measure(ledger, inputs.as_of, profile.flow_timing)
    vehicle = measures.vehicle(0)
    if vehicle.as_of is None:
        by = f" on or before {long_date(inputs.as_of)}" if inputs.as_of else ""
        raise NothingToReport(f"The ledger has no NAV{by}. Add the NAV at the reporting date.")
    ledger = ledger.where(ledger.day <= as_days(vehicle.as_of))
    basis = Basis(profile, vehicle.as_of, ledger, measures, vehicle, inputs.parts)

    figures = {figure.key: figure for figure in measure_figures(vehicle)}
    outcomes = {}
    for part in PARTS:
        if outcome := part.compute(inputs.parts.get(part.name), basis):
            outcomes[part.name] = outcome
            figures |= _figures_of(part.name, outcome, figures)
    return Performance(basis, nav_basis, outcomes, figures)


def _figures_of(name: str, outcome: Outcome, known: Mapping[str, Figure]) -> dict[str, Figure]:
    """A part's own figures. It may print others' again, but not with another value."""
    terms = Facts([*outcome.disclosures.items(), *outcome.method])
    placed = Section("", [Table([], outcome.horizon_rows), terms])
    found = {figure.key: figure for figure in outcome.figures}
    found |= figures_in([*outcome.sections, placed])
    for key, figure in found.items():
        if not (figure.value == known[key].value if key in known else key.startswith(f"{name}.")):
            raise ValueError(f"the key of the figure {key} must start with {name}.")
    return {key: figure for key, figure in found.items() if key not in known}
