"""A worker's part: making a document's files, and storing each once."""

from collections.abc import Callable

from jobs.models import Job
from jobs.queue import Hopeless, Store
from reporting import imprint, snapshots
from reporting.calc.results import NothingToReport
from reporting.calc.snapshot import Snapshot, SnapshotError
from reporting.documents.issue import Issue, make_pdf, make_word
from reporting.documents.look import LookError
from reporting.models import Document
from reporting.services.publication import release_if_complete
from vehicles.access import unscoped
from vehicles.services.changes import unattended_change
from vehicles.storage import DamagedFile, save_blob

WORKER = "Attestate"
HOPELESS = (SnapshotError, NothingToReport, LookError, DamagedFile)


def render_pdf(job: Job) -> Store | None:
    if not (document := _document(job=job)):
        return None
    content = _make(document, make_pdf)
    sha256 = save_blob(content)
    return lambda: store_pdf(document, sha256, len(content))


def render_word(job: Job) -> Store | None:
    if not (document := _document(word_job=job)):
        return None
    sha256 = save_blob(_make(document, make_word))

    def store() -> None:
        with unattended_change(WORKER, document.vehicle) as log:
            if Document.objects.filter(pk=document.pk, word_sha256="").update(word_sha256=sha256):
                said = f"Rendered {document}.docx"
                log("document.word_rendered", said, document=document.pk, sha256=sha256)

    return store


def store_pdf(document: Document, sha256: str, size: int) -> None:
    with unattended_change(WORKER, document.vehicle) as log:
        if Document.objects.filter(pk=document.pk, sha256="").update(sha256=sha256, size=size):
            log(
                "document.rendered", f"Rendered {document}.pdf", document=document.pk, sha256=sha256
            )
            if document.publication_id:
                release_if_complete(log, document.publication_id)


def _document(**job: Job) -> Document | None:
    """None where its publication was called off meanwhile."""
    with unscoped():
        return Document.objects.select_related("vehicle").filter(**job).first()


def _make(document: Document, maker: Callable[[Snapshot, str, Issue], bytes]) -> bytes:
    try:
        snapshot = snapshots.load(document.snapshot_sha256)
        return maker(snapshot, document.kind, imprint.issue_of(document.imprint))
    except HOPELESS as error:
        raise Hopeless(str(error)) from error
