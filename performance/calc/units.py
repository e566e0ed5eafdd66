"""Returns per unit (MSCI 2.4.2, method 2), gearing, yield and spread (MSCI 2.4.3)."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from performance.calc.history import Point, balances, between, growth, run, total, year_before
from performance.calc.ledger import Ledger
from performance.calc.linking import HORIZON_YEARS
from performance.calc.overrides import Override, Overrides
from performance.calc.results import Figure
from vehicles.calc.display import long_date

PAID_BACK = ("capital_distribution", "recallable_distribution", "distribution")
GEARING = {
    "net_debt_over_nav": "Net debt over NAV",
    "debt_over_nav": "Gross debt over NAV",
    "debt_over_gav": "Gross debt over GAV",
}
CONVENTION = (
    "Unit returns follow MSCI’s method 2, from one NAV to the next. Distributions count as paid "
    "and are divided by the period’s opening units. Contributions and redemptions count as "
    "capital per unit only in a period in which the number of units is unchanged. The yield "
    "counts income distributions only."
)


@dataclass(frozen=True, slots=True)
class UnitPeriod:
    start: date
    end: date
    opening: float  # NAV per unit
    closing: float
    income: float  # distributed, per unit
    capital: float  # invested less paid back, per unit
    unsplit: bool  # holds a distribution that may or may not be income
    overrides: tuple[Override, ...]

    @property
    def total_return(self) -> float | None:
        if self.opening <= 0:
            return None
        return (self.closing - self.opening - self.capital + self.income) / self.opening


def unit_periods(ledger: Ledger, as_of: date, overrides: Overrides) -> list[UnitPeriod]:
    """The periods between NAVs that have units in issue at both ends."""
    navs, units = balances(ledger, "nav"), balances(ledger, "units")
    periods = []
    for start, end in pairwise(day for day in navs if day <= as_of):
        if units.get(start, 0) <= 0 or units.get(end, 0) <= 0:
            continue
        capital = total(ledger, start, end, "external_fee") - total(ledger, start, end, *PAID_BACK)
        if units[start] == units[end]:
            capital += total(ledger, start, end, "contribution")
            capital -= total(ledger, start, end, "redemption")
        income = total(ledger, start, end, "income_distribution")
        given_income = overrides.get(("income_per_unit", end))
        given_capital = overrides.get(("capital_per_unit", end))
        periods.append(
            UnitPeriod(
                start,
                end,
                navs[start] / units[start],
                navs[end] / units[end],
                given_income.value if given_income else income / units[start],
                given_capital.value if given_capital else capital / units[start],
                not given_income and len(between(ledger, start, end, "distribution")) > 0,
                tuple(given for given in (given_income, given_capital) if given),
            )
        )
    return periods


def unit_returns(periods: Sequence[UnitPeriod], as_of: date) -> dict[str, Figure]:
    points = [Point(p.start, p.end, p.total_return) for p in periods if p.total_return is not None]
    figures = {}
    for horizon, years in HORIZON_YEARS.items():
        start = year_before(as_of, years)
        grown = growth(points, start, as_of)
        figures[horizon] = (
            Figure(None, _needs_units(start))
            if grown is None
            else Figure(grown ** (1 / years) - 1, "")
        )
    return figures


def distribution_yield(periods: Sequence[UnitPeriod], as_of: date) -> Figure:
    start = year_before(as_of)
    year = run([Point(p.start, p.end, p.income) for p in periods], start, as_of)
    if year is None or periods[-1].closing <= 0:
        return Figure(None, _needs_units(start))
    if any(period.unsplit for period in periods if period.end > start):
        return Figure(None, "A distribution of the year is not split into income and capital.")
    return Figure(sum(point.value for point in year) / periods[-1].closing, "")


def gearing(ledger: Ledger, as_of: date) -> dict[str, Figure]:
    held = {key: balances(ledger, key).get(as_of) for key in ("debt", "cash", "nav", "gav")}
    names = {"debt": "debt", "cash": "cash balance", "nav": "NAV", "gav": "GAV"}

    def over(base: str, *, net: bool = False) -> Figure:
        for key in ("debt", "cash", base) if net else ("debt", base):
            if held[key] is None:
                return Figure(None, f"The ledger has no {names[key]} for {long_date(as_of)}.")
        debt, cash, bottom = (held[key] or 0 for key in ("debt", "cash", base))
        if bottom <= 0:
            return Figure(None, f"The {names[base]} of {long_date(as_of)} is not above zero.")
        return Figure((debt - cash if net else debt) / bottom, "")

    return dict(zip(GEARING, (over("nav", net=True), over("nav"), over("gav")), strict=True))


def prices(ledger: Ledger, start: date, end: date) -> tuple[date, float, float] | None:
    """The latest bid and offer of one day, if there are any in the last period."""
    bids, offers = balances(ledger, "bid_price"), balances(ledger, "offer_price")
    day = max((day for day in bids if start < day <= end and offers.get(day, 0) > 0), default=None)
    return (day, bids[day], offers[day]) if day else None


def _needs_units(start: date) -> str:
    return f"This needs units and a positive NAV on {long_date(start)} and each NAV date since."
