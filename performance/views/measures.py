"""The Performance tab, and the page that opens one of its figures."""

from datetime import date

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from performance.data_checks import warnings_of
from performance.services.measures import NAV_BASIS, measures_of, nav_basis_of, trace_of
from performance.services.supplements import supplements_of
from performance.stored import current_rows
from performance.views.measure_charts import charts_of
from performance.views.measure_tables import Tables
from vehicles.errors import Refused
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page

# These notes repeat a reason that stands under a table.
_SAID_ELSEWHERE = ("short_record", "no_horizon_start", "no_commitment", "no_fees", NAV_BASIS)


def asked_date(request: Request) -> date | None:
    try:
        return date.fromisoformat(text) if (text := request.GET.get("as_of")) else None
    except ValueError:
        raise Refused("Write the as-of date as 2024-12-31.") from None


def _query(as_of: date | None) -> str:
    return f"?as_of={as_of}" if as_of else ""


@vehicle_page(Right.VIEW)
def overview(request: Request, vehicle: Vehicle) -> HttpResponse:
    as_of = asked_date(request)
    measures = measures_of(vehicle, as_of)
    navs = current_rows(vehicle).filter(type="nav").order_by("-date")
    context = {
        "measures": measures,
        "dates": list(navs.values_list("date", flat=True).distinct()),
        "may_edit": Right.EDIT in request.rights,
    }
    if measures.as_of:
        references = supplements_of(vehicle).references
        context |= {
            "tables": Tables(measures, vehicle.profile, references),
            "charts": charts_of(measures, vehicle.profile, references),
            "nav_basis": nav_basis_of(vehicle, as_of),
            "basis_warnings": [note for note in measures.notes if note.code == NAV_BASIS],
            "notes": [note for note in measures.notes if note.code not in _SAID_ELSEWHERE],
            "warnings": warnings_of(vehicle),
            "base": reverse("performance", args=[vehicle.pk]) + "figures/",
            "query": _query(as_of),
        }
    return render(request, "performance/measures.html", context)


@vehicle_page(Right.VIEW)
def figure(request: Request, vehicle: Vehicle, key: str) -> HttpResponse:
    as_of = asked_date(request)
    try:
        trace = trace_of(vehicle, key, as_of)
    except KeyError:
        raise Http404 from None
    context = {
        "trace": trace,
        "as_of": measures_of(vehicle, as_of).as_of,
        "base": reverse("performance", args=[vehicle.pk]) + "figures/",
        "query": _query(as_of),
    }
    return render(request, "performance/figure.html", context)
