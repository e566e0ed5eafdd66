"""Sign-in, two-step verification and single sign-on, all by django-allauth."""

from typing import Any

from attestate.settings.environment import env
from attestate.settings.security import PROXY_COUNT

AUTH_USER_MODEL = "vehicles.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS: list[dict[str, Any]] = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 12},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "/"

ACCOUNT_ADAPTER = "vehicles.accounts.AccountAdapter"
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_EMAIL_VERIFICATION = "none"  # an address is settled by its invitation
ACCOUNT_EMAIL_SUBJECT_PREFIX = "Attestate: "
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_REAUTHENTICATION_METHODS = {"password", "mfa"}
ALLAUTH_TRUSTED_PROXY_COUNT = PROXY_COUNT
MFA_TOTP_ISSUER = "Attestate"

SOCIALACCOUNT_EMAIL_AUTHENTICATION = SOCIALACCOUNT_EMAIL_AUTHENTICATION_AUTO_CONNECT = True


def single_sign_on(address: str, name: str, client_id: str, secret: str) -> dict[str, Any]:
    options = {"server_url": address, "oauth_pkce_enabled": True}
    client = {"client_id": client_id, "secret": secret, "settings": options}
    return {"openid_connect": {"APPS": [{"provider_id": "sso", "name": name, **client}]}}


OIDC_URL = env.str("ATTESTATE_OIDC_URL", "")
SOCIALACCOUNT_PROVIDERS: dict[str, Any] = {}
if OIDC_URL:
    SOCIALACCOUNT_PROVIDERS = single_sign_on(
        OIDC_URL,
        env.str("ATTESTATE_OIDC_NAME", "single sign-on"),
        env.str("ATTESTATE_OIDC_CLIENT_ID"),
        env.str("ATTESTATE_OIDC_SECRET"),
    )
