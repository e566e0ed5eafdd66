"""Variation of returns over time (MSCI 2.3) and among vehicles. None means undefined."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

# Equal returns differ by rounding noise, and dividing by that would give an absurd ratio.
_NO_VARIATION = 1e-12


def _complete(returns: ArrayLike) -> NDArray[np.float64] | None:
    """A series with a gap has no measure: dropping the gap would change the span."""
    values = np.asarray(returns, dtype=float)
    return values if values.size >= 2 and np.isfinite(values).all() else None


def standard_deviation(returns: ArrayLike) -> float | None:
    """Around the arithmetic mean, over n - 1, as Excel's STDEV.S."""
    values = _complete(returns)
    return None if values is None else float(values.std(ddof=1))


def geometric_mean(returns: ArrayLike) -> float | None:
    values = np.asarray(returns, dtype=float)
    if not values.size or not (values > -1).all():
        return None
    return float(np.expm1(np.log1p(values).mean()))


def semi_deviation(returns: ArrayLike, income_returns: ArrayLike) -> float | None:
    """Of total returns below the geometric mean income return.

    MSCI's formula omits the square root that its text asks for; the text holds.
    """
    values, expected = _complete(returns), geometric_mean(income_returns)
    if values is None or expected is None:
        return None
    return float(np.sqrt((np.minimum(values - expected, 0) ** 2).sum() / (values.size - 1)))


def sharpe_ratio(returns: ArrayLike, risk_free: ArrayLike) -> float | None:
    """Mean return less the mean risk-free rate, over the returns' standard deviation."""
    values, free = _complete(returns), np.asarray(risk_free, dtype=float)
    if values is None or not np.isfinite(free).all() or values.std() < _NO_VARIATION:
        return None
    return float((values.mean() - free.mean()) / values.std(ddof=1))


def tracking_error(returns: ArrayLike, reference: ArrayLike) -> float | None:
    """The standard deviation of the arithmetic differences, period by period."""
    return standard_deviation(np.asarray(returns, dtype=float) - np.asarray(reference, dtype=float))


@dataclass(frozen=True, slots=True)
class Dispersion:
    """Equally weighted. Quartiles interpolate as Excel's QUARTILE.INC does.

    Low and high are members' own figures, and so may the quartiles be: mind who sees them.
    """

    count: int
    mean: float
    standard_deviation: float
    low: float
    lower_quartile: float
    median: float
    upper_quartile: float
    high: float


def dispersion(figures: ArrayLike) -> Dispersion | None:
    """Among the vehicles that have a figure (not NaN); undefined for fewer than two."""
    values = np.asarray(figures, dtype=float)
    values = values[np.isfinite(values)]
    if values.size < 2:
        return None
    points = np.quantile(values, [0, 0.25, 0.5, 0.75, 1]).tolist()
    return Dispersion(values.size, float(values.mean()), float(values.std(ddof=1)), *points)


def quartile(figure: float, peers: Dispersion) -> int:
    """1 is the best. A figure on a boundary belongs to the better quartile."""
    bounds = (peers.upper_quartile, peers.median, peers.lower_quartile)
    return 1 + sum(figure < bound for bound in bounds)
