from django.db import transaction
from django.shortcuts import get_object_or_404

from vehicles.models import ApiToken, User
from vehicles.secrets import digest_of, new_secret
from vehicles.services.changes import actor_of, log_wherever_admitted


@transaction.atomic
def create_token(user: User, name: str) -> tuple[ApiToken, str]:
    """The token, and its secret, which is shown this once."""
    secret = new_secret("att")
    token = ApiToken.objects.create(user=user, name=name, digest=digest_of(secret))
    log_wherever_admitted(user, actor_of(user), "token.created", f"Created API token {token.pk}")
    return token, secret


@transaction.atomic
def revoke_token(user: User, token_id: int) -> None:
    get_object_or_404(ApiToken, user=user, pk=token_id).delete()
    log_wherever_admitted(user, actor_of(user), "token.revoked", f"Revoked API token {token_id}")
