"""The three property tables in the common flow of upload, preview and confirmation."""

import hashlib
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from properties.calc.cautions import cautions
from properties.calc.dataset import Columns, records_of
from properties.calc.monthly import monthly
from properties.files import benchmark, updates
from properties.files.portfolio import require_currency
from properties.files.records import PROPERTIES, read_properties
from properties.files.rules import record_problems
from properties.files.storing import columns_of, one_vehicle, typed
from properties.models import PropertyTable
from properties.services.stored import columns_in, tables_of
from properties.services.tables import add_version
from tabular.errors import InputError, Problem
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.table import Reading, Table
from tabular.units import same_currency
from tabular.words import fold, listed
from vehicles.imports.importer import Choice, Importer, Plan, compare
from vehicles.imports.service import import_file
from vehicles.models import User, Vehicle
from vehicles.services.changes import Log


class Given(NamedTuple):
    columns: Columns
    reading: Reading
    warnings: Sequence[str] = ()


class TableImporter(Importer[Given]):
    kind: ClassVar[PropertyTable.Kind]
    choices = (
        Choice(
            "mode",
            "Stored rows",
            {"update": "Keep them; add and correct from the file", "replace": "Replace them all"},
            "When they are kept, an empty cell leaves the stored figure, and 0 clears an amount.",
        ),
    )

    @abstractmethod
    def problems(self, table: Table) -> list[Problem]:
        """Of the whole table, as it would be stored."""

    def check_update(self, stored: Columns, given: Given) -> None:
        """Raises if the file cannot be added to what is stored."""

    def plan(self, parsed: Given, chosen: Mapping[str, str]) -> Plan:
        layout, stored = self.layouts[0], columns_in(tables_of(self.subject).get(self.kind))
        old, new = updates.rows_of(stored), updates.rows_of(parsed.columns)
        rows, warnings, replacing = new, list(parsed.warnings), chosen["mode"] == "replace"
        if stored and not replacing:
            self.check_update(stored, parsed)
            rows = updates.updated(old, new)
            if standing := updates.left_standing(old, new):
                warnings.append(
                    "Stored income, capex or deals that the file leaves out will stay: "
                    f"{listed(f'{name} on {day}' for name, day, _ in standing)}. If they have "
                    "moved or gone, write 0 there, or replace the stored rows."
                )
        updates.require_rules(rows, layout, parsed.reading, self.problems)

        keys = [k for k in layout.by_key if k in parsed.columns or (replacing and k in stored)]

        def cells(some: updates.Rows) -> dict[Any, list[Any]]:
            return {at: [typed(layout, k, row.get(k)) for k in keys] for at, row in some.items()}

        changes, unchanged = compare(cells(old), cells({at: rows[at] for at in new}), replacing)
        headings = [layout.by_key[k].label or k.replace("_", " ").capitalize() for k in keys]
        columns = updates.columns_from(rows, layout)
        return Plan(parsed.reading, headings, changes, unchanged, warnings, columns)

    def apply(self, plan: Plan, log: Log) -> None:
        name = Path(self.source.name).name
        table = add_version(log, self.subject, self.kind, plan.data, plan.summary, name)
        log(
            "properties.imported",
            f"Imported {name} into the {table} table: {plan.summary}",
            kind=self.kind,
            version=table.pk,
            sha256=table.sha256,
            file_sha256=hashlib.sha256(self.source.data).hexdigest(),
            **plan.counts,
        )


class PropertiesImporter(TableImporter):
    key = "properties"
    kind = PropertyTable.Kind.PROPERTIES
    title = "Import property data"
    help = (
        "A row for each property and period, with the columns property, date and market_value. "
        "Add net_operating_income, capex, acquisitions and disposals for the returns; sector, "
        "country, rents, areas and costs explain them."
    )
    layouts = (PROPERTIES,)

    def read(self, source: Source, options: ReadOptions) -> Given:
        records, own = read_properties(source, options), self.subject.name
        named = set(records.frame.get("vehicle", ()))
        warnings = []
        if len(named) > 1:
            warnings.append(f"The file holds several vehicles. Only the rows of {own} are taken.")
        elif named and fold(min(named)) != fold(own):
            warnings.append(f"The file is of {min(named)}, and this vehicle is {own}.")
        reading = replace(records.table.reading, notes=records.notes)
        return Given(one_vehicle(records, own), reading, warnings)

    def problems(self, table: Table) -> list[Problem]:
        return record_problems(table)

    def check_update(self, stored: Columns, given: Given) -> None:
        frame, _ = records_of(stored, self.subject.currency)
        known = dict(zip(frame["property"], frame["currency"], strict=True))
        stated = zip(given.columns["property"], given.columns.get("currency", ()), strict=False)
        for name, code in stated:
            if code and not same_currency(code, known.get(name, code)):
                raise InputError.of(
                    f"{name} is stored in {known[name]}, but the file has it in {code}.",
                    "Give its amounts in the stored currency, or replace the stored rows.",
                    file=given.reading.file,
                )

    def cautions(self, plan: Plan) -> Sequence[str]:
        frame, notes = records_of(plan.data, self.subject.currency)
        found = (*notes, *(note.message for note in cautions(monthly(frame))))
        return [text for text in found if text not in plan.reading.notes]


class PropertyBenchmarkImporter(TableImporter):
    key = "property_benchmark"
    kind = PropertyTable.Kind.BENCHMARK
    title = "Import a property benchmark"
    help = (
        "A row for each segment and period, with the columns date, segment, total_return and "
        "weight. Segments are sectors, countries, locations or the properties' own segments."
    )
    layouts = (benchmark.BENCHMARK,)

    def read(self, source: Source, options: ReadOptions) -> Given:
        table = benchmark.read_benchmark_update(source, options)
        return Given(columns_of(table), table.reading)

    def problems(self, table: Table) -> list[Problem]:
        return benchmark.benchmark_problems(table)


class FinancingImporter(TableImporter):
    key = "financing"
    kind = PropertyTable.Kind.FINANCING
    title = "Import financing costs"
    help = "A row for each period, with the columns date and debt_costs, and cash_income if any."
    layouts = (benchmark.FINANCING,)

    def read(self, source: Source, options: ReadOptions) -> Given:
        table = benchmark.read_financing(source, options)
        require_currency(table, self.subject.currency)
        return Given(columns_of(table), table.reading)

    def problems(self, table: Table) -> list[Problem]:
        return benchmark.financing_problems(table)


IMPORTERS: dict[str, type[TableImporter]] = {
    one.kind.value: one
    for one in (PropertiesImporter, PropertyBenchmarkImporter, FinancingImporter)
}


def import_table(
    user: User,
    vehicle: Vehicle,
    kind: str,
    file: Source | Path,
    options: ReadOptions | None = None,
    replace: bool = False,
) -> Plan:
    mode = "replace" if replace else "update"
    return import_file(IMPORTERS[kind](user, vehicle), file, options, mode=mode)
