"""A question with everything that is known of it, as pages and the API show it."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from assessments.calc.adoption import AdoptionQuestion
from assessments.calc.answers import CHOICES, SHORTFALLS, Answer, choices_for, is_scored
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.proposals import Proposal
from assessments.calc.questionnaire import BASES, LEVELS, Question
from assessments.calc.transfer import same_question
from assessments.loading import (
    answers_of,
    attachments_of,
    comments_of,
    inputs_of,
    inputs_with,
    previous_report,
)
from assessments.models import Assessment, Attachment, Comment, SavedAnswer
from assessments.places import anchor
from assessments.proposing import proposals_for
from vehicles.rights import Right

_KEYS = {"yes": "y", "partly": "p", "no": "n", "not_applicable": "a"}
_UNSEEN = "The vehicle's manager can see the figures behind this."


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    label: str
    key: str
    prompt: str  # the label of the text that this choice needs; empty if it needs none


class Desk:
    """A report's answers, or those with the given ids. Each part loads once, when first used."""

    def __init__(
        self, report: Assessment, rights: frozenset[Right], ids: Collection[str] | None = None
    ) -> None:
        self.report, self.rights, self.ids = report, rights, ids
        self.saved = answers_of(report, ids)
        self.inputs = inputs_with(report, self.saved)

    def card(self, question: Asked) -> "Card":
        return Card(self, question)

    def cards(self) -> list["Card"]:
        in_force = {module.key for module in self.inputs.modules}
        return [self.card(q) for q in self.inputs.questions.values() if q.module in in_force]

    @cached_property
    def attachments(self) -> dict[str, list[Attachment]]:
        return attachments_of(self.report, self.ids)

    @cached_property
    def comments(self) -> dict[str, list[Comment]]:
        return comments_of(self.report, self.ids)

    @cached_property
    def earlier(self) -> Inputs | None:
        before = previous_report(self.report)
        return inputs_of(before, self.ids) if before else None

    @cached_property
    def proposals(self) -> dict[str, Proposal]:
        found = proposals_for(self.report)
        if Right.VIEW in self.rights:
            return found
        return {check: Proposal(proposal.value, _UNSEEN) for check, proposal in found.items()}


class Card:
    def __init__(self, desk: Desk, question: Asked) -> None:
        self.desk, self.question = desk, question
        self.saved = desk.saved.get(question.id) or _UNSAVED
        self.answer = self.saved.answer
        self.set_aside: str = desk.inputs.ruled_out(question) or ""
        self.own = question if isinstance(question, Question) else None

    @cached_property
    def anchor(self) -> str:
        return anchor(self.question.id)

    @property
    def module_title(self) -> str:
        return self.desk.inputs.questionnaire.module(self.question.module).title

    @property
    def level(self) -> str:
        return LEVELS[self.own.level] if self.own else ""

    @property
    def citation(self) -> str | None:
        return self.desk.inputs.questionnaire.citation(self.own) if self.own else None

    @property
    def basis(self) -> str:
        return BASES[self.own.basis] if self.own else ""

    @cached_property
    def options(self) -> list[Option]:
        question = self.question
        if isinstance(question, AdoptionQuestion):
            return [
                Option(value, label, _KEYS[value], question.reasons.get(value, "").capitalize())
                for value, label in question.labels.items()
            ]
        printed = "Reason (the statement prints it)"
        prompts = {"partly": printed, "no": printed, "not_applicable": "Why it does not apply"}
        return [
            Option(value, CHOICES[value], _KEYS[value], prompts.get(value, ""))
            for value in choices_for(question)
        ]

    @property
    def chosen(self) -> Option | None:
        return next((option for option in self.options if option.value == self.saved.value), None)

    @property
    def attachments(self) -> Sequence[Attachment]:
        return self.desk.attachments.get(self.question.id, ())

    @property
    def comments(self) -> Sequence[Comment]:
        return self.desk.comments.get(self.question.id, ())

    @property
    def lacking(self) -> str:
        return (self.answer and self.desk.inputs.missing_reason(self.question, self.answer)) or ""

    @property
    def skipped(self) -> bool:
        """An adoption question after the one at which GL07 stops."""
        question, inputs = self.question, self.desk.inputs
        if not isinstance(question, AdoptionQuestion):
            return False
        module = inputs.questionnaire.module(question.module)
        return question.step not in inputs.adoption(module).asked

    @property
    def unanswered(self) -> bool:
        return not (self.set_aside or self.skipped) and (not self.answer or bool(self.lacking))

    @property
    def unconfirmed(self) -> bool:
        return not self.set_aside and not self.saved.confirmed

    @property
    def open(self) -> bool:
        return self.unanswered or self.unconfirmed

    @property
    def deviates(self) -> bool:
        """As the statement counts deviations: on requirements and best practices."""
        scored = self.own is not None and is_scored(self.own) and not self.set_aside
        return scored and self.saved.value in SHORTFALLS

    @cached_property
    def previous(self) -> Answer | None:
        earlier = self.desk.earlier
        old = earlier and earlier.questions.get(self.question.id)
        return (
            earlier.counted(old) if earlier and old and same_question(old, self.question) else None
        )

    @property
    def previous_label(self) -> str:
        labels = {option.value: option.label for option in self.options}
        return (
            labels.get(self.previous.value, CHOICES[self.previous.value]) if self.previous else ""
        )

    @property
    def changed(self) -> bool:
        return bool(not self.set_aside and self.answer and self.previous not in (None, self.answer))

    @property
    def proposal(self) -> Proposal | None:
        if self.own is None or not self.own.check or self.set_aside:
            return None
        return self.desk.proposals.get(self.own.check)

    @property
    def proposal_label(self) -> str:
        return CHOICES[self.proposal.value] if self.proposal else ""

    @property
    def contradicts(self) -> bool:
        return bool(self.answer and self.proposal and self.proposal.value != self.answer.value)

    @property
    def state(self) -> str:
        """One word, for the card's marker."""
        if self.set_aside or self.skipped:
            return "aside"
        if self.unconfirmed or self.lacking or (self.contradicts and not self.saved.reason):
            return "waiting"
        if self.answer is None:
            return "open"
        return "deviation" if self.deviates else "done"

    def matches(self, words: str) -> bool:
        reference = (self.own and self.own.reference) or ""
        text = f"{self.question.id} {self.question.text} {reference} {self.saved.reason}".casefold()
        return all(word in text for word in words.casefold().split())


_UNSAVED = SavedAnswer()

FILTERS: dict[str, tuple[str, Callable[[Card], bool]]] = {
    "unanswered": ("Unanswered", lambda card: card.unanswered),
    "unconfirmed": ("Unconfirmed", lambda card: card.unconfirmed),
    "deviations": ("Deviations", lambda card: card.deviates),
    "changed": ("Changed since last year", lambda card: card.changed),
    "contradictions": ("Contradicted by the data", lambda card: card.contradicts),
    "aside": ("Set aside", lambda card: bool(card.set_aside)),
}


def selected(
    cards: Sequence[Card], show: str = "", module: str = "", words: str = ""
) -> list[Card]:
    return [
        card
        for card in cards
        if (not module or card.question.module == module)
        and card.matches(words)
        and (not show or FILTERS[show][1](card))
    ]
