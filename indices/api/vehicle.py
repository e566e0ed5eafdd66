"""A vehicle's eligibility, facts and consents, and the releases that it may compare with."""

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from indices.api import serializers
from indices.api.owner import RELEASE_FILE
from indices.calc.profiles import WITH_CRITERIA
from indices.services import consent
from indices.services.facts import VehicleFactsImporter, state_facts
from indices.stored import consents_of, eligibility_of, releases_for, stated_facts
from indices.views.release import download
from vehicles.api.schema import FILE
from vehicles.api.views import VehicleView
from vehicles.imports.api import ImportMixin, import_schema


class Eligibility(VehicleView):
    serializer_class = serializers.EligibilitySerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The vehicle against each index method's rules. Empty until its ledger has a NAV."""
        return self.paged(eligibility_of(self.vehicle, WITH_CRITERIA.values()))


class Facts(VehicleView):
    serializer_class = serializers.IndexFactsSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The facts that have been stated for index rules, by date."""
        stated = stated_facts([self.vehicle]).items()
        return self.paged([{"date": day, "facts": facts} for (_, day), facts in stated])

    def put(self, request: Request, **_: int) -> Response:
        """Replace all the facts of one date."""
        given = self.valid()
        state_facts(self.user, self.vehicle, given["date"], given["facts"])
        stored = stated_facts([self.vehicle]).get((self.vehicle.pk, given["date"]), {})
        return self.one(given | {"facts": stored})


class FactsImport(ImportMixin, VehicleView):
    @import_schema(VehicleFactsImporter)
    def post(self, request: Request, **_: int) -> Response:
        return self.import_with(VehicleFactsImporter(self.user, self.vehicle))


class Consents(VehicleView):
    serializer_class = serializers.ConsentSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The indices that the vehicle takes part in, or is offered to."""
        return self.paged(consents_of(self.vehicle))

    @extend_schema(responses={201: serializer_class})
    def post(self, request: Request, **_: int) -> Response:
        """Consent to another organisation's index, whose owner then sees the vehicle's name."""
        return self.one(consent.give_consent(self.user, self.vehicle, self.valid()["code"]), 201)


class OneConsent(VehicleView):
    serializer_class = serializers.ConsentSerializer

    def delete(self, request: Request, participation_id: int, **_: int) -> Response:
        """Withdraw the vehicle. Releases already issued stay as they are."""
        consent.revoke_consent(self.user, self.vehicle, participation_id)
        return Response(status=204)


class Releases(VehicleView):
    serializer_class = serializers.IndexReleaseSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The releases that the vehicle may be compared with, newest first."""
        return self.paged(releases_for(self.user, self.vehicle))


class ReleaseFile(VehicleView):
    @extend_schema(responses=FILE, parameters=[RELEASE_FILE])
    def get(self, request: Request, release_id: int, release_file: str, **_: int) -> FileResponse:
        """A file of the release, as issued."""
        release = get_object_or_404(releases_for(self.user, self.vehicle), pk=release_id)
        return download(release, release_file)


class AsReference(VehicleView):
    serializer_class = serializers.SeriesReferenceSerializer

    @extend_schema(request=serializers.SeriesChoiceSerializer)
    def post(self, request: Request, release_id: int, **_: int) -> Response:
        """Make a series the vehicle's point of reference (PM13), with its quartiles."""
        series = self.valid(serializers.SeriesChoiceSerializer)["series"]
        return self.one(consent.use_as_reference(self.user, self.vehicle, release_id, series))
