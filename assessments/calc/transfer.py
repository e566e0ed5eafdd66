"""Which answers survive a move from one questionnaire, year or vehicle to another."""

from dataclasses import dataclass

from assessments.calc.adoption import AdoptionQuestion
from assessments.calc.inputs import Asked, Inputs


@dataclass(frozen=True, slots=True)
class Transfer:
    kept: tuple[Asked, ...]  # the target's questions that take the source's answer
    dropped: tuple[tuple[Asked, str], ...]  # the source's answered questions that do not, and why
    new: tuple[Asked, ...]  # the target's questions that the source did not ask


def transfer(source: Inputs, target: Inputs) -> Transfer:
    kept, dropped = [], []
    for key, old in source.questions.items():
        answer, new = source.answers.get(key), target.questions.get(key)
        if answer is None or source.ruled_out(old):
            continue
        if new is None:
            dropped.append((old, "It is no longer asked."))
        elif not same_question(old, new):
            dropped.append((old, "Its wording has changed."))
        elif why := target.ruled_out(new) or target.refusal(new, answer):
            dropped.append((old, why))
        else:
            kept.append(new)
    new_questions = tuple(
        question
        for key, question in target.questions.items()
        if not isinstance(question, AdoptionQuestion)
        and not target.ruled_out(question)
        and not same_question(source.questions.get(key), question)
    )
    return Transfer(tuple(kept), tuple(dropped), new_questions)


def same_question(old: Asked | None, new: Asked) -> bool:
    """An own questionnaire may reuse an id for another statement, so the id alone is not enough."""
    return old is not None and (old.id, old.text.split()) == (new.id, new.text.split())
