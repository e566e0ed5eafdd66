"""Submission, findings, approval and the auditor's conclusion."""

import re
from datetime import date

import pytest
from django.core import mail
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.urls import reverse

from assessments.calc.answers import Answer
from assessments.overview import needs_me
from assessments.services.answers import save_answers
from assessments.services.evidence import support
from assessments.services.recording import Locked
from assessments.services.reports import create_report
from performance.data_checks import warnings_of
from performance.services.ledger import acknowledge, add_row
from reporting import readiness, records, snapshots
from reporting.models import Submission
from reporting.services import findings, review
from reporting.services.publication import publish
from tests.assessments.reports import YEAR_END, complete, give, small_report, url
from tests.reporting.workflow import (
    DISCLOSURE,
    STATEMENT,
    answered,
    approved,
    load_ledger,
    published,
    restate,
)
from tests.support.cast import api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.errors import Conflict, Refused
from vehicles.models import Grant


@pytest.fixture
def report(cast):
    load_ledger(cast)
    return answered(cast)


def submit(cast, report, **options):
    return review.submit(cast.manager, report, drafts=False, **options)


def read(cast, part, submission, *more):
    route = f"api-submission-{part}"
    return api_of(cast.auditor).get(reverse(route, args=[*submission.place, *more])).json()


def test_submission_lists_what_blocks_it(cast):
    load_ledger(cast)
    report = small_report(cast, date(2025, 6, 30))
    give(cast.manager, report, "F1", "yes")
    reply = api_of(cast.manager).post(url("api-submissions", report))
    assert (reply.status_code, reply.data["error"]["code"]) == (400, "blocked")
    assert reply.data["error"]["message"].splitlines()[1:] == [
        "Fees: 7 answers to give.",  # two questions, and five on adoption
        "Liquidity: 7 answers to give.",
        "The ledger has no NAV for 30 June 2025. The last one before it is of 31 December 2024.",
    ]
    assert not Submission.objects.exists()
    report.refresh_from_db()
    assert (report.stage, report.locked) == ("draft", False)


def test_a_fund_that_is_wound_up_needs_no_later_nav(cast):
    load_ledger(cast)
    add_row(cast.manager, cast.vehicle, date(2025, 3, 31), "redemption", 120_000_000)
    add_row(cast.manager, cast.vehicle, date(2025, 3, 31), "nav", 0)
    assert readiness.blockers(small_report(cast, date(2025, 12, 31)), [DISCLOSURE]) == []


def test_one_document_can_be_submitted_alone(cast):
    load_ledger(cast)
    report = small_report(cast)
    give(cast.manager, report, "F1", "yes")
    submission = submit(cast, report, kinds=[DISCLOSURE])
    assert read(cast, "answers", submission)["results"] == []
    assert "compliance.overall" not in [figure["key"] for figure in submission.key_figures]


def test_overruling_the_data_needs_a_reason_which_reviewers_see(cast):
    load_ledger(cast)
    report = complete(cast.manager, create_report(cast.manager, cast.vehicle, YEAR_END))
    asked = report.questionnaire.questions.values()
    (on_fees,) = (question.id for question in asked if question.check == "fees_deducted")
    unexplained = [re.search(r"” \((\S+)\)", b.text)[1] for b in readiness.blockers(report)]
    assert on_fees in unexplained  # answered yes, while the profile names no fees
    save_answers(cast.manager, report, dict.fromkeys(unexplained, Answer("yes", "See note 4.")))
    submission = submit(cast, report)
    found = {each["question"]: each for each in read(cast, "checks", submission)["contradictions"]}
    assert (found[on_fees]["proposed"], found[on_fees]["reason"]) == ("no", "See note 4.")
    frozen = snapshots.load(submission.snapshot_sha256).inputs.for_statement()
    assert frozen.assessment.contradicted[on_fees] is True
    assert "See note 4." in client_of(cast.approver).get(submission.get_absolute_url()).text


def test_reviewers_see_data_warnings_with_their_acknowledgement(cast, report):
    restate(cast, 118_800_000_000)
    assert "nobody has acknowledged" in next(readiness.cautions(cast.manager, report)).text
    for warning in warnings_of(cast.vehicle):
        acknowledge(cast.manager, cast.vehicle, warning.key, "A <b>merger</b>.")
    page = client_of(cast.auditor).get(submit(cast, report).get_absolute_url()).text
    assert "A &lt;b&gt;merger&lt;/b&gt;." in page
    assert "Not acknowledged" not in page


def test_a_submission_stays_as_it_was_frozen(cast, report):
    support(cast.manager, report, "F1", [ContentFile(b"Note 4", "accounts.txt")])
    submission = submit(cast, report)
    with pytest.raises(Locked):
        give(cast.manager, report, "F2", "yes")
    with pytest.raises(Conflict, match="submitted already"):
        submit(cast, report)
    review.recall(cast.manager, submission)
    give(cast.manager, report, "F2", "yes")
    support(cast.manager, report, "F1", [ContentFile(b"Later", "later.txt")])
    restate(cast)

    answers = {each["question"]: each for each in read(cast, "answers", submission)["results"]}
    assert answers["F2"]["answer"] == "no"
    assert [each["answer"] for each in answers["F2"]["history"]] == ["no"]
    assert [each["name"] for each in answers["F1"]["evidence"]] == ["accounts.txt"]
    assert read(cast, "figure", submission, "returns.total.1y")["value"] == pytest.approx(0.08)
    (row,) = read(cast, "figure", submission, "capital.nav")["rows"]
    assert row["amount"] == 118_800_000
    assert read(cast, "figure", submission, "no.such")["error"]["code"] == "not_found"


def test_changes_since_the_last_submission_and_last_year(cast, report):
    last_year = answered(cast, date(2023, 12, 31))
    give(cast.manager, last_year, "L2", "partly", "Only yearly.")
    published(cast, last_year)
    review.send_back(cast.approver, submit(cast, report), "Disclose the REER.")
    assert "Disclose the REER." in client_of(cast.manager).get(url("report-review", report)).text
    give(cast.manager, report, "F2", "yes")
    restate(cast)
    second = submit(cast, report)

    found = read(cast, "changes", second)
    since = found["last_submission"]
    assert [(a["question"], a["old"]["answer"], a["new"]["answer"]) for a in since["answers"]] == [
        ("F2", "no", "yes")
    ]
    assert [(row["added"], row["amount"]) for row in since["rows"]] == [
        (False, 118_800_000),
        (True, 121_000_000),
    ]
    moved = {each["key"]: (each["old"]["text"], each["new"]["text"]) for each in since["figures"]}
    assert moved["returns.total.1y"] == ("8.00%", "10.00%")
    assert moved["compliance.overall"] == ("83.33%", "100.00%")
    assert [each["question"] for each in found["last_report"]["answers"]] == ["F2", "L2"]
    assert found["last_report"]["rows"] == []
    page = client_of(cast.approver).get(reverse("submission-changes", args=second.place)).text
    assert "Only yearly." in page
    assert "121,000,000.00" in page


def test_open_findings_block_approval_even_after_a_new_submission(cast, report):
    first = submit(cast, report)
    finding = findings.raise_finding(cast.auditor, first, "Too high?", figure="returns.total.1y")
    assert finding.subject == "Total return, 1 year: 8.00%"
    review.recall(cast.manager, first)
    second = submit(cast, report)
    with pytest.raises(Conflict, match="was recalled"):
        review.approve(cast.approver, first)
    with pytest.raises(Refused, match="1 open finding"):
        review.approve(cast.approver, second)
    findings.reply(cast.manager, finding, "It is right.")
    with pytest.raises(PermissionDenied, match="an auditor closes it"):
        findings.close(cast.approver, finding)
    findings.close(cast.auditor, finding)
    assert review.approve(cast.approver, second).status == "approved"


def test_a_finding_after_approval_blocks_publication(cast, report):
    submission = approved(cast, report)
    finding = findings.raise_finding(cast.auditor, submission, "Wait.", question="L/1 & ü")
    with pytest.raises(Refused, match="1 open finding"):
        publish(cast.manager, submission)
    Grant.objects.filter(user=cast.auditor).delete()
    findings.close(cast.approver, finding, "The auditor has left.")
    assert publish(cast.manager, submission).version == 1


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"text": " "}, "Say what you found"),
        ({"text": "x", "question": "F9"}, "no such question"),
        ({"text": "x", "figure": "returns.none"}, "no such figure"),
        ({"text": "x", "question": "F1", "figure": "irr"}, "one answer or on one figure"),
    ],
)
def test_a_finding_needs_words_and_a_subject_that_exists(cast, report, given, message):
    with pytest.raises(Refused, match=message):
        findings.raise_finding(cast.auditor, submit(cast, report), **given)


def test_nobody_approves_their_own_submission_unless_that_is_waived(cast, report):
    Grant.objects.create(vehicle=cast.vehicle, user=cast.manager, role="approver")
    submission = submit(cast, report, kinds=[STATEMENT])
    with pytest.raises(PermissionDenied, match="another approver"):
        review.approve(cast.manager, submission)
    assert needs_me(cast.manager) == []
    cast.organisation.allow_self_approval = True
    cast.organisation.save()
    assert review.approve(cast.manager, submission).self_approved


def test_a_submitter_cannot_close_a_colleagues_finding(cast, report):
    Grant.objects.create(vehicle=cast.vehicle, user=cast.manager, role="approver")
    finding = findings.raise_finding(cast.approver, approved(cast, report), "Wait.")
    with pytest.raises(PermissionDenied, match="another reviewer closes"):
        findings.close(cast.manager, finding)


def test_a_conclusion_belongs_to_one_submission_and_can_be_reworded(cast, report):
    first = submit(cast, report)
    with pytest.raises(Refused, match="never writes one"):
        review.conclude(cast.auditor, first, "")
    review.conclude(cast.auditor, first, "First thoughts.")
    review.conclude(cast.auditor, first, "Second thoughts.")
    assert [each.text for each in records.conclusions_of(first)] == ["Second thoughts."]
    review.recall(cast.manager, first)
    second = published(cast, report).submission
    assert not records.conclusions_of(second).exists()
    assert not review.conclude(cast.auditor, second, "Too late to print.").printed


def test_each_role_is_told_when_it_is_needed(cast, report, settings):
    def needed():
        people = ("manager", "approver", "auditor", "investor")
        todos = {who: needs_me(getattr(cast, who)) for who in people}
        return {who: found[-1].text.partition(": ")[2] for who, found in todos.items() if found}

    def mailed():
        mail.outbox.clear()
        run_jobs()
        return sorted(message.to[0].partition("@")[0] for message in mail.outbox)

    settings.MAIL_CONFIGURED = True
    assert needed() == {"manager": "submit it for review"}
    submission = submit(cast, report)
    assert needed() == {"approver": "review it", "auditor": "review it"}
    assert mailed() == ["approver", "auditor"]
    finding = findings.raise_finding(cast.auditor, submission, "Why?")
    assert needed()["manager"] == "1 open finding"
    assert mailed() == ["manager"]
    (queued,) = api_of(cast.approver).get("/api/v1/reviews/").data["results"]
    assert (queued["id"], queued["open_findings"]) == (submission.pk, 1)
    findings.close(cast.auditor, finding)
    review.conclude(cast.auditor, submission, "Nothing came to our attention.")
    review.approve(cast.approver, submission)
    assert needed() == {"manager": "approved, publish it"}
    assert mailed() == ["manager"]
