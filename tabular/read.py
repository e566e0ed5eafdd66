"""Reading one table: the stages in order."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd

from tabular import body, columns, scales
from tabular.cells import Parsed, parse
from tabular.context import Cells, Context
from tabular.errors import Problem, quoted
from tabular.grid import Objects, objects, text_of
from tabular.header import Header, find_header
from tabular.layout import NUMERIC, Layout
from tabular.options import ReadOptions
from tabular.source import Readable, locate
from tabular.table import Reading, Table
from tabular.units import currency_of, read_unit
from tabular.words import listed

Check = Callable[[Table], Iterable[Problem]]

_EMPTY: dict[str, Any] = {
    **dict.fromkeys(NUMERIC, np.nan),
    "date": np.datetime64("NaT", "s"),
    "boolean": np.array(None),
}


def read_table(
    source: Readable,
    layout: Layout | Sequence[Layout],
    options: ReadOptions | None = None,
    check: Check | None = None,
) -> Table:
    """The table, or an InputError with all that is wrong with it.

    Of several layouts, the first that fits is taken. `check` adds the caller's own rules. It sees
    the rows that could be read, so that the user gets every error at once.
    """
    layouts = [layout] if isinstance(layout, Layout) else list(layout)
    file, options = locate(source, layouts[0], options or ReadOptions())
    header = find_header(file, layouts, options)
    grid = header.grid
    context = Context(file.name, grid, options, notes=list(grid.notes))
    for position in range(header.position):
        if line := " ".join(text for text in grid.texts(position) if text):
            context.titles.append((position + 1, line))

    rows = np.arange(header.position + 2, grid.height + 1)
    every = [
        Cells.of(header.name(at), cells[header.position + 1 :], rows)
        for at, cells in enumerate(grid.columns)
    ]
    for cells in every:
        context.check_lengths(cells)
    used = columns.assign(header, every, context)
    keep = body.data_rows(header, every, used, context)
    for cells in every:
        cells.keep(keep)
    if not keep.any() and not header.layout.allow_empty:
        context.report("There are no rows under the headings.", "Fill in the table.")
        context.raise_problems()

    others = columns.check_others(header, every, context)
    parsed = parse(used, context)
    currencies = _currencies(header, every, used, parsed, context)
    table = _assemble(header, used, parsed, others, currencies, context)
    if check and (len(table) or not context.problems):
        context.problems.extend(check(table))
    context.raise_problems()
    return table


def _currencies(
    header: Header, every: list[Cells], used: list[Cells], parsed: list[Parsed], context: Context
) -> Objects:
    rows = every[0].rows
    if not any(cells.column.kind == "money" for cells in used):
        return np.full(len(rows), "", dtype=object)
    claims, groups = [], None
    for cells, found in zip(used, parsed, strict=True):
        if found.currencies is not None:
            claims.append((cells.name, found.currencies[cells.codes]))
            if cells.unit.currency and set(found.currencies) - {cells.unit.currency, ""}:
                claims.insert(0, (cells.name, np.full(len(rows), cells.unit.currency, object)))
        if cells.column.key == header.layout.currency_per:
            groups = found.values[cells.codes]
    if stated := columns.currency_column(header, every):
        texts = [text_of(value) for value in stated.values]
        units = [read_unit(text) for text in texts]
        powers = {unit.power for unit, text in zip(units, texts, strict=True) if text}
        if powers - {None} and (len(powers) > 1 or not context.options.scale):
            scaled = next(text for unit, text in zip(units, texts, strict=True) if unit.power)
            cause = f"{quoted(scaled)} states a scale in the column of currencies."
            context.ask("scale", cause, "If it holds for all rows, give --scale.", stated, None)
        codes = [u.currency or currency_of(text) for u, text in zip(units, texts, strict=True)]
        claims.insert(0, (stated.name, objects(codes)[stated.codes]))
    return scales.settle_currencies(claims, groups, rows, context)


def _assemble(
    header: Header,
    used: list[Cells],
    parsed: list[Parsed],
    others: list[Cells],
    currencies: Objects,
    context: Context,
) -> Table:
    layout, rows = header.layout, used[0].rows
    good: Any = (
        ~np.isin(rows, np.concatenate(context.bad_rows)) if context.bad_rows else slice(None)
    )
    rows = rows[good]
    found, exact, powers = {}, {}, {}
    for cells, column in zip(used, parsed, strict=True):
        key, codes = cells.column.key, cells.codes[good]
        found[key] = column.values[codes]
        if column.exact is not None:
            exact[key], powers[key] = column.exact[codes], column.power
    extra = tuple(key for key in found if key not in layout.by_key)
    series = {}
    for key in (*layout.by_key, *extra):
        if (values := found.get(key)) is None:
            values = np.full(len(rows), _EMPTY.get(layout.by_key[key].kind, np.array("", object)))
        series[key] = pd.Series(values, dtype=values.dtype, copy=False)

    ignored = tuple(cells.name for cells in others)
    if ignored:
        context.note(f"Columns not used: {listed(map(quoted, ignored))}.")
    reading = account(context, header.position + 1, {c.column.key: c.name for c in used}, ignored)
    frame = pd.DataFrame(series, copy=False)
    waived = {header.name(at) for at in header.ignored}
    unused = {c.name: (c.values, c.codes[good]) for c in others if c.name not in waived}
    present = frozenset(found)
    return Table(
        layout, frame, rows, present, extra, currencies[good], reading, powers, exact, unused
    )


def account(
    context: Context, header_row: int | None, names: dict[str, str], ignored: tuple[str, ...] = ()
) -> Reading:
    def decided(option: str) -> str | None:
        shown = {value for key, value in context.decisions.items() if key.startswith(f"{option} ")}
        return getattr(context.options, option) or (shown.pop() if len(shown) == 1 else None)

    return Reading(
        context.file,
        context.grid.sheet,
        context.grid.format,
        header_row,
        names,
        ignored,
        decided("date_order"),
        decided("decimal"),
        tuple(context.notes),
    )
