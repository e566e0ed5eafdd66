"""Points of reference (PM13, PM14), beside the vehicle's own figures."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from performance.calc import results
from performance.calc.linking import HORIZON_LABELS, HORIZONS
from performance.calc.references import (
    CONVENTION,
    KINDS,
    TARGETS,
    TIME_WEIGHTED,
    Reference,
    compare_irr,
    compare_returns,
    growth_line,
)
from performance.calc.supplements import Supplements
from reporting.calc.document import Column, Row, Section, Table, Text
from reporting.calc.figures import Figure, number, percent
from reporting.calc.part import Basis, Data, Field, Outcome, Part, Sheet
from reporting.parts.supplements import from_parts, noted, sentence, to_parts, until
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from reporting.files.tables import Tables


def read(source: "Tables", profile: Profile) -> Data | None:
    from performance.files.references import REFERENCE, read_references

    if not source.has(REFERENCE):
        return None
    references = noted(source, read_references(source.book, source.options))
    return to_parts(Supplements(references=references)).get("reference")


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    given = from_parts(basis.parts).references
    references = [one for kind in KINDS for one in given if one.kind == kind]
    if not references:
        return None
    irrs = [one for one in references if one.kind not in TIME_WEIGHTED]
    described = all(one.description for one in references) or basis.profile.point_of_reference
    return Outcome(
        [Section("IRR and multiples", [_irrs(irrs, basis)])] if irrs else [],
        [row for one in references if one.kind in TIME_WEIGHTED for row in _horizons(one, basis)],
        growth_line(references, basis.vehicle),
        {"point_of_reference": "\n".join(_description(references, basis.profile))},
        [("Point of reference (PM13)", CONVENTION)],
        notes=[] if described else ["PM14 asks for a description of the point of reference."],
    )


def _percent(key: str, label: str, found: results.Figure) -> Figure:
    from reporting.calc.catalogue import cause

    return percent(f"reference.{key}", label, found.value, cause(found.reason))


def _quartile(reference: Reference, horizon: str, basis: Basis) -> Text:
    rank = reference.quartile(basis.as_of, horizon)
    label = f"Quartile in {reference.name}, {HORIZON_LABELS.get(horizon, 'IRR')}"
    return number(f"reference.{reference.kind}.quartile.{horizon}", label, rank) if rank else ""


def _horizons(reference: Reference, basis: Basis) -> Iterator[Row]:
    compared, kind, name = compare_returns(reference, basis.vehicle), reference.kind, reference.name
    own, relative = [], []
    for horizon, found in compared.items():
        span = HORIZON_LABELS[horizon].lower()
        own.append(_percent(f"{kind}.{horizon}", f"{name}, {span}", found.reference))
        label = f"Return relative to {name}, {span}"
        relative.append(_percent(f"{kind}.relative.{horizon}", label, found.relative))
    yield Row([f"{name} (PM13)", *own])
    yield Row([f"Total return relative to the {kind}", *relative])
    if any(ranks := [_quartile(reference, horizon, basis) for horizon in HORIZONS]):
        yield Row(["The vehicle’s quartile (1 is the best)", *ranks])


def _irrs(references: Sequence[Reference], basis: Basis) -> Table:
    own = _percent("vehicle_irr", "The vehicle’s IRR", basis.vehicle.irr_shown)
    ranked = any(reference.quartile(basis.as_of, "irr") for reference in references)
    rows = []
    for one in references:
        found = compare_irr(one, basis.vehicle, basis.profile)
        cells: list[Text] = [
            one.name,
            own,
            _percent(f"{one.kind}.irr", one.name, found.reference),
            _percent(f"{one.kind}.difference", f"IRR less {one.name}", found.relative),
        ]
        rows.append(Row(cells + [_quartile(one, "irr", basis)] * ranked))
    headings = ["Vehicle", "Reference", "Difference, in points", *["Quartile"] * ranked]
    columns = [Column("Point of reference (PM13)", numeric=False), *map(Column, headings)]
    return Table(columns, rows, "The IRR beside its point of reference")


def _description(references: Sequence[Reference], profile: Profile) -> Iterator[str]:
    if profile.point_of_reference:
        yield profile.point_of_reference
    for one in references:
        missing = "" if profile.point_of_reference else "The manager has not described it."
        objective = "It is the vehicle’s own objective." if one.kind in TARGETS else ""
        said = [sentence(one.description) or missing, objective, *one.warnings(profile)]
        yield " ".join(filter(None, [sentence(one.name), *said]))
    if profile.no_reference_reason and all(one.kind in TARGETS for one in references):
        yield f"No peer group is given. The manager’s reason: {profile.no_reference_reason}"


PART = Part(
    "reference",
    "Points of reference",
    compute,
    public=lambda data: data,
    sheets=[
        Sheet(
            "Reference",
            "An index’s returns or levels, a vintage’s IRRs, or a target. One figure to a row.",
            [
                Field("date", "The period’s end. A target needs none.", "date"),
                Field("return", "The index’s total return for the period.", "percent"),
                Field("level", "Or the index’s level.", "number"),
                Field("irr", "The vintage’s since-inception IRR to that date.", "percent"),
                Field("target_return", "The target total return a year.", "percent"),
                Field("target_irr", "The target IRR.", "percent"),
                Field("name", "On one row of the series."),
                Field("description", "On one row of the series (PM14)."),
            ],
        )
    ],
    read=read,
    until=until("reference"),
)
