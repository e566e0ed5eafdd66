from typing import Any

from rest_framework import serializers

from jobs.models import Job


class JobStateSerializer(serializers.Serializer[Any]):
    """Mixed into the serializer of a row that has a `job`, and that defines `get_url`."""

    url = serializers.SerializerMethodField(help_text="Its status address.")
    status = serializers.ChoiceField(Job.Status.values, source="job.status", read_only=True)
    error = serializers.CharField(source="job.error", read_only=True, allow_blank=True)
