"""The auditor's workbook of a vehicle's data as it stands, without a report."""

from datetime import date

from django.http import HttpResponseBase
from django.utils.text import slugify

from performance.views.measures import asked_date
from reporting import snapshots
from reporting.models import Kind
from reporting.workbook import auditor_workbook
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment


def workbook_of(vehicle: Vehicle, as_of: date | None) -> HttpResponseBase:
    snapshot = snapshots.take(vehicle, as_of, None, [Kind.DISCLOSURE])
    return attachment(auditor_workbook(snapshot), f"{slugify(f'{vehicle.name} measures')}.xlsx")


@vehicle_page(Right.VIEW)
def download(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    return workbook_of(vehicle, asked_date(request))
