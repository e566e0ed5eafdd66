"""The auditor's workbook of a vehicle's data as it stands."""

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from performance.api.measures import AsOfView, MeasuresQuerySerializer
from reporting.views.live_workbook import workbook_of
from vehicles.api.schema import FILE


class LiveWorkbook(AsOfView):
    @extend_schema(parameters=[MeasuresQuerySerializer], responses=FILE)
    def get(self, request: Request, vehicle_id: int) -> HttpResponseBase:
        """The measures as an XLSX file, each a live formula over the ledger."""
        return workbook_of(self.vehicle, self.as_of)
