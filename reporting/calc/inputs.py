"""Everything that a vehicle's documents are worked out from."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Any, Self

from assessments.calc.inputs import Inputs as Assessment
from performance.calc.ledger import Ledger
from reporting.calc.part import Data
from reporting.parts import PARTS
from vehicles.calc.profile import Profile


@dataclass(frozen=True, eq=False)
class Inputs:
    profile: Profile
    ledger: Ledger | None = None  # of this one vehicle; None: no performance disclosure
    as_of: date | None = None  # the last NAV up to this day is used; None: the latest
    assessment: Assessment | None = None  # None: no compliance statement
    parts: Mapping[str, Data] = field(default_factory=dict)
    ledger_notes: Mapping[int, str] = field(default_factory=dict)  # by row id

    def __post_init__(self) -> None:
        if self.ledger is not None and len(self.ledger.vehicles) != 1:
            raise ValueError("a document is about one vehicle: pass ledger.only(...)")

    def to_json(self) -> dict[str, Any]:
        return {
            "profile": asdict(self.profile),
            "as_of": self.as_of.isoformat() if self.as_of else None,
            "ledger": None if self.ledger is None else self._rows(self.ledger),
            "assessment": self.assessment.to_json() if self.assessment else None,
            "parts": dict(self.parts),
        }

    def _rows(self, ledger: Ledger) -> list[dict[str, Any]]:
        return [
            {"date": entry.date.isoformat(), "type": entry.type, "amount": entry.amount}
            | ({"row": entry.row} if entry.row else {})
            | ({"note": note} if (note := self.ledger_notes.get(entry.row)) else {})
            for entry in ledger.entries()
        ]

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        profile, rows = Profile(**stored["profile"]), stored["ledger"]
        entries = [(r["date"], r["type"], r["amount"], r.get("row", 0)) for r in rows or ()]
        return cls(
            profile,
            None if rows is None else Ledger.from_rows(entries, profile.name),
            date.fromisoformat(stored["as_of"]) if stored["as_of"] else None,
            Assessment.from_json(stored["assessment"]) if stored["assessment"] else None,
            stored["parts"],
            {row["row"]: row["note"] for row in rows or () if "note" in row},
        )

    def for_statement(self) -> Self:
        """What investors may see of the compliance statement's inputs."""
        own = self.profile
        profile = Profile(own.name, own.structure, own.currency, own.manager, invented=own.invented)
        return type(self)(profile, assessment=self.assessment and self.assessment.for_investors())

    def for_disclosure(self, as_of: date) -> Self:
        """What investors may see of the performance disclosure's inputs."""
        public = {}
        for part in PARTS:
            data = self.parts.get(part.name)
            if data and part.until:
                data = part.until(data, as_of)
            if data and part.public:
                public[part.name] = part.public(data)
        return replace(
            self,
            ledger=None if self.ledger is None else daily_totals(self.ledger, as_of),
            as_of=as_of,
            assessment=None,
            parts={name: data for name, data in public.items() if data is not None},
            ledger_notes={},
        )


def daily_totals(ledger: Ledger, until: date | None) -> Ledger:
    """One row per day and type, without row ids: single rows can show what one investor paid."""
    rows: list[tuple[date, str, float, int]] = []
    entries = (entry for entry in ledger.entries() if until is None or entry.date <= until)
    for (day, kind), group in groupby(entries, lambda entry: (entry.date, entry.type)):
        amounts = [Decimal(repr(entry.amount)) for entry in group]
        if sum(amounts) or not any(amounts):
            rows.append((day, kind, float(sum(amounts)), 0))
        else:
            # A flow and its reversal stay apart, since a zero flow would not date a period.
            booked = float(sum(amount for amount in amounts if amount > 0))
            rows += [(day, kind, booked, 0), (day, kind, -booked, 0)]
    return Ledger.from_rows(rows, ledger.vehicles[0])
