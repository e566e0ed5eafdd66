"""Submitting a report, deciding on it, and its findings."""

from typing import Any

import django_filters
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ReportView
from reporting import readiness, records
from reporting.api.base import (
    KeyFigureSerializer,
    SubmissionView,
    address,
    optional_text,
    person,
    text,
    words,
)
from reporting.models import Conclusion, Finding, Kind, Reply, Submission
from reporting.services import findings, review
from vehicles.api.views import PersonalView
from vehicles.rights import Right


class ObstacleSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    kind = words("The document that it concerns.")


class ReadinessSerializer(serializers.Serializer[Any]):
    blockers = ObstacleSerializer(many=True)
    cautions = ObstacleSerializer(many=True, help_text="These do not block a submission.")


class SubmissionSerializer(serializers.ModelSerializer[Submission]):
    url = serializers.SerializerMethodField()
    status = serializers.ChoiceField(Submission.Status.values)
    kinds = serializers.ListField(child=serializers.ChoiceField(Kind.values))
    key_figures = KeyFigureSerializer(many=True)
    submitted_by = person()
    approved_by = person(allow_null=True)
    ended_by = person(allow_null=True)
    self_approved = serializers.BooleanField()

    class Meta:
        model = Submission
        fields = [
            "id", "url", "vehicle", "report", "number", "status", "kinds", "snapshot_sha256",
            "key_figures", "note", "correction_reason", "submitted_by", "submitted_at",
            "approved_by", "approved_at", "approval_note", "self_approved",
            "ended_by", "ended_at", "ending_note",
        ]  # fmt: skip

    def get_url(self, submission: Submission) -> str:
        return address(self, "api-submission", *submission.place)


class QueuedSubmissionSerializer(SubmissionSerializer):
    vehicle_name = serializers.CharField(source="vehicle.name")
    period_end = serializers.DateField(source="report.period_end")
    open_findings = serializers.IntegerField()

    class Meta(SubmissionSerializer.Meta):
        fields = [*SubmissionSerializer.Meta.fields, "vehicle_name", "period_end", "open_findings"]


class NewSubmissionSerializer(serializers.Serializer[Any]):
    kinds = serializers.ListField(
        child=serializers.ChoiceField(Kind.values),
        required=False,
        help_text="By default, each document for which the report has data.",
    )
    note = optional_text()
    correction_reason = optional_text("Needed once a version has been published.")


class DecisionNoteSerializer(serializers.Serializer[Any]):
    note = optional_text()


class ReturnNoteSerializer(serializers.Serializer[Any]):
    note = text("What must change.")


class ConclusionSerializer(serializers.ModelSerializer[Conclusion]):
    text = text()
    printed = serializers.BooleanField(default=True, help_text="In the published documents.")
    author = person()

    class Meta:
        model = Conclusion
        fields = ["id", "text", "printed", "author", "at"]
        read_only_fields = ["at"]


class FindingReplySerializer(serializers.ModelSerializer[Reply]):
    text = text()
    author = person()

    class Meta:
        model = Reply
        fields = ["id", "text", "author", "at"]
        read_only_fields = ["at"]


class FindingSerializer(serializers.ModelSerializer[Finding]):
    open = serializers.BooleanField()
    raised_by = person()
    closed_by = person(allow_null=True)
    replies = FindingReplySerializer(many=True)

    class Meta:
        model = Finding
        fields = [
            "id", "submission", "question", "figure", "subject", "text", "open", "raised_by",
            "raised_at", "replies", "closed_by", "closed_at", "closing_note",
        ]  # fmt: skip


class NewFindingSerializer(serializers.Serializer[Any]):
    text = text()
    question = optional_text("A question's id.")
    figure = optional_text("A figure's key.")


class FindingFilter(django_filters.FilterSet):  # type: ignore[misc]
    open = django_filters.BooleanFilter("closed_at", "isnull")


class Queue(PersonalView):
    serializer_class = QueuedSubmissionSerializer

    @extend_schema(responses=QueuedSubmissionSerializer(many=True))
    def get(self, request: Request) -> Response:
        """What is under review on the vehicles that you approve or audit, the oldest first."""
        return self.paged(records.review_queue(self.user))


class Readiness(ReportView):
    serializer_class = ReadinessSerializer

    def get(self, request: Request, **_: int) -> Response:
        """What still blocks the submission of each document."""
        cautions = list(readiness.cautions(self.user, self.report))
        return self.one({"blockers": readiness.blockers(self.report), "cautions": cautions})


class Submissions(ReportView):
    serializer_class = SubmissionSerializer

    @extend_schema(responses=SubmissionSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The report's submissions, newest first."""
        return self.paged(records.submissions().filter(report=self.report))

    @extend_schema(request=NewSubmissionSerializer, responses={201: SubmissionSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Freeze the report for review, and have its drafts rendered."""
        asked = self.valid(NewSubmissionSerializer)
        return self.one(review.submit(self.user, self.report, **asked), 201)


class OneSubmission(SubmissionView):
    serializer_class = SubmissionSerializer

    def get(self, request: Request, **_: int) -> Response:
        """The submission and the decisions on it."""
        return self.one(self.submission)


class Approve(SubmissionView):
    serializer_class, write_right = SubmissionSerializer, Right.APPROVE

    @extend_schema(request=DecisionNoteSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Approve it. Open findings block that."""
        asked = self.valid(DecisionNoteSerializer)
        return self.one(review.approve(self.user, self.submission, **asked))


class SendBack(SubmissionView):
    serializer_class, write_right = SubmissionSerializer, Right.APPROVE

    @extend_schema(request=ReturnNoteSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Send it back to the manager, as a draft."""
        asked = self.valid(ReturnNoteSerializer)
        return self.one(review.send_back(self.user, self.submission, **asked))


class Recall(SubmissionView):
    serializer_class = SubmissionSerializer

    @extend_schema(request=DecisionNoteSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Take it back to change it."""
        asked = self.valid(DecisionNoteSerializer)
        return self.one(review.recall(self.user, self.submission, **asked))


class Conclusions(SubmissionView):
    serializer_class, write_right = ConclusionSerializer, Right.CONCLUDE

    @extend_schema(responses=ConclusionSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Auditors' conclusions on it."""
        return self.paged(records.conclusions_of(self.submission))

    @extend_schema(responses={201: ConclusionSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Record yours. Until publication, it replaces your earlier one."""
        return self.one(review.conclude(self.user, self.submission, **self.valid()), 201)


class RaiseFinding(SubmissionView):
    serializer_class, write_right = FindingSerializer, Right.REVIEW

    @extend_schema(request=NewFindingSerializer, responses={201: FindingSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Raise a finding on an answer, on a figure, or with neither on the whole."""
        asked = self.valid(NewFindingSerializer)
        return self.one(findings.raise_finding(self.user, self.submission, **asked), 201)


class Findings(ReportView):
    serializer_class, filterset_class = FindingSerializer, FindingFilter

    @extend_schema(responses=FindingSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The findings on all of the report's submissions."""
        return self.paged(records.findings_of(self.report))


class Replies(ReportView):
    serializer_class, write_right = FindingReplySerializer, Right.VIEW

    @extend_schema(responses={201: FindingReplySerializer})
    def post(self, request: Request, finding_id: int, **_: int) -> Response:
        """Reply to an open finding, as a manager or reviewer."""
        finding = get_object_or_404(records.findings_of(self.report), pk=finding_id)
        return self.one(findings.reply(self.user, finding, **self.valid()), 201)


class CloseFinding(ReportView):
    serializer_class, write_right = FindingSerializer, Right.REVIEW

    @extend_schema(request=DecisionNoteSerializer)
    def post(self, request: Request, finding_id: int, **_: int) -> Response:
        """Close a finding. One that an auditor raised needs an auditor."""
        finding = get_object_or_404(records.findings_of(self.report), pk=finding_id)
        return self.one(findings.close(self.user, finding, **self.valid(DecisionNoteSerializer)))
