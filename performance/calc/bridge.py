"""The bridge from reported NAV to INREV NAV, in exact decimals."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from performance.calc.schedules import COSTS, ZERO, Cost, RowError
from vehicles.calc.display import long_date, number

REPORTED, SUBTOTAL, TOTAL, UNITS = "reported_nav", "subtotal", "inrev_nav", "units"


@dataclass(frozen=True, slots=True)
class Adjustment:
    letter: str
    key: str
    label: str
    sign: int = 0  # the usual direction, where there is one; it is not a limit


ADJUSTMENTS = (
    Adjustment("a", "shareholder_loans", "Shareholder loans and hybrid capital", 1),
    Adjustment("b", "undistributed_dividends", "Dividends recorded but not distributed", 1),
    Adjustment("c", "investment_property", "Investment property to fair value"),
    Adjustment("d", "developed_property", "Self-built or developed property to fair value"),
    Adjustment("e", "property_held_for_sale", "Property held for sale to fair value"),
    Adjustment("f", "finance_leases", "Property let on finance leases to fair value"),
    Adjustment("g", "inventory", "Property held as inventory to fair value"),
    Adjustment("h", "other_real_assets", "Other real assets to fair value"),
    Adjustment("i", "indirect_investments", "Indirect investments to fair value"),
    Adjustment("j", "financial_instruments", "Financial assets and liabilities to fair value"),
    Adjustment("k", "construction_contracts", "Construction contracts to fair value"),
    Adjustment("l", "set_up_costs", "Set-up costs", 1),
    Adjustment("m", "acquisition_expenses", "Acquisition expenses", 1),
    Adjustment("n", "contractual_fees", "Contractual fees", -1),
    Adjustment("o", "purchasers_costs", "Savings of purchaser’s costs", 1),
    Adjustment("p", "deferred_tax", "Deferred tax and tax effect of adjustments"),
    Adjustment("q", "negative_equity", "Subsidiaries’ non-recourse negative equity", 1),
    Adjustment("r", "goodwill", "Goodwill", -1),
    Adjustment("s", "minority_interests", "Minority interests in the adjustments"),
)
RECLASSIFICATIONS = ADJUSTMENTS[:2]
LINES = {REPORTED: "Reported NAV", **{a.key: a.label for a in ADJUSTMENTS}, UNITS: "Units"}
_LETTERED = [(a.key, f"({a.letter}) {a.label}") for a in ADJUSTMENTS]
PRINTED = {
    REPORTED: "Reported NAV",
    **dict(_LETTERED[:2]),
    SUBTOTAL: "NAV after reclassification",
    **dict(_LETTERED[2:]),
    TOTAL: "INREV NAV",
}
PER_UNIT_CONVENTION = (
    "Each figure per unit is its own amount over the units in issue, so rounded lines may not "
    "add up to the total."
)


@dataclass(frozen=True, slots=True)
class BridgeRow:
    day: date
    line: str  # a key of LINES
    amount: Decimal | None  # None: only a note, on a line that the schedules fill
    note: str = ""


@dataclass(frozen=True, slots=True)
class Bridge:
    day: date
    reported_nav: Decimal
    amounts: Mapping[str, Decimal]  # of all 19 adjustments
    notes: Mapping[str, str]
    units: Decimal | None
    scheduled: Mapping[str, Decimal]  # the schedules' balances, whether used or overridden

    @property
    def subtotal(self) -> Decimal:
        return self.reported_nav + sum(self.amounts[a.key] for a in RECLASSIFICATIONS)

    @property
    def inrev_nav(self) -> Decimal:
        return self.reported_nav + sum(self.amounts.values())

    @property
    def overridden(self) -> list[str]:
        """The lines on which the bridge's own figure is not the schedules', rounding apart."""
        return [key for key, own in self.scheduled.items() if abs(self.amounts[key] - own) > 1]

    @property
    def unusual_signs(self) -> list[Adjustment]:
        return [a for a in ADJUSTMENTS if self.amounts[a.key] * a.sign < 0]

    @property
    def warnings(self) -> list[str]:
        on = long_date(self.day)
        return [
            f"{a.label} on {on} is {'negative' if a.sign > 0 else 'positive'}, which is unusual."
            for a in self.unusual_signs
        ] + [
            f"{LINES[key]} on {on}: the bridge’s figure is used, not the schedules’ "
            f"{number(self.scheduled[key], self.places)}."
            for key in self.overridden
        ]

    @property
    def places(self) -> int:
        """The decimals to print: a bridge in millions or per share needs some."""
        fractions = any(amount % 1 for amount in (self.reported_nav, *self.amounts.values()))
        return 2 if fractions and abs(self.reported_nav) < 100_000 else 0

    def amount(self, key: str) -> Decimal:
        """Of a line of PRINTED."""
        totals = {REPORTED: self.reported_nav, SUBTOTAL: self.subtotal, TOTAL: self.inrev_nav}
        return totals[key] if key in totals else self.amounts[key]

    def as_json(self) -> dict[str, Any]:
        def per_unit(key: str) -> float | None:
            return float(self.amount(key) / self.units) if self.units else None

        return {
            "date": self.day.isoformat(),
            **{key: float(self.amount(key)) for key in (REPORTED, SUBTOTAL, TOTAL)},
            "units": float(self.units) if self.units else None,
            "reported_nav_per_unit": per_unit(REPORTED),
            "inrev_nav_per_unit": per_unit(TOTAL),
            "adjustments": [
                {
                    "letter": a.letter,
                    "line": a.key,
                    "amount": float(self.amounts[a.key]),
                    "per_unit": per_unit(a.key),
                    "note": self.notes.get(a.key, ""),
                }
                for a in ADJUSTMENTS
            ],
        }

    def per_unit(self, amount: Decimal) -> Decimal | None:
        return amount / self.units if self.units else None


def bridges_of(rows: Iterable[BridgeRow], costs: Sequence[Cost] = ()) -> list[Bridge]:
    """One for each date, oldest first.

    Rows of one adjustment add up. A line that has rows overrides the schedules' balance.
    """
    amounts: dict[date, dict[str, Decimal]] = {}
    notes: dict[date, dict[str, list[str]]] = {}
    first_row: dict[date, int] = {}
    for at, row in enumerate(rows):
        first_row.setdefault(row.day, at)
        lines = amounts.setdefault(row.day, {})
        if row.amount is None:
            if not (row.note and row.line in COSTS):
                raise RowError(at, "amount", "The amount is missing. Give it, or 0 for nil.")
        elif row.line == UNITS and row.amount <= 0:
            raise RowError(at, "amount", "The number of units must be above zero.")
        elif row.line not in (REPORTED, UNITS):
            lines[row.line] = lines.get(row.line, ZERO) + row.amount
        elif lines.setdefault(row.line, row.amount) != row.amount:
            twice = f"{LINES[row.line]} has two different amounts on {long_date(row.day)}."
            raise RowError(at, "amount", f"{twice} Keep one.")
        if row.note:
            notes.setdefault(row.day, {}).setdefault(row.line, []).append(row.note)

    bridges = []
    for day, lines in sorted(amounts.items()):
        if REPORTED not in lines:
            missing = f"{long_date(day)} has no reported NAV to start from."
            raise RowError(first_row[day], "line", f"{missing} Add a reported_nav row.")
        scheduled = {
            line: sum((cost.balance(day) for cost in costs if cost.line == line), ZERO)
            for line in COSTS
            if any(cost.line == line for cost in costs)
        }
        bridges.append(
            Bridge(
                day,
                lines[REPORTED],
                {a.key: lines.get(a.key, scheduled.get(a.key, ZERO)) for a in ADJUSTMENTS},
                {
                    line: " ".join(dict.fromkeys(texts))
                    for line, texts in notes.get(day, {}).items()
                },
                lines.get(UNITS),
                scheduled,
            )
        )
    return bridges


def merged(rows: Iterable[BridgeRow]) -> list[BridgeRow]:
    """One row for each date and line, in the bridge's order. The rows must make valid bridges."""
    grouped: dict[tuple[date, int], list[BridgeRow]] = {}
    for row in rows:
        grouped.setdefault((row.day, list(LINES).index(row.line)), []).append(row)
    found = []
    for _, same in sorted(grouped.items()):
        first, amounts = same[0], [row.amount for row in same if row.amount is not None]
        summed = first.amount if first.line in (REPORTED, UNITS) else sum(amounts, ZERO)
        note = " ".join(dict.fromkeys(row.note for row in same if row.note))
        found.append(BridgeRow(first.day, first.line, summed if amounts else None, note))
    return found
