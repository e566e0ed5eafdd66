"""Ledgers as files: one vehicle's export, and what an organisation has imported."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance import ledger_history
from performance.services.ledger import undo_import
from performance.stored import current_rows
from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView, VehicleView
from vehicles.views.replies import attachment


class LedgerExportSerializer(serializers.Serializer[Any]):
    format = serializers.ChoiceField(["csv", "xlsx"], default="csv")


class LedgerFileSerializer(serializers.Serializer[Any]):
    stamp = serializers.CharField(help_text="It names the import.")
    file_name = serializers.CharField()
    by = serializers.CharField(source="by__name")
    at = serializers.DateTimeField(source="when")
    vehicles = serializers.IntegerField()
    standing = serializers.IntegerField(help_text="The vehicles for which it is not undone.")
    added = serializers.IntegerField(source="rows_added")
    changed = serializers.IntegerField(source="rows_changed")
    removed = serializers.IntegerField(source="rows_removed")


class UndoneImportSerializer(serializers.Serializer[Any]):
    vehicles = serializers.IntegerField()


class Export(VehicleView):
    @extend_schema(parameters=[LedgerExportSerializer], responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The ledger, as a file that can be imported again."""
        suffix = self.asked(LedgerExportSerializer)["format"]
        content = ledger_history.export(current_rows(self.vehicle), suffix)
        return attachment(content, f"{self.vehicle} ledger.{suffix}")


class Files(OrganisationView):
    serializer_class = LedgerFileSerializer

    @extend_schema(responses=LedgerFileSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The imported files, newest first, as far as they concern vehicles that you can see."""
        return self.paged(ledger_history.imports_of(self.user, self.organisation))


class UndoFile(OrganisationView):
    serializer_class = UndoneImportSerializer

    @extend_schema(request=None)
    def post(self, request: Request, stamp: str, **_: int) -> Response:
        """Undo that file's changes to all of those vehicles, or to none."""
        return self.one({"vehicles": undo_import(self.user, self.organisation, stamp)})
