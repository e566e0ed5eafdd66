"""A ledger table of either layout as one list of typed amounts, and the rules that they obey."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from performance.calc.arrays import Bools, Days, Floats, Ints, as_date, day_key, is_month_end
from performance.calc.entry_types import BALANCES, CODES, KEYS, LABELS, TYPES
from performance.files.ledger_layouts import LONG
from performance.files.ledger_split import hidden_vehicles
from performance.files.ledger_sums import drop_sums
from tabular.errors import MOST_PROBLEMS, Problem, quoted
from tabular.table import Table
from tabular.words import listed, look_up
from vehicles.calc.display import long_date

_PER_UNIT = ("units", "bid_price", "offer_price")
# These can truly add up to less than zero, when an earlier accrual is released.
_RELEASABLE = ("performance_fee", "vehicle_tax")
_MOST = 0.8
_SIGNED = (*BALANCES, "cash_flow", "net_investment_income")


@dataclass
class Rows:
    table: Table
    names: list[str]
    position: Ints  # in the table
    vehicle: Ints
    day: Days
    type: NDArray[np.int8]
    amount: Floats
    turned: list[str] = field(default_factory=list)  # the types whose signs were turned
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def of_type(self, *keys: str) -> Bools:
        return np.isin(self.type, [CODES[key] for key in keys])

    def column(self, at: int) -> str:
        return "amount" if self.table.layout is LONG else KEYS[self.type[at]]


def rows_of(table: Table, default_name: str) -> Rows:
    frame, notes, problems = table.frame, list[str](), list[Problem]()
    names, vehicle = _vehicles(table, default_name, notes)
    day = frame["date"].to_numpy().astype("datetime64[D]")
    if table.layout is LONG:
        codes, keys = pd.factorize(frame["type"].to_numpy())
        types = np.array([CODES[key] for key in keys], dtype=np.int8)[codes]
        position, amount = np.arange(len(table)), frame["amount"].to_numpy(copy=True)
    else:
        given = [key for key in KEYS if key in table.present]
        amounts = frame[given].to_numpy(dtype=np.float64, copy=True)
        _drop_fillers(amounts, given, vehicle, day, table, notes)
        problems += drop_sums(amounts, given, table, notes)
        position, column = np.nonzero(~np.isnan(amounts))
        types = np.array([CODES[key] for key in given], dtype=np.int8)[column]
        amount = amounts[position, column]
    vehicle, day = vehicle[position], day[position]
    rows = Rows(table, names, position, vehicle, day, types, amount, [], notes, problems)
    _turn_signs(rows)
    return rows


def name_key(name: str) -> str:
    """Names that differ only in letter case or spacing are one vehicle."""
    return " ".join(name.casefold().split())


def _vehicles(table: Table, default_name: str, notes: list[str]) -> tuple[list[str], Ints]:
    if "vehicle" not in table.present:
        return [default_name], np.zeros(len(table), dtype=np.int64)
    codes, spellings = pd.factorize(table.frame["vehicle"].to_numpy())
    names: list[str] = []
    places: dict[str, int] = {}
    merged = []
    for spelling in spellings:
        place = places.setdefault(name_key(spelling), len(names))
        if place == len(names):
            names.append(spelling)
        elif spelling != names[place]:
            notes.append(f"{quoted(spelling)} was taken to be {quoted(names[place])}.")
        merged.append(place)
    return names, np.array(merged, dtype=np.int64)[codes]


def _drop_fillers(
    amounts: Floats, keys: list[str], vehicle: Ints, day: Days, table: Table, notes: list[str]
) -> None:
    """Wide sheets often put 0 or a dash in every cell that has nothing to say.

    Taken at its word, that would value the fund at nil on the day of each flow.
    """
    if "nav" not in keys:
        return
    nav = amounts[:, keys.index("nav")]
    if (nil := nav == 0).any() and not np.isnan(nav).any():
        valued = pd.Series(np.where(nil, np.nan, day.view(np.int64))).groupby(vehicle)
        first, last = valued.transform("min").to_numpy(), valued.transform("max").to_numpy()
        days = day.view(np.int64)
        paid_in, paid_out = (_moved(amounts, keys, way) for way in (-1, 1))
        # Nil between valuations, or on the day of an earlier call, shows the sheet's habit.
        if (nil & (days <= last) & ((days >= first) | (paid_in > 0))).any():
            # After the last valuation, nil is the liquidation at a quarter end, or with the last
            # payment once most of that value has been paid out.
            quarter_end = is_month_end(day) & (day.astype("datetime64[M]").view(np.int64) % 3 == 2)
            value = np.bincount(vehicle, np.where(days == last, nav, 0))
            returned = np.bincount(vehicle, np.where(days > last, paid_out, 0))
            final = days == pd.Series(days).groupby(vehicle).transform("max").to_numpy()
            wound_up = final & (returned > _MOST * value)[vehicle]
            fillers = nil & ~((quarter_end | wound_up) & (days > last))
            nav[fillers] = np.nan
            notes.append(
                f"A NAV of nil was taken to mean “not valued that day” in rows "
                f"{listed(table.rows[fillers])}. To state a NAV of zero, leave the cell empty on "
                "the days without a valuation."
            )
    amounts[(amounts == 0) & np.isnan(nav)[:, None]] = np.nan


def _moved(amounts: Floats, keys: list[str], way: int) -> Floats:
    """In each row of a wide sheet, what investors received (1) or paid in (-1)."""
    found = np.zeros(len(amounts))
    for key, column in zip(keys, np.nan_to_num(amounts).T, strict=True):
        if key == "cash_flow":
            found += np.maximum(way * column, 0)
        elif TYPES[key].inflow == -way:
            found += np.abs(column)
    return found


def _turn_signs(rows: Rows) -> None:
    """A type whose rows add up to less than zero shows the file's sign convention."""
    totals = np.bincount(rows.type, rows.amount, len(KEYS))
    gross = np.bincount(rows.type, np.abs(rows.amount), len(KEYS))
    negative = [k for k in KEYS if k not in _SIGNED and totals[CODES[k]] < -1e-12 * gross[CODES[k]]]
    charges = [key for key in negative if TYPES[key].kind == "accrual" and key not in _RELEASABLE]
    rows.turned = [key for key in negative if key not in _RELEASABLE or charges]
    if rows.turned:
        rows.amount[rows.of_type(*rows.turned)] *= -1
        rows.amount += 0.0
        rows.notes.append(
            f"The file shows {listed(quoted(LABELS[key]) for key in rows.turned)} as negative "
            "amounts, so their signs were turned. Any that were positive count as reversals."
        )


def problems_of(rows: Rows) -> Iterator[Problem]:
    table = rows.table
    yield from rows.problems
    if table.layout is not LONG:
        for heading in table.reading.ignored:
            if look_up(heading, LONG.heading_index) == "type":
                yield table.problem(
                    None,
                    heading,
                    "The table has a column of types, but no column “amount”.",
                    'Rename the column of amounts, or map it with --column "HEADING=amount".',
                )
    if not len(rows.amount):
        yield table.problem(None, "", "The table holds no amounts.", "Fill it in.")
    yield from _scaled_units(rows)
    conflicts = list(_conflicting_balances(rows))
    yield from conflicts
    if table.unused and not conflicts:
        flows = rows.of_type("cash_flow", *(key for key in KEYS if TYPES[key].inflow))
        yield from hidden_vehicles(table, rows.position, rows.day, rows.of_type("nav"), flows)


def _scaled_units(rows: Rows) -> Iterator[Problem]:
    powers = rows.table.powers
    if not any(powers.values()):
        return
    for at in np.flatnonzero(rows.of_type(*_PER_UNIT))[:MOST_PROBLEMS]:
        if powers[rows.column(at)] and rows.column(at) != "units":
            yield rows.table.problem(
                rows.position[at],
                rows.column(at),
                "The amounts are in thousands or millions, and it is not clear whether that "
                f"holds for {quoted(LABELS[KEYS[rows.type[at]]])} too.",
                "Write all the amounts in full, or put units and prices in a file of their own.",
            )


def _conflicting_balances(rows: Rows) -> Iterator[Problem]:
    balances = np.flatnonzero(rows.of_type(*BALANCES))
    key = (day_key(rows.vehicle[balances], rows.day[balances]) << 7) + rows.type[balances]
    order = np.argsort(key, kind="stable")
    key, balances = key[order], balances[order]
    amount = rows.amount[balances]
    for at in np.flatnonzero((key[1:] == key[:-1]) & (amount[1:] != amount[:-1]))[:MOST_PROBLEMS]:
        one, other = balances[at], balances[at + 1]
        yield rows.table.problem(
            rows.position[other],
            rows.column(other),
            f"There are two different amounts of {LABELS[KEYS[rows.type[one]]]} for "
            f"{long_date(as_date(rows.day[one]))}: {rows.amount[other]:,.15g} here and "
            f"{rows.amount[one]:,.15g} in row {rows.table.rows[rows.position[one]]}.",
            f"Keep one of them.{_several_funds(rows.table)}",
        )


def _several_funds(table: Table) -> str:
    if "vehicle" in table.present:
        return ""
    unused = table.reading.ignored
    heading = unused[0] if len(unused) == 1 else "HEADING"
    mapping = f': map it with --column "{heading}=vehicle"' if unused else ""
    return f" Several funds need a column “vehicle”{mapping}."
