"""From draft to approval, and back."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import timezone

from assessments.models import Assessment
from assessments.services.recording import clean_text, editing
from assessments.services.reports import set_stage
from reporting import freezing, imprint, records, snapshots
from reporting.models import Conclusion, Publication, Submission
from reporting.readiness import blockers
from reporting.services import documents
from reporting.services.notices import notify
from tabular.words import counted
from vehicles.access import people_with
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import Log

Stage, Status = Assessment.Stage, Submission.Status


class Blocked(Refused):
    code = "blocked"


def submit(
    user: User,
    report: Assessment,
    kinds: Collection[str] | None = None,
    note: str = "",
    correction_reason: str = "",
    *,
    drafts: bool = True,
) -> Submission:
    """Freeze the report for review. Without `kinds`, for each document that it has data for."""
    vehicle, end = report.vehicle, report.period_end
    note, reason = clean_text(note, "The note"), clean_text(correction_reason, "The reason")
    # The snapshot is taken within the change, so that it holds one moment's data.
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        if report.stage != Stage.DRAFT:
            raise Conflict(f"This report is {report.stage} already.")
        vehicle.refresh_from_db()
        kinds = snapshots.kinds_to_make(vehicle, end, report, kinds)
        if found := blockers(report, kinds):
            raise Blocked("\n".join(["It cannot be submitted yet.", *(b.text for b in found)]))
        replaced = records.last_publication(report)
        if replaced and not reason:
            raise Refused("Give the reason for this correction. The new version prints it.")
        snapshot = snapshots.take(vehicle, end, report, kinds)
        results = snapshot.results()
        submission = Submission.objects.create(
            vehicle=vehicle,
            report=report,
            number=Submission.objects.filter(report=report).count() + 1,
            kinds=kinds,
            snapshot_sha256=snapshots.save(snapshot),
            dossier_sha256=snapshots.save(freezing.dossier_for(report, snapshot, results)),
            key_figures=freezing.key_figures(results),
            note=note,
            correction_reason=reason if replaced else "",
            submitted_by=user,
        )
        set_stage(report, Stage.SUBMITTED, locked=True)
        sha256, printing = submission.snapshot_sha256, imprint.of_submission(submission, replaced)
        owners = {"report": report, "submission": submission}
        for kind in kinds if drafts else ():
            documents.order(user, vehicle, snapshot, sha256, kind, printing, **owners)
        note_on(log, submission, "submitted", "Submitted", snapshot=sha256, note=note)
        text, url = f"{user} has submitted it for review.", submission.get_absolute_url()
        notify(people_with(Right.REVIEW, vehicle), report, "review", text, url, but=user)
    return submission


def approve(user: User, submission: Submission, note: str = "") -> Submission:
    report = submission.report
    with deciding(user, Right.APPROVE, submission, Status.SUBMITTED) as log:
        report.vehicle.organisation.refresh_from_db()
        if submission.submitted_by == user and not report.vehicle.organisation.allow_self_approval:
            raise PermissionDenied(
                "You submitted this report, so another approver must approve it."
            )
        require_closed_findings(report)
        submission.status, submission.approval_note = Status.APPROVED, clean_text(note, "The note")
        submission.approved_by, submission.approved_at = user, timezone.now()
        submission.save()
        set_stage(report, Stage.APPROVED, locked=True)
        note_on(
            log,
            submission,
            "approved",
            "Approved by its submitter" if submission.self_approved else "Approved",
            snapshot=submission.snapshot_sha256,
            note=submission.approval_note,
        )
        url = reverse("report-publication", args=[report.vehicle_id, report.pk])
        text = f"{user} has approved it. It can now be published."
        notify(people_with(Right.EDIT, report.vehicle), report, "approved", text, url, but=user)
    return submission


def send_back(user: User, submission: Submission, note: str) -> Submission:
    with deciding(user, Right.APPROVE, submission, Status.SUBMITTED, Status.APPROVED) as log:
        _end(log, user, submission, Status.RETURNED, needed(note, "Say what must change."))
        report, url = submission.report, submission.get_absolute_url()
        text = f"{user} has sent it back:\n\n{submission.ending_note}"
        notify(people_with(Right.EDIT, report.vehicle), report, "sent back", text, url, but=user)
    return submission


def recall(user: User, submission: Submission, note: str = "") -> Submission:
    """Take it back to change it. A publication that no investor has seen yet is called off."""
    under_way = (Status.SUBMITTED, Status.APPROVED, Status.PUBLISHING)
    with deciding(user, Right.EDIT, submission, *under_way) as log:
        Publication.objects.filter(submission=submission).delete()
        _end(log, user, submission, Status.RECALLED, clean_text(note, "The note"))
    return submission


def conclude(user: User, submission: Submission, text: str, printed: bool = True) -> Conclusion:
    """Before publication it replaces the auditor's earlier words; after it, it is not printed."""
    standing = (Status.SUBMITTED, Status.APPROVED, Status.PUBLISHING, Status.PUBLISHED)
    with deciding(user, Right.CONCLUDE, submission, *standing) as log:
        text = needed(text, "Write your conclusion. Attestate never writes one.")
        if submission.under_review:
            Conclusion.objects.filter(submission=submission, author=user).delete()
        conclusion = Conclusion.objects.create(
            vehicle=submission.vehicle,
            submission=submission,
            text=text,
            printed=printed and submission.under_review,
            author=user,
        )
        note_on(log, submission, "concluded", "Concluded on", text=text, printed=conclusion.printed)
    return conclusion


@contextmanager
def deciding(user: User, right: Right, submission: Submission, *statuses: str) -> Iterator[Log]:
    """A change to a submission that still has one of those statuses."""
    report = submission.report
    with editing(user, right, report, while_locked=True) as log:
        documents.reload(submission)
        submission.report, submission.vehicle = report, report.vehicle
        if submission.status not in statuses:
            raise Conflict(f"{submission} {_STANDING[submission.status]}.")
        yield log


_STANDING: dict[str, str] = {
    Status.SUBMITTED: "is not approved yet",
    Status.RETURNED: "was sent back",
    Status.RECALLED: "was recalled",
    Status.APPROVED: "is approved already",
    Status.PUBLISHING: "is being published already",
    Status.PUBLISHED: "is published already",
}


def require_closed_findings(report: Assessment) -> None:
    if count := records.open_findings(report):
        raise Blocked(f"{counted(count, 'open finding')} must be closed first.")


def needed(text: str, plea: str) -> str:
    if cleaned := clean_text(text, "The text"):
        return cleaned
    raise Refused(plea)


def note_on(log: Log, submission: Submission, action: str, verb: str, **details: object) -> None:
    said = f"{verb}: {submission.report}, {str(submission).lower()}"
    log(f"review.{action}", said, report=submission.report_id, submission=submission.pk, **details)


def _end(
    log: Log, user: User, submission: Submission, status: Submission.Status, note: str
) -> None:
    submission.status, submission.ending_note = status, note
    submission.ended_by, submission.ended_at = user, timezone.now()
    submission.save()
    set_stage(submission.report, Stage.DRAFT, locked=False)
    note_on(log, submission, status.value, str(status.label), note=note)
