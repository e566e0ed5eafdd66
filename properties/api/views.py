from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from properties.api import serializers
from properties.models import PropertyTable
from properties.services.imports import TableImporter
from properties.services.reports import Analyst, table_file
from properties.services.stored import policy_of
from properties.services.tables import remove_table, set_policy
from vehicles.api.schema import FILE
from vehicles.api.views import VehicleView
from vehicles.imports.api import ImportMixin, import_schema
from vehicles.views.replies import attachment


def _asked(serializer: Any, request: Request) -> dict[str, Any]:
    query = serializer(data=request.query_params.dict())
    query.is_valid(raise_exception=True)
    return dict(query.validated_data)


class Returns(VehicleView):
    serializer_class = serializers.PropertyReportSerializer

    @extend_schema(parameters=[serializers.PropertyReturnsQuerySerializer])
    def get(self, request: Request, **_: int) -> Response:
        """Property returns and what explains them, as `attestate properties --json` gives them."""
        asked = _asked(serializers.PropertyReturnsQuerySerializer, request)
        months = asked.pop("months")
        return Response(Analyst.of(self.vehicle).report(asked, months))


class Workbook(VehicleView):
    @extend_schema(parameters=[serializers.PropertyQuerySerializer], responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The same figures as an Excel workbook."""
        asked = _asked(serializers.PropertyQuerySerializer, request)
        return attachment(*Analyst.of(self.vehicle).workbook(asked))


class Options(VehicleView):
    serializer_class = serializers.PropertyOptionsSerializer

    def get(self, request: Request, **_: int) -> Response:
        """The vehicle's method, and what its disclosure shows of the properties."""
        return self.one(policy_of(self.vehicle))

    def patch(self, request: Request, **_: int) -> Response:
        """Change them."""
        return self.one(set_policy(self.user, self.vehicle, **self.valid(partial=True)))


class Tables(VehicleView):
    serializer_class = serializers.PropertyTableSerializer

    @extend_schema(responses=serializers.PropertyTableSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Every version of the property tables, newest first. The first of each kind counts."""
        return self.paged(PropertyTable.objects.all())


class OneTable(VehicleView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, property_table_id: int, **_: int) -> HttpResponseBase:
        """That version's rows, as a workbook that can be imported again."""
        return attachment(*table_file(get_object_or_404(PropertyTable, pk=property_table_id)))

    @extend_schema(responses={204: None})
    def delete(self, request: Request, property_table_id: int, **_: int) -> Response:
        """Take the table out of use. Answers 409 unless this is its latest version."""
        table = get_object_or_404(PropertyTable, pk=property_table_id)
        remove_table(self.user, self.vehicle, table.pk)
        return Response(status=204)


def import_view(importer: type[TableImporter]) -> type[VehicleView]:
    class Import(ImportMixin, VehicleView):
        @import_schema(importer)
        def post(self, request: Request, **_: int) -> Response:
            return self.import_with(importer(self.user, self.vehicle))

    return Import
