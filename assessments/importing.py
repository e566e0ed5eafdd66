"""Answers and own questionnaires from users' spreadsheets, through the shared preview."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from assessments.calc.answers import CHOICES
from assessments.calc.questionnaire import LEVELS, Questionnaire
from assessments.files.answers import AnswerRow, as_book, read_answers
from assessments.files.layouts import ANSWERS, QUESTIONNAIRE
from assessments.files.questionnaire import read_questionnaire
from assessments.loading import answers_of, blank_inputs, comments_of, modules_open_to
from assessments.models import Assessment, Revision, SavedAnswer
from assessments.services.answers import store_import
from assessments.services.questionnaires import add_questionnaire, check_title
from assessments.services.recording import Edit, clean_text, reload
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Book, Source
from tabular.table import Reading
from tabular.words import listed
from vehicles.access import rights_on, within
from vehicles.errors import Conflict
from vehicles.imports.importer import Change, Choice, Importer, Plan
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import Log

Content = tuple[str, str, bool]  # value, reason, confirmed
_BLANK: Content = ("", "", True)


@dataclass(frozen=True)
class AnswerFile:
    questionnaire: Questionnaire  # that it was read against
    rows: list[AnswerRow]
    reading: Reading


@dataclass
class _Outcome:
    edits: list[Edit] = field(default_factory=list)
    comments: dict[str, str] = field(default_factory=dict)
    left_out: dict[str, list[str]] = field(default_factory=dict)  # why: question ids

    def leave_out(self, why: str, row: AnswerRow) -> None:
        self.left_out.setdefault(why, []).append(row.question.id)


class AnswersImporter(Importer[AnswerFile]):
    key = "answers"
    title = "Import answers"
    help = "An exported workbook, or any table with the columns question, answer and reason."
    layouts = (ANSWERS,)
    right = Right.ANSWER
    choices = (
        Choice(
            "conflicts",
            "Answers changed both in the file and here since the export",
            {"keep": "Keep the answer given here", "replace": "Take the file's"},
        ),
    )

    def __init__(self, user: User, report: Assessment) -> None:
        super().__init__(user, report.vehicle)
        self.report = report

    def read(self, source: Source, options: ReadOptions) -> AnswerFile:
        with within(self.subject):
            inputs = blank_inputs(self.report)
            # An export repeats every stored answer, also one that still lacks its reason.
            known = Revision.objects.filter(assessment=self.report, reason="")
            repeated = set(known.values_list("question", "value"))
        rows, reading = read_answers(_table(source, options, ANSWERS), inputs, options, repeated)
        return AnswerFile(inputs.questionnaire, rows, reading)

    def plan(self, parsed: AnswerFile, chosen: Mapping[str, str]) -> Plan:
        report, outcome, changes = self.report, _Outcome(), []
        reload(report)
        if report.questionnaire != parsed.questionnaire:
            raise Conflict("The report has just moved to another edition. Import the file again.")
        inputs, held, comments = blank_inputs(report), answers_of(report), comments_of(report)
        mine = modules_open_to(self.user, rights_on(self.user, self.subject), report)
        history = {
            (revision.question, revision.version): revision.content
            for revision in Revision.objects.filter(assessment=report)
        }
        for row in parsed.rows:
            key = row.question.id
            saved = held.get(key) or SavedAnswer()
            now, exported = saved.content, self._exported(row, history)
            new = _content(row, exported or now, from_export=exported is not None)
            comment = clean_text(row.comment or "", "A comment")
            if any(_same_words(comment, each.text) for each in comments.get(key, ())):
                comment = ""
            if _same(new, now) or (exported and _same(new, exported)):
                new = now
            elif inputs.ruled_out(row.question):
                outcome.leave_out("they do not apply to this report", row)
                new = now
            elif exported and exported != now and chosen["conflicts"] == "keep":
                outcome.leave_out("they were also changed here since the export", row)
                new = now
            if new == now and not comment:
                continue
            if row.question.module not in mine:
                outcome.leave_out("their modules are not assigned to you", row)
                continue
            if new != now:
                outcome.edits.append(Edit(row.question, *new, f"Imported from {self.source.name}"))
            if comment:
                outcome.comments[key] = comment
            changes.append(_change(row, now, new, comment))
        warnings = [f"Left out, as {why}: {listed(ids)}." for why, ids in outcome.left_out.items()]
        headings = ("Question", "Statement", "Answer", "Reason", "New comment")
        unchanged = len(parsed.rows) - len(changes)
        return Plan(parsed.reading, headings, changes, unchanged, warnings, outcome)

    def apply(self, plan: Plan, log: Log) -> None:
        name = self.source.name
        store_import(self.user, log, self.report, name, plan.data.edits, plan.data.comments)

    def _exported(
        self, row: AnswerRow, history: Mapping[tuple[str, int], Content]
    ) -> Content | None:
        """The answer as it was exported, if the row comes from an export of this report."""
        mark = re.fullmatch(rf"r{self.report.pk}v([0-9]{{1,9}})", row.version)
        if mark is None:
            return None
        version = int(mark[1])
        return history.get((row.question.id, version)) if version else _BLANK


def _content(row: AnswerRow, old: Content, *, from_export: bool) -> Content:
    """An empty cell clears an answer only in an export, where someone must have emptied it."""
    if row.answer is None and not from_export:
        return old
    value = row.answer.value if row.answer else ""
    if row.reason is None:
        reason = old[1] if value == old[0] else ""
    else:
        reason = clean_text(row.reason, "A reason")
    # Whoever changes a copied answer has considered it, even if the row still says otherwise.
    edited = from_export and not _same((value, reason, True), (*old[:2], True))
    return value, reason, row.confirmed or not value or (edited and not old[2])


def _same(one: Content, other: Content) -> bool:
    return (one[0], one[2]) == (other[0], other[2]) and _same_words(one[1], other[1])


def _same_words(one: str, other: str) -> bool:
    """Spreadsheets do not keep all white space."""
    return one.split() == other.split()


def _change(row: AnswerRow, now: Content, new: Content, comment: str) -> Change:
    def cells(content: Content, comment: str) -> tuple[str, ...]:
        value, reason, confirmed = content
        label = next((label for choice, label in CHOICES.items() if choice == value), "")
        shown = label if confirmed else f"{label} (unconfirmed)"
        return row.question.id, row.question.text, shown, reason, comment

    if now == _BLANK:
        return Change("added", cells(new, comment))
    if new == _BLANK:
        return Change("removed", cells(now, comment))
    return Change("changed", cells(new, comment), cells(now, ""))


def _table(source: Source, options: ReadOptions, layout: Layout) -> Source | Book:
    """The sheet of that name in a workbook that has one, unless the person chose another."""
    book = as_book(source)
    named = not options.sheet and book.has(layout)
    return book if named else source


class QuestionnaireImporter(Importer[tuple[Questionnaire, Reading]]):
    key = "questionnaire"
    title = "Import a questionnaire"
    help = (
        "Columns: module, id, question and level; optionally section, applies_to, reports, "
        "reference and guidance."
    )
    layouts = (QUESTIONNAIRE,)
    right = Right.ORGANISE
    choices = (Choice("title", "Name", help="Without one, it takes the file's name."),)

    def read(self, source: Source, options: ReadOptions) -> tuple[Questionnaire, Reading]:
        return read_questionnaire(_table(source, options, QUESTIONNAIRE), options)

    def plan(self, parsed: tuple[Questionnaire, Reading], chosen: Mapping[str, str]) -> Plan:
        questionnaire, reading = parsed
        title = " ".join((chosen["title"] or self.source.stem).split())[:200] or "Questionnaire"
        check_title(title)
        changes = [
            Change("added", (module.title, q.section, q.id, q.text, LEVELS[q.level]))
            for module in questionnaire.modules
            for q in module.questions
        ]
        headings = ("Module", "Section", "Id", "Question", "Level")
        return Plan(reading, headings, changes, data=(questionnaire, title))

    def apply(self, plan: Plan, log: Log) -> None:
        add_questionnaire(self.user, self.subject, *plan.data)
