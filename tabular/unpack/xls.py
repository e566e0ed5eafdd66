"""Errors, uncalculated formulas and the date system of an XLS file, from its records (MS-XLS)."""

import io
import struct
from collections.abc import Iterator

import olefile

from tabular.errors import InputError
from tabular.unpack.findings import Findings, divides, locked

_FORMULA, _EOF, _DATE_1904, _FILE_PASS, _BOUND_SHEET = 0x06, 0x0A, 0x22, 0x2F, 0x85
_BOOL_ERR, _FORMAT, _BOF = 0x205, 0x41E, 0x809
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def inspect(data: bytes) -> Findings:
    file = olefile.OleFileIO(io.BytesIO(data))
    if file.exists("EncryptedPackage"):
        raise locked()
    name = next(filter(file.exists, ("Workbook", "Book")), None)
    if name is None:
        raise InputError.of(
            "This is another kind of document, not a workbook.", "Save the table as XLSX or CSV."
        )
    stream, found, sheets = file.openstream(name).read(), Findings("XLS"), {}
    wide = name == "Workbook"  # Excel 97 and later: a text starts with a flag for UTF-16
    for kind, body in _records(stream, 0):
        if kind == _FILE_PASS:
            raise locked()
        if kind == _DATE_1904 and body[0]:
            found.date_system = "1904"
        elif kind == _FORMAT:
            found.scaled_formats |= divides(_text(body[4 if wide else 3 :], wide))
        elif kind == _BOUND_SHEET:
            sheets[_text(body[7:], wide)] = int.from_bytes(body[:4], "little")
    for sheet, start in sheets.items():
        _cells(found, sheet, _records(stream, start))
    return found


def _cells(found: Findings, sheet: str, records: Iterator[tuple[int, bytes]]) -> None:
    faults, placeholders = found.faults.setdefault(sheet, {}), []
    for kind, body in records:
        if kind == _BOOL_ERR and body[7]:
            faults[struct.unpack_from("<HH", body)] = _ERRORS.get(body[6], "#N/A")
        elif kind == _FORMULA:
            # A result that is no number is marked so, and its first byte says what it is.
            other = body[6] if body[12:14] == b"\xff\xff" else None
            if other == 2:
                faults[struct.unpack_from("<HH", body)] = _ERRORS.get(body[8], "#N/A")
            elif other == 3:
                placeholders.append(struct.unpack_from("<HH", body))
            else:
                found.calculated = True
    found.placeholders[sheet] = placeholders


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that starts there, without those of charts within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _text(body: bytes, flagged: bool) -> str:
    encoding = "utf-16-le" if flagged and body[:1] == b"\x01" else "latin-1"
    return body[flagged:].decode(encoding, errors="replace")
