"""What the routes of review and publication share."""

from typing import Any

from django.urls import reverse
from rest_framework import serializers

from assessments.api.base import ReportView
from assessments.files.layouts import TEXT_LENGTH
from reporting.calc.figures import Change, Figure
from reporting.freezing import Drift
from reporting.models import Submission
from reporting.records import open_submission
from vehicles.access import within
from vehicles.models import Vehicle
from vehicles.rights import Right


def text(help_text: str | None = None, **options: Any) -> serializers.CharField:
    """Free text in a request."""
    return serializers.CharField(max_length=TEXT_LENGTH, help_text=help_text, **options)


def optional_text(help_text: str | None = None) -> serializers.CharField:
    return text(help_text, default="", allow_blank=True)


def words(help_text: str | None = None, **options: Any) -> serializers.CharField:
    """Text in a reply, which may be empty."""
    return serializers.CharField(allow_blank=True, help_text=help_text, **options)


def person(**options: Any) -> serializers.CharField:
    return serializers.CharField(read_only=True, help_text="The person's name.", **options)


def address(serializer: serializers.BaseSerializer[Any], route: str, *ids: int) -> str:
    return str(serializer.context["request"].build_absolute_uri(reverse(route, args=ids)))


class FrozenFigureSerializer(serializers.Serializer[Figure]):
    key = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    value = serializers.JSONField(allow_null=True, help_text="A number, or a code for a word.")
    text = serializers.CharField(help_text="As it is printed.")
    reason = words("Why there is no value.")


class KeyFigureSerializer(FrozenFigureSerializer):
    detail = words()


class MovedFigureSerializer(serializers.Serializer[Change]):
    key = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    old = FrozenFigureSerializer(allow_null=True)
    new = FrozenFigureSerializer(allow_null=True)


class ChangedProfileSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    old = words()
    new = words()


class DriftSerializer(serializers.Serializer[Drift]):
    changes = MovedFigureSerializer(many=True)
    problem = words("Why today's data gives no figures to compare.")
    profile = ChangedProfileSerializer(many=True, help_text="Entries that were edited since.")


class SubmissionView(ReportView):
    """For routes that also have a `submission_id`."""

    submission: Submission

    def open(self, right: Right) -> Vehicle:
        vehicle = super().open(right)
        with within(vehicle):
            self.submission = open_submission(self.report, self.kwargs["submission_id"])
        return vehicle
