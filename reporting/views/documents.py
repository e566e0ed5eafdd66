"""Asking for drafts, watching their progress and downloading them."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_GET

from assessments.models import Assessment
from assessments.views.guards import report_page
from performance.stored import current_rows
from reporting import records, snapshots
from reporting.forms import DisclosureForm
from reporting.models import Document, Kind
from reporting.services import documents
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, personal_page, vehicle_page
from vehicles.views.replies import attachment, page_of, refusals_on

PER_PAGE = 20


@vehicle_page(Right.VIEW, post=Right.EDIT)
def of_vehicle(request: Request, vehicle: Vehicle) -> HttpResponse:
    last_nav = current_rows(vehicle).filter(type="nav").values_list("date", flat=True).last()
    data = request.POST if request.method == "POST" else None
    form = DisclosureForm(data, initial={"as_of": last_nav})
    if form.is_valid():
        with refusals_on(form):
            kinds, as_of = [Kind.DISCLOSURE], form.cleaned_data["as_of"]
            documents.request_drafts(request.user, vehicle, as_of=as_of, kinds=kinds)
            return redirect("documents", vehicle.pk)
    context = _listing(request, records.documents())
    if request.htmx:
        return render(request, "reporting/parts/documents.html", context)
    context |= {"form": form, "last_nav": last_nav, "report": Assessment.objects.first()}
    return render(request, "reporting/vehicle_documents.html", context)


@report_page(Right.VIEW, post=Right.EDIT)
def of_report(request: Request, report: Assessment) -> HttpResponse:
    if request.method == "POST":
        documents.request_drafts(request.user, report.vehicle, report=report)
        return redirect("report-documents", report.vehicle_id, report.pk)
    context = _listing(request, records.documents().filter(report=report))
    if request.htmx:
        return render(request, "reporting/parts/documents.html", context)
    lacking = snapshots.lacking(report.vehicle, report.period_end, report)
    context |= {
        "no_statement": lacking.get(Kind.STATEMENT),
        "no_disclosure": lacking.get(Kind.DISCLOSURE),
    }
    return render(request, "reporting/report_documents.html", context)


@personal_page()
@require_GET  # a HEAD request would be logged as a download
def download(request: Request, document_id: int, extension: str) -> HttpResponseBase:
    document = records.open_document(request.user, document_id)
    file = documents.download(request.user, document, extension)
    return attachment(file, f"{document}.{extension}")


@vehicle_page(post=Right.EDIT)
def retry(request: Request, vehicle: Vehicle, document_id: int) -> HttpResponse:
    document = get_object_or_404(records.documents(), pk=document_id)
    return _back_to(documents.retry(request.user, document))


@vehicle_page(post=Right.EDIT)
def make_word(request: Request, vehicle: Vehicle, document_id: int) -> HttpResponse:
    document = get_object_or_404(records.documents(), pk=document_id)
    return _back_to(documents.request_word(request.user, document))


def _listing(request: Request, found: QuerySet[Document]) -> dict[str, Any]:
    page = page_of(request, found.order_by("-id"), PER_PAGE)
    return {"page": page, "documents": page, "pending": any(each.pending for each in page)}


def _back_to(document: Document) -> HttpResponse:
    if document.report_id is None:
        return redirect("documents", document.vehicle_id)
    route = "report-publication" if document.held_back else "report-documents"
    return redirect(route, document.vehicle_id, document.report_id)
