"""The INREV NAV bridge and its schedules."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse

from performance.calc import schedules as amortisation
from performance.calc.history import balances
from performance.importers.bridge import BridgeImporter, SchedulesImporter
from performance.models import BridgeLine, ScheduleEvent
from performance.services import bridge as service
from performance.services.supplements import supplements_of
from performance.stored import load_ledger
from reporting.analysis.blocks import for_page
from reporting.analysis.forms import BridgeForm, EventForm, day_asked
from reporting.parts.nav import blocks_of
from vehicles.calc.display import long_date
from vehicles.imports.pages import import_page
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import refusals_on


@vehicle_page(Right.VIEW)
def bridge(request: Request, vehicle: Vehicle) -> HttpResponse:
    given, ledger = supplements_of(vehicle), load_ledger([vehicle])
    bridges = {one.day: one for one in given.bridges(ledger)}
    day = day_asked(request) or max(bridges, default=None)
    context: dict[str, Any] = {"dates": sorted(bridges, reverse=True), "as_of": day}
    if day in bridges:
        based = given.based(ledger, vehicle.profile, day)
        context |= {
            "blocks": for_page(blocks_of(given, day, ledger, vehicle.currency)),
            "basis": based.words.removesuffix(based.warning).rstrip(". "),
            "warnings": [*filter(None, [based.warning]), *bridges[day].warnings],
        }
    return render(request, "reporting/analysis/bridge.html", context)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def edit(request: Request, vehicle: Vehicle) -> HttpResponse:
    """Without a date, a new bridge for the ledger's latest NAV that has none."""
    day, lines = day_asked(request), BridgeLine.objects.filter(vehicle=vehicle)
    bridged = set(lines.values_list("date", flat=True))
    initial: dict[str, Any] = {"date": day}
    if day and day in bridged:
        initial["seen"] = service.version_of(vehicle, day)
        for row in (line.row for line in lines.filter(date=day)):
            initial[row.line] = None if row.amount is None else f"{row.amount:f}"
            initial[f"{row.line}_note"] = row.note
    elif day is None:
        initial["date"] = max(
            balances(load_ledger([vehicle]), "nav").keys() - bridged, default=None
        )
    form = BridgeForm(request.POST or None, initial=initial)
    form.fields["date"].disabled = day in bridged
    if form.is_valid():
        with refusals_on(form):
            saved, seen = form.cleaned_data["date"], form.cleaned_data["seen"]
            service.set_bridge(request.user, vehicle, saved, form.rows(), seen)
            messages.success(request, f"The bridge of {long_date(saved)} is saved.")
            return redirect(f"{reverse('inrev-nav', args=[vehicle.pk])}?as_of={saved}")
    context = {"form": form, "as_of": day if day in bridged else None}
    return render(request, "reporting/analysis/bridge_form.html", context)


@vehicle_page(post=Right.EDIT)
def remove(request: Request, vehicle: Vehicle) -> HttpResponse:
    if (day := day_asked(request)) is None:
        raise Http404
    service.remove_bridge(request.user, vehicle, day)
    messages.success(request, f"The bridge of {long_date(day)} is removed.")
    return redirect("inrev-nav", vehicle.pk)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def upload(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    back = reverse("inrev-nav", args=[vehicle.pk])
    return import_page(request, BridgeImporter(request.user, vehicle), back)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def schedules(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = EventForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            service.add_event(request.user, vehicle, form.row())
            messages.success(request, "The event is added.")
            return redirect("schedules", vehicle.pk)
    events = list(ScheduleEvent.objects.filter(vehicle=vehicle))
    day = max(balances(load_ledger([vehicle]), "nav"), default=None)
    costs = amortisation.costs_of(event.row for event in events)
    left = {cost.item.casefold(): cost.balance(day) for cost in costs if day}
    context = {
        "form": form,
        "as_of": day,
        "convention": amortisation.CONVENTION,
        "events": [
            (one, left.pop(one.item.casefold(), None) if one.event in amortisation.COSTS else None)
            for one in events
        ],
    }
    return render(request, "reporting/analysis/schedules.html", context)


@vehicle_page(post=Right.EDIT)
def remove_event(request: Request, vehicle: Vehicle, event_id: int) -> HttpResponse:
    service.remove_event(request.user, vehicle, event_id)
    messages.success(request, "The event is removed.")
    return redirect("schedules", vehicle.pk)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def upload_schedules(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    back = reverse("schedules", args=[vehicle.pk])
    return import_page(request, SchedulesImporter(request.user, vehicle), back)
