"""Asking for documents, and handing them out."""

import re
from collections.abc import Collection
from datetime import date
from typing import IO

from django.core.exceptions import ObjectDoesNotExist
from django.db.models import Model
from django.shortcuts import get_object_or_404

from assessments.models import Assessment
from jobs import queue
from jobs.models import Job
from reporting import imprint, records, snapshots
from reporting.calc.snapshot import Snapshot
from reporting.models import Document, Download, Kind, ShareLink
from vehicles.access import require, within
from vehicles.errors import Conflict, Refused
from vehicles.models import User, Vehicle, VehicleData
from vehicles.rights import Right
from vehicles.services.changes import Log, change, unattended_change
from vehicles.storage import open_blob

PDF_JOB, WORD_JOB = "document.pdf", "document.word"


class NotReady(Conflict):
    code = "not_ready"


def request_drafts(
    user: User,
    vehicle: Vehicle,
    *,
    report: Assessment | None = None,
    as_of: date | None = None,
    kinds: Collection[str] | None = None,
    word: bool = False,
) -> list[Document]:
    """Drafts from today's data. Asking again on the same day and data gives the same drafts."""
    require(user, Right.EDIT, vehicle)
    if report and as_of and as_of != report.period_end:
        raise Refused("A report's documents are as at the end of its period. Leave out the date.")
    as_of = report.period_end if report else as_of
    with within(vehicle):
        kinds = snapshots.kinds_to_make(vehicle, as_of, report, kinds)
        snapshot = snapshots.take(vehicle, as_of, report, kinds)
    sha256, printing = snapshots.save(snapshot), imprint.of_draft(vehicle.organisation)
    with change(user, Right.EDIT, vehicle) as log:
        same = Document.objects.filter(report=report, submission=None, snapshot_sha256=sha256)
        known = {each.kind: each for each in same if each.imprint == printing}
        made = []
        for kind in kinds:
            if document := known.get(kind):
                _revive(log, document)
            else:
                document = order(user, vehicle, snapshot, sha256, kind, printing, report=report)
                log("document.requested", f"Asked for {document}", document=document.pk)
            made.append(document)
        for document in made if word else ():
            order_word(document)
    return made


def order(
    user: User,
    vehicle: Vehicle,
    snapshot: Snapshot,
    sha256: str,
    kind: str,
    printing: imprint.Imprint,
    **owners: VehicleData | None,
) -> Document:
    """For services to call within their own change."""
    day = snapshots.date_of(snapshot, kind)
    return Document.objects.create(
        vehicle=vehicle,
        kind=kind,
        period_end=day,
        name=file_name(vehicle.name, kind, day, printing["version"]),
        snapshot_sha256=sha256,
        imprint=printing,
        requested_by=user,
        job=queue.enqueue(PDF_JOB, {}),
        **owners,
    )


def order_word(document: Document) -> None:
    if document.word_job is None:
        document.word_job = queue.enqueue(WORD_JOB, {})
        document.save(update_fields=["word_job"])


def request_word(user: User, document: Document) -> Document:
    with change(user, Right.EDIT, document.vehicle) as log:
        reload(document)
        if document.word_job is None:
            order_word(document)
            log("document.requested", f"Asked for {document} in Word", document=document.pk)
    return document


def retry(user: User, document: Document) -> Document:
    with change(user, Right.EDIT, document.vehicle) as log:
        reload(document)
        if not _revive(log, document):
            raise Conflict("This document has not failed, so there is nothing to try again.")
    return document


def download(user: User, document: Document, extension: str = "pdf") -> IO[bytes]:
    """Investors get published PDFs only. Every download of a published file is logged."""
    with within(document.vehicle):
        reload(document)
        public = document.publication is not None and document.publication.available
    right = Right.DOWNLOAD if public and extension == "pdf" else Right.VIEW
    require(user, right, document.vehicle)
    file = _open(document, extension)
    if not document.draft:
        with change(user, right, document.vehicle) as log:
            _note_download(log, document, extension, user=user)
    return file


def download_through(link: ShareLink, kind: str) -> tuple[Document, IO[bytes]]:
    with within(link.vehicle):
        offered = records.documents().filter(publication__status__in=records.RELEASED)
        document = get_object_or_404(offered, publication=link.publication, kind=kind)
    file = _open(document, "pdf")
    with unattended_change(str(link), link.vehicle) as log:
        _note_download(log, document, "pdf", link=link)
    return document, file


def file_name(vehicle: str, kind: str, day: date, version: int | None) -> str:
    edition = f"v{version}" if version else "draft"
    return f"{safe_name(vehicle)} - {Kind(kind).label} {day} {edition}"


def safe_name(name: str) -> str:
    """One that every file system takes, also inside a ZIP file."""
    plain = " ".join(re.sub(r'[\x00-\x1f\x7f/\\:*?"<>|]', " ", name).split())
    return plain.encode()[:120].decode(errors="ignore").strip(". ") or "Unnamed"


def reload(row: Model) -> None:
    """Within a change, for the row as it now stands."""
    try:
        row.refresh_from_db()
    except ObjectDoesNotExist:
        raise Conflict("This no longer exists. Reload the page.") from None


def _revive(log: Log, document: Document) -> bool:
    failed = [job for job in document.jobs if job.status == Job.Status.FAILED]
    for job in failed:
        queue.retry(job)
    if failed:
        log("document.retried", f"Asked again for {document}", document=document.pk)
    return bool(failed)


def _open(document: Document, extension: str) -> IO[bytes]:
    if not (document.ready if extension == "pdf" else document.word_ready):
        raise NotReady("This file is not ready. Its status says why.")
    return open_blob(document.sha256 if extension == "pdf" else document.word_sha256)


def _note_download(log: Log, document: Document, extension: str, **by: User | ShareLink) -> None:
    Download.objects.create(
        vehicle_id=document.vehicle_id, document=document, format=extension, **by
    )
    log("document.downloaded", f"Downloaded {document}.{extension}", document=document.pk)
