"""The Reference table: an index's returns or levels, a vintage's IRRs, or a target."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise
from typing import Any

from performance.calc.references import KINDS, Kind, Point, Reference
from performance.files.bridge import Read
from tabular.errors import InputError, Problem
from tabular.layout import DATE, Column, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Table
from tabular.words import listed

Row = tuple[int, dict[str, Any]]  # its position in the table, and its cells

FIGURES: dict[str, Kind] = {
    "return": "index",
    "level": "index",
    "irr": "vintage",
    "target_return": "target",
    "target_irr": "target_irr",
}
_RETURN_NAMES = ("Total return", "Index return", "Rendite", "Rendement")
REFERENCE = Layout(
    "Reference",
    (
        replace(DATE, required=False, aliases=(*DATE.aliases, "End")),
        Column("return", "rate", required=False, aliases=_RETURN_NAMES, fraction_limit=0.5),
        Column("level", "number", required=False, aliases=("Index level", "Index value")),
        Column("irr", "rate", required=False, aliases=("Pooled IRR", "Vintage IRR", "Net IRR")),
        Column("target_return", "rate", required=False, aliases=("Target",), fraction_limit=0.5),
        Column("target_irr", "rate", required=False, fraction_limit=0.5),
        Column("start", "date", required=False, aliases=("Period start", "From")),
        Column("vintage", "integer", required=False, aliases=("Vintage year",)),
        Column("name", required=False, max_length=120),
        Column("description", required=False, max_length=2000),
        Column("currency", required=False, max_length=3),
    ),
    aliases=("Point of reference", "Points of reference", "Benchmark"),
    any_of=tuple(FIGURES),
    extra="refuse_numbers",
)


def read_references(source: Readable, options: ReadOptions | None = None) -> Read[Reference]:
    """At most one of each kind. Its name and description may stand on any one of its rows."""
    table = read_table(source, REFERENCE, options, _check)
    by_figure = _by_figure(table)
    if by_figure["return"]:
        by_figure["level"] = []  # publishers print both; the returns are the finer figures
    series = {key: rows for key, rows in by_figure.items() if rows}
    bare = [(at, r) for at, r in enumerate(table.records()) if all(r[k] is None for k in FIGURES)]
    shared = bare if len(series) == 1 else []
    references = tuple(_reference(table, key, rows, shared) for key, rows in series.items())
    notes = list(table.reading.notes)
    if gaps := [str(table.rows[at]) for at, row in bare if row["date"]]:
        notes.append(f"Rows with a date and no figure are left out: {listed(gaps)}.")
    return Read(references, replace(table.reading, notes=tuple(notes)))


def _by_figure(table: Table) -> dict[str, list[Row]]:
    rows = sorted(enumerate(table.records()), key=lambda row: row[1]["date"] or date.min)
    return {key: [(at, row) for at, row in rows if row[key] is not None] for key in FIGURES}


def _check(table: Table) -> Iterator[Problem]:
    by_figure = _by_figure(table)
    if len(table) and not any(by_figure.values()):
        yield table.problem(None, "", "No row has a figure.", "Give returns, levels or a target.")
    for key, rows in by_figure.items():
        seen: set[date | None] = set()
        for at, row in rows:
            day = None if key.startswith("target") else row["date"]
            if day is None and not key.startswith("target"):
                yield table.problem(at, "date", "The date is missing.", "Give the period's end.")
            elif day in seen:
                cause = f"There is a second {key.replace('_', ' ')}{' for this date' * bool(day)}."
                yield table.problem(at, key, cause, "Give one series of each kind.")
            elif row[key] <= (0 if key == "level" else -1):
                yield table.problem(at, key, "This would be a total loss or more.", "Correct it.")
            elif day and row["start"] and row["start"] >= day:
                yield table.problem(at, "start", "The start is not before the end.", "Correct it.")
            seen.add(day)
        for column in ("name", "vintage", "currency"):
            stated = [(at, row[column]) for at, row in rows if row[column]]
            if other := next(((at,) for at, text in stated if text != stated[0][1]), None):
                cause = f"The rows of one series differ in their {column}."
                yield table.problem(other[0], column, cause, "Give one series of each kind.")


def _reference(table: Table, key: str, rows: Sequence[Row], bare: Sequence[Row]) -> Reference:
    def stated(column: str) -> Any:
        return next((row[column] for _, row in (*rows, *bare) if row[column]), None)

    cells, kind = [row for _, row in rows], FIGURES[key]
    reference = Reference(
        kind,
        stated("name") or KINDS[kind],
        stated("description") or "",
        (stated("currency") or "").upper(),
    )
    if key == "return":
        return replace(reference, points=_returns(table, rows))
    if key == "level":
        if len(rows) < 2:
            cause = "One level gives no return."
            raise InputError([table.problem(rows[0][0], key, cause, "Give at least two.")])
        points = (Point(a["date"], b["date"], b[key] / a[key] - 1) for a, b in pairwise(cells))
        return replace(reference, points=tuple(points))
    if key == "irr":
        points = (Point(None, row["date"], row[key]) for row in cells)
        return replace(reference, points=tuple(points), vintage_year=stated("vintage"))
    return replace(reference, rate=cells[0][key])


def _returns(table: Table, rows: Sequence[Row]) -> tuple[Point, ...]:
    """Without a start, each return covers the shortest step in the series.

    Starting each at the row before would stretch a return over any row that is missing.
    """
    months = [_month(row["date"]) for _, row in rows]
    step = min((later - earlier for earlier, later in pairwise(months)), default=0)
    points: list[Point] = []
    for at, row in rows:
        start, end = row["start"], row["date"]
        if start is None and not (step in (1, 3, 6, 12) and (end + timedelta(1)).day == 1):
            cause = "The span of this return cannot be told from the dates."
            remedy = "Use regular month ends, or add a column named start."
            raise InputError([table.problem(at, "date", cause, remedy)])
        if start is None:
            year, month = divmod(_month(end) - step + 1, 12)
            start = date(year, month + 1, 1)
        if start.day == 1 and not (points and points[-1].end == start):
            start -= timedelta(1)  # "from 1 January" is from the close of 31 December
        if points and start < points[-1].end:
            cause = "This return overlaps the one before."
            raise InputError([table.problem(at, "start", cause, "Give consecutive periods.")])
        points.append(Point(start, end, row["return"]))
    return tuple(points)


def _month(day: date) -> int:
    return day.year * 12 + day.month - 1
