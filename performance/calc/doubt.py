"""What a data check yields."""

from collections.abc import Callable, Iterator
from datetime import date
from functools import partial

import numpy as np

from performance.calc.arrays import Bools, Floats, Ints, as_date
from vehicles.calc.display import long_date, number

Wording = tuple[str, date | None, tuple[int, ...]]  # message, day, ledger rows
# The vehicle, the code, and a function for the words, which only the doubts shown ever need.
Doubts = Iterator[tuple[int, str, Callable[[], Wording]]]


def each(code: str, vehicle: Ints, doubtful: Bools, write: Callable[[int], Wording]) -> Doubts:
    found = np.flatnonzero(doubtful)
    for at, owner in zip(found.tolist(), vehicle[found].tolist(), strict=True):
        yield owner, code, partial(write, at)


def on(day: np.datetime64) -> str:
    return long_date(as_date(day))


def money(amount: float) -> str:
    return number(amount, 0 if amount == round(amount) else 2)


def a_scale_apart(one: Floats, other: Floats) -> Bools:
    """Whether one is about a thousand or a million times the other."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        digits = np.abs(np.log10(one / other))
    apart: Bools = (np.abs(digits - 3) < 0.5) | (np.abs(digits - 6) < 0.5)
    return apart
