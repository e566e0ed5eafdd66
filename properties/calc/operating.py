"""Rents, yields, costs and vacancy (MSCI global methodology, 2.2).

A ratio for a group is one sum over another, among the properties that have both. Growth is
measured at a constant exchange rate.
"""

from functools import cached_property

import numpy as np

from performance.calc.arrays import Bools, Floats, ratio
from properties.calc.equivalent_yield import equivalent_yields, quarters_until
from properties.calc.grid import Groups, Runs, before
from properties.calc.money import Money
from properties.calc.monthly import Panel
from properties.calc.returns import linked
from properties.calc.samples import FRESH_MONTHS, in_development, standing, unchanged

Pair = tuple[Floats, Floats]  # numerator and denominator, properties by months; NaN if unknown
INCOME_GROWTH_MONTHS = {"income_growth_yoy": 12, "income_growth_hoh": 6, "income_growth_qoq": 3}


class Operating:
    """The operating measures of one span, for any grouping of the properties."""

    def __init__(self, panel: Panel, money: Money, among: Bools, span: slice) -> None:
        self.panel, self.money, self.among, self.span = panel, money, among, span
        self.end = slice(span.stop - 1, span.stop)
        grid = panel.grid
        self.ground_rent = np.nan_to_num(grid.carried("ground_rent"))
        self.rent = grid.carried("rent_passing", FRESH_MONTHS)
        self.net_rent = grid.interpolated("rent_passing") - self.ground_rent
        self.market_rent = grid.interpolated("market_rent")
        self.costs = panel.revenue("operating_costs")
        self.share = np.nan_to_num(grid.carried("ownership_share"), nan=1.0)
        self.area = grid.carried("lettable_area") * self.share
        self.unchanged = unchanged(panel)
        # Yields and vacancy describe completed property (4.2).
        self.completed = (among & (panel.value > 0) & ~in_development(panel))[:, self.end]

    def measures(self, groups: Groups) -> dict[str, Floats]:
        at_end, during = groups.during(self.end), groups.during(self.span)
        found = {key: linked(_ratio(during, pair)) for key, pair in self._growths.items()}
        found |= {key: self._income_growth(at_end, n) for key, n in INCOME_GROWTH_MONTHS.items()}
        found["income_growth"] = self._income_growth_over_span(groups)
        found |= {key: _ratio(at_end, pair)[:, 0] for key, pair in self._at_end.items()}
        found["equivalent_yield"] = equivalent_yields(
            at_end.codes[:, 0], len(groups.names), *self.reversions
        )
        for key, pair in self._cost_ratios.items():
            top, bottom = _sums(during, pair)
            found[key] = ratio(top.sum(axis=1), bottom.sum(axis=1))
        return found | self._decomposition(during)

    def amounts(self, key: str) -> Pair:
        """Each property's part in a yield, a vacancy rate or a rent's growth."""
        return (self._at_end | self._growths)[key]

    def coverage(self) -> dict[str, float]:
        """The share of completed property, by value, behind each measure taken at the end."""
        value = (self.money.value[:, self.end] * self.completed)[:, 0]
        known = {key: ~np.isnan(top + bottom)[:, 0] for key, (top, bottom) in self._at_end.items()}
        known["equivalent_yield"] = ~np.isnan(sum(self.reversions))
        return {
            key: float(value[has].sum() / value.sum()) for key, has in known.items() if value.any()
        }

    def _year_of(self, monthly: Floats) -> Floats:
        """The last twelve months' sum, for a property held in all of them and not bought then."""
        year = slice(max(self.span.stop - 12, 0), self.span.stop)
        whole = (self.panel.held & ~self.panel.bought)[:, year].sum(axis=1, keepdims=True) == 12
        return np.where(whole, monthly[:, year].sum(axis=1, keepdims=True), np.nan)

    @cached_property
    def _at_end(self) -> dict[str, Pair]:
        """2.2.3 and 2.2.5."""
        panel, grid, end = self.panel, self.panel.grid, self.end
        rate = np.where(self.completed, self.money.spot[:, end], np.nan)
        value, rent = panel.value[:, end] * rate, self.rent[:, end]
        market_rent = grid.carried("market_rent", FRESH_MONTHS)[:, end]
        market_rent = np.where(
            np.isnan(self.market_rent[:, end]), market_rent, self.market_rent[:, end]
        )
        costs = self._year_of(self.costs)
        other = self._year_of(np.nan_to_num(panel.revenue("other_income")))
        incomes = {
            "net_initial_yield": rent + other - costs,
            "net_reversionary_yield": market_rent - costs,
            "net_operating_income_yield": self._year_of(panel.income),
            "gross_rent_passing_yield": rent,
            "gross_rent_receivable_yield": self._year_of(panel.revenue("rent_receivable")),
            "gross_reversionary_yield": market_rent,
        }
        vacant_area = (grid.carried("vacant_area", FRESH_MONTHS) * self.share)[:, end]
        vacant_rent = grid.carried("vacant_market_rent", FRESH_MONTHS)[:, end]
        return {key: (income * rate, value) for key, income in incomes.items()} | {
            "floor_vacancy": (np.where(self.completed, vacant_area, np.nan), self.area[:, end]),
            "financial_vacancy": (vacant_rent * rate, market_rent * rate),
            "reversionary_potential": (market_rent * rate, rent * rate),
        }

    @cached_property
    def reversions(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Gross value, rent now, rent after the reversion, and the quarters until then."""
        grid, month = self.panel.grid, self.span.stop - 1
        rent, value = (part[:, 0] for part in self._at_end["gross_rent_passing_yield"])
        ground_rent = (self.ground_rent * self.money.spot)[:, month]
        now, later = (
            rent - ground_rent,
            self._at_end["gross_reversionary_yield"][0][:, 0] - ground_rent,
        )
        wait = quarters_until(grid.ends[month], grid.carried("reversion_date")[:, month])
        gross = value * (1 + grid.carried("purchasers_costs")[:, month])
        return gross, now, later, np.where(now == later, 0, wait)

    def _change(self, level: Floats, among: Bools) -> Pair:
        """A month's change in a level, and the level at its start."""
        rate = np.where(among & self.among, self.money.growth_rate, np.nan)[:, self.span]
        start = before(level, np.nan)[:, self.span]
        return (level[:, self.span] - start) * rate, start * rate

    @cached_property
    def _growths(self) -> dict[str, Pair]:
        """2.2.1 and 2.2.2. A deal or a development changes the rent roll, not rents."""
        return {
            "market_rent_growth": self._change(self.market_rent, self._steady("market_rent")),
            "rent_passing_growth": self._change(self.net_rent, self._steady("rent_passing")),
        }

    def _steady(self, key: str) -> Bools:
        """The months between two stated figures with no deal or development between them."""
        grid = self.panel.grid
        return np.equal(Runs(~np.isnan(grid.stated(grid.column(key)))).total(~self.unchanged), 0)

    def _income_growth(self, groups: Groups, months: int, stop: int | None = None) -> Floats:
        """2.2.7: so many months' income against the same number before them."""
        stop = self.span.stop if stop is None else stop
        if stop < 2 * months:
            return np.full(len(groups.names), np.nan)
        both, periods = slice(stop - 2 * months, stop), self.panel.spreader.periods
        # Income reported once a year says nothing of growth from one quarter to the next.
        frequent = periods.closing[:, both] - periods.opening[:, both] <= months
        steady = (self.unchanged[:, both] & frequent).all(axis=1) & self.among[:, stop - 1]
        income = self.panel.income[:, both] * (steady * self.money.spot[:, stop - 1])[:, None]
        initial = groups.sum(income[:, :months].sum(axis=1, keepdims=True))[:, 0]
        final = groups.sum(income[:, months:].sum(axis=1, keepdims=True))[:, 0]
        return ratio(final - initial, np.abs(initial))

    def _income_growth_over_span(self, groups: Groups) -> Floats:
        """2.2.7: over whole years only, each year on its own sample."""
        if (self.span.stop - self.span.start) % 12:
            return np.full(len(groups.names), np.nan)
        stops = range(self.span.stop, self.span.start, -12)
        years = [self._income_growth(groups.during(slice(s - 1, s)), 12, s) for s in stops]
        return linked(np.column_stack(years))

    @cached_property
    def _cost_ratios(self) -> dict[str, Pair]:
        """2.2.4. Costs per square metre are for a year."""
        rate = np.where(self.among, self.money.spot, np.nan)[:, self.span]
        net = self.costs[:, self.span] * rate
        gross = net + self.panel.revenue("recoverable_costs")[:, self.span] * rate
        income = self.panel.revenue("gross_income")[:, self.span] * rate
        area_years = self.area[:, self.span] / 12
        return {
            "net_cost_ratio": (net, income),
            "gross_cost_ratio": (gross, income),
            "net_costs_per_m2": (net, area_years),
            "gross_costs_per_m2": (gross, area_years),
        }

    @property
    def yield_basis(self) -> str:
        return "valuation_yield" if self.panel.grid.has("valuation_yield") else "initial_yield"

    @cached_property
    def _consistent_set(self) -> dict[str, Pair]:
        """2.2.6: standing investments with a market rent and a yield at both ends of a month."""
        panel = self.panel
        if self.yield_basis == "valuation_yield":
            yields = panel.grid.interpolated("valuation_yield")
        else:
            yields = ratio(self.net_rent, panel.value)
        known = (self.market_rent > 0) & (yields > 0)
        counted = standing(panel) & self._steady("market_rent") & known & before(known, False)
        rate = np.where(counted & self.among, self.money.growth_rate, np.nan)
        opening, closing = panel.opening * rate, panel.value * rate
        pairs = {
            "capital": (closing - opening - panel.capex * rate, opening + panel.capex * rate),
            "start_yield": (before(yields, np.nan) * opening, opening),
            "end_yield": (yields * closing, closing),
        }
        cut = {key: (top[:, self.span], low[:, self.span]) for key, (top, low) in pairs.items()}
        return cut | {"rent": self._change(self.market_rent, counted)}

    def _decomposition(self, groups: Groups) -> dict[str, Floats]:
        monthly = {key: _ratio(groups, pair) for key, pair in self._consistent_set.items()}
        capital, rent = linked(monthly["capital"]), linked(monthly["rent"])
        impact = linked(ratio(monthly["start_yield"], monthly["end_yield"]) - 1)
        return {
            "standing_capital_growth": capital,
            "standing_rental_growth": rent,
            "yield_impact": impact,
            "residual": capital - rent - impact,
        }


def _sums(groups: Groups, pair: Pair) -> Pair:
    known = ~np.isnan(pair[0] + pair[1])
    return groups.sum(np.where(known, pair[0], 0)), groups.sum(np.where(known, pair[1], 0))


def _ratio(groups: Groups, pair: Pair) -> Floats:
    return ratio(*_sums(groups, pair))
