"""Whatever text the services accept must also go into every file, or publication would stall."""

from datetime import date

from assessments.calc.answers import Answer
from assessments.exporting import workbook_of
from assessments.services.answers import add_comment, save_answers
from performance.services.ledger import add_row
from reporting.models import Document
from reporting.services import findings, packs, review
from reporting.services.publication import publish
from tests.reporting.workflow import answered, load_ledger
from tests.support.jobs import run_jobs
from vehicles.services.vehicles import update_vehicle

ODD = "=A\x1b\x0b\x85\uffff\u202e😀 </p>&{{x}}"


def test_control_characters_and_endless_words_reach_publication(cast):
    manager, vehicle = cast.manager, cast.vehicle
    update_vehicle(manager, vehicle, name=ODD + "W" * 170, manager=ODD, commentary=ODD + "\n" * 900)
    load_ledger(cast)
    add_row(manager, vehicle, date(2024, 6, 30), "income_distribution", 5, ODD)
    report = answered(cast)
    save_answers(manager, report, {"F2": Answer("no", ODD + "W" * 3900)})
    add_comment(manager, report, "F2", ODD)
    submission = review.submit(manager, report, note=ODD, drafts=False)
    findings.close(cast.auditor, findings.raise_finding(cast.auditor, submission, ODD), ODD)
    review.conclude(cast.auditor, submission, ODD + "\nA line." * 400)
    version = publish(manager, review.approve(cast.approver, submission))
    run_jobs()
    packs.request_pack(cast.auditor, submission)
    run_jobs()
    version.refresh_from_db()
    assert version.status == "current"
    assert [each.word_ready for each in Document.objects.all()] == [True, True]
    assert workbook_of(report).startswith(b"PK")
