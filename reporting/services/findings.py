"""What reviewers hold against a report, and what becomes of it."""

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from assessments.calc.answers import CHOICES
from assessments.services.recording import clean_text
from reporting import snapshots
from reporting.models import Finding, Reply, Submission
from reporting.services.documents import reload
from reporting.services.notices import notify
from reporting.services.review import deciding, needed, note_on
from vehicles.access import people_with
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import change


def raise_finding(
    user: User, submission: Submission, text: str, question: str = "", figure: str = ""
) -> Finding:
    """On one answer, on one figure, or on the submission as a whole."""
    report = submission.report
    with deciding(user, Right.REVIEW, submission, *Submission.Status.values) as log:
        if Submission.objects.filter(report=report, number__gt=submission.number).exists():
            raise Conflict("The report was submitted again. Raise it on the latest submission.")
        finding = Finding.objects.create(
            vehicle=report.vehicle,
            submission=submission,
            subject=subject_of(submission, question, figure),
            question=question,
            figure=figure,
            text=needed(text, "Say what you found."),
            by_auditor=Right.CONCLUDE in log.rights,
            raised_by=user,
        )
        details = {"finding": finding.pk, "on": question or figure, "text": finding.text}
        note_on(log, submission, "finding_raised", "Finding raised", **details)
        _tell(user, finding, "new finding", f"{user} has raised a finding.")
    return finding


def reply(user: User, finding: Finding, text: str) -> Reply:
    with change(user, Right.VIEW, finding.vehicle) as log:
        if not log.rights & {Right.EDIT, Right.REVIEW}:
            raise PermissionDenied("Only managers and reviewers reply to findings.")
        _require_open(finding)
        text = needed(text, "Write your reply.")
        said = Reply.objects.create(
            vehicle=finding.vehicle, finding=finding, text=text, author=user
        )
        details = {"finding": finding.pk, "text": text}
        note_on(log, finding.submission, "finding_answered", "Reply to a finding", **details)
        _tell(user, finding, "reply to a finding", f"{user} has replied to a finding.")
    return said


def close(user: User, finding: Finding, note: str = "") -> Finding:
    with change(user, Right.REVIEW, finding.vehicle) as log:
        _require_open(finding)
        if refusal := bar_to_closing(user, log.rights, finding):
            raise PermissionDenied(refusal)
        finding.closing_note = clean_text(note, "The note")
        finding.closed_by, finding.closed_at = user, timezone.now()
        finding.save()
        details = {"finding": finding.pk, "note": finding.closing_note}
        note_on(log, finding.submission, "finding_closed", "Finding closed", **details)
    return finding


def bar_to_closing(user: User, rights: frozenset[Right], finding: Finding) -> str:
    """Why the person may not close it; empty if they may."""
    vehicle = finding.vehicle
    if Right.REVIEW not in rights:
        return "Only reviewers close findings."
    if Right.CONCLUDE in rights or finding.raised_by_id == user.pk:
        return ""
    if finding.by_auditor and people_with(Right.CONCLUDE, vehicle).exists():
        return "An auditor raised this finding, so an auditor closes it."
    latest = Submission.objects.filter(report=finding.submission.report_id).latest("number")
    if latest.submitted_by_id == user.pk and not vehicle.organisation.allow_self_approval:
        return "You submitted this report, so another reviewer closes this finding."
    return ""


def subject_of(submission: Submission, question: str, figure: str) -> str:
    if question and figure:
        raise Refused("A finding is on one answer or on one figure.")
    if not (question or figure):
        return ""
    snapshot = snapshots.load(submission.snapshot_sha256)
    for each in snapshot.figures:
        if each.key == figure:
            return f"{each.label}: {each.text}"
    given = snapshot.inputs.assessment
    if given and (asked := given.questions.get(question)):
        answer = given.counted(asked)
        return f"{question} {asked.text} ({CHOICES[answer.value] if answer else 'Not answered'})"
    raise Refused(f"This submission has no such {'question' if question else 'figure'}.")


def _require_open(finding: Finding) -> None:
    reload(finding)
    if not finding.open:
        raise Conflict("This finding is closed already.")


def _tell(user: User, finding: Finding, news: str, text: str) -> None:
    reviewers = people_with(Right.REVIEW, finding.vehicle).filter(pk=finding.raised_by_id)
    people = [*people_with(Right.EDIT, finding.vehicle), *reviewers]
    submission = finding.submission
    url = f"{submission.get_absolute_url()}#finding-{finding.pk}"
    notify(people, submission.report, news, text, url, but=user)
