"""The Overrides table."""

from collections.abc import Iterator

from performance.calc.overrides import FIGURES, Override
from performance.files.bridge import Read
from tabular.errors import Problem
from tabular.layout import DATE, NOTE, Column, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Table

OVERRIDES = Layout(
    "Overrides",
    (
        DATE,
        Column("figure", "choice", choices={key: (label,) for key, label in FIGURES.items()}),
        Column("amount", "number", required=False, aliases=("Value",)),
        Column("rate", "rate", required=False, fraction_limit=0.2),
        Column("reason", aliases=("Note", "Source", *NOTE.aliases), max_length=1000),
    ),
    any_of=("amount", "rate"),
)


def column_of(figure: str) -> str:
    return "rate" if figure == "risk_free_rate" else "amount"


def read_overrides(source: Readable, options: ReadOptions | None = None) -> Read[Override]:
    table = read_table(source, OVERRIDES, options, _check)
    rows = tuple(
        Override(row["date"], row["figure"], row[column_of(row["figure"])], row["reason"])
        for row in table.records()
    )
    return Read(rows, table.reading)


def _check(table: Table) -> Iterator[Problem]:
    seen = set()
    for at, row in enumerate(table.records()):
        figure, column = row["figure"], column_of(row["figure"])
        if row[column] is None:
            yield table.problem(at, column, f"{figure} has no value.", f"Give it under “{column}”.")
        elif fault := Override(row["date"], figure, row[column], row["reason"]).fault:
            yield table.problem(at, column, fault)
        if (figure, row["date"]) in seen:
            yield table.problem(
                at, "figure", f"{figure} is given twice for this date.", "Keep one."
            )
        seen.add((figure, row["date"]))
