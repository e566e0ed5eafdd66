"""A composite as one reader may see it: its definition, who is in and out, and its measures."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Literal, Self

from performance.calc.composite_privacy import revealing_days, without
from performance.calc.composites import CompositeMeasures
from performance.calc.currency import Method
from performance.calc.grouping import Criteria

Status = Literal["live", "liquidated", "no_record", "excluded", "undecided"]
STATUSES: dict[Status, str] = {
    "live": "Member",
    "liquidated": "Member, liquidated",
    "no_record": "Matches, but has no completed period by this date",
    "excluded": "Excluded",
    "undecided": "Left out: its profile does not state an attribute that defines the composite",
}
MEMBERS = ("live", "liquidated")
UNNAMED = "A vehicle to which you have no access"
NOT_COMPUTED = "The composite cannot be computed. Someone with access to all members can see why."


@dataclass(frozen=True, slots=True)
class Candidate:
    """A vehicle that matches the criteria, or might."""

    key: int | None  # None where the reader may not see it
    name: str
    status: Status
    currency: str = ""
    nav_basis: str = ""
    reason: str = ""  # for an exclusion


@dataclass(frozen=True, slots=True)
class CompositeReport:
    name: str
    description: str
    criteria: Criteria
    currency: str
    method: Method
    candidates: tuple[Candidate, ...]
    measures: CompositeMeasures | None
    problem: str = ""  # why there are no measures
    invented: bool = False
    complete: bool = True  # the reader may see every candidate

    @property
    def members(self) -> list[Candidate]:
        return [one for one in self.candidates if one.status in MEMBERS]

    @property
    def converts(self) -> bool:
        """Or may do so, for all that the reader can tell."""
        return any(one.currency != self.currency for one in self.members)

    @property
    def reveals_members(self) -> bool:
        """Whether an outsider could read a member's returns from the composite's."""
        found = self.measures
        return bool(found and revealing_days(found, range(len(found.members))))

    def seen_by(self, visible: Collection[int]) -> Self:
        """For a reader with rights to the vehicles with these keys."""
        unseen = [one for one in self.candidates if one.key not in visible]
        if not unseen:
            return self
        measures, problem = self.measures, self.problem and NOT_COMPUTED
        if measures:
            hidden = {at for at, one in enumerate(measures.members) if one.key not in visible}
            measures = without(measures, hidden) if hidden else replace(measures, waiting_for=())
        known = [one for one in self.candidates if one.key in visible]
        unnamed = sorted((Candidate(None, UNNAMED, one.status) for one in unseen), key=str)
        return replace(
            self, candidates=(*known, *unnamed), measures=measures, problem=problem, complete=False
        )
