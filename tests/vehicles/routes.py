import io

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from tests.support.routes import (
    ADMINISTRATOR,
    ANSWER_READERS,
    ANYONE,
    MANAGER,
    MEMBERS,
    SIGNED_IN,
    VIEWERS,
    Row,
)
from vehicles.services.organisations import set_logo
from vehicles.services.people import invite
from vehicles.services.tokens import create_token


def build(side):
    side.grant = side.vehicle.grants.get(role="investor")
    side.person = side.investor
    side.invitation, link = invite(side.administrator, side.vehicle, "new@guest.example", "auditor")
    side.secret = link.split("/")[-2]
    side.offer, _ = invite(side.administrator, side.organisation, "new@staff.example", "staff")
    side.token, _ = create_token(side.manager, "Scripts")
    set_logo(side.administrator, side.organisation, logo(side, "teal")["file"].read())
    side.uidb36, side.key, side.provider = "1", "expired-key", "sso"


def logo(side, colour="navy"):
    picture = io.BytesIO()
    Image.new("RGB", (40, 20), colour).save(picture, "PNG")
    return {"file": SimpleUploadedFile("logo.png", picture.getvalue())}


def new_vehicle(side):
    return {"organisation": side.organisation.pk, "name": "Second Fund", "structure": "closed"}


GUEST = {"email": "guest@elsewhere.example", "role": "investor"}
COLLEAGUE = {"email": "colleague@north.example", "role": "staff"}
NEW = {"name": "Second Fund", "structure": "closed", "currency": "EUR"}
CONVENTIONS = {"nav_basis": "reported", "flow_timing": "end-of-day"}
OFFER = {"invitation_id": "offer"}

PAGES = [
    Row("first-run", "GET", ANYONE),
    Row("invitation", "GET", ANYONE),
    Row("account", "GET", SIGNED_IN),
    Row("account", "POST", SIGNED_IN, {"name": "Scripts"}),
    Row("token-revoke", "POST", MANAGER),
    Row("vehicle", "GET", ANSWER_READERS),
    Row("vehicle-profile", "GET", VIEWERS),
    Row("vehicle-profile", "POST", MANAGER | ADMINISTRATOR, NEW | CONVENTIONS),
    Row("vehicle-people", "GET", ADMINISTRATOR),
    Row("vehicle-people", "POST", ADMINISTRATOR, GUEST),
    Row("vehicle-revoke", "POST", ADMINISTRATOR),
    Row("vehicle-uninvite", "POST", ADMINISTRATOR),
    Row("vehicle-trail", "GET", VIEWERS),
    Row("organisation", "GET", MEMBERS),
    Row("vehicle-create", "GET", MEMBERS),
    Row("vehicle-create", "POST", MEMBERS, NEW),
    Row("organisation-people", "GET", ADMINISTRATOR),
    Row("organisation-people", "POST", ADMINISTRATOR, COLLEAGUE),
    Row("organisation-remove", "POST", ADMINISTRATOR),
    Row("organisation-uninvite", "POST", ADMINISTRATOR, ids=OFFER),
    Row("organisation-settings", "GET", ADMINISTRATOR),
    Row("organisation-settings", "POST", ADMINISTRATOR, {"name": "New", "colour": "#222222"}),
    Row("organisation-trail", "GET", ADMINISTRATOR),
]

API = [
    Row("api-reference", "GET", ANYONE),
    Row("api-schema", "GET", ANYONE),
    Row("api-tokens", "GET", SIGNED_IN),
    Row("api-token", "DELETE", MANAGER),
    Row("api-vehicles", "GET", SIGNED_IN),
    Row("api-vehicles", "POST", MEMBERS, new_vehicle, foreign=lambda _, other: new_vehicle(other)),
    Row("api-vehicle", "GET", VIEWERS),
    Row("api-vehicle", "PATCH", MANAGER | ADMINISTRATOR, {"domicile": "Luxembourg"}),
    Row("api-grants", "GET", ADMINISTRATOR),
    Row("api-grant", "DELETE", ADMINISTRATOR),
    Row("api-vehicle-invitations", "GET", ADMINISTRATOR),
    Row("api-vehicle-invitations", "POST", ADMINISTRATOR, GUEST),
    Row("api-vehicle-invitation", "DELETE", ADMINISTRATOR),
    Row("api-vehicle-trail", "GET", VIEWERS),
    Row("api-vehicle-trail-export", "GET", VIEWERS),
    Row("api-organisation-trail-export", "GET", ADMINISTRATOR),
    Row("api-organisations", "GET", SIGNED_IN),
    Row("api-organisation", "GET", MEMBERS),
    Row("api-organisation", "PATCH", ADMINISTRATOR, {"colour": "#222222"}),
    Row("api-logo", "POST", ADMINISTRATOR, logo, multipart=True),
    Row("api-logo", "DELETE", ADMINISTRATOR),
    Row("api-people", "GET", ADMINISTRATOR),
    Row("api-person", "DELETE", ADMINISTRATOR),
    Row("api-invitations", "GET", ADMINISTRATOR),
    Row("api-invitations", "POST", ADMINISTRATOR, COLLEAGUE),
    Row("api-invitation", "DELETE", ADMINISTRATOR, ids=OFFER),
    Row("api-organisation-trail", "GET", ADMINISTRATOR),
]

# django-allauth's pages concern the visitor's own account. Most lead on to another page.
OPEN = [
    "account_login", "account_logout", "account_inactive", "account_signup",
    "account_reset_password", "account_reset_password_done", "account_reset_password_from_key",
    "account_reset_password_from_key_done", "mfa_authenticate", "socialaccount_login_cancelled",
    "socialaccount_signup",
]  # fmt: skip
OWN = [
    "account_reauthenticate", "account_change_password", "account_set_password", "mfa_index",
    "mfa_activate_totp", "mfa_generate_recovery_codes",
]  # fmt: skip
OWN_WITH_MFA = ["mfa_deactivate_totp", "mfa_view_recovery_codes", "mfa_download_recovery_codes"]
ACCOUNTS = [
    *(Row(name, "GET", ANYONE) for name in OPEN),
    *(Row(name, "GET", SIGNED_IN) for name in [*OWN, "mfa_reauthenticate"]),
    *(Row(name, "GET", SIGNED_IN, status=404) for name in OWN_WITH_MFA),
    Row("socialaccount_login_error", "GET", ANYONE, status=401),
    Row("openid_connect_login", "GET", ANYONE, status=404),  # no provider is configured
    Row("openid_connect_callback", "GET", ANYONE, status=404),
]

ROWS = PAGES + API + ACCOUNTS
