"""A questionnaire as frozen values: one version of one edition, with its modules and questions."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import date
from functools import cached_property
from typing import Any, Literal

from vehicles.calc.profile import Structure

Level = Literal["requirement", "recommendation", "best_practice"]
Basis = Literal["text", "summary", "practice", "own"]
Kind = Literal["compliance", "best_practice"]
AppliesTo = Literal["both", "open", "closed"]
Report = Literal["annual", "interim"]
Reports = Literal["both", "annual", "interim"]

FORMAT = 1

LEVELS = {
    "requirement": "Requirement",
    "recommendation": "Recommendation",
    "best_practice": "Best practice",
}
BASES = {
    "text": "The guideline's text",
    "summary": "A public summary or extract of the guideline",
    "practice": "General practice",
    "own": "Your own questionnaire",
}
PROVENANCE = (
    "The built-in questions are model-written. They are not INREV's members-only questionnaire, "
    "and do not replace the text of the Guidelines."
)


class QuestionnaireError(ValueError):
    """A questionnaire that does not exist or cannot be read; the message says why."""


@dataclass(frozen=True, slots=True)
class Question:
    id: str
    module: str  # the module's key
    text: str
    level: Level
    section: str = ""
    guidance: str = ""
    applies_to: AppliesTo = "both"
    reports: Reports = "both"
    reference: str | None = None  # a guideline number in this questionnaire's edition
    basis: Basis = "own"
    check: str | None = None  # what in the vehicle's data can settle it

    def ruled_out(self, structure: Structure | None, report: Report = "annual") -> str | None:
        """Why the question is not asked of this vehicle and report, or None if it is asked."""
        if structure and self.applies_to not in ("both", structure):
            return f"Applies to {self.applies_to} end vehicles only."
        if self.reports not in ("both", report):
            return f"Applies to {self.reports} reports only."
        return None


@dataclass(frozen=True, slots=True)
class Module:
    number: str
    key: str
    title: str
    kind: Kind
    questions: tuple[Question, ...]
    applies_from: date | None = None  # the first period end that the module covers
    note: str = ""  # what its questions rest on
    name: str = ""  # in an own questionnaire: as its file spells it, where that is not the key

    def in_force(self, period_end: date | None) -> bool:
        return not (period_end and self.applies_from and period_end < self.applies_from)

    @property
    def sections(self) -> dict[str, list[Question]]:
        sections: dict[str, list[Question]] = {}
        for question in self.questions:
            sections.setdefault(question.section, []).append(question)
        return sections


@dataclass(frozen=True)
class Questionnaire:
    edition: str
    version: int
    title: str
    modules: tuple[Module, ...]

    @cached_property
    def questions(self) -> Mapping[str, Question]:
        """Every question by its id, in the order in which they are asked."""
        return {question.id: question for module in self.modules for question in module.questions}

    def module(self, key: str) -> Module:
        for module in self.modules:
            if module.key == key:
                return module
        keys = ", ".join(module.key for module in self.modules)
        raise QuestionnaireError(f"{self.title} has no module '{key}'. Use one of: {keys}.")

    def citation(self, question: Question) -> str | None:
        """Guideline numbers move between editions, so a reference always names its edition."""
        if question.reference is None or question.basis == "own":
            return question.reference
        return f"{question.reference} ({self.edition} edition)"

    def to_json(self) -> dict[str, Any]:
        stored = json.loads(json.dumps(asdict(self), default=date.isoformat))
        for module in stored["modules"]:
            if not module["name"]:
                del module["name"]
        return {"format": FORMAT, **stored}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Questionnaire":
        try:
            if stored["format"] > FORMAT:
                raise QuestionnaireError(
                    f"This questionnaire is stored in format {stored['format']}, and this release "
                    f"reads formats up to {FORMAT}. Upgrade Attestate."
                )
            modules = tuple(_module(module) for module in stored["modules"])
            return cls(stored["edition"], stored["version"], stored["title"], modules)
        except QuestionnaireError:
            raise
        except (KeyError, TypeError, ValueError) as error:
            raise QuestionnaireError(f"The stored questionnaire is damaged: {error!r}.") from error

    @cached_property
    def sha256(self) -> str:
        """Changes with any word of the questionnaire, and not with the layout of its files."""
        return hashlib.sha256(json.dumps(self.to_json(), sort_keys=True).encode()).hexdigest()


def _module(stored: Mapping[str, Any]) -> Module:
    start = stored["applies_from"]
    parsed: dict[str, Any] = {
        "questions": tuple(Question(**question) for question in stored["questions"]),
        "applies_from": date.fromisoformat(start) if start else None,
    }
    return Module(**{**stored, **parsed})
