import os
from contextlib import ExitStack

import pytest
from django.db import connection
from django.db.backends.base.operations import BaseDatabaseOperations

from tests.support.cast import make_cast
from tests.support.jobs import real_worker, site_environment
from tests.support.site import POSTGRES, OwnRedis, Site, postgres_database
from vehicles.access import unscoped


def lift_trail_protection():
    """As a database's owner can. The next migration or flush puts it back."""
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DROP TRIGGER IF EXISTS trail_no_update")
            cursor.execute("DROP TRIGGER IF EXISTS trail_no_delete")
        else:
            cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
            cursor.execute("DROP TRIGGER IF EXISTS trail_no_change ON vehicles_auditevent")


@pytest.fixture(scope="session", autouse=True)
def _flush_takes_the_trail_too():
    flush = BaseDatabaseOperations.execute_sql_flush

    def whole_flush(self, statements):
        lift_trail_protection()
        flush(self, [*statements, "DELETE FROM cache"])

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(BaseDatabaseOperations, "execute_sql_flush", whole_flush)
        yield


@pytest.fixture
def cast(db):
    """The test's own queries need no scope; requests and jobs still do."""
    with unscoped():
        yield make_cast()


@pytest.fixture
def worker(transactional_db):
    with real_worker(ATTESTATE_SWEEP_SECONDS="3") as process:
        yield process


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    from tests.support.browser import launch

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def visit(browser, live_server, transactional_db):
    """`visit(user)` gives a signed-in page. A script error or a blocked resource fails the test."""
    from tests.support.browser import new_page

    faults, pages = [], []

    def opened(user=None):
        page = new_page(browser, live_server.url, user)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        pages.append(page)
        return page

    yield opened
    for page in pages:
        page.context.close()
    assert not faults


@pytest.fixture
def new_site(tmp_path_factory):
    """Makes empty sites: on PostgreSQL where the run has one, unless `sqlite` is asked for."""
    with ExitStack() as stack:

        def made(sqlite=False, **settings):
            folder = tmp_path_factory.mktemp("site")
            database = "" if sqlite or not POSTGRES else stack.enter_context(postgres_database())
            own = {"ATTESTATE_DATA": str(folder), "DATABASE_URL": database, "REDIS_URL": ""}
            return Site(os.environ | own | settings, folder)

        yield made


@pytest.fixture
def this_site(transactional_db, tmp_path):
    """The test's own database and files, for commands to work on."""
    return Site(site_environment(), tmp_path)


@pytest.fixture
def own_redis(tmp_path):
    server = OwnRedis(tmp_path)
    server.start()
    yield server
    server.stop()
