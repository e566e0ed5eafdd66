"""Answers, with their revisions, comments and evidence."""

from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import JSONParser, MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ReportView
from assessments.api.reports import id_field
from assessments.calc.answers import CHOICES
from assessments.calc.progress import questions_of
from assessments.cards import FILTERS, Card, Desk, selected
from assessments.files.layouts import ID_LENGTH, TEXT_LENGTH
from assessments.loading import module_of, question_of
from assessments.models import Attachment, Comment, Evidence, Revision
from assessments.services import answers, evidence
from assessments.views.details import evidence_file
from vehicles.api.schema import FILE
from vehicles.api.views import VehicleView
from vehicles.errors import Refused
from vehicles.rights import Right


class _Value(serializers.ChoiceField):
    def __init__(self, **options: Any) -> None:
        super().__init__(list(CHOICES), allow_null=True, **options)

    def to_representation(self, value: str) -> Any:
        return value or None


class ProposalSerializer(serializers.Serializer[Any]):
    answer = serializers.CharField(source="value")
    why = serializers.CharField()


class PreviousAnswerSerializer(serializers.Serializer[Any]):
    answer = serializers.CharField(source="value")
    reason = serializers.CharField()


class AnswerSerializer(serializers.Serializer[Any]):
    question = serializers.CharField(source="question.id")
    module = serializers.CharField(source="question.module")
    section = serializers.CharField(source="own.section", allow_null=True)
    text = serializers.CharField(source="question.text")
    guidance = serializers.CharField(source="question.guidance")
    level = serializers.CharField(
        source="own.level", allow_null=True, help_text="Null for an adoption question."
    )
    reference = serializers.CharField(source="citation", allow_null=True)
    choices = serializers.SerializerMethodField()
    set_aside = serializers.CharField(help_text="Why the question is not asked; else empty.")
    answer = _Value(source="saved.value")
    reason = serializers.CharField(source="saved.reason")
    confirmed = serializers.BooleanField(source="saved.confirmed")
    version = serializers.IntegerField(source="saved.version")
    lacking = serializers.CharField(help_text="What it needs before it counts; else empty.")
    previous = PreviousAnswerSerializer(allow_null=True)
    proposal = ProposalSerializer(allow_null=True)
    contradicts = serializers.BooleanField(help_text="The answer differs from the proposal.")

    def get_choices(self, card: Card) -> list[str]:
        return [option.value for option in card.options]


class NewAnswerSerializer(serializers.Serializer[Any]):
    answer = _Value(help_text="Null clears it.")
    reason = serializers.CharField(allow_blank=True, default="", max_length=TEXT_LENGTH)
    version = serializers.IntegerField(
        min_value=0, help_text="The version that you read. If it has changed, the reply is 409."
    )


class AnswerQuerySerializer(serializers.Serializer[Any]):
    show = serializers.ChoiceField(list(FILTERS), required=False)
    module = serializers.CharField(required=False)
    search = serializers.CharField(required=False)


class QuestionQuerySerializer(serializers.Serializer[Any]):
    question = serializers.CharField(required=False)


class ConfirmationSerializer(serializers.Serializer[Any]):
    versions = serializers.DictField(
        child=serializers.IntegerField(min_value=0), help_text="The version read, by question."
    )


class ConfirmedSerializer(serializers.Serializer[Any]):
    confirmed = serializers.IntegerField()


class AnswerRevisionSerializer(serializers.ModelSerializer[Revision]):
    answer = _Value(source="value")
    author = serializers.CharField()

    class Meta:
        model = Revision
        fields = ["question", "version", "answer", "reason", "confirmed", "note", "author", "at"]


class AnswerCommentSerializer(serializers.ModelSerializer[Comment]):
    author = serializers.CharField(read_only=True)

    class Meta:
        model = Comment
        fields = ["id", "question", "text", "author", "at"]
        read_only_fields = ["at"]


class EvidenceSerializer(serializers.ModelSerializer[Evidence]):
    url = serializers.CharField(help_text="Empty for a file.")
    author = serializers.CharField()
    download_url = serializers.SerializerMethodField()

    class Meta:
        model = Evidence
        fields = ["id", "name", "url", "sha256", "size", "download_url", "author", "at"]

    def get_download_url(self, item: Evidence) -> str | None:
        path = reverse("api-evidence-download", args=[item.vehicle_id, item.pk])
        return None if item.url else str(self.context["request"].build_absolute_uri(path))


class AttachmentSerializer(serializers.ModelSerializer[Attachment]):
    evidence = EvidenceSerializer()
    author = serializers.CharField()

    class Meta:
        model = Attachment
        fields = ["id", "question", "evidence", "author", "at"]


class NewAttachmentSerializer(serializers.Serializer[Any]):
    question = serializers.CharField(max_length=ID_LENGTH)
    file = serializers.FileField(required=False, help_text="In a multipart request.")
    url = serializers.CharField(required=False)
    name = serializers.CharField(required=False, help_text="Of the link.")
    evidence = id_field(required=False, help_text="Evidence that the vehicle already holds.")


class _Answering(ReportView):
    read_right, write_right = Right.READ_ANSWERS, Right.ANSWER

    def of_report(self, rows: QuerySet[Any]) -> Response:
        asked = self.asked(QuestionQuerySerializer)
        return self.paged(rows.filter(assessment=self.report, **asked).select_related("author"))


class Answers(_Answering):
    serializer_class = AnswerSerializer

    @extend_schema(parameters=[AnswerQuerySerializer], responses=AnswerSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Every question, with its answer and what the vehicle's data proposes."""
        asked, cards = self.asked(AnswerQuerySerializer), Desk(self.report, self.rights).cards()
        wanted = (asked.get(name, "") for name in ("show", "module", "search"))
        return self.paged(selected(cards, *wanted))


class OneAnswer(_Answering):
    serializer_class = AnswerSerializer

    def get(self, request: Request, question: str, **_: int) -> Response:
        """One question and its answer."""
        asked = question_of(self.report, question)
        ids = [each.id for each in questions_of(module_of(self.report, asked.module))]
        return self.one(Desk(self.report, self.rights, ids).card(asked))

    @extend_schema(request=NewAnswerSerializer)
    def put(self, request: Request, question: str, **_: int) -> Response:
        """Give, change, confirm or clear the answer."""
        given = self.valid(NewAnswerSerializer)
        value, reason, version = given["answer"] or "", given["reason"], given["version"]
        answers.save_answer(self.user, self.report, question, value, reason, version=version)
        return self.get(request, question)


class Confirmations(_Answering):
    serializer_class = ConfirmationSerializer

    @extend_schema(responses=ConfirmedSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Confirm copied answers: all of them, or with a 409 none."""
        count = answers.confirm_answers(self.user, self.report, self.valid()["versions"])
        return Response({"confirmed": count})


class Revisions(_Answering):
    serializer_class = AnswerRevisionSerializer

    @extend_schema(
        parameters=[QuestionQuerySerializer], responses=AnswerRevisionSerializer(many=True)
    )
    def get(self, request: Request, **_: int) -> Response:
        """Every change to the report's answers, the latest first."""
        return self.of_report(Revision.objects.all())


class Comments(_Answering):
    serializer_class = AnswerCommentSerializer

    @extend_schema(
        parameters=[QuestionQuerySerializer], responses=AnswerCommentSerializer(many=True)
    )
    def get(self, request: Request, **_: int) -> Response:
        """The comments on the report's answers."""
        return self.of_report(Comment.objects.all())

    @extend_schema(responses={201: AnswerCommentSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Comment on an answer. Investors never see it."""
        given = self.valid()
        comment = answers.add_comment(self.user, self.report, given["question"], given["text"])
        return self.one(comment, 201)


class Attachments(_Answering):
    serializer_class = AttachmentSerializer
    parser_classes = [JSONParser, MultiPartParser]

    @extend_schema(parameters=[QuestionQuerySerializer], responses=AttachmentSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Which evidence supports which answer."""
        return self.of_report(Attachment.objects.select_related("evidence__author"))

    @extend_schema(request=NewAttachmentSerializer, responses={201: AttachmentSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Attach a file, a link, or evidence that the vehicle already holds."""
        given = self.valid(NewAttachmentSerializer)
        if len({"file", "url", "evidence"} & set(given)) != 1:
            raise Refused("Give exactly one of file, url and evidence.")
        (attachment,) = evidence.support(
            self.user,
            self.report,
            given["question"],
            [given["file"]] if "file" in given else [],
            given.get("url", ""),
            given.get("evidence"),
            given.get("name", ""),
        )
        return self.one(attachment, 201)


class OneAttachment(_Answering):
    serializer_class = AttachmentSerializer

    def delete(self, request: Request, attachment_id: int, **_: int) -> Response:
        """Take the evidence off the answer. The vehicle keeps it."""
        evidence.detach(self.user, self.report, attachment_id)
        return Response(status=204)


class VehicleEvidence(VehicleView):
    read_right = Right.READ_ANSWERS
    serializer_class = EvidenceSerializer

    @extend_schema(responses=EvidenceSerializer(many=True))
    def get(self, request: Request, vehicle_id: int) -> Response:
        """The vehicle's files and links, of all its reports."""
        return self.paged(Evidence.objects.select_related("author"))


class EvidenceDownload(VehicleView):
    read_right = Right.READ_ANSWERS

    @extend_schema(responses=FILE)
    def get(self, request: Request, vehicle_id: int, evidence_id: int) -> FileResponse:
        """The file."""
        return evidence_file(evidence_id)
