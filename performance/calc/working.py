"""A trace: how one figure comes about, from its formula down to the ledger's rows."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from performance.calc.entry_types import LABELS

MOST_ROWS_SHOWN = 1000


@dataclass(frozen=True, slots=True)
class Term:
    """An input of the formula."""

    label: str
    value: float | None
    text: str  # the value as it is printed
    detail: str = ""
    key: str = ""  # where the input is a figure with a trace of its own


@dataclass(frozen=True, slots=True)
class SourceRow:
    id: int | None
    date: date
    type: str
    amount: float
    weight: float | None = None  # of a flow, in its period's capital employed
    note: str = ""
    recorded: float | None = None  # where the amount used is not the one in the ledger

    @property
    def label(self) -> str:
        return LABELS[self.type]


@dataclass(frozen=True, slots=True)
class Trace:
    key: str
    label: str
    value: float | str | None
    text: str
    reason: str = ""  # why there is no value
    clause: str = ""  # of the Guidelines
    formula: list[str] = field(default_factory=list)
    working: str = ""  # the formula with its numbers
    remarks: list[str] = field(default_factory=list)
    inputs: list[Term] = field(default_factory=list)
    rows: list[SourceRow] = field(default_factory=list)

    @property
    def first_rows(self) -> list[SourceRow]:
        return self.rows[:MOST_ROWS_SHOWN]

    @property
    def has_weights(self) -> bool:
        return any(row.weight is not None for row in self.rows)

    def as_json(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "label": self.label,
            "value": None if isinstance(self.value, str) else self.value,
            "text": self.text,
            "reason": self.reason,
            "clause": self.clause,
            "formula": self.formula,
            "working": self.working,
            "remarks": self.remarks,
            "inputs": [
                {name: getattr(term, name) for name in ("label", "value", "text", "detail", "key")}
                for term in self.inputs
            ],
            "rows": [
                {"id": row.id, "date": row.date.isoformat()}
                | {k: getattr(row, k) for k in ("type", "amount", "recorded", "weight", "note")}
                for row in self.rows
            ],
        }
