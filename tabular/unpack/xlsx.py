"""Errors, uncalculated formulas and the date system of an XLSX file."""

import re
from collections import defaultdict
from zipfile import ZipFile

from tabular.unpack.findings import Findings, divides, mentions, walk

_FORMULA_OR_ERROR = re.compile(rb"""[<:]f[\s>/]|t=["']e["']""")
_ADDRESS = re.compile(r"([A-Za-z]+)(\d+)")
_TRUE = ("1", "true")


def inspect(archive: ZipFile) -> Findings:
    members = {name.lower(): name for name in archive.namelist()}
    tags = defaultdict[str, list[dict[str, str]]](list)
    for part in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"):
        if part in members:
            walk(archive, members[part], lambda tag, given: tags[tag].append(given))
    found = Findings("XLSX")
    if any(given.get("date1904") in _TRUE for given in tags["workbookPr"]):
        found.date_system = "1904"
    used = {given.get("numFmtId") for given in tags["xf"]}
    found.scaled_formats = any(
        given.get("numFmtId") in used and divides(given.get("formatCode", ""))
        for given in tags["numFmt"]
    )
    found.calculated = not any(given.get("fullCalcOnLoad") in _TRUE for given in tags["calcPr"])
    targets = {given["Id"]: given["Target"].lower() for given in tags["Relationship"]}
    for sheet in tags["sheet"]:
        link = next((value for key, value in sheet.items() if key.endswith(":id")), "")
        path = "xl/" + targets.get(link, "").removeprefix("/").removeprefix("xl/")
        if path in members and mentions(archive, members[path], _FORMULA_OR_ERROR):
            cells = _Cells(found, sheet["name"])
            walk(archive, members[path], cells.start, cells.end, cells.text)
    return found


class _Cells:
    def __init__(self, found: Findings, sheet: str) -> None:
        self.found = found
        self.faults = found.faults.setdefault(sheet, {})
        self.placeholders = found.placeholders.setdefault(sheet, [])
        self.row = self.steps = -1
        self.address = self.kind = self.value = ""
        self.formula = self.in_value = self.has_value = False

    def start(self, tag: str, given: dict[str, str]) -> None:
        if tag == "c":
            # An address is optional: without one, a cell follows the one before it.
            self.address, self.steps = (
                (given["r"], 0) if "r" in given else (self.address, self.steps + 1)
            )
            self.kind, self.value = given.get("t", "n"), ""
            self.formula = self.has_value = False
        elif tag in ("v", "is"):
            self.in_value = self.has_value = True
        elif tag == "f":
            self.formula = True
        elif tag == "row":
            self.row = int(given["r"]) - 1 if "r" in given else self.row + 1
            self.address, self.steps = "", -1

    def text(self, text: str) -> None:
        if self.in_value:
            self.value += text

    def end(self, tag: str) -> None:
        if tag in ("v", "is"):
            self.in_value = False
        elif tag != "c":
            return
        elif self.kind == "e":
            self.faults[self.place()] = self.value[:20] or "#N/A"
        elif not self.formula:
            return
        elif not self.value and not (self.has_value and self.kind in ("str", "inlineStr")):
            self.faults[self.place()] = ""
        elif self.value not in ("", "0"):
            self.found.calculated = True
        elif not self.found.calculated:
            self.placeholders.append(self.place())

    def place(self) -> tuple[int, int]:
        if not (parts := _ADDRESS.fullmatch(self.address)):
            return self.row, self.steps
        column = 0
        for letter in parts[1].upper():
            column = column * 26 + ord(letter) - ord("@")
        return int(parts[2]) - 1, column - 1 + self.steps
