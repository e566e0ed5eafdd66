"""What must hold for any portfolio."""

import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from properties.calc.analysis import Options, Portfolio
from properties.calc.benchmark import benchmark_of
from properties.calc.monthly import monthly
from properties.calc.report import report

ENDS = pd.date_range("2020-12-31", periods=25, freq="ME")
SECTORS = ["office", "retail", "hotel"]
seeds, methods = st.integers(0, 2**32 - 1), st.sampled_from(["inrev", "msci"])


def portfolio(seed):
    """Held, bought, sold and part sold properties, reported at mixed frequencies."""
    random, rows = np.random.default_rng(seed), []
    for name in range(random.integers(1, 7)):
        step, value = random.choice([1, 3, 6, 12]), random.uniform(10, 1000)
        ends = ENDS[::step]
        first, last = (
            sorted(random.choice(len(ends), 2, replace=False)) if name else (0, len(ends) - 1)
        )
        about = {"property": f"P{name}", "sector": random.choice(SECTORS)}

        def within(end, step=step, random=random):
            return end - pd.Timedelta(days=int(random.integers(0, 28 * step)))

        if first:
            rows.append(about | {"date": within(ends[first + 1]), "acquisitions": value})
        else:
            rows.append(about | {"date": ends[0], "market_value": value})
        for end in ends[first + 1 : last + 1]:
            capex, income = value * random.uniform(0, 0.1), value * random.uniform(-0.01, 0.03)
            value = value * random.uniform(0.85, 1.2) + capex
            row = about | {"date": end, "net_operating_income": income, "capex": capex}
            if end == ends[last] and end != ends[-1]:
                row, value = row | {"disposals": value}, 0
            elif random.random() < 0.2 and end != ends[first + 1]:
                rows.append(about | {"date": within(end), "disposals": value / 4})
                value *= 0.75
            rows.append(row | {"market_value": value})
    return pd.DataFrame(rows)


def market(seed):
    random = np.random.default_rng(seed + 1)
    rows = [
        (end, segment, random.uniform(-0.1, 0.1), random.uniform(1, 9))
        for end in ENDS[:: random.choice([1, 3, 12])]
        for segment in ("office", "retail", "industrial")
    ]
    return benchmark_of(pd.DataFrame(rows, columns=["date", "segment", "total_return", "weight"]))


@settings(max_examples=30)
@given(seeds, methods, st.sampled_from(["1q", "1y", "all"]))
def test_contributions_and_attribution_add_up(seed, method, period):
    frame, benchmark = portfolio(seed), market(seed)
    found = report(Portfolio(frame, benchmark), Options(method=method, period=period))
    months = found["portfolio"]["months"][-found["period"]["months"] :]
    total = np.prod([1 + month["total_return"] for month in months]) - 1
    for rows in (found["properties"], *found["segments"].values()):
        assert sum(row["contribution"] for row in rows) == approx(total, abs=1e-12)
    if set(frame["sector"]) == {"hotel"}:
        return
    attribution = found["attribution"]
    relative = (1 + total) / (1 + attribution["benchmark_return"]) - 1
    scores = [row[key] for row in attribution["segments"] for key in ("allocation", "selection")]
    assert sum(scores) == approx(relative, abs=1e-12)
    shares = [row["relative_contribution"] for row in found["properties"]]
    assert sum(shares) == approx(relative, abs=1e-12)


@given(seeds, methods)
def test_spreading_loses_no_money_and_keeps_every_valuation(seed, method):
    frame = portfolio(seed)
    panel = monthly(frame, method)
    assert panel.income.sum() == approx(frame["net_operating_income"].sum())
    assert panel.capex.sum() == approx(frame["capex"].sum())
    assert sorted(panel.value[panel.valued]) == sorted(frame["market_value"].dropna())
    gains = (
        panel.value * panel.held
        - panel.opening
        + panel.disposals
        - panel.acquisitions
        - panel.capex
    )
    evenly = panel.valuations.total(gains) / np.maximum(panel.valuations.total(panel.held), 1)
    assert gains[panel.held] == approx(evenly[panel.held], abs=1e-8)


@settings(max_examples=10)
@given(seeds, methods)
def test_row_order_and_scale_change_no_return(seed, method):
    frame = portfolio(seed)
    other = frame.sample(frac=1, random_state=1)
    other[other.select_dtypes("number").columns] *= 1000
    first, second = (
        report(Portfolio(f), Options(method=method))["portfolio"] for f in (frame, other)
    )
    assert [m["total_return"] for m in first["months"]] == approx(
        [m["total_return"] for m in second["months"]]
    )
    assert first["irr"] == approx(second["irr"])
