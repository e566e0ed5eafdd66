"""From columns of figures to rows of plain data."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

Row = dict[str, Any]


def _plain(column: Any) -> Any:
    if not isinstance(column, np.ndarray):
        return column
    if column.dtype.kind == "f":
        # Adding zero turns the -0.0 that a product can leave into 0.0.
        column = np.where(np.isfinite(column), (column + 0.0).astype(object), np.array(None))
    return column.tolist()


def rows(columns: Mapping[str, Any]) -> list[Row]:
    """What is not a finite number becomes None."""
    lists = [_plain(column) for column in columns.values()]
    return [dict(zip(columns, values, strict=True)) for values in zip(*lists, strict=True)]


class LazyRows:
    """Rows that are made only while they are read, since a million at once are large.

    Not a dataclass: the JSON writer would print its fields, and never ask for `tolist`.
    """

    def __init__(self, columns: Mapping[str, Any]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def __iter__(self) -> Iterator[Row]:
        return iter(self.tolist())

    def tolist(self) -> list[Row]:
        return rows(self.columns)
