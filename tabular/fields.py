"""Tables of `field, value`, in which each row has a kind of its own."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tabular.cells import parse
from tabular.context import Cells, Context
from tabular.errors import InputError, Problem, quoted
from tabular.grid import Grid, objects, text_of
from tabular.header import find_header, key_of, sheets_of
from tabular.layout import Column, Layout
from tabular.options import IGNORE, ReadOptions
from tabular.read import account
from tabular.source import Readable, Source, locate
from tabular.table import Reading, plain_values
from tabular.units import read_unit
from tabular.words import fold, listed, look_up, nearest

_PAIRS = (
    Column("field", aliases=("Key", "Item", "Attribute", "Property", "Feld", "Veld", "Champ")),
    Column("value", aliases=("Content", "Wert", "Angabe", "Waarde", "Valeur")),
)
Entry = tuple[int, str, Any]  # row, field name, cell


@dataclass(frozen=True)
class Fields:
    values: dict[str, Any]  # only the fields that have one
    rows: dict[str, int]
    reading: Reading

    def problem(self, key: str, cause: str, remedy: str = "") -> Problem:
        place = self.reading
        name = place.columns.get(key, key)
        return Problem(cause, remedy, place.file, place.sheet, self.rows.get(key), name)


def read_fields(
    source: Readable,
    layout: Layout,
    options: ReadOptions | None = None,
    check: Callable[[Fields], Iterable[Problem]] | None = None,
) -> Fields:
    """Each of the layout's columns is a field. The headings `field, value` may be left out."""
    file, options = locate(source, layout, options or ReadOptions())
    grid, header_row, entries = _entries(file, layout, options)
    context = Context(file.name, grid, options, notes=list(grid.notes))
    mapped = {fold(name): key for name, key in options.values.items()}
    found: dict[str, Cells] = {}
    for row, name, cell in entries:
        target = mapped.get(fold(name))
        key = look_up(target or "", layout.heading_index) or key_of(name[:300], layout)
        if target == IGNORE or not text_of(cell) or (not key and _is_heading(name, cell)):
            continue
        if key is None:
            _unknown(row, name, layout, context)
            continue
        column = layout.by_key[key]
        if column.kind in ("choice", "boolean") and mapped.get(fold(text_of(cell))) == IGNORE:
            continue
        cells = Cells.of(name, objects([cell]), np.array([row]))
        cells.column, cells.unit = column, read_unit(name)
        context.check_lengths(cells)
        earlier = found.setdefault(key, cells)
        if earlier.values[0] != cells.values[0]:
            cause = f"This field has another value in row {earlier.rows[0]}."
            context.report(cause, "Keep one of them.", row=row, column=name)
    for column in layout.columns:
        if column.required and column.key not in found:
            context.report(
                f"The field {quoted(column.key)} is missing or empty.", "Add a row that gives it."
            )
    parsed = parse(list(found.values()), context)
    bad = {int(row) for rows in context.bad_rows for row in rows} if context.problems else set()
    values = {
        key: plain_values(result.values, cells.column.kind == "integer")[0]
        for (key, cells), result in zip(found.items(), parsed, strict=True)
        if cells.rows[0] not in bad
    }
    fields = Fields(
        {key: value for key, value in values.items() if value not in (None, "")},
        {key: int(cells.rows[0]) for key, cells in found.items()},
        account(context, header_row, {key: cells.name for key, cells in found.items()}),
    )
    context.problems.extend(check(fields) if check else ())
    context.raise_problems()
    return fields


def _is_heading(name: str, cell: Any) -> bool:
    pairs = Layout("", _PAIRS).heading_index
    return (look_up(name, pairs), look_up(text_of(cell), pairs)) == ("field", "value")


def _unknown(row: int, name: str, layout: Layout, context: Context) -> None:
    guess = nearest(name, layout.heading_index)
    context.report(
        f"{quoted(name)} is not a known field." if name else "This value has no field name.",
        f"Did you mean {quoted(guess)}?" if guess else f"Use {listed(layout.by_key, 40, 'or')}.",
        row=row,
        column="field",
        option="values",
        value=name,
        choices=tuple(layout.by_key),
    )


def _entries(
    file: Source, layout: Layout, options: ReadOptions
) -> tuple[Grid, int | None, list[Entry]]:
    try:
        header = find_header(file, [replace(layout, columns=_PAIRS, any_of=())], options)
    except InputError:
        for grid in sheets_of(file, layout, options):
            if entries := _without_headings(grid, layout):
                return grid, None, entries
        raise
    grid, (names, values) = header.grid, (header.candidates[c.key][0] for c in _PAIRS)
    last = max(at for at, text in enumerate(header.texts) if text)
    _refuse_spill(file, grid, header.position + 1, last + 1)
    return grid, header.position + 1, _pairs(grid, header.position + 1, names, values)


def _pairs(grid: Grid, start: int, names: int, values: int) -> list[Entry]:
    filled = np.flatnonzero(grid.columns[values][start:] != "")[:2000] + start
    return [
        (int(at) + 1, text_of(grid.columns[names][at]), grid.columns[values][at]) for at in filled
    ]


def _refuse_spill(file: Source, grid: Grid, start: int, first_spare: int) -> None:
    """An unquoted comma would otherwise cut a value short."""
    for cells in grid.columns[first_spare:] if grid.delimiter else ():
        if len(rows := np.flatnonzero(cells[start:] != "")):
            raise InputError(
                Problem(
                    "The row has more cells than there are headings.",
                    f"Put quotation marks around a value with {quoted(grid.delimiter)} in it.",
                    file=file.name,
                    row=int(at) + start + 1,
                )
                for at in rows[:100]
            )


def _without_headings(grid: Grid, layout: Layout) -> list[Entry]:
    """Names down one column with values beside them, or along one row with values below."""
    for position in range(min(grid.height, 30)):
        texts = grid.texts(position)
        known = [at for at, text in enumerate(texts) if text and key_of(text[:300], layout)]
        filled = [at for at, text in enumerate(texts) if text]
        if len(known) > 2:
            below = [at for at in range(position + 1, min(grid.height, 200)) if any(grid.texts(at))]
            if len(below) != 1:
                return []
            return [(below[0] + 1, t, grid.columns[at][below[0]]) for at, t in enumerate(texts)]
        if known and filled == [known[0], known[0] + 1]:
            spare = grid.columns[known[0] + 2 :]
            if any((cells != "").any() for cells in spare):
                return []
            return _pairs(grid, position, *filled)
    return []
