"""Publishing, correcting and withdrawing."""

from django.urls import reverse
from django.utils import timezone

from assessments.loading import inputs_of
from assessments.models import Assessment
from assessments.services.recording import editing
from assessments.services.reports import set_stage
from reporting import imprint, records, snapshots
from reporting.freezing import drift_of
from reporting.models import Document, Publication, Submission
from reporting.services import documents
from reporting.services.notices import notify
from reporting.services.review import Blocked, deciding, needed, require_closed_findings
from tabular.words import counted
from vehicles.access import people_with
from vehicles.errors import Conflict
from vehicles.models import User
from vehicles.rights import Right, Role
from vehicles.services.changes import Log

Stage, Status = Assessment.Stage, Publication.Status


def publish(
    user: User, submission: Submission, withhold_inputs: bool | None = None, *, word: bool = True
) -> Publication:
    """Has the final files made. Investors get them, and their mail, when every PDF is stored."""
    report = submission.report
    with deciding(user, Right.EDIT, submission, Submission.Status.APPROVED) as log:
        require_closed_findings(report)
        report.vehicle.refresh_from_db()
        if drift := drift_of(submission):
            moved = drift.problem or f"{counted(len(drift.changes), 'figure')} would move."
            raise Blocked(
                f"The data has changed since this was submitted. {moved} Undo the change, or "
                "recall the report and submit it again."
            )
        if withhold_inputs is None:
            withhold_inputs = records.withholds_inputs(report.vehicle)
        replaced = records.last_publication(report)
        publication = Publication.objects.create(
            vehicle=report.vehicle,
            report=report,
            submission=submission,
            version=replaced.version + 1 if replaced else 1,
            inputs_withheld=withhold_inputs,
            published_by=user,
        )
        submission.status = Submission.Status.PUBLISHING
        submission.save(update_fields=["status"])
        sha256 = submission.snapshot_sha256
        snapshot, printing = snapshots.load(sha256), imprint.of_publication(publication, replaced)
        owners = {"report": report, "submission": submission, "publication": publication}
        made = [
            documents.order(user, report.vehicle, snapshot, sha256, kind, printing, **owners)
            for kind in submission.kinds
        ]
        for document in made if word else ():
            documents.order_word(document)
        _note(log, publication, "ordered", "Asked to publish", inputs_withheld=withhold_inputs)
    return publication


def release_if_complete(log: Log, publication_id: int) -> None:
    """Within the change that stores a PDF, so that exactly one worker finds the set complete."""
    publication = records.publications().get(pk=publication_id)
    files = dict(Document.objects.filter(publication=publication).values_list("kind", "sha256"))
    if publication.status != Status.PREPARING or not all(files.values()):
        return
    report, submission, now = publication.report, publication.submission, timezone.now()
    earlier = Publication.objects.filter(report=report, status=Status.CURRENT)
    earlier.update(status=Status.SUPERSEDED, superseded_at=now)
    publication.status, publication.published_at = Status.CURRENT, now
    publication.save()
    submission.status = Submission.Status.PUBLISHED
    submission.save(update_fields=["status"])
    set_stage(report, Stage.PUBLISHED, locked=True)
    _note(log, publication, "published", "Published", files=files)
    if publication.version == 1:
        _tell_investors(publication, "new documents", "Its documents are ready to download.")
    else:
        text = f"Version {publication.version} corrects it:\n\n{submission.correction_reason}"
        _tell_investors(publication, "corrected documents", text)


def withdraw(user: User, publication: Publication, reason: str) -> Publication:
    """Investors keep seeing that it existed and why it went, but can no longer download it."""
    report = publication.report
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        documents.reload(publication)
        if not publication.available:
            raise Conflict(f"This version is {publication.get_status_display().lower()}.")
        publication.withdrawal_reason = needed(reason, "Give the reason. Investors will read it.")
        if publication.status == Status.CURRENT and report.stage == Stage.PUBLISHED:
            set_stage(report, Stage.DRAFT, locked=False)
        publication.status, publication.withdrawn_at = Status.WITHDRAWN, timezone.now()
        publication.save()
        _note(log, publication, "withdrawn", "Withdrew", reason=publication.withdrawal_reason)
        text = (
            f"Version {publication.version} is withdrawn. Do not rely on it.\n\n"
            f"{publication.withdrawal_reason}"
        )
        _tell_investors(publication, "documents withdrawn", text)
    return publication


def start_correction(user: User, report: Assessment) -> None:
    """Unlocks the answers. The published version stands until another replaces it."""
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        if report.stage != Stage.PUBLISHED:
            raise Conflict("Only a published report can be corrected. This one is open already.")
        set_stage(report, Stage.DRAFT, locked=False)
        log("publication.correction_started", f"Started a correction: {report}", report=report.pk)


def drop_correction(user: User, report: Assessment) -> None:
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        current = records.publications().filter(report=report, status=Status.CURRENT).first()
        if current is None or report.stage != Stage.DRAFT:
            raise Conflict("No correction of this report is in draft.")
        published = snapshots.load(current.submission.snapshot_sha256).inputs.assessment
        today = inputs_of(report)
        if published and (published.answers, published.questionnaire) != (
            today.answers,
            today.questionnaire,
        ):
            raise Conflict("The answers differ from the published ones. Change them back first.")
        set_stage(report, Stage.PUBLISHED, locked=True)
        log("publication.correction_dropped", f"Dropped the correction: {report}", report=report.pk)


def _note(log: Log, publication: Publication, action: str, verb: str, **details: object) -> None:
    ids = {"report": publication.report_id, "publication": publication.pk}
    log(f"publication.{action}", f"{verb}: {publication}", **ids, **details)


def _tell_investors(publication: Publication, news: str, text: str) -> None:
    vehicle = publication.vehicle
    investors = vehicle.grants.filter(role=Role.INVESTOR).values("user")
    people = people_with(Right.DOWNLOAD, vehicle).filter(pk__in=investors)
    path = reverse("portal-vehicle", args=[vehicle.pk])
    notify(people, publication.report, news, text, path, but=None)
