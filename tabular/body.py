"""Which rows under the headings are data. Whatever is left out is named in a note."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from tabular import dates, numbers
from tabular.cells import choice_of
from tabular.context import Cells, Context
from tabular.errors import quoted
from tabular.grid import Grid, Mask, objects, text_of
from tabular.header import Header
from tabular.layout import NUMERIC
from tabular.options import IGNORE, ReadOptions
from tabular.units import read_unit
from tabular.words import fold, listed

_TOTALS = (
    r"(?:grand |sub-? ?|sous-|zwischen|gesamt|end|eind)?"
    r"(?:totals?|totaal|totaux|totalen?|sum|summe|som|somme|gesamt|insgesamt)"
    r"(?: général)?|gesamtergebnis"
)
_TOTAL = re.compile(rf"(?:{_TOTALS})[\s:.]*", re.IGNORECASE)
_TOTAL_OF = re.compile(rf"^(?:{_TOTALS})\b|\b(?:{_TOTALS}):?$", re.IGNORECASE)
_RULE = re.compile(r"[-=_*:+ ]{3,}")


def rows_where(cells: Cells, test: Callable[[Any], object]) -> Mask:
    return np.array([bool(test(value)) for value in cells.values], dtype=bool)[cells.codes]


def is_figure(value: Any) -> bool:
    if isinstance(value, str):
        return numbers.understand(re.sub("[0-8]", "9", value[:70])) is not None
    return isinstance(value, float)


def data_rows(header: Header, every: list[Cells], used: list[Cells], context: Context) -> Mask:
    filled = sum((~cells.empty[cells.codes] for cells in every), np.zeros(len(every[0].rows), int))
    keep: Mask = filled > 0

    def leave_out(which: Mask, why: str) -> None:
        if (which := which & keep).any():
            rows = every[0].rows[which]
            context.note(f"Left out {why}: row{'s' * (len(rows) > 1)} {listed(rows)}.")
            keep[which] = False

    repeated = _repeated_headings(header, every, used)
    leave_out(repeated, "repeated headings")
    leave_out(_units_row(header, every, used, keep), "a row of units")
    leave_out(_totals(every, used, filled, context), "totals")
    leave_out(_remarks(every, used, keep & (filled <= 2), keep, context), "text around the table")
    leave_out(_bare_total(used, keep), "totals")
    for cells in used:
        if cells.column.kind == "choice" and IGNORE in context.options.values.values():
            choices = objects([choice_of(v, cells, context.options) for v in cells.values])
            ignored = (choices == IGNORE)[cells.codes]
            leave_out(ignored, f"what you chose to ignore in {quoted(cells.name)}")
    return keep


def _repeated_headings(header: Header, every: list[Cells], used: list[Cells]) -> Mask:
    """Only in the same order: under headings that have moved, the rows fail as they should."""
    found = np.ones(len(every[0].rows), bool)
    for cells in sorted(used, key=lambda cells: len(cells.values)):
        heading = fold(header.texts[next(at for at, c in enumerate(every) if c is cells)])
        found &= rows_where(cells, partial(_reads, heading))
        if not found.any():
            break
    return found


def _reads(folded: str, value: Any) -> bool:
    return isinstance(value, str) and fold(value) == folded


def _units_row(header: Header, every: list[Cells], used: list[Cells], keep: Mask) -> Mask:
    """A second line of headings, such as “EUR '000” under “Amount”, or a ruled line."""
    found = np.zeros_like(keep)
    if not keep.any():
        return found
    first = int(np.argmax(keep))
    texts = {id(cells): text_of(cells.values[cells.codes[first]]) for cells in every}
    if all(_RULE.fullmatch(text) for text in texts.values() if text):
        found[first] = True
        return found
    units = [
        (c, read_unit(texts[id(c)])) for c in used if c.column.kind in NUMERIC and texts[id(c)]
    ]
    others = [c for c in used if c.column.kind not in NUMERIC and texts[id(c)]]
    if units and not others and all(unit.stated and not fold(unit.rest) for _, unit in units):
        found[first] = True
        for cells, _ in units:
            cells.name = f"{cells.name} {texts[id(cells)]}"
            cells.unit = read_unit(cells.name)
    return found


def _totals(every: list[Cells], used: list[Cells], filled: Any, context: Context) -> Mask:
    """A row labelled as a total. “Total” in a note, or a fund named “Total Return”, is data."""
    labels = [c for c in every if c.column.kind not in NUMERIC]
    anchors = [c for c in used if c.column.kind in ("date", "choice") and not c.column.may_be_blank]
    figures = any(cells.column.kind in NUMERIC for cells in used)
    found, labelled = np.zeros(len(filled), bool), np.zeros(len(filled), bool)
    anchored = np.zeros(len(filled), bool)
    for cells in labels:
        like = np.array(
            [bool(isinstance(v, str) and _TOTAL_OF.search(v[:200])) for v in cells.values], bool
        )
        exact = np.zeros_like(like)
        for code in np.flatnonzero(like):
            value = cells.values[code]
            known = cells.column.kind == "choice" and choice_of(value, cells, context.options)
            like[code], exact[code] = not known, not known and bool(_TOTAL.fullmatch(value))
        labelled |= (like if figures and anchors else exact)[cells.codes]
        needed = not cells.column.may_be_blank or cells.column.kind == "date"
        if needed and (figures or cells is used[0]):
            found |= exact[cells.codes]
        if any(cells is anchor for anchor in anchors):
            anchored |= ~(like | cells.empty)[cells.codes]
    return found | (labelled & ~anchored if anchors else np.zeros_like(found))


def _remarks(
    every: list[Cells], used: list[Cells], sparse: Mask, keep: Mask, context: Context
) -> Mask:
    """Lines of words below the table, and titles that come again on each printed page."""
    found = np.zeros_like(keep)
    if not sparse.any() or sum(cells.column.required for cells in used) + (len(used) > 2) < 2:
        return found
    titles = {text for _, text in context.titles}
    worded = not any(cells.column.kind in NUMERIC for cells in used)
    below = True
    positions = np.flatnonzero(keep)
    for position in positions[::-1]:
        if not sparse[position]:
            below = False
            if not titles:
                break
            continue
        filled = [(c, v) for c in every if (v := c.values[c.codes[position]]) != ""]
        line = " ".join(text_of(value) for _, value in filled)
        # Without figures to go by, a lone cell may be a row that is not filled in yet.
        prose = len(filled) == 1 and (not worded or len(line.split()) > 2 or line[0] == "#")
        prose = prose and all(_is_prose(cells, value, context) for cells, value in filled)
        if line in titles or (below and prose):
            found[position] = True
            if line not in titles:
                context.titles.append((int(every[0].rows[position]), line))
        else:
            below = False
    return found


def _is_prose(cells: Cells, value: Any, context: Context) -> bool:
    if not isinstance(value, str) or is_figure(value) or dates.understand(value) != dates.Reading():
        return False
    if cells.column.kind == "choice" and choice_of(value, cells, context.options):
        return False
    return bool(re.search(r"[^\W\d]{3}", value) or _RULE.fullmatch(value))


def _bare_total(used: list[Cells], keep: Mask) -> Mask:
    """A last row with figures only, each of them the sum of its column."""
    found = np.zeros_like(keep)
    positions = np.flatnonzero(keep)
    if len(positions) < 3:
        return found
    last = positions[-1]
    filled = [cells for cells in used if not cells.empty[cells.codes[last]]]
    if not filled or len(filled) == len(used) or any(c.column.kind not in NUMERIC for c in filled):
        return found

    def adds_up(cells: Cells, mark: str) -> bool:
        quiet = Context("", Grid([], ""), ReadOptions())
        values = numbers.convert(numbers.survey(cells), mark, quiet).floats[cells.codes]
        return bool(np.isclose(np.nansum(values[positions[:-1]]), values[last], 1e-9, 0.011))

    found[last] = all(adds_up(cells, "point") or adds_up(cells, "comma") for cells in filled)
    return found
