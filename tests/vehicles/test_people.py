import io
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from jobs.models import Job
from tests.support.cast import PASSWORD, api_of, client_of
from tests.support.jobs import real_worker, wait_until
from tests.support.site import free_port
from vehicles.errors import Refused
from vehicles.models import Invitation, User
from vehicles.services import people
from vehicles.services.first_run import setup_secret

JOIN = {"name": "New auditor", "password": PASSWORD}


def invited(cast, email="new@audit.example", role="auditor"):
    return people.invite(cast.administrator, cast.vehicle, email, role)[1]


def roles_of(cast, email):
    return list(cast.vehicle.grants.filter(user__email=email).values_list("role", flat=True))


def test_the_first_run_needs_the_secret_and_works_once(db):
    form = {"organisation": "North", "name": "First", "email": "a@n.example", "password": PASSWORD}
    secret = setup_secret()
    assert "not the set-up code" in Client().post("/setup/", form | {"secret": "guess"}).text
    assert not User.objects.exists()
    Client().post("/setup/", form | {"secret": secret})
    Client().post("/setup/", form | {"secret": secret, "email": "b@n.example"})
    assert [(user.email, user.memberships.get().role) for user in User.objects.all()] == [
        ("a@n.example", "administrator")
    ]


def test_without_a_mail_server_the_inviter_gets_a_link_that_works_once(cast):
    form = {"email": "New@Audit.example", "role": "auditor"}
    page = client_of(cast.administrator).post(f"/vehicles/{cast.vehicle.pk}/people/", form)
    link, guest = page.context["link"], Client()
    assert link in page.text
    guest.post(link, JOIN)
    assert guest.get(f"/vehicles/{cast.vehicle.pk}/trail/").status_code == 200
    assert roles_of(cast, "new@audit.example") == ["auditor"]
    assert Client().post(link, JOIN).status_code == 400


def test_an_expired_invitation_admits_nobody(cast):
    link = invited(cast)
    Invitation.objects.update(expires_at=timezone.now())
    assert Client().post(link, JOIN).status_code == 400
    assert not User.objects.filter(email="new@audit.example").exists()


def test_a_weak_password_keeps_the_invitation(cast):
    assert "too short" in Client().post(invited(cast), JOIN | {"password": "short"}).text
    assert Invitation.objects.count() == 1


def test_a_link_serves_only_its_addressee_who_may_be_of_another_organisation(cast):
    link = invited(cast, cast.outsider.email)
    assert Client().post(link, JOIN).url.startswith("/accounts/login/")
    assert client_of(cast.staff).post(link).status_code == 400
    assert roles_of(cast, cast.outsider.email) == roles_of(cast, cast.staff.email) == []
    client_of(cast.outsider).post(link)
    assert roles_of(cast, cast.outsider.email) == ["auditor"]


def test_revoking_ends_an_open_session_and_a_token_at_once(cast):
    page, api, address = (
        client_of(cast.auditor),
        api_of(cast.auditor),
        f"/vehicles/{cast.vehicle.pk}/",
    )
    assert page.get(address).status_code == api.get(f"/api/v1{address}").status_code == 200
    people.revoke(cast.administrator, cast.vehicle, cast.auditor.grants.get().pk)
    assert page.get(address).status_code == api.get(f"/api/v1{address}").status_code == 404


def test_a_manager_cannot_be_made_the_auditor(cast):
    with pytest.raises(Refused, match="auditor cannot also edit"):
        invited(cast, cast.manager.email)


def test_the_last_administrator_cannot_leave(cast):
    with pytest.raises(Refused, match="no administrator"):
        people.remove_person(cast.administrator, cast.organisation, cast.administrator.pk)
    assert cast.administrator.memberships.exists()


def test_the_operator_adds_an_organisation_by_invitation(cast):
    call_command(
        "add_organisation", "West Capital", "a@west.example", stdout=(said := io.StringIO())
    )
    Client().post(said.getvalue().strip(), JOIN)
    membership = User.objects.get(email="a@west.example").memberships.get()
    assert (membership.organisation.name, membership.role) == ("West Capital", "administrator")


def test_a_real_worker_mails_the_invitation_and_forgets_its_text(cast, transactional_db, settings):
    received = []

    class Postbox:
        async def handle_DATA(self, server, session, envelope):
            received.append(envelope)
            return "250 OK"

    smtp = Controller(Postbox(), hostname="127.0.0.1", port=free_port(), ready_timeout=60)
    smtp.start()
    settings.MAIL_CONFIGURED = True
    cast.vehicle.name = "Fund\r\nBcc: x@elsewhere.example"
    try:
        with real_worker(EMAIL_URL=f"smtp://127.0.0.1:{smtp.port}"):
            assert invited(cast) is None
            wait_until(Job.objects.filter(status="done").exists)
    finally:
        smtp.stop()
    (envelope,) = received
    assert envelope.rcpt_tos == ["new@audit.example"]
    text = message_from_bytes(envelope.content, policy=policy.default).get_content()
    Client().post(next(word for word in text.split() if "/invitations/" in word), JOIN)
    assert roles_of(cast, "new@audit.example") == ["auditor"]
    assert Job.objects.get().payload == {}
