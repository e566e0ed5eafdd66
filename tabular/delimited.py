"""CSV and TSV files as grids."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pandas as pd

from tabular import limits
from tabular.encoding import to_utf8
from tabular.errors import InputError
from tabular.grid import Grid, Ints

DELIMITERS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
_SEP_LINE = re.compile(rb'"?sep=([\t -~])"?[;,\t ]*\n', re.IGNORECASE)
_MARKUP = re.compile(rb"\s*(<(!doctype|html|\?xml|table)|[\[{]\s*[\"{])", re.IGNORECASE)
_CHUNK = 1 << 22


def read_delimited(data: bytes, encoding: str | None) -> Grid:
    data, encoding = to_utf8(data, encoding)
    data = data.rstrip(b"\0\x1a")  # padding, and the end-of-file mark of old exports
    if b"\0" in data or _MARKUP.match(data):
        raise InputError.of(
            "This is not a spreadsheet or a text table, whatever its name says.",
            "Open it in a spreadsheet program and save it as XLSX or CSV.",
        )
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if stated := _SEP_LINE.match(data):
        delimiter = stated[1].decode()
        data = data[stated.end() - 1 :]  # the line stays, empty, so that rows keep their numbers
    else:
        delimiter = _find_delimiter(data)
    if delimiter == '"':
        raise InputError.of("A quotation mark cannot separate columns.", "Mend the sep= line.")
    kind = f"{encoding} text separated by {DELIMITERS.get(delimiter, repr(delimiter))}"
    if not data or data.isspace():
        return Grid([], kind)

    widths = _quoted_widths(data, delimiter) if b'"' in data else _widths(data, delimiter)
    width = max(1, int(widths.max()))
    limits.check_shape(len(widths), width)
    try:
        # A first line of full width tells pandas how many columns there are.
        frame = pd.read_csv(
            io.BytesIO(delimiter.join(["x"] * width).encode() + b"\n" + data),
            sep=delimiter,
            header=0,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=delimiter != " ",
            engine="c",
        )
    except ValueError as error:
        raise _open_quote(len(widths)) from error
    if len(frame) != len(widths):
        raise _open_quote(None)
    columns = [frame[position].to_numpy() for position in range(width)]
    return Grid(columns, kind, delimiter=delimiter, widths=widths)


def _records(data: bytes, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", errors="replace", newline="\n")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


def _find_delimiter(data: bytes) -> str:
    """The one that splits most rows, and a row of words among them, into equally many cells."""

    def evenness(delimiter: str) -> tuple[bool, int]:
        try:
            rows = [row for row in islice(_records(data[:200_000], delimiter), 200) if len(row) > 1]
        except csv.Error:
            return False, 0
        worded = {len(row) for row in rows if sum(cell.strip()[:1].isalpha() for cell in row) > 1}
        counts = Counter(map(len, rows))
        # Decimal commas split the figures evenly too, but never the headings.
        best = max((counts[width] for width in worded), default=0)
        return best > 0, best or len(rows)

    return max(DELIMITERS, key=evenness)


def _widths(data: bytes, delimiter: str) -> Ints:
    """Fields per line of a file without quotation marks, checked against the limits on the way."""
    limits.check_shape(data.count(b"\n"), 1)
    found: list[Ints] = []
    start = rows = 0
    while start < len(data):
        end = data.find(b"\n", start + _CHUNK) + 1 or len(data)
        if end - start > 2 * _CHUNK:  # a line this long is past the limit of columns or of length
            limits.check_shape(1, data.count(delimiter.encode(), start + _CHUNK, end))
            raise limits.long_cell(rows + data.count(b"\n", start, end - 1) + 1)
        piece = np.frombuffer(data[start:end].removesuffix(b"\n") + b"\n", np.uint8)
        breaks = np.flatnonzero((piece == ord(delimiter)) | (piece == ord("\n")))
        for at in np.flatnonzero((lengths := np.diff(breaks, prepend=-1) - 1) > limits.CELL_LENGTH):
            cell = piece[breaks[at] - lengths[at] : breaks[at]].tobytes()
            if len(cell.decode(errors="replace").strip()) > limits.CELL_LENGTH:
                raise limits.long_cell(rows + data.count(b"\n", start, start + breaks[at]) + 1)
        found.append(np.diff(np.flatnonzero(piece[breaks] == ord("\n")), prepend=-1))
        start, rows = end, rows + len(found[-1])
    return np.concatenate(found)


def _quoted_widths(data: bytes, delimiter: str) -> Ints:
    """Fields per record. A quotation mark left open would swallow the rows after it."""
    for at in range(0, len(data), _CHUNK):
        if len(data) - at > _CHUNK and data.find(b"\n", at, at + _CHUNK) < 0:
            limits.check_shape(1, data.count(delimiter.encode(), at, at + _CHUNK))
            raise limits.long_cell(data.count(b"\n", 0, at) + 1)
    widths: list[int] = []
    try:
        for record in islice(_records(data, delimiter, strict=True), limits.ROWS + 1):
            widths.append(len(record))
            if len("".join(record)) > limits.CELL_LENGTH < max(map(len, record), default=0):
                raise limits.long_cell(len(widths))
    except csv.Error:
        # Text such as `"Alpha" sale` is harmless as long as its record keeps to one line.
        widths.clear()
        try:
            for record in islice(_records(data, delimiter), limits.ROWS + 1):
                if any("\n" in cell for cell in record):
                    raise _open_quote(len(widths) + 1) from None
                widths.append(len(record))
        except csv.Error as error:
            raise limits.long_cell(len(widths) + 1) from error
    return np.array(widths, dtype=np.intp)


def _open_quote(row: int | None) -> InputError:
    return InputError.of(
        "A quotation mark is opened and not closed, so the rows after it cannot be told apart.",
        'Close it, or write a quotation mark within a quoted cell twice ("").',
        row=row,
    )
