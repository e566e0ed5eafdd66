"""Attestate as installed from a wheel and from a git URL, away from the checkout."""

import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import requests
from pypdf import PdfReader

from tests.conftest import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
ALONE = ["--no-deps", "--no-build-isolation", "--no-index"]


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([*PIP, "wheel", *ALONE, "--wheel-dir", folder, ROOT], check=True)
    return installed(next(folder.glob("*.whl")), folder / "site")


def installed(source, target):
    subprocess.run(
        [*PIP, "install", *ALONE, "--no-compile", "--target", target, source], check=True
    )
    return target


def test_report_works_from_a_git_url_which_installs_what_the_wheel_does(from_wheel, tmp_path):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    target = installed(f"git+{ROOT.as_uri()}", tmp_path / "site")
    program = [target / "bin/attestate"]
    shutil.copytree(ROOT / "examples/closed-end", tmp_path / "fund")
    options = {"env": os.environ | {"PYTHONPATH": str(target)}, "cwd": tmp_path, "check": True}
    subprocess.run([*program, "report", "fund", "--out", "out"], **options)
    subprocess.run([*program, "verify", "out/performance-disclosure.pdf"], **options)
    assert PdfReader(tmp_path / "out/compliance-statement.pdf").pages

    def data_files(site):
        return {file.relative_to(site) for file in site.glob("attestate/demo/data/**/*")}

    assert data_files(target) == data_files(from_wheel) != set()


def test_the_demo_works_from_the_wheel(from_wheel, new_site, tmp_path):
    site, program = new_site(PYTHONPATH=str(from_wheel)), [from_wheel / "bin/attestate"]
    assert site.python("import templates; print(templates.__file__)").startswith(str(from_wheel))
    with site.serving("demo", program, cwd=tmp_path) as demo:
        file = site.folder / "demo-accounts.json"
        assert file.stat().st_mode & 0o077 == 0
        accounts = {account["role"]: account for account in json.loads(file.read_text())}
        assert len(accounts) == 6
        assert all(account["password"] in demo.said() for account in accounts.values())

        written = [Path(line.strip()) for line in demo.said().splitlines() if line.endswith(".pdf")]
        assert len(written) == 4
        token = {"Authorization": f"Bearer {accounts['investor']['token']}"}
        listed = requests.get(f"{demo.address}/api/v1/documents/", headers=token).json()["results"]
        assert {hashlib.sha256(path.read_bytes()).hexdigest() for path in written} <= {
            document["sha256"] for document in listed
        }
        pdf = requests.get(listed[0]["download_url"], headers=token).content
        assert "invented" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text().lower()
        assert requests.get(f"{demo.address}/static/base.css").status_code == 200
