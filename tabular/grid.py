"""A sheet's cells before anything is made of them."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tabular.errors import InputError

Objects = NDArray[np.object_]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]

_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u202a\u202c\u00ad]")


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that looks empty or nil to a program, and is not: #REF!, or a bare formula."""

    cause: str
    remedy: str


@dataclass
class Grid:
    """Columns of str, float, date or Unreadable; "" is an empty cell. Position 0 is row 1."""

    columns: list[Objects]
    format: str
    sheet: str = ""
    hidden: bool = False
    date_system: str | None = None  # where the file states one
    scaled_formats: bool = False  # some figures are shown in thousands, but stored in units
    delimiter: str = ""
    widths: Ints | None = None  # how many fields each row of a text file has
    error: InputError | None = None  # why this sheet cannot be read, should it be wanted
    notes: list[str] = field(default_factory=list)

    @property
    def height(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def texts(self, position: int) -> list[str]:
        return [text_of(column[position]) for column in self.columns]


def text_of(cell: Any) -> str:
    """A cell as the user sees it, without stray spaces."""
    if isinstance(cell, str):
        return (cell if cell.isascii() else _INVISIBLE.sub("", cell)).strip()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime) and cell.time() == time():
        return cell.date().isoformat()
    if isinstance(cell, Unreadable):
        return "#ERROR"
    return cell.isoformat() if isinstance(cell, date) else str(cell)


def letter(position: int) -> str:
    """A, B, … Z, AA."""
    before, last = divmod(position, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


def objects(values: Any) -> Objects:
    return np.fromiter(values, dtype=object, count=len(values))
