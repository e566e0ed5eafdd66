"""Audit packs: asked for by anyone who reads working data, and zipped by a worker."""

from typing import IO

from django.db.models import QuerySet

from jobs.models import Job
from jobs.queue import Hopeless, Store, enqueue
from reporting import audit_pack, records
from reporting.archives import archive
from reporting.models import AuditPack, Submission
from reporting.services.documents import NotReady, safe_name
from reporting.services.review import note_on
from vehicles.access import unscoped, within
from vehicles.errors import Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import change
from vehicles.storage import DamagedFile, open_blob, save_blob


def packs_of(submission: Submission) -> QuerySet[AuditPack]:
    return AuditPack.objects.filter(submission=submission).select_related("job")


def request_pack(user: User, submission: Submission) -> AuditPack:
    """A new pack, since findings and the trail move on; or the one that is being made."""
    with change(user, Right.VIEW, submission.vehicle) as log:
        if not all(document.ready for document in records.documents_of(submission)):
            raise NotReady("The pack holds the submission's PDFs, which are not ready yet.")
        if (latest := packs_of(submission).first()) and latest.job.pending:
            return latest
        pack = AuditPack.objects.create(
            vehicle=submission.vehicle,
            submission=submission,
            requested_by=user,
            job=enqueue("audit-pack", {}),
        )
        note_on(log, submission, "pack_requested", "Asked for an audit pack", pack=pack.pk)
    return pack


def make_pack(job: Job) -> Store:
    with unscoped():
        packs = AuditPack.objects.filter(job=job)
    pack = packs.select_related("submission__report", "submission__vehicle").get()
    try:
        with within(pack.submission.vehicle), archive(audit_pack.contents(pack.submission)) as file:
            sha256, size = save_blob(file), file.seek(0, 2)
    except (Refused, DamagedFile) as error:
        raise Hopeless(str(error)) from error
    return lambda: packs.update(sha256=sha256, size=size)


def open_pack(pack: AuditPack) -> IO[bytes]:
    if not pack.sha256:
        raise NotReady("This audit pack is not ready. Its status says why.")
    return open_blob(pack.sha256)


def name_of(submission: Submission, what: str) -> str:
    vehicle, end = safe_name(submission.vehicle.name), submission.report.period_end
    return f"{vehicle} - {what} {end} submission {submission.number}"
