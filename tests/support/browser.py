"""Real Chromium."""

import os
import shutil

from axe_playwright_python.sync_playwright import Axe

from tests.support.cast import PASSWORD, client_of

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]


def launch(playwright):
    """The Chromium on PATH or named by CHROMIUM, or else Playwright's own."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    return playwright.chromium.launch(executable_path=found, args=FLAGS)


def new_page(browser, address, user=None):
    """A page in a window of its own, with that person's session."""
    context = browser.new_context(base_url=address, viewport={"width": 1280, "height": 900})
    context.set_default_timeout(90_000)
    if user:
        session = client_of(user).cookies["sessionid"].value
        context.add_cookies([{"name": "sessionid", "value": session, "url": address}])
    return context.new_page()


def sign_in(page, email, password=PASSWORD):
    page.goto("/accounts/login/")
    page.get_by_label("Email").fill(email)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in", exact=True).click()


def serious_faults(page):
    """What axe holds against the page as it stands."""
    found = Axe().run(page).response["violations"]
    return [
        f"{fault['id']}: {node['html'][:200]}"
        for fault in found
        if fault["impact"] in ("serious", "critical")
        for node in fault["nodes"][:3]
    ]
