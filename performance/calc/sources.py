"""The ledger rows that a trace cites."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

import numpy as np

from performance.calc.arrays import Bools, as_days, as_float
from performance.calc.entry_types import KEYS
from performance.calc.history import balances
from performance.calc.ledger import Ledger
from performance.calc.measures import Measures
from performance.calc.results import VehicleMeasures
from performance.calc.working import SourceRow, Term
from vehicles.calc.display import number


@dataclass(frozen=True, eq=False)
class Sources:
    measures: Measures  # of one vehicle
    notes: Mapping[int, str] = field(default_factory=dict)  # by row id
    recorded: Ledger | None = None  # before any NAV was restated

    @cached_property
    def vehicle(self) -> VehicleMeasures:
        return self.measures.vehicle()

    def navs_on(self, *days: date | None) -> Bools:
        ledger = self.measures.ledger
        return ledger.of_type("nav") & np.isin(ledger.day, as_days([day for day in days if day]))

    def rows(self, wanted: Bools, weighted: bool = False) -> list[SourceRow]:
        ledger, weights = self.measures.ledger, self.measures.periods.row_weight
        navs = {} if self.recorded is None else balances(self.recorded, "nav")
        rows = []
        for at in np.flatnonzero(wanted).tolist():
            day, kind, row = ledger.day[at].item(), KEYS[ledger.type[at]], int(ledger.row[at])
            amount = float(ledger.amount[at])
            weight = float(weights[at]) if weighted and ledger.inflow[at] else None
            recorded = navs[day] if kind == "nav" and navs.get(day, amount) != amount else None
            note = self.notes.get(row, "")
            rows.append(SourceRow(row or None, day, kind, amount, weight, note, recorded))
        return rows


def with_navs(ledger: Ledger, restated: Ledger) -> Ledger:
    """One vehicle's rows, with the NAVs that the other ledger has for the same days."""
    navs, amounts = balances(restated, "nav"), ledger.amount.copy()
    for at in np.flatnonzero(ledger.of_type("nav")):
        amounts[at] = navs.get(ledger.day[at].item(), amounts[at])
    return ledger.with_amounts(amounts)


def money(label: str, value: float | None, detail: str = "", key: str = "") -> Term:
    amount = None if value is None else as_float(value)
    return Term(label, amount, number(amount, 2), detail, key)
