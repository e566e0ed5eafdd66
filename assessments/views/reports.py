"""A vehicle's reports, and a report's first page."""

from datetime import date

from dateutil.relativedelta import relativedelta
from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from assessments.calc.comparison import compare
from assessments.calc.questionnaire import PROVENANCE
from assessments.calc.statement import METHOD
from assessments.cards import FILTERS, Desk
from assessments.forms import AssignmentForm, DueDateForm, NewReportForm, valid
from assessments.loading import inputs_of, previous_report
from assessments.models import Assessment, Assignment
from assessments.services import reports
from assessments.services.carrying import copy_answers
from assessments.views.guards import ReportRequest, report_page
from tabular.words import counted
from vehicles.access import people_with
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import page_of, refusals_on


@vehicle_page(Right.READ_ANSWERS)
def listing(request: Request, vehicle: Vehicle) -> HttpResponse:
    page = page_of(request, Assessment.objects.select_related("vehicle"))
    return render(request, "assessments/reports.html", {"page": page})


@vehicle_page(Right.EDIT, post=Right.EDIT)
def create(request: Request, vehicle: Vehicle) -> HttpResponse:
    last = Assessment.objects.filter(kind=Assessment.Kind.ANNUAL).first()
    initial = {
        "period_end": _next_period_end(last),
        "questionnaire": last and last.own_questionnaire_id and f"own-{last.own_questionnaire_id}",
    }
    form = NewReportForm(request.POST or None, previous=last, initial=initial)
    if form.is_valid():
        given = form.cleaned_data
        edition, own = given["questionnaire"]
        with refusals_on(form), transaction.atomic():
            report = reports.create_report(
                request.user,
                vehicle,
                given["period_end"],
                given["kind"],
                edition,
                own,
                given["due_date"],
            )
            if given.get("carry") and (source := _report_before(report)):
                copied = copy_answers(request.user, report, source.pk, evidence=True).edits
                said = f"Carried {counted(len(copied), 'answer')} forward, for you to confirm."
                messages.success(request, said)
            return redirect(report)
    return render(request, "assessments/create.html", {"form": form})


def _next_period_end(last: Assessment | None) -> date:
    if last:
        return last.period_end + relativedelta(years=1)
    return date(timezone.localdate().year - 1, 12, 31)


def _report_before(report: Assessment) -> Assessment | None:
    earlier = Assessment.objects.filter(period_end__lt=report.period_end)
    return previous_report(report) or earlier.first()


@report_page(Right.READ_ANSWERS, post=Right.EDIT)
def modules(request: ReportRequest, report: Assessment) -> HttpResponse:
    if request.method == "POST":
        given = valid(AssignmentForm(request.POST))
        reports.assign(request.user, report, given["module"], given["person"])
        return HttpResponse("Saved") if request.htmx else redirect(report)
    summary, cards = report.summary, Desk(report, request.rights).cards()
    assignments = Assignment.objects.filter(assessment=report).select_related("user")
    assigned = {each.module: each.user for each in assignments}
    counts = {key: sum(map(test, cards)) for key, (_, test) in FILTERS.items()}
    context = {
        "summary": summary,
        "modules": [(module, assigned.get(module.key)) for module in summary.modules],
        "mine": sorted(
            (m for m in summary.modules if assigned.get(m.key) == request.user),
            key=lambda module: not module.left,
        ),
        "people": list(people_with(Right.ANSWER, report.vehicle)),
        "filters": [(key, FILTERS[key][0], count) for key, count in counts.items() if count],
        "unexplained": sum(card.contradicts and not card.saved.reason for card in cards),
        "untouched": not any(card.answer for card in cards),
        "documents": reverse("report-documents", args=[report.vehicle_id, report.pk]),
        "provenance": "" if report.own_questionnaire_id else PROVENANCE,
    }
    return render(request, "assessments/report.html", context)


@report_page(Right.READ_ANSWERS)
def results(request: ReportRequest, report: Assessment) -> HttpResponse:
    before = previous_report(report)
    comparison = compare(inputs_of(report), inputs_of(before) if before else None)
    documents = reverse("report-documents", args=[report.vehicle_id, report.pk])
    context = {"comparison": comparison, "before": before, "method": METHOD, "documents": documents}
    return render(request, "assessments/results.html", context)


@report_page(Right.EDIT, post=Right.EDIT)
def settings(request: ReportRequest, report: Assessment) -> HttpResponse:
    form = DueDateForm(request.POST or None, initial={"due_date": report.due_date})
    if form.is_valid():
        with refusals_on(form):
            reports.set_due_date(request.user, report, form.cleaned_data["due_date"])
            messages.success(request, "The due date is saved.")
            return redirect(report)
    context = {"form": form, "deletable": not (report.locked or reports.has_work(report))}
    return render(request, "assessments/settings.html", context)


@report_page(post=Right.EDIT)
def delete(request: ReportRequest, report: Assessment) -> HttpResponse:
    reports.delete_report(request.user, report)
    messages.success(request, "The report is deleted.")
    return redirect("reports", report.vehicle_id)
