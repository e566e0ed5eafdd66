"""Adding a file's rows to a stored table, which must obey the same rules afterwards."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from properties.calc.dataset import Columns, frame_of, length
from tabular.errors import InputError, Problem
from tabular.layout import Layout
from tabular.table import Reading, Table

Identity = tuple[str, str, int]  # the property or segment, the date, and which such row it is
Rows = dict[Identity, dict[str, str]]  # only the cells that are filled

_NAMES = ("property", "segment")
_FLOWS = ("net_operating_income", "capex", "acquisitions", "disposals")


def rows_of(columns: Columns) -> Rows:
    names = next((columns[key] for key in _NAMES if key in columns), [""] * length(columns))
    seen: Counter[tuple[str, str]] = Counter()
    rows = {}
    for at, pair in enumerate(zip(names, columns.get("date", ()), strict=True)):
        seen[pair] += 1
        rows[*pair, seen[pair]] = {k: v[at] for k, v in columns.items() if v[at] is not None}
    return rows


def columns_from(rows: Rows, layout: Layout) -> Columns:
    ordered = [rows[identity] for identity in sorted(rows)]
    filled = set().union(*ordered)
    return {key: [row.get(key) for row in ordered] for key in layout.by_key if key in filled}


def updated(stored: Rows, given: Rows) -> Rows:
    """A filled cell takes the place of the stored one, and an empty cell leaves it.

    So a quarter's file may open with the previous quarter's value alone, and lose no income.
    """
    return stored | {at: stored.get(at, {}) | row for at, row in given.items()}


def left_standing(stored: Rows, given: Rows) -> list[Identity]:
    """The stored rows whose flows a file could have been meant to remove, or to move."""
    spans: dict[str, tuple[str, str]] = {}
    for name, day, _ in given:
        first, last = spans.get(name, (day, day))
        spans[name] = min(first, day), max(last, day)
    keys = set().union(*given.values()).intersection(_FLOWS)
    return [
        at
        for at, row in stored.items()
        if at[0] in spans
        and spans[at[0]][0] < at[1] <= spans[at[0]][1]
        and any(row.get(key, "0") != "0" and key not in given.get(at, ()) for key in keys)
    ]


def require_rules(
    rows: Rows, layout: Layout, reading: Reading, check: Callable[[Table], Iterable[Problem]]
) -> None:
    """Such a row may be in no file, so a problem names it by what it holds."""
    columns, identities = columns_from(rows, layout), sorted(rows)
    frame = frame_of({key: columns.get(key, [None] * len(rows)) for key in layout.by_key})
    none = np.full(len(rows), "", dtype=object)
    table = Table(layout, frame, np.arange(len(rows)), frozenset(columns), (), none, reading)

    def named(problem: Problem) -> Problem:
        where = ", ".join(filter(None, identities[problem.row or 0][:2]))
        return replace(problem, row=None, cause=f"{where}, as it would be stored: {problem.cause}")

    if found := list(map(named, check(table))):
        raise InputError(found)
