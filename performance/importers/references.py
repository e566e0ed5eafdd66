"""Importing points of reference, own figures and exchange rates."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from performance.calc.currency import Quote
from performance.calc.overrides import FIGURES, Override
from performance.calc.references import KINDS, Reference
from performance.files.bridge import Read
from performance.files.overrides import OVERRIDES, read_overrides
from performance.files.rates import RATES, WIDE_RATES, read_rates
from performance.files.references import REFERENCE, read_references
from performance.models import ExchangeRate, OwnFigure, PointOfReference
from performance.services.own_figures import store_own_figure
from performance.services.rates import quotes_of, require_rates
from performance.services.references import store_reference
from tabular.options import ReadOptions
from tabular.source import Source
from vehicles.calc.display import percent
from vehicles.imports.importer import Importer, Plan, compare
from vehicles.rights import Right
from vehicles.services.changes import Log
from vehicles.storage import save_blob

Cells = dict[Any, tuple[Any, ...]]


class ReferenceImporter(Importer[Read[Reference]]):
    key = "reference"
    title = "Import a point of reference"
    help = (
        "Columns: date and an index’s return or level, or date and a vintage’s irr; optionally "
        "name, description, currency and vintage. The file replaces the whole series of its kind."
    )
    layouts = (REFERENCE,)

    def read(self, source: Source, options: ReadOptions) -> Read[Reference]:
        return read_references(source, options)

    def plan(self, parsed: Read[Reference], chosen: Mapping[str, str]) -> Plan:
        kinds = [one.kind for one in parsed.rows]
        rows = PointOfReference.objects.filter(vehicle=self.subject, kind__in=kinds)
        stored = {row.kind: row.reference for row in rows}
        incoming = [_described(one, stored.get(one.kind)) for one in parsed.rows]
        changes, unchanged = compare(_figures(stored.values()), _figures(incoming), remove=True)
        warnings = [
            f"{one.name}: {text}" for one in incoming for text in one.warnings(self.subject.profile)
        ]
        headings = ("Kind", "From", "To", "Figure")
        return Plan(parsed.reading, headings, changes, unchanged, warnings, incoming)

    def apply(self, plan: Plan, log: Log) -> None:
        for reference in plan.data:
            store_reference(self.subject, reference, log)


def _described(new: Reference, old: Reference | None) -> Reference:
    """A file of bare figures keeps the words of the uploaded series that it brings up to date."""
    if old is None or old.origin or new.name not in (KINDS[new.kind], old.name):
        return new
    return replace(
        new,
        name=old.name,
        description=new.description or old.description,
        currency=new.currency or old.currency,
        vintage_year=new.vintage_year or old.vintage_year,
    )


def _figures(references: Iterable[Reference]) -> Cells:
    found: Cells = {}
    for one in references:
        kind = KINDS[one.kind]
        words = (one.name, one.description, one.currency, one.vintage_year, one.origin)
        found[one.kind] = (kind, None, None, " · ".join(map(str, filter(None, words))))
        if one.rate is not None:
            found[one.kind, None] = (kind, None, None, percent(one.rate, 6))
        for point in one.points:
            found[one.kind, point.end] = (kind, point.start, point.end, percent(point.value, 6))
    return found


class OwnFiguresImporter(Importer[Read[Override]]):
    key = "overrides"
    title = "Import your own figures"
    help = (
        f"Columns: date, figure, amount or rate, and reason. A figure is {', '.join(FIGURES)}. "
        "Stored figures that the file does not have are kept."
    )
    layouts = (OVERRIDES,)

    def read(self, source: Source, options: ReadOptions) -> Read[Override]:
        return read_overrides(source, options)

    def plan(self, parsed: Read[Override], chosen: Mapping[str, str]) -> Plan:
        stored = (own.row for own in OwnFigure.objects.filter(vehicle=self.subject))
        changes, unchanged = compare(_own(stored), _own(parsed.rows))
        changed = {one.key for one in changes}
        rows = [row for row in parsed.rows if (row.day, row.figure) in changed]
        headings = ("Date", "Figure", "Value", "Reason")
        return Plan(parsed.reading, headings, changes, unchanged, data=rows)

    def apply(self, plan: Plan, log: Log) -> None:
        for override in plan.data:
            store_own_figure(self.subject, override, log)


def _own(rows: Iterable[Override]) -> Cells:
    return {(r.day, r.figure): (r.day, FIGURES[r.figure], r.shown, r.reason) for r in rows}


class RatesImporter(Importer[Read[Quote]]):
    key = "rates"
    title = "Import exchange rates"
    help = (
        "Columns: date, currency and rate, or date and a column for each currency, in units per "
        "euro. Stored rates that the file does not have are kept."
    )
    layouts = (RATES, WIDE_RATES)
    right = Right.ORGANISE

    def read(self, source: Source, options: ReadOptions) -> Read[Quote]:
        return read_rates(source, options)

    def plan(self, parsed: Read[Quote], chosen: Mapping[str, str]) -> Plan:
        require_rates(self.user, self.subject)
        changes, unchanged = compare(_quotes(quotes_of(self.subject)), _quotes(parsed.rows))
        return Plan(parsed.reading, ("Date", "Currency", "Per euro"), changes, unchanged)

    def apply(self, plan: Plan, log: Log) -> None:
        ExchangeRate.objects.bulk_create(
            (
                ExchangeRate(organisation=self.subject, date=day, currency=code, per_euro=rate)
                for day, code, rate in (one.cells for one in plan.changes)
            ),
            batch_size=5000,
            update_conflicts=True,
            update_fields=["per_euro"],
            unique_fields=["organisation", "currency", "date"],
        )
        summary = f"Imported exchange rates from {self.source.name}: {plan.summary}"
        replaced = [one.before for one in plan.changes if one.before]
        log("rates.imported", summary, file_sha256=save_blob(self.source.data), replaced=replaced)


def _quotes(quotes: Iterable[Quote]) -> Cells:
    return {(one.day, one.currency): (one.day, one.currency, one.per_euro) for one in quotes}
