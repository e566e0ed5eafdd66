"""`attestate performance --json` as a whole process, on ledgers of many vehicles."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.harness import Process, Row, at_most, report, run_python

VEHICLES, QUARTERS, REPEATS = 2_000, 60, 5


def write_ledger(path: Path, vehicles: int) -> None:
    """Invented funds, with a call, a distribution, income and a NAV in each quarter."""
    random, shape = np.random.default_rng(2024), (vehicles, QUARTERS)
    ends = (np.datetime64("2010-04") + 3 * np.arange(QUARTERS)).astype("datetime64[D]") - 1
    calls = random.uniform(1e6, 5e6, shape)
    nav, income, paid = np.zeros((3, *shape))
    for quarter in range(QUARTERS):
        capital = nav[:, quarter - 1] + calls[:, quarter]
        income[:, quarter] = capital * random.uniform(0.006, 0.014, vehicles)
        paid[:, quarter] = income[:, quarter] * random.uniform(0.7, 1, vehicles)
        growth = 1 + random.normal(0.005, 0.02, vehicles)
        nav[:, quarter] = capital * growth + income[:, quarter] - paid[:, quarter]
    before = [random.integers(45, 85, shape), random.integers(1, 40, shape), 0 * nav, 0 * nav]
    types = ["contribution", "income_distribution", "net_investment_income", "nav"]
    table = {
        "vehicle": np.repeat([f"Fund {at + 1}" for at in range(vehicles)], QUARTERS * 4),
        "date": (ends[:, None] - np.stack(before, axis=2).astype(np.int64)).ravel().astype(str),
        "type": np.tile(types, vehicles * QUARTERS),
        "amount": np.stack([calls, paid, income, nav], axis=2).ravel().round(2),
    }
    pd.DataFrame(table).to_csv(path, index=False)


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as temporary:
        large, small, output = (Path(temporary, name) for name in ("l.csv", "s.csv", "out.json"))
        write_ledger(large, VEHICLES)
        write_ledger(small, VEHICLES // 10)
        commands: list[list[str | Path]] = [
            ["-m", "attestate", "performance", large, "--json"],
            ["-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", large],
            ["-m", "attestate", "performance", small, "--json"],
        ]
        runs = [[run_python(command, output) for command in commands] for _ in range(REPEATS)]
    ours, pandas, tenth = (best(each) for each in zip(*runs, strict=True))
    size = f"{VEHICLES:,} vehicles × {QUARTERS} quarters ({VEHICLES * QUARTERS * 4:,} rows)"
    work = f"`attestate performance --json`, {size}, whole process"
    yield at_most(work, "importing pandas and reading that file", 5, ours, pandas)
    peak = max(run[0].peak_megabytes for run in runs)
    yield Row("Its peak memory", "", "under 1 GB", f"{peak:.0f} MB", peak < 1000)
    yield at_most("The same command", f"{VEHICLES // 10} vehicles", 12, ours, tenth)


def best(runs: tuple[Process, ...]) -> float:
    return min(run.seconds for run in runs)


if __name__ == "__main__":
    report(rows())
