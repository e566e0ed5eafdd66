"""The product's settings, in a data folder and a database of the test run's own.

TEST_DATABASE_URL and TEST_REDIS_URL choose PostgreSQL and Redis in place of the defaults.
"""

import atexit
import os
import shutil
import tempfile
from urllib.parse import urlsplit

_folder = tempfile.mkdtemp(prefix="attestate-test-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

for _name in list(os.environ):
    if _name.startswith("ATTESTATE_") and _name != "ATTESTATE_ORACLES":
        del os.environ[_name]
_redis = os.environ.get("TEST_REDIS_URL", "")
if _redis:  # a database for each of pytest-xdist's processes
    _number = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0")[2:])
    _redis = urlsplit(_redis)._replace(path=f"/{_number % 16}").geturl()
os.environ.update(
    ATTESTATE_DATA=_folder,
    DATABASE_URL=os.environ.get("TEST_DATABASE_URL", ""),
    REDIS_URL=_redis,
    EMAIL_URL="",
    DJANGO_ALLOW_ASYNC_UNSAFE="1",  # Playwright runs an event loop beside the tests
)

from attestate.settings import *  # noqa: E402, F403
from attestate.settings import ALLOWED_HOSTS, DATABASES  # noqa: E402

ALLOWED_HOSTS.append("testserver")
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
JOB_SWEEP_SECONDS = 600  # no heartbeat writes beside a test's own transaction

_sqlite = "sqlite" in DATABASES["default"]["ENGINE"]
DATABASES["default"]["CONN_MAX_AGE"] = 0
DATABASES["default"]["TEST"] = {
    "NAME": f"{_folder}/test.sqlite3" if _sqlite else f"test_attestate_{os.getpid()}"
}
