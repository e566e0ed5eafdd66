"""A vehicle's first page: where the main job stands, and the next step."""

from django.http import HttpResponse
from django.shortcuts import render

from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page


@vehicle_page(Right.READ_ANSWERS)
def page(request: Request, vehicle: Vehicle) -> HttpResponse:
    return render(request, "attestate/overview.html")
