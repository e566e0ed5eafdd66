from typing import Any

from django.db import transaction

from vehicles.accounts import has_mfa
from vehicles.branding import clean_colour, clean_logo
from vehicles.errors import Refused
from vehicles.models import Membership, Organisation, TrailHead, User
from vehicles.rights import Right
from vehicles.services.changes import actor_of, change, unattended_change
from vehicles.storage import save_blob

OPERATOR = "The site's operator"


@transaction.atomic
def create_organisation(name: str, administrator: User | None = None) -> Organisation:
    organisation = Organisation(name=name)
    organisation.full_clean()
    organisation.save()
    TrailHead.objects.create(organisation=organisation)
    actor = actor_of(administrator) if administrator else OPERATOR
    with unattended_change(actor, organisation) as log:
        if administrator:
            Membership.objects.create(
                organisation=organisation, user=administrator, role=Membership.Rank.ADMINISTRATOR
            )
        log("organisation.created", f"Set up {name}")
    return organisation


def update_organisation(user: User, organisation: Organisation, **values: Any) -> Organisation:
    if "colour" in values:
        values["colour"] = clean_colour(values["colour"])
    with change(user, Right.ADMINISTER, organisation) as log:
        organisation.refresh_from_db()
        changes = {
            name: {"from": getattr(organisation, name), "to": value}
            for name, value in values.items()
            if getattr(organisation, name) != value
        }
        if "require_mfa" in changes and values["require_mfa"] and not has_mfa(user):
            raise Refused("Set up two-step verification for your own account first.")
        if changes:
            for name in changes:
                setattr(organisation, name, values[name])
            organisation.save()
            named = ", ".join(name.replace("_", " ") for name in changes)
            log("organisation.changed", f"Changed the settings: {named}", **changes)
    return organisation


def set_logo(user: User, organisation: Organisation, image: bytes | None) -> Organisation:
    sha256 = save_blob(clean_logo(image)) if image is not None else ""
    return update_organisation(user, organisation, logo_sha256=sha256)
