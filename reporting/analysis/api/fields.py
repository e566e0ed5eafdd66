"""What the replies share."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers
from rest_framework.request import Request

from performance.calc.results import Figure
from reporting.analysis.limits import DAY

AS_OF = OpenApiParameter("as_of", date, description="Use the last NAV up to this day.")


class _AsOfSerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField(required=False, **DAY)


def as_of_in(request: Request) -> date | None:
    asked = _AsOfSerializer(data=request.query_params)
    asked.is_valid(raise_exception=True)
    day: date | None = asked.validated_data.get("as_of")
    return day


def figure(**options: Any) -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, **options)


def figures(help_text: str) -> serializers.DictField:
    return serializers.DictField(child=figure(), help_text=help_text)


def reasons() -> serializers.DictField:
    return serializers.DictField(child=serializers.CharField(), help_text="Why a figure is null.")


def texts() -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField())


def split(**groups: Mapping[str, Figure]) -> dict[str, Any]:
    """Each group's values, and under `reasons` those of the undefined ones, by `group.key`."""
    values = {
        name: {key: one.value for key, one in group.items()} for name, group in groups.items()
    }
    return values | {
        "reasons": {
            f"{name}.{key}": one.reason
            for name, group in groups.items()
            for key, one in group.items()
            if one.value is None
        }
    }
