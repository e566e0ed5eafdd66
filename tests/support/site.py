"""A site of its own, driven only through the `attestate` command, as an operator would."""

import os
import re
import shutil
import socket
import subprocess
import sys
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest
import redis
import requests

from tests.support.jobs import running, wait_until

ATTESTATE = [sys.executable, "-P", "-m", "attestate"]
POSTGRES = os.environ.get("TEST_DATABASE_URL", "")
needs_postgres = pytest.mark.skipif(not POSTGRES, reason="TEST_DATABASE_URL is not set")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def status_of(address):
    try:
        return requests.get(address, timeout=120).status_code
    except requests.ConnectionError:
        return None


class Site:
    def __init__(self, environment, folder):
        self.environment, self.folder = environment, folder

    def run(self, *arguments, status=0, **environment):
        done = subprocess.run(
            [*ATTESTATE, *map(str, arguments)],
            env=self.environment | environment,
            capture_output=True,
            text=True,
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return done

    def python(self, code):
        return self.run("manage", "shell", "-v0", "-c", code).stdout.strip()

    @contextmanager
    def serving(self, command="serve", program=ATTESTATE, **options):
        """The process, with its `address`, and `said()` for what it has printed."""
        output = self.folder / f"{uuid.uuid4()}.out"
        line = [*program, command, "--port", "0"]
        with (
            output.open("w") as file,
            running(line, self.environment, stdout=file, **options) as process,
        ):
            process.said = output.read_text

            def announced():
                assert process.poll() is None, output.read_text()
                return re.search(r"http://127\.0\.0\.1:\d+", output.read_text())

            process.address = wait_until(announced, 600)[0]
            assert status_of(f"{process.address}/healthz") == 200
            yield process
            process.terminate()
            process.wait(60)


@contextmanager
def postgres_database():
    name = f"test_attestate_{uuid.uuid4().hex}"
    with psycopg.connect(POSTGRES, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(POSTGRES)._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


class OwnRedis:
    """A Redis that a test may flush and stop."""

    def __init__(self, folder):
        if not shutil.which("redis-server"):
            pytest.skip("redis-server is not installed")
        self.port, self.folder, self.process = free_port(), folder, None
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = redis.Redis(port=self.port, host="127.0.0.1")

    def start(self):
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(
            ["redis-server", *options], cwd=self.folder, stdout=subprocess.DEVNULL
        )
        wait_until(lambda: listening(self.port))

    def stop(self):
        self.process.kill()
        self.process.wait()


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
