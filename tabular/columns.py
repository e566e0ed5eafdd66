"""Giving each of a file's columns its meaning, and making sure that none is dropped unseen."""

import re
from itertools import pairwise

import numpy as np

from tabular.body import is_figure, rows_where
from tabular.context import Cells, Context
from tabular.errors import quoted
from tabular.grid import text_of
from tabular.header import Header
from tabular.layout import CURRENCY, NUMERIC, Column
from tabular.options import IGNORE
from tabular.units import read_unit
from tabular.words import fold, index, listed, look_up, nearest

_CURRENCY_HEADINGS = index({CURRENCY.key: CURRENCY.aliases})
_SCALE_HEADINGS = index({"unit": ("scale", "multiplier", "Einheit", "eenheid", "unité", "échelle")})
# Such a column is near a known one in name only, and must not be offered as that one.
_DERIVED = re.compile(
    r"%|\b(?:cum\w*|kum\w*|[yiq]td|to date|running|opening|beginning|per|pro|par|unfunded)\b",
    re.IGNORECASE,
)
_HEAD = re.compile(r"[-(]?[€$£]?\d+")
_TAIL = re.compile(r"\d+(\.\d+)?\)?")
_GROUP = re.compile(r"\d{3}\.\d\d\)?")


def assign(header: Header, every: list[Cells], context: Context) -> list[Cells]:
    """The columns to be read, in the file's order."""
    layout, used = header.layout, {}
    mapped = {fold(name) for name in context.options.columns}
    for key, positions in header.candidates.items():
        fallbacks = {fold(name): key for name in layout.by_key[key].fallbacks}
        loose = [
            at
            for at in positions
            if look_up(header.name(at), fallbacks) and fold(header.name(at)) not in mapped
        ]
        filled = [at for at in positions if not every[at].empty.all()]
        filled = [at for at in filled if at not in loose] or filled or positions[:1]
        if filled[0] in loose:
            if every[filled[0]].empty.all():
                continue
            context.note(f"Column {quoted(header.name(filled[0]))} was read as {key}.")
        if len(filled) > 1:
            names = [header.name(at) for at in filled]
            context.report(
                f"More than one column could be {quoted(key)}: {listed(map(quoted, names))}.",
                f'Delete or rename the others, or leave one out with --column "{names[1]}=ignore".',
                row=header.position + 1,
                option="columns",
                value=names[1],
                choices=tuple(names),
            )
        used[filled[0]] = layout.by_key[key]
    context.raise_problems()
    if layout.extra not in ("ignore", "refuse_numbers"):
        for at in header.unknown:
            if header.texts[at]:
                name = header.name(at)
                key = f"{name} #" if name in layout.by_key else name
                used[at] = Column(key, layout.extra, required=False)
    for at, column in used.items():
        if fold(header.name(at)) in mapped:
            context.note(f"Column {quoted(header.name(at))} was read as {column.key}, as mapped.")
        every[at].column, every[at].unit = column, read_unit(header.texts[at])
    return [every[at] for at in sorted(used)]


def check_others(header: Header, every: list[Cells], context: Context) -> list[Cells]:
    """Refuses unused columns that could change the figures; returns the others that hold data."""
    layout, others = header.layout, []
    last_heading = max(at for at, text in enumerate(header.texts) if text)
    for at, cells in enumerate(every):
        if cells.column.key or cells.empty.all():
            continue
        others.append(cells)
        if at in header.ignored:
            continue
        leave_out = f'--column "{cells.name}={IGNORE}"'
        if at > last_heading and context.grid.delimiter:
            fault = (
                "The row has more cells than there are headings.",
                f"Put quotation marks around any cell with {quoted(context.grid.delimiter)} in it, "
                f"give the column a heading, or leave it out with {leave_out}.",
            )
            context.refuse(cells, ~cells.empty, lambda _, fault=fault: fault)
        elif look_up(header.texts[at], _SCALE_HEADINGS) and (scaled := _scale_in(cells)):
            if not context.options.scale:
                cause = f"{quoted(scaled)} states a scale in a column of its own."
                context.ask("scale", cause, "If it holds for all rows, give --scale.", cells, None)
        elif layout.extra == "refuse_numbers" and any(map(is_figure, cells.values[:1000])):
            derived = _DERIVED.search(cells.name)
            guess = None if derived else nearest(cells.name, layout.heading_index)
            context.report(
                "This column holds figures, but its heading is not known.",
                (f"Did you mean {quoted(guess)}? " if guess else "")
                + f'Rename it, map it with --column "{cells.name}={guess or "NAME"}", '
                f"or leave it out with {leave_out}.",
                row=header.position + 1,
                column=cells.name,
                option="columns",
                value=cells.name,
            )
    if context.grid.delimiter == ",":
        _check_split_figures(header, every, context)
    return others


def currency_column(header: Header, every: list[Cells]) -> Cells | None:
    """A column of currencies counts even where the layout does not ask for one."""
    for at, cells in enumerate(every):
        named = not cells.column.key and look_up(header.texts[at], _CURRENCY_HEADINGS)
        if cells.column.key == CURRENCY.key or (named and at not in header.ignored):
            return cells
    return None


def _scale_in(cells: Cells) -> str | None:
    texts = map(text_of, cells.values[:1000])
    return next((text for text in texts if read_unit(text).power or text == "1000"), None)


def _check_split_figures(header: Header, every: list[Cells], context: Context) -> None:
    """1,234.56 without quotation marks is two cells, and the second may pass for a note."""
    widths = context.grid.widths
    if widths is None:
        return
    longer = widths[every[0].rows - 1] > widths[header.position]
    for at, (cells, after) in enumerate(pairwise(every)):
        if cells.column.kind not in NUMERIC or at + 1 in header.ignored:
            continue
        if not header.texts[at + 1] or (after.column.kind in NUMERIC and not longer.any()):
            continue
        # Where every row ends in a spare comma, a longer row proves nothing.
        split = rows_where(after, _TAIL.fullmatch) & longer & (not longer.all())
        if after.column.kind == "text":
            split |= rows_where(after, _GROUP.fullmatch) & bool(after.column.key)
        if split.any():
            split &= rows_where(cells, _HEAD.fullmatch)
        for position in np.flatnonzero(split)[:100]:
            parts = (part.values[part.codes[position]] for part in (cells, after))
            context.report(
                f"{quoted(','.join(parts))} looks like one figure that its comma has split in two.",
                "Put quotation marks around it, or save the file with semicolons.",
                row=int(cells.rows[position]),
                column=cells.name,
            )
