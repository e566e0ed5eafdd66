"""One vehicle's ledger and returns, looked up by date."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from performance.calc.arrays import as_days, years_before
from performance.calc.ledger import Ledger


@dataclass(frozen=True, slots=True)
class Point:
    """A return from the close of `start` to the close of `end`. An IRR has no start."""

    start: date | None
    end: date
    value: float


def year_before(day: date, years: int = 1) -> date:
    earlier: date = years_before(as_days([day]), years)[0].item()
    return earlier


def balances(ledger: Ledger, key: str) -> dict[date, float]:
    rows = ledger.where(ledger.of_type(key))
    return dict(zip(rows.day.tolist(), rows.amount.tolist(), strict=True))


def between(ledger: Ledger, start: date, end: date, *keys: str) -> Ledger:
    """The rows of these types after `start`, up to and including `end`."""
    inside = (ledger.day > as_days(start)) & (ledger.day <= as_days(end))
    return ledger.where(inside & ledger.of_type(*keys))


def total(ledger: Ledger, start: date, end: date, *keys: str) -> float:
    return math.fsum(between(ledger, start, end, *keys).amount)


def run(points: Iterable[Point], start: date, end: date) -> list[Point] | None:
    """The consecutive returns that cover exactly this span, or None if there are none."""
    starting = {point.start: point for point in points}
    found = []
    while start < end and start in starting:
        found.append(starting[start])
        start = starting[start].end
    return found if found and start == end else None


def growth(points: Iterable[Point], start: date, end: date) -> float | None:
    """What 1 became over exactly this span."""
    found = run(points, start, end)
    if found is None or any(point.value < -1 for point in found):
        return None
    return math.prod(1 + point.value for point in found)
