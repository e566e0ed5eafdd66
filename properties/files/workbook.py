"""A property report as an Excel workbook, with unrounded figures."""

import datetime
from collections.abc import Iterable
from typing import Any

from properties.calc import exhibits
from properties.calc.catalogue import MEASURES, OPERATING
from properties.calc.exhibits import Exhibit
from properties.calc.returns import SERIES
from properties.calc.rows import Row
from tabular.write import DATE_FORMAT, PERCENT_FORMAT, Cell, Heading, Sheet, write_xlsx

MOST_ROWS = 1_048_575  # what a sheet holds under its headings
_FORMATS = {"percent": PERCENT_FORMAT, "money": "#,##0", "number": "#,##0.00", "score": "0.0000"}


def workbook(report: Row, title: str, warnings: Iterable[str] = ()) -> bytes:
    about = [
        [Cell(title, bold=True)],
        *([text] for text in warnings),
        [exhibits.basis_of(report)],
        [f"Period: {exhibits.period_of(report)}"],
        *([note["message"]] for note in report["notes"]),
        [],
    ]
    pages: dict[str, list[Exhibit | None]] = {
        "Summary": [exhibits.horizons(report), exhibits.samples(report), exhibits.bridge(report)],
        "Properties": [exhibits.properties(report)],
        "Segments": [exhibits.segments(report, key) for key in report["segments"]],
        "Attribution": [exhibits.attribution(report)],
        "Operating": [exhibits.operating(report, group) for group in OPERATING],
        "Risk": [exhibits.risk(report)],
        "History": [exhibits.history(report, key) for key in ("years", "quarters", "months")],
    }
    sheets = [
        Sheet(
            name,
            rows=[
                *(about if name == "Summary" else ()),
                *(r for e in shown if e for r in _rows(e)),
            ],
            widths=[38, *[16] * 12],
        )
        for name, shown in pages.items()
        if any(shown)
    ]
    return write_xlsx([*sheets, _operating_by_property(report), _months_by_property(report)])


def _cell(cell: exhibits.Cell, bold: bool = False) -> Cell:
    if cell.unit == "date":
        return Cell(
            datetime.date.fromisoformat(str(cell.value)), DATE_FORMAT, style={"align": "left"}
        )
    if cell.value is None:
        return Cell(str(cell), bold=bold, style={"align": "right"})
    return Cell(cell.value, _FORMATS.get(cell.unit, ""), bold=bold)


def _rows(exhibit: Exhibit) -> list[list[Any]]:
    return [
        [Cell(exhibit.title, bold=True)],
        [
            Cell(
                text,
                bold=True,
                wrap=True,
                style={"bottom": 1, "align": "right" if numeric else "left"},
            )
            for text, numeric in exhibit.columns
        ],
        *([_cell(cell) for cell in row] for row in exhibit.rows),
        *([[_cell(cell, bold=True) for cell in exhibit.total]] if exhibit.total else ()),
        *([text] for text in (exhibit.note, *exhibit.reasons) if text),
        [],
    ]


def _headings(keys: Iterable[str]) -> list[Heading]:
    return [
        Heading(MEASURES[key].label, width=18, format=_FORMATS.get(MEASURES[key].unit, ""))
        for key in keys
    ]


def _operating_by_property(report: Row) -> Sheet:
    keys = [key for group in OPERATING.values() for key in group]
    labels = [key for key in exhibits.DIMENSION_LABELS if key in report["segments"]]
    return Sheet(
        "Operating by property",
        [Heading("Property", width=32)]
        + [Heading(exhibits.DIMENSION_LABELS[key], width=18) for key in labels]
        + _headings(keys),
        [
            [row["property"]]
            + [exhibits.name_of(key, row[key]) for key in labels]
            + [row["operating"][key] for key in keys]
            for row in exhibits.ranked(report["properties"])
        ],
    )


def _months_by_property(report: Row) -> Sheet:
    name, keys = "Months by property", [*SERIES, "capital_employed", "market_value"]
    if sum(len(row["months"]) for row in report["properties"]) > MOST_ROWS:
        return Sheet(name, rows=[["There are more months than a sheet holds. Use the JSON."]])
    return Sheet(
        name,
        [
            Heading("Property", width=32),
            Heading("Month to", width=12, format=DATE_FORMAT),
            *_headings(keys),
        ],
        [
            [row["property"], datetime.date.fromisoformat(month["end"]), *(month[k] for k in keys)]
            for row in report["properties"]
            for month in row["months"]
        ],
    )
