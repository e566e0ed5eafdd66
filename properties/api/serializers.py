"""The shapes of the property API. The figures' names and meanings come from the catalogue."""

from collections.abc import Iterable
from typing import Any

from rest_framework import serializers

from performance.calc.linking import HORIZONS
from properties.calc import catalogue
from properties.calc.analysis import PERIODS
from properties.calc.bridge import LAYERS
from properties.calc.columns import METHODS
from properties.calc.dataset import CONVERSIONS
from properties.calc.report import DIMENSIONS
from properties.calc.returns import SERIES
from properties.calc.samples import SAMPLES
from properties.models import PropertyPolicy, PropertyTable


class PropertyTableSerializer(serializers.ModelSerializer[PropertyTable]):
    class Meta:
        model = PropertyTable
        fields = ["id", "kind", "rows", "sha256", "file_name", "summary", "actor", "at"]


class PropertyOptionsSerializer(serializers.ModelSerializer[PropertyPolicy]):
    class Meta:
        model = PropertyPolicy
        fields = ["method", "conversion", "disclosure"]


class PropertyQuerySerializer(serializers.Serializer[Any]):
    period = serializers.ChoiceField(list(PERIODS), required=False, help_text="By default 1y.")
    as_of = serializers.DateField(required=False, help_text="By default the latest month.")
    sample = serializers.ChoiceField(list(SAMPLES), required=False)
    method = serializers.ChoiceField(list(METHODS), required=False)
    conversion = serializers.ChoiceField(list(CONVERSIONS), required=False)
    risk_free = serializers.FloatField(required=False, min_value=-0.1, max_value=1)


class PropertyReturnsQuerySerializer(PropertyQuerySerializer):
    months = serializers.BooleanField(default=True, help_text="Include each property's months.")


def _shape(name: str, figures: Iterable[str] = (), /, **fields: Any) -> Any:
    for key in figures:
        label = catalogue.MEASURES[key].label if key in catalogue.MEASURES else None
        fields[key] = serializers.FloatField(allow_null=True, help_text=label)
    return type(f"Property{name}Serializer", (serializers.Serializer,), fields)


def _text(**options: Any) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, **options)


_Day, _Count = serializers.DateField, serializers.IntegerField
_OWN = ("months_held", "market_value", *SERIES, "irr")
_SHARE = (*_OWN, "weight", "contribution", "relative_contribution")
_MONTH = (*SERIES, "capital_employed", "market_value")
_AGAINST = ("portfolio_return", "benchmark_return", "allocation", "selection")

_Operating = _shape("Operating", [key for group in catalogue.OPERATING.values() for key in group])
_Calendar = _shape("CalendarPeriod", SERIES, end=_Day())
_Horizons = _shape("Horizons", HORIZONS)
_Portfolio = _shape(
    "Portfolio",
    _OWN,
    since=_Day(),
    returns=_shape("Returns", **{series: _Horizons() for series in SERIES})(),
    months=_shape("PortfolioMonth", (*_MONTH, "index"), end=_Day())(many=True),
    quarters=_Calendar(many=True),
    years=_Calendar(many=True),
    properties=_Count(),
    operating=_Operating(),
    coverage=serializers.DictField(child=serializers.FloatField()),
    yield_basis=_text(),
)
_Property = _shape(
    "Result",
    _SHARE,
    property=_text(),
    **{key: _text(allow_null=True) for key in (*DIMENSIONS, "currency", "activity")},
    operating=_Operating(),
    months=_shape("Month", _MONTH, end=_Day())(many=True, required=False),
)
_Segment = _shape("Segment", _SHARE, name=_text(), operating=_Operating())
_Attribution = _shape(
    "Attribution",
    (*_AGAINST, "relative_return"),
    by=_text(),
    segments=_shape(
        "AttributedSegment", ("portfolio_weight", "benchmark_weight", *_AGAINST), name=_text()
    )(many=True),
)
_Layer = _shape("BridgeLayer", ("impact", "level"), layer=serializers.ChoiceField(list(LAYERS)))
_Bridge = _shape(
    "Bridge",
    ("net_return",),
    start=_Day(),
    end=_Day(),
    layers=_Layer(many=True),
    caveats=serializers.ListField(child=_text()),
)
PropertyReportSerializer = _shape(
    "Report",
    method=_text(),
    currency=_text(),
    exchange_rates=_text(allow_null=True),
    sample=_text(),
    as_of=_Day(),
    period=_shape("Period", start=_Day(), end=_Day(), months=_Count())(),
    portfolio=_Portfolio(),
    properties=_Property(many=True),
    samples=_shape("Sample", _OWN, sample=_text())(many=True),
    segments=serializers.DictField(child=_Segment(many=True)),
    attribution=_Attribution(allow_null=True),
    bridge=_Bridge(allow_null=True),
    risk=_shape("Risk", catalogue.RISK, years=_Count())(),
    notes=_shape("Note", code=_text(), message=_text())(many=True),
    reasons=serializers.DictField(child=_text(), help_text="What each null figure needs."),
)
