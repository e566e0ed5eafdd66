"""An answer, and the rules that it must meet before it counts."""

from dataclasses import dataclass
from typing import Literal

from assessments.calc.questionnaire import Question

Choice = Literal["yes", "partly", "no", "not_applicable"]

CHOICES: dict[Choice, str] = {
    "yes": "Yes",
    "partly": "Partly",
    "no": "No",
    "not_applicable": "Not applicable",
}
POINTS: dict[Choice, float] = {"yes": 1.0, "partly": 0.5, "no": 0.0}
SHORTFALLS = ("partly", "no")

NO_PARTLY = (
    "A requirement is either followed or not, so it cannot be answered 'partly'. "
    "Answer 'no', and say in the reason how far it is followed."
)


@dataclass(frozen=True, slots=True)
class Answer:
    value: Choice
    reason: str = ""


def is_scored(question: Question) -> bool:
    """GL02: recommendations neither enter the rate nor stand in the way of full compliance."""
    return question.level != "recommendation"


def choices_for(question: Question) -> tuple[Choice, ...]:
    """GL02: requirements leave no room for interpretation."""
    if question.level == "requirement":
        return ("yes", "no", "not_applicable")
    return tuple(CHOICES)


def refusal(question: Question, answer: Answer) -> str | None:
    """Why this can never be an answer to the question."""
    return None if answer.value in choices_for(question) else NO_PARTLY


def missing_reason(question: Question, answer: Answer) -> str | None:
    """What the answer still lacks. Until it has its reason, it does not count."""
    if answer.value == "yes" or answer.reason.strip() or not is_scored(question):
        return None
    if answer.value == "not_applicable":
        return "Give the reason why this does not apply to the vehicle."
    return "Give the reason for this deviation. The statement prints it."
