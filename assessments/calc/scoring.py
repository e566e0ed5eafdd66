"""Compliance rates. INREV publishes no formula; this one reproduces the example in GL07."""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from assessments.calc.answers import POINTS, SHORTFALLS, Choice, is_scored
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import Module, Question


@dataclass(frozen=True, slots=True)
class Deviation:
    question: Question
    answer: Choice
    reason: str

    def as_json(self) -> dict[str, Any]:
        return {
            "question": self.question.id,
            "text": self.question.text,
            "reference": self.question.reference,
            "answer": self.answer,
            "reason": self.reason,
        }


@dataclass(frozen=True, slots=True)
class Tally:
    """A count over some questions. One that is still unanswered is taken to apply."""

    questions: int = 0
    applicable: int = 0
    unanswered: int = 0
    points: float = 0.0

    @property
    def answered(self) -> int:
        return self.applicable - self.unanswered

    @property
    def complete(self) -> bool:
        return self.unanswered == 0

    @property
    def rate(self) -> float | None:
        return self.points / self.applicable if self.complete and self.applicable else None

    @property
    def lowest(self) -> float | None:
        """The rate if every open question is answered no."""
        return self.points / self.applicable if self.applicable else None

    @property
    def highest(self) -> float | None:
        return (self.points + self.unanswered) / self.applicable if self.applicable else None

    @property
    def no_rate_reason(self) -> str:
        if not self.complete:
            return f"{self.answered} of {self.applicable} questions answered"
        return "" if self.applicable else "No scored question applies"


@dataclass(frozen=True, slots=True)
class ModuleScore:
    module: Module
    tally: Tally  # requirements and best practices
    deviations: tuple[Deviation, ...]
    recommendations: Tally
    unfollowed_recommendations: tuple[Deviation, ...]

    @property
    def rate(self) -> float | None:
        return self.tally.rate

    def as_json(self) -> dict[str, Any]:
        tally = self.tally
        return {
            "module": self.module.key,
            "title": self.module.title,
            "rate": tally.rate,
            "points": tally.points,
            "applicable": tally.applicable,
            "questions": tally.questions,
            "unanswered": tally.unanswered,
            "complete": tally.complete,
            "lowest_rate": tally.lowest,
            "highest_rate": tally.highest,
            "deviations": [deviation.as_json() for deviation in self.deviations],
            "recommendations": {
                "points": self.recommendations.points,
                "applicable": self.recommendations.applicable,
                "questions": self.recommendations.questions,
                "unanswered": self.recommendations.unanswered,
                "not_followed": [gap.as_json() for gap in self.unfollowed_recommendations],
            },
        }


@dataclass(frozen=True, slots=True)
class Gap:
    """A deviation, and what closing it would add to its module's rate and to the overall rate."""

    module: Module
    deviation: Deviation
    module_gain: float
    overall_gain: float


@dataclass(frozen=True, slots=True)
class Score:
    modules: tuple[ModuleScore, ...]

    @property
    def overall_rate(self) -> float | None:
        return overall_rate(module.tally for module in self.modules)

    @property
    def completed(self) -> int:
        """The n of "n of m assessments"."""
        return sum(module.rate is not None for module in self.modules)

    @property
    def assessments(self) -> int:
        """The m: a module with nothing applicable is left out."""
        return sum(module.tally.applicable > 0 for module in self.modules)

    @property
    def based_on(self) -> str:
        return based_on(module.tally for module in self.modules)

    def module(self, key: str) -> ModuleScore:
        return {score.module.key: score for score in self.modules}[key]

    @property
    def gaps(self) -> list[Gap]:
        """The completed modules' deviations, those worth most to the overall rate first."""
        gaps = []
        for score in self.modules:
            for deviation in score.deviations if score.rate is not None else ():
                gain = (1 - POINTS[deviation.answer]) / score.tally.applicable
                gaps.append(Gap(score.module, deviation, gain, gain / self.completed))
        return sorted(gaps, key=lambda gap: -gap.overall_gain)

    def as_json(self) -> dict[str, Any]:
        return {
            "overall_rate": self.overall_rate,
            "completed": self.completed,
            "assessments": self.assessments,
            "modules": [module.as_json() for module in self.modules],
        }


def overall_rate(tallies: Iterable[Tally]) -> float | None:
    """GL07: the plain mean of the completed modules' unrounded rates."""
    rates = [tally.rate for tally in tallies if tally.rate is not None]
    return fmean(rates) if rates else None


def based_on(tallies: Iterable[Tally]) -> str:
    """The words that go with every overall rate."""
    counted = [tally for tally in tallies if tally.applicable]
    noun = "assessment" if len(counted) == 1 else "assessments"
    return f"{sum(tally.complete for tally in counted)} of {len(counted)} {noun}"


def tally(inputs: Inputs, questions: Iterable[Question]) -> Tally:
    count = applicable = unanswered = 0
    points = 0.0
    for question in questions:
        count += 1
        answer = inputs.counted(question)
        if inputs.ruled_out(question) or (answer and answer.value == "not_applicable"):
            continue
        applicable += 1
        if answer is None:
            unanswered += 1
        else:
            points += POINTS[answer.value]
    return Tally(count, applicable, unanswered, points)


def section_tallies(inputs: Inputs, module: Module) -> dict[str, Tally]:
    return {
        title: tally(inputs, filter(is_scored, questions))
        for title, questions in module.sections.items()
    }


def score_module(inputs: Inputs, module: Module) -> ModuleScore:
    scored = [question for question in module.questions if is_scored(question)]
    recommended = [question for question in module.questions if not is_scored(question)]
    return ModuleScore(
        module,
        tally(inputs, scored),
        _shortfalls(inputs, scored),
        tally(inputs, recommended),
        _shortfalls(inputs, recommended),
    )


def score(inputs: Inputs) -> Score:
    return Score(tuple(score_module(inputs, module) for module in inputs.modules))


def _shortfalls(inputs: Inputs, questions: list[Question]) -> tuple[Deviation, ...]:
    return tuple(
        Deviation(question, answer.value, answer.reason.strip())
        for question in questions
        if (answer := inputs.counted(question)) and answer.value in SHORTFALLS
    )
