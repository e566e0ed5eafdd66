"""Expense ratios, fund measures and the style check, and the manager's own figures for them."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse

from performance.calc import style
from performance.calc.entry_types import TYPES
from performance.calc.expenses import CHARGES, RATIOS
from performance.importers.references import OwnFiguresImporter
from performance.models import OwnFigure
from performance.services.own_figures import remove_own_figure, set_own_figure
from performance.stored import current_rows
from reporting.analysis.blocks import for_page
from reporting.analysis.forms import OwnFigureForm, day_asked
from reporting.analysis.live import Live, live
from reporting.calc.document import Block, Facts
from reporting.calc.part import Outcome
from reporting.parts.fund import outcome_of
from vehicles.imports.pages import import_page
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import refusals_on


def context_of(now: Live, outcome: Outcome | None, first: Sequence[Block] = ()) -> dict[str, Any]:
    """A part as the disclosure prints it, with its conventions."""
    blocks = list(first)
    if outcome:
        blocks += (block for section in outcome.sections for block in section.blocks)
        blocks += [Facts(outcome.method)] if outcome.method else []
    return {
        "dates": now.nav_dates,
        "as_of": now.performance and now.performance.basis.as_of,
        "blocks": for_page(blocks),
        "warnings": outcome.notes if outcome else (),
    }


@vehicle_page(Right.VIEW)
def expenses(request: Request, vehicle: Vehicle) -> HttpResponse:
    now = live(vehicle, day_asked(request))
    outcome = now.performance.outcomes.get("expenses") if now.performance else None
    classes = [
        (TYPES[kind], charge.label, _first_ratio(key))
        for key, charge in CHARGES.items()
        for kind in charge.types
    ]
    context = context_of(now, outcome) | {"classes": classes}
    return render(request, "reporting/analysis/expenses.html", context)


def _first_ratio(charge: str) -> str:
    return next((ratio.label for ratio in RATIOS.values() if charge in ratio.charges), "No ratio")


@vehicle_page(Right.VIEW)
def fund(request: Request, vehicle: Vehicle) -> HttpResponse:
    now, outcome = live(vehicle, day_asked(request)), None
    if now.performance:
        basis = now.performance.basis
        found = now.given.fund_measures(basis.ledger, basis.vehicle)
        outcome = outcome_of(found, basis) if found.figures else None
    context = context_of(now, outcome)
    context |= {"style": style.check_style(vehicle.profile), "convention": style.CONVENTION}
    return render(request, "reporting/analysis/fund.html", context)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def own_figures(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = OwnFigureForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            set_own_figure(request.user, vehicle, form.override())
            messages.success(request, "The figure is saved.")
            return redirect("own-figures", vehicle.pk)
    context = {
        "form": form,
        "figures": OwnFigure.objects.filter(vehicle=vehicle).reverse(),
        "nav_dates": set(current_rows(vehicle).filter(type="nav").values_list("date", flat=True)),
    }
    return render(request, "reporting/analysis/own_figures.html", context)


@vehicle_page(post=Right.EDIT)
def remove(request: Request, vehicle: Vehicle, own_figure_id: int) -> HttpResponse:
    remove_own_figure(request.user, vehicle, own_figure_id)
    messages.success(request, "The figure is removed.")
    return redirect("own-figures", vehicle.pk)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def upload(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    back = reverse("own-figures", args=[vehicle.pk])
    return import_page(request, OwnFiguresImporter(request.user, vehicle), back)
