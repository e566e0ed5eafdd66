"""The process that opens a workbook: bytes in, pickled cells out, within a limit of memory.

Calamine reads the values. It shows an error or an uncalculated formula as an empty cell, so each
format's module finds those. Nothing here imports NumPy or pandas, which keeps the start quick.
"""

import io
import pickle
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime
from itertools import islice
from typing import Any

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from tabular import limits
from tabular.errors import InputError
from tabular.unpack import ods, xls, xlsx
from tabular.unpack.findings import Findings, locked

_BATCH = 200_000  # cells
_KEPT = {str, float, date, datetime}


def main() -> None:
    with suppress(ImportError, ValueError, OSError):  # not every system has this limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (limits.WORKBOOK_MEMORY, limits.WORKBOOK_MEMORY))
    try:
        for message in _messages(sys.stdin.buffer.read()):
            pickle.dump(message, sys.stdout.buffer)
    except PasswordError:
        pickle.dump(("refusal", _words(locked())), sys.stdout.buffer)
    except InputError as error:
        pickle.dump(("refusal", _words(error)), sys.stdout.buffer)


def _words(error: InputError) -> tuple[str, str]:
    return error.problems[0].cause, error.problems[0].remedy


def _inspect(data: bytes) -> Findings:
    if not data.startswith(b"PK"):
        return xls.inspect(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_unpacked(sum(member.file_size for member in archive.infolist()))
    if "xl/workbook.xml" in archive.namelist():
        return xlsx.inspect(archive)
    if "content.xml" in archive.namelist():
        return ods.inspect(archive)
    raise InputError.of(
        "This is an archive or another kind of document, not an XLSX or ODS workbook.",
        "Save the table as XLSX or CSV.",
    )


def _messages(data: bytes) -> Iterator[tuple[str, Any]]:
    found = _inspect(data)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    del data
    room = limits.CELLS
    for listed in book.sheets_metadata:
        if listed.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet, faults = book.get_sheet_by_name(listed.name), found.faults_of(listed.name)
        corners = [sheet.end or (-1, -1), *faults]
        height, width = (max(corner[axis] for corner in corners) + 1 for axis in (0, 1))
        refusal = None
        try:
            limits.check_shape(height, width)
            limits.check_room(height * width, room)
        except InputError as error:
            refusal, faults = _words(error), {}
        if sheet.end and not refusal:
            room -= height * width
            yield from _rows(sheet)
        about = {
            "format": f"an {found.format} workbook",
            "sheet": listed.name,
            "hidden": listed.visible != SheetVisibleEnum.Visible,
            "date_system": found.date_system,
            "scaled_formats": found.scaled_formats,
        }
        yield (
            "sheet",
            {"start": sheet.start or (0, 0), "faults": faults, "refusal": refusal} | about,
        )
        del sheet


def _rows(sheet: Any) -> Iterator[tuple[str, Any]]:
    """From the first cell that holds something, by columns. Equal values become one object."""
    rows = islice(sheet.iter_rows(), sheet.start[0], None)
    while batch := list(islice(rows, _BATCH // sheet.width)):
        columns = []
        for given in zip(*batch, strict=True):
            cells = [
                c if type(c) in _KEPT else float(c) if type(c) is int else str(c) for c in given
            ]
            seen: dict[Any, Any] = {}
            columns.append(list(map(seen.setdefault, cells, cells)))
        yield "rows", columns
