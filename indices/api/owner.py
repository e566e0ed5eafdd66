"""An organisation's indices, their vehicles and their releases."""

from functools import cached_property

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from indices.api import serializers
from indices.models import IndexRelease, PeerIndex
from indices.services import indices
from indices.services.facts import FactsImporter
from indices.services.releases import ask_for_release
from indices.stored import participations_in, releases_of
from indices.views.release import download
from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView
from vehicles.imports.api import ImportMixin, import_schema

RELEASE_FILE = OpenApiParameter(
    "release_file", str, OpenApiParameter.PATH, enum=list(IndexRelease().files)
)


class Indices(OrganisationView):
    serializer_class = serializers.PeerIndexSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The organisation's peer indices."""
        return self.paged(PeerIndex.objects.all())

    @extend_schema(responses={201: serializer_class})
    def post(self, request: Request, **_: int) -> Response:
        """Set up an index. Its profile, currency and kind of rates cannot be changed later."""
        return self.one(indices.create_index(self.user, self.organisation, **self.valid()), 201)


class IndexView(OrganisationView):
    @cached_property
    def index(self) -> PeerIndex:
        return get_object_or_404(PeerIndex.objects, pk=self.kwargs["index_id"])


class OneIndex(IndexView):
    serializer_class = serializers.PeerIndexSerializer

    def get(self, request: Request, **_: int) -> Response:
        """The index's settings."""
        return self.one(self.index)

    @extend_schema(request=serializers.PeerIndexChangeSerializer)
    def patch(self, request: Request, **_: int) -> Response:
        """Rename the index, freeze its history, or change its materiality."""
        index, values = self.index, self.valid(serializers.PeerIndexChangeSerializer, partial=True)
        return self.one(indices.update_index(self.user, index, **values))

    def delete(self, request: Request, **_: int) -> Response:
        """Delete an index that has no release."""
        indices.delete_index(self.user, self.index)
        return Response(status=204)


class Participations(IndexView):
    serializer_class = serializers.ParticipationSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The vehicles that take part, and those that other managers have offered."""
        return self.paged(participations_in(self.index))

    @extend_schema(request=serializers.IndexVehicleSerializer, responses={201: serializer_class})
    def post(self, request: Request, **_: int) -> Response:
        """Add one of the organisation's own vehicles."""
        index, vehicle = self.index, self.valid(serializers.IndexVehicleSerializer)["vehicle"]
        return self.one(indices.add_vehicles(self.user, index, [vehicle])[0], 201)


class OneParticipation(IndexView):
    serializer_class = serializers.ParticipationSerializer

    def delete(self, request: Request, participation_id: int, **_: int) -> Response:
        """Take the vehicle out of later releases, or decline it."""
        indices.remove(self.user, self.index, participation_id)
        return Response(status=204)


class Acceptance(IndexView):
    serializer_class = serializers.ParticipationSerializer

    @extend_schema(request=None)
    def post(self, request: Request, participation_id: int, **_: int) -> Response:
        """Accept a vehicle whose manager has consented."""
        return self.one(indices.accept(self.user, self.index, participation_id))


class Releases(IndexView):
    serializer_class = serializers.OwnIndexReleaseSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The releases, newest first."""
        return self.paged(releases_of(self.index))

    @extend_schema(
        request=serializers.IndexReleaseOrderSerializer, responses={202: serializer_class}
    )
    def post(self, request: Request, **_: int) -> Response:
        """Issue a release. Follow `url` until `status` is `done` or `failed`."""
        index, given = self.index, self.valid(serializers.IndexReleaseOrderSerializer)
        return self.accepted(ask_for_release(self.user, index, given.get("as_of")))


class OneRelease(IndexView):
    serializer_class = serializers.OwnIndexReleaseSerializer

    def get(self, request: Request, release_id: int, **_: int) -> Response:
        """The release, and how far its making has come."""
        return self.one(get_object_or_404(releases_of(self.index), pk=release_id))


class ReleaseFile(IndexView):
    @extend_schema(responses=FILE, parameters=[RELEASE_FILE])
    def get(self, request: Request, release_id: int, release_file: str, **_: int) -> FileResponse:
        """A file as issued. `figures.json` is what `attestate index --json` prints."""
        return download(get_object_or_404(releases_of(self.index), pk=release_id), release_file)


class FactsImport(ImportMixin, OrganisationView):
    @import_schema(FactsImporter)
    def post(self, request: Request, **_: int) -> Response:
        return self.import_with(FactsImporter(self.user, self.organisation))
