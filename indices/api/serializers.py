from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from indices.calc.eligibility import STATUSES
from indices.calc.facts import STATED
from indices.calc.profiles import PROFILES
from indices.models import IndexRelease, Participation, PeerIndex
from indices.services.indices import EDITABLE
from jobs.serializers import JobStateSerializer

_STATUS = f"One of {', '.join(STATUSES)}."


def _texts(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class PeerIndexSerializer(serializers.ModelSerializer[PeerIndex]):
    profile = serializers.ChoiceField(list(PROFILES))
    code = serializers.CharField(read_only=True, help_text="For other managers, to consent with.")

    class Meta:
        model = PeerIndex
        fields = ["id", *EDITABLE, "profile", "currency", "variable_rates", "code"]


class PeerIndexChangeSerializer(serializers.ModelSerializer[PeerIndex]):
    class Meta:
        model = PeerIndex
        fields = EDITABLE


class ParticipationSerializer(serializers.ModelSerializer[Participation]):
    name = serializers.CharField(source="vehicle.name")
    guest = serializers.BooleanField(help_text="It belongs to another organisation.")

    class Meta:
        model = Participation
        fields = ["id", "vehicle", "name", "guest", "accepted", "since"]


class IndexVehicleSerializer(serializers.Serializer[Any]):
    vehicle = serializers.IntegerField(min_value=1, max_value=2**31)


class ConsentSerializer(serializers.ModelSerializer[Participation]):
    code = serializers.CharField(write_only=True, max_length=100, help_text="From the owner.")
    name = serializers.CharField(source="index.name", read_only=True)
    owner = serializers.CharField(source="index.organisation.name", read_only=True)
    profile = serializers.CharField(source="index.profile", read_only=True)

    class Meta:
        model = Participation
        fields = ["id", "code", "index", "name", "owner", "profile", "accepted", "since"]
        read_only_fields = ["index", "accepted", "since"]
        validators: list[Any] = []


class IndexReleaseSerializer(serializers.ModelSerializer[IndexRelease]):
    name = serializers.CharField(source="index.name")
    files = serializers.DictField(
        child=serializers.CharField(allow_blank=True),
        help_text="Each file's name and SHA-256, which is empty until the release is issued.",
    )

    class Meta:
        model = IndexRelease
        fields = ["id", "index", "name", "number", "as_of", "issued_at", "files"]


class OwnIndexReleaseSerializer(JobStateSerializer, IndexReleaseSerializer):
    class Meta(IndexReleaseSerializer.Meta):
        fields = [*IndexReleaseSerializer.Meta.fields, "url", "status", "error"]

    def get_url(self, release: IndexRelease) -> str:
        ids = [release.organisation_id, release.index_id, release.pk]
        path = reverse("api-index-release", args=ids)
        return str(self.context["request"].build_absolute_uri(path))


class IndexReleaseOrderSerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField(
        required=False, help_text="By default, the last period end that most vehicles have reached."
    )


class SeriesChoiceSerializer(serializers.Serializer[Any]):
    series = serializers.CharField(max_length=300, default="all")


class SeriesQuartileSerializer(serializers.Serializer[Any]):
    horizon = serializers.CharField()
    quartile = serializers.IntegerField(help_text="1 is the best.")


class SeriesReferenceSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    name = serializers.CharField()
    quartiles = SeriesQuartileSerializer(many=True)
    warning = serializers.CharField(allow_blank=True)


@extend_schema_field({"type": "object", "additionalProperties": True})
class FactsField(serializers.DictField):
    pass


class IndexFactsSerializer(serializers.Serializer[Any]):
    date = serializers.DateField(allow_null=True, help_text="Null holds for all dates.")
    facts = FactsField(help_text=f"Any of {', '.join(STATED)}. Shares are fractions.")


class IndexRuleSerializer(serializers.Serializer[Any]):
    rule = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    clause = serializers.CharField()
    review = serializers.CharField(help_text="entry, immediate or observed.")
    status = serializers.CharField(help_text="passed, failed or unknown.")
    value = serializers.JSONField(allow_null=True)
    test = serializers.CharField()
    threshold = serializers.JSONField()
    headroom = serializers.FloatField(allow_null=True)
    requirement = serializers.CharField()
    needs = serializers.CharField(allow_null=True, help_text="What would settle an unknown rule.")


class IndexPeriodSerializer(serializers.Serializer[Any]):
    end = serializers.DateField()
    status = serializers.CharField(help_text=_STATUS)
    member = serializers.BooleanField()
    failed = _texts()
    unknown = _texts()


class SubIndexSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    member = serializers.BooleanField()
    periods = serializers.ListField(child=serializers.BooleanField())


class EligibilitySerializer(serializers.Serializer[Any]):
    profile = serializers.CharField()
    title = serializers.CharField()
    as_of = serializers.DateField(allow_null=True)
    status = serializers.CharField(help_text=_STATUS)
    member = serializers.BooleanField()
    warnings = _texts()
    rules = IndexRuleSerializer(many=True)
    periods = IndexPeriodSerializer(many=True)
    sub_indices = SubIndexSerializer(many=True)
