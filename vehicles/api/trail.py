from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView, ScopedView, VehicleView
from vehicles.models import AuditEvent
from vehicles.rights import Right
from vehicles.trail import COLUMNS, TrailFilter, events_of, trail_csv
from vehicles.views.replies import attachment


class EventSerializer(serializers.ModelSerializer[AuditEvent]):
    time = serializers.CharField()
    organisation_id = serializers.IntegerField()
    vehicle_id = serializers.IntegerField(allow_null=True)

    class Meta:
        model = AuditEvent
        fields = COLUMNS


class Trail(ScopedView):
    serializer_class = EventSerializer
    filterset_class = TrailFilter

    @extend_schema(responses=EventSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The audit trail, newest first."""
        return self.paged(events_of(self.subject))


class Export(ScopedView):
    serializer_class = EventSerializer
    filterset_class = TrailFilter

    @extend_schema(responses=FILE, filters=True)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The audit trail as CSV, oldest first."""
        events = self.filter_queryset(events_of(self.subject))
        return attachment(trail_csv(events), f"Audit trail, {self.subject}.csv")


class VehicleExport(Export, VehicleView): ...


class OrganisationExport(Export, OrganisationView):
    read_right = Right.ADMINISTER


class VehicleTrail(Trail, VehicleView): ...


class OrganisationTrail(Trail, OrganisationView):
    read_right = Right.ADMINISTER
