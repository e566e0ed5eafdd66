from django.utils import timezone
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied

from vehicles.accounts import lacks_required_mfa
from vehicles.models import ApiToken, User
from vehicles.secrets import digest_of


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        tokens = ApiToken.objects.filter(digest=digest_of(key))
        token = tokens.filter(user__is_active=True).select_related("user").first()
        if token is None:
            raise AuthenticationFailed("The token is unknown or has been revoked.")
        if lacks_required_mfa(token.user):
            raise PermissionDenied("Sign in and set up two-step verification, which is required.")
        if token.last_used_on != (today := timezone.localdate()):
            tokens.update(last_used_on=today)
        return token.user, token
