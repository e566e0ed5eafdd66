"""How far each module has come: what lists and dashboards show without loading any answer."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from assessments.calc.adoption import STEPS, adoption_questions
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.questionnaire import Module
from assessments.calc.scoring import Tally, based_on, overall_rate
from assessments.calc.statement import wording


@dataclass(frozen=True, slots=True)
class Progress:
    key: str
    title: str
    tally: Tally
    finding: str  # in the statement's words
    deviations: int
    unconfirmed: int
    needed: int  # the answers that the statement needs; recommendations are optional
    left: int

    @property
    def done(self) -> int:
        return self.needed - self.left

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Progress":
        return cls(**{**stored, "tally": Tally(**stored["tally"])})


@dataclass(frozen=True, slots=True)
class Summary:
    modules: tuple[Progress, ...]

    @property
    def overall_rate(self) -> float | None:
        return overall_rate(module.tally for module in self.modules)

    @property
    def based_on(self) -> str:
        return based_on(module.tally for module in self.modules)

    @property
    def needed(self) -> int:
        return sum(module.needed for module in self.modules)

    @property
    def left(self) -> int:
        return sum(module.left for module in self.modules)

    @property
    def done(self) -> int:
        return self.needed - self.left

    @property
    def unconfirmed(self) -> int:
        return sum(module.unconfirmed for module in self.modules)

    @property
    def deviations(self) -> int:
        return sum(module.deviations for module in self.modules)

    def module(self, key: str) -> Progress | None:
        return next((module for module in self.modules if module.key == key), None)


def questions_of(module: Module) -> tuple[Asked, ...]:
    return (*module.questions, *adoption_questions(module))


def progress(inputs: Inputs, module: Module, unconfirmed: Collection[str] = ()) -> Progress:
    said, adoption = wording(inputs, module), inputs.adoption(module)
    tally = said.score.tally
    needed, left = len(adoption.asked), len(adoption.unanswered)
    if adoption.asked == STEPS:  # or GL07 stops before the module's own questions
        scored = (q for q in module.questions if q.level != "recommendation")
        needed += sum(not inputs.ruled_out(question) for question in scored)
        left += tally.unanswered
    waiting = sum(q.id in unconfirmed and not inputs.ruled_out(q) for q in questions_of(module))
    deviations = len(said.score.deviations)
    return Progress(module.key, module.title, tally, said.label, deviations, waiting, needed, left)
