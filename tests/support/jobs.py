"""Running jobs: in this process, or on a real Celery worker."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

from django.db import connection
from django_scopes import scope

from jobs import runner
from jobs.models import Job


def run_jobs():
    """Do every waiting job as a worker would, and fail if one does."""
    while job := runner.claim():
        with scope():
            runner.attempt(job)
        job.refresh_from_db()
        assert job.status == Job.Status.DONE, f"{job}: {job.error}"


def wait_until(condition, seconds=180):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.1)
    return result


def site_environment(**more):
    """For a process that works on this test's database and files."""
    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        url = f"sqlite:///{name}"
    else:
        url = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()
    own = {"DATABASE_URL": url, "DJANGO_SETTINGS_MODULE": "attestate.settings"}
    return {**os.environ, **own, **more}


@contextmanager
def running(command, env, **options):
    """A process in a group of its own, of which nothing is left afterwards."""
    process = subprocess.Popen(command, env=env, start_new_session=True, **options)
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def real_worker(*options, **environment):
    command = [sys.executable, "-m", "attestate", "worker", "--concurrency", "1", *options]
    return running(command, site_environment(**environment))
