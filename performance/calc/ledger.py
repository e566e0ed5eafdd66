"""The records of any number of vehicles, as parallel arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from performance.calc.arrays import Bools, Days, Floats, Ints, as_days, day_key, group_bounds
from performance.calc.entry_types import BALANCES, CODES, FLOWS, KEYS, LABELS, TYPES

_INFLOW = np.array([entry.inflow for entry in TYPES.values()], dtype=np.float64)


class LedgerError(ValueError):
    """The rows cannot be a ledger. `rows` holds the ids of those at fault."""

    def __init__(self, message: str, rows: Sequence[int] = ()) -> None:
        super().__init__(message)
        self.rows = tuple(rows)


class Entry(NamedTuple):
    date: date
    type: str
    amount: float
    row: int


@dataclass(frozen=True, eq=False)
class Ledger:
    """Rows sorted by vehicle and day. Make one with `build` or `from_rows`."""

    vehicles: tuple[str, ...]
    vehicle: Ints  # a position in `vehicles`
    day: Days
    type: NDArray[np.int8]  # a value of CODES
    amount: Floats
    row: Ints  # where the row came from: its number in a file, or its id in the database

    @classmethod
    def build(
        cls,
        vehicles: Sequence[str],
        vehicle: ArrayLike,
        day: Any,
        type: ArrayLike,
        amount: ArrayLike,
        row: ArrayLike | None = None,
    ) -> Self:
        """From rows in any order, with types as keys or as codes.

        A `cash_flow` becomes a contribution or a distribution, zero flows go, and a balance that
        is stated twice counts once. A file's sign convention is for its reader to settle first.
        """
        amounts = np.asarray(amount, dtype=np.float64)
        days, codes = as_days(day), _codes(type)
        owners = np.broadcast_to(np.asarray(vehicle, dtype=np.int64), amounts.shape)
        rows = np.arange(1, len(amounts) + 1) if row is None else np.asarray(row, dtype=np.int64)
        if (broken := ~np.isfinite(amounts) | np.isnat(days)).any():
            raise LedgerError("Every row needs a date and an amount.", rows[broken].tolist())

        if (signed := codes == CODES["cash_flow"]).any():
            codes[signed] = np.where(
                amounts[signed] < 0, CODES["contribution"], CODES["distribution"]
            )
            amounts = np.where(signed, np.abs(amounts), amounts)

        key = (day_key(owners, days) << 7) + codes
        kept = np.flatnonzero((amounts != 0) | ~_among(codes, FLOWS))
        order = kept[np.argsort(key[kept], kind="stable")]
        ledger = cls(tuple(vehicles), owners, days, codes, amounts, rows).where(order)
        return ledger._without_repeated_balances(key[order])

    @classmethod
    def from_rows(
        cls, rows: Iterable[Sequence[date | str | float | Decimal]], name: str = "vehicle"
    ) -> Self:
        """One vehicle, from `(date, type, amount)` or `(date, type, amount, row id)`."""
        columns: list[Any] = list(zip(*rows, strict=True)) or [(), (), ()]
        return cls.build([name], 0, *columns)

    @classmethod
    def concat(cls, ledgers: Sequence[Self]) -> Self:
        """The vehicles of one or more ledgers, in the order given."""
        offsets = np.cumsum([0, *(len(ledger.vehicles) for ledger in ledgers[:-1])])
        return cls(
            tuple(name for ledger in ledgers for name in ledger.vehicles),
            np.concatenate([one.vehicle + at for one, at in zip(ledgers, offsets, strict=True)]),
            np.concatenate([ledger.day for ledger in ledgers]),
            np.concatenate([ledger.type for ledger in ledgers]),
            np.concatenate([ledger.amount for ledger in ledgers]),
            np.concatenate([ledger.row for ledger in ledgers]),
        )

    def __len__(self) -> int:
        return len(self.amount)

    @cached_property
    def bounds(self) -> Ints:
        return group_bounds(self.vehicle, len(self.vehicles))

    @cached_property
    def key(self) -> Ints:
        return day_key(self.vehicle, self.day)

    @cached_property
    def inflow(self) -> Floats:
        """The cash that each row moves into the vehicle: negative for what it pays out."""
        return self.amount * _INFLOW[self.type]

    def of_type(self, *keys: str) -> Bools:
        return _among(self.type, keys)

    def where(self, rows: Bools | Ints | slice) -> Self:
        """Some of the rows, of the same vehicles."""
        return type(self)(
            self.vehicles,
            self.vehicle[rows],
            self.day[rows],
            self.type[rows],
            self.amount[rows],
            self.row[rows],
        )

    def only(self, vehicle: int | str) -> Self:
        """One vehicle's ledger, by position or by name."""
        at = self.vehicles.index(vehicle) if isinstance(vehicle, str) else vehicle
        part = self.where(slice(self.bounds[at], self.bounds[at + 1]))
        return replace(part, vehicles=(self.vehicles[at],), vehicle=np.zeros_like(part.vehicle))

    def with_amounts(self, amount: Floats) -> Self:
        """The same rows with other amounts, as after a currency conversion."""
        return replace(self, amount=amount)

    def entries(self) -> list[Entry]:
        types = [KEYS[code] for code in self.type.tolist()]
        return list(map(Entry, self.day.tolist(), types, self.amount.tolist(), self.row.tolist()))

    def _without_repeated_balances(self, key: Ints) -> Self:
        repeats = np.flatnonzero((key[1:] == key[:-1]) & self.of_type(*BALANCES)[1:]) + 1
        if not len(repeats):
            return self
        if len(differing := repeats[self.amount[repeats] != self.amount[repeats - 1]]):
            at = int(differing[0])
            raise LedgerError(
                f"{self.vehicles[self.vehicle[at]]} has two different amounts of "
                f"{LABELS[KEYS[self.type[at]]]} for {self.day[at]}. Keep one of them.",
                self.row[at - 1 : at + 1].tolist(),
            )
        return self.where(np.delete(np.arange(len(self)), repeats))


def _codes(types: ArrayLike) -> NDArray[np.int8]:
    given = np.asarray(types)
    if given.dtype.kind in "iu":
        return given.astype(np.int8)
    try:
        return np.array([CODES[key] for key in given.tolist()], dtype=np.int8)
    except KeyError as error:
        raise LedgerError(f"{error} is not a type of ledger row.") from None


def _among(codes: NDArray[np.int8], keys: Iterable[str]) -> Bools:
    wanted = np.zeros(len(KEYS), dtype=bool)
    wanted[[CODES[key] for key in keys]] = True
    return wanted[codes]
