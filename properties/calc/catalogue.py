"""Every figure of a property report: its name, its unit, and what it needs to be defined."""

from dataclasses import dataclass
from typing import Literal

Unit = Literal["text", "date", "percent", "money", "count", "number", "score"]


@dataclass(frozen=True, slots=True)
class Measure:
    label: str
    unit: Unit
    needs: str = ""  # the reason shown where it is undefined


def _rate(label: str, needs: str) -> Measure:
    return Measure(label, "percent", f"It needs {needs}.")


_CAPITAL = "property held with capital employed above zero"
_YEAR = "and a full year of ownership"
_RENTS = "on two dates that span the period, with no deal or development between them"
_SET = "standing investments with market rent and a yield or rent passing throughout the period"
_BENCHMARK = "a benchmark that covers the period"
_YEARS = "at least two whole years of returns"


def _income(months: int) -> str:
    return (
        f"{2 * months} months of income without a deal or development, reported at least every "
        f"{months} months"
    )


RETURNS = {
    "total_return": _rate("Total return", _CAPITAL),
    "income_return": _rate("Income return", _CAPITAL),
    "capital_growth": _rate("Capital growth", _CAPITAL),
    "irr": _rate("IRR", "flows that exactly one rate brings to a present value of zero"),
    "weight": _rate("Weight", _CAPITAL),
    "contribution": _rate("Contribution", "a portfolio return for the period"),
    "relative_contribution": _rate("Relative contribution", _BENCHMARK),
    "months_held": Measure("Months held", "count"),
    "market_value": Measure("Market value", "money", "The values end before that date."),
    "capital_employed": Measure("Capital employed", "money"),
    "index": Measure("Index", "number", "It needs a return in every month before."),
}
GROWTH = {
    "market_rent_growth": _rate("Market rent growth", f"market rent {_RENTS}"),
    "rent_passing_growth": _rate("Rent passing growth", f"rent passing {_RENTS}"),
    "income_growth": _rate("Income growth over the period", "whole years, and the year before"),
    "income_growth_yoy": _rate("Income growth, year on year", _income(12)),
    "income_growth_hoh": _rate("Income growth, half-year on half-year", _income(6)),
    "income_growth_qoq": _rate("Income growth, quarter on quarter", _income(3)),
}
YIELDS = {
    "net_initial_yield": _rate("Net initial yield", f"rent passing, operating costs {_YEAR}"),
    "net_reversionary_yield": _rate(
        "Net reversionary yield", f"market rent, operating costs {_YEAR}"
    ),
    "net_operating_income_yield": _rate("Net operating income yield", f"income {_YEAR}"),
    "gross_rent_passing_yield": _rate("Gross rent passing yield", "rent passing"),
    "gross_rent_receivable_yield": _rate("Gross rent receivable yield", f"rent receivable {_YEAR}"),
    "gross_reversionary_yield": _rate("Gross reversionary yield", "market rent"),
    "equivalent_yield": _rate(
        "Equivalent yield", "rent passing, market rent, a reversion date and purchaser's costs"
    ),
    "reversionary_potential": _rate("Market rent to rent passing", "both rents"),
}
COSTS = {
    "net_cost_ratio": _rate("Net costs to gross income", "operating costs and gross income"),
    "gross_cost_ratio": _rate(
        "Gross costs to gross income", "operating costs, recoverable costs and gross income"
    ),
    "net_costs_per_m2": Measure(
        "Net costs per m² a year", "number", "It needs operating costs and lettable area."
    ),
    "gross_costs_per_m2": Measure(
        "Gross costs per m² a year", "number", "It needs both kinds of cost and lettable area."
    ),
}
VACANCY = {
    "floor_vacancy": _rate("Floor space vacancy", "lettable area and vacant area"),
    "financial_vacancy": _rate("Financial vacancy", "market rent and vacant market rent"),
}
DECOMPOSITION = {
    "standing_capital_growth": _rate("Capital growth, standing investments", _SET),
    "standing_rental_growth": _rate("Rental growth", _SET),
    "yield_impact": _rate("Yield impact", _SET),
    "residual": _rate("Residual", _SET),
}
OPERATING = {
    "Yields": YIELDS,
    "Vacancy": VACANCY,
    "Growth": GROWTH,
    "Costs": COSTS,
    "Drivers of capital growth": DECOMPOSITION,
}
ATTRIBUTION = {
    "portfolio_weight": _rate("Portfolio weight", _CAPITAL),
    "benchmark_weight": _rate("Benchmark weight", _BENCHMARK),
    "portfolio_return": _rate("Portfolio return", "property in that segment"),
    "benchmark_return": _rate("Benchmark return", "the segment in the benchmark throughout"),
    "relative_return": _rate("Relative return", _BENCHMARK),
    "allocation": _rate("Allocation", _BENCHMARK),
    "selection": _rate("Selection", _BENCHMARK),
}
RISK = {
    "asset_concentration": _rate("Five largest properties", "property held at the end"),
    "location_concentration": _rate("Five largest locations", "a location for every property"),
    "development_exposure": _rate("Development exposure", "a life cycle for every property"),
    "structural_difference": Measure("Structural difference", "score", f"It needs {_BENCHMARK}."),
    "segment_volatility": Measure(
        "Segment volatility (weighted beta)",
        "number",
        "It needs eight periods of benchmark returns for every segment held.",
    ),
    "standard_deviation": _rate("Standard deviation of annual returns", _YEARS),
    "semi_deviation": _rate("Semi-deviation", _YEARS),
    "risk_adjusted_return": Measure("Risk-adjusted return", "number", f"It needs {_YEARS}."),
    "sharpe_ratio": Measure("Sharpe ratio", "number", f"It needs a risk-free rate and {_YEARS}."),
    "tracking_error": _rate("Tracking error", f"{_YEARS}, the benchmark's too"),
}
MEASURES = RETURNS | GROWTH | YIELDS | COSTS | VACANCY | DECOMPOSITION | ATTRIBUTION | RISK
