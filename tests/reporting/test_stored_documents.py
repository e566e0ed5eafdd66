"""Asking for drafts, their rendering by a worker, and their download."""

import hashlib
import io
from datetime import date

import docx
import pytest
from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from jobs import runner
from jobs.models import Job
from reporting import snapshots
from reporting.documents.verify import verify
from reporting.models import Document
from reporting.services import documents, rendering
from tests.assessments.reports import small_report, url
from tests.reporting.workflow import (
    DISCLOSURE,
    STATEMENT,
    answered,
    content_of,
    load_ledger,
    restate,
    text_of,
)
from tests.support.cast import api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.errors import Refused
from vehicles.models import AuditEvent
from vehicles.storage import read_blob, save_blob

DOCUMENTS = "/api/v1/documents/"


def test_a_ledger_alone_gives_a_disclosure_of_the_data_as_it_was_when_asked(cast):
    load_ledger(cast)
    logo = io.BytesIO()
    Image.new("RGB", (60, 20), "teal").save(logo, "PNG")
    cast.organisation.logo_sha256 = save_blob(logo.getvalue())
    cast.organisation.save()
    api = api_of(cast.manager)
    asked = api.post(DOCUMENTS, {"vehicle": cast.vehicle.pk, "word": True})
    assert (asked.status_code, asked["Location"]) == (202, asked.data["url"])
    assert [asked.data[key] for key in ("status", "sha256", "download_url")] == [
        "queued", None, None
    ]  # fmt: skip
    assert api.get(f"{asked['Location']}pdf/").data["error"]["code"] == "not_ready"

    restate(cast)
    run_jobs()

    done = api.get(asked["Location"]).data
    pdf = content_of(api.get(done["download_url"]))
    assert (done["status"], done["size"]) == ("done", len(pdf))
    assert hashlib.sha256(pdf).hexdigest() == done["sha256"]
    assert "8.00%" in text_of(pdf)
    assert "121,000,000" not in text_of(pdf)
    assert [image.image.size for image in PdfReader(io.BytesIO(pdf)).pages[0].images] == [(60, 20)]
    verdict = verify(pdf)
    assert verdict.agrees
    assert verdict.document["draft"]
    word = docx.Document(io.BytesIO(content_of(api.get(done["word"]["download_url"]))))
    assert "8.00%" in word.element.xml
    assert api_of(cast.investor).get(DOCUMENTS).data["results"] == []


def test_asking_twice_gives_the_same_draft_until_the_data_changes(cast):
    load_ledger(cast)
    first, second = (documents.request_drafts(cast.manager, cast.vehicle) for _ in range(2))
    assert first == second
    assert Job.objects.count() == 1
    restate(cast)
    assert documents.request_drafts(cast.manager, cast.vehicle) != first


def test_a_report_gets_each_document_that_it_has_data_for(cast):
    def kinds(report):
        made = documents.request_drafts(cast.manager, cast.vehicle, report=report)
        return [document.kind for document in made]

    blank, full = small_report(cast, date(2023, 12, 31)), answered(cast)
    with pytest.raises(Refused, match=r"No question .* The ledger has no NAV on or before 31 Dec"):
        kinds(blank)
    assert kinds(full) == [STATEMENT]
    load_ledger(cast)
    assert kinds(blank) == [DISCLOSURE]
    assert kinds(full) == [STATEMENT, DISCLOSURE]


def test_a_disclosure_is_named_for_its_last_nav_and_holds_nothing_later(cast):
    load_ledger(cast)
    cast.vehicle.name = 'North/South "Fund"'
    (draft,) = documents.request_drafts(cast.manager, cast.vehicle, as_of=date(2024, 6, 30))
    assert draft.name == "North South Fund - Performance disclosure 2023-12-31 draft"
    snapshot = snapshots.load(draft.snapshot_sha256)
    assert snapshot.sha256 == draft.snapshot_sha256
    assert max(entry.date for entry in snapshot.inputs.ledger.entries()) == date(2023, 12, 31)


def test_a_date_before_the_first_nav_is_refused_on_the_form(cast):
    load_ledger(cast)
    page = reverse("documents", args=[cast.vehicle.pk])
    reply = client_of(cast.manager).post(page, {"as_of": "2020-01-01"})
    assert "The ledger has no NAV on or before 1 January 2020." in reply.text
    assert not Document.objects.exists()


def test_a_failed_document_says_why_and_can_be_tried_again(cast, monkeypatch):
    def unprintable(*_):
        raise rendering.LookError("The logo cannot be read.")

    report, client = answered(cast), client_of(cast.manager)
    client.post(url("report-documents", report))
    assert "every 1s" in client.get(url("report-documents", report)).text
    monkeypatch.setattr(rendering, "make_pdf", unprintable)
    runner.attempt(runner.claim())
    page = client.get(url("report-documents", report)).text
    assert "The logo cannot be read." in page
    assert "every 1s" not in page

    document = Document.objects.get()
    monkeypatch.setattr(rendering, "make_pdf", lambda *_: b"%PDF mended")
    again = reverse("document-retry", args=[cast.vehicle.pk, document.pk])
    assert client.post(again).status_code == 302
    run_jobs()
    assert content_of(client.get(reverse("document-pdf", args=[document.pk]))) == b"%PDF mended"
    assert client.post(again).status_code == 409


def test_a_stored_file_is_never_replaced(cast, monkeypatch):
    (draft,) = documents.request_drafts(cast.manager, cast.vehicle, report=answered(cast))
    for content in (b"first", b"second"):
        monkeypatch.setattr(rendering, "make_pdf", lambda *_, content=content: content)
        Job.objects.update(status="queued")
        run_jobs()
    draft.refresh_from_db()
    assert read_blob(draft.sha256) == b"first"
    assert AuditEvent.objects.filter(action="document.rendered").count() == 1


def test_the_list_is_filtered(cast):
    load_ledger(cast)
    report = answered(cast)
    documents.request_drafts(cast.manager, cast.vehicle, report=report)
    documents.request_drafts(cast.manager, cast.vehicle, as_of=date(2023, 12, 31))
    api = api_of(cast.auditor)
    counts = {
        f"report={report.pk}": 2,
        f"kind={DISCLOSURE}": 2,
        "period_end=2023-12-31": 1,
        "draft=false": 0,
        "status=queued": 3,
        f"vehicle={cast.vehicle.pk + 1}": 0,
    }
    assert {query: api.get(f"{DOCUMENTS}?{query}").data["count"] for query in counts} == counts
    for no_id in ("one", 10**30, -(10**30)):
        assert api.get(f"{DOCUMENTS}?vehicle={no_id}").status_code == 400


@pytest.mark.parametrize(("day", "status"), [("0001-01-01", 400), ("9999-12-31", 202)])
def test_the_ends_of_the_calendar_are_ordinary_dates(cast, day, status):
    load_ledger(cast)
    asked = {"vehicle": cast.vehicle.pk, "as_of": day}
    assert api_of(cast.manager).post(DOCUMENTS, asked).status_code == status
