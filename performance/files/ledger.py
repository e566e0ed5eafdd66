"""Reading a ledger file."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from performance.calc.entry_types import KEYS
from performance.calc.ledger import Ledger
from performance.calc.ledger_changes import Line
from performance.calc.notes import Note
from performance.files.ledger_layouts import LONG, WIDE
from performance.files.ledger_rows import Rows, problems_of, rows_of
from tabular.errors import InputError, Problem
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable, locate
from tabular.table import Reading, Table
from tabular.units import same_currency

__all__ = ["LONG", "WIDE", "LedgerFile", "read_ledger"]


@dataclass(frozen=True)
class LedgerFile:
    rows: Rows
    reading: Reading

    @property
    def vehicles(self) -> list[str]:
        return self.rows.names

    @property
    def names_vehicles(self) -> bool:
        """Without a column for them, the one vehicle is named after the file."""
        return "vehicle" in self.rows.table.present

    @cached_property
    def ledger(self) -> Ledger:
        """Its `row` is the row's number in the file."""
        rows = self.rows
        numbers = rows.table.rows[rows.position]
        return Ledger.build(rows.names, rows.vehicle, rows.day, rows.type, rows.amount, numbers)

    @cached_property
    def notes(self) -> list[list[Note]]:
        """For each vehicle, what the reading changed or left out."""
        signs = self.rows.notes[-1] if self.rows.turned else None
        notes = [
            Note("sign_convention" if t == signs else "reading", t) for t in self.reading.notes
        ]
        return [list(notes) for _ in self.vehicles]

    @cached_property
    def currencies(self) -> list[str]:
        """For each vehicle, the currency that the file states, or ""."""
        found = np.full(len(self.vehicles), "", dtype=object)
        found[self.rows.vehicle] = self.rows.table.currencies[self.rows.position]
        return list(found)

    def require_currency(self, currency: str, vehicle: int = 0) -> None:
        stated = self.currencies[vehicle]
        if stated and not same_currency(stated, currency):
            raise InputError.of(
                f"The amounts are in {stated}, but the vehicle's currency is {currency}.",
                f"Give the amounts in {currency}, or correct the vehicle's currency.",
                file=self.reading.file,
                sheet=self.reading.sheet,
            )

    def entries(self) -> list[list[Line]]:
        """For each vehicle, in the file's order: exact amounts, after scale and sign convention."""
        rows, table = self.rows, self.rows.table
        notes = table.frame["note"].to_numpy()
        found: list[list[Line]] = [[] for _ in self.vehicles]
        for vehicle, day, code, at in zip(
            rows.vehicle.tolist(),
            rows.day.tolist(),
            rows.type.tolist(),
            rows.position.tolist(),
            strict=True,
        ):
            key = KEYS[code]
            amount = Decimal(table.exact["amount" if table.layout is LONG else key][at])
            if key in rows.turned:
                amount = amount.copy_negate()
            found[vehicle].append(Line(day, key, amount, notes[at], int(table.rows[at])))
        return found


def read_ledger(source: Readable, options: ReadOptions | None = None) -> LedgerFile:
    file, options = locate(source, LONG, options or ReadOptions())
    found: list[Rows] = []

    def check(table: Table) -> Iterator[Problem]:
        found.append(rows_of(table, file.stem))
        return problems_of(found[0])

    reading = read_table(file, (LONG, WIDE), options, check).reading
    return LedgerFile(found[0], replace(reading, notes=(*reading.notes, *found[0].notes)))
