"""Year-end in bulk."""

from datetime import date

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from assessments.models import Assessment
from reporting.forms import BatchForm
from reporting.models import Batch
from reporting.services import batches
from vehicles.access import unscoped
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import attachment, page_of, refusals_on


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def listing(request: Request, organisation: Organisation) -> HttpResponse:
    vehicles = batches.covered(request.user, organisation)
    with unscoped():
        ends = Assessment.objects.filter(vehicle__in=vehicles).values_list("period_end", flat=True)
    usual = ends.first() or date(timezone.localdate().year - 1, 12, 31)
    form = BatchForm(request.POST or None, initial={"period_end": usual})
    if form.is_valid():
        with refusals_on(form):
            return redirect(batches.start_batch(request.user, organisation, **form.cleaned_data))
    page = page_of(request, batches.batches_of(request.user, organisation), 10)
    context = {
        "form": form,
        "count": vehicles.count(),
        "page": page,
        "lines": [(batch, batches.progress_of(batch)) for batch in page],
    }
    return render(request, "reporting/batches.html", context)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def one(request: Request, organisation: Organisation, batch_id: int) -> HttpResponse:
    batch = _batch(request, batch_id)
    if request.method == "POST":
        batches.retry_batch(request.user, batch)
        return redirect(batch)
    page = page_of(request, batches.items_of(batch))
    context = {"batch": batch, "progress": batches.progress_of(batch), "page": page}
    return render(request, "reporting/batch.html", context)


@organisation_page(Right.ORGANISE)
def download(request: Request, organisation: Organisation, batch_id: int) -> HttpResponseBase:
    batch = _batch(request, batch_id)
    return attachment(batches.open_batch(batch), f"{organisation} - {batch}.zip")


def _batch(request: Request, pk: int) -> Batch:
    return get_object_or_404(batches.batches_of(request.user, request.organisation), pk=pk)
