"""An organisation's composites."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.forms.models import model_to_dict
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from performance.models import Composite
from performance.services import composites as service
from reporting.analysis import composite_files
from reporting.analysis.blocks import for_page
from reporting.analysis.forms import CompositeForm, ExclusionForm, day_asked
from reporting.documents import composite as document
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import attachment, page_of, refusals_on


@organisation_page(Right.ORGANISE)
def listing(request: Request, organisation: Organisation) -> HttpResponse:
    page = page_of(request, Composite.objects.filter(organisation=organisation))
    return render(request, "reporting/analysis/composites.html", {"page": page})


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def edit(
    request: Request, organisation: Organisation, composite_id: int | None = None
) -> HttpResponse:
    composite = None
    if composite_id is not None:
        composite = service.open_composite(request.user, organisation, composite_id)
    form = CompositeForm(
        request.POST or None, initial=model_to_dict(composite) if composite else None
    )
    if form.is_valid():
        with refusals_on(form):
            values = form.cleaned_data
            try:
                return redirect(
                    service.save_composite(request.user, organisation, composite_id, **values)
                )
            except PermissionDenied as error:  # keep what was typed
                form.add_error(None, str(error))
    context = {"form": form, "composite": composite}
    return render(request, "reporting/analysis/composite_form.html", context)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def one(request: Request, organisation: Organisation, composite_id: int) -> HttpResponse:
    """Its figures and members. A POST excludes a member."""
    composite = get_object_or_404(Composite.objects, organisation=organisation, pk=composite_id)
    if request.method == "POST":
        service.open_composite(request.user, organisation, composite_id)
    report = service.report_for(request.user, composite, day_asked(request))
    inside = [
        (c.key, c.name) for c in report.candidates if c.status not in ("excluded", "undecided")
    ]
    form = ExclusionForm(request.POST or None, inside)
    if form.is_valid():
        with refusals_on(form):
            vehicle, reason = form.cleaned_data["vehicle"], form.cleaned_data["reason"]
            service.exclude(request.user, organisation, composite_id, vehicle, reason)
            messages.success(request, "The vehicle is excluded.")
            return redirect(composite)
    sections = document.measures(report, report.measures) if report.measures else []
    blocks = [block for section in sections for block in section.blocks]
    context = {
        "composite": composite,
        "report": report,
        "blocks": for_page([*blocks, document.members(report, "Members"), document.method(report)]),
        "form": form if inside else None,
        "excluded": [one for one in report.candidates if one.status == "excluded"],
        "documents": composite_files.documents_for(request.user, composite)[:5],
    }
    return render(request, "reporting/analysis/composite.html", context)


@organisation_page(post=Right.ORGANISE)
def include(
    request: Request, organisation: Organisation, composite_id: int, member_id: int
) -> HttpResponse:
    service.include(request.user, organisation, composite_id, member_id)
    messages.success(request, "The vehicle is a member again.")
    return redirect("composite", organisation.pk, composite_id)


@organisation_page(post=Right.ORGANISE)
def remove(request: Request, organisation: Organisation, composite_id: int) -> HttpResponse:
    service.remove_composite(request.user, organisation, composite_id)
    messages.success(request, "The composite is removed.")
    return redirect("composites", organisation.pk)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def documents(request: Request, organisation: Organisation, composite_id: int) -> HttpResponse:
    """The list, for the composite's page to poll. A POST asks for a new one."""
    composite = service.open_composite(request.user, organisation, composite_id)
    if request.method == "POST":
        composite_files.request_document(
            request.user, organisation, composite_id, day_asked(request)
        )
        return redirect(composite)
    found = composite_files.documents_for(request.user, composite)[:5]
    context = {"composite": composite, "documents": found}
    return render(request, "reporting/analysis/composite_documents.html", context)


@organisation_page(Right.ORGANISE)
def download(
    request: Request, organisation: Organisation, composite_document_id: int, extension: str
) -> HttpResponseBase:
    return attachment(
        *composite_files.open_file(request.user, organisation, composite_document_id, extension)
    )
