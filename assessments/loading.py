"""Stored reports in the form that the calculations take. All of it needs the vehicle's scope."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar, cast

from django.db.models import Q, QuerySet
from django.http import Http404

from assessments.calc.answers import Answer, Choice
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.questionnaire import Module, Report
from assessments.models import Assessment, Assignment, Attachment, Comment, SavedAnswer
from assessments.models.answers import OnQuestion
from vehicles.calc.profile import Structure
from vehicles.models import User
from vehicles.rights import Right

Row = TypeVar("Row", bound=OnQuestion)


def blank_inputs(report: Assessment) -> Inputs:
    """The report's questions, and what sets some of them aside."""
    structure, kind = cast(Structure, report.vehicle.structure), cast(Report, report.kind)
    return Inputs(report.questionnaire, {}, structure, kind, report.period_end)


def inputs_of(report: Assessment, ids: Collection[str] | None = None) -> Inputs:
    """With the confirmed answers only: no other enters a rate or a document."""
    given = _on(SavedAnswer.objects.filter(confirmed=True).exclude(value=""), report, ids)
    rows = given.values_list("question", "value", "reason")
    answers = {key: Answer(cast(Choice, value), reason) for key, value, reason in rows}
    return replace(blank_inputs(report), answers=answers)


def inputs_with(report: Assessment, saved: Mapping[str, SavedAnswer]) -> Inputs:
    """The same, from rows that are already loaded."""
    answers = {
        key: answer for key, row in saved.items() if row.confirmed and (answer := row.answer)
    }
    return replace(blank_inputs(report), answers=answers)


def answers_of(report: Assessment, ids: Collection[str] | None = None) -> dict[str, SavedAnswer]:
    rows = _on(SavedAnswer.objects.select_related("author"), report, ids)
    return {row.question: row for row in rows}


def attachments_of(
    report: Assessment, ids: Collection[str] | None = None
) -> dict[str, list[Attachment]]:
    return _by_question(_on(Attachment.objects.select_related("evidence", "author"), report, ids))


def comments_of(report: Assessment, ids: Collection[str] | None = None) -> dict[str, list[Comment]]:
    return _by_question(_on(Comment.objects.select_related("author"), report, ids))


def previous_report(report: Assessment) -> Assessment | None:
    """The vehicle's report of the same kind before this one."""
    earlier = Q(vehicle=report.vehicle_id, kind=report.kind, period_end__lt=report.period_end)
    return Assessment.objects.filter(earlier).select_related("vehicle").first()


def question_of(report: Assessment, question_id: str) -> Asked:
    question = blank_inputs(report).questions.get(question_id)
    if question is None:
        raise Http404
    return question


def module_of(report: Assessment, key: str) -> Module:
    for module in blank_inputs(report).modules:
        if module.key == key:
            return module
    raise Http404


def modules_open_to(user: User, rights: frozenset[Right], report: Assessment) -> set[str]:
    """Those that the person may answer: a manager all, a contributor the assigned ones."""
    if Right.EDIT in rights:
        return {module.key for module in report.questionnaire.modules}
    if Right.ANSWER not in rights:
        return set()
    assigned = Assignment.objects.filter(assessment=report, user=user)
    return set(assigned.values_list("module", flat=True))


def _on(rows: QuerySet[Row], report: Assessment, ids: Collection[str] | None) -> QuerySet[Row]:
    rows = rows.filter(assessment=report)
    return rows if ids is None else rows.filter(question__in=ids)


def _by_question(rows: Iterable[Row]) -> dict[str, list[Row]]:
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row.question, []).append(row)
    return grouped
