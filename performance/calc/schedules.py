"""Set-up costs and acquisition expenses, written off over five years (NAV-Q01)."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from vehicles.calc.display import long_date, number

Event = Literal["set_up_costs", "acquisition_expenses", "impairment", "sale"]

MONTHS = 60
ZERO = Decimal(0)
COSTS = ("set_up_costs", "acquisition_expenses")
EVENTS: dict[Event, str] = {
    "set_up_costs": "Set-up costs",
    "acquisition_expenses": "Acquisition expenses",
    "impairment": "Impairment",
    "sale": "Sale",
}
CONVENTION = (
    "Set-up costs and acquisition expenses are amortised in 60 equal parts, one for each full "
    "calendar month from the day incurred, or from the start that the manager gives. After an "
    "impairment the rest is spread over the remaining months; a sale writes it off."
)


@dataclass(frozen=True, slots=True)
class ScheduleRow:
    day: date
    item: str
    event: Event
    amount: Decimal = ZERO
    start: date | None = None  # of amortisation, where that is not the day incurred


class RowError(ValueError):
    def __init__(self, position: int, column: str, message: str) -> None:
        super().__init__(message)
        self.position, self.column = position, column  # of the row at fault


@dataclass(frozen=True, slots=True)
class Movement:
    """A roll-forward: opening + additions - amortisation - impairment - written off = closing."""

    opening: Decimal
    additions: Decimal
    amortisation: Decimal
    impairment: Decimal
    written_off: Decimal
    closing: Decimal


@dataclass(slots=True)
class Cost:
    item: str
    line: str  # of the bridge
    incurred: date
    start: date
    amount: Decimal
    impairments: list[tuple[date, Decimal]]
    sold: date | None = None

    def months_left(self, day: date) -> int:
        after, before = day + timedelta(1), self.start - timedelta(1)
        full_months = (after.year - before.year) * 12 + after.month - before.month - 1
        return MONTHS - min(max(full_months, 0), MONTHS)

    def balance(self, day: date) -> Decimal:
        return ZERO if self.sold and self.sold <= day else self.unsold_balance(day)

    def unsold_balance(self, day: date) -> Decimal:
        if day < self.incurred:
            return ZERO
        left = self.months_left(day)
        impaired = sum(
            amount * left / self.months_left(on) for on, amount in self.impairments if on <= day
        )
        return max(self.amount * left / MONTHS - impaired, ZERO)


def costs_of(rows: Iterable[ScheduleRow]) -> list[Cost]:
    costs: dict[str, Cost] = {}
    order = list(EVENTS)
    for at, row in sorted(enumerate(rows), key=lambda p: (p[1].day, order.index(p[1].event))):
        if row.event != "sale" and row.amount <= 0:
            raise RowError(at, "amount", "The amount must be above zero. Give it unsigned.")
        key = row.item.casefold()
        if row.event in COSTS:
            start = row.start or row.day
            cost = costs.setdefault(key, Cost(row.item, row.event, row.day, start, ZERO, []))
            if (cost.line, cost.incurred, cost.start) != (row.event, row.day, start):
                raise RowError(
                    at,
                    "item",
                    f"“{row.item}” already has a cost on {long_date(cost.incurred)}. Give a cost "
                    "of another date or kind a name of its own.",
                )
            cost.amount += row.amount
        elif key not in costs or costs[key].sold:
            raise RowError(
                at,
                "item",
                f"“{row.item}” has no cost to write down on {long_date(row.day)}. Check the name, "
                "and that the date is after the cost and not after a sale.",
            )
        elif row.event == "sale":
            costs[key].sold = row.day
        else:
            _impair(costs[key], row, at)
    return list(costs.values())


def _impair(cost: Cost, row: ScheduleRow, at: int) -> None:
    carried = cost.balance(row.day)
    # A full impairment is typed in whole cents, so it may exceed the balance by part of one.
    if not carried or row.amount > carried + Decimal("0.01"):
        raise RowError(
            at,
            "amount",
            f"The impairment is more than the {number(carried, 2)} left of “{row.item}” on "
            f"{long_date(row.day)}. Reduce it.",
        )
    cost.impairments.append((row.day, min(row.amount, carried)))


def movement(costs: Iterable[Cost], start: date, end: date) -> Movement:
    """From the close of `start` to the close of `end`."""
    opening = additions = impairment = written_off = closing = ZERO
    for cost in costs:
        opening += cost.balance(start)
        closing += cost.balance(end)
        additions += cost.amount if start < cost.incurred <= end else ZERO
        impairment += sum(amount for on, amount in cost.impairments if start < on <= end)
        if cost.sold and start < cost.sold <= end:
            written_off += cost.unsold_balance(cost.sold)
    amortisation = opening + additions - impairment - written_off - closing
    return Movement(opening, additions, amortisation, impairment, written_off, closing)
