"""XLSX, XLS and ODS files as grids.

A workbook of a few kilobytes can unpack to gigabytes, and its parser is native code that ends the
process when memory runs out. So `tabular.unpack` opens it in a process of its own.
"""

import io
import pickle
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from tabular import limits
from tabular.errors import InputError, Problem
from tabular.grid import Grid, Objects, Unreadable, objects

_START = "import sys; sys.path.insert(0, sys.argv[1]); from tabular.unpack import main; main()"
_NO_VALUE = Unreadable(
    "The cell holds a formula with no stored value.",
    "Open the file in a spreadsheet program, recalculate it and save it; or paste the values.",
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(data: bytes) -> list[Grid]:
    grids, pieces = [], list[list[Objects]]()
    for kind, content in _messages(data):
        if kind == "refusal":
            raise InputError.of(*content)
        if kind == "rows":
            pieces.append([objects(column) for column in content])
        else:
            grids.append(_grid(pieces, **content))
            pieces = []
    return grids


def _messages(data: bytes) -> Iterator[tuple[str, Any]]:
    command = [sys.executable, "-P", "-c", _START, str(Path(__file__).parent.parent)]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=limits.WORKBOOK_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise InputError.of(
            f"The workbook takes longer to open than the limit of {limits.WORKBOOK_SECONDS} s.",
            "Save the table alone as CSV.",
        ) from None
    if done.returncode:
        large = re.search(rb"MemoryError|memory allocation|limit exceeded", done.stderr)
        raise limits.out_of_memory() if large else limits.damaged()
    stream = io.BytesIO(done.stdout)
    while stream.tell() < len(done.stdout):
        yield pickle.load(stream)


def _grid(
    pieces: list[list[Objects]],
    start: tuple[int, int],
    faults: dict[tuple[int, int], str],
    refusal: tuple[str, str] | None,
    **about: Any,
) -> Grid:
    if refusal:
        return Grid([], error=InputError([Problem(*refusal)]), **about)
    top, left = start
    filled = sum(len(piece[0]) for piece in pieces)
    height = max([top + filled, *(row + 1 for row, _ in faults)])
    width = max([left + len(pieces[0]) if pieces else 0, *(at + 1 for _, at in faults)])
    columns = [np.full(height, "", dtype=object) for _ in range(width)]
    for at, parts in enumerate(zip(*pieces, strict=True), left):
        columns[at][top : top + filled] = np.concatenate(parts)
    for (row, at), shown in faults.items():
        cause = f"The cell holds the error {shown}."
        columns[at][row] = Unreadable(cause, "Mend its formula.") if shown else _NO_VALUE
    return Grid(columns, **about)
