"""The Answers table, checked against the questionnaire that it answers."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from assessments.calc.answers import Answer
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.questionnaire import Question, Questionnaire, QuestionnaireError, Report
from assessments.files import editions
from assessments.files.layouts import ANSWERS, QUESTIONNAIRE
from assessments.files.questionnaire import question_key, read_questionnaire
from tabular.errors import InputError, Problem, quoted
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Book, Readable, Source
from tabular.table import Reading, Table
from tabular.words import fold, listed, nearest
from vehicles.calc.profile import Structure

MOST_ROWS = 20_000  # several times the largest questionnaire
_MOST_SUGGESTIONS = 50  # each one searches every id


@dataclass(frozen=True, slots=True)
class AnswerRow:
    question: Asked
    answer: Answer | None  # None where the cell is empty
    reason: str | None  # None where the file has no such column
    comment: str | None
    confirmed: bool
    version: str  # an export's note of the answer that it was made from
    row: int


def read_answers(
    source: Readable,
    inputs: Inputs,
    options: ReadOptions | None = None,
    excused: Collection[tuple[str, str]] = (),
) -> tuple[list[AnswerRow], Reading]:
    """`inputs` give the questions. An `excused` id and answer may come without its reason."""
    index = _Index(inputs, excused)
    table = read_table(source, ANSWERS, options, check=lambda found: _problems(found, index))
    rows = [
        AnswerRow(
            question,
            _answer(record),
            record["reason"] if "reason" in table.present else None,
            record["comment"] if "comment" in table.present else None,
            record["confirmed"] is not False,
            record["version"],
            int(row),
        )
        for record, row in zip(table.records(), table.rows, strict=True)
        if (question := index.find(record["question"]))
    ]
    return rows, table.reading


def read_inputs(
    source: Readable,
    *,
    questionnaire: Readable | None = None,
    edition: str | None = None,
    structure: Structure | None = None,
    report: Report = "annual",
    period_end: date | None = None,
    options: ReadOptions | None = None,
) -> tuple[Inputs, list[str]]:
    """The answers in a file, workbook or folder, with notes on what was left out."""
    book = as_book(source)
    asked, notes = _questionnaire(book, questionnaire, edition, options or ReadOptions())
    inputs = Inputs(asked, {}, structure, report, period_end)
    chosen = book.workbook if book.workbook and not book.has(ANSWERS) else book
    rows, reading = read_answers(chosen, inputs, options)
    given = [row for row in rows if row.answer]
    aside = [
        row.question.id
        for row in given
        if inputs.ruled_out(row.question) and row.answer and row.answer.value != "not_applicable"
    ]
    if aside:
        notes.append(f"Set aside, as they do not apply to this report: {listed(aside)}.")
    if unconfirmed := [row.question.id for row in given if not row.confirmed]:
        notes.append(f"Not counted, as they are unconfirmed: {listed(unconfirmed)}.")
    answers = {row.question.id: row.answer for row in rows if row.answer and row.confirmed}
    return replace(inputs, answers=answers), [*notes, *reading.notes]


def as_book(source: Readable) -> Book:
    if isinstance(source, Book):
        return source
    return Book.from_source(source) if isinstance(source, Source) else Book.from_path(source)


def _questionnaire(
    book: Book, given: Readable | None, edition: str | None, options: ReadOptions
) -> tuple[Questionnaire, list[str]]:
    # The sheet and the mappings that the user names are those of the answers.
    options = ReadOptions(encoding=options.encoding)
    if given is not None or book.has(QUESTIONNAIRE):
        own, reading = read_questionnaire(given or book, options, allow_empty=given is None)
        if own.modules:
            return own, list(reading.notes)
    try:
        return editions.load(edition or editions.DEFAULT_EDITION), []
    except QuestionnaireError as error:
        raise InputError.of(str(error)) from None


class _Index:
    """A question is named by its id or by its whole text."""

    def __init__(self, inputs: Inputs, excused: Collection[tuple[str, str]]) -> None:
        self.inputs, self.excused = inputs, excused
        self.by_id = {question_key(key): asked for key, asked in inputs.questions.items()}
        self.by_text: dict[str, Asked | None] = {}
        for question in inputs.questions.values():
            text = fold(question.text)
            self.by_text[text] = None if text in self.by_text or not text else question

    def find(self, name: str) -> Asked | None:
        return self.by_id.get(question_key(name)) or self.by_text.get(fold(name))

    def remedy(self, name: str) -> str:
        if self.inputs.is_own:
            listing = "Use an id from the questionnaire."
        else:
            for edition in editions.versions():
                if question_key(name) in Inputs(editions.load(edition)).questions:
                    return f"It belongs to the {edition} edition: choose that edition."
            listing = "`attestate questions` and the Excel export list the ids."
        close = nearest(name, list(self.inputs.questions))
        return f"Did you mean {quoted(close)}? {listing}" if close else listing


def _answer(record: dict[str, Any]) -> Answer | None:
    return Answer(record["answer"], record["reason"]) if record["answer"] else None


def _problems(table: Table, index: _Index) -> Iterator[Problem]:
    if len(table) > MOST_ROWS:
        yield table.problem(None, "question", f"There are more than {MOST_ROWS:,} rows.")
        return
    inputs, seen, unknown = index.inputs, dict[str, int](), 0
    for at, record in enumerate(table.records()):
        name, answer = record["question"], _answer(record)
        question = index.find(name)
        if question is None:
            unknown += 1
            cause = f"{quoted(name)} is not a question of “{inputs.questionnaire.title}”."
            remedy = index.remedy(name) if unknown <= _MOST_SUGGESTIONS else ""
            yield table.problem(at, "question", cause, remedy)
        elif (first := seen.setdefault(question.id, at)) != at:
            cause = f"{quoted(question.id)} is also in row {table.rows[first]}."
            yield table.problem(at, "question", cause, "Keep one of the rows.")
        elif answer is None:
            continue
        elif refusal := inputs.refusal(question, answer):
            yield table.problem(at, "answer", refusal)
        elif record["confirmed"] is False or (question.id, answer.value) in index.excused:
            continue
        elif remedy := inputs.missing_reason(question, answer) or "":
            if _structure_may_settle(inputs, question, answer):
                remedy += " Or give the vehicle's --structure, which may rule the question out."
            yield table.problem(at, "reason", f"{quoted(question.id)} has no reason.", remedy)


def _structure_may_settle(inputs: Inputs, question: Asked, answer: Answer) -> bool:
    limited = isinstance(question, Question) and question.applies_to != "both"
    return limited and inputs.structure is None and answer.value == "not_applicable"
