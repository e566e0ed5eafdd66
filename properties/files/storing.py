"""From tables that were read to their stored form, and from an update to the merged table."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import pandas as pd

from properties.calc.dataset import Columns, length, taken
from properties.files.records import Records
from tabular.errors import InputError
from tabular.table import Table, plain_values
from tabular.words import fold, listed

_IDENTITY = ("property", "segment")  # the first of these that a table has, with the date


def columns_of(table: Table, frame: pd.DataFrame | None = None) -> Columns:
    """Texts come from `frame`, if given; figures are exactly as written."""
    frame = (
        table.frame[[key for key in table.frame if key in table.present]]
        if frame is None
        else frame
    )
    found: Columns = {}
    for key in map(str, frame):
        values = plain_values(frame[key].to_numpy())
        if key in table.exact:
            found[key] = [None if exact is None else _text(exact) for exact in table.decimals(key)]
        else:
            found[key] = [str(value) if value not in (None, "") else None for value in values]
    return found


def _text(amount: Decimal) -> str:
    text = f"{amount:f}" if amount else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


def one_vehicle(records: Records, name: str) -> Columns:
    """The rows of that vehicle, where the table holds several."""
    found = columns_of(records.table, records.frame)
    for key in records.turned:
        found[key] = [value and _text(Decimal(value).copy_negate()) for value in found[key]]
    found.pop("manager", None)
    vehicles = found.pop("vehicle", [])
    names = list(dict.fromkeys(vehicles))
    if len(names) < 2:
        return found
    own = {one for one in names if fold(one) == fold(name)}
    if not own:
        raise InputError.of(
            f"The table holds several vehicles ({listed(names)}), and {name} is not among them.",
            "Use that name in the vehicle column, or keep only its rows.",
            file=records.table.reading.file,
            sheet=records.table.reading.sheet,
        )
    return taken(found, (at for at, one in enumerate(vehicles) if one in own))


@dataclass(frozen=True, slots=True)
class Revision:
    name: str  # the property or segment
    date: str
    key: str
    old: str
    new: str


@dataclass(frozen=True, slots=True)
class Merge:
    columns: Columns
    added: int
    changed: int
    removed: int
    unchanged: int
    revisions: list[Revision]  # the stored cells that get another value, or lose theirs


def _keys(columns: Columns) -> Iterator[tuple[str, str, int]]:
    """Rows that share a name and a date are told apart by their order."""
    names = next((columns[key] for key in _IDENTITY if key in columns), [""] * length(columns))
    seen: Counter[tuple[str, str]] = Counter()
    for pair in zip(names, columns.get("date", ()), strict=True):
        seen[pair] += 1
        yield *pair, seen[pair]


def _rows(columns: Columns) -> dict[tuple[str, str, int], dict[str, Any]]:
    return {
        identity: {key: values[at] for key, values in columns.items() if values[at] is not None}
        for at, identity in enumerate(_keys(columns))
    }


def merge(stored: Columns, given: Columns, replace: bool = False) -> Merge:
    """A filled cell takes the place of the stored one, and an empty cell leaves it.

    So a quarter's file may open with the previous quarter's value alone, and lose no income.
    """
    old, new = _rows(stored), _rows(given)
    rows = new if replace else old | {at: old.get(at, {}) | row for at, row in new.items()}
    revisions = [
        Revision(at[0], at[1], key, value, rows[at].get(key, ""))
        for at, row in old.items()
        if at in rows
        for key, value in row.items()
        if rows[at].get(key) != value
    ]
    keys = dict.fromkeys(given if replace else (*stored, *given))
    ordered = [rows[at] for at in sorted(rows)]
    added = sum(at not in old for at in new)
    changed = sum(at in old and rows[at] != old[at] for at in new)
    return Merge(
        {key: [row.get(key) for row in ordered] for key in keys},
        added,
        changed,
        sum(at not in rows for at in old),
        len(new) - added - changed,
        revisions,
    )
