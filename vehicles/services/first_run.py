"""The first administrator of a new site."""

from django.db import transaction
from django.utils.crypto import constant_time_compare, salted_hmac

from vehicles.errors import Refused
from vehicles.models import User
from vehicles.services.organisations import create_organisation
from vehicles.services.people import create_user


def setup_secret() -> str | None:
    """Derived from the secret key, so every process agrees. It is void once an account exists."""
    if User.objects.exists():
        return None
    return salted_hmac("first-run", "", algorithm="sha256").hexdigest()[:32]


@transaction.atomic
def set_up_site(secret: str, organisation: str, name: str, email: str, password: str) -> User:
    expected = setup_secret()
    if expected is None:
        raise Refused("This site has been set up already. Sign in instead.")
    if not constant_time_compare(secret.strip(), expected):
        raise Refused("That is not the set-up code that “attestate serve” printed.")
    user = create_user(email, name, password)
    create_organisation(organisation, user)
    return user
