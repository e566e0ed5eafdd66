"""From values and flows at any frequency to each property's months.

INREV index guide, section 7; MSCI global methodology, 2.1.1 and 2.1.2.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from performance.calc.arrays import DAY, Bools, Days, Floats, Ints, is_month_end
from properties.calc.columns import Method
from properties.calc.grid import MONTH, Grid, Groups, Runs, at, before, coming, latest

SHAPED_FROM = 4  # MSCI 2.1.1: quarterly values are always interpolated on a straight line


@dataclass(frozen=True)
class Spreader:
    """Shares a period's amounts among the months in which the property was held."""

    grid: Grid
    closing_rows: Bools
    periods: Runs
    held: Bools

    def shares(self, weights: Floats) -> Floats:
        # A purchase on a period's last day leaves no weight, yet its amounts must go somewhere.
        weights = np.where(self.periods.total(weights) > 0, weights, self.held)
        total = self.periods.total(weights)
        shares: Floats = np.divide(weights, total, out=np.zeros_like(total), where=total > 0)
        return shares

    def spread(self, amounts: Floats, shares: Floats) -> Floats:
        """An amount on a row that closes no period is a dated payment: it stays in its month."""
        whole = self.periods.total(self.grid.summed(np.where(self.closing_rows, amounts, 0)))
        dated = self.grid.summed(np.where(self.closing_rows, 0, amounts))
        return whole * shares + dated * self.held

    def covered(self, amounts: Floats) -> Bools:
        """The months of the periods that state an amount."""
        return self.periods.total(self.grid.summed(~np.isnan(amounts))) > 0


@dataclass(frozen=True)
class Panel:
    """Properties by months, each in its own currency. Flows are 0 where it is not held."""

    method: Method
    grid: Grid
    valuations: Runs
    held: Bools  # has a return that month
    valued: Bools  # the month-end value is a valuation, not an interpolation
    bought: Bools  # the month in which it entered the portfolio
    sold: Bools  # the month in which it left
    value: Floats
    income: Floats
    capex: Floats
    acquisitions: Floats
    disposals: Floats
    spreader: Spreader
    income_shares: Floats
    _labels: dict[str, Groups] = field(default_factory=dict)

    @property
    def names(self) -> tuple[str, ...]:
        return self.grid.names

    @property
    def ends(self) -> Days:
        return self.grid.ends

    @cached_property
    def opening(self) -> Floats:
        return np.where(self.held, before(self.value, 0.0), 0.0)

    @property
    def interval(self) -> Ints:
        """The months between the two valuations around each month."""
        return np.where(self.held, self.valuations.closing - self.valuations.opening, 0)

    @property
    def lapsed(self) -> Bools:
        """The months after the last valuation of a property that was not sold."""
        runs = self.valuations
        after: Bools = (runs.closing == len(self.ends)) & (at(self.value, runs.opening, 0.0) > 0)
        return after

    def labels(self, key: str) -> Groups:
        if key not in self._labels:
            self._labels[key] = self.grid.labels(key)
        return self._labels[key]

    def revenue(self, key: str) -> Floats:
        """Income or costs by month, spread as net income is; NaN where a period states none."""
        amounts = self.grid.column(key)
        spread = self.spreader.spread(amounts, self.income_shares)
        return np.where(self.held & self.spreader.covered(amounts), spread, np.nan)


def net_income(grid: Grid) -> Floats:
    stated = grid.column("net_operating_income")
    worked = grid.column("gross_income") - grid.column("operating_costs")
    return np.where(np.isnan(stated), worked, stated)


def monthly(frame: pd.DataFrame, method: Method = "inrev") -> Panel:
    grid = Grid(frame)
    income, capex = net_income(grid), grid.column("capex")
    acquisitions = grid.summed(grid.column("acquisitions"), grid.bought_on)
    disposals = grid.summed(grid.column("disposals"), grid.sold_on)
    closing_rows = _closing_rows(grid, income)

    stated = grid.stated(grid.column("market_value"))
    valued = ~np.isnan(stated)
    entering = (acquisitions > 0) | (grid.summed(np.where(closing_rows, 0, capex)) > 0)
    stated[_before_first_purchase(stated, acquisitions, grid.summed(capex), entering)] = 0.0
    valuations = Runs(~np.isnan(stated))
    first, last = at(stated, valuations.opening, np.nan), at(stated, valuations.closing, np.nan)
    held = _held(valuations, first, last, entering, disposals > 0)
    bought = held & (first == 0) & ~(before(held, False) & ~before(valued, False))
    sold = held & (last == 0) & (valued | ~np.roll(held, -1, axis=1))

    spreader = Spreader(grid, closing_rows, Runs(grid.summed(closing_rows) > 0), held)
    if method == "inrev":
        income_shares = capex_shares = spreader.shares(_days_owned(grid, held, bought, sold))
    else:
        # MSCI 2.1.2: the month of a purchase or sale has half a share of revenue items and
        # no capital expenditure.
        dealt = (bought & (acquisitions > 0)) | (sold & (disposals > 0))
        income_shares = spreader.shares(held - dealt / 2)
        capex_shares = spreader.shares((held & ~dealt).astype(np.float64))
    spent = spreader.spread(capex, capex_shares)
    acquisitions, disposals = acquisitions * held, disposals * held

    # Both texts: capital flows move the value in their own month, and the rest of the change
    # between two valuations is shared equally among the months.
    invested = acquisitions + spent - disposals
    gain = np.nan_to_num(last - first) - valuations.total(invested)
    steps = invested + held * gain / np.maximum(valuations.total(held), 1)
    value = np.where(held & ~sold, first + valuations.so_far(steps), 0.0)
    return Panel(
        method=method,
        grid=grid,
        valuations=valuations,
        held=held,
        valued=valued,
        bought=bought,
        sold=sold,
        value=np.where(valued, stated, value),
        income=spreader.spread(income, income_shares),
        capex=spent,
        acquisitions=acquisitions,
        disposals=disposals,
        spreader=spreader,
        income_shares=income_shares,
    )


def shaped(panel: Panel, market_growth: Floats) -> Floats:
    """Values that follow a market's capital growth between valuations (MSCI 2.1.1).

    The text gives no formula. Here the opening value moves with the market, and only what the
    market leaves unexplained is shared equally. An interval stays on its straight line if it is
    a quarter or less, holds the purchase or sale, or has a month without market growth (NaN).
    """
    runs = panel.valuations
    unusable = runs.total(np.isnan(market_growth) | panel.bought | panel.sold) > 0
    growth = np.log1p(np.nan_to_num(market_growth))
    passed = (np.arange(len(panel.ends)) - runs.opening) / np.maximum(panel.interval, 1)
    bend = np.expm1(runs.so_far(growth)) - passed * np.expm1(runs.total(growth))
    wanted = (panel.interval >= SHAPED_FROM) & ~unusable & ~panel.valued
    value: Floats = panel.value + np.where(wanted, at(panel.value, runs.opening, 0.0) * bend, 0)
    return value


def _closing_rows(grid: Grid, income: Floats) -> Bools:
    """A row with a value or income closes a period, unless it only records a mid-month deal."""
    value = grid.column("market_value")
    reports = ~np.isnan(value) | ~np.isnan(income) | ~np.isnan(grid.column("gross_income"))
    deal = (grid.column("acquisitions") > 0) | (grid.column("disposals") > 0)
    only_deal = deal & ~is_month_end(grid.day) & (np.nan_to_num(income) == 0) & (value != 0)
    closing: Bools = reports & ~only_deal
    return closing


def _before_first_purchase(
    stated: Floats, acquisitions: Floats, capex: Floats, entering: Bools
) -> tuple[Ints, Ints]:
    """The cells that hold the zero value from which a bought property starts.

    A first valuation of more than twice what its own month put in belongs to a property that
    was already held: the acquisition was of a further part.
    """
    first_value, first_purchase = coming(~np.isnan(stated))[:, :1], coming(acquisitions > 0)[:, :1]
    put_in = at(acquisitions + capex, first_value, 0.0)
    whole = at(stated, first_value, np.nan) <= 2 * put_in
    purchased = (first_purchase < first_value) | ((first_purchase == first_value) & whole)
    owners = np.flatnonzero(purchased)
    return owners, coming(entering)[owners, 0] - 1


def _held(valuations: Runs, first: Floats, last: Floats, entering: Bools, selling: Bools) -> Bools:
    """Between two valuations; from nothing, once bought; to nothing, until sold."""
    started = (first > 0) | np.where(
        valuations.total(entering) > 0, latest(entering) > valuations.opening, last > 0
    )
    kept = (last > 0) | (valuations.total(selling) == 0) | (coming(selling) <= valuations.closing)
    held: Bools = ~np.isnan(first + last) & started & kept
    return held


def _days_owned(grid: Grid, held: Bools, bought: Bools, sold: Bools) -> Floats:
    """Deals complete at the end of their day, as the ledger's flows do."""

    def day_of_month(days: Days) -> Floats:
        return np.asarray(days - days.astype(MONTH).astype(DAY), dtype=np.float64) + 1

    def deal_day(key: str, days: Days, first: bool) -> Floats:
        return grid.stated(
            np.where(grid.column(key) > 0, day_of_month(days), np.nan), days, first=first
        )

    start, end = (
        deal_day("acquisitions", grid.bought_on, True),
        deal_day("disposals", grid.sold_on, False),
    )
    start = np.where(bought, np.nan_to_num(start), 0)
    end = np.where(sold & ~np.isnan(end), end, day_of_month(grid.ends))
    days: Floats = np.maximum(end - start, 0) * held
    return days
