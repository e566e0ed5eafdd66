"""What the stages of one reading share: the options, and what they have found so far."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from tabular import limits
from tabular.errors import MOST_PROBLEMS, InputError, Problem
from tabular.grid import Grid, Ints, Mask, Objects, Unreadable, objects, text_of
from tabular.layout import Column
from tabular.options import CHOICES, ReadOptions
from tabular.units import Unit

_SAMPLE = 40_000


def _distinct(cells: Objects) -> tuple[Ints, Objects]:
    """Where nearly all values differ, a table of them saves nothing and outgrows the cache."""
    if len(cells) > 2 * _SAMPLE:
        sample = cells[np.random.default_rng(0).choice(len(cells), _SAMPLE, replace=False)]
        if len(pd.unique(sample)) > 0.95 * _SAMPLE:
            return np.arange(len(cells)), cells
    codes, values = pd.factorize(cells)
    if (codes < 0).any():  # a workbook can store “not a number”
        return np.where(codes < 0, len(values), codes), np.append(values, objects(["NaN"]))
    return codes, values


@dataclass
class Cells:
    """A column as its distinct values, so that each is parsed once however often it occurs."""

    name: str
    values: Objects  # str without stray spaces, float, date or Unreadable
    codes: Ints  # for each row, its place in `values`
    rows: Ints
    column: Column = field(default_factory=lambda: Column("", required=False))
    unit: Unit = field(default_factory=lambda: Unit(""))

    @classmethod
    def of(cls, name: str, cells: Objects, rows: Ints) -> "Cells":
        codes, values = _distinct(cells)
        try:
            whole = "".join(values)
        except TypeError:
            values = objects([text_of(v) if isinstance(v, str) else v for v in values])
        else:
            if not (whole.isascii() and whole.isprintable()) or " " in whole:
                values = objects([text_of(value) for value in values])
        return cls(name, values, codes, rows)

    def keep(self, wanted: Mask) -> None:
        if not wanted.all():
            self.codes, used = pd.factorize(self.codes[wanted])
            self.values, self.rows = self.values[used], self.rows[wanted]
            for name in ("empty", "all_text"):
                self.__dict__.pop(name, None)

    @cached_property
    def empty(self) -> Mask:
        """For each distinct value."""
        return np.asarray(self.values == "", dtype=bool)

    @cached_property
    def all_text(self) -> bool:
        return pd.api.types.infer_dtype(self.values, skipna=False) in ("string", "empty")

    def first_row(self, code: int) -> int:
        return int(self.rows[np.argmax(self.codes == code)])


Fault = tuple[str, str] | Problem  # a cause and a remedy, or a problem without its place


@dataclass
class Context:
    file: str
    grid: Grid
    options: ReadOptions
    problems: list[Problem] = field(default_factory=list)
    omitted: int = 0
    notes: list[str] = field(default_factory=list)
    decisions: dict[str, str] = field(default_factory=dict)  # option: what the file showed
    bad_rows: list[Ints] = field(default_factory=list)
    titles: list[tuple[int, str]] = field(default_factory=list)  # text around the table, by row

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def report(self, cause: str, remedy: str = "", **details: Any) -> None:
        problem = Problem(cause, remedy, file=self.file, sheet=self.grid.sheet, **details)
        if details.get("row") and len(self.problems) >= 10 * MOST_PROBLEMS:
            self.omitted += 1
        else:
            self.problems.append(problem)

    def ask(self, option: str, cause: str, remedy: str, cells: Cells, row: int | None) -> None:
        """A question about a whole column, whose rows cannot be read until it is answered."""
        choices = tuple(CHOICES[option])
        self.report(cause, remedy, row=row, column=cells.name, option=option, choices=choices)
        self.bad_rows.append(cells.rows)

    def refuse(self, cells: Cells, faulty: Mask, explain: Any) -> None:
        """Reports each row that holds a faulty value; `explain(value)` gives its Fault."""
        if not faulty.any():
            return
        positions = np.flatnonzero(faulty[cells.codes])
        self.bad_rows.append(cells.rows[positions])
        self.omitted += max(0, len(positions) - MOST_PROBLEMS)
        faults: dict[int, Problem] = {}
        for position in positions[:MOST_PROBLEMS]:
            code = cells.codes[position]
            if code not in faults:
                value = cells.values[code]
                fault: Fault = (
                    (value.cause, value.remedy) if isinstance(value, Unreadable) else explain(value)
                )
                faults[code] = fault if isinstance(fault, Problem) else Problem(*fault)
            found = faults[code]
            self.report(
                found.cause,
                found.remedy,
                row=int(cells.rows[position]),
                column=cells.name,
                option=found.option,
                value=found.value,
                choices=found.choices,
            )

    def check_lengths(self, cells: Cells) -> None:
        texts = cells.values if cells.all_text else [v for v in cells.values if isinstance(v, str)]
        longest = max(texts, key=len, default="")
        if len(longest) > limits.CELL_LENGTH:
            row = cells.first_row(int(np.argmax(cells.values == longest)))
            problem = limits.long_cell(row).problems[0]
            self.report(problem.cause, problem.remedy, row=row, column=cells.name)
            self.raise_problems()

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems, self.omitted)
