"""One fixed cast for all tests."""

from types import SimpleNamespace

from django.test import Client
from rest_framework.test import APIClient

from vehicles.calc.profile import Profile
from vehicles.models import ApiToken, Grant, Membership
from vehicles.rights import Role
from vehicles.secrets import digest_of, new_secret
from vehicles.services.organisations import create_organisation
from vehicles.services.people import create_user
from vehicles.services.vehicles import create_vehicle

PASSWORD = "quiet harbour ledger"


def person(role, house="north"):
    return create_user(f"{role}@{house}.example", f"{house.capitalize()} {role}", PASSWORD)


def make_cast(house="north"):
    """An organisation with one open end vehicle, and a person in each role.

    `staff` belongs to the organisation but has no role on the vehicle, and `outsider`
    administers another organisation.
    """
    cast = SimpleNamespace(house=house)
    for role in ("administrator", "staff", "outsider", *Role.values):
        setattr(cast, role, person(role, house))
    cast.organisation = create_organisation(f"{house.capitalize()} Capital", cast.administrator)
    create_organisation(f"{house.capitalize()} Rivals", cast.outsider)
    for member in (cast.staff, cast.manager):
        Membership.objects.create(organisation=cast.organisation, user=member, role="staff")
    cast.vehicle = add_vehicle(cast, f"{house.capitalize()} Fund")
    return cast


def add_vehicle(cast, name, structure="open", currency="EUR", **profile):
    """Another vehicle, on which everyone has their role."""
    details = Profile(name, structure, currency, **{"manager": cast.organisation.name, **profile})
    vehicle = create_vehicle(cast.manager, cast.organisation, details)
    for role in Role.values:
        Grant.objects.get_or_create(vehicle=vehicle, user=getattr(cast, role), role=role)
    return vehicle


def client_of(user):
    """A client for pages, signed in."""
    client = Client()
    client.force_login(user)
    return client


def token_of(user):
    secret = new_secret("att")
    ApiToken.objects.create(user=user, name="test", digest=digest_of(secret))
    return secret


def api_of(user):
    """A client for the API. It sends JSON, unless given `format="multipart"`."""
    client = APIClient(headers={"Authorization": f"Bearer {token_of(user)}"})
    client.default_format = "json"
    return client
