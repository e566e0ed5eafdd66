"""Points of reference (PM13, PM14)."""

from collections.abc import Iterator

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from performance.calc.linking import HORIZONS
from performance.calc.references import KINDS, Reference
from performance.charts import captions
from performance.importers.references import ReferenceImporter
from performance.models import PointOfReference
from performance.services.references import describe_reference, remove_reference, set_reference
from reporting.analysis.forms import DescriptionForm, TargetForm, day_asked
from reporting.analysis.live import live
from reporting.analysis.views.figures import context_of
from reporting.calc.catalogue import horizon_label
from reporting.calc.document import Block, Chart, Column, Row, Table
from reporting.calc.part import Outcome
from reporting.calc.results import Performance
from vehicles.calc.display import long_date
from vehicles.imports.pages import import_page
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import refusals_on


@vehicle_page(Right.VIEW, post=Right.EDIT)
def listing(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = TargetForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            target = Reference(name=KINDS[form.cleaned_data["kind"]], **form.cleaned_data)
            set_reference(request.user, vehicle, target)
            messages.success(request, "The target is saved.")
            return redirect("references", vehicle.pk)
    now = live(vehicle, day_asked(request))
    outcome = now.performance.outcomes.get("reference") if now.performance else None
    first = list(_returns(now.performance, outcome)) if now.performance and outcome else []
    references = [(r, KINDS[r.kind], r.warnings(vehicle.profile)) for r in now.given.references]
    context = context_of(now, outcome, first) | {"form": form, "references": references}
    return render(request, "reporting/analysis/references.html", context)


def _returns(performance: Performance, outcome: Outcome) -> Iterator[Block]:
    vehicle = performance.basis.vehicle
    if outcome.horizon_rows:
        own = (performance.figures[f"returns.total.{horizon}"] for horizon in HORIZONS)
        headings = (Column(horizon_label(vehicle, horizon)) for horizon in HORIZONS)
        yield Table(
            [Column("Measure", numeric=False), *headings],
            [Row(["Total return (PM03)", *own], "total"), *outcome.horizon_rows],
            f"Returns to {long_date(vehicle.linked_to or vehicle.as_of)}",
            "Figures over more than a year are annual rates.",
        )

    def draw(accent: str) -> str:
        from performance.charts.vehicle import growth_of_100

        drawn = growth_of_100(vehicle, accent, outcome.growth)
        return drawn.svg if drawn else ""

    if outcome.growth and (caption := captions.growth_of_100(vehicle)):
        yield Chart("Growth of 100, with distributions reinvested", caption.alt, draw, caption.note)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def describe(request: Request, vehicle: Vehicle, kind: str) -> HttpResponse:
    stored = get_object_or_404(PointOfReference.objects, vehicle=vehicle, kind=kind)
    form = DescriptionForm(request.POST or None, initial=stored.content)
    if form.is_valid():
        describe_reference(request.user, vehicle, kind, **form.cleaned_data)
        messages.success(request, "The description is saved.")
        return redirect("references", vehicle.pk)
    return render(request, "reporting/analysis/reference_form.html", {"form": form})


@vehicle_page(post=Right.EDIT)
def remove(request: Request, vehicle: Vehicle, kind: str) -> HttpResponse:
    remove_reference(request.user, vehicle, kind)
    messages.success(request, "The point of reference is removed.")
    return redirect("references", vehicle.pk)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def upload(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    back = reverse("references", args=[vehicle.pk])
    return import_page(request, ReferenceImporter(request.user, vehicle), back)
