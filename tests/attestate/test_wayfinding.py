"""Pages say where the reader is, and what comes next."""

import re
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils.html import escape

from assessments.services.reports import assign, create_report
from performance.services.ledger import add_row
from reporting.models import Kind
from reporting.services.review import submit
from tests.assessments.reports import complete, give
from tests.support.cast import api_of, client_of
from vehicles.models import Grant

YEAR_END = date(2024, 12, 31)


def marked(cast, address):
    page = client_of(cast.manager).get(address).text
    return re.findall(r'aria-current="\w+">([^<]+)', page)


@pytest.fixture
def report(cast):
    add_row(cast.manager, cast.vehicle, date(2023, 12, 31), "nav", 100)
    add_row(cast.manager, cast.vehicle, YEAR_END, "nav", 105)
    return create_report(cast.manager, cast.vehicle, YEAR_END)


def test_the_menus_mark_the_page_that_is_open(cast):
    assert marked(cast, "/") == ["Dashboard"]
    assert marked(cast, "/accounts/2fa/") == marked(cast, "/account/") == ["Account"]
    assert marked(cast, f"/vehicles/{cast.vehicle.pk}/own-figures/") == ["Own figures"]


@pytest.mark.parametrize("address", ["2fa/", "password/change/", "reauthenticate/", "logout/"])
def test_account_pages_have_headings_in_sentence_case(cast, address):
    (heading,) = re.findall(
        "<h1>(.*)</h1>", client_of(cast.manager).get(f"/accounts/{address}").text
    )
    assert heading == heading.capitalize()


def test_an_empty_choice_is_worded(cast):
    page = client_of(cast.manager).get(f"/vehicles/{cast.vehicle.pk}/profile/").text
    assert "Choose…" in page
    assert "-----" not in page


def test_the_api_reference_opens_with_the_main_job_and_says_what_each_route_does(db):
    reply = Client().get("/api/v1/")
    (_, main_job), *topics = reply.context["topics"]
    assert main_job[1]["summary"] == "Import a ledger."
    assert all(routes and all(route["summary"] for route in routes) for _, routes in topics)
    topic_of = {route["address"].split("/")[-2]: topic for topic, rs in topics for route in rs}
    assert (topic_of["approve"], topic_of["publish"]) == ("Review", "Publication")
    assert "`" not in reply.text


def test_submitting_warns_of_an_empty_profile_and_refuses_in_a_line(cast, report):
    client, address = client_of(cast.manager), f"{report.get_absolute_url()}review/"
    assert "would be printed as not stated" in client.get(address).text
    (error,) = client.post(address, {"kinds": Kind.values}).context["form"].non_field_errors()
    assert error.startswith("A ticked document is not ready")


def test_a_submission_that_nobody_can_approve_says_so(cast, report):
    address = submit(cast.manager, report, kinds=[Kind.DISCLOSURE]).get_absolute_url()
    assert "Nobody else can approve" not in client_of(cast.manager).get(address).text
    Grant.objects.filter(user=cast.approver).delete()
    assert "Nobody else can approve" in client_of(cast.manager).get(address).text
    assert "Invite one" not in client_of(cast.manager).get(address).text
    assert "Invite one" in client_of(cast.administrator).get(address).text


def test_the_list_of_ledger_imports_names_the_vehicle(cast):
    file = SimpleUploadedFile("ledger.csv", b"date,type,amount\n2024-12-31,nav,100\n")
    address = f"/api/v1/vehicles/{cast.vehicle.pk}/ledger/import/"
    assert api_of(cast.manager).post(address, {"file": file}, format="multipart").status_code == 201
    page = client_of(cast.manager).get(f"/organisations/{cast.organisation.pk}/ledgers/").text
    assert f"<td>{escape(cast.vehicle.name)}</td>" in page


def test_a_finished_questionnaire_leads_to_its_contradictions_first(cast, report):
    complete(cast.manager, report)  # all yes, while the profile states nothing
    page = client_of(cast.manager).get(report.get_absolute_url()).text
    assert "Settle the contradictions" in page
    assert "Next: the documents" not in page


def test_a_contributor_is_led_to_a_module_that_is_still_open(cast, report):
    first, second, *_ = report.summary.modules
    for module in (first, second):
        assign(cast.manager, report, module.key, cast.contributor.pk)
    give(cast.contributor, report, f"{first.key}:considered", "no", "No level was agreed.")
    assert f"Open {second.title}" in client_of(cast.contributor).get(report.get_absolute_url()).text
