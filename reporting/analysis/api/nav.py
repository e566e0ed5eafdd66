"""The INREV NAV bridge and its schedules."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.calc.bridge import LINES, BridgeRow
from performance.calc.schedules import ScheduleRow
from performance.importers.bridge import BridgeImporter, SchedulesImporter
from performance.models import ScheduleEvent
from performance.services import bridge as service
from performance.services.supplements import supplements_of
from performance.stored import load_ledger
from reporting.analysis.api.fields import figure, texts
from reporting.analysis.limits import AMOUNT, DAY, TEXT
from vehicles.api.views import VehicleView
from vehicles.calc.profile import NAV_BASES
from vehicles.imports.api import ImportMixin, import_schema


class NavAdjustmentSerializer(serializers.Serializer[Any]):
    letter = serializers.CharField()
    line = serializers.CharField()
    amount = serializers.FloatField()
    per_unit = figure()
    note = serializers.CharField(allow_blank=True)


class NavBridgeSerializer(serializers.Serializer[Any]):
    date = serializers.DateField()
    reported_nav = serializers.FloatField()
    subtotal = serializers.FloatField(help_text="After the two reclassifications.")
    inrev_nav = serializers.FloatField()
    units = figure()
    reported_nav_per_unit = figure()
    inrev_nav_per_unit = figure()
    adjustments = NavAdjustmentSerializer(many=True)


class InrevNavSerializer(serializers.Serializer[Any]):
    dates = NavBridgeSerializer(many=True)
    nav_basis = serializers.ChoiceField(list(NAV_BASES), help_text="That which the measures use.")
    warnings = texts()


class NavLineSerializer(serializers.Serializer[Any]):
    line = serializers.ChoiceField(list(LINES))
    amount = serializers.DecimalField(
        allow_null=True,
        help_text="Null, with a note, leaves line l or m to its schedule.",
        **AMOUNT,
    )
    note = serializers.CharField(default="", allow_blank=True, max_length=TEXT)


class NavLinesSerializer(serializers.Serializer[Any]):
    date = serializers.DateField(**DAY)
    lines = serializers.ListField(child=NavLineSerializer(), max_length=200)


class ScheduleEventSerializer(serializers.ModelSerializer[ScheduleEvent]):
    date = serializers.DateField(**DAY)
    amount = serializers.DecimalField(default=Decimal(0), help_text="None for a sale.", **AMOUNT)
    start = serializers.DateField(default=None, allow_null=True, **DAY)

    class Meta:
        model = ScheduleEvent
        fields = ["id", "date", "item", "event", "amount", "start"]


class Bridges(VehicleView):
    serializer_class = InrevNavSerializer

    def get(self, request: Request, vehicle_id: int) -> Response:
        """The bridge of each date, as `attestate nav --json` gives it."""
        return self.one(self.found())

    @extend_schema(request=NavLinesSerializer)
    def post(self, request: Request, vehicle_id: int) -> Response:
        """Set the whole bridge of one date."""
        given = self.valid(NavLinesSerializer)
        rows = [BridgeRow(given["date"], **line) for line in given["lines"]]
        service.set_bridge(self.user, self.vehicle, given["date"], rows)
        return self.one(self.found())

    def found(self) -> dict[str, Any]:
        given, ledger = supplements_of(self.vehicle), load_ledger([self.vehicle])
        bridges, based = given.bridges(ledger), given.based(ledger, self.vehicle.profile)
        warnings = [based.warning, *(text for one in bridges for text in one.warnings)]
        return {
            "dates": [one.as_json() for one in bridges],
            "nav_basis": based.basis,
            "warnings": list(filter(None, warnings)),
        }


class OneBridge(VehicleView):
    serializer_class = InrevNavSerializer

    def delete(self, request: Request, vehicle_id: int, day: str) -> Response:
        """Remove the bridge of that date."""
        try:
            named = date.fromisoformat(day)
        except ValueError:
            raise Http404 from None
        service.remove_bridge(self.user, self.vehicle, named)
        return Response(status=204)


class BridgeImport(ImportMixin, VehicleView):
    @import_schema(BridgeImporter)
    def post(self, request: Request, vehicle_id: int) -> Response:
        return self.import_with(BridgeImporter(self.user, self.vehicle))


class Events(VehicleView):
    serializer_class = ScheduleEventSerializer

    @extend_schema(responses=ScheduleEventSerializer(many=True))
    def get(self, request: Request, vehicle_id: int) -> Response:
        """Capitalised costs, with their impairments and sales."""
        return self.paged(ScheduleEvent.objects.filter(vehicle=self.vehicle))

    @extend_schema(responses={201: ScheduleEventSerializer})
    def post(self, request: Request, vehicle_id: int) -> Response:
        """Add a cost, an impairment or a sale."""
        given = self.valid()
        row = ScheduleRow(given.pop("date"), **given)
        return self.one(service.add_event(self.user, self.vehicle, row), 201)


class OneEvent(VehicleView):
    serializer_class = ScheduleEventSerializer

    def delete(self, request: Request, vehicle_id: int, event_id: int) -> Response:
        """Remove the event."""
        service.remove_event(self.user, self.vehicle, event_id)
        return Response(status=204)


class SchedulesImport(ImportMixin, VehicleView):
    @import_schema(SchedulesImporter)
    def post(self, request: Request, vehicle_id: int) -> Response:
        return self.import_with(SchedulesImporter(self.user, self.vehicle))
