"""GL07's four questions on a module's adoption, and the confirmation that closes the module.

They are answered like any other question, under ids such as `performance:considered`, so that
every table, revision and export that holds answers holds them too.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from assessments.calc.answers import CHOICES, Answer, Choice
from assessments.calc.questionnaire import Module

Step = Literal["considered", "documented", "assessed", "followed", "confirmed"]
STEPS: tuple[Step, ...] = ("considered", "documented", "assessed", "followed", "confirmed")
SECTION = "Adoption and confirmation"


@dataclass(frozen=True, slots=True)
class AdoptionQuestion:
    module: str
    step: Step
    text: str
    guidance: str
    labels: Mapping[Choice, str]  # the choices that it takes, as a page names them
    reasons: Mapping[Choice, str]  # the choices that need a text, and what that text is

    @property
    def id(self) -> str:
        return f"{self.module}:{self.step}"

    def refusal(self, answer: Answer) -> str | None:
        if answer.value not in self.labels:
            takes = " or ".join(f"'{CHOICES[choice].lower()}'" for choice in self.labels)
            return f"This question takes {takes}."
        if self.step == "confirmed" and answer.value == "yes" and answer.reason.strip():
            # Text here may well name a deviation, which must not hide behind a claim.
            return (
                "'Yes' confirms that there is no other deviation, so it takes no reason. "
                "Answer 'partly' to list other deviations, or leave the reason empty."
            )
        return None

    def missing_reason(self, answer: Answer) -> str | None:
        if answer.value in self.reasons and not answer.reason.strip():
            return f"Give {self.reasons[answer.value]}. The statement prints it."
        return None


def adoption_questions(module: Module) -> tuple[AdoptionQuestion, ...]:
    yes_no: dict[Choice, str] = {"yes": "Yes", "no": "No"}
    unfollowed = "what was not followed, and why"
    return (
        AdoptionQuestion(
            module.key,
            "considered",
            "Has the manager considered and agreed an intended level of adoption of this module?",
            "With a yes, state that level, for example 'Full adoption'. With a no, the statement "
            "says so and makes no finding on the module.",
            yes_no,
            {"yes": "the intended level of adoption"},
        ),
        AdoptionQuestion(
            module.key,
            "documented",
            "Does the vehicle's documentation describe that intended level?",
            "Look in the constitutional documents, the prospectus or the placement memorandum.",
            yes_no,
            {},
        ),
        AdoptionQuestion(
            module.key,
            "assessed",
            "Has a recent self-assessment against this module been made and approved?",
            "Answer yes if management stands behind the answers given here. With a no, the "
            "statement says that current compliance was not assessed.",
            yes_no,
            {},
        ),
        AdoptionQuestion(
            module.key,
            "followed",
            "Does the vehicle currently follow its intended level of adoption in full?",
            "This compares practice with what the manager intended, which may be less than the "
            "whole module. The module's own questions compare it with the Guidelines.",
            {"yes": "Fully", "partly": "Partly", "no": "Not at all"},
            {"partly": unfollowed, "no": unfollowed},
        ),
        AdoptionQuestion(
            module.key,
            "confirmed",
            "Have you checked the module's own text, and do you know of no other deviation?",
            "These questions may not cover every point of the module. Without this confirmation "
            "the statement gives the rate, but makes no claim of full compliance.",
            {
                "yes": "Checked: no other deviation",
                "partly": "Checked: other deviations",
                "no": "Not checked",
            },
            {"partly": "each other deviation, with its reason"},
        ),
    )


@dataclass(frozen=True, slots=True)
class Adoption:
    """One module's answers. None is unanswered, or answered without the text that it needs."""

    considered: Answer | None = None  # its reason is the intended level
    documented: Answer | None = None
    assessed: Answer | None = None
    followed: Answer | None = None
    confirmed: Answer | None = None  # its reason lists other deviations

    @classmethod
    def of(cls, module: Module, answers: Mapping[str, Answer]) -> "Adoption":
        steps = {}
        for question in adoption_questions(module):
            answer = answers.get(question.id)
            if answer and not (question.refusal(answer) or question.missing_reason(answer)):
                steps[question.step] = answer
        return cls(**steps)

    def value(self, step: Step) -> Choice | None:
        answer: Answer | None = getattr(self, step)
        return answer.value if answer else None

    @property
    def asked(self) -> tuple[Step, ...]:
        """The steps that matter: GL07 stops at a no to its first or third question."""
        if self.value("considered") == "no":
            return STEPS[:1]
        return STEPS[:3] if self.value("assessed") == "no" else STEPS

    @property
    def unanswered(self) -> tuple[Step, ...]:
        return tuple(step for step in self.asked if self.value(step) is None)

    @property
    def other_deviations(self) -> str:
        return self.confirmed.reason.strip() if self.confirmed else ""
