"""Publishing, what is published, links to it, and whether a file is authentic."""

import re
from typing import Any

import django_filters
from django.db.models import Prefetch, Q, QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ReportView
from reporting import records
from reporting.api.base import (
    KeyFigureSerializer,
    SubmissionView,
    address,
    person,
    text,
    words,
)
from reporting.api.documents import DocumentSerializer
from reporting.forms import SHA256
from reporting.models import Download, Publication, ShareLink
from reporting.services import links, publication
from vehicles.access import unscoped, vehicles_for, within_vehicles
from vehicles.api.filters import IdFilter
from vehicles.api.views import PersonalView, VehicleView
from vehicles.errors import Refused
from vehicles.models import User
from vehicles.rights import Right


class PublicationSerializer(serializers.ModelSerializer[Publication]):
    url = serializers.SerializerMethodField(help_text="Its status address.")
    vehicle_name = serializers.CharField(source="vehicle.name")
    period_end = serializers.DateField(source="report.period_end")
    report_kind = serializers.CharField(source="report.kind")
    status = serializers.ChoiceField(Publication.Status.values)
    correction_reason = words(source="submission.correction_reason")
    key_figures = serializers.SerializerMethodField(help_text="None once it is withdrawn.")
    documents = DocumentSerializer(many=True, source="visible_documents")

    class Meta:
        model = Publication
        fields = [
            "id", "url", "vehicle", "vehicle_name", "report", "report_kind", "period_end",
            "submission", "version", "status", "published_at", "superseded_at", "withdrawn_at",
            "withdrawal_reason", "correction_reason", "inputs_withheld", "key_figures", "documents",
        ]  # fmt: skip

    def get_url(self, version: Publication) -> str:
        return address(self, "api-publication", version.pk)

    @extend_schema_field(KeyFigureSerializer(many=True))
    def get_key_figures(self, version: Publication) -> Any:
        return [] if version.withdrawn_at else version.submission.key_figures


class PublishSerializer(serializers.Serializer[Any]):
    withhold_inputs = serializers.BooleanField(
        required=False, help_text="By default, as in the vehicle's last publication."
    )


class WithdrawalSerializer(serializers.Serializer[Any]):
    reason = text("Investors will read it.")


class ShareLinkSerializer(serializers.ModelSerializer[ShareLink]):
    active = serializers.BooleanField()

    class Meta:
        model = ShareLink
        fields = ["id", "label", "active", "created_at", "expires_at", "revoked_at"]


class IssuedShareLinkSerializer(ShareLinkSerializer):
    link = serializers.CharField(help_text="It cannot be shown again.")

    class Meta(ShareLinkSerializer.Meta):
        fields = [*ShareLinkSerializer.Meta.fields, "link"]


class NewShareLinkSerializer(serializers.Serializer[Any]):
    label = serializers.CharField(max_length=links.LABEL_LENGTH, help_text="Whom it is for.")  # type: ignore[assignment]
    days = serializers.IntegerField(
        min_value=1, max_value=links.MOST_DAYS, default=links.USUAL_DAYS
    )


class DownloadSerializer(serializers.ModelSerializer[Download]):
    downloaded_by = person(source="user", allow_null=True)

    class Meta:
        model = Download
        fields = ["id", "document", "format", "downloaded_by", "link", "at"]


class AuthenticitySerializer(serializers.Serializer[Any]):
    published = serializers.BooleanField(help_text="If false, all else is null.")
    status = serializers.CharField(allow_null=True, help_text="current, superseded or withdrawn")
    organisation = serializers.CharField(allow_null=True)
    vehicle_name = serializers.CharField(allow_null=True)
    kind = serializers.CharField(allow_null=True)
    period_end = serializers.DateField(allow_null=True)
    version = serializers.IntegerField(allow_null=True)
    published_at = serializers.DateTimeField(allow_null=True)


class PublicationFilter(django_filters.FilterSet):  # type: ignore[misc]
    vehicle = IdFilter("vehicle_id")
    report = IdFilter("report_id")
    status = django_filters.ChoiceFilter(choices=Publication.Status.choices)
    period_end = django_filters.DateFilter("report__period_end")


def visible(user: User) -> QuerySet[Publication]:
    """One that is still being prepared is working data."""
    released = Q(vehicle__in=vehicles_for(user, Right.DOWNLOAD), published_at__isnull=False)
    with unscoped():
        found = records.publications().filter(
            released | Q(vehicle__in=vehicles_for(user, Right.VIEW))
        )
    files = Prefetch("documents", records.documents_for(user), "visible_documents")
    return found.prefetch_related(files)


class Publications(PersonalView):
    serializer_class, filterset_class = PublicationSerializer, PublicationFilter

    @extend_schema(responses=PublicationSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every version of all your vehicles, the latest period first."""
        with within_vehicles(vehicles_for(self.user, Right.DOWNLOAD)):
            return self.paged(visible(self.user))


class OnePublication(PersonalView):
    serializer_class = PublicationSerializer

    def get(self, request: Request, publication_id: int) -> Response:
        """One version, with its key figures and documents."""
        with within_vehicles(vehicles_for(self.user, Right.DOWNLOAD)):
            return self.one(get_object_or_404(visible(self.user), pk=publication_id))


class Publish(SubmissionView):
    serializer_class = PublicationSerializer

    @extend_schema(request=PublishSerializer, responses={202: PublicationSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Publish an approved submission. It is `preparing` until its PDFs are stored."""
        made = publication.publish(self.user, self.submission, **self.valid(PublishSerializer))
        return self.accepted(visible(self.user).get(pk=made.pk))


class Correction(ReportView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, **_: int) -> Response:
        """Unlock a published report. Its version stands until a new one is published."""
        publication.start_correction(self.user, self.report)
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, **_: int) -> Response:
        """Lock it again, if its answers are still the published ones."""
        publication.drop_correction(self.user, self.report)
        return Response(status=204)


class PublicationView(VehicleView):
    def version(self) -> Publication:
        return get_object_or_404(records.publications(), pk=self.kwargs["publication_id"])


class Withdraw(PublicationView):
    serializer_class = PublicationSerializer

    @extend_schema(request=WithdrawalSerializer)
    def post(self, request: Request, publication_id: int, **_: int) -> Response:
        """Withdraw a version. Investors see the reason, and can no longer download it."""
        publication.withdraw(self.user, self.version(), **self.valid(WithdrawalSerializer))
        return self.one(visible(self.user).get(pk=publication_id))


class Links(PublicationView):
    serializer_class = ShareLinkSerializer

    @extend_schema(responses=ShareLinkSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The links to this version."""
        return self.paged(ShareLink.objects.filter(publication=self.version()))

    @extend_schema(request=NewShareLinkSerializer, responses={201: IssuedShareLinkSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Make an expiring link, which needs no account."""
        link, url = links.create_link(
            self.user, self.version(), **self.valid(NewShareLinkSerializer)
        )
        return Response({**self.get_serializer(link).data, "link": url}, 201)


class OneLink(PublicationView):
    serializer_class = ShareLinkSerializer

    def delete(self, request: Request, link_id: int, **_: int) -> Response:
        """Revoke the link."""
        links.revoke_link(self.user, self.version(), link_id)
        return Response(status=204)


class Downloads(PublicationView):
    serializer_class = DownloadSerializer

    @extend_schema(responses=DownloadSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Who downloaded this version, newest first."""
        found = Download.objects.filter(document__publication=self.version())
        return self.paged(found.select_related("user"))


class Authenticity(PersonalView):
    serializer_class = AuthenticitySerializer
    authentication_classes = permission_classes = ()

    def get(self, request: Request, sha256: str) -> Response:
        """Whether the PDF with that SHA-256 was published here, and still stands. No token."""
        if not re.fullmatch(SHA256, sha256):
            raise Refused("A SHA-256 has 64 hexadecimal characters.")
        if (document := records.published_file(sha256.lower())) and document.publication:
            found = {
                "published": True,
                "status": document.publication.status,
                "organisation": document.vehicle.organisation.name,
                "vehicle_name": document.vehicle.name,
                "kind": document.kind,
                "period_end": document.period_end,
                "version": document.publication.version,
                "published_at": document.publication.published_at,
            }
            return self.one(found)
        return self.one({"published": False})
