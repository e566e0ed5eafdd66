"""Submitting a report, and deciding on it."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from assessments.models import Assessment
from assessments.views.guards import report_page
from reporting import readiness, records, snapshots
from reporting.forms import SubmitForm
from reporting.freezing import drift_of
from reporting.models import Kind, Submission
from reporting.services import findings, packs, review
from reporting.views.examining import answer_url
from reporting.views.guards import submission_page
from vehicles.rights import Right
from vehicles.views.guards import Request, personal_page
from vehicles.views.replies import page_of, refusals_on


@personal_page()
def queue(request: Request) -> HttpResponse:
    page = page_of(request, records.review_queue(request.user))
    return render(request, "reporting/queue.html", {"page": page})


@report_page(Right.VIEW, post=Right.EDIT)
def start(request: Request, report: Assessment) -> HttpResponse:
    """A draft's way to submission; at any later stage, its latest submission."""
    latest = records.latest_submission(report)
    if latest and report.stage != Assessment.Stage.DRAFT and request.method != "POST":
        return redirect(latest)
    lacking = snapshots.lacking(report.vehicle, report.period_end, report)
    usual = [kind for kind in Kind.values if kind not in lacking]
    form = SubmitForm(
        request.POST if request.method == "POST" else None,
        correcting=records.last_publication(report) is not None,
        initial={"kinds": usual, "correction_reason": latest and latest.correction_reason},
    )
    found = readiness.blockers(report)
    if form.is_valid() and any(each.kind in form.cleaned_data["kinds"] for each in found):
        form.add_error(None, "A ticked document is not ready. Settle what is listed, or untick it.")
    if form.is_valid():
        with refusals_on(form):
            submission = review.submit(request.user, report, **form.cleaned_data)
            messages.success(request, "Submitted. Its answers are locked while it is reviewed.")
            return redirect(submission)
    blocked = [(label, [b for b in found if b.kind == kind]) for kind, label in Kind.choices]
    context = {
        "form": form,
        "blocked": blocked,
        "possible": not all(obstacles for _, obstacles in blocked),
        "cautions": list(readiness.cautions(request.user, report)),
        "latest": latest,
        **_of_report(request, report),
    }
    return render(request, "reporting/submit.html", context)


@submission_page(Right.VIEW)
def overview(request: Request, submission: Submission) -> HttpResponse:
    made, pack = records.documents_of(submission), packs.packs_of(submission).first()
    context: dict[str, Any] = {
        "submission": submission,
        "documents": made,
        "packable": all(each.ready for each in made),
        "pack": pack,
        "pending": any(each.pending for each in made) or bool(pack and pack.job.pending),
    }
    if request.htmx:
        return render(request, "reporting/parts/files.html", context)
    conclusions = list(records.conclusions_of(submission))
    own = submission.submitted_by == request.user
    context |= _of_report(request, submission.report)
    context |= {
        "dossier": snapshots.dossier_of(submission),
        "drift": submission.under_review and drift_of(submission),
        "conclusions": conclusions,
        "own_conclusion": next((c for c in conclusions if c.author == request.user), None),
        "own": own,
        "no_approver": readiness.missing_approver(
            request.user, submission.vehicle, submission.submitted_by
        ),
        "barred": own and not request.organisation.allow_self_approval,
        "is_latest": context["submissions"][0] == submission,
    }
    return render(request, "reporting/submission/overview.html", context)


@submission_page(post=Right.APPROVE)
def approve(request: Request, submission: Submission) -> HttpResponse:
    review.approve(request.user, submission, request.POST.get("note", ""))
    messages.success(request, "Approved. The manager can now publish it.")
    return redirect(submission)


@submission_page(post=Right.APPROVE)
def send_back(request: Request, submission: Submission) -> HttpResponse:
    review.send_back(request.user, submission, request.POST.get("note", ""))
    return redirect(submission)


@submission_page(post=Right.EDIT)
def recall(request: Request, submission: Submission) -> HttpResponse:
    review.recall(request.user, submission, request.POST.get("note", ""))
    messages.success(request, "The report is a draft again.")
    return redirect("report-review", submission.vehicle_id, submission.report_id)


@submission_page(post=Right.CONCLUDE)
def conclude(request: Request, submission: Submission) -> HttpResponse:
    text, printed = request.POST.get("text", ""), "printed" in request.POST
    review.conclude(request.user, submission, text, printed)
    messages.success(request, "Your conclusion is recorded.")
    return redirect(submission)


@submission_page(post=Right.REVIEW)
def raise_finding(request: Request, submission: Submission) -> HttpResponse:
    text, question, figure = (request.POST.get(key, "") for key in ("text", "question", "figure"))
    finding = findings.raise_finding(request.user, submission, text, question, figure)
    if question:
        return redirect(answer_url(submission, question))
    return redirect(f"{submission.get_absolute_url()}#finding-{finding.pk}")


@report_page(post=Right.VIEW)
def reply(request: Request, report: Assessment, finding_id: int) -> HttpResponse:
    finding = get_object_or_404(records.findings_of(report), pk=finding_id)
    findings.reply(request.user, finding, request.POST.get("text", ""))
    return _to_finding(report, finding_id)


@report_page(post=Right.REVIEW)
def close(request: Request, report: Assessment, finding_id: int) -> HttpResponse:
    finding = get_object_or_404(records.findings_of(report), pk=finding_id)
    findings.close(request.user, finding, request.POST.get("text", ""))
    return _to_finding(report, finding_id)


def _to_finding(report: Assessment, finding_id: int) -> HttpResponse:
    page = reverse("report-review", args=[report.vehicle_id, report.pk])
    return redirect(f"{page}#finding-{finding_id}")


def _of_report(request: Request, report: Assessment) -> dict[str, Any]:
    found = sorted(records.findings_of(report), key=lambda finding: not finding.open)
    return {
        "findings": [
            (each, each.open and not findings.bar_to_closing(request.user, request.rights, each))
            for each in found
        ],
        "open_findings": sum(each.open for each in found),
        "submissions": list(records.submissions().filter(report=report)),
    }
