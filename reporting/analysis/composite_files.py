"""Having a worker make a composite's files, and handing them out."""

from datetime import date
from typing import IO

from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from jobs.models import Job
from jobs.queue import Hopeless, Store, enqueue, handler
from performance.models import Composite
from performance.services.composites import full_report, open_composite, visible_to
from reporting.documents.look import Look
from reporting.models import CompositeDocument
from vehicles.access import unscoped
from vehicles.calc.display import long_date
from vehicles.models import Organisation, User
from vehicles.rights import Right
from vehicles.services.changes import change, unattended_change
from vehicles.storage import open_blob, read_blob, save_blob

JOB = "composite"


def request_document(
    user: User, organisation: Organisation, composite_id: int, as_of: date | None = None
) -> CompositeDocument:
    with change(user, Right.ORGANISE, organisation) as log:
        composite = open_composite(user, organisation, composite_id)
        log("composite.requested", f"Asked for the document of “{composite}”", as_of=as_of)
        return CompositeDocument.objects.create(
            organisation=organisation,
            composite=composite,
            job=enqueue(JOB, {}),
            requested_by=user,
            as_of=as_of,
        )


def documents_for(user: User, composite: Composite) -> list[CompositeDocument]:
    """Newest first. A document may name a vehicle that has since left the composite."""
    visible = visible_to(user)
    documents = CompositeDocument.objects.filter(composite=composite).select_related("job")
    return [one for one in documents if visible.issuperset(one.vehicles)]


def open_file(
    user: User, organisation: Organisation, document_id: int, extension: str
) -> tuple[IO[bytes], str]:
    """The file and its name."""
    document = get_object_or_404(
        CompositeDocument.objects, organisation=organisation, pk=document_id
    )
    if not visible_to(user).issuperset(document.vehicles):
        raise PermissionDenied("This needs access to every vehicle that the document names.")
    if extension not in document.files:
        raise Http404
    name = f"{document.composite} {document.as_of}.{extension}"
    return open_blob(document.files[extension]), name


@handler(JOB)
def make(job: Job) -> Store | None:
    from reporting.documents import composite, pdf, word
    from reporting.workbook.composite import composite_workbook

    with unscoped():
        rows = CompositeDocument.objects.filter(job=job)
        document = rows.select_related("composite__organisation").first()
    if document is None:  # its composite was removed meanwhile
        return None
    report, organisation = (
        full_report(document.composite, document.as_of),
        document.composite.organisation,
    )
    if report.measures is None:
        raise Hopeless(report.problem)
    logo = read_blob(organisation.logo_sha256) if organisation.logo_sha256 else None
    look, today = Look(organisation.colour, logo), timezone.localdate()
    content = composite.build(report, report.measures, organisation.name, today)
    files = {
        "pdf": save_blob(pdf.render(content, look, None, today)),
        "docx": save_blob(word.render(content, look, today)),
        "xlsx": save_blob(composite_workbook(report, report.measures)),
    }
    as_of, vehicles = report.measures.as_of, [one.key for one in report.candidates]

    def store() -> None:
        with unattended_change("Worker", organisation) as log:
            if rows.update(as_of=as_of, vehicles=vehicles, files=files):
                made = f"Made the document of “{report.name}” as at {long_date(as_of)}"
                log("composite.rendered", made, **files)

    return store
