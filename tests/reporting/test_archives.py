"""Audit packs, and year-end in bulk."""

import csv
import hashlib
import io
import zipfile
from datetime import date

import pytest
from django.core.files.base import ContentFile
from django.urls import reverse

from assessments.services.evidence import support
from jobs import runner
from jobs.queue import Hopeless
from reporting.services import batches, findings, packs, review
from tests.assessments.reports import YEAR_END
from tests.reporting.workflow import (
    answered,
    content_of,
    load_ledger,
    published,
    restate,
    skip_rendering,
    text_of,
)
from tests.support.cast import add_vehicle, api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.errors import Conflict
from vehicles.models import Grant


def unzipped(content):
    """The files, once each has been found to match its listed checksum."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    listed = [line.split("  ", 1) for line in files.pop("SHA256SUMS").decode().splitlines()]
    assert {name: digest for digest, name in listed} == {
        name: hashlib.sha256(content).hexdigest() for name, content in files.items()
    }
    return files


def table(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def start(cast, action, user=None):
    api = api_of(user or cast.manager)
    asked = {"action": action, "period_end": YEAR_END}
    reply = api.post(reverse("api-batches", args=[cast.organisation.pk]), asked)
    assert reply.status_code == 202
    return api, reply["Location"]


def test_an_audit_pack_holds_all_that_the_review_rested_on(cast):
    load_ledger(cast)
    report = answered(cast)
    for content in (b"One", b"Two"):
        support(cast.manager, report, "F1", [ContentFile(content, "note: 4?.txt")])
    submission = review.submit(cast.manager, report)
    finding = findings.raise_finding(cast.auditor, submission, "=1+1", question="F2")
    findings.reply(cast.manager, finding, "Next year.")
    review.conclude(cast.auditor, submission, "Our words.")
    with pytest.raises(Conflict, match="not ready"):
        packs.request_pack(cast.auditor, submission)
    skip_rendering()
    api = api_of(cast.auditor)
    asked = api.post(reverse("api-audit-packs", args=submission.place))
    assert (asked.status_code, asked.data["download_url"]) == (202, None)
    run_jobs()

    pack = api.get(asked["Location"]).data
    content = content_of(api.get(pack["download_url"]))
    assert (hashlib.sha256(content).hexdigest(), len(content)) == (pack["sha256"], pack["size"])
    files = unzipped(content)
    assert sum(name.startswith("documents/") for name in files) == 2
    assert hashlib.sha256(files["snapshot.json"]).hexdigest() == submission.snapshot_sha256
    assert "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(files["workbook.xlsx"])).namelist()
    answers = {row["question"]: row for row in table(files["answers.csv"])}
    assert [files[name] for name in answers["F1"]["evidence"].splitlines()] == [b"One", b"Two"]
    assert answers["F2"]["reason"] == "The REER comes next year."
    assert [row["text"] for row in table(files["findings.csv"])] == ["'=1+1", "Next year."]
    assert table(files["review.csv"])[-1]["text"] == "Our words."
    assert "review.finding_raised" in [row["action"] for row in table(files["trail.csv"])]


def test_a_batch_renders_every_vehicle_and_says_which_it_left_out(cast):
    load_ledger(cast)
    add_vehicle(cast, "Empty Fund")
    api, address = start(cast, "render", cast.administrator)
    assert start(cast, "render", cast.administrator)[1] == address
    runner.attempt(runner.claim())
    halfway = api.get(address).data
    assert [halfway[key] for key in ("status", "progress", "download_url")] == [
        "running",
        0.5,
        None,
    ]
    page = client_of(cast.administrator).get(
        address.replace("/api/v1", "").replace("batches", "year-end")
    )
    assert "1 of 2 vehicles finished" in page.text
    run_jobs()

    files = unzipped(content_of(api.get(api.get(address).data["download_url"])))
    empty, north = table(files.pop("summary.csv"))
    assert "The ledger has no NAV" in empty["note"]
    assert float(north["returns.total.1y"]) == pytest.approx(0.08)
    ((name, pdf),) = files.items()
    assert name == "North Fund/North Fund - Performance disclosure 2024-12-31 draft.pdf"
    assert "8.00%" in text_of(pdf)


def test_an_export_gives_what_is_published_and_only_the_vehicles_one_may_see(cast):
    load_ledger(cast)
    published(cast, answered(cast))
    restate(cast)
    for name in ("A/B", "A:B", "Revoked"):
        load_ledger(cast, add_vehicle(cast, name))
    Grant.objects.filter(vehicle=add_vehicle(cast, "Hidden"), user=cast.manager).delete()
    api, address = start(cast, "export")
    run_jobs()
    Grant.objects.filter(vehicle__name="Revoked", user=cast.manager).delete()

    files = unzipped(content_of(api.get(f"{address}file/")))
    rows = {row["vehicle"]: row for row in table(files.pop("summary.csv"))}
    assert set(rows) == {"A/B", "A:B", "North Fund"}
    assert len({name.partition("/")[0] for name in files}) == 3
    assert float(rows["North Fund"]["capital.nav"]) == 118_800_000
    assert rows["North Fund"]["note"] == "As published in version 1."
    assert "not reviewed" in rows["A/B"]["note"]
    assert "North Fund/North Fund - Compliance statement 2024-12-31 v1.pdf" in files


def test_one_failed_vehicle_spoils_no_other_and_is_tried_again(cast, monkeypatch):
    def render(snapshot, *_):
        if snapshot.inputs.profile.name in broken:
            raise Hopeless("It broke.")
        return b"%PDF"

    broken = {"North Fund"}
    monkeypatch.setattr(batches, "make_pdf", render)
    load_ledger(cast)
    load_ledger(cast, add_vehicle(cast, "Sound Fund"))
    batch = batches.start_batch(cast.manager, cast.organisation, "render", date(2025, 3, 31))
    while job := runner.claim():
        runner.attempt(job)
    assert batches.progress_of(batch).status == "failed"
    with batches.open_batch(batch) as file:
        failed, sound = table(unzipped(file.read())["summary.csv"])
    assert (failed["note"], sound["files"]) == ("Failed. It broke.", "1")
    assert "The last NAV is of 31 December 2024." in sound["note"]

    broken.clear()
    batches.retry_batch(cast.manager, batch)
    run_jobs()
    assert batches.progress_of(batch).status == "done"
