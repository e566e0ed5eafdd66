"""A report's rates and wording. The keys of `attestate assess --json` are all here."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ReportView
from assessments.calc.comparison import Rate, compare
from assessments.calc.statement import results_json
from assessments.loading import inputs_of, previous_report
from vehicles.rights import Right


def _rate(help_text: str = "") -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, help_text=help_text)


class DeviationSerializer(serializers.Serializer[Any]):
    question = serializers.CharField()
    text = serializers.CharField()
    reference = serializers.CharField(allow_null=True)
    answer = serializers.CharField()
    reason = serializers.CharField()


class _Counts(serializers.Serializer[Any]):
    points = serializers.FloatField()
    applicable = serializers.IntegerField()
    questions = serializers.IntegerField()
    unanswered = serializers.IntegerField()


class RecommendationsSerializer(_Counts):
    not_followed = DeviationSerializer(many=True)


class WordingSerializer(serializers.Serializer[Any]):
    finding = serializers.CharField()
    following = serializers.CharField(allow_null=True)
    label = serializers.CharField()  # type: ignore[assignment]
    text = serializers.CharField()


class SectionRateSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    rate = _rate()
    previous_rate = _rate("In the vehicle's previous report of the same kind.")


class ModuleResultSerializer(_Counts, SectionRateSerializer):
    module = serializers.CharField()
    complete = serializers.BooleanField()
    lowest_rate = _rate()
    highest_rate = _rate()
    deviations = DeviationSerializer(many=True)
    recommendations = RecommendationsSerializer()
    statement = WordingSerializer()
    sections = SectionRateSerializer(many=True)


class GapSerializer(serializers.Serializer[Any]):
    question = serializers.CharField(source="deviation.question.id")
    module = serializers.CharField(source="module.key")
    module_gain = serializers.FloatField()
    overall_gain = serializers.FloatField()


class ComplianceResultsSerializer(serializers.Serializer[Any]):
    edition = serializers.CharField()
    overall_rate = _rate()
    completed = serializers.IntegerField()
    assessments = serializers.IntegerField()
    previous_report = serializers.IntegerField(allow_null=True)
    change = _rate("Of the overall rate; null unless both rest on the same modules.")
    modules = ModuleResultSerializer(many=True)
    gaps = GapSerializer(many=True, help_text="Those worth most to the overall rate first.")


def _rates(rate: Rate) -> dict[str, Any]:
    return {"title": rate.title, "rate": rate.tally.rate, "previous_rate": rate.previous}


class Results(ReportView):
    read_right = Right.READ_ANSWERS
    serializer_class = ComplianceResultsSerializer

    def get(self, request: Request, **_: int) -> Response:
        """Rates by module and section, the statement's wording, and the ranked gaps."""
        inputs, before = inputs_of(self.report), previous_report(self.report)
        comparison, results = (
            compare(inputs, inputs_of(before) if before else None),
            results_json(inputs),
        )
        for module, compared in zip(results["modules"], comparison.modules, strict=True):
            module |= _rates(compared.rate) | {"sections": list(map(_rates, compared.sections))}
        results |= {"previous_report": before and before.pk, "change": comparison.change}
        return self.one(results | {"gaps": comparison.score.gaps})
