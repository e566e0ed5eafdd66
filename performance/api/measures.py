"""A vehicle's measures, and the working of each."""

from datetime import date
from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.data_checks import warnings_of
from performance.services.measures import measures_of, trace_of
from vehicles.api.views import VehicleView


def _figures(text: str) -> serializers.DictField:
    return serializers.DictField(child=serializers.FloatField(allow_null=True), help_text=text)


def _reasons() -> serializers.DictField:
    return serializers.DictField(child=serializers.CharField(), help_text="Why a figure is null.")


def _text(text: str = "") -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text=text or None)


class MeasuresQuerySerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField(required=False, help_text="Up to the last NAV by this day.")


class MeasuredPeriodSerializer(serializers.Serializer[Any]):
    start = serializers.DateField()
    end = serializers.DateField()
    valuation_date = serializers.DateField()
    capital_employed = serializers.FloatField()
    returns = _figures("By series.")
    reasons = _reasons()


class MeasuresNoteSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()


class MeasuresSerializer(serializers.Serializer[Any]):
    vehicle = serializers.CharField()
    as_of = serializers.DateField(allow_null=True)
    since = serializers.DateField(allow_null=True)
    periods = MeasuredPeriodSerializer(many=True)
    returns = serializers.DictField(child=_figures("By horizon."), help_text="By series.")
    irr = serializers.FloatField(allow_null=True, help_text="Always an annual rate.")
    irr_roots = serializers.ListField(child=serializers.FloatField())
    multiples = _figures("pic, dpi, rvpi and tvpi.")
    reasons = _reasons()
    notes = MeasuresNoteSerializer(many=True)


class TraceInputSerializer(serializers.Serializer[Any]):
    label = _text()  # type: ignore[assignment]
    value = serializers.FloatField(allow_null=True)
    text = _text()
    detail = _text()
    key = _text("Set where the input is a figure with a trace of its own.")


class TraceRowSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(allow_null=True)
    date = serializers.DateField()
    type = serializers.CharField()
    amount = serializers.FloatField()
    recorded = serializers.FloatField(allow_null=True, help_text="A NAV before its restatement.")
    weight = serializers.FloatField(allow_null=True)
    note = _text()


class TraceSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    value = serializers.FloatField(allow_null=True)
    text = _text("The value as it is printed.")
    reason = _text("Why there is no value.")
    clause = _text()
    formula = serializers.ListField(child=serializers.CharField())
    working = _text("The formula with its numbers.")
    remarks = serializers.ListField(child=serializers.CharField())
    inputs = TraceInputSerializer(many=True)
    rows = TraceRowSerializer(many=True)


class AsOfView(VehicleView):
    @property
    def as_of(self) -> date | None:
        query = MeasuresQuerySerializer(data=self.request.query_params)
        query.is_valid(raise_exception=True)
        day: date | None = query.validated_data.get("as_of")
        return day


class Measures(AsOfView):
    serializer_class = MeasuresSerializer

    @extend_schema(parameters=[MeasuresQuerySerializer])
    def get(self, request: Request, vehicle_id: int) -> Response:
        """Returns, IRR and multiples, as `attestate performance --json` gives one vehicle."""
        data = measures_of(self.vehicle, self.as_of).as_json()
        data["notes"] += [{"code": w.code, "message": w.message} for w in warnings_of(self.vehicle)]
        return Response(data)


class OneFigure(AsOfView):
    serializer_class = TraceSerializer

    @extend_schema(parameters=[MeasuresQuerySerializer])
    def get(self, request: Request, vehicle_id: int, key: str) -> Response:
        """A figure's formula, inputs and ledger rows.

        Keys are `returns.SERIES.HORIZON`, `years.YEAR.SERIES`, `periods.DATE.SERIES`, `irr`,
        `irr.roots.N`, `multiples.NAME` and `capital.NAME`. As in the documents, `irr` is not
        annualised for a record under a year old.
        """
        try:
            return Response(trace_of(self.vehicle, key, self.as_of).as_json())
        except KeyError:
            raise Http404 from None
