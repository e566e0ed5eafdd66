"""Publishing, correcting, withdrawing and sharing, and what investors can reach."""

import hashlib
import io
from datetime import timedelta

import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from assessments.services.answers import add_comment
from performance.services.ledger import add_row
from reporting.documents.verify import verify
from reporting.freezing import drift_of
from reporting.models import Document, Download, Publication, ShareLink
from reporting.services import findings, links, publication, review
from tests.assessments.reports import give, url
from tests.reporting.workflow import (
    DISCLOSURE,
    STATEMENT,
    answered,
    approved,
    content_of,
    load_ledger,
    published,
    restate,
    skip_rendering,
    text_of,
)
from tests.support.cast import api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.errors import Conflict, Refused
from vehicles.models import AuditEvent, Grant, Vehicle
from vehicles.storage import read_blob


@pytest.fixture
def report(cast):
    load_ledger(cast)
    return answered(cast)


def pdf_of(version, kind):
    return read_blob(version.documents.get(kind=kind).sha256)


def corrected(cast, report):
    publication.start_correction(cast.manager, report)
    restate(cast)
    return published(cast, report, correction_reason="A valuation came late.")


def standing(sha256):
    return Client().get(reverse("api-authenticity", args=[sha256])).json()["status"]


def test_the_published_pdfs_hold_the_record_and_no_working_data(cast, report):
    Grant.objects.create(vehicle=cast.vehicle, user=cast.manager, role="approver")
    cast.organisation.allow_self_approval = True
    cast.organisation.save()
    add_comment(cast.manager, report, "F1", "A private comment")
    submission = review.submit(cast.manager, report, note="A private note", drafts=False)
    findings.close(
        cast.auditor, findings.raise_finding(cast.auditor, submission, "A private doubt")
    )
    review.conclude(cast.auditor, submission, "We <traced> it & agree.")
    review.approve(cast.manager, submission, "A private approval")
    version = publication.publish(cast.manager, submission, word=False)
    run_jobs()

    for kind, figure in ((STATEMENT, "83.33%"), (DISCLOSURE, "8.00%")):
        pdf = pdf_of(version, kind)
        text, verdict = text_of(pdf), verify(pdf)
        assert figure in text
        assert "the organisation has waived approval by a second person" in text
        assert "“We <traced> it & agree.”" in text
        assert verdict.agrees
        assert verdict.recomputed
        assert not verdict.document["draft"]
        (attached,) = PdfReader(io.BytesIO(pdf)).attachments["attestate.json"]
        assert "private" not in text + attached.decode()


def test_a_correction_prints_old_against_new_and_inputs_can_be_withheld(cast, report):
    first = published(cast, report, kinds=[DISCLOSURE])
    publication.start_correction(cast.manager, report)
    restate(cast)
    with pytest.raises(Refused, match="reason for this correction"):
        review.submit(cast.manager, report)
    with pytest.raises(Refused, match="a correction must include it"):
        review.submit(cast.manager, report, [STATEMENT], correction_reason="Less.")
    submission = approved(cast, report, kinds=[DISCLOSURE], correction_reason="A late valuation.")
    review.conclude(cast.auditor, submission, "For the board only.", printed=False)
    second = publication.publish(cast.manager, submission, withhold_inputs=True, word=False)
    first.refresh_from_db()
    assert first.status == "current"
    run_jobs()

    pdf = pdf_of(second, DISCLOSURE)
    text = text_of(pdf)
    assert "This version replaces version 1" in text
    assert "A late valuation." in text
    assert "Total return, 1 year 8.00% 10.00%" in text
    assert "withheld" in text
    assert "board only" not in text
    assert "waived" not in text
    assert (verify(pdf).agrees, verify(pdf).recomputed) == (True, 0)
    assert list(Publication.objects.values_list("version", "status")) == [
        (2, "current"),
        (1, "superseded"),
    ]


def test_investors_get_nothing_until_every_pdf_is_stored(cast, report, settings):
    submission = review.submit(cast.manager, report)
    skip_rendering()
    review.approve(cast.approver, submission)
    settings.MAIL_CONFIGURED = True
    asked = api_of(cast.manager).post(reverse("api-submission-publish", args=submission.place))
    assert (asked.status_code, asked.data["status"]) == (202, "preparing")
    statement, disclosure = Document.objects.exclude(publication=None)
    Document.objects.update(word_job=None)
    investor = api_of(cast.investor)

    skip_rendering(statement)
    file = reverse("api-document-pdf", args=[statement.pk])
    assert investor.get(file).status_code == investor.get(asked["Location"]).status_code == 404
    assert api_of(cast.manager).get(file).status_code == 409
    assert investor.get("/api/v1/publications/").data["count"] == 0
    assert "8.00%" not in client_of(cast.investor).get("/portal/").text
    assert standing(Document.objects.get(pk=statement.pk).sha256) is None

    skip_rendering(disclosure)
    run_jobs()
    listed = investor.get("/api/v1/documents/").data["results"]
    assert [each["id"] for each in listed] == [disclosure.pk, statement.pk]
    assert hashlib.sha256(content_of(investor.get(file))).hexdigest() == listed[1]["sha256"]
    assert "8.00%" in client_of(cast.investor).get("/portal/").text
    (message,) = mail.outbox
    assert message.to == [cast.investor.email]
    assert f"/portal/{cast.vehicle.pk}/" in message.body
    assert [(each.user, each.document) for each in Download.objects.all()] == [
        (cast.investor, statement)
    ]
    assert cast.investor.email in AuditEvent.objects.get(action="document.downloaded").actor


def test_a_publication_can_be_called_off_before_investors_have_it(cast, report):
    submission = approved(cast, report)
    publication.publish(cast.manager, submission)
    review.recall(cast.manager, submission)
    run_jobs()
    assert not Publication.objects.exists()
    assert published(cast, report).version == 1


def test_inputs_once_withheld_stay_so_by_default(cast, report):
    publication.publish(cast.manager, approved(cast, report), withhold_inputs=True)
    skip_rendering()
    publication.start_correction(cast.manager, report)
    second = approved(cast, report, correction_reason="A slip.")
    assert " checked>" in client_of(cast.manager).get(url("report-publication", report)).text
    reply = api_of(cast.manager).post(reverse("api-submission-publish", args=second.place))
    assert reply.data["inputs_withheld"]


def test_only_what_was_approved_is_published(cast, report):
    submission = review.submit(cast.manager, report, drafts=False)
    with pytest.raises(Conflict, match="not approved yet"):
        publication.publish(cast.manager, submission)
    review.approve(cast.approver, submission)
    restate(cast)
    with pytest.raises(Refused, match="The data has changed since this was submitted"):
        publication.publish(cast.manager, submission)
    assert "10.00%" in client_of(cast.manager).get(url("report-publication", report)).text
    restate(cast, 118_800_000)
    assert publication.publish(cast.manager, submission).version == 1


def test_a_profile_edit_is_named_before_publishing_and_a_new_currency_blocks_it(cast, report):
    submission, client = approved(cast, report), client_of(cast.manager)
    Vehicle.objects.update(fees_deducted="All of them.")
    page = client.get(url("report-publication", report)).text
    assert "edited after this was submitted: fees deducted (PM12)." in page
    assert "Ready to publish" in page
    Vehicle.objects.update(currency="USD")
    with pytest.raises(Refused, match="in EUR, but the vehicle's currency is now USD"):
        publication.publish(cast.manager, submission)


def test_changed_data_shows_which_published_figures_would_move(cast, report):
    version, client = published(cast, report), client_of(cast.manager)
    add_row(cast.manager, cast.vehicle, report.period_end + timedelta(90), "nav", 125_000_000)
    assert not drift_of(version.submission)
    assert "would move" not in client.get(cast.vehicle.get_absolute_url()).text

    restate(cast)
    moved = {
        each.key: (each.old.text, each.new.text) for each in drift_of(version.submission).changes
    }
    assert moved["returns.total.1y"] == ("8.00%", "10.00%")
    assert moved["capital.nav"] == ("118,800,000", "121,000,000")
    assert "years.2023.total" not in moved
    assert "would move" in client.get(cast.vehicle.get_absolute_url()).text
    assert "121,000,000" in client.get(url("report-publication", report)).text
    assert "121,000,000" not in client_of(cast.investor).get("/portal/").text


def test_a_correction_is_dropped_only_with_the_published_answers(cast, report):
    published(cast, report)
    publication.start_correction(cast.manager, report)
    give(cast.manager, report, "F1", "no", "A slip.")
    with pytest.raises(Conflict, match="Change them back"):
        publication.drop_correction(cast.manager, report)
    give(cast.manager, report, "F1", "yes")
    publication.drop_correction(cast.manager, report)
    assert (report.stage, report.locked) == ("published", True)


def test_superseded_versions_stay_and_withdrawn_ones_go(cast, report):
    first, second = published(cast, report), corrected(cast, report)
    old, new = (version.documents.get(kind=DISCLOSURE) for version in (first, second))
    assert (standing(old.sha256), standing(new.sha256)) == ("superseded", "current")
    with pytest.raises(Refused, match="Give the reason"):
        publication.withdraw(cast.manager, second, " ")
    publication.withdraw(cast.manager, second, "The NAV is in doubt.")

    investor = client_of(cast.investor)
    assert investor.get(reverse("document-pdf", args=[old.pk])).status_code == 200
    assert investor.get(reverse("document-pdf", args=[new.pk])).status_code == 404
    assert client_of(cast.auditor).get(reverse("document-pdf", args=[new.pk])).status_code == 200
    page = investor.get(reverse("portal-vehicle", args=[cast.vehicle.pk])).text
    assert "The NAV is in doubt." in page
    assert "121,000,000" not in page
    gone = api_of(cast.investor).get(reverse("api-publication", args=[second.pk])).data
    assert (gone["status"], gone["key_figures"], gone["documents"]) == ("withdrawn", [], [])
    assert standing(new.sha256) == "withdrawn"
    assert published(cast, report, correction_reason="It is settled.").version == 3


def test_revoking_an_investor_ends_access_at_once(cast, report):
    file = reverse("document-pdf", args=[published(cast, report).documents.first().pk])
    investor = client_of(cast.investor)
    assert investor.get(file).status_code == 200
    Grant.objects.filter(user=cast.investor).delete()
    assert investor.get(file).status_code == 404


@pytest.mark.parametrize("end", ["expiry", "revocation", "withdrawal"])
def test_a_link_gives_its_version_to_anyone_until_it_ends(cast, report, end):
    version = published(cast, report)
    link, address = links.create_link(cast.manager, version, "A consultant", days=1)
    assert address.split("/")[-2] not in str([*AuditEvent.objects.values(), vars(link)])
    assert "8.00%" in Client().get(address).text
    assert content_of(Client().get(f"{address}{STATEMENT}/")) == pdf_of(version, STATEMENT)
    assert Download.objects.get().link == link

    if end == "expiry":
        ShareLink.objects.update(expires_at=timezone.now())
    elif end == "revocation":
        links.revoke_link(cast.manager, version, link.pk)
    else:
        publication.withdraw(cast.manager, version, "A mistake.")
    assert "8.00%" not in Client().get(address).text
    assert Client().get(f"{address}{STATEMENT}/").status_code == 404


def test_a_link_never_leads_to_a_later_version(cast, report):
    first = published(cast, report)
    _, address = links.create_link(cast.manager, first, "A consultant")
    corrected(cast, report)
    assert "A corrected version replaced this one" in Client().get(address).text
    assert content_of(Client().get(f"{address}{DISCLOSURE}/")) == pdf_of(first, DISCLOSURE)
    with pytest.raises(Conflict, match="Only the current version"):
        links.create_link(cast.manager, first, "Another")


def test_the_public_page_knows_published_files_and_no_others(cast, report):
    def verdict(content):
        return Client().post("/verify/", {"file": SimpleUploadedFile("a.pdf", content)}).text

    submission = review.approve(cast.approver, review.submit(cast.manager, report))
    version = publication.publish(cast.manager, submission, word=False)
    skip_rendering()
    pdf = pdf_of(version, STATEMENT)
    assert "published here, and it still stands" in verdict(pdf)
    for other in (pdf + b" ", read_blob(Document.objects.filter(publication=None)[0].sha256)):
        assert "was not published here" in verdict(other)
        assert cast.vehicle.name not in verdict(other)
    assert "64 characters" in Client().post("/verify/", {"sha256": "abc"}).text
