from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles import access
from vehicles.api.views import OrganisationView, PersonalView
from vehicles.branding import MAX_LOGO_BYTES
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.services.organisations import set_logo, update_organisation


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    class Meta:
        model = Organisation
        fields = ["id", "name", "colour", "logo_sha256", "require_mfa", "allow_self_approval"]
        read_only_fields = ["logo_sha256"]


class LogoSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="PNG or JPEG.")


class Organisations(PersonalView):
    serializer_class = OrganisationSerializer

    @extend_schema(responses=OrganisationSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The organisations to which you belong."""
        return self.paged(access.organisations_for(self.user))


class OneOrganisation(OrganisationView):
    serializer_class = OrganisationSerializer
    write_right = Right.ADMINISTER

    def get(self, request: Request, organisation_id: int) -> Response:
        """The organisation's settings."""
        return self.one(self.organisation)

    def patch(self, request: Request, organisation_id: int) -> Response:
        """Change the given settings."""
        values = self.valid(partial=True)
        return self.one(update_organisation(self.user, self.organisation, **values))


class Logo(OrganisationView):
    serializer_class = OrganisationSerializer
    parser_classes = [MultiPartParser]
    write_right = Right.ADMINISTER

    @extend_schema(request=LogoSerializer)
    def post(self, request: Request, organisation_id: int) -> Response:
        """Set the logo of new documents."""
        image = self.valid(LogoSerializer)["file"].read(MAX_LOGO_BYTES + 1)
        return self.one(set_logo(self.user, self.organisation, image))

    def delete(self, request: Request, organisation_id: int) -> Response:
        """Remove the logo."""
        set_logo(self.user, self.organisation, None)
        return Response(status=204)
