"""Sheets whose formulas name their columns, so that no module counts cells.

In a formula, `{amount}` is this row's cell in that column, `{Ledger.amount}` the whole column,
`{Ledger.amount[3]}` and `{Ledger.amount[2:5]}` rows of it (from 0, inclusive), and `{NA}` the
text that stands for an undefined figure.

No formula is written with a result. LibreOffice would show that result without calculating, and
Attestate's figures would then be checked against themselves.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from reporting.calc.figures import Figure
from reporting.calc.snapshot import Snapshot
from tabular.write import DATE_FORMAT, MONEY_FORMAT, Cell, Formula, Heading, Sheet

UNDEFINED = "n/a"
RATE_FORMAT = "0.0000%"
FACTOR_FORMAT = "0.000000"
REFERENCE = re.compile(
    r"\{(?:(?P<page>[A-Za-z]\w*)\.)?(?P<column>[a-z]\w*)(?:\[(?P<first>\d+)(?::(?P<last>\d+))?])?}"
)


@dataclass(frozen=True, slots=True)
class Live:
    """A formula, without its "=". Never put users' text in one: refer to the cell that holds it."""

    text: str
    value: Any = None  # Attestate's own result, for traces
    format: str = ""
    figure: str = ""  # the key of the snapshot's figure that this cell recomputes


@dataclass(eq=False)
class Page:
    name: str
    columns: dict[str, Heading]
    rows: list[dict[str, Any]] = field(default_factory=list)

    def add(self, **cells: Any) -> int:
        """Adds a row, and returns its index."""
        if unknown := cells.keys() - self.columns.keys():
            raise KeyError(f"{self.name} has no column {unknown}")
        self.rows.append(cells)
        return len(self.rows) - 1

    def address(self, column: str, row: int, fixed: bool = False) -> str:
        mark = "$" * fixed
        return f"{mark}{xl_col_to_name(list(self.columns).index(column))}{mark}{row + 2}"


class Place(NamedTuple):
    page: Page
    column: str
    row: int

    @property
    def content(self) -> Any:
        return self.page.rows[self.row].get(self.column)

    @property
    def address(self) -> str:
        return f"'{self.page.name}'!{self.page.address(self.column, self.row)}"


class Book:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot, self.results = snapshot, snapshot.results()
        self.figures = {figure.key: figure for figure in snapshot.figures}
        self.pages: dict[str, Page] = {}

    def page(self, name: str, /, **columns: Heading | str) -> Page:
        headings = {k: Heading(v) if isinstance(v, str) else v for k, v in columns.items()}
        self.pages[name] = Page(name, headings)
        return self.pages[name]

    def places(self) -> dict[str, Place]:
        """Where each of the snapshot's figures is recomputed, as far as it is."""
        return {
            cell.figure: Place(page, column, at)
            for page in self.pages.values()
            for at, row in enumerate(page.rows)
            for column, cell in row.items()
            if isinstance(cell, Live) and cell.figure in self.figures
        }

    def sheets(self) -> Iterator[Sheet]:
        for page in self.pages.values():
            rows = [
                [self._cell(Place(page, column, at)) for column in page.columns]
                for at in range(len(page.rows))
            ]
            yield Sheet(page.name, list(page.columns.values()), rows)

    def _cell(self, place: Place) -> Any:
        cell = place.content
        if not isinstance(cell, Live):
            return cell
        shown = format_of(figure) if (figure := self.figures.get(cell.figure)) else cell.format
        text = REFERENCE.sub(lambda found: self._address(found, place), cell.text)
        return Formula("=" + text.replace("{NA}", f'"{UNDEFINED}"'), format=shown)

    def _address(self, found: re.Match[str], place: Place) -> str:
        if not found["page"]:
            return place.page.address(found["column"], place.row)
        page, column = self.pages[found["page"]], found["column"]
        prefix = "" if page is place.page else f"'{page.name}'!"
        if found["first"] and not found["last"]:
            return prefix + page.address(column, int(found["first"]), fixed=True)
        first, last = int(found["first"] or 0), int(found["last"] or max(len(page.rows) - 1, 0))
        return f"{prefix}{page.address(column, first, True)}:{page.address(column, last, True)}"


def or_undefined(value: Any) -> Any:
    return UNDEFINED if value is None or value != value else value


def format_of(figure: Figure) -> str:
    if figure.unit == "percent":
        return RATE_FORMAT
    if figure.unit == "multiple":
        return '0.0000"×"'
    return "#,##0" + ("." + "0" * figure.places if figure.places else "")


def day(when: date | str) -> str:
    """A date in a formula; a reference passes as it is."""
    return when if isinstance(when, str) else f"DATE({when.year},{when.month},{when.day})"


def years_earlier(when: str, years: str) -> str:
    """The same day so many years before; a month end goes to a month end."""
    return f"IF({when}=EOMONTH({when},0),EOMONTH({when},-12*{years}),EDATE({when},-12*{years}))"


def note(text: str) -> Cell:
    return Cell(text, style={"font_color": "#555555"})


def dates(text: str) -> Heading:
    return Heading(text, max(12, len(text) + 2), DATE_FORMAT)


def amounts(text: str) -> Heading:
    return Heading(text, max(18, len(text) + 2), MONEY_FORMAT)


def rates(text: str, format: str = RATE_FORMAT) -> Heading:
    return Heading(text, max(12, len(text) + 2), format)
