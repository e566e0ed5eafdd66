"""What every change to a report's answers shares: the lock, revisions and progress."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.utils import timezone

from assessments.calc.inputs import Asked
from assessments.calc.progress import progress, questions_of
from assessments.files.layouts import TEXT_LENGTH
from assessments.loading import inputs_with, modules_open_to
from assessments.models import Assessment, Revision, SavedAnswer
from vehicles.calc.profile import Structure
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import Log, change

_STATE = ["version", "value", "reason", "confirmed", "note", "author", "at"]
_OWN_FIELDS = [field.attname for field in Assessment._meta.concrete_fields]


class Locked(Conflict):
    code = "locked"


@dataclass(frozen=True, slots=True)
class Edit:
    question: Asked
    value: str
    reason: str = ""
    confirmed: bool = True
    note: str = ""

    @property
    def content(self) -> tuple[str, str, bool]:
        return self.value, self.reason, self.confirmed


@contextmanager
def editing(
    user: User, right: Right, report: Assessment, *, while_locked: bool = False
) -> Iterator[Log]:
    """A change to the report as it now stands, which may not be as the caller loaded it."""
    with change(user, right, report.vehicle) as log:
        reload(report, while_locked=while_locked)
        yield log


def reload(report: Assessment, *, while_locked: bool = False) -> None:
    current = Assessment.objects.filter(pk=report.pk).values(*_OWN_FIELDS).first()
    if current is None:
        raise Http404
    for name, value in current.items():
        setattr(report, name, value)
    if report.locked and not while_locked:
        raise Locked(lock_notice(report))


def lock_notice(report: Assessment) -> str:
    if report.stage == Assessment.Stage.PUBLISHED:
        return "This report is published, so its answers are locked. Start a correction first."
    return "This report is under review, so its answers are locked until it is back in draft."


def require_modules(user: User, log: Log, report: Assessment, questions: Iterable[Asked]) -> None:
    if barred := {q.module for q in questions} - modules_open_to(user, log.rights, report):
        title = report.questionnaire.module(min(barred)).title
        raise PermissionDenied(f"{title} is not assigned to you. Ask the vehicle's manager.")


def clean_text(text: str, what: str) -> str:
    """As a browser and a spreadsheet both give it back, so that no round trip changes it."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").strip()
    if len(text) > TEXT_LENGTH:
        raise Refused(f"{what} has {len(text):,} characters. Shorten it to {TEXT_LENGTH:,}.")
    return text


def record(user: User, report: Assessment, edits: Sequence[Edit]) -> list[SavedAnswer]:
    """Stores each edit as its answer's next version. The caller logs the event."""
    held = SavedAnswer.objects.filter(assessment=report)
    held = held.filter(question__in=[edit.question.id for edit in edits])
    versions, now = dict(held.values_list("question", "version")), timezone.now()
    states = [
        {
            "vehicle_id": report.vehicle_id,
            "assessment": report,
            "question": edit.question.id,
            "version": versions.get(edit.question.id, 0) + 1,
            "value": edit.value,
            "reason": edit.reason,
            "confirmed": edit.confirmed,
            "note": edit.note,
            "author": user,
            "at": now,
        }
        for edit in edits
    ]
    saved = SavedAnswer.objects.bulk_create(
        [SavedAnswer(**state) for state in states],
        update_conflicts=True,
        unique_fields=["assessment", "question"],
        update_fields=_STATE,
    )
    Revision.objects.bulk_create([Revision(**state) for state in states])
    take_stock(report, {edit.question.module for edit in edits})
    return saved


def take_stock(report: Assessment, modules: Collection[str] | None = None) -> None:
    """Saves the report with the progress of those modules, or of all, worked out again."""
    in_force = [m for m in report.questionnaire.modules if m.in_force(report.period_end)]
    if [m.key for m in in_force] != [m["key"] for m in report.progress.get("open", ())]:
        modules = None
    changed = [module for module in in_force if modules is None or module.key in modules]
    ids = [question.id for module in changed for question in questions_of(module)]
    rows = SavedAnswer.objects.filter(assessment=report, question__in=ids)
    saved = {row.question: row for row in rows}
    unconfirmed = {key for key, row in saved.items() if not row.confirmed}
    inputs = inputs_with(report, saved)
    structures: tuple[Structure, ...] = ("open", "closed")
    for structure in structures:
        known = {module["key"]: module for module in report.progress.get(structure, ())}
        for module in changed:
            found = progress(replace(inputs, structure=structure), module, unconfirmed)
            known[module.key] = found.to_json()
        report.progress[structure] = [known[module.key] for module in in_force]
        left = sum(module["left"] for module in report.progress[structure])
        setattr(report, f"left_if_{structure}", left)
    report.revision += 1
    report.save()


def details(edits: Iterable[Edit]) -> dict[str, dict[str, object]]:
    """For the audit trail."""
    return {
        edit.question.id: {"answer": edit.value, "reason": edit.reason, "confirmed": edit.confirmed}
        for edit in edits
    }
