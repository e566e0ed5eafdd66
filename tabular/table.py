"""A table that has been read, and the account of how."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from tabular.errors import Problem, quoted
from tabular.grid import Ints, Objects
from tabular.layout import Layout
from tabular.options import CHOICES


@dataclass(frozen=True)
class Reading:
    file: str
    sheet: str
    format: str
    header_row: int | None
    columns: dict[str, str]  # key: the file's heading
    ignored: tuple[str, ...]  # the file's other headings
    date_order: str | None  # only where it mattered
    decimal: str | None
    notes: tuple[str, ...]  # what was left out or converted: the user should see these

    def describe(self) -> list[str]:
        where = f", sheet {quoted(self.sheet)}" if self.sheet else ""
        start = f", with headings in row {self.header_row}" if self.header_row else ""
        lines = [f"Read as {self.format}{where}{start}."]
        if self.date_order:
            lines.append(f"Dates: {CHOICES['date_order'][self.date_order].lower()}.")
        if self.decimal:
            lines.append(f"Decimal mark: {self.decimal}.")
        return [*lines, *self.notes]


@dataclass(frozen=True)
class Table:
    layout: Layout
    frame: pd.DataFrame  # every key of the layout, then the extra columns
    rows: Ints  # as a spreadsheet numbers them
    present: frozenset[str]
    extra: tuple[str, ...]
    currencies: Objects  # for each row; "" where the file states none
    reading: Reading
    powers: dict[str, int] = field(default_factory=dict)  # the scale applied to each column
    exact: dict[str, Objects] = field(default_factory=dict, repr=False)
    # Columns that nobody asked to leave out, by heading: the distinct cells, and each row's.
    unused: dict[str, tuple[Objects, Ints]] = field(default_factory=dict, repr=False)

    def __len__(self) -> int:
        return len(self.rows)

    def decimals(self, key: str) -> list[Decimal | None]:
        """A column's figures exactly as written, without the detour through binary."""
        if key not in self.present:
            return [None] * len(self)
        return [Decimal(text) if text else None for text in self.exact[key]]

    def records(self) -> list[dict[str, Any]]:
        columns = {}
        for key in self.frame:
            values = self.frame[key].to_numpy()
            column = self.layout.by_key.get(str(key))
            columns[str(key)] = plain_values(values, bool(column and column.kind == "integer"))
        return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

    def problem(self, position: int | None, key: str, cause: str, remedy: str = "") -> Problem:
        """A problem with the frame's row at `position`, placed as the user sees the file."""
        return Problem(
            cause,
            remedy,
            file=self.reading.file,
            sheet=self.reading.sheet,
            row=None if position is None else int(self.rows[position]),
            column=self.reading.columns.get(key, key),
        )


def plain_values(values: np.ndarray[Any, Any], whole: bool = False) -> list[Any]:
    """Python's own types, with None for an empty number or date."""
    if values.dtype.kind == "M":
        return list(values.astype("datetime64[D]").tolist())
    if values.dtype.kind == "f":
        return [None if v != v else int(v) if whole else v for v in values.tolist()]
    return list(values.tolist())
