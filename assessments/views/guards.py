from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404

from assessments.models import Assessment
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, View, vehicle_page


class ReportRequest(Request):
    report: Assessment


def open_report(vehicle: Vehicle, pk: int) -> Assessment:
    report = get_object_or_404(Assessment.objects.filter(vehicle=vehicle), pk=pk)
    report.vehicle = vehicle
    return report


def report_page(get: Right | None = None, *, post: Right | None = None) -> Callable[[View], View]:
    """Turns the route's `vehicle_id` and `report_id` into the view's second argument."""

    def guard(view: View) -> View:
        @vehicle_page(get, post=post)
        @wraps(view)
        def guarded(
            request: ReportRequest, vehicle: Vehicle, report_id: int, **kwargs: Any
        ) -> HttpResponseBase:
            request.report = open_report(vehicle, report_id)
            return view(request, request.report, **kwargs)

        return guarded

    return guard
