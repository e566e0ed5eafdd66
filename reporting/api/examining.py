"""A submission's frozen answers, figures, checks, changes and files."""

from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from jobs.models import Job
from performance.api.measures import TraceSerializer
from reporting.api.base import (
    ChangedProfileSerializer,
    DriftSerializer,
    FrozenFigureSerializer,
    MovedFigureSerializer,
    SubmissionView,
    address,
    person,
    words,
)
from reporting.examining import Examination
from reporting.freezing import drift_of
from reporting.models import AuditPack
from reporting.services import packs
from vehicles.api.schema import FILE
from vehicles.rights import Right
from vehicles.storage import open_blob
from vehicles.views.replies import attachment


class FrozenAnswerSerializer(serializers.Serializer[Any]):
    answer = words(source="value")
    reason = words()


class FrozenRevisionSerializer(FrozenAnswerSerializer):
    confirmed = serializers.BooleanField()
    author = person()
    at = serializers.DateTimeField()


class FrozenEvidenceSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    name = serializers.CharField()
    sha256 = words()
    url = words()


class ExaminedAnswerSerializer(serializers.Serializer[Any]):
    module = serializers.CharField(source="question.module")
    question = serializers.CharField(source="question.id")
    text = serializers.CharField(source="question.text")
    answer = serializers.CharField(source="answer.value", allow_null=True)
    reason = words(source="answer.reason", allow_null=True)
    evidence = FrozenEvidenceSerializer(many=True)
    history = FrozenRevisionSerializer(many=True)


class OverruledSerializer(serializers.Serializer[Any]):
    question = serializers.CharField()
    answer = serializers.CharField()
    reason = words()
    proposed = serializers.CharField()
    why = serializers.CharField()


class DoubtSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    message = serializers.CharField()
    comment = words()
    acknowledged_by = words("Empty if nobody had.")


class SubmissionChecksSerializer(serializers.Serializer[Any]):
    contradictions = OverruledSerializer(many=True)
    warnings = DoubtSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())


class ChangedAnswerSerializer(serializers.Serializer[Any]):
    question = serializers.CharField()
    old = FrozenAnswerSerializer(allow_null=True)
    new = FrozenAnswerSerializer(allow_null=True)


class ChangedRowSerializer(serializers.Serializer[Any]):
    added = serializers.BooleanField(help_text="Or else removed.")
    date = serializers.DateField()
    type = serializers.CharField()
    amount = serializers.FloatField()


class SinceSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    answers = ChangedAnswerSerializer(many=True)
    figures = MovedFigureSerializer(many=True)
    rows = ChangedRowSerializer(many=True)
    profile = ChangedProfileSerializer(many=True)


class SubmissionChangesSerializer(serializers.Serializer[Any]):
    last_submission = SinceSerializer(allow_null=True)
    last_report = SinceSerializer(allow_null=True)


class AuditPackSerializer(serializers.ModelSerializer[AuditPack]):
    url = serializers.SerializerMethodField(help_text="Its status address.")
    status = serializers.ChoiceField(Job.Status.values, source="job.status")
    error = words(source="job.error")
    sha256 = serializers.SerializerMethodField()
    download_url = serializers.SerializerMethodField()

    class Meta:
        model = AuditPack
        fields = ["id", "url", "requested_at", "status", "error", "sha256", "size", "download_url"]

    def get_url(self, pack: AuditPack) -> str:
        return address(self, "api-audit-pack", *pack.submission.place, pack.pk)

    def get_sha256(self, pack: AuditPack) -> str | None:
        return pack.sha256 or None

    def get_download_url(self, pack: AuditPack) -> str | None:
        ids = (*pack.submission.place, pack.pk)
        return address(self, "api-audit-pack-file", *ids) if pack.sha256 else None


class Answers(SubmissionView):
    serializer_class = ExaminedAnswerSerializer

    @extend_schema(responses=ExaminedAnswerSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Each frozen answer, with its evidence and history."""
        return self.paged(Examination(self.submission).answers())


class Figures(SubmissionView):
    serializer_class = FrozenFigureSerializer

    @extend_schema(responses=FrozenFigureSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Every frozen figure."""
        return self.paged(Examination(self.submission).snapshot.figures)


class OneFigure(SubmissionView):
    serializer_class = TraceSerializer

    def get(self, request: Request, key: str, **_: int) -> Response:
        """A frozen figure's formula, inputs and ledger rows."""
        return Response(Examination(self.submission).trace(key).as_json())


class Checks(SubmissionView):
    serializer_class = SubmissionChecksSerializer

    def get(self, request: Request, **_: int) -> Response:
        """Answers that the data contradicted, and data warnings, as they stood at submission."""
        return self.one(Examination(self.submission).dossier)


class Changes(SubmissionView):
    serializer_class = SubmissionChangesSerializer

    def get(self, request: Request, **_: int) -> Response:
        """What differs from the submission before it, and from the report before it."""
        found = Examination(self.submission)
        return self.one(
            {
                "last_submission": found.since_last_submission(),
                "last_report": found.since_last_report(),
            }
        )


class Moved(SubmissionView):
    serializer_class = DriftSerializer

    def get(self, request: Request, **_: int) -> Response:
        """The submitted or published figures that today's data would move."""
        return self.one(drift_of(self.submission))


class Workbook(SubmissionView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The auditor's workbook."""
        name = packs.name_of(self.submission, "Workbook")
        return attachment(Examination(self.submission).workbook(), f"{name}.xlsx")


class SnapshotFile(SubmissionView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The frozen inputs and results, as the JSON file that has `snapshot_sha256`."""
        name = packs.name_of(self.submission, "Snapshot")
        return attachment(open_blob(self.submission.snapshot_sha256), f"{name}.json")


class PackView(SubmissionView):
    serializer_class, write_right = AuditPackSerializer, Right.VIEW

    def pack(self) -> AuditPack:
        return get_object_or_404(packs.packs_of(self.submission), pk=self.kwargs["pack_id"])


class Packs(PackView):
    @extend_schema(request=None, responses={202: AuditPackSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Ask for an audit pack. Follow `url` until `status` is `done` or `failed`."""
        return self.accepted(packs.request_pack(self.user, self.submission))


class OnePack(PackView):
    def get(self, request: Request, **_: int) -> Response:
        """How far the audit pack has come."""
        return self.one(self.pack())


class PackFile(PackView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """The audit pack, as a ZIP file."""
        name = packs.name_of(self.submission, "Audit pack")
        return attachment(packs.open_pack(self.pack()), f"{name}.zip")
