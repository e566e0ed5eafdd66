"""A vehicle's first page: where the main job stands, and the next step."""

from dataclasses import dataclass

from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse

from assessments.models import Assessment
from performance.data_checks import warnings_of
from performance.services.measures import measures_of
from performance.services.supplements import unstated_disclosures
from performance.views.measure_tables import Tables
from tabular.words import counted
from vehicles.calc.display import long_date, percent
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page


@dataclass(frozen=True)
class Step:
    title: str
    done: bool
    state: str
    action: str = ""
    url: str = ""


@vehicle_page(Right.READ_ANSWERS)
def page(request: Request, vehicle: Vehicle) -> HttpResponse:
    edits, report = Right.EDIT in request.rights, Assessment.objects.first()
    steps = [_answers(vehicle, report, edits)]
    context: dict[str, object] = {"report": report}
    if Right.VIEW in request.rights:
        measures = measures_of(vehicle)
        latest = f"Valued to {long_date(measures.as_of)}." if measures.as_of else ""
        steps = [
            _ledger(vehicle, latest, edits),
            _profile(vehicle, Right.DESCRIBE in request.rights),
            *steps,
            _documents(vehicle, report, bool(latest), edits),
        ]
        if latest:
            context["tables"] = Tables(measures, vehicle.profile, ())
            context["warnings"] = warnings_of(vehicle)
    context |= {"steps": steps, "next": next((step for step in steps if not step.done), None)}
    return render(request, "attestate/overview.html", context)


def _ledger(vehicle: Vehicle, latest: str, edits: bool) -> Step:
    state = latest or "A spreadsheet of NAVs and cash flows gives the returns, IRR and multiples."
    upload = edits and not latest
    action, route = ("Import a ledger", "ledger-import") if upload else ("See the ledger", "ledger")
    return Step("Ledger", bool(latest), state, action, reverse(route, args=[vehicle.pk]))


def _profile(vehicle: Vehicle, describes: bool) -> Step:
    missing = unstated_disclosures(vehicle)
    state = "All that is printed beside the measures (PM12 to PM17) is stated."
    if missing:
        state = f"{counted(missing, 'disclosure')} (PM12 to PM17) would be printed as not stated."
    action = "Complete the profile" if missing and describes else "See the profile"
    return Step(
        "Profile", not missing, state, action, reverse("vehicle-profile", args=[vehicle.pk])
    )


def _answers(vehicle: Vehicle, report: Assessment | None, edits: bool) -> Step:
    if report is None:
        start = ("Start a report", reverse("report-create", args=[vehicle.pk])) if edits else ()
        return Step("Questionnaire", False, "A report holds one period's answers.", *start)
    summary = report.summary
    state = f"{summary.done} of {summary.needed} answers given."
    if not summary.left:
        state = "Complete."
        if summary.overall_rate is not None:
            state += f" Overall compliance is {percent(summary.overall_rate)}."
    action = "Open the questionnaire" if summary.left else "See the answers"
    return Step("Questionnaire", not summary.left, state, action, report.get_absolute_url())


def _documents(vehicle: Vehicle, report: Assessment | None, valued: bool, edits: bool) -> Step:
    if report is None:
        if not valued:
            return Step("Documents", False, "The compliance statement and performance disclosure.")
        action = "Draft the disclosure" if edits else "See the documents"
        state = "The ledger alone gives a draft of the performance disclosure."
        return Step("Documents", False, state, action, reverse("documents", args=[vehicle.pk]))
    stages: dict[str, tuple[str, str, str]] = {
        Assessment.Stage.DRAFT: (
            "Draft the two PDFs at any time, then submit them for review.",
            "Go to the documents",
            "report-documents",
        ),
        Assessment.Stage.SUBMITTED: ("Waiting for approval.", "See the review", "report-review"),
        Assessment.Stage.APPROVED: (
            "Approved, and ready to publish.",
            "Go to publication",
            "report-publication",
        ),
        Assessment.Stage.PUBLISHED: (
            "Published to investors.",
            "See what is published",
            "report-publication",
        ),
    }
    state, action, route = stages[report.stage]
    published = report.stage == Assessment.Stage.PUBLISHED
    return Step("Documents", published, state, action, reverse(route, args=[vehicle.pk, report.pk]))
