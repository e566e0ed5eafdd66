"""The stored property tables, their versions, and the vehicle's options."""

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from properties.forms import PolicyForm
from properties.models import PropertyTable
from properties.services.imports import IMPORTERS
from properties.services.reports import table_file
from properties.services.stored import policy_of, tables_of
from properties.services.tables import remove_table, set_policy
from properties.views.topics import TOPICS
from vehicles.imports.pages import import_page
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment, page_of

_PURPOSES = {
    "properties": "Values, income, capital flows, rents and areas",
    "benchmark": "Optional: a market's segments, for attribution",
    "financing": "Optional: interest, for the bridge to the fund's return",
}


@vehicle_page(Right.VIEW, post=Right.EDIT)
def overview(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = PolicyForm(request.POST or None, instance=policy_of(vehicle))
    if form.is_valid():
        set_policy(request.user, vehicle, **form.cleaned_data)
        messages.success(request, "The options are saved. They hold from the next draft on.")
        return redirect("property-data", vehicle.pk)
    current = tables_of(vehicle)
    shown = {
        "topics": TOPICS,
        "form": form,
        "tables": [
            (kind.label, _PURPOSES[kind], f"property-import-{kind}", current.get(kind))
            for kind in PropertyTable.Kind
        ],
        "page": page_of(request, PropertyTable.objects.all(), 20),
    }
    return render(request, "properties/data.html", shown)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def upload(request: Request, vehicle: Vehicle, kind: str) -> HttpResponse:
    back = reverse("properties" if kind == "properties" else "property-data", args=[vehicle.pk])
    importer = IMPORTERS[kind](request.user, vehicle)
    return import_page(request, importer, back, blank=reverse("template-workbook"))


@vehicle_page(Right.VIEW)
def download(request: Request, vehicle: Vehicle, property_table_id: int) -> HttpResponseBase:
    return attachment(*table_file(get_object_or_404(PropertyTable, pk=property_table_id)))


@vehicle_page(post=Right.EDIT)
def remove(request: Request, vehicle: Vehicle, property_table_id: int) -> HttpResponse:
    table = get_object_or_404(PropertyTable, pk=property_table_id)
    remove_table(request.user, vehicle, table.pk)
    messages.success(request, f"The {table} table is removed. Its earlier versions are below.")
    return redirect("property-data", vehicle.pk)
