"""The fund measures of MSCI's global methodology (2.3 and 2.4), for one vehicle."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

from performance.calc import risk, units
from performance.calc.history import Point, balances, growth, year_before
from performance.calc.ledger import Ledger
from performance.calc.overrides import Override, Overrides
from performance.calc.references import Reference
from performance.calc.results import Figure, VehicleMeasures
from vehicles.calc.display import long_date

FEWEST_YEARS, MOST_YEARS = 3, 10
LABELS = {
    "nav_per_unit": "NAV per unit",
    "unit_return_1y": "Unit return, 1 year",
    "unit_return_3y": "Unit return a year, 3 years",
    "unit_return_5y": "Unit return a year, 5 years",
    "unit_return_10y": "Unit return a year, 10 years",
    "distribution_yield": "Distribution yield, 12 months",
    "bid_offer_spread": "Bid/offer spread",
    **units.GEARING,
    "standard_deviation": "Standard deviation",
    "semi_deviation": "Semi-deviation",
    "sharpe_ratio": "Sharpe ratio",
    "tracking_error": "Tracking error",
}
RISKS = ("standard_deviation", "semi_deviation", "sharpe_ratio", "tracking_error")
PLAIN_NUMBERS = ("nav_per_unit", "sharpe_ratio")  # the others are rates
RISK_CONVENTION = (
    f"Risk is measured on the last {FEWEST_YEARS} to {MOST_YEARS} twelve-month total returns, over "
    "n − 1. Semi-deviation counts shortfalls below the geometric mean income return. Valuations "
    "smooth returns, so these measures understate risk."
)


@dataclass(frozen=True, slots=True)
class RiskYear:
    start: date
    end: date
    total: float
    income: float | None
    reference: float | None


@dataclass(frozen=True, slots=True)
class FundMeasures:
    figures: dict[str, Figure]  # only those for which the vehicle keeps any data
    unit_periods: list[units.UnitPeriod]
    years: list[RiskYear]  # oldest first
    prices: tuple[date, float, float] | None
    risk_free: Override | None

    @property
    def beyond_a_basic_ledger(self) -> bool:
        return any(key not in RISKS[:2] for key in self.figures)

    @property
    def overrides(self) -> list[Override]:
        return [override for period in self.unit_periods for override in period.overrides]


def fund_measures(
    ledger: Ledger,
    vehicle: VehicleMeasures,
    references: Sequence[Reference] = (),
    overrides: Overrides | None = None,
) -> FundMeasures:
    as_of, overrides = vehicle.as_of, overrides or {}
    if as_of is None or not vehicle.periods:
        return FundMeasures({}, [], [], None, None)
    figures: dict[str, Figure] = {}

    periods = units.unit_periods(ledger, as_of, overrides)
    if (in_issue := balances(ledger, "units").get(as_of, 0)) > 0:
        figures["nav_per_unit"] = Figure(balances(ledger, "nav")[as_of] / in_issue, "")
        for horizon, figure in units.unit_returns(periods, as_of).items():
            if figure.value is not None or horizon == "1y":
                figures[f"unit_return_{horizon}"] = figure
        figures["distribution_yield"] = units.distribution_yield(periods, as_of)
    if prices := units.prices(ledger, vehicle.periods[-1].start, as_of):
        _, bid, offer = prices
        figures["bid_offer_spread"] = Figure((offer - bid) / offer, "")
    if as_of in balances(ledger, "debt"):
        figures |= units.gearing(ledger, as_of)

    index = next((reference for reference in references if reference.kind == "index"), None)
    years, risk_free = _years(vehicle, index), overrides.get(("risk_free_rate", as_of))
    if len(years) >= FEWEST_YEARS:
        figures |= _risks(years, index, risk_free)
    return FundMeasures(figures, periods, years, prices, risk_free)


def _years(vehicle: VehicleMeasures, index: Reference | None) -> list[RiskYear]:
    """Back from the last period, for as long as the years are whole and have a return."""
    total, income = (
        [
            Point(period.start, period.end, value)
            for period in vehicle.periods
            if (value := period.returns[series].value) is not None
        ]
        for series in ("total", "income")
    )
    last = vehicle.periods[-1].valuation_date
    years: list[RiskYear] = []
    for end, start in pairwise(year_before(last, back) for back in range(MOST_YEARS + 1)):
        if (grown := growth(total, start, end)) is None:
            break
        others = growth(income, start, end), index.growth(start, end) if index else None
        years.append(RiskYear(start, end, grown - 1, *(g if g is None else g - 1 for g in others)))
    return years[::-1]


def _risks(
    years: Sequence[RiskYear], index: Reference | None, risk_free: Override | None
) -> dict[str, Figure]:
    def figure(value: float | None, reason: str) -> Figure:
        return Figure(value, reason if value is None else "")

    totals = [year.total for year in years]
    incomes = [year.income for year in years if year.income is not None]
    found = {
        "standard_deviation": figure(risk.standard_deviation(totals), "There are too few years."),
        "semi_deviation": figure(
            risk.semi_deviation(totals, incomes) if len(incomes) == len(years) else None,
            "This needs the income return of every year.",
        ),
    }
    if risk_free:
        found["sharpe_ratio"] = figure(
            risk.sharpe_ratio(totals, risk_free.value), "The returns do not vary."
        )
    if index:
        theirs = [year.reference for year in years if year.reference is not None]
        found["tracking_error"] = figure(
            risk.tracking_error(totals, theirs) if len(theirs) == len(years) else None,
            f"The index does not cover every year since {long_date(years[0].start)}.",
        )
    return found
