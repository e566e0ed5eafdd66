from django.http import HttpResponseBase
from django.shortcuts import render

from vehicles.access import Subject
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.trail import TrailFilter, events_of, trail_csv
from vehicles.views.guards import Request, organisation_page, vehicle_page
from vehicles.views.replies import attachment, page_of


def _trail(request: Request, subject: Subject) -> HttpResponseBase:
    found = TrailFilter(request.GET, events_of(subject))
    if "export" in request.GET and found.is_valid():
        return attachment(trail_csv(found.qs), f"Audit trail, {subject}.csv")
    frame = "base" if isinstance(subject, Vehicle) else "organisation_base"
    context = {
        "frame": f"vehicles/{frame}.html",
        "form": found.form,
        "page": page_of(request, found.qs.select_related("vehicle")),
    }
    return render(request, "vehicles/trail.html", context)


of_vehicle = vehicle_page(Right.VIEW)(_trail)
of_organisation = organisation_page(Right.ADMINISTER)(_trail)
