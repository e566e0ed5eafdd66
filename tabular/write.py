"""Spreadsheets for users. A str is always text: only a `Formula` is ever run."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from numbers import Real
from typing import IO, Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs
from xlsxwriter.worksheet import Worksheet

from tabular import limits
from tabular.errors import InputError

DATE_FORMAT = "yyyy-mm-dd"
MONEY_FORMAT = "#,##0.00"
PERCENT_FORMAT = "0.00%"

_HEADING_STYLE: dict[str, Any] = {"bold": True, "bg_color": "#E8EDF2", "bottom": 1, "valign": "top"}
_LAST_ROW = 1_048_575
_RUNS = re.compile(r"'*\s*[-=+@]|'*[\t\r]")  # what a spreadsheet would run on opening a CSV file


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    width: float | None = None
    format: str = ""
    choices: Sequence[str] = ()  # a drop-down list
    hint: str = ""  # shown while a cell of the column is selected
    wrap: bool = False


@dataclass(frozen=True, slots=True)
class Cell:
    value: Any
    format: str = ""
    bold: bool = False
    wrap: bool = False
    style: Mapping[str, Any] = field(default_factory=dict)  # XlsxWriter's format properties
    choices: Sequence[str] = ()  # a drop-down list


@dataclass(frozen=True, slots=True)
class Formula:
    """Never build one from users' text: refer to the cell that holds it."""

    text: str
    value: Any = None  # the stored result, for programs that do not calculate
    format: str = ""
    bold: bool = False
    array: bool = False


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    headings: Sequence[Heading | str] = ()
    rows: Iterable[Sequence[Any]] = ()
    widths: Sequence[float] = ()


class _TextSheet(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        # XlsxWriter's options still let "{=…}" become a formula.
        self.add_write_handler(str, _write_text)

    def write_string(self, row: Any, *args: Any, **kwargs: Any) -> Any:
        # XlsxWriter copies a text between these tags into the file as markup.
        if len(args) > 1 and str(args[1]).startswith("<r>") and str(args[1]).endswith("</r>"):
            args = (args[0], f"{args[1][: limits.CELL_LENGTH - 1]} ", *args[2:])
        return super().write_string(row, *args, **kwargs)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> Any:
    if text:
        return sheet.write_string(row, column, text, style)
    return sheet.write_blank(row, column, None, style)


class _TextBook(Workbook):  # type: ignore[misc]
    worksheet_class = _TextSheet


def new_workbook(target: IO[bytes]) -> Any:
    """An XlsxWriter workbook whose `write` never makes a formula, link or number of a str."""
    options = {
        "in_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "remove_timezone": True,
        "default_date_format": DATE_FORMAT,
    }
    return _TextBook(target, options)


def write_xlsx(sheets: Iterable[Sheet]) -> bytes:
    buffer = io.BytesIO()
    writer = _Writer(new_workbook(buffer))
    for sheet in sheets:
        writer.add(sheet)
    writer.close()
    return buffer.getvalue()


class _Writer:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.styles: dict[tuple[tuple[str, Any], ...], Any] = {}
        self.lists: list[Sequence[str]] = []

    def style(self, format: str = "", bold: bool = False, wrap: bool = False, **more: Any) -> Any:
        wanted = {"num_format": format, "bold": bold, "text_wrap": wrap, "valign": "top"} | more
        key = tuple((name, value) for name, value in wanted.items() if value)
        if key not in self.styles:
            self.styles[key] = self.book.add_format(dict(key))
        return self.styles[key]

    def add(self, sheet: Sheet) -> None:
        page = self.book.add_worksheet(self._free_name(sheet.name))
        headings = [Heading(h) if isinstance(h, str) else h for h in sheet.headings]
        for at, heading in enumerate(headings):
            width = heading.width or max(14, min(40, len(heading.text) + 3))
            page.set_column(at, at, width, self.style(heading.format, wrap=heading.wrap))
            align = "right" if heading.format not in ("", "@") else ""
            page.write(0, at, heading.text, self.style(**_HEADING_STYLE, align=align))
            self._guide(page, (1, at, _LAST_ROW, at), heading)
        for at, width in enumerate(sheet.widths):
            page.set_column(at, at, width)
        if headings:
            page.freeze_panes(1, 0)
        plain = Heading("")
        for row, values in enumerate(sheet.rows, 1 if headings else 0):
            if row > _LAST_ROW:
                raise InputError.of("There are more rows than a worksheet holds.", "Export CSV.")
            for at, value in enumerate(values):
                self._write(page, row, at, value, headings[at] if at < len(headings) else plain)

    def _free_name(self, name: str) -> str:
        base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:31].strip("' ") or "Sheet"
        taken = {page.name.lower() for page in self.book.worksheets()} | {"history", "_lists"}
        names = (f"{base[:26]} {n}" if n > 1 else base for n in range(1, len(taken) + 2))
        return next(name for name in names if name.lower() not in taken)

    def _guide(self, page: Any, where: tuple[int, int, int, int], heading: Heading) -> None:
        rule: dict[str, Any] = {"validate": "any", "input_message": heading.hint[:255]}
        if heading.choices:
            # On a sheet of their own, since a list in the rule holds only 255 characters.
            cells = xl_range_abs(0, len(self.lists), len(heading.choices) - 1, len(self.lists))
            self.lists.append(heading.choices)
            rule |= {"validate": "list", "source": f"=_lists!{cells}", "error_type": "warning"}
        if heading.choices or heading.hint:
            page.data_validation(*where, rule)

    def _write(self, page: Any, row: int, at: int, value: Any, heading: Heading) -> None:
        if isinstance(value, Formula):
            style = self.style(value.format or heading.format, value.bold)
            stored = _plain(value.value)
            if isinstance(stored, date):
                stored = stored.toordinal() - date(1899, 12, 30).toordinal()
            where = (row, at, row, at) if value.array else (row, at)
            write = page.write_array_formula if value.array else page.write_formula
            write(*where, value.text, style, "" if stored is None else stored)
            return
        cell = value if isinstance(value, Cell) else Cell(value)
        if cell.choices:
            self._guide(page, (row, at, row, at), Heading("", choices=cell.choices))
        value = _plain(cell.value)
        shown = cell.format or heading.format
        if isinstance(value, date) and not shown:
            shown = f"{DATE_FORMAT} hh:mm" if isinstance(value, datetime) else DATE_FORMAT
        options = {"bold": cell.bold, "wrap": cell.wrap or heading.wrap, **cell.style}
        if value is not None or cell.style:
            page.write(row, at, value, self.style(shown, **options))

    def close(self) -> None:
        if self.lists:
            page = self.book.add_worksheet("_lists")
            for at, choices in enumerate(self.lists):
                page.write_column(0, at, [str(choice) for choice in choices])
            page.hide()
        self.book.close()


def _plain(value: Any) -> Any:
    """None, bool, a finite number, a date, or exactly a str."""
    if hasattr(value, "dtype"):  # a NumPy scalar
        value = value.item()
    if value is None or value != value:
        return None
    if isinstance(value, bool | int):
        return value
    if isinstance(value, Real | Decimal):
        return value if math.isfinite(value) else None
    if hasattr(value, "to_pydatetime"):
        return value.to_pydatetime()
    return value if isinstance(value, date) else "".join(str(value))


def write_csv(rows: Iterable[Sequence[Any]]) -> bytes:
    """UTF-8 with a mark, for Excel. Text that Excel would run gets an apostrophe in front."""

    def guarded(value: Any) -> Any:
        value = _plain(value)
        if isinstance(value, Decimal):
            return f"{value:f}"
        return f"'{value}" if isinstance(value, str) and _RUNS.match(value) else value

    text = io.StringIO()
    csv.writer(text).writerows([guarded(value) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")
