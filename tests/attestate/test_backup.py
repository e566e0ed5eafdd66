"""`attestate backup` and `attestate restore`, as real processes."""

import hashlib
import json
import threading
from zipfile import ZipFile

import requests
from django.db import connection

from tests.support.cast import make_cast, token_of
from tests.support.routes import build_side
from tests.support.site import POSTGRES
from vehicles.access import unscoped
from vehicles.models import TrailHead
from vehicles.services.vehicles import update_vehicle
from vehicles.storage import save_blob

NAMES = "from vehicles.models import *; print(*Organisation.objects.all(), sep=';')"


def contents(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rows_of(path):
    return {
        name: [json.loads(line) for line in content.splitlines()]
        for name, content in contents(path).items()
        if name.startswith("tables/")
    }


def rewritten(path, change):
    """A copy of the archive after `change(members, manifest)`."""
    members = contents(path)
    manifest = json.loads(members["manifest.json"])
    change(members, manifest)
    copy = path.with_name(f"{change.__name__}.zip")
    with ZipFile(copy, "w") as archive:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            archive.writestr(name, content)
    return copy


def test_everything_survives_a_move_to_sqlite_and_on_to_postgresql(this_site, new_site, tmp_path):
    with unscoped():
        side = build_side("north")
    token = {"Authorization": f"Bearer {token_of(side.investor)}"}
    head = TrailHead.objects.get(pk=side.organisation.pk)
    first = archive = tmp_path / "0.zip"
    this_site.run("backup", archive)
    assert archive.stat().st_mode & 0o077 == 0

    sites = [new_site(sqlite=True), *([new_site()] if POSTGRES else [])]
    for number, site in enumerate(sites, 1):
        site.run("restore", archive)
        site.run("backup", archive := tmp_path / f"{number}.zip")
        assert rows_of(archive) == rows_of(first)

    assert (
        f"{head.length} events, ending in {head.digest}" in site.run("manage", "check_trail").stdout
    )
    site.run("manage", "add_organisation", "Later Capital", "later@later.example")  # ids go on
    with site.serving() as server:
        listed = requests.get(f"{server.address}/api/v1/documents/", headers=token).json()
        assert listed["results"]
        for document in listed["results"]:
            content = requests.get(document["download_url"], headers=token).content
            assert hashlib.sha256(content).hexdigest() == document["sha256"]
        assert "running" in site.run("restore", first, "--replace", status=2).stderr


def test_a_backup_taken_during_changes_is_consistent(cast, this_site, new_site, tmp_path):
    over, written = threading.Event(), []

    def keep_writing():
        while not over.wait(0.002):
            written.append(update_vehicle(cast.manager, cast.vehicle, domicile=str(len(written))))
        connection.close()

    writer = threading.Thread(target=keep_writing)
    writer.start()
    try:
        this_site.run("backup", archive := tmp_path / "busy.zip")
    finally:
        over.set()
        writer.join()

    def table(label):
        names, *rows = rows_of(archive)[f"tables/{label}.jsonl"]
        return [dict(zip(names, row, strict=True)) for row in rows]

    last = table("vehicles.AuditEvent")[-1]
    assert table("vehicles.TrailHead")[0]["digest"] == last["digest"]
    assert table("vehicles.Vehicle")[0]["domicile"] == json.loads(last["details"])["domicile"]["to"]


def test_a_working_site_is_never_damaged(this_site, new_site, tmp_path):
    with unscoped():
        make_cast("north")
    evidence = save_blob(b"minutes")
    this_site.run("backup", good := tmp_path / "good.zip")
    site = new_site()
    site.run("manage", "migrate")
    site.run("manage", "add_organisation", "Working Capital", "first@working.example")

    def altered_file(members, manifest):
        members[f"files/{evidence}"] = b"other minutes"

    def newer(members, manifest):
        manifest["migrations"].append(["vehicles", "9999_later"])

    def missing_people(members, manifest):
        name = "tables/vehicles.User.jsonl"
        members[name] = members[name].splitlines(keepends=True)[0]
        manifest["checksums"][name] = hashlib.sha256(members[name]).hexdigest()

    (cut := tmp_path / "cut.zip").write_bytes(good.read_bytes()[:-200])
    for archive, cause in [
        (cut, "not a whole Attestate backup"),
        (rewritten(good, altered_file), "does not match its checksum"),
        (rewritten(good, newer), "newer Attestate"),
        (rewritten(good, missing_people), "The site is as it was"),
    ]:
        assert cause in site.run("restore", archive, "--replace", status=2).stderr
    assert "--replace" in site.run("restore", good, status=2).stderr
    assert site.python(NAMES) == "Working Capital"

    kept = site.run("restore", good, "--replace").stderr.split()[-1]
    assert site.python(NAMES) == "North Capital;North Rivals"
    assert b"Working Capital" in contents(kept)["tables/vehicles.Organisation.jsonl"]


def test_an_archive_with_fewer_migrations_is_brought_up_to_date(new_site, tmp_path):
    old, new = new_site(sqlite=True), new_site()
    assert "no site here" in old.run("backup", tmp_path / "none.zip", status=2).stderr
    old.run("manage", "migrate", "vehicles")
    old.run("manage", "migrate", "account", "0001")
    old.run("manage", "add_organisation", "Early Capital", "first@early.example")
    old.run("backup", archive := tmp_path / "old.zip")

    new.run("restore", archive)
    new.run("manage", "migrate", "--check")
    assert new.python(NAMES) == "Early Capital"
