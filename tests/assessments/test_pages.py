from datetime import date

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from assessments.calc.questionnaire import Module, Question, Questionnaire
from assessments.loading import answers_of
from assessments.models import Assessment
from assessments.proposing import contradictions_of
from assessments.services.answers import add_comment
from assessments.services.evidence import support
from assessments.services.questionnaires import add_questionnaire
from assessments.services.reports import assign, create_report, set_stage
from performance.services.ledger import import_ledger
from tabular.source import Source
from tests.assessments.reports import complete, give, small_report, url
from tests.assessments.sample import NO, PARTLY, YES
from tests.support.cast import add_vehicle, api_of, client_of
from vehicles.models import Vehicle

LAST_YEAR = date(2023, 12, 31)


def shown(cast, report, **query):
    page = client_of(cast.manager).get(url("report-questions", report), query)
    return [card.question.id for card in page.context["cards"]]


def listed(cast, **query):
    lines = client_of(cast.manager).get("/", query).context["grid"].lines
    return [line.vehicle.name for line in lines]


def test_the_empty_dashboard_leads_to_the_first_vehicle(cast):
    assert "Add a vehicle" in client_of(cast.outsider).get("/").text
    first_steps = client_of(cast.manager).get("/").text
    assert first_steps.index("Import a ledger") < first_steps.index("Start a report")
    assert "Start a report" not in client_of(cast.auditor).get("/").text


def test_someone_who_only_invests_is_led_to_what_is_published(cast):
    assert client_of(cast.investor).get("/").url == reverse("portal")


def test_the_dashboard_filters_on_each_vehicles_latest_report(cast):
    complete(cast.manager, small_report(cast, LAST_YEAR))
    small_report(cast, due_date=date(2025, 1, 31))
    complete(cast.manager, small_report(cast, vehicle=add_vehicle(cast, "Ready", "closed")))
    set_stage(small_report(cast, vehicle=add_vehicle(cast, "Sent")), "submitted", locked=True)
    add_vehicle(cast, "Blank")
    statuses = ("none", "open", "complete", "review", "overdue", "published")
    assert [listed(cast, status=status) for status in statuses] == [
        ["Blank"], ["North Fund"], ["Ready"], ["Sent"], ["North Fund"], [],
    ]  # fmt: skip
    assert listed(cast, status="complete", year=2023) == ["North Fund"]
    assert listed(cast, q="REA") == listed(cast, structure="closed") == ["Ready"]
    assert listed(cast, year="soon") == ["North Fund", "Ready", "Sent", "Blank"]


def test_what_needs_me_depends_on_my_role_and_ends_with_the_work(cast, report):
    def todos(user):
        return [todo["text"] for todo in api_of(user).get("/api/v1/todos/").data["results"]]

    assign(cast.manager, report, "liquidity", cast.contributor.pk)
    assert todos(cast.contributor) == ["Liquidity is assigned to you: 7 answers open"]
    assert "Annual report to 31 December 2024: 15 answers to give" in todos(cast.manager)
    assert todos(cast.auditor) == todos(cast.outsider) == []
    complete(cast.manager, report)
    assert todos(cast.contributor) == []


def test_a_new_report_carries_last_year_forward(cast):
    complete(cast.manager, small_report(cast, LAST_YEAR))
    client, address = client_of(cast.manager), reverse("report-create", args=[cast.vehicle.pk])
    proposed = client.get(address).context["form"].initial
    assert proposed["period_end"] == date(2024, 12, 31)
    client.post(address, {**proposed, "kind": "annual", "carry": "on"})
    assert Assessment.objects.first().summary.unconfirmed == 16


def test_filters_find_unanswered_deviating_changed_and_set_aside_questions(cast, report):
    complete(cast.manager, small_report(cast, LAST_YEAR), F2=NO)
    complete(cast.manager, report, F1=NO, F2=NO)
    give(cast.manager, report, "F4", "")
    give(cast.manager, report, "L2", "partly")
    assert shown(cast, report, show="unanswered") == ["F4", "L2"]
    assert shown(cast, report, show="deviations", module="fees") == ["F1", "F2"]
    assert shown(cast, report, show="changed") == ["F1", "L2"]
    assert shown(cast, report, show="aside") == ["F3"]
    assert shown(cast, report, q="reer disclosed") == ["F2"]


def test_results_give_the_change_and_rank_the_gaps(cast, report):
    complete(cast.manager, small_report(cast, LAST_YEAR), F1=NO, F2=NO)
    complete(cast.manager, report, F4=NO, L2=PARTLY)
    results = api_of(cast.auditor).get(url("api-report-results", report)).json()
    assert results["change"] == pytest.approx((2 / 3 + 3 / 4) / 2 - (1 / 3 + 1) / 2)
    assert [(gap["question"], gap["overall_gain"]) for gap in results["gaps"]] == [
        ("F4", pytest.approx(1 / 6)),
        ("L2", pytest.approx(1 / 8)),
    ]
    assert results["modules"][0]["sections"] == [
        {"title": "Ratios", "rate": 1.0, "previous_rate": 0.0},
        {"title": "Tables", "rate": 0.0, "previous_rate": 1.0},
    ]
    assert "+4.17" in client_of(cast.auditor).get(url("report-results", report)).text


def test_overall_rates_over_different_modules_have_no_change(cast, report):
    complete(cast.manager, small_report(cast, LAST_YEAR))
    give(cast.manager, complete(cast.manager, report), "L2", "")
    assert api_of(cast.auditor).get(url("api-report-results", report)).data["change"] is None


def test_the_ledger_proposes_answers_and_shows_contradictions(cast):
    rows = "date,type,amount\n2023-12-31,contribution,100\n2023-12-31,nav,100\n2024-12-31,nav,110\n"
    import_ledger(cast.manager, cast.vehicle, Source("ledger.csv", rows.encode()))
    report = create_report(cast.manager, cast.vehicle, date(2024, 12, 31))
    address = url("api-answer", report, "perf-total-return")
    proposal = api_of(cast.manager).get(address).data["proposal"]
    assert proposal["answer"] == "yes"
    assert "10.00% over 1 year" in proposal["why"]
    assert "10.00%" not in api_of(cast.contributor).get(address).data["proposal"]["why"]

    give(cast.manager, report, "perf-accounting-standard", "yes")  # the profile names none
    assert [c.explained for c in contradictions_of(report)] == [False]
    assert shown(cast, report, show="contradictions") == ["perf-accounting-standard"]
    assert "1 answer contradicts" in client_of(cast.approver).get(url("report", report)).text


def test_the_api_refuses_a_stale_version_and_takes_any_id(cast, report):
    api, address = api_of(cast.manager), url("api-answer", report, "L/1 & ü")
    assert api.get(address).data["version"] == 0
    assert api.put(address, {"answer": "yes", "version": 0}).data["version"] == 1
    stale = api.put(address, {"answer": "no", "reason": "Barred.", "version": 0})
    assert (stale.status_code, stale.data["error"]["code"]) == (409, "conflict")
    assert answers_of(report)["L/1 & ü"].answer == YES


def test_confirming_leads_only_to_pages_of_the_site(cast, report):
    sent = {"next": "https://elsewhere.example/"}
    reply = client_of(cast.manager).post(url("report-confirm", report), sent)
    assert reply.url == report.get_absolute_url()


def queries(client, address, body=None):
    client.get(address)  # whatever is worked out once
    with CaptureQueriesContext(connection) as captured:
        reply = client.post(address, body) if body else client.get(address)
    assert reply.status_code == 200
    return len(captured)


def test_queries_do_not_grow_with_vehicles(cast):
    def add(number):
        report = small_report(cast, vehicle=add_vehicle(cast, f"Fund {number}"))
        assign(cast.manager, report, "fees", cast.manager.pk)

    client, api = client_of(cast.manager), api_of(cast.manager)
    pages = ["/", reverse("side-by-side", args=[cast.organisation.pk])]

    def counts():
        return [*(queries(client, page) for page in pages), queries(api, "/api/v1/reports/")]

    add(0)
    few = counts()
    for number in range(1, 7):
        add(number)
    assert Vehicle.objects.count() == 8
    assert counts() == few


def test_queries_do_not_grow_with_questions(cast):
    client, api = client_of(cast.manager), api_of(cast.manager)

    def counts(size):
        questions = tuple(Question(f"Q{n}", "m", f"No. {n}.", "requirement") for n in range(size))
        asked = Questionnaire("own", 1, "", (Module("1", "m", "M", "compliance", questions),))
        own = add_questionnaire(cast.manager, cast.organisation, asked, f"Of {size}")
        vehicle = add_vehicle(cast, f"Fund {size}")
        for end in (LAST_YEAR, date(2024, 12, 31)):
            report = create_report(cast.manager, vehicle, end, own_questionnaire=own)
            complete(cast.manager, report, **{question.id: NO for question in questions})
        for question in questions:
            add_comment(cast.manager, report, question.id, "Checked.")
            support(cast.manager, report, question.id, url=f"https://fund.example/{question.id}")
        pages = ["report", "report-questions", "report-results", "report-evidence", "report-export"]
        lists = ["api-answers", "api-revisions", "api-comments", "api-attachments"]
        answer = {"question": "Q0", "value": "yes", "version": 1}
        return [
            *(queries(client, url(page, report)) for page in pages),
            *(queries(api, url(route, report)) for route in lists),
            queries(client, url("report-section", report, "m", 1)),
            queries(client, url("report-save", report), answer),
        ]

    assert counts(2) == counts(12)


def test_a_search_of_a_thousand_words_is_refused(cast):
    assert "at most 200 characters" in client_of(cast.manager).get("/", {"q": "x " * 1200}).text
