"""Documents across vehicles: asking for them, following them and downloading them."""

from typing import Any, ClassVar

import django_filters
from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.views.guards import open_report
from jobs.models import Job
from reporting import records
from reporting.api.base import address, words
from reporting.models import Document, Kind
from reporting.services import documents
from vehicles.access import open_vehicle, within
from vehicles.api.filters import IdFilter
from vehicles.api.schema import FILE
from vehicles.api.values import LARGEST_ID
from vehicles.api.views import PersonalView
from vehicles.rights import Right
from vehicles.views.replies import attachment


class WordFileSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(Job.Status.values)
    error = words()
    sha256 = serializers.CharField(allow_null=True)
    download_url = serializers.CharField(allow_null=True)


class DocumentSerializer(serializers.ModelSerializer[Document]):
    """A PDF. `word` is null unless a Word file was asked for, and always for investors."""

    url = serializers.SerializerMethodField(help_text="Its status address.")
    vehicle_name = serializers.CharField(source="vehicle.name")
    draft = serializers.BooleanField()
    version = serializers.IntegerField(source="publication.version", allow_null=True)
    standing = serializers.CharField(
        source="publication.status", allow_null=True, help_text="The status of its publication."
    )
    status = serializers.SerializerMethodField()
    error = words(source="job.error")
    sha256 = serializers.SerializerMethodField()
    download_url = serializers.SerializerMethodField()
    word = serializers.SerializerMethodField()

    class Meta:
        model = Document
        fields = [
            "id", "url", "vehicle", "vehicle_name", "report", "submission", "publication", "kind",
            "name", "period_end", "draft", "version", "standing", "requested_at", "status",
            "error", "sha256", "size", "download_url", "word",
        ]  # fmt: skip

    def get_url(self, document: Document) -> str:
        return address(self, "api-document", document.pk)

    @extend_schema_field(serializers.ChoiceField(Job.Status.values))
    def get_status(self, document: Document) -> str:
        waits_for_its_twin = document.sha256 and not document.ready
        return Job.Status.RUNNING if waits_for_its_twin else document.job.status

    def get_sha256(self, document: Document) -> str | None:
        return document.sha256 if document.ready else None

    def get_download_url(self, document: Document) -> str | None:
        return address(self, "api-document-pdf", document.pk) if document.ready else None

    @extend_schema_field(WordFileSerializer(allow_null=True))
    def get_word(self, document: Document) -> dict[str, Any] | None:
        if document.word_job is None or not getattr(document, "working", False):
            return None
        ready = document.word_ready
        return {
            "status": document.word_job.status,
            "error": document.word_job.error,
            "sha256": document.word_sha256 if ready else None,
            "download_url": address(self, "api-document-word", document.pk) if ready else None,
        }


class NewDocumentSerializer(serializers.Serializer[Any]):
    vehicle = serializers.IntegerField(min_value=1, max_value=LARGEST_ID)
    kind = serializers.ChoiceField(Kind.values, default=Kind.DISCLOSURE.value)
    report = serializers.IntegerField(
        min_value=1,
        max_value=LARGEST_ID,
        required=False,
        help_text="A compliance statement needs one.",
    )
    as_of = serializers.DateField(
        required=False, help_text="Without a report: up to the last NAV by this day."
    )
    word = serializers.BooleanField(default=False, help_text="Make a Word file too.")


class DocumentFilter(django_filters.FilterSet):  # type: ignore[misc]
    vehicle = IdFilter("vehicle_id")
    report = IdFilter("report_id")
    submission = IdFilter("submission_id")
    publication = IdFilter("publication_id")
    kind = django_filters.ChoiceFilter(choices=Kind.choices)
    status = django_filters.ChoiceFilter("job__status", choices=Job.Status.choices)
    draft = django_filters.BooleanFilter("publication", "isnull")
    period_end = django_filters.DateFilter()


class DocumentView(PersonalView):
    serializer_class = DocumentSerializer

    def visible(self) -> QuerySet[Document]:
        return records.documents_for(self.user)

    def under_way(self, document: Document) -> Response:
        return self.accepted(self.visible().get(pk=document.pk))


class Documents(DocumentView):
    filterset_class = DocumentFilter

    @extend_schema(responses=DocumentSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Documents of all your vehicles, newest first. Investors get the published ones only."""
        return self.paged(self.visible().order_by("-id"))

    @extend_schema(request=NewDocumentSerializer, responses={202: DocumentSerializer})
    def post(self, request: Request) -> Response:
        """Ask for a draft from today's data. Follow `url` until `status` is `done` or `failed`."""
        asked = self.valid(NewDocumentSerializer)
        vehicle, _ = open_vehicle(self.user, Right.EDIT, asked["vehicle"])
        with within(vehicle):
            report = open_report(vehicle, asked["report"]) if "report" in asked else None
        (document,) = documents.request_drafts(
            self.user,
            vehicle,
            report=report,
            as_of=asked.get("as_of"),
            kinds=[asked["kind"]],
            word=asked["word"],
        )
        return self.under_way(document)


class OneDocument(DocumentView):
    def get(self, request: Request, document_id: int) -> Response:
        """The document, and how far its rendering has come."""
        return self.one(records.open_document(self.user, document_id))


class Retry(DocumentView):
    @extend_schema(request=None, responses={202: DocumentSerializer})
    def post(self, request: Request, document_id: int) -> Response:
        """Try a failed document again."""
        document = records.open_document(self.user, document_id)
        return self.under_way(documents.retry(self.user, document))


class PdfFile(DocumentView):
    extension: ClassVar[str] = "pdf"

    @extend_schema(responses=FILE)
    def get(self, request: Request, document_id: int) -> HttpResponseBase:
        """The file, as it was stored. Downloads of published files are logged."""
        document = records.open_document(self.user, document_id)
        file = documents.download(self.user, document, self.extension)
        return attachment(file, f"{document}.{self.extension}")


class WordFile(PdfFile):
    extension = "docx"

    @extend_schema(request=None, responses={202: DocumentSerializer})
    def post(self, request: Request, document_id: int) -> Response:
        """Ask for the document as a Word file."""
        document = records.open_document(self.user, document_id)
        return self.under_way(documents.request_word(self.user, document))
