"""Returns of a property, a segment or the portfolio: summed, divided, then linked.

INREV index guide, section 7; MSCI global methodology, 2.1.3 to 2.1.10.
"""

from dataclasses import dataclass

import numpy as np

from performance.calc import irr
from performance.calc.arrays import DAY, DAYS_IN_YEAR, Bools, Floats, Ints, net, ratio
from performance.calc.linking import growth_factors
from properties.calc.grid import Groups, before
from properties.calc.money import Money
from properties.calc.monthly import Panel

SERIES = {
    "total_return": "Total return",
    "income_return": "Income return",
    "capital_growth": "Capital growth",
}
_HALF_MONTH = 15  # days: MSCI's IRR counts in equal months, the solver in days


def everything(panel: Panel) -> Groups:
    return Groups(("",), np.broadcast_to(np.int64(0), panel.held.shape))


def each_property(panel: Panel) -> Groups:
    return Groups(
        panel.names, np.broadcast_to(np.arange(len(panel.names))[:, None], panel.held.shape)
    )


def linked(returns: Floats) -> Floats:
    """Each row's months compounded; undefined if one of them is."""
    found: Floats = growth_factors(returns).prod(axis=1) - 1
    return found


@dataclass(frozen=True, slots=True)
class Totals:
    """Groups by months."""

    names: tuple[str, ...]
    income: Floats
    capital: Floats
    employed: Floats
    value: Floats
    members: Floats

    @property
    def live(self) -> Bools:
        return self.members > 0

    def numerator(self, series: str) -> Floats:
        if series == "total_return":
            return self.income + self.capital
        return self.income if series == "income_return" else self.capital

    def monthly(self, series: str = "total_return") -> Floats:
        return ratio(self.numerator(series), self.employed)

    def linked(self, series: str = "total_return") -> Floats:
        """Over the months in which each group holds anything."""
        found = linked(np.where(self.live, self.monthly(series), 0.0))
        return np.where(self.live.any(axis=1), found, np.nan)

    def during(self, span: slice) -> "Totals":
        grids = (self.income, self.capital, self.employed, self.value, self.members)
        return Totals(self.names, *(grid[:, span] for grid in grids))


def totals(money: Money, groups: Groups, among: Bools, span: slice = slice(None)) -> Totals:
    inside, counted = groups.during(span), among[:, span]
    grids = (money.income, money.capital, money.employed, money.value)
    income, capital, employed, value = (inside.sum(grid[:, span] * counted) for grid in grids)
    return Totals(groups.names, income, capital, employed, value, inside.sum(counted))


def monthly_irr(
    panel: Panel, money: Money, groups: Groups, among: Bools, span: slice
) -> tuple[Floats, Ints]:
    """MSCI 2.1.10: each group's rate a month with mid-month flows, and its number of solutions.

    A property that joins or leaves the group without a deal does so at its value.
    """
    inside, counted = groups.during(span), among[:, span]
    if money.basis == "fixed":
        start_rate = rate = _one_rate(panel, money, span)
    else:
        start_rate, rate = money.growth_rate[:, span], money.spot[:, span]
    cash = panel.income + panel.disposals - panel.acquisitions - panel.capex
    opening = inside.sum(panel.opening[:, span] * start_rate * counted)
    closing = inside.sum(panel.value[:, span] * rate * counted)

    flows = np.zeros((len(groups.names), 2 * opening.shape[1] + 1))
    brought = before(closing, 0.0)
    flows[:, :-1:2] = net(brought - opening, brought + opening)
    flows[:, 1::2] = inside.sum(cash[:, span] * rate * counted)
    flows[:, -1] = closing[:, -1]
    group, step = np.nonzero(flows)
    solved = irr.solve(group, (step * _HALF_MONTH).astype(DAY), flows[group, step], len(flows))
    return (1 + solved.rate) ** (2 * _HALF_MONTH / DAYS_IN_YEAR) - 1, solved.root_count


def _one_rate(panel: Panel, money: Money, span: slice) -> Floats:
    """An IRR is free of currency movements only at one rate throughout: the latest (8.1.3)."""
    currencies, rate = panel.labels("currency").during(span), money.spot[:, span].copy()
    for code in currencies.names:
        used = currencies.mask(code) & panel.held[:, span]
        if used.any():
            month, owner = np.argwhere(used.T)[-1]
            rate[used] = rate[owner, month]
    return rate
