"""Roles and invitations, of a vehicle or of an organisation."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles.api.views import OrganisationView, ScopedView, VehicleView
from vehicles.models import Grant, Invitation
from vehicles.rights import Right
from vehicles.services import people


class GrantSerializer(serializers.ModelSerializer[Grant]):
    name = serializers.CharField(source="user.name")
    email = serializers.CharField(source="user.email")

    class Meta:
        model = Grant
        fields = ["id", "user", "name", "email", "role"]


class PersonSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    name = serializers.CharField()
    email = serializers.CharField()
    role = serializers.CharField(allow_null=True, help_text="Null for a guest of some vehicles.")
    vehicles = serializers.IntegerField()


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    class Meta:
        model = Invitation
        fields = ["id", "email", "role", "expires_at"]
        read_only_fields = ["expires_at"]


class IssuedInvitationSerializer(InvitationSerializer):
    link = serializers.CharField(
        allow_null=True, help_text="To pass on, where the site has no mail server."
    )

    class Meta(InvitationSerializer.Meta):
        fields = [*InvitationSerializer.Meta.fields, "link"]


class Administering(ScopedView):
    read_right = write_right = Right.ADMINISTER


class Invitations(Administering):
    serializer_class = InvitationSerializer

    @extend_schema(responses=InvitationSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Invitations that have not been used."""
        return self.paged(people.invitations_to(self.subject))

    @extend_schema(responses={201: IssuedInvitationSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Invite someone."""
        invitation, link = people.invite(self.user, self.subject, **self.valid())
        return Response({**self.get_serializer(invitation).data, "link": link}, 201)


class OneInvitation(Administering):
    serializer_class = InvitationSerializer

    def delete(self, request: Request, invitation_id: int, **_: int) -> Response:
        """Withdraw the invitation."""
        people.withdraw_invitation(self.user, self.subject, invitation_id)
        return Response(status=204)


class VehicleInvitations(Invitations, VehicleView): ...


class VehicleInvitation(OneInvitation, VehicleView): ...


class OrganisationInvitations(Invitations, OrganisationView): ...


class OrganisationInvitation(OneInvitation, OrganisationView): ...


class Grants(Administering, VehicleView):
    serializer_class = GrantSerializer

    @extend_schema(responses=GrantSerializer(many=True))
    def get(self, request: Request, vehicle_id: int) -> Response:
        """Who has which role on the vehicle."""
        return self.paged(self.vehicle.grants.select_related("user").order_by("id"))


class OneGrant(Administering, VehicleView):
    serializer_class = GrantSerializer

    def delete(self, request: Request, vehicle_id: int, grant_id: int) -> Response:
        """Revoke the role, at once."""
        people.revoke(self.user, self.vehicle, grant_id)
        return Response(status=204)


class People(Administering, OrganisationView):
    serializer_class = PersonSerializer

    @extend_schema(responses=PersonSerializer(many=True))
    def get(self, request: Request, organisation_id: int) -> Response:
        """Members, and everyone with a role on one of the organisation's vehicles."""
        return self.paged(people.people_with_roles(self.organisation))


class OnePerson(Administering, OrganisationView):
    serializer_class = PersonSerializer

    def delete(self, request: Request, organisation_id: int, person_id: int) -> Response:
        """End all of the person's access. Their work and trail are kept."""
        people.remove_person(self.user, self.organisation, person_id)
        return Response(status=204)
