"""A peer index of 1,000 vehicles × 100 quarters, against the same vehicles' own measures."""

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.harness import Row, at_most, report, run_python, side_by_side
from indices.calc.engine import compile_index
from indices.calc.peers import Peers
from indices.calc.profiles import PROFILES
from indices.files.peers import read_peers
from performance.calc.measures import measure
from performance.calc.output import each_vehicle
from tabular.options import ReadOptions

VEHICLES, QUARTERS = 1_000, 100
LIMIT = 2


def write_peers(folder: Path) -> tuple[Path, Path]:
    """Funds of every style, region and sector. A third change style, so the samples keep moving."""
    random, shape = np.random.default_rng(2025), (VEHICLES, QUARTERS)
    names = np.array([f"Fund {number}" for number in range(VEHICLES)])
    ends = pd.date_range("2000-03-31", periods=QUARTERS, freq="QE").to_numpy()
    calls = random.uniform(1e5, 1e6, shape) * np.where(np.arange(QUARTERS), 1, 200)
    nav = calls.cumsum(axis=1) * random.normal(1.005, 0.02, shape).cumprod(axis=1)
    day = np.timedelta64(1, "D")
    kinds = {
        "contribution": (ends - random.integers(1, 88, shape) * day, calls),
        "income_distribution": (ends - random.integers(0, 2, shape) * day, nav * 0.008),
        "net_investment_income": (ends, nav * 0.01),
        "nav": (ends, nav),
    }
    ledger = pd.concat(
        pd.DataFrame(
            {
                "vehicle": names.repeat(QUARTERS),
                "date": np.broadcast_to(days, shape).ravel(),
                "type": kind,
                "amount": amounts.ravel().round(2),
            }
        )
        for kind, (days, amounts) in kinds.items()
    )
    choices = {
        "manager": [f"Manager {number}" for number in range(150)],
        "structure": ["open", "closed"],
        "style": ["core", "core", "value_added"],
        "region": ["pan_european", "nordic", "cee", "southern", "DE", "GB", "FR", "NL", "FI"],
        "sector": ["multi_sector", "office", "retail", "industrial", "residential", "hotel"],
        "vintage": list(range(1999, 2001)),
    }
    facts = pd.DataFrame({key: random.choice(among, VEHICLES) for key, among in choices.items()})
    facts = facts.assign(
        vehicle=names,
        vehicle_type="fund",
        investors=10,
        institutional_share="90%",
        europe_share="95%",
    )
    drifting = pd.DataFrame(
        {
            "vehicle": names[::3],
            "date": random.choice(ends, len(names[::3])),
            "style": "opportunity",
        }
    )
    paths = folder / "Ledger.csv", folder / "Vehicles.csv"
    ledger.to_csv(paths[0], index=False)
    pd.concat([facts, drifting]).convert_dtypes().to_csv(paths[1], index=False)
    return paths


def own_measures(peers: Peers) -> object:
    return list(each_vehicle(measure(peers.ledger)))


def index(profile: str, peers: Peers) -> object:
    return compile_index(PROFILES[profile], peers).release.as_json()


def rows() -> Iterator[Row]:
    size = f"{VEHICLES:,} vehicles × {QUARTERS} quarters"
    with tempfile.TemporaryDirectory() as folder:
        ledger, vehicles = write_peers(Path(folder))
        peers, _ = read_peers(ledger, vehicles, ReadOptions())
        commands = (
            ["index", "inrev-quarterly", ledger, "--vehicles", vehicles],
            ["performance", ledger],
        )
        whole = [
            min(run_python(["-m", "attestate", *command, "--json"]).cpu_seconds for _ in range(3))
            for command in commands
        ]
    work = f"`attestate index inrev-quarterly`, {size}, whole process"
    yield at_most(work, "`attestate performance`", LIMIT, *whole)

    profiles = ("inrev-quarterly", "inrev-irr")
    works = [partial(own_measures, peers), *(partial(index, key, peers) for key in profiles)]
    baseline, *times = side_by_side(*works, repeats=3, clock=time.process_time)
    for key, seconds in zip(profiles, times, strict=True):
        work = f"`{key}` with sub-indices, {size}, from memory to JSON values"
        yield at_most(work, "the vehicles' own measures, likewise", LIMIT, seconds, baseline)


if __name__ == "__main__":
    report(rows())
