"""The manager's side of publication."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django_htmx.http import HttpResponseClientRefresh

from assessments.models import Assessment
from assessments.views.guards import report_page
from reporting import records
from reporting.forms import LinkForm
from reporting.freezing import drift_of
from reporting.models import Download, Publication, ShareLink, Submission
from reporting.services import links, publication
from reporting.views.guards import submission_page
from vehicles.rights import Right
from vehicles.views.guards import Request
from vehicles.views.replies import page_of, refusals_on


@report_page(Right.VIEW)
def page(request: Request, report: Assessment) -> HttpResponse:
    if not request.htmx:
        return _page(request, report, {"form": LinkForm()})
    context = _preparing(report)
    if not context["pending"]:
        return HttpResponseClientRefresh()
    return render(request, "reporting/parts/documents.html", context)


@submission_page(post=Right.EDIT)
def publish(request: Request, submission: Submission) -> HttpResponse:
    publication.publish(request.user, submission, "withhold_inputs" in request.POST)
    return _back(submission.report)


@report_page(post=Right.EDIT)
def correct(request: Request, report: Assessment) -> HttpResponse:
    publication.start_correction(request.user, report)
    messages.success(request, "Correct the data or the answers, then submit the report again.")
    return redirect("report-review", report.vehicle_id, report.pk)


@report_page(post=Right.EDIT)
def keep(request: Request, report: Assessment) -> HttpResponse:
    publication.drop_correction(request.user, report)
    return _back(report)


@report_page(post=Right.EDIT)
def withdraw(request: Request, report: Assessment, publication_id: int) -> HttpResponse:
    reason = request.POST.get("reason", "")
    publication.withdraw(request.user, _version(report, publication_id), reason)
    messages.success(request, "Withdrawn. Investors can no longer download it.")
    return _back(report)


@report_page(post=Right.EDIT)
def share(request: Request, report: Assessment, publication_id: int) -> HttpResponse:
    version, form, address = _version(report, publication_id), LinkForm(request.POST), None
    if form.is_valid():
        with refusals_on(form):
            _, address = links.create_link(request.user, version, **form.cleaned_data)
            form = LinkForm()
    return _page(request, report, {"form": form, "address": address})


@report_page(post=Right.EDIT)
def revoke(request: Request, report: Assessment, publication_id: int, link_id: int) -> HttpResponse:
    links.revoke_link(request.user, _version(report, publication_id), link_id)
    messages.success(request, "The link no longer works.")
    return _back(report)


def _page(request: Request, report: Assessment, context: dict[str, Any]) -> HttpResponse:
    released = records.publications().filter(report=report, published_at__isnull=False)
    versions = list(records.with_documents(released))
    current = next((one for one in versions if one.status == Publication.Status.CURRENT), None)
    latest = records.latest_submission(report)
    downloads = Download.objects.filter(document__report=report).defer("document__imprint")
    context |= _preparing(report) | {
        "versions": versions,
        "current": current,
        "drift": current and drift_of(current.submission),
        "latest": latest,
        "shares": ShareLink.objects.filter(publication__report=report).select_related(
            "publication"
        ),
        "page": page_of(request, downloads.select_related("user", "link", "document__publication")),
    }
    if latest and latest.status == Submission.Status.APPROVED:
        context |= {
            "unreviewed": drift_of(latest),
            "open_findings": records.open_findings(report),
            "conclusions": records.conclusions_of(latest),
            "withheld": records.withholds_inputs(report.vehicle),
            "investors": report.vehicle.grants.filter(role="investor").count(),
        }
    return render(request, "reporting/publication.html", context)


def _preparing(report: Assessment) -> dict[str, Any]:
    status = Publication.Status.PREPARING
    made = list(records.documents().filter(report=report, publication__status=status))
    return {"documents": made, "pending": any(each.job.pending for each in made)}


def _version(report: Assessment, pk: int) -> Publication:
    return get_object_or_404(records.publications().filter(report=report), pk=pk)


def _back(report: Assessment) -> HttpResponse:
    return redirect("report-publication", report.vehicle_id, report.pk)
