"""What reviewers see beside a snapshot, frozen with it."""

from dataclasses import asdict, dataclass, field
from typing import Any, Self

from reporting.calc.figures import Figure
from reporting.calc.snapshot import SnapshotError

FORMAT_VERSION = 1


@dataclass(frozen=True, slots=True)
class Overruled:
    """An answer that the data contradicts."""

    question: str
    text: str
    answer: str
    reason: str
    proposed: str
    why: str


@dataclass(frozen=True, slots=True)
class Doubt:
    """A data warning, with the manager's acknowledgement if it had one."""

    title: str
    message: str
    comment: str = ""
    acknowledged_by: str = ""


@dataclass(frozen=True)
class Dossier:
    printed: list[Figure]  # the figures that its documents print
    contradictions: list[Overruled] = field(default_factory=list)
    warnings: list[Doubt] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    evidence: dict[str, list[int]] = field(default_factory=dict)  # ids, by question
    last_revision: int = 0  # the answers' history up to this id belongs to it

    def to_json(self) -> dict[str, Any]:
        return {"version": FORMAT_VERSION, **asdict(self)}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        if stored["version"] > FORMAT_VERSION:
            raise SnapshotError("A later release made this submission. Upgrade Attestate.")
        return cls(
            [Figure(**figure) for figure in stored["printed"]],
            [Overruled(**each) for each in stored["contradictions"]],
            [Doubt(**each) for each in stored["warnings"]],
            stored["notes"],
            stored["evidence"],
            stored["last_revision"],
        )
