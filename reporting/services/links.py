"""Links by which someone without an account gets one publication."""

from datetime import timedelta

from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from reporting.models import Publication, ShareLink
from reporting.services.documents import reload
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.secrets import digest_of, new_secret
from vehicles.services.changes import change
from vehicles.services.mail import site_link

USUAL_DAYS, MOST_DAYS, LABEL_LENGTH = 30, 365, 200


def create_link(
    user: User, publication: Publication, label: str, days: int = USUAL_DAYS
) -> tuple[ShareLink, str]:
    """The link and its address, which cannot be shown again."""
    label = " ".join(label.split())
    if not 0 < len(label) <= LABEL_LENGTH:
        raise Refused(f"Say whom the link is for, in at most {LABEL_LENGTH} characters.")
    if not 1 <= days <= MOST_DAYS:
        raise Refused(f"A link lasts from 1 to {MOST_DAYS} days.")
    secret = new_secret("lnk")
    with change(user, Right.EDIT, publication.vehicle) as log:
        reload(publication)
        if publication.status != Publication.Status.CURRENT:
            raise Conflict("Only the current version can be shared.")
        link = ShareLink.objects.create(
            vehicle=publication.vehicle,
            publication=publication,
            label=label,
            digest=digest_of(secret),
            created_by=user,
            expires_at=timezone.now() + timedelta(days=days),
        )
        log("link.created", f"{link}: {publication}", link=link.pk, expires_at=link.expires_at)
    return link, site_link(reverse("shared", args=[secret]))


def revoke_link(user: User, publication: Publication, link_id: int) -> None:
    with change(user, Right.EDIT, publication.vehicle) as log:
        link = get_object_or_404(ShareLink.objects.filter(publication=publication), pk=link_id)
        if link.revoked_at is None:
            link.revoked_at = timezone.now()
            link.save(update_fields=["revoked_at"])
            log("link.revoked", f"Revoked: {link}", link=link.pk)
