"""A figure: one labelled result, under a key that stays the same from release to release."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from vehicles.calc import display

Unit = Literal["percent", "multiple", "number", "word"]
Value = float | str | None


def show(value: Value, unit: Unit, places: int) -> str:
    """How a value is printed. Issued PDFs are verified with this, so its output must not change."""
    if isinstance(value, str):
        return value
    if unit == "percent":
        return display.percent(value, places)
    if unit == "multiple":
        return display.multiple(value, places)
    return display.number(value, places)


@dataclass(frozen=True, slots=True)
class Figure:
    key: str  # "returns.total.3y"
    label: str  # stands alone: "Total return, 3 years"
    value: Value  # None is undefined; a finding in words has a short, stable code
    unit: Unit = "number"
    places: int = 0
    reason: str = ""  # why there is no value
    words: str = ""  # what is printed for a code

    @property
    def text(self) -> str:
        return self.words or show(self.value, self.unit, self.places)


def _defined(value: float | Decimal | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def _figure(
    key: str, label: str, value: float | Decimal | None, unit: Unit, places: int, reason: str | None
) -> Figure:
    number = _defined(value)
    return Figure(key, label, number, unit, places, (reason or "") if number is None else "")


def percent(
    key: str, label: str, value: float | Decimal | None, reason: str | None = "", places: int = 2
) -> Figure:
    """`value` is a fraction. NaN is undefined, and `reason` is kept only for an undefined value."""
    return _figure(key, label, value, "percent", places, reason)


def multiple(
    key: str, label: str, value: float | Decimal | None, reason: str | None = "", places: int = 2
) -> Figure:
    return _figure(key, label, value, "multiple", places, reason)


def number(
    key: str, label: str, value: float | Decimal | None, reason: str | None = "", places: int = 0
) -> Figure:
    """An amount or a count. The currency belongs in the table's heading."""
    return _figure(key, label, value, "number", places, reason)


def word(key: str, label: str, code: str, words: str) -> Figure:
    """A finding such as a style. Releases may reword it, but keep its code."""
    return Figure(key, label, code, "word", words=words)


def agree(one: Value, other: Value) -> bool:
    """Equal but for the last digits, which differ between machines and library versions."""
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-10)
    return one == other


@dataclass(frozen=True, slots=True)
class Change:
    """A figure before and after. None on one side means that it is not there at all."""

    key: str
    label: str
    old: Figure | None
    new: Figure | None


def changes(old: Iterable[Figure], new: Iterable[Figure]) -> list[Change]:
    """The figures that a reader would see differently, in the order of the new ones."""
    before = {figure.key: figure for figure in old}
    found = []
    for figure in new:
        earlier = before.pop(figure.key, None)
        if earlier is None or not _reads_the_same(earlier, figure):
            found.append(Change(figure.key, figure.label, earlier, figure))
    return found + [Change(key, figure.label, figure, None) for key, figure in before.items()]


def _reads_the_same(old: Figure, new: Figure) -> bool:
    return show(old.value, old.unit, old.places) == show(new.value, old.unit, old.places)
