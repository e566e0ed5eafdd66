"""The numerators and capital employed of every return, in one currency.

INREV index guide, section 7; MSCI global methodology, 2.1.3, 2.1.7, 2.1.8 and 3.3.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from performance.calc.arrays import Bools, Days, Floats, net
from performance.calc.currency import Rates, ecb_rates
from properties.calc.monthly import Panel

Basis = Literal["fixed", "variable"]


@dataclass(frozen=True, slots=True)
class Money:
    """Properties by months; 0 where a property is not held."""

    currency: str
    basis: Basis
    income: Floats
    capital: Floats
    employed: Floats
    value: Floats  # at the month-end rate, whatever the basis (MSCI 3.3.1)
    spot: Floats  # that rate
    growth_rate: Floats  # the rate for figures at the start of a month

    @property
    def total(self) -> Floats:
        return self.income + self.capital


def in_currency(
    panel: Panel,
    currency: str = "EUR",
    basis: Basis = "fixed",
    rates: Rates | None = None,
    months: int | None = None,
) -> Money:
    """A property without a currency is taken to be in the reporting currency.

    Given `months`, only so many are converted, and the later ones must not be used.
    """
    currencies = panel.labels("currency")

    def factors(days: Days, needed: Bools) -> Floats:
        found = np.ones(panel.value.shape)
        for code in set(currencies.names) - {"", currency}:
            own = currencies.mask(code)
            wanted = np.flatnonzero((own & needed)[:, :months].any(axis=0))
            rate = np.ones(len(days))
            rate[wanted] = (rates or ecb_rates()).factors(code, days[wanted], currency)
            found = np.where(own, rate, found)
        return found

    spot = factors(panel.ends, panel.held | (panel.value != 0))
    previous_ends = np.roll(panel.ends, 1)
    # INREV fixes the rate of the month's first day, MSCI that of the month end before it.
    first_day = basis == "fixed" and panel.method == "inrev"
    start = factors(previous_ends + int(first_day), panel.held)
    end = start if basis == "fixed" else spot

    # Purchases and capital expenditure count from the start of the month, so they take its rate.
    employed = (panel.opening + panel.acquisitions + panel.capex) * start
    returned = (panel.value * panel.held + panel.disposals) * end
    return Money(
        currency=currency,
        basis=basis,
        income=panel.income * end,
        capital=net(returned - employed, np.abs(returned) + np.abs(employed)),
        employed=employed,
        value=panel.value * spot,
        spot=spot,
        growth_rate=start,
    )
