from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from assessments import overview
from assessments.forms import VehicleFilter, accepted
from performance.stored import ledger_stamps
from vehicles.access import organisations_for, vehicles_for
from vehicles.models import Organisation, Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page, personal_page
from vehicles.views.replies import page_of

VEHICLES_PER_PAGE = 25


@personal_page()
def dashboard(request: Request) -> HttpResponse:
    vehicles = vehicles_for(request.user, Right.READ_ANSWERS)
    organisations = list(organisations_for(request.user))
    context: dict[str, Any] = {"organisations": organisations}
    if not vehicles.exists():
        if not organisations and vehicles_for(request.user, Right.DOWNLOAD).exists():
            return redirect("portal")
        return render(request, "assessments/welcome.html", context)
    todos = overview.needs_me(request.user)
    context |= _listing(request, vehicles) | {
        "todos": todos[: overview.MOST_TODOS],
        "later": todos[overview.MOST_TODOS :],
        "today": timezone.localdate(),
    }
    return render(request, "assessments/dashboard.html", context)


@organisation_page(Right.ORGANISE)
def side_by_side(request: Request, organisation: Organisation) -> HttpResponse:
    vehicles = vehicles_for(request.user, Right.READ_ANSWERS).filter(organisation=organisation)
    return render(request, "assessments/side_by_side.html", _listing(request, vehicles))


def _listing(request: Request, vehicles: QuerySet[Vehicle]) -> dict[str, Any]:
    form = VehicleFilter(request.GET, years=overview.years_of(vehicles))
    wanted = accepted(form)
    year = wanted.get("year")
    vehicles = overview.matching(vehicles, wanted.get("q", ""), wanted.get("status", ""), year)
    if structure := wanted.get("structure"):
        vehicles = vehicles.filter(structure=structure)
    page = page_of(request, overview.reporting_first(vehicles), VEHICLES_PER_PAGE)
    grid = overview.grid(list(page), year)
    managed = vehicles_for(request.user, Right.EDIT).filter(pk__in=[v.pk for v in page])
    return {
        "form": form,
        "page": page,
        "grid": grid,
        "managed": set(managed.values_list("pk", flat=True)),
        "with_ledger": {pk for pk, stamp in ledger_stamps(list(page)).items() if stamp},
        "filtered": any(wanted.values()),
    }
