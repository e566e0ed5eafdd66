"""Everything that an assessment's rates and wording are worked out from, as one value."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from functools import cached_property
from typing import Any

from assessments.calc import answers as rules
from assessments.calc.adoption import Adoption, AdoptionQuestion, adoption_questions
from assessments.calc.answers import CHOICES, SHORTFALLS, Answer
from assessments.calc.questionnaire import (
    Module,
    Question,
    Questionnaire,
    QuestionnaireError,
    Report,
)
from vehicles.calc.profile import Structure

FORMAT = 1
OWN_EDITION = "own"  # the edition of every questionnaire that a user brings
WITHHELD = "Withheld"

Asked = Question | AdoptionQuestion


@dataclass(frozen=True)
class Inputs:
    questionnaire: Questionnaire
    answers: Mapping[str, Answer] = field(default_factory=dict)  # adoption answers included
    structure: Structure | None = None  # None rules no question out
    report: Report = "annual"
    period_end: date | None = None
    # The ids of answers that claim more than the vehicle's data shows: whether a reason is given.
    contradicted: Mapping[str, bool] = field(default_factory=dict)

    @property
    def is_own(self) -> bool:
        return self.questionnaire.edition == OWN_EDITION

    @cached_property
    def modules(self) -> tuple[Module, ...]:
        """Those in force for the period."""
        return tuple(m for m in self.questionnaire.modules if m.in_force(self.period_end))

    @cached_property
    def questions(self) -> Mapping[str, Asked]:
        """All that takes an answer, in order: each module's questions, then its adoption."""
        asked: dict[str, Asked] = {}
        for module in self.questionnaire.modules:
            asked.update({question.id: question for question in module.questions})
            asked.update({question.id: question for question in adoption_questions(module)})
        return asked

    def adoption(self, module: Module) -> Adoption:
        return Adoption.of(module, self.answers)

    def ruled_out(self, question: Asked) -> str | None:
        """Why the question is set aside for this vehicle and report, or None if it is asked."""
        if not self.questionnaire.module(question.module).in_force(self.period_end):
            return "The module is not yet in force for this period."
        if isinstance(question, AdoptionQuestion):
            return None
        return question.ruled_out(self.structure, self.report)

    def refusal(self, question: Asked, answer: Answer) -> str | None:
        if isinstance(question, AdoptionQuestion):
            return question.refusal(answer)
        return rules.refusal(question, answer)

    def missing_reason(self, question: Asked, answer: Answer) -> str | None:
        if self.ruled_out(question):
            return None
        if isinstance(question, AdoptionQuestion):
            return question.missing_reason(answer)
        return rules.missing_reason(question, answer)

    def counted(self, question: Asked) -> Answer | None:
        """The question's answer, if it is asked and has one that meets the rules."""
        answer = self.answers.get(question.id)
        if answer is None or self.ruled_out(question):
            return None
        faulty = self.refusal(question, answer) or self.missing_reason(question, answer)
        return None if faulty else answer

    def for_investors(self) -> "Inputs":
        """A copy with the same rates and wording, and no text that the statement leaves out."""
        answers = {}
        for question in self.questions.values():
            if answer := self.counted(question):
                answers[question.id] = replace(answer, reason=_public_reason(question, answer))
        for module in self.modules:
            adoption = self.adoption(module)
            for question in adoption_questions(module):
                if question.step not in adoption.asked:
                    answers.pop(question.id, None)

        def public(question: Question) -> Question:
            printed = question.id in answers and answers[question.id].value in SHORTFALLS
            printed |= question.id in self.contradicted
            text = question.text if printed or not self.is_own else ""
            return replace(question, text=text, guidance="")

        modules = tuple(
            replace(module, questions=tuple(map(public, module.questions)))
            for module in self.questionnaire.modules
        )
        questionnaire = replace(self.questionnaire, modules=modules)
        return replace(self, questionnaire=questionnaire, answers=answers)

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "questionnaire": self.questionnaire.to_json(),
            "answers": {key: asdict(answer) for key, answer in sorted(self.answers.items())},
            "structure": self.structure,
            "report": self.report,
            "period_end": self.period_end.isoformat() if self.period_end else None,
        } | ({"contradicted": dict(self.contradicted)} if self.contradicted else {})

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Inputs":
        try:
            if stored["format"] > FORMAT:
                raise QuestionnaireError(
                    f"These answers are stored in format {stored['format']}, and this release "
                    f"reads formats up to {FORMAT}. Upgrade Attestate."
                )
            answers = {key: Answer(**answer) for key, answer in stored["answers"].items()}
            for answer in answers.values():
                if answer.value not in CHOICES or not isinstance(answer.reason, str):
                    raise ValueError(answer)
            end = stored["period_end"]
            return cls(
                Questionnaire.from_json(stored["questionnaire"]),
                answers,
                stored["structure"],
                stored["report"],
                date.fromisoformat(end) if end else None,
                dict(stored.get("contradicted", {})),
            )
        except QuestionnaireError:
            raise
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise QuestionnaireError(f"The stored answers are damaged: {error!r}.") from error


def _public_reason(question: Asked, answer: Answer) -> str:
    if isinstance(question, AdoptionQuestion):
        printed = answer.value in question.reasons or question.step == "confirmed"
        return answer.reason if printed else ""
    if answer.value in SHORTFALLS:
        return answer.reason
    return WITHHELD if answer.value == "not_applicable" else ""  # it counts only with a reason
