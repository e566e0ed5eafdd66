"""From columns of figures to rows of plain data."""

from collections.abc import Mapping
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
