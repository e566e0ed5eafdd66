"""The vehicles from which an index is compiled, with all that is known of them."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from performance.calc.arrays import Days, Floats, Ints
from performance.calc.currency import Rates, ecb_rates
from performance.calc.ledger import Ledger


class CannotCompile(ValueError):
    """The data cannot make an index. The message says what to change."""


@dataclass(frozen=True, slots=True)
class Peer:
    key: str  # its name in the ledger and the other tables, which stays the same between releases
    name: str
    manager: str
    currency: str = ""  # blank: that of the index
    guest: bool = False  # belongs to another organisation, and takes part by consent


@dataclass(frozen=True)
class Peers:
    vehicles: tuple[Peer, ...]  # in the ledger's order
    ledger: Ledger
    # Columns: vehicle, date (NaT holds for all time) and any of facts.STATED. Later rows win.
    statements: pd.DataFrame = field(default_factory=pd.DataFrame)
    properties: pd.DataFrame | None = None  # property records, with a vehicle column
    rates: Rates | None = None

    def __len__(self) -> int:
        return len(self.vehicles)

    @cached_property
    def positions(self) -> dict[str, int]:
        return {peer.key: at for at, peer in enumerate(self.vehicles)}

    @cached_property
    def currencies(self) -> set[str]:
        return {peer.currency for peer in self.vehicles} - {""}

    @cached_property
    def managers(self) -> tuple[list[str], Ints]:
        """The distinct managers, and each vehicle's position among them."""
        codes, names = pd.factorize(np.array([same_manager(p.manager) for p in self.vehicles]))
        return list(map(str, names)), codes.astype(np.int64)

    def factors(self, vehicle: Ints, days: Days, to: str) -> Floats:
        """What converts an amount of each of these vehicles, on each of these days."""
        found = np.ones(len(vehicle))
        for code in self.currencies - {to}:
            own = np.array([peer.currency == code for peer in self.vehicles])[vehicle]
            if own.any():
                found[own] = (self.rates or ecb_rates()).factors(code, days[own], to)
        return found


def same_manager(name: str) -> str:
    """One manager spelt two ways must not count as two."""
    return "".join(letter for letter in name.casefold() if letter.isalnum())
