"""What an app says of one kind of table: how to read it, compare it and store it."""

import hashlib
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar

from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.table import Reading
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import Log

Parsed = TypeVar("Parsed")
Kind = Literal["added", "changed", "removed"]
KINDS: tuple[Kind, ...] = ("added", "changed", "removed")


@dataclass(frozen=True, slots=True)
class Choice:
    """A question beside the file. The first answer is the default; with none, any text will do."""

    name: str
    label: str
    answers: Mapping[str, str] = field(default_factory=dict)
    help: str = ""

    @property
    def default(self) -> str:
        return next(iter(self.answers), "")


class Change(NamedTuple):
    kind: Kind
    cells: Sequence[Any]  # one for each of the plan's headings
    before: Sequence[Any] | None = None  # of a changed row
    key: Any = None


@dataclass(frozen=True)
class Plan:
    reading: Reading
    headings: Sequence[str]
    changes: Sequence[Change]
    unchanged: int = 0
    warnings: Sequence[str] = ()
    data: Any = None  # whatever `apply` needs

    @cached_property
    def counts(self) -> dict[str, int]:
        found = Counter(change.kind for change in self.changes)
        return {**{kind: found[kind] for kind in KINDS}, "unchanged": self.unchanged}

    @property
    def summary(self) -> str:
        parts = [f"{self.counts[kind]:,} {kind}" for kind in KINDS if self.counts[kind]]
        return ", ".join(parts) or "no change"

    @cached_property
    def fingerprint(self) -> str:
        """Equal only for plans that show the same changes."""
        digest = hashlib.sha256()
        for kind, cells, before, _ in self.changes:
            digest.update(repr((kind, *map(str, (*cells, *(before or ()))))).encode())
        return digest.hexdigest()


class Importer(ABC, Generic[Parsed]):
    key: ClassVar[str]  # stored: names the remembered mapping
    title: ClassVar[str]
    help: ClassVar[str] = ""
    layouts: ClassVar[Sequence[Layout]] = ()
    right: ClassVar[Right] = Right.EDIT
    choices: ClassVar[Sequence[Choice]] = ()

    source: Source  # set before `read`

    def __init__(self, user: User, subject: Any) -> None:
        self.user = user
        self.subject = subject  # a vehicle or an organisation

    @abstractmethod
    def read(self, source: Source, options: ReadOptions) -> Parsed:
        """The slow part. It runs outside any transaction, and leaves the database alone."""

    @abstractmethod
    def plan(self, parsed: Parsed, chosen: Mapping[str, str]) -> Plan:
        """Compares with what is stored, and writes nothing."""

    @abstractmethod
    def apply(self, plan: Plan, log: Log) -> None:
        """Stores a plan that has changes, in the transaction in which it was made."""

    def choices_for(self, parsed: Parsed) -> Sequence[Choice]:
        """The choices as the page offers them for this file."""
        return self.choices

    def cautions(self, plan: Plan) -> Sequence[str]:
        """Warnings that take time to work out, and so are left out of the transaction."""
        return ()


def compare(
    stored: Mapping[Any, Sequence[Any]],
    incoming: Mapping[Any, Sequence[Any]],
    remove: bool = False,
) -> tuple[list[Change], int]:
    """The changes between two tables whose rows have keys, and how many rows stay as they are."""
    changes, unchanged = [], 0
    for key, cells in incoming.items():
        if key not in stored:
            changes.append(Change("added", cells, None, key))
        elif tuple(stored[key]) != tuple(cells):
            changes.append(Change("changed", cells, stored[key], key))
        else:
            unchanged += 1
    if remove:
        changes += [Change("removed", stored[k], None, k) for k in stored if k not in incoming]
    return changes, unchanged
