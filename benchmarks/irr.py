"""The IRR of 5,000 vehicles with 120 flows each, roots counted, against pyxirr in a loop."""

import time
from collections.abc import Iterator

import numpy as np
import pyxirr

from benchmarks.harness import Row, faster, report, side_by_side
from performance.calc.arrays import Days, Floats
from performance.calc.irr import solve

VEHICLES, FLOWS = 5_000, 120


def invented_funds() -> tuple[Days, Floats]:
    """Ten years of irregular flows: calls give way to distributions, and a NAV comes last."""
    random, shape = np.random.default_rng(2024), (VEHICLES, FLOWS)
    days = np.datetime64("2012-01-01") + np.cumsum(random.integers(1, 60, shape), axis=1)
    is_call = random.random(shape) < np.linspace(1.2, -0.4, FLOWS)
    success = random.uniform(0.3, 1.6, (VEHICLES, 1))
    amounts = random.uniform(1e5, 5e6, shape) * np.where(is_call, -1, success)
    amounts[:, -1] *= 10
    return days, amounts


def rows() -> Iterator[Row]:
    days, amounts = invented_funds()
    vehicle = np.repeat(np.arange(VEHICLES), FLOWS)

    def ours() -> Floats:
        return solve(vehicle, days.ravel(), amounts.ravel(), VEHICLES).rate

    def theirs() -> list[float | None]:
        # NumPy rows, which pyxirr reads faster than lists of dates.
        return [pyxirr.xirr(when, how_much) for when, how_much in zip(days, amounts, strict=True)]

    work = f"IRR of {VEHICLES:,} vehicles × {FLOWS} flows, roots counted"
    times = side_by_side(ours, theirs, repeats=15, clock=time.process_time)
    yield faster(work, "pyxirr in a loop", 2, *times)
    gap = float(np.abs(ours() - np.array(theirs(), dtype=np.float64)).max())
    yield Row("The same rates", "pyxirr's", "equal to 1e-9", f"differ by {gap:.2e}", gap <= 1e-9)


if __name__ == "__main__":
    report(rows())
