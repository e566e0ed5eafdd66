"""Points of reference (PM13, PM14)."""

from datetime import date
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.calc.references import (
    KINDS,
    TARGETS,
    TIME_WEIGHTED,
    Reference,
    compare_irr,
    compare_returns,
)
from performance.importers.references import ReferenceImporter
from performance.services.references import describe_reference, remove_reference, set_reference
from reporting.analysis.api.fields import AS_OF, as_of_in, figure, figures, reasons, split, texts
from reporting.analysis.limits import NAME, TEXT
from reporting.analysis.live import live
from vehicles.api.views import VehicleView
from vehicles.imports.api import ImportMixin, import_schema


class ReferencePointSerializer(serializers.Serializer[Any]):
    start = serializers.DateField(allow_null=True, help_text="Null for an IRR.")
    end = serializers.DateField()
    value = serializers.FloatField()


class ReferenceDescriptionSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=NAME)
    description = serializers.CharField(allow_blank=True, max_length=TEXT)


class ReferenceTargetSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(TARGETS)
    rate = serializers.FloatField(min_value=-0.99, max_value=1)
    name = serializers.CharField(required=False, max_length=NAME)
    description = serializers.CharField(default="", allow_blank=True, max_length=TEXT)


class ComparedReferenceSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(list(KINDS))
    name = serializers.CharField()
    description = serializers.CharField(allow_blank=True)
    rate = figure(help_text="Of a target.")
    points = ReferencePointSerializer(many=True)
    reference = figures("By horizon, or under irr.")
    relative = figures("(1 + vehicle) / (1 + reference) − 1; for an IRR, the difference.")
    reasons = reasons()
    warnings = texts()


class ReferencesSerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField(allow_null=True)
    references = ComparedReferenceSerializer(many=True)


class _ReferencesView(VehicleView):
    serializer_class = ReferencesSerializer

    def compared(self, as_of: date | None = None) -> Response:
        now, profile = live(self.vehicle, as_of), self.vehicle.profile
        vehicle = now.performance.basis.vehicle if now.performance else None
        found = []
        for one in now.given.references:
            compared = {}
            if vehicle and one.kind in TIME_WEIGHTED:
                compared = compare_returns(one, vehicle)
            elif vehicle:
                compared = {"irr": compare_irr(one, vehicle, profile)}
            values = split(
                reference={key: pair.reference for key, pair in compared.items()},
                relative={key: pair.relative for key, pair in compared.items()},
            )
            own = {k: getattr(one, k) for k in ("kind", "name", "description", "rate", "points")}
            found.append(own | values | {"warnings": one.warnings(profile)})
        return self.one({"as_of": vehicle and vehicle.as_of, "references": found})


class References(_ReferencesView):
    @extend_schema(parameters=[AS_OF])
    def get(self, request: Request, vehicle_id: int) -> Response:
        """Each point of reference beside the vehicle, over exactly the vehicle's spans."""
        return self.compared(as_of_in(request))

    @extend_schema(request=ReferenceTargetSerializer)
    def post(self, request: Request, vehicle_id: int) -> Response:
        """Set the target return or the target IRR."""
        given = self.valid(ReferenceTargetSerializer)
        given.setdefault("name", KINDS[given["kind"]])
        set_reference(self.user, self.vehicle, Reference(**given))
        return self.compared()


class OneReference(_ReferencesView):
    @extend_schema(request=ReferenceDescriptionSerializer)
    def put(self, request: Request, vehicle_id: int, kind: str) -> Response:
        """Name and describe the point of reference of that kind."""
        given = self.valid(ReferenceDescriptionSerializer)
        describe_reference(self.user, self.vehicle, kind, **given)
        return self.compared()

    def delete(self, request: Request, vehicle_id: int, kind: str) -> Response:
        """Remove the point of reference of that kind."""
        remove_reference(self.user, self.vehicle, kind)
        return Response(status=204)


class ReferenceImport(ImportMixin, VehicleView):
    @import_schema(ReferenceImporter)
    def post(self, request: Request, vehicle_id: int) -> Response:
        return self.import_with(ReferenceImporter(self.user, self.vehicle))
