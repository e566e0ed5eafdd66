"""`attestate serve`, as real processes."""

import json
import re
import signal
import socket
import sqlite3
from contextlib import closing

import psutil
import pytest
import requests

from tests.conftest import ROOT
from tests.support.jobs import wait_until
from tests.support.site import status_of


def alive(processes):
    def runs(process):
        try:
            return process.status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    return [process for process in processes if runs(process)]


def workers_of(server):
    family = psutil.Process(server.pid).children(recursive=True)
    return [
        process for process in alive(family) if process.cmdline()[3:5] == ["attestate", "worker"]
    ]


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL], ids=lambda stop: stop.name)
def test_stopping_the_server_leaves_no_process_behind(new_site, stop):
    with new_site().serving() as server:
        wait_until(lambda: status_of(f"{server.address}/readyz") == 200)
        assert workers_of(server)
        family = psutil.Process(server.pid).children(recursive=True)
        server.send_signal(stop)
        server.wait(60)
        if stop == signal.SIGTERM:
            assert server.returncode == 0
        wait_until(lambda: not alive(family), 60)


def test_first_run_and_a_worker_that_dies_and_logs_without_secrets(new_site, tmp_path):
    log = tmp_path / "log"
    with log.open("w") as errors, new_site().serving(stderr=errors) as server:
        link = wait_until(lambda: re.search(r"http\S+code=(\w+)", server.said()))
        visitor = requests.Session()
        assert visitor.get(server.address).url == f"{server.address}/setup/"
        assert link[1] in visitor.get(link[0]).text
        form = {
            "csrfmiddlewaretoken": visitor.cookies["csrftoken"],
            "secret": link[1],
            "organisation": "North Capital",
            "name": "First administrator",
            "email": "first@north.example",
            "password": "quiet harbour ledger",
        }
        assert "North Capital" in visitor.post(f"{server.address}/setup/", form).text
        assert "Set-up code" not in requests.get(link[0]).text

        wait_until(lambda: status_of(f"{server.address}/readyz") == 200)
        first = workers_of(server)
        for process in first:
            process.kill()
        wait_until(lambda: not alive(first))
        wait_until(lambda: "started again" in log.read_text() and workers_of(server))

    entries = [json.loads(line) for line in log.read_text().splitlines()]
    assert {"route": "/setup/", "method": "POST", "status": 302}.items() <= next(
        entry for entry in entries if entry.get("method") == "POST"
    ).items()
    assert link[1] not in log.read_text()
    assert form["password"] not in log.read_text()


def test_with_redis_it_starts_no_worker_and_readiness_says_what_is_missing(new_site, own_redis):
    with new_site(REDIS_URL=own_redis.url).serving() as server:
        ready = f"{server.address}/readyz"
        assert requests.get(ready).json() == {"database": True, "broker": True, "worker": False}
        assert not workers_of(server)
        own_redis.stop()
        reply = requests.get(ready)
        assert (reply.status_code, reply.json()["broker"]) == (503, False)
        assert status_of(f"{server.address}/healthz") == 200


def test_the_sqlite_file_is_copied_before_it_is_migrated(new_site, own_redis):
    site = new_site(sqlite=True, REDIS_URL=own_redis.url)
    site.run("manage", "migrate", "vehicles")

    def migrated_apps(file):
        with closing(sqlite3.connect(file)) as database:
            return {app for (app,) in database.execute("SELECT app FROM django_migrations")}

    with site.serving():
        (copy,) = (site.folder / "copies").glob("*.sqlite3")
        assert "vehicles" in migrated_apps(copy)
        assert "sessions" not in migrated_apps(copy)
        assert "sessions" in migrated_apps(site.folder / "attestate.sqlite3")


def test_a_database_of_a_newer_version_is_refused(new_site):
    site = new_site()
    site.python(
        "from django.db import connection\n"
        "from django.db.migrations.recorder import MigrationRecorder\n"
        "MigrationRecorder(connection).record_applied('vehicles', '9999_later')"
    )
    assert "newer Attestate" in site.run("serve", "--port", 0, status=2).stderr


def test_a_port_in_use_is_reported(new_site):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        said = new_site().run("serve", "--port", taken.getsockname()[1], status=2).stderr
    assert "--port" in said


def test_the_demo_leaves_a_real_site_alone(cast, this_site):
    assert "not the demo" in this_site.run("demo", "--port", 0, status=2).stderr


def test_production_settings_pass_the_deployment_check(new_site):
    site = new_site(ATTESTATE_URL="https://attestate.example", DJANGO_ALLOW_ASYNC_UNSAFE="")
    said = site.run("manage", "check", "--deploy", "--fail-level", "WARNING").stdout
    assert "no issues (0 silenced)" in said
    assert (site.folder / "secret-key").stat().st_mode & 0o077 == 0


def test_without_pango_the_remedy_is_printed(new_site, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    site = new_site(PYTHONPATH=f"{tmp_path}:{ROOT}")
    assert "libpango" in site.run("serve", "--port", 0, status=2).stderr
