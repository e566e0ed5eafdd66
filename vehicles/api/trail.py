from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles.api.views import OrganisationView, ScopedView, VehicleView
from vehicles.models import AuditEvent
from vehicles.rights import Right
from vehicles.trail import COLUMNS, TrailFilter, events_of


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


class VehicleTrail(Trail, VehicleView): ...


class OrganisationTrail(Trail, OrganisationView):
    read_right = Right.ADMINISTER
