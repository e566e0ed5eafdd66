"""How one snapshot's inputs differ from another's."""

from collections import Counter
from dataclasses import asdict, dataclass
from datetime import date

from assessments.calc.answers import Answer
from reporting.calc.inputs import Inputs


@dataclass(frozen=True, slots=True)
class AnswerChange:
    question: str
    text: str
    old: Answer | None
    new: Answer | None


@dataclass(frozen=True, slots=True)
class RowChange:
    added: bool  # or else removed; a corrected row is one of each
    date: date
    type: str
    amount: float


@dataclass(frozen=True, slots=True)
class ProfileChange:
    field: str
    old: str
    new: str


def answer_changes(old: Inputs, new: Inputs) -> list[AnswerChange]:
    """Of the answers that count, in the order of the newer questionnaire."""
    before, after = _counted(old), _counted(new)
    texts = {
        key: question.text
        for side in (new.assessment, old.assessment)
        if side
        for key, question in side.questions.items()
        if side is new.assessment or not (new.assessment and key in new.assessment.questions)
    }
    return [
        AnswerChange(key, text, before.get(key), after.get(key))
        for key, text in texts.items()
        if before.get(key) != after.get(key)
    ]


def row_changes(old: Inputs, new: Inputs) -> list[RowChange]:
    """Up to the older snapshot's date: later rows are news, not changes."""
    before, after = _rows(old, old.as_of), _rows(new, old.as_of)
    found = [RowChange(False, *row) for row in (before - after).elements()]
    found += [RowChange(True, *row) for row in (after - before).elements()]
    return sorted(found, key=lambda row: (row.date, row.type, row.added))


def profile_changes(old: Inputs, new: Inputs) -> list[ProfileChange]:
    before, after = asdict(old.profile), asdict(new.profile)
    return [
        ProfileChange(name, _words(before[name]), _words(value))
        for name, value in after.items()
        if before[name] != value
    ]


def _counted(inputs: Inputs) -> dict[str, Answer]:
    given = inputs.assessment
    if given is None:
        return {}
    return {
        key: answer for key, asked in given.questions.items() if (answer := given.counted(asked))
    }


def _rows(inputs: Inputs, until: date | None) -> Counter[tuple[date, str, float]]:
    entries = () if inputs.ledger is None else inputs.ledger.entries()
    return Counter((e.date, e.type, e.amount) for e in entries if until is None or e.date <= until)


def _words(value: object) -> str:
    return "" if value is None else str(value)
