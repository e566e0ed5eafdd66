from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile

from assessments.calc.scoring import score
from assessments.loading import answers_of, attachments_of, inputs_of
from assessments.models import Assessment, Evidence, Revision
from assessments.services import evidence
from assessments.services.answers import EditedMeanwhile, add_comment, save_answer
from assessments.services.recording import Locked
from assessments.services.reports import assign, create_report, delete_report, set_stage
from tests.assessments.reports import complete, give, small_report, url
from tests.assessments.sample import NO, PARTLY
from tests.support.cast import client_of
from vehicles.errors import Conflict, Refused
from vehicles.models import AuditEvent
from vehicles.services.vehicles import update_vehicle


@pytest.mark.parametrize(
    ("end", "kind", "edition"),
    [
        (date(2023, 12, 31), "annual", "2021"),
        (date(2024, 6, 30), "annual", "2021"),
        (date(2024, 6, 30), "interim", "2024"),
        (date(2024, 12, 31), "annual", "2024"),
    ],
)
def test_a_new_report_takes_the_edition_that_fits_its_period(cast, end, kind, edition):
    assert create_report(cast.manager, cast.vehicle, end, kind).edition == edition


def test_a_period_has_one_report_of_each_kind(cast, report):
    with pytest.raises(Conflict, match="exists already"):
        small_report(cast)
    assert small_report(cast, kind="interim").pk != report.pk


def test_every_change_is_a_revision_with_its_author_and_an_event(cast, report):
    assign(cast.manager, report, "fees", cast.contributor.pk)
    give(cast.manager, report, "F1", "yes")
    give(cast.contributor, report, "F1", "no", "Left out.\r\nAgain.")
    give(cast.manager, report, "F1", "")
    assert list(Revision.objects.values_list("version", "value", "reason", "author")) == [
        (3, "", "", cast.manager.pk),
        (2, "no", "Left out.\nAgain.", cast.contributor.pk),
        (1, "yes", "", cast.manager.pk),
    ]
    assert AuditEvent.objects.filter(action="answer.saved").count() == 3


def test_a_stale_save_never_overwrites(cast, report):
    give(cast.manager, report, "F1", "yes")
    with pytest.raises(EditedMeanwhile, match="North manager"):
        save_answer(cast.manager, report, "F1", "no", "Mine.", version=0)
    assert answers_of(report)["F1"].value == "yes"


def test_sending_a_save_twice_stores_it_once(cast, report):
    for _ in range(2):
        assert save_answer(cast.manager, report, "F1", "yes", version=0).version == 1
    assert Revision.objects.count() == 1


def test_a_deviation_is_kept_but_counts_only_with_its_reason(cast, report):
    complete(cast.manager, report)
    give(cast.manager, report, "F1", "no")
    assert (report.summary.left, report.summary.module("fees").tally.rate) == (1, None)
    give(cast.manager, report, "F1", "no", "No data.")
    assert (report.summary.left, report.summary.module("fees").tally.rate) == (0, 2 / 3)


@pytest.mark.parametrize(
    ("question", "value", "reason", "message"),
    [
        ("F1", "partly", "Half.", "either followed or not"),
        ("F1", "maybe", "", "must be one of"),
        ("F3", "yes", "", "closed end vehicles only"),
        ("F1", "no", "x" * 5001, "Shorten it"),
        ("fees:confirmed", "yes", "But one.", "takes no reason"),
    ],
)
def test_impossible_answers_are_refused(cast, report, question, value, reason, message):
    with pytest.raises(Refused, match=message):
        give(cast.manager, report, question, value, reason)
    assert not answers_of(report)


def test_a_contributor_answers_only_assigned_modules(cast, report):
    assign(cast.manager, report, "fees", cast.contributor.pk)
    give(cast.contributor, report, "F1", "yes")
    with pytest.raises(PermissionDenied, match="Liquidity is not assigned"):
        give(cast.contributor, report, "L2", "yes")
    with pytest.raises(PermissionDenied):
        evidence.support(cast.contributor, report, "L2", url="https://fund.example/terms")
    assign(cast.manager, report, "fees", None)
    with pytest.raises(PermissionDenied):
        give(cast.contributor, report, "F2", "yes")
    with pytest.raises(Refused, match="contributors and managers"):
        assign(cast.manager, report, "fees", cast.auditor.pk)


def test_the_lock_holds_against_a_page_loaded_before_it(cast, report):
    stale = Assessment.objects.get(pk=report.pk)
    set_stage(report, "submitted", locked=True)
    with pytest.raises(Locked, match="under review"):
        give(cast.manager, stale, "F1", "yes")
    with pytest.raises(Locked):
        evidence.support(cast.manager, stale, "F1", url="https://fund.example/terms")
    assert add_comment(cast.manager, stale, "F1", "Still open to discussion.").pk


def test_stored_progress_agrees_with_the_answers_also_after_a_change_of_structure(cast, report):
    complete(cast.manager, report, F1=NO, L2=PARTLY)
    assert report.summary.overall_rate == pytest.approx((2 / 3 + 1.5 / 2) / 2)
    assert report.summary.overall_rate == score(inputs_of(report)).overall_rate
    update_vehicle(cast.manager, cast.vehicle, structure="closed")  # F3 now applies
    assert (report.summary.left, report.summary.based_on) == (1, "1 of 2 assessments")


def test_a_module_that_was_not_considered_needs_no_other_answer(cast, report):
    assert report.summary.module("fees").left == 3 + 5
    give(cast.manager, report, "fees:considered", "no")
    assert report.summary.module("fees").left == 0


def test_one_file_serves_many_answers_and_downloads_as_it_came(cast, report):
    for question in ("F1", "F2"):
        evidence.support(cast.manager, report, question, [ContentFile(b"<p>Terms", "terms.html")])
    (stored,) = Evidence.objects.all()
    evidence.detach(cast.manager, report, attachments_of(report)["F1"][0].pk)
    assert list(attachments_of(report)) == ["F2"]
    notes = Revision.objects.filter(question="F1").values_list("note", flat=True)
    assert list(notes) == ["Removed terms.html", "Attached terms.html"]
    reply = client_of(cast.auditor).get(stored.get_absolute_url())
    assert b"".join(reply.streaming_content) == b"<p>Terms"
    assert reply["Content-Type"] == "application/octet-stream"


@pytest.mark.parametrize("link", ["javascript:alert(1)", "terms.pdf", "ftp://fund.example/a"])
def test_a_bad_link_attaches_nothing(cast, report, link):
    with pytest.raises(Refused, match="whole address"):
        evidence.support(cast.manager, report, "F1", [ContentFile(b"Terms", "terms.txt")], link)
    assert not Evidence.objects.exists()


def test_only_a_report_without_work_can_be_deleted(cast, report):
    delete_report(cast.manager, small_report(cast, date(2023, 12, 31)))
    give(cast.manager, report, "F1", "yes")
    assert client_of(cast.manager).post(url("report-delete", report)).status_code == 400
    assert list(Assessment.objects.all()) == [report]
