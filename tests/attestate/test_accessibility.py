from urllib.parse import urlencode

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret

from tests.support.browser import serious_faults, sign_in
from tests.support.cast import PASSWORD
from tests.support.routes import all_rows, build_side
from vehicles.access import unscoped

PREFERRED = ["anonymous", "manager", "administrator", "approver", "auditor"]
TOO_WIDE = "document.documentElement.scrollWidth > document.documentElement.clientWidth"


def test_every_page_passes_axe_and_fits_a_phone(visit):
    with unscoped():
        side = build_side("north")
    pages, faults, seen = {}, {}, 0
    for row in all_rows():
        address = row.address(side)
        if row.method != "GET" or not row.page:
            continue
        if address.startswith("/api/") and row.route != "api-reference":
            continue
        who = next(role for role in [*PREFERRED, *row.allowed] if role in row.allowed)
        if who not in pages:
            pages[who] = visit(getattr(side, who, None))
        page = pages[who]
        page.set_viewport_size({"width": 1280, "height": 900})
        reply = page.goto(f"{address}?{urlencode(row.body(side), doseq=True)}")
        found = serious_faults(page)
        if reply.status not in (200, row.status):
            found.append(f"status {reply.status}")
        page.set_viewport_size({"width": 375, "height": 800})
        if page.evaluate(TOO_WIDE):
            found.append("wider than a phone")
        if found:
            faults[row.route] = found
        seen += 1
    assert seen > 20
    assert faults == {}


def test_the_pages_of_two_step_verification_pass_axe(cast, visit):
    """These ask for the password again, and most open only once it is turned on."""
    page = visit(None)

    def check(heading):
        if "reauthenticate" in page.url:
            page.get_by_label("Password").fill(PASSWORD)
            page.get_by_role("button", name="Confirm").click()
            page.wait_for_url(lambda address: "reauthenticate" not in address)
        assert page.inner_text("h1") == heading
        assert serious_faults(page) == []

    sign_in(page, cast.manager.email)
    page.wait_for_url("/")
    page.goto("/accounts/2fa/totp/activate/")
    check("Turn on two-step verification")
    TOTP.activate(cast.manager, generate_totp_secret())
    RecoveryCodes.activate(cast.manager)
    page.goto("/accounts/2fa/recovery-codes/")
    check("Recovery codes")
    page.goto("/accounts/2fa/totp/deactivate/")
    check("Turn off two-step verification")
    page.context.clear_cookies()
    sign_in(page, cast.manager.email)
    page.wait_for_url("/accounts/2fa/authenticate/")
    check("Two-step verification")


def test_the_checks_notice_a_faulty_page(visit):
    page = visit(None)
    page.set_content('<input size="400">')
    assert any(fault.startswith("label") for fault in serious_faults(page))
    assert page.evaluate(TOO_WIDE)
