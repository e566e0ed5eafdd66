"""The Bridge and Schedules tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Generic, TypeVar

from performance.calc.bridge import (
    SUBTOTAL,
    TOTAL,
    UNITS,
    BridgeRow,
    bridges_of,
)
from performance.calc.schedules import ZERO, Cost, RowError, ScheduleRow, costs_of
from performance.files.bridge_lines import LINE_NAMES, OTHER_NAMES
from tabular.errors import InputError, Problem
from tabular.layout import DATE, NOTE, Column, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Reading, Table
from vehicles.calc.display import long_date, number

Row = TypeVar("Row")

AMOUNT_NAMES = ("Value", "Betrag", "Bedrag", "Montant")
LARGEST = Decimal(10) ** 16
BRIDGE = Layout(
    "Bridge",
    (
        DATE,
        Column("line", "choice", aliases=("Adjustment", "Item", "Position"), choices=LINE_NAMES),
        Column("amount", "money", aliases=AMOUNT_NAMES, blank=True),
        NOTE,
        Column(UNITS, "number", required=False, aliases=LINE_NAMES[UNITS]),
    ),
    aliases=("NAV bridge", "INREV NAV"),
)
SCHEDULES = Layout(
    "Schedules",
    (
        DATE,
        Column("item", aliases=("Asset", "Property", "Name"), max_length=200),
        Column(
            "event",
            "choice",
            aliases=("Type", "Kind"),
            choices={
                "set_up_costs": OTHER_NAMES["l"],
                "acquisition_expenses": ("Acquisition", *OTHER_NAMES["m"]),
                "impairment": ("Write-down",),
                "sale": ("Sold", "Disposal"),
            },
        ),
        Column("amount", "money", aliases=AMOUNT_NAMES, blank=True),
        Column("start", "date", required=False, aliases=("Amortisation start", "Amortised from")),
    ),
    aliases=("Amortisation",),
)


@dataclass(frozen=True, slots=True)
class Read(Generic[Row]):
    rows: tuple[Row, ...]
    reading: Reading


def wrong_currency(table: Table, currency: str) -> Iterator[Problem]:
    for at, stated in enumerate(table.currencies):
        if currency and stated and stated != currency:
            cause = f"The amounts are in {stated}, but the vehicle is in {currency}."
            yield table.problem(at, "amount", cause, f"Give them in {currency}.")
            return


def _amounts(table: Table, currency: str) -> Iterator[Problem]:
    yield from wrong_currency(table, currency)
    for key in ("amount", UNITS):
        for at, amount in enumerate(table.decimals(key)):
            if amount is not None and abs(amount) >= LARGEST:
                yield table.problem(at, key, "The figure is too large.", "Check its digits.")


def read_bridge(
    source: Readable,
    options: ReadOptions | None = None,
    costs: Sequence[Cost] = (),
    currency: str = "",
) -> Read[BridgeRow]:
    """A row for INREV NAV itself is not kept: it is checked against the lines."""

    def check(table: Table) -> Iterator[Problem]:
        yield from _amounts(table, currency)
        for at, line in enumerate(table.frame["line"]):
            if line == UNITS and table.powers.get("amount"):
                cause = "The amounts are scaled, which may or may not hold for the units."
                yield table.problem(at, "amount", cause, "Give them in a column named units.")

    table = read_table(source, BRIDGE, options, check)
    rows, positions, totals = [], [], []
    figures = zip(table.records(), table.decimals("amount"), table.decimals(UNITS), strict=True)
    for at, (record, amount, units) in enumerate(figures):
        row = BridgeRow(record["date"], record["line"], amount, record["note"])
        own = [] if row.line in (TOTAL, SUBTOTAL) else [row]
        own += [] if units is None else [BridgeRow(row.day, UNITS, units)]
        rows += own
        positions += [at] * len(own)
        totals += [(at, row.day, amount)] if row.line == TOTAL and amount is not None else []
    try:
        bridges = {bridge.day: bridge for bridge in bridges_of(rows, costs)}
    except RowError as error:
        problem = table.problem(positions[error.position], error.column, str(error))
        raise InputError([problem]) from None

    problems = []
    for at, day, total in totals:
        if not (bridge := bridges.get(day)):
            cause = f"{long_date(day)} has no reported NAV to start from."
            problems.append(table.problem(at, "line", cause, "Add a reported_nav row."))
            continue
        # Each printed line may be off by half its last digit.
        digit = Decimal(10) ** table.powers.get("amount", 0)
        rounding = digit * (2 + sum(map(bool, bridge.amounts.values()))) / 2
        if abs(bridge.inrev_nav - total) > rounding:
            cause = f"The lines add up to {number(bridge.inrev_nav, 2)}, not to this INREV NAV."
            problems.append(table.problem(at, "amount", cause, "Look for a missing line or sign."))
    if problems:
        raise InputError(problems)
    return Read(tuple(rows), table.reading)


def read_schedules(
    source: Readable, options: ReadOptions | None = None, currency: str = ""
) -> Read[ScheduleRow]:
    table = read_table(source, SCHEDULES, options, lambda table: _amounts(table, currency))
    rows = tuple(
        # What a sale fetched is no part of the schedule.
        ScheduleRow(
            r["date"],
            r["item"],
            r["event"],
            ZERO if r["event"] == "sale" else amount or ZERO,
            r["start"],
        )
        for r, amount in zip(table.records(), table.decimals("amount"), strict=True)
    )
    try:
        costs_of(rows)
    except RowError as error:
        raise InputError([table.problem(error.position, error.column, str(error))]) from None
    return Read(rows, table.reading)
