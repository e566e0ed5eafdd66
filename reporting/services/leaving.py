"""What ends with a person's role."""

from django.utils import timezone

from reporting.models import ShareLink
from vehicles.access import rights_on
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log


def revoke_links(log: Log, vehicle: Vehicle, person: User) -> None:
    """Whoever made a link knows its secret, and could go on downloading through it."""
    if Right.DOWNLOAD in rights_on(person, vehicle):
        return
    now = timezone.now()
    for link in ShareLink.objects.filter(created_by=person, revoked_at=None, expires_at__gt=now):
        link.revoked_at = now
        link.save(update_fields=["revoked_at"])
        log("link.revoked", f"Revoked with its maker's access: {link}", link=link.pk)
