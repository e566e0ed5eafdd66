from datetime import date

import pytest
from playwright.sync_api import expect

from assessments.calc.answers import Answer
from assessments.loading import answers_of, attachments_of, comments_of, inputs_of
from assessments.models import Assessment
from assessments.places import anchor
from assessments.services.reports import assign, set_stage
from tests.assessments.reports import complete, small_report, url
from tests.assessments.sample import NO, YES
from tests.support.browser import serious_faults


@pytest.fixture
def report(visit, cast):
    return small_report(cast)


def at_section(visit, user, report, module="fees", number=1):
    page = visit(user)
    page.goto(url("report-section", report, module, number))
    return page


def card(page, question):
    return page.locator(f"#{anchor(question)}")


def saved(page, question):
    expect(card(page, question).get_by_role("status")).to_have_text("Saved")


def test_a_module_is_answered_by_keyboard_alone(visit, cast, report):
    page = at_section(visit, cast.manager, report)
    expect(card(page, "F3")).to_contain_text("Applies to closed end vehicles only.")
    page.keyboard.type("pyn")  # a requirement takes no "partly"
    page.keyboard.type("Any year's data")
    page.keyboard.press("Control+Enter")
    saved(page, "F2")
    expect(page.locator("#module-rate")).to_contain_text("can reach 33.33% to 66.67%")
    page.keyboard.press("Enter")
    expect(card(page, "F4")).to_be_focused()
    page.keyboard.type("y")
    expect(page.locator("#module-rate")).to_contain_text("66.67%")
    page.keyboard.type("j")
    page.keyboard.press("Enter")

    expect(card(page, "fees:considered")).to_be_focused()
    page.keyboard.type("yFull compliance")
    page.keyboard.press("Control+Enter")
    page.keyboard.type("yyyy")
    saved(page, "fees:confirmed")
    expect(page.locator("#wording")).to_contain_text("Intended level: “Full compliance”")
    expect(page.locator("#wording")).to_contain_text("complies with the module in part")
    assert inputs_of(report).answers["F2"] == Answer("no", "Any year's data")
    assert serious_faults(page) == []


def test_last_years_answers_are_carried_forward_and_confirmed(visit, cast):
    complete(cast.manager, small_report(cast, date(2023, 12, 31)), F2=NO)
    page = visit(cast.manager)
    page.goto(f"/vehicles/{cast.vehicle.pk}/reports/new/")
    page.get_by_role("button", name="Start the report").click()
    page.get_by_role("link", name="Continue answering").click()
    expect(card(page, "F1")).to_contain_text("Carried forward from the annual report to 31 Dec")
    report = Assessment.objects.first()
    assert not inputs_of(report).answers

    expect(card(page, "F1")).to_be_focused()
    page.keyboard.type("c")
    saved(page, "F1")
    assert inputs_of(report).answers == {"F1": YES}
    page.get_by_role("button", name="Confirm the answers on this page").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Tables")
    assert inputs_of(report).answers == {"F1": YES, "F2": NO}


def test_two_people_on_one_answer_are_shown_the_conflict(visit, cast, report):
    assign(cast.manager, report, "fees", cast.contributor.pk)
    first, second = (at_section(visit, user, report) for user in (cast.manager, cast.contributor))
    first.keyboard.type("yy")
    saved(first, "F2")

    second.keyboard.type("nNot this year")
    expect(card(second, "F1").get_by_role("alert")).to_contain_text("North manager changed this")
    expect(card(second, "F1").get_by_role("textbox")).to_have_value("Not this year")
    assert answers_of(report)["F1"].answer == YES
    assert serious_faults(second) == []
    second.get_by_role("button", name="Save mine over it").click()
    saved(second, "F1")
    assert answers_of(report)["F1"].answer == Answer("no", "Not this year")

    card(second, "F2").get_by_role("radio", name="Not applicable").check()
    second.get_by_role("button", name="Keep theirs").click()
    expect(card(second, "F2").get_by_role("radio", name="Yes")).to_be_checked()
    assert answers_of(report)["F2"].version == 1


def test_a_failed_save_keeps_the_text_and_says_so(visit, cast, report):
    page = at_section(visit, cast.manager, report)
    page.route("**/save/", lambda route: route.abort())
    page.keyboard.type("nTyped in a tunnel")
    page.keyboard.press("Escape")
    expect(card(page, "F1").get_by_role("alert")).to_contain_text("Not saved. The server cannot")
    page.on("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog"):
        page.locator("#onward").click()
    expect(card(page, "F1").get_by_role("textbox")).to_have_value("Typed in a tunnel")

    page.unroute("**/save/")
    page.get_by_role("button", name="Try again").click()
    saved(page, "F1")
    assert answers_of(report)["F1"].answer == Answer("no", "Typed in a tunnel")

    set_stage(report, "submitted", locked=True)
    card(page, "F2").get_by_role("radio", name="Yes").check()
    expect(card(page, "F2").get_by_role("alert")).to_contain_text("under review")


def test_text_typed_just_before_leaving_is_saved(visit, cast, report):
    page = at_section(visit, cast.manager, report)
    page.keyboard.type("nLast words")
    page.locator("#onward").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Tables")
    assert answers_of(report)["F1"].reason == "Last words"


def test_evidence_and_comments_are_added_under_the_answer(visit, cast, report):
    page = at_section(visit, cast.manager, report, "liquidity")
    question = card(page, "L/1 & ü")
    page.keyboard.type("e")
    question.get_by_label("New comment").fill("<i>See</i> clause 4")
    files = [{"name": f"{n}.txt", "mimeType": "text/plain", "buffer": b"Terms"} for n in "ab"]
    question.get_by_label("Files").set_input_files(files)
    question.get_by_role("button", name="Attach").click()
    expect(question).to_contain_text("Evidence (2)")
    question.get_by_role("button", name="Add the comment").click()
    expect(question).to_contain_text("comments (1)")
    expect(question).to_contain_text("<i>See</i> clause 4")
    assert len(attachments_of(report)["L/1 & ü"]) == 2
    assert len(comments_of(report)["L/1 & ü"]) == 1
    assert serious_faults(page) == []
