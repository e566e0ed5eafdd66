"""Errors, uncalculated formulas and the date system of an ODS file."""

import re
from itertools import product
from zipfile import ZipFile

from tabular.unpack.findings import Findings, locked, mentions, walk

_WORTH_A_WALK = re.compile(rb":formula=|:null-date|:display-factor=")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")
_CELLS = ("table-cell", "covered-table-cell")


def inspect(archive: ZipFile) -> Findings:
    names, found = archive.namelist(), Findings("ODS")
    manifest = "META-INF/manifest.xml"
    if manifest in names and mentions(archive, manifest, re.compile(b"encryption-data")):
        raise locked()
    for part in ("content.xml", "styles.xml"):
        if part in names and mentions(archive, part, _WORTH_A_WALK):
            cells = _Cells(found)
            walk(archive, part, cells.start, cells.end, cells.text)
    return found


class _Cells:
    def __init__(self, found: Findings) -> None:
        self.found = found
        self.sheet = self.shown = ""
        self.rows = self.columns = range(0)
        self.cell: dict[str, str] = {}

    def start(self, tag: str, given: dict[str, str]) -> None:
        if tag in _CELLS:
            self.columns = _following(self.columns, given.get("table:number-columns-repeated"))
            self.cell, self.shown = given, ""
        elif tag == "table-row":
            self.rows = _following(self.rows, given.get("table:number-rows-repeated"))
            self.columns = range(0)
        elif tag == "table":
            self.sheet, self.rows = given.get("table:name", ""), range(0)
        elif tag == "p":
            self.cell["shows"] = "text"
        elif tag == "null-date" and given.get("table:date-value", "").startswith("1904"):
            self.found.date_system = "1904"
        elif float(given.get("number:display-factor", 1)) != 1:
            self.found.scaled_formats = True

    def text(self, text: str) -> None:
        self.shown = (self.shown + text.strip())[:20]

    def end(self, tag: str) -> None:
        if tag not in _CELLS or "table:formula" not in self.cell:
            return
        cell = self.cell
        if cell.get("calcext:value-type") == "error" or _ERROR.fullmatch(self.shown):
            fault = self.shown or "#N/A"
        elif "shows" in cell or any(key.endswith("value") for key in cell):
            return
        else:
            fault = ""
        faults = self.found.faults.setdefault(self.sheet, {})
        faults.update(dict.fromkeys(product(self.rows, self.columns), fault))


def _following(before: range, repeated: str | None) -> range:
    return range(before.stop, before.stop + int(repeated or 1))
