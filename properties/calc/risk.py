"""Where a portfolio's risk lies (MSCI global methodology, 2.3 and 4.3)."""

import numpy as np

from performance.calc import risk
from performance.calc.arrays import Floats, as_float
from properties.calc.benchmark import Benchmark

LARGEST = 5  # 4.3.1: the five largest assets, the five largest locations
BETA_YEARS = 15
BETA_PERIODS = 8  # our own floor: a slope through fewer points is mostly noise


def concentration(values: Floats) -> float | None:
    """The share of the five largest."""
    total = values.sum()
    return float(np.sort(values)[-LARGEST:].sum() / total) if total > 0 else None


def structural_difference(own_weights: Floats, benchmark_weights: Floats) -> float | None:
    return as_float(((own_weights - benchmark_weights) ** 2).sum())


def betas(benchmark: Benchmark, end: np.datetime64) -> Floats:
    """Each segment against the whole benchmark, in its own periods, over up to 15 years."""
    periods = np.flatnonzero(benchmark.ends <= end)[-(BETA_YEARS * 12 // benchmark.step) :]
    market, found = benchmark.overall[periods], np.full(len(benchmark.segments), np.nan)
    for segment, returns in enumerate(benchmark.returns[:, periods]):
        known = ~np.isnan(returns)
        if known.sum() >= BETA_PERIODS and market[known].std() > 1e-12:
            found[segment] = np.cov(returns[known], market[known])[0, 1] / market[known].var(ddof=1)
    return found


def weighted_beta(own_weights: Floats, segment_betas: Floats) -> float | None:
    """Undefined if the portfolio holds a segment that has no beta."""
    held = own_weights > 0
    return as_float((own_weights * segment_betas)[held].sum()) if held.any() else None


def variation(
    total: Floats, income: Floats, benchmark: Floats, risk_free: float | None
) -> dict[str, float | None]:
    """From annual returns."""
    return {
        "standard_deviation": risk.standard_deviation(total),
        "semi_deviation": risk.semi_deviation(total, income),
        "risk_adjusted_return": risk.sharpe_ratio(total, 0.0),
        "sharpe_ratio": None if risk_free is None else risk.sharpe_ratio(total, risk_free),
        "tracking_error": risk.tracking_error(total, benchmark),
    }
