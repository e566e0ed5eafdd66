import base64
import hmac
import io
import json
import re
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest
from django.core.management import call_command
from django.test import Client, TestCase

from attestate.settings.accounts import single_sign_on
from tests.support.cast import PASSWORD, api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.errors import Refused
from vehicles.models import Organisation, User
from vehicles.services.organisations import update_organisation
from vehicles.trail import events_of

NEW = "another long passphrase"


def signed_in(client):
    return client.get("/account/").status_code == 200


def sign_in(user, password=PASSWORD):
    client = Client()
    client.reply = client.post("/accounts/login/", {"login": user.email, "password": password})
    return client


def choose_password(link):
    client = Client()
    client.post(client.get(link).url, {"password1": NEW, "password2": NEW})


def code_for(secret):
    """RFC 6238."""
    digest = hmac.digest(base64.b32decode(secret), int(time.time() // 30).to_bytes(8), "sha1")
    start = digest[-1] % 16
    return f"{int.from_bytes(digest[start : start + 4]) % 2**31 % 10**6:06}"


def test_guessing_is_cut_off_even_if_the_next_guess_is_right(cast):
    for _ in range(5):
        sign_in(cast.manager, "wrong")
    client = sign_in(cast.manager)
    assert "Too many failed" in client.reply.text
    assert not signed_in(client)


def test_nobody_signs_up(cast):
    Client().post("/accounts/signup/", {"email": "x@x.example", "password1": PASSWORD})
    assert not User.objects.filter(email="x@x.example").exists()


def test_a_password_reset_by_mail_ends_sessions_and_tokens(cast, settings, mailoutbox):
    settings.MAIL_CONFIGURED = True
    session, api = client_of(cast.manager), api_of(cast.manager)
    for email in ("nobody@north.example", cast.manager.email):
        assert Client().post("/accounts/password/reset/", {"email": email}).status_code == 302
    run_jobs()
    (mail,) = mailoutbox
    choose_password(
        re.search(rf"{settings.SITE_URL}/accounts/password/reset/key/\S+", mail.body)[0]
    )
    assert signed_in(sign_in(cast.manager, NEW))
    assert not signed_in(session)
    assert api.get("/api/v1/vehicles/").status_code == 401
    assert events_of(cast.organisation).first().action == "account.password_reset"


def test_required_mfa_holds_for_guests_and_tokens_and_the_operator_can_clear_it(cast, settings):
    settings.MFA_TOTP_TOLERANCE = 1  # the half minute may turn during the test
    with pytest.raises(Refused, match="your own account first"):
        update_organisation(cast.administrator, cast.organisation, require_mfa=True)
    Organisation.objects.filter(pk=cast.organisation.pk).update(require_mfa=True)
    client, api = sign_in(cast.investor), api_of(cast.investor)
    setup = client.get("/account/").url
    assert api.get("/api/v1/vehicles/").status_code == 403
    client.post(client.get(setup).url, {"password": PASSWORD})
    with TestCase.captureOnCommitCallbacks(execute=True):
        client.post(setup, {"code": code_for(client.get(setup).context["form"].secret)})
    assert signed_in(client)
    assert api.get("/api/v1/vehicles/").status_code == 200
    assert events_of(cast.organisation).first().action == "account.mfa_on"

    codes = client.get("/accounts/2fa/recovery-codes/download/").text.split()
    later = sign_in(cast.investor)
    later.post(later.reply.url, {"code": "not one"})
    assert not signed_in(later)
    later.post(later.reply.url, {"code": codes[0]})
    assert signed_in(later)

    call_command("reset_link", cast.investor.email, "--clear-mfa", stdout=(said := io.StringIO()))
    choose_password(said.getvalue().strip())
    assert sign_in(cast.investor, NEW).get("/account/").url == setup


def test_someone_without_a_password_can_set_up_mfa(cast):
    cast.auditor.set_unusable_password()
    cast.auditor.save()
    assert client_of(cast.auditor).get("/accounts/2fa/totp/activate/").status_code == 200


@pytest.fixture
def identity(settings):
    """What a local OpenID Connect provider says of whoever signs in."""
    claims = {"sub": "42"}

    class Provider(BaseHTTPRequestHandler):
        def do_GET(self):
            ends = {
                f"{end}_endpoint": f"{address}/{end}"
                for end in ("authorization", "token", "userinfo")
            }
            reply = {"/token": {"access_token": "a"}, "/userinfo": claims}.get(self.path, ends)
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_response(200)
            self.send_header("Content-Type", "application/json")
            self.end_headers()
            self.wfile.write(json.dumps(reply).encode())

        do_POST = do_GET

    with HTTPServer(("127.0.0.1", 0), Provider) as server:
        address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever).start()
        settings.SOCIALACCOUNT_PROVIDERS = single_sign_on(address, "Test", "id", "secret")
        yield claims
        server.shutdown()


@pytest.mark.parametrize(
    ("email", "verified", "admitted"),
    [
        ("manager@north.example", True, True),
        ("manager@north.example", False, False),
        ("stranger@north.example", True, False),
    ],
)
def test_single_sign_on_admits_only_a_known_verified_address(
    cast, identity, email, verified, admitted
):
    identity.update(email=email, email_verified=verified)
    client, before = Client(), User.objects.count()
    assert "Continue with Test" in client.get("/accounts/login/").text
    state = parse_qs(urlsplit(client.post("/accounts/oidc/sso/login/").url).query)["state"]
    client.get("/accounts/oidc/sso/login/callback/", {"code": "c", "state": state})
    assert signed_in(client) == admitted
    assert User.objects.count() == before
