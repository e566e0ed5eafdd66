import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.support.fixtures"]

ROOT = Path(__file__).parent.parent

# Commands that tests start as processes run this checkout, whatever else is installed.
os.environ["PYTHONPATH"] = str(ROOT)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {
            "django_db_setup",
            "_django_db_helper",
            "new_site",
        } & set(item.fixturenames):
            item.add_marker("server")


@pytest.fixture(scope="session")
def oracles():
    """The folder of real fund data that has no licence to be copied here."""
    if not (folder := os.environ.get("ATTESTATE_ORACLES")):
        pytest.skip("the real fund data is not distributed; set ATTESTATE_ORACLES to its folder")
    return Path(folder).resolve()
