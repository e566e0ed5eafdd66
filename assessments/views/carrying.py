"""Previews of taking answers over, each with the button that does it."""

from typing import Any

from django.contrib import messages
from django.db.models import Case, When
from django.http import HttpResponse
from django.shortcuts import redirect, render

from assessments.forms import CopyForm, MoveForm
from assessments.loading import previous_report
from assessments.models import Assessment
from assessments.services import carrying
from assessments.services.reports import chosen_questionnaire
from assessments.views.guards import ReportRequest, report_page
from tabular.words import counted
from vehicles.rights import Right
from vehicles.views.replies import refusals_on


@report_page(Right.EDIT, post=Right.EDIT)
def copy(request: ReportRequest, report: Assessment) -> HttpResponse:
    others = carrying.sources_for(request.user, report.vehicle).exclude(pk=report.pk)
    own_first = Case(When(vehicle=report.vehicle, then=0), default=1)
    others = others.defer("progress").order_by(own_first, "vehicle__name", "-period_end")
    given: Any = request.POST or request.GET
    if not given and (before := previous_report(report)):
        given = {"source": before.pk}
    form = CopyForm(given or None, reports=others)
    context: dict[str, Any] = {"form": form, "any": others.exists()}
    if form.is_valid():
        with refusals_on(form):
            source = carrying.find_source(request.user, report, form.cleaned_data["source"])
            if request.method == "POST":
                evidence = "evidence" in request.POST
                done = carrying.copy_answers(request.user, report, source.pk, evidence=evidence)
                said = f"Took over {counted(len(done.edits), 'answer')}, for you to confirm."
                messages.success(request, said)
                return redirect(report)
            context |= {"source": source, "plan": carrying.plan_copy(report, source)}
    return render(request, "assessments/copy.html", context)


@report_page(Right.EDIT, post=Right.EDIT)
def move(request: ReportRequest, report: Assessment) -> HttpResponse:
    form = MoveForm(request.POST or request.GET or None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        with refusals_on(form):
            edition, own = form.cleaned_data["questionnaire"]
            target = chosen_questionnaire(report.vehicle, edition, own)
            if request.method == "POST":
                carrying.move_report(request.user, report, edition, own)
                messages.success(request, f"The report now follows {target.title}.")
                return redirect(report)
            context |= {"target": target, "plan": carrying.plan_move(report, target)}
    return render(request, "assessments/move.html", context)
