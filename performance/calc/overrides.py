"""Figures that the manager gives where a guideline leaves the convention open."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from vehicles.calc.display import number

FIGURES = {
    "average_gav": "Average GAV of the twelve months",
    "average_nav": "Average NAV of the twelve months",
    "income_per_unit": "Income distributed per unit in the period",
    "capital_per_unit": "Net capital invested per unit in the period",
    "risk_free_rate": "Risk-free rate",
}


@dataclass(frozen=True, slots=True)
class Override:
    day: date  # the end of the span that the figure covers
    figure: str  # a key of FIGURES
    value: float
    reason: str = ""

    @property
    def shown(self) -> str:
        is_rate = self.figure == "risk_free_rate"
        digits = number(self.value, 6 if is_rate else 8, shift=2 * is_rate)
        return digits.rstrip("0").rstrip(".") + "%" * is_rate

    @property
    def fault(self) -> str:
        if not abs(self.value) < 1e16:
            return "The figure is too large. Check its digits."
        if self.figure.startswith("average") and self.value <= 0:
            return "An average must be above zero. Correct it."
        if self.figure == "risk_free_rate" and abs(self.value) > 0.5:
            return "A risk-free rate beyond 50% cannot be right. Check the unit."
        return "" if self.reason.strip() else "Give the reason, which the disclosure prints."


Overrides = dict[tuple[str, date], Override]


def by_figure(overrides: Iterable[Override]) -> Overrides:
    return {(override.figure, override.day): override for override in overrides}
