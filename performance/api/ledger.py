"""A vehicle's ledger: rows, imports, history and data checks."""

from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.calc.entry_types import KEYS
from performance.calc.ledger_changes import PLACES
from performance.data_checks import warnings_of
from performance.ledger_filter import LedgerFilter
from performance.ledger_history import rows_touched
from performance.models import Acknowledgement, LedgerChange, LedgerRow
from performance.services import ledger
from performance.services.ledger_imports import LedgerImporter, LedgersImporter
from performance.stored import changes_of, current_rows
from vehicles.access import unscoped
from vehicles.api.views import OrganisationView, VehicleView
from vehicles.imports.api import ImportMixin, import_schema


class LedgerRowSerializer(serializers.ModelSerializer[LedgerRow]):
    type = serializers.ChoiceField(KEYS)
    amount = serializers.DecimalField(18 + PLACES, PLACES, help_text="Exact, and so a string.")
    note = serializers.CharField(required=False, allow_blank=True, max_length=32_767)
    change = serializers.IntegerField(source="added_by_id", read_only=True)
    replaces = serializers.IntegerField(source="replaces_id", read_only=True, allow_null=True)

    class Meta:
        model = LedgerRow
        fields = [
            "id", "date", "type", "amount", "note", "current", "change", "source_row", "replaces",
        ]  # fmt: skip
        read_only_fields = ["current", "source_row"]


class LedgerRemovalSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(required=False, allow_blank=True, max_length=1000)


class LedgerCorrectionSerializer(LedgerRemovalSerializer, LedgerRowSerializer):
    class Meta(LedgerRowSerializer.Meta):
        fields = [*LedgerRowSerializer.Meta.fields, "reason"]


class LedgerChangeSerializer(serializers.ModelSerializer[LedgerChange]):
    by = serializers.CharField(source="by.name")
    undone_by = serializers.IntegerField(source="undone_by_id", allow_null=True)

    class Meta:
        model = LedgerChange
        fields = [
            "id", "kind", "at", "by", "summary", "reason", "file_name", "file_sha256", "added",
            "changed", "removed", "undone_by",
        ]  # fmt: skip


class AcknowledgementSerializer(serializers.ModelSerializer[Acknowledgement]):
    comment = serializers.CharField(max_length=ledger.COMMENT_LENGTH)
    by = serializers.CharField(source="by.name", read_only=True)

    class Meta:
        model = Acknowledgement
        fields = ["comment", "by", "at"]
        read_only_fields = ["at"]


class DataWarningSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(help_text="It changes when the doubted figures do.")
    code = serializers.CharField()
    title = serializers.CharField()
    message = serializers.CharField()
    date = serializers.DateField(allow_null=True)
    rows = serializers.ListField(child=serializers.IntegerField())
    acknowledgement = AcknowledgementSerializer(allow_null=True)


class Rows(VehicleView):
    serializer_class = LedgerRowSerializer
    filterset_class = LedgerFilter

    def get_queryset(self) -> Any:
        with unscoped():  # the schema asks which model is filtered
            return LedgerRow.objects.none()

    @extend_schema(responses=LedgerRowSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The ledger's rows, oldest first."""
        return self.paged(current_rows(self.vehicle))

    @extend_schema(responses={201: LedgerRowSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Add one row."""
        return self.one(ledger.add_row(self.user, self.vehicle, **self.valid()), 201)


class OneRow(VehicleView):
    serializer_class = LedgerRowSerializer

    def get(self, request: Request, row_id: int, **_: int) -> Response:
        """One row, even if it has since been corrected or removed."""
        return self.one(get_object_or_404(LedgerRow.objects, pk=row_id))

    @extend_schema(request=LedgerCorrectionSerializer)
    def put(self, request: Request, row_id: int, **_: int) -> Response:
        """Correct a row. The reply is the row that replaces it, with a new id."""
        given = self.valid(LedgerCorrectionSerializer)
        return self.one(ledger.correct_row(self.user, self.vehicle, row_id, **given))

    @extend_schema(parameters=[LedgerRemovalSerializer])
    def delete(self, request: Request, row_id: int, **_: int) -> Response:
        """Remove a row from the ledger. It stays in the history."""
        ledger.remove_row(self.user, self.vehicle, row_id, **self.asked(LedgerRemovalSerializer))
        return Response(status=204)


class Import(ImportMixin, VehicleView):
    @import_schema(LedgerImporter)
    def post(self, request: Request, **_: int) -> Response:
        return self.import_with(LedgerImporter(self.user, self.vehicle))


class ImportMany(ImportMixin, OrganisationView):
    @import_schema(LedgersImporter)
    def post(self, request: Request, **_: int) -> Response:
        return self.import_with(LedgersImporter(self.user, self.organisation))


class Changes(VehicleView):
    serializer_class = LedgerChangeSerializer

    @extend_schema(responses=LedgerChangeSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Every import, edit and undoing, newest first."""
        return self.paged(changes_of(self.vehicle))


class ChangedRows(VehicleView):
    serializer_class = LedgerRowSerializer

    @extend_schema(responses=LedgerRowSerializer(many=True))
    def get(self, request: Request, change_id: int, **_: int) -> Response:
        """The rows that it added, whose `change` it is, and those that it removed."""
        return self.paged(rows_touched(get_object_or_404(changes_of(self.vehicle), pk=change_id)))


class Undo(VehicleView):
    serializer_class = LedgerChangeSerializer

    @extend_schema(request=None, responses={201: LedgerChangeSerializer})
    def post(self, request: Request, change_id: int, **_: int) -> Response:
        """Undo the latest change that still stands."""
        return self.one(ledger.undo(self.user, self.vehicle, change_id), 201)


class Checks(VehicleView):
    serializer_class = DataWarningSerializer

    @extend_schema(responses=DataWarningSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The warnings of the data checks."""
        return self.paged(warnings_of(self.vehicle))


class Acknowledging(VehicleView):
    serializer_class = AcknowledgementSerializer

    def put(self, request: Request, warning_key: str, **_: int) -> Response:
        """Acknowledge a warning, with a comment for the reviewer."""
        return self.one(ledger.acknowledge(self.user, self.vehicle, warning_key, **self.valid()))

    def delete(self, request: Request, warning_key: str, **_: int) -> Response:
        """Withdraw an acknowledgement."""
        ledger.withdraw_acknowledgement(self.user, self.vehicle, warning_key)
        return Response(status=204)
