from datetime import date

import pytest

from assessments.files import editions
from assessments.loading import answers_of, attachments_of, inputs_of
from assessments.models import Revision
from assessments.services.answers import EditedMeanwhile, confirm_answers
from assessments.services.carrying import copy_answers, move_report, plan_move
from assessments.services.evidence import support
from assessments.services.reports import create_report
from tests.assessments.reports import complete, give, revised, small_report, url
from tests.assessments.sample import NO
from tests.support.cast import add_vehicle, client_of
from vehicles.errors import Refused
from vehicles.models import Grant


@pytest.fixture
def earlier(cast):
    earlier = complete(cast.manager, small_report(cast, date(2023, 12, 31)), F2=NO)
    support(cast.manager, earlier, "F2", url="https://fund.example/terms")
    return earlier


def versions(report):
    return {key: row.version for key, row in answers_of(report).items()}


def test_carried_answers_count_only_once_confirmed(cast, earlier, report):
    copy_answers(cast.manager, report, earlier.pk, evidence=True)
    assert (inputs_of(report).answers, report.summary.overall_rate) == ({}, None)
    assert report.summary.unconfirmed == 6 + 10
    assert list(attachments_of(report)) == ["F2"]
    assert confirm_answers(cast.manager, report, versions(report)) == 16
    assert report.summary.overall_rate == pytest.approx((2 / 3 + 1) / 2)


def test_copying_never_replaces_what_someone_entered(cast, earlier, report):
    give(cast.manager, report, "F2", "yes")
    give(cast.manager, report, "F1", "", "A reason, typed first.")
    copy_answers(cast.manager, report, earlier.pk)
    held = answers_of(report)
    assert held["F2"].content == ("yes", "", True)
    assert held["F1"].content == ("", "A reason, typed first.", True)


def test_nobody_confirms_an_answer_that_they_have_not_seen(cast, earlier, report):
    copy_answers(cast.manager, report, earlier.pk)
    seen = versions(report)
    give(cast.manager, report, "L2", "")
    copy_answers(cast.manager, report, earlier.pk)
    with pytest.raises(EditedMeanwhile):
        confirm_answers(cast.manager, report, seen)
    assert not inputs_of(report).answers


def test_a_sister_gives_the_answers_that_apply_and_no_evidence(cast, report):
    sister = add_vehicle(cast, "Sister Fund", "closed")
    theirs = complete(cast.manager, small_report(cast, vehicle=sister))
    support(cast.manager, theirs, "F1", url="https://fund.example/terms")
    done = copy_answers(cast.manager, report, theirs.pk, evidence=True)
    assert [(q.id, why) for q, why in done.dropped] == [
        ("F3", "Applies to closed end vehicles only.")
    ]
    assert answers_of(report)["F1"].note.startswith("Copied from Sister Fund")
    assert not attachments_of(report)
    Grant.objects.filter(vehicle=sister, user=cast.manager).delete()
    with pytest.raises(Refused, match="that you can read"):
        copy_answers(cast.manager, report, theirs.pk)


def test_moving_keeps_the_answers_to_unchanged_questions_only(cast, earlier):
    target = revised(cast)
    plan = plan_move(earlier, target.questionnaire)
    assert [question.id for question, _ in plan.dropped] == ["F2", "F4"]
    assert [question.id for question in plan.new] == ["F2", "F6"]
    move_report(cast.manager, earlier, None, target)
    assert set(inputs_of(earlier).answers) == {"F1", "F5", "L/1 & ü", "L2"}
    assert earlier.summary.unconfirmed == 10  # the declarations
    assert not attachments_of(earlier)
    assert Revision.objects.filter(question="F2", reason=NO.reason).exists()


def test_the_page_previews_a_move_to_the_2024_edition_before_it_happens(cast):
    report = complete(cast.manager, create_report(cast.manager, cast.vehicle, date(2023, 12, 31)))
    client, choice = client_of(cast.manager), {"questionnaire": "2024"}
    assert "Moving to INREV Guidelines, 2024" in client.get(url("report-move", report), choice).text
    before = set(inputs_of(report).answers)
    client.post(url("report-move", report), choice)
    report.refresh_from_db()
    assert [module.key for module in report.summary.modules][-1] == "sustainability"
    assert set(inputs_of(report).answers) == before & set(editions.load("2024").questions)
