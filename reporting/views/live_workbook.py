"""The auditor's workbook of a vehicle's data as it stands, without a report."""

from datetime import date

from django.http import HttpResponseBase
from django.urls import path
from django.utils.text import slugify

from performance.stored import current_rows, load_ledger
from performance.views.measures import asked_date
from reporting.analysis.stored import parts_of
from reporting.calc.inputs import Inputs
from reporting.calc.results import NothingToReport
from reporting.calc.snapshot import Snapshot
from reporting.workbook import auditor_workbook
from vehicles.errors import Refused
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment


def workbook_of(vehicle: Vehicle, as_of: date | None) -> HttpResponseBase:
    inputs = Inputs(
        vehicle.profile,
        load_ledger([vehicle]),
        as_of,
        parts=parts_of(vehicle, as_of),
        ledger_notes=dict(current_rows(vehicle).exclude(note="").values_list("pk", "note")),
    )
    try:
        snapshot = Snapshot.take(inputs)
    except NothingToReport as error:
        raise Refused(str(error)) from error
    return attachment(auditor_workbook(snapshot), f"{slugify(f'{vehicle.name} measures')}.xlsx")


@vehicle_page(Right.VIEW)
def download(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    return workbook_of(vehicle, asked_date(request))


urlpatterns = [
    path("vehicles/<int:vehicle_id>/performance/workbook/", download, name="performance-workbook")
]
