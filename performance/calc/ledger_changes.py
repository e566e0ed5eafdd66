"""What a file's rows would add to, change in and remove from one vehicle's stored rows."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from performance.calc.entry_types import BALANCES, FLOWS

DIGITS, PLACES = 15, 10  # what Excel keeps, and what SQLite gives back unchanged
MODES = {
    "update": "Replace those of the file’s types, between its first and last date",
    "add": "Keep them all; only a balance for the same day is replaced",
    "replace": "Replace the whole ledger",
}
_SPLIT = {"income_distribution", "capital_distribution", "recallable_distribution"}
_SIGNIFICANT = Context(prec=DIGITS, rounding=ROUND_HALF_UP)
_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)
_LEAST = Decimal(1).scaleb(-PLACES)
_BALANCES, _FLOWS = frozenset(BALANCES), frozenset(FLOWS)


class Line(NamedTuple):
    date: date
    type: str
    amount: Decimal
    note: str = ""
    row: int = 0  # its number in the file, or its id in the database


@dataclass
class Difference:
    added: list[Line] = field(default_factory=list)
    changed: list[tuple[Line, Line]] = field(default_factory=list)  # stored, new
    removed: list[Line] = field(default_factory=list)
    unchanged: int = 0

    def __bool__(self) -> bool:
        return bool(self.added or self.changed or self.removed)

    @property
    def coming(self) -> list[Line]:
        return [*self.added, *(new for _, new in self.changed)]

    @property
    def going(self) -> list[Line]:
        return [*self.removed, *(old for old, _ in self.changed)]


def as_stored(lines: Iterable[Line]) -> list[Line]:
    """With signed cash flows named, zero flows left out and a repeated balance counted once."""
    found, seen = [], set()
    for day, kind, amount, note, row in lines:
        amount = _SIGNIFICANT.plus(amount).quantize(_LEAST, context=_WIDE)
        if kind == "cash_flow":
            kind, amount = "contribution" if amount < 0 else "distribution", amount.copy_abs()
        if kind in _BALANCES:
            if (day, kind, amount) in seen:
                continue
            seen.add((day, kind, amount))
        if amount or kind not in _FLOWS:
            found.append(Line(day, kind, amount or Decimal(0), note, row))
    return found


def difference(stored: Sequence[Line], given: Sequence[Line], mode: str) -> Difference:
    """Rows pair off one to one: a file adds nothing twice, yet its own equal rows all count."""
    if not stored:
        return Difference(list(given))
    found = Difference()
    same, old, new = _pair(stored, given, lambda line: line[:4])
    alike, old, new = _pair(old, new, lambda line: line[:3])
    found.changed = [(was, now) for was, now in alike if now.note]  # no note erases none
    found.unchanged = len(same) + len(alike) - len(found.changed)

    covered = _coverage(given, mode)
    open_to_change = [line for line in old if covered(line) or line.type in _BALANCES]
    corrected, old, found.added = _pair(open_to_change, new, lambda line: line[:2])
    found.changed += [(was, now._replace(note=now.note or was.note)) for was, now in corrected]
    found.removed = [line for line in old if covered(line)]
    return found


def _pair(
    stored: Sequence[Line], given: Sequence[Line], key: Callable[[Line], Hashable]
) -> tuple[list[tuple[Line, Line]], list[Line], list[Line]]:
    """The pairs with equal keys, and what is left of each side."""
    waiting = defaultdict[Hashable, deque[Line]](deque)
    for line in stored:
        waiting[key(line)].append(line)
    pairs, left = [], []
    for line in given:
        if partners := waiting.get(key(line)):
            pairs.append((partners.popleft(), line))
        else:
            left.append(line)
    taken = {old.row for old, _ in pairs}
    return pairs, [line for line in stored if line.row not in taken], left


def _coverage(given: Sequence[Line], mode: str) -> Callable[[Line], bool]:
    """Whether the file speaks for a stored row, so that the row goes unless the file has it."""
    if mode != "update" or not given:
        return lambda _: mode == "replace"
    first, last = min(line.date for line in given), max(line.date for line in given)
    types = {line.type for line in given}
    # A distribution that has since been split must not count beside its parts, nor the reverse.
    types |= _SPLIT if "distribution" in types else {"distribution"} if types & _SPLIT else set()
    return lambda line: first <= line.date <= last and line.type in types
