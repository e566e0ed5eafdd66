"""The part of django-allauth that is in use: nobody signs up or changes their own address."""

from allauth.account.urls import urlpatterns as account
from allauth.socialaccount.providers.openid_connect import views as oidc
from allauth.socialaccount.urls import urlpatterns as social
from django.urls import include, path

_UNUSED = {
    "account_email",
    "account_confirm_email",
    "account_email_verification_sent",
    "account_confirm_login_code",
    "account_request_reauthentication_code",
    "account_confirm_reauthentication_code",
    "socialaccount_connections",
}

urlpatterns = [
    *(route for route in account if route.name not in _UNUSED),
    path("2fa/", include("allauth.mfa.urls")),
    path("sso/", include([route for route in social if route.name not in _UNUSED])),
    path("oidc/<slug:provider_id>/login/", oidc.login, name="openid_connect_login"),
    path("oidc/<slug:provider_id>/login/callback/", oidc.callback, name="openid_connect_callback"),
]
