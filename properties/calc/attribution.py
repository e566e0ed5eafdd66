"""Who made the return, and why it differs from a benchmark's (MSCI global methodology, 4.1)."""

from dataclasses import dataclass

import numpy as np

from performance.calc.arrays import Floats, ratio
from performance.calc.linking import link
from properties.calc.returns import Totals, linked


def relative(own: Floats, benchmark: Floats) -> Floats:
    """4.1.1: a ratio, not a difference."""
    return ratio(1 + own, np.broadcast_to(1 + benchmark, own.shape)) - 1


def average_weights(parts: Totals) -> Floats:
    """4.1.2: each group's share of the average capital employed."""
    employed = parts.employed.sum(axis=1)
    return ratio(employed, np.full_like(employed, employed.sum()))


def _portfolio(parts: Totals, series: str = "total_return") -> Floats:
    """Monthly, and 0 in a month in which nothing is held."""
    found = ratio(parts.numerator(series).sum(axis=0), parts.employed.sum(axis=0))
    return np.where(parts.live.any(axis=0), found, 0.0)


def _apportioned(parts: Totals, numerators: Floats, whole: float) -> Floats:
    """4.1.4: what is left over is shared by average capital employed."""
    average = parts.employed.sum() / max(parts.live.any(axis=0).sum(), 1)
    unapportioned = ratio(numerators.sum(axis=1), np.full(len(numerators), average))
    found: Floats = unapportioned + (whole - unapportioned.sum()) * average_weights(parts)
    return found


def contributions(parts: Totals, series: str = "total_return") -> Floats:
    """4.1.3. They add up to the portfolio's linked return."""
    return _apportioned(parts, parts.numerator(series), link(_portfolio(parts, series)))


def relative_contributions(parts: Totals, benchmark: Floats) -> Floats:
    """4.1.4. They add up to the portfolio's relative return."""
    benchmark = np.where(parts.live.any(axis=0), benchmark, 0.0)
    # The relative return times capital employed, without dividing by the latter first.
    numerators = (parts.employed + parts.numerator("total_return")) / (1 + benchmark)
    whole = link(relative(_portfolio(parts), benchmark))
    return _apportioned(parts, numerators - parts.employed, whole)


@dataclass(frozen=True, slots=True)
class Attribution:
    portfolio_return: float
    benchmark_return: float
    relative_return: float
    allocation: Floats  # for each segment, as are the rest
    selection: Floats
    portfolio_weights: Floats
    benchmark_weights: Floats
    benchmark_returns: Floats
    overall: Floats  # the benchmark's return in each month with anything held
    monthly_allocation: Floats  # segments by those months
    monthly_selection: Floats


def attribute(segments: Totals, returns: Floats, weights: Floats) -> Attribution:
    """4.1.5, over the months in which the portfolio holds anything.

    Where the benchmark lacks a segment (NaN), its overall return stands in, so that the whole
    effect of that segment counts as selection.
    """
    live = segments.live.any(axis=0)
    employed, numerators = segments.employed[:, live], segments.numerator("total_return")[:, live]
    stated, weights = returns[:, live], weights[:, live]
    overall = (weights * np.nan_to_num(stated)).sum(axis=0)
    returns = np.where(np.isnan(stated), overall, stated)

    capital = np.broadcast_to(employed.sum(axis=0), employed.shape)
    own_weights = ratio(employed, capital)
    own_returns = np.where(employed > 0, ratio(numerators, employed), returns)
    allocated = (own_weights - weights) * relative(returns, overall)
    # The text misprints the adjusted weight: its denominator is the portfolio's weights at the
    # benchmark's returns.
    adjusted = own_weights * (1 + returns) / (1 + (own_weights * returns).sum(axis=0))
    selected = adjusted * relative(own_returns, returns)
    allocation, selection = linked(allocated), linked(selected)

    own = _portfolio(segments)[live]
    whole = link(relative(own, overall))
    residual = whole - allocation.sum() - selection.sum()
    return Attribution(
        portfolio_return=link(own),
        benchmark_return=link(overall),
        relative_return=whole,
        allocation=allocation,
        selection=selection + residual * average_weights(segments),
        portfolio_weights=average_weights(segments),
        benchmark_weights=weights.mean(axis=1),
        benchmark_returns=linked(stated),
        overall=overall,
        monthly_allocation=allocated,
        monthly_selection=selected,
    )
