"""`attestate nav`: INREV NAV from a bridge."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from attestate.commands.shared import AsJson, print_json, print_notes, print_table, reads_files, say
from tabular.options import ReadOptions
from vehicles.calc.display import long_date, number, short_date

if TYPE_CHECKING:
    from performance.calc.bridge import Bridge


@reads_files
def nav(
    bridge: Annotated[Path, typer.Argument(help="A table of date, line, amount and note.")],
    options: ReadOptions,
    schedules: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Set-up costs and acquisition expenses to amortise."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """INREV NAV, from reported NAV and its adjustments."""
    from dataclasses import replace

    from performance.calc.bridge import bridges_of
    from performance.calc.schedules import costs_of
    from performance.files.bridge import SCHEDULES, read_bridge, read_schedules
    from reporting.files.tables import Tables
    from tabular.source import Book

    book = Book.from_path(bridge)
    costs = []
    if schedules or Tables(book, options).has(SCHEDULES):
        scheduled = read_schedules(schedules or book, replace(options, sheet=None))
        print_notes(scheduled.reading.notes)
        costs = costs_of(scheduled.rows)
    read = read_bridge(book.workbook or book, options, costs)
    bridges = bridges_of(read.rows, costs)
    print_notes([*read.reading.notes, *(text for one in bridges for text in one.warnings)])
    if as_json:
        print_json({"dates": [one.as_json() for one in bridges]})
    else:
        _print(bridges)


def _print(bridges: list["Bridge"]) -> None:
    from performance.calc.bridge import LINES, PRINTED
    from performance.calc.history import year_before

    latest = bridges[-1]
    shown = [latest, *(one for one in bridges if one.day == year_before(latest.day))]
    places = max(one.places for one in shown)
    with_units = [one for one in shown if one.units]
    headings = ["", *(short_date(one.day) for one in shown)]
    headings += [f"Per unit, {one.day.year}" for one in with_units]
    rows = [
        [
            label,
            *(number(one.amount(key), places) for one in shown),
            *(number(one.per_unit(one.amount(key)), 2) for one in with_units),
        ]
        for key, label in PRINTED.items()
    ]
    print_table(headings, rows, f"INREV NAV at {long_date(latest.day)}", range(1, len(headings)))
    if len(bridges) > len(shown):
        totals = [
            [short_date(one.day), number(one.reported_nav, places), number(one.inrev_nav, places)]
            for one in bridges
        ]
        print_table(["Date", "Reported NAV", "INREV NAV"], totals, "All dates", (1, 2))
    for line, text in latest.notes.items():
        say(f"{LINES[line]}: {text}")
