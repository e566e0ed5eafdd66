"""Importing ledgers, on a vehicle's page and on an organisation's."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from performance.ledger_history import imports_of
from performance.services.ledger import undo_import
from performance.services.ledger_imports import LedgerImporter, LedgersImporter
from tabular.words import counted
from vehicles.imports.pages import import_page
from vehicles.models import Organisation, Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page, vehicle_page
from vehicles.views.replies import page_of


@vehicle_page(Right.EDIT, post=Right.EDIT)
def into_vehicle(request: Request, vehicle: Vehicle) -> HttpResponse:
    back, blank = reverse("ledger", args=[vehicle.pk]), reverse("template-workbook")
    return import_page(request, LedgerImporter(request.user, vehicle), back, blank=blank)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def into_many(request: Request, organisation: Organisation) -> HttpResponse:
    back = reverse("ledgers", args=[organisation.pk])
    return import_page(request, LedgersImporter(request.user, organisation), back)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def files(request: Request, organisation: Organisation) -> HttpResponse:
    if request.method == "POST":
        stamp = request.POST.get("stamp", "").replace("\0", "")
        count = undo_import(request.user, organisation, stamp)
        messages.success(request, f"The import is undone for {counted(count, 'vehicle')}.")
        return redirect("ledgers", organisation.pk)
    page = page_of(request, imports_of(request.user, organisation))
    return render(request, "performance/ledger/files.html", {"page": page})
