"""docker-compose.yml, without a Docker engine: its schema, and its very commands as processes."""

import os
import re
import secrets
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
import requests
import yaml

from tests.conftest import ROOT
from tests.support.jobs import running, wait_until
from tests.support.site import free_port, listening, needs_postgres, status_of

COMPOSE = ROOT / "docker-compose.yml"


def services(**values):
    """As Compose reads them, given these variables."""
    text = re.sub(r"\$\{(\w+):\?[^}]*\}", lambda found: values[found[1]], COMPOSE.read_text())
    return yaml.safe_load(text.replace("$$", "$"))["services"]


def test_the_file_follows_the_compose_schema():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    assert subprocess.run([*check, COMPOSE]).returncode == 0


def test_no_secret_has_a_default_and_nothing_runs_as_root():
    variables = set(re.findall(r"\$\{(\w+)(:?.)", COMPOSE.read_text()))
    names = ["ATTESTATE_URL", "ATTESTATE_SECRET_KEY", "POSTGRES_PASSWORD", "REDIS_PASSWORD"]
    assert variables == {(name, ":?") for name in names}
    assert re.findall(r"^USER (\w+)", (ROOT / "Dockerfile").read_text(), re.M) == ["10001"]


@needs_postgres
@pytest.mark.server
def test_its_commands_make_a_healthy_site(new_site, tmp_path):
    site, web, broker = new_site(), str(free_port()), str(free_port())
    found = services(
        ATTESTATE_URL="https://attestate.example",
        ATTESTATE_SECRET_KEY=secrets.token_hex(32),
        POSTGRES_PASSWORD="unused",
        REDIS_PASSWORD=f"r{secrets.token_hex()}",
    )

    def environment(name):
        """Only addresses and folders differ from the containers'."""
        own = found[name]["environment"]
        return site.environment | own | {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "DATABASE_URL": site.environment["DATABASE_URL"],
            "REDIS_URL": own.get("REDIS_URL", "").replace("redis:6379", f"127.0.0.1:{broker}"),
            "ATTESTATE_ALIVE_FILE": str(tmp_path / name),
        }  # fmt: skip

    def local(words):
        return [word.replace("8000", web).replace("0.0.0.0", "127.0.0.1") for word in words]

    def healthy(name):
        form, *words = local(found[name]["healthcheck"]["test"])
        command = ["sh", "-c", *words] if form == "CMD-SHELL" else words
        return subprocess.run(command, env=environment(name), capture_output=True).returncode == 0

    own = ["web", "worker", "scheduler"]
    assert not any(map(healthy, own))
    subprocess.run(found["migrate"]["command"], env=environment("migrate"), check=True)
    with ExitStack() as stack:
        redis = [*found["redis"]["command"], "--bind", "127.0.0.1", "--port", broker]
        stack.enter_context(running(redis, environment("redis"), cwd=tmp_path))
        wait_until(lambda: listening(int(broker)))
        for name in own:
            stack.enter_context(running(local(found[name]["command"]), environment(name)))
        wait_until(lambda: all(map(healthy, own)))
        address = f"http://127.0.0.1:{web}"
        wait_until(lambda: status_of(f"{address}/readyz") == 200)

        proxied = {"Host": "attestate.example", "X-Forwarded-Proto": "https"}
        page = requests.get(f"{address}/setup/", headers=proxied)
        assert "Set up Attestate" in page.text
        assert "Secure" in page.headers["Set-Cookie"]
        plain = requests.get(address, headers={"Host": "attestate.example"}, allow_redirects=False)
        assert plain.headers["Location"] == "https://attestate.example/"
