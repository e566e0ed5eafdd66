"""`attestate properties` on 10,000 properties × 120 months, against 1,000: time and memory."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.harness import Process, Row, at_most, report, run_python

PROPERTIES, MONTHS = 10_000, 120
SECTORS = ("office", "retail", "industrial", "residential")
COUNTRIES = ("DE", "FR", "NL", "ES", "IT", "BE")


def invented_portfolio(count: int) -> pd.DataFrame:
    """A row for every property and month, with a part sale in one row of 500."""
    random, shape = np.random.default_rng(2024), (count, MONTHS + 1)
    growth = np.cumprod(random.normal(1.002, 0.01, shape), axis=1)
    value = random.uniform(5e6, 8e7, (count, 1)) * growth
    opening = np.arange(MONTHS + 1) == 0

    def share(low: float, high: float, flow: bool = False) -> "pd.arrays.IntegerArray":
        amounts = np.where(opening & flow, np.nan, value * random.uniform(low, high, shape))
        return pd.array(amounts.round().ravel(), dtype="Int64")

    def label(names: tuple[str, ...]) -> np.ndarray:
        return np.repeat(random.choice(names, count), MONTHS + 1)

    ends = pd.date_range("2014-12-31", periods=MONTHS + 1, freq="ME").strftime("%Y-%m-%d")
    frame = pd.DataFrame(
        {
            "property": np.repeat([f"Property {at}" for at in range(count)], MONTHS + 1),
            "date": np.tile(ends, count),
            "market_value": share(1, 1),
            "net_operating_income": share(0.003, 0.005, flow=True),
            "capex": share(0, 0.001, flow=True),
            "disposals": share(0.005, 0.01, flow=True),
            "rent_passing": share(0.045, 0.05),
            "market_rent": share(0.05, 0.055),
            "sector": label(SECTORS),
            "country": label(COUNTRIES),
        }
    )
    frame.loc[random.random(len(frame)) > 0.002, "disposals"] = pd.NA
    return frame


def invented_benchmark() -> pd.DataFrame:
    ends = pd.date_range("2015-03-31", periods=MONTHS // 3, freq="QE")
    frame = pd.MultiIndex.from_product([ends, SECTORS], names=["date", "segment"]).to_frame()
    returns = np.random.default_rng(7).normal(0.015, 0.01, len(frame)).round(4)
    return frame.assign(total_return=returns, weight=1)


def write(folder: str, count: int) -> None:
    invented_portfolio(count).to_csv(Path(folder, "Properties.csv"), index=False)
    invented_benchmark().to_csv(Path(folder, "Property benchmark.csv"), index=False)


def measured(count: int) -> Process:
    """The whole command: reading the file, every measure over ten years, and all the JSON."""
    with tempfile.TemporaryDirectory() as folder:
        # In a process of its own, since a child's peak memory starts at its parent's.
        run_python(["-c", f"from benchmarks.properties import write; write({folder!r}, {count})"])
        command = ["-m", "attestate", "properties", folder, "--period", "all", "--json"]
        return min((run_python(command) for _ in range(2)), key=lambda run: run.cpu_seconds)


def rows(count: int = PROPERTIES) -> Iterator[Row]:
    small, large = measured(count // 10), measured(count)
    work = f"`attestate properties --json`, {count:,} properties × {MONTHS} months"
    against = f"{count // 10:,} properties (CPU time)"
    yield at_most(work, against, 12, large.cpu_seconds, small.cpu_seconds)
    peak = large.peak_megabytes
    yield Row("The same run's peak memory", "–", "under 2 GB", f"{peak:,.0f} MB", peak < 2000)


if __name__ == "__main__":
    report(rows(*map(int, sys.argv[1:])))
