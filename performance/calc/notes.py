"""What a reader of the figures should know."""

import datetime
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Note:
    code: str  # stable: scripts match on it
    message: str
    date: datetime.date | None = None
    rows: tuple[int, ...] = ()  # ids of the ledger rows concerned

    def as_json(self) -> dict[str, str]:
        return {"code": self.code, "message": self.message}
