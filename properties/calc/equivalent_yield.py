"""The true equivalent yield: rents quarterly in advance, for ever (MSCI 2.2.3)."""

import numpy as np

from performance.calc.arrays import Floats, Ints, sums

_QUARTER = 365.25 / 4
_SEARCHED = (1e-6, 10.0)


def quarters_until(today: np.datetime64, reversion: Floats) -> Floats:
    """How many payments are made at the present rent. `reversion` is in days since 1970."""
    quarters = (reversion - today.astype(np.int64)) / _QUARTER
    # Real quarters differ in length by a few days, which must not add a payment.
    payments: Floats = np.maximum(np.ceil(quarters - 0.04), 0)
    return payments


def present_values(rate: Floats, now: Floats, later: Floats, quarters: Floats) -> Floats:
    discount = (1 + rate) ** -0.25
    deferred = discount**quarters
    worth: Floats = (now * (1 - deferred) + later * deferred) / 4 / (1 - discount)
    return worth


def equivalent_yields(
    group: Ints, count: int, gross_value: Floats, now: Floats, later: Floats, quarters: Floats
) -> Floats:
    """For each group, the one rate that discounts its properties' rents to their gross value."""
    from scipy.optimize import elementwise  # slow to load, and every process imports this module

    known = ~np.isnan(gross_value + now + later + quarters)
    group = group[known]
    gross_value, now, later, quarters = (one[known] for one in (gross_value, now, later, quarters))

    def surplus(rate: Floats, which: Floats) -> Floats:
        unsolved = which.astype(np.int64)
        rates = np.ones(count)
        rates[unsolved] = rate
        worth = present_values(rates[group], now, later, quarters)
        return sums(group, worth - gross_value, count)[unsolved]

    found = np.full(count, np.nan)
    present = np.unique(group)
    if len(present):
        solved = elementwise.find_root(surplus, _SEARCHED, args=(present.astype(np.float64),))
        found[present] = np.where(solved.success, solved.x, np.nan)
    return found
