"""From cells to values of each column's kind."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tabular import dates, numbers, scales
from tabular.context import Cells, Context
from tabular.errors import Problem, quoted
from tabular.grid import Objects, Unreadable, objects, text_of
from tabular.layout import NUMERIC
from tabular.options import IGNORE, ReadOptions
from tabular.words import fold, index, listed, look_up, nearest

YES_NO = index(
    {
        "yes": ("y", "true", "1", "x", "✓", "ja", "j", "wahr", "waar", "oui", "o", "vrai"),
        "no": ("n", "false", "0", "nein", "falsch", "nee", "onwaar", "non", "faux"),
    }
)
_GUARDED = re.compile(r"'(?='*[-=+@\t\r])")  # the apostrophe that keeps CSV text from being run
# Control characters, and no-break spaces, which would make two names of one.
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\u00a0\u202f]")


@dataclass
class Parsed:
    """For each distinct value of the column."""

    values: NDArray[Any]
    exact: Objects | None = None
    currencies: Objects | None = None
    power: int = 0


def parse(columns: list[Cells], context: Context) -> list[Parsed]:
    figures = {id(c): numbers.survey(c) for c in columns if c.column.kind in NUMERIC}
    marks = {mark for found in figures.values() for mark in found.evidence}
    readings = {
        id(c): [dates.understand(v) for v in c.values] for c in columns if c.column.kind == "date"
    }
    fitting = [dates.orders_that_fit(found) for found in readings.values()]
    orders = {order for fit in fitting if len(fit) == 1 for order in fit}

    parsed = []
    for cells in columns:
        if not cells.column.may_be_blank:
            what = cells.column.label or cells.column.key.replace("_", " ")
            fault = (f"The {what} is missing.", "Fill in the cell, or delete the row.")
            context.refuse(cells, cells.empty, lambda _, fault=fault: fault)
        if cells.column.kind in NUMERIC:
            parsed.append(_numbers(figures[id(cells)], marks, context))
        elif cells.column.kind == "date":
            parsed.append(Parsed(dates.convert(cells, readings[id(cells)], orders, context)))
        elif cells.column.kind == "text":
            parsed.append(Parsed(_texts(cells, context)))
        else:
            parsed.append(Parsed(_choices(cells, context)))
    return parsed


def _numbers(figures: numbers.Figures, marks: set[str], context: Context) -> Parsed:
    cells = figures.cells
    found = numbers.convert(figures, numbers.decide_mark(figures, marks, context), context)
    if cells.column.kind == "rate":
        # A dash among rates says that there is none, not that it is 0%.
        found.floats[figures.nil], found.texts[figures.nil] = np.nan, ""
        if not cells.column.may_be_blank:
            context.refuse(
                cells, figures.nil, lambda _: ("The rate is missing.", "Write 0 for nil.")
            )
        scales.apply_rates(figures, found, context)
        return Parsed(found.floats, found.texts)
    power = scales.apply_scale(cells, found, context)
    if cells.column.kind == "integer":
        context.refuse(
            cells,
            np.isfinite(found.floats) & (found.floats % 1 != 0),
            lambda value: (f"{quoted(text_of(value))} is not a whole number.", "Correct it."),
        )
    if cells.column.kind != "money":
        return Parsed(found.floats, found.texts, power=power)
    signed = found.currencies != ""
    if cells.unit.currency:
        found.currencies[~signed & np.isfinite(found.floats)] = cells.unit.currency
    stated = cells.unit.currency or signed.any()
    return Parsed(found.floats, found.texts, found.currencies if stated else None, power)


def _texts(cells: Cells, context: Context) -> Objects:
    def clean(value: Any) -> str:
        text = _CONTROL.sub(" ", text_of(value)).strip()
        guarded = context.grid.delimiter and _GUARDED.match(text)
        return unicodedata.normalize("NFC", text[1:] if guarded else text)

    texts = objects([clean(value) for value in cells.values])
    most = cells.column.max_length
    faulty = [
        isinstance(value, Unreadable) or (most is not None and len(text) > most)
        for value, text in zip(cells.values, texts, strict=True)
    ]
    context.refuse(
        cells,
        np.array(faulty, dtype=bool),
        lambda value: (f"{quoted(value)} is longer than {most:,} characters.", "Shorten it."),
    )
    return texts


def choice_of(value: Any, cells: Cells, options: ReadOptions) -> str | None:
    """The choice that a cell names, IGNORE, or None. The user's mapping comes first."""
    known = YES_NO if cells.column.kind == "boolean" else cells.column.choice_index
    text = text_of(value)
    for name, target in options.values.items():
        mapped = IGNORE if target == IGNORE else look_up(target, known)
        if mapped and (fold(name) or name) == (fold(text) or text):
            return mapped
    if re.fullmatch(r"[-+]?\d*[.,]\d+|-\d+", text):  # folding would make 10 of 1.0, and 1 of -1
        return known.get(text[:-2]) if re.fullmatch(r"\d+[.,]0", text) else None
    return look_up(text, known) if text else None


def _choices(cells: Cells, context: Context) -> Objects:
    column = cells.column
    boolean = column.kind == "boolean"
    keys = ("yes", "no") if boolean else tuple(column.choices)
    found = objects([choice_of(value, cells, context.options) or "" for value in cells.values])

    def explain(value: Any) -> Problem:
        text = text_of(value)
        guess = nearest(text, YES_NO if boolean else column.choice_index)
        hint = f"Did you mean {quoted(guess)}?" if guess else f"Use {listed(keys, 20, 'or')}."
        return Problem(
            f"{quoted(text)} is not a known {column.label or column.key.replace('_', ' ')}.",
            f'{hint} Correct it, or map it with --map "{text[:200]}={guess or "NAME"}".',
            option="values",
            value=text,
            choices=(guess, *(key for key in keys if key != guess)) if guess else keys,
        )

    context.refuse(cells, (found == "") & ~cells.empty, explain)
    if mapped := {fold(name) for name in context.options.values}:
        for value, key in zip(cells.values, found, strict=True):
            if key and fold(text_of(value)) in mapped:
                context.note(f"{quoted(text_of(value))} was read as {key}, as mapped.")
    return objects([{"yes": True, "no": False}.get(key) for key in found]) if boolean else found
