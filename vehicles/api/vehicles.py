from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from vehicles import access
from vehicles.api.filters import IdFilter
from vehicles.api.values import LARGEST_ID
from vehicles.api.views import PersonalView, VehicleView
from vehicles.calc.profile import Profile
from vehicles.forms.vehicle import PROFILE_FIELDS
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.services.vehicles import create_vehicle, update_vehicle


class VehicleSerializer(serializers.ModelSerializer[Vehicle]):
    """What anyone with a role on the vehicle may know."""

    class Meta:
        model = Vehicle
        fields = read_only_fields = [
            "id", "organisation", "name", "structure", "currency", "manager", "invented",
        ]  # fmt: skip


class ProfileSerializer(serializers.ModelSerializer[Vehicle]):
    class Meta:
        model = Vehicle
        fields = ["id", "organisation", *PROFILE_FIELDS, "invented"]
        read_only_fields = ["organisation", "invented"]
        validators: list[Any] = []


class NewVehicleSerializer(ProfileSerializer):
    organisation = serializers.IntegerField(min_value=1, max_value=LARGEST_ID)


class VehicleFilter(django_filters.FilterSet):  # type: ignore[misc]
    search = django_filters.CharFilter("name", "icontains")
    organisation = IdFilter("organisation_id")
    structure = django_filters.CharFilter()


class Vehicles(PersonalView):
    serializer_class = VehicleSerializer
    filterset_class = VehicleFilter

    @extend_schema(responses=VehicleSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The vehicles on which you have a role."""
        return self.paged(access.vehicles_for(self.user, Right.DOWNLOAD))

    @extend_schema(request=NewVehicleSerializer, responses={201: ProfileSerializer})
    def post(self, request: Request) -> Response:
        """Add a vehicle to an organisation. You become its manager."""
        values = self.valid(NewVehicleSerializer)
        owner, _ = access.open_organisation(self.user, Right.ORGANISE, values.pop("organisation"))
        profile = Profile(**{"currency": "EUR", "manager": owner.name, **values})
        return Response(ProfileSerializer(create_vehicle(self.user, owner, profile)).data, 201)


class OneVehicle(VehicleView):
    serializer_class = ProfileSerializer
    write_right = Right.DESCRIBE

    def get(self, request: Request, vehicle_id: int) -> Response:
        """The vehicle's profile."""
        return self.one(self.vehicle)

    def patch(self, request: Request, vehicle_id: int) -> Response:
        """Change the given fields of the profile."""
        return self.one(update_vehicle(self.user, self.vehicle, **self.valid(partial=True)))
