from django.db import transaction
from django.db.models import Q
from django.shortcuts import get_object_or_404

from vehicles.access import organisations_for, vehicles_for
from vehicles.models import ApiToken, Organisation, User
from vehicles.rights import Right
from vehicles.secrets import digest_of, new_secret
from vehicles.services.changes import actor_of, unattended_change


@transaction.atomic
def create_token(user: User, name: str) -> tuple[ApiToken, str]:
    """The token, and its secret, which is shown this once."""
    secret = new_secret("att")
    token = ApiToken.objects.create(user=user, name=name, digest=digest_of(secret))
    _log(user, "token.created", f"Created API token {token.pk}")
    return token, secret


@transaction.atomic
def revoke_token(user: User, token_id: int) -> None:
    get_object_or_404(ApiToken, user=user, pk=token_id).delete()
    _log(user, "token.revoked", f"Revoked API token {token_id}")


def _log(user: User, action: str, summary: str) -> None:
    """In the trail of every organisation whose data the token reaches."""
    owners = vehicles_for(user, Right.DOWNLOAD).values("organisation")
    reached = Q(pk__in=organisations_for(user)) | Q(pk__in=owners)
    for organisation in Organisation.objects.filter(reached).order_by("id"):
        with unattended_change(actor_of(user), organisation) as log:
            log(action, summary)
