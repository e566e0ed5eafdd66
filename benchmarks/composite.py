"""A composite of 200 vehicles in three currencies, with 15 years of quarters each."""

import time
from collections.abc import Iterator
from datetime import date
from functools import partial

import numpy as np
import pandas as pd

from benchmarks.harness import Row, duration, report, side_by_side
from performance.calc.composite_periods import Conversion, Member
from performance.calc.composites import composite_of
from performance.calc.currency import ecb_rates
from performance.calc.ledger import Ledger

VEHICLES, LIMIT = 200, 2.0


def invented_members() -> Iterator[Member]:
    random = np.random.default_rng(2024)
    ends: list[date] = list(pd.date_range("2009-12-31", "2024-12-31", freq="QE").date)
    for at in range(VEHICLES):
        navs = 1e8 * np.cumprod(1 + random.normal(0.005, 0.02, len(ends) - 1))
        rows = [(ends[0], "contribution", 1e8)]
        for end, nav in zip(ends[1:], navs.tolist(), strict=True):
            rows += [(end, "nav", nav), (end, "net_investment_income", nav * 0.01)]
            rows.append((end, "income_distribution", nav * 0.009))
        yield Member(f"Fund {at}", ("EUR", "GBP", "SEK")[at % 3], Ledger.from_rows(rows))


def rows() -> Iterator[Row]:
    members = list(invented_members())
    for into in (
        Conversion("EUR", "fixed", ecb_rates()),
        Conversion("EUR", "variable", ecb_rates()),
    ):
        (seconds,) = side_by_side(
            partial(composite_of, members, into), repeats=3, clock=time.process_time
        )
        work = f"Composite of {VEHICLES} vehicles × 60 quarters, {into.method} rates"
        yield Row(work, "–", f"under {LIMIT:g} s", duration(seconds), seconds < LIMIT)


if __name__ == "__main__":
    report(rows())
