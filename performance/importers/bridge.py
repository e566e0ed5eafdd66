"""Importing a bridge and its schedules."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from performance.calc.bridge import LINES, BridgeRow, bridges_of, merged
from performance.calc.history import balances
from performance.calc.nav_basis import ties
from performance.calc.schedules import EVENTS, ScheduleRow, costs_of
from performance.files.bridge import BRIDGE, SCHEDULES, Read, read_bridge, read_schedules
from performance.models import BridgeLine
from performance.models.supplements import trimmed
from performance.services.bridge import check_schedules, schedules_of, store_bridge, store_schedules
from performance.stored import load_ledger
from tabular.options import ReadOptions
from tabular.source import Source
from vehicles.access import within
from vehicles.calc.display import long_date, rounded
from vehicles.imports.importer import Choice, Importer, Plan, compare
from vehicles.services.changes import Log

PLACES = 8  # of stored amounts


class BridgeImporter(Importer[Read[BridgeRow]]):
    key = "bridge"
    title = "Import a NAV bridge"
    help = (
        "Columns: date, line, amount, and optionally note and units. A line is reported_nav, or "
        "an adjustment by its letter or name."
    )
    layouts = (BRIDGE,)
    choices = (
        Choice(
            "mode",
            "Dates that the file does not have",
            {"update": "Keep their bridges", "replace": "Remove their bridges"},
            "A date that it has is replaced as a whole.",
        ),
    )

    def read(self, source: Source, options: ReadOptions) -> Read[BridgeRow]:
        with within(self.subject):  # a stated INREV NAV is checked with the schedules' balances
            costs = costs_of(schedules_of(self.subject))
        return read_bridge(source, options, costs, self.subject.currency)

    def plan(self, parsed: Read[BridgeRow], chosen: Mapping[str, str]) -> Plan:
        rows = [replace(row, amount=_stored(row.amount)) for row in merged(parsed.rows)]
        stored = [line.row for line in BridgeLine.objects.filter(vehicle=self.subject)]
        days = {row.day for row in rows + stored * (chosen["mode"] == "replace")}
        before = (row for row in stored if row.day in days)
        changes, unchanged = compare(_lines(before), _lines(rows), remove=True)
        headings = ("Date", "Line", "Amount", "Note")
        return Plan(parsed.reading, headings, changes, unchanged, data=(rows, days))

    def cautions(self, plan: Plan) -> list[str]:
        with within(self.subject):
            bridges = bridges_of(plan.data[0], costs_of(schedules_of(self.subject)))
        navs = balances(load_ledger([self.subject]), "nav")
        return [text for bridge in bridges for text in bridge.warnings] + [
            f"The ledger’s NAV on {long_date(bridge.day)} is neither end of this bridge. Check "
            "that both are in the same units."
            for bridge in bridges
            if bridge.day in navs and not ties(bridge, navs[bridge.day])
        ]

    def apply(self, plan: Plan, log: Log) -> None:
        rows, days = plan.data
        summary = f"Imported a bridge from {self.source.name}: {plan.summary}"
        store_bridge(self.subject, rows, days, log, summary)


class SchedulesImporter(Importer[Read[ScheduleRow]]):
    key = "schedules"
    title = "Import amortisation schedules"
    help = (
        "Columns: date, item, event, amount, and optionally start. An event is set_up_costs, "
        "acquisition_expenses, impairment or sale; give an item’s cost with its later events."
    )
    layouts = (SCHEDULES,)
    choices = (
        Choice(
            "mode",
            "Items that the file does not have",
            {"update": "Keep them", "replace": "Remove them"},
            "An item that it has is replaced as a whole.",
        ),
    )

    def read(self, source: Source, options: ReadOptions) -> Read[ScheduleRow]:
        return read_schedules(source, options, self.subject.currency)

    def plan(self, parsed: Read[ScheduleRow], chosen: Mapping[str, str]) -> Plan:
        stored, named = schedules_of(self.subject), {row.item.casefold() for row in parsed.rows}
        rows = [r for r in stored if chosen["mode"] == "update" and r.item.casefold() not in named]
        kept = len(rows)
        rows += (replace(row, amount=_stored(row.amount)) for row in parsed.rows)
        check_schedules(rows)
        changes, unchanged = compare(_events(stored), _events(rows), remove=True)
        headings = ("Date", "Item", "Event", "Amount", "Amortised from")
        return Plan(parsed.reading, headings, changes, unchanged - kept, data=rows)

    def apply(self, plan: Plan, log: Log) -> None:
        summary = f"Imported schedules from {self.source.name}: {plan.summary}"
        store_schedules(self.subject, plan.data, log, summary)


def _stored(amount: Any) -> Any:
    """As the database will hold it: SQLite keeps 15 digits."""
    return amount and trimmed(rounded(float(amount), PLACES))


def _lines(rows: Iterable[BridgeRow]) -> dict[tuple[date, str], tuple[Any, ...]]:
    return {(row.day, row.line): (row.day, LINES[row.line], row.amount, row.note) for row in rows}


def _events(rows: Iterable[ScheduleRow]) -> dict[tuple[Any, ...], tuple[Any, ...]]:
    found: dict[tuple[Any, ...], tuple[Any, ...]] = {}
    for row in rows:
        key: tuple[Any, ...] = (row.day, row.item.casefold(), row.event)
        while key in found:  # several invoices of one day
            key = (*key, "again")
        found[key] = (row.day, row.item, EVENTS[row.event], row.amount, row.start)
    return found
