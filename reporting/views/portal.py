"""What investors and the public reach. Nothing here reads a draft or working data."""

from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from reporting import records
from reporting.forms import AuthenticityForm
from reporting.services.documents import download_through
from vehicles.access import vehicles_for, within, within_vehicles
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, personal_page, vehicle_page
from vehicles.views.replies import attachment, page_of

VEHICLES_PER_PAGE = 20


@personal_page()
def portal(request: Request) -> HttpResponse:
    vehicles = vehicles_for(request.user, Right.DOWNLOAD).select_related("organisation")
    if search := request.GET.get("q", "").strip():
        vehicles = vehicles.filter(name__icontains=search)
    page = page_of(request, vehicles, VEHICLES_PER_PAGE)
    with within_vehicles(vehicle.pk for vehicle in page):
        released = records.publications().filter(published_at__isnull=False)
        newest = Subquery(released.filter(vehicle=OuterRef("vehicle")).values("pk")[:1])
        latest = {one.vehicle_id: one for one in records.with_documents(released.filter(pk=newest))}
        lines = [(vehicle, latest.get(vehicle.pk)) for vehicle in page]
        context = {"page": page, "lines": lines, "search": search}
        return render(request, "reporting/portal/vehicles.html", context)


@vehicle_page(Right.DOWNLOAD)
def of_vehicle(request: Request, vehicle: Vehicle) -> HttpResponse:
    released = records.publications().filter(published_at__isnull=False)
    page = page_of(request, records.with_documents(released), VEHICLES_PER_PAGE)
    return render(request, "reporting/portal/versions.html", {"page": page})


@require_safe
def shared(request: HttpRequest, secret: str) -> HttpResponse:
    link = records.open_link(secret)
    with within(link.vehicle):
        context = {"link": link, "publication": link.publication, "secret": secret}
        reply = render(request, "reporting/portal/shared.html", context)
    reply.headers["X-Robots-Tag"] = "noindex"
    return reply


@require_http_methods(["GET"])
def shared_download(request: HttpRequest, secret: str, kind: str) -> HttpResponseBase:
    document, file = download_through(records.open_link(secret), kind)
    return attachment(file, f"{document}.pdf")


@require_http_methods(["GET", "HEAD", "POST"])
def authenticity(request: HttpRequest) -> HttpResponse:
    sent = request.method == "POST"
    form = AuthenticityForm(request.POST, request.FILES) if sent else AuthenticityForm()
    sha256 = form.cleaned_data["sha256"] if form.is_valid() else ""
    context = {"form": form, "sha256": sha256, "document": records.published_file(sha256)}
    return render(request, "reporting/portal/authenticity.html", context)
