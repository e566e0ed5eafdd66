"""What is wrong with a file, said so that its author can mend it."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any, Self

MOST_PROBLEMS = 1000  # more than anyone mends by hand; the rest are counted


def quoted(value: object, room: int = 60) -> str:
    """A cell's content for a message: on one line, and short."""
    text = " ".join(str(value)[: room * 4].split())
    return f"“{text if len(text) <= room else text[: room - 1] + '…'}”"


@dataclass(frozen=True, slots=True)
class Problem:
    cause: str
    remedy: str = ""
    file: str = ""
    sheet: str = ""
    row: int | None = None  # as a spreadsheet numbers it
    column: str = ""
    option: str = ""  # the field of ReadOptions that settles it
    value: str = ""  # the heading or cell that the option would map
    choices: tuple[str, ...] = ()  # what the option may be set to

    @property
    def place(self) -> str:
        parts = (
            self.file,
            self.sheet and f"sheet {quoted(self.sheet)}",
            self.row and f"row {self.row}",
            self.column and f"column {quoted(self.column)}",
        )
        return ", ".join(part for part in parts if part)

    def __str__(self) -> str:
        text = f"{self.cause} {self.remedy}".strip()
        return f"{self.place}: {text}" if self.place else text

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"choices": list(self.choices)}


class InputError(Exception):
    """Every problem that was found, in the order of the rows."""

    def __init__(self, problems: Iterable[Problem], omitted: int = 0) -> None:
        found = sorted(problems, key=lambda p: (p.file, p.sheet, p.row or 0))
        self.problems = tuple(found[:MOST_PROBLEMS])
        self.omitted = omitted + len(found) - len(self.problems)
        super().__init__(self.problems, self.omitted)

    @classmethod
    def of(cls, cause: str, remedy: str = "", **details: Any) -> Self:
        return cls([Problem(cause, remedy, **details)])

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems]
        if self.omitted:
            lines.append(f"… and {self.omitted:,} more.")
        return "\n".join(lines)
