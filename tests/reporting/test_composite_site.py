"""Stored composites: who is in, who sees what, their rates of exchange and their documents."""

import hashlib
import io

import pytest
from django.urls import reverse
from pypdf import PdfReader

from jobs import runner
from performance.importers.references import RatesImporter
from performance.models import Composite
from performance.services.composites import exclude, save_composite
from reporting.documents.verify import verify
from reporting.snapshots import parts_of
from tabular.source import Source
from tests.reporting.supplied import load
from tests.support.cast import add_vehicle, api_of, client_of
from tests.support.jobs import run_jobs
from vehicles.imports.service import import_file
from vehicles.models import Grant


def fund(cast, name, paid, worth, currency="EUR", style="core", more=""):
    vehicle = add_vehicle(cast, name, "closed", currency, style=style)
    rows = f"date,type,amount\n2022-12-31,contribution,{paid}\n2023-12-31,nav,{worth}\n{more}"
    load(cast, "Ledger", rows, vehicle)
    return vehicle


@pytest.fixture
def house(cast):
    """Gains of 37 and 23 on capital of 100 and 300: 15%."""
    cast.alpha = fund(cast, "Alpha", 100, 137)
    cast.beta = fund(cast, "Beta", 300, 0, more="2023-12-31,capital_distribution,323\n")
    fund(cast, "Risky", 100, 900, style="opportunity")
    cast.composite = save_composite(
        cast.manager, cast.organisation, None, name="Core", style="core", structure="closed"
    )
    return cast


def url(cast, route, *more):
    return reverse(route, args=[cast.organisation.pk, cast.composite.pk, *more])


def report(cast, user=None):
    return api_of(user or cast.manager).get(url(cast, "api-composite-performance")).json()


def one_year(cast):
    return report(cast)["measures"]["returns"]["total"]["1y"]


def rates(cast, text):
    source = Source("rates.csv", f"date,currency,rate\n{text}".encode())
    return import_file(RatesImporter(cast.manager, cast.organisation), source)


def test_every_matching_vehicle_is_in_or_listed_with_why_it_is_not(house):
    add_vehicle(house, "New", "closed", style="core")
    add_vehicle(house, "Unclassed", "closed")
    assert {one["name"]: one["status"] for one in report(house)["vehicles"]} == {
        "Alpha": "live", "Beta": "liquidated", "New": "no_record", "Unclassed": "undecided",
    }  # fmt: skip
    assert one_year(house) == pytest.approx(0.15)
    fund(house, "Gamma", 100, 90)
    assert one_year(house) == pytest.approx(0.10)


def test_an_exclusion_needs_a_reason_and_can_be_taken_back(house):
    api, body = api_of(house.manager), {"vehicle": house.beta.pk, "reason": " "}
    assert api.post(url(house, "api-exclusions"), body).status_code == 400
    api.post(url(house, "api-exclusions"), body | {"reason": "No discretion"})
    assert one_year(house) == pytest.approx(0.37)
    assert "Excluded: No discretion" in client_of(house.manager).get(url(house, "composite")).text
    api.delete(url(house, "api-exclusion", house.beta.pk))
    assert one_year(house) == pytest.approx(0.15)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ({"name": "All"}, "at least one attribute"),
        ({"name": "CORE", "style": "core"}, "already a composite"),
        ({"name": "Old", "vintage_from": 2020, "vintage_to": 2010}, "before the first"),
    ],
)
def test_a_definition_that_cannot_be_right_is_refused(house, body, message):
    reply = api_of(house.manager).post(
        reverse("api-composites", args=[house.organisation.pk]), body
    )
    assert message in reply.json()["error"]["message"]


def test_someone_without_rights_to_a_member_learns_neither_its_name_nor_its_figures(house):
    Grant.objects.create(vehicle=house.alpha, user=house.staff, role="manager")
    api = api_of(house.staff).get(url(house, "api-composite-performance"))
    for reply in (api, client_of(house.staff).get(url(house, "composite"))):
        assert "Alpha" in reply.text
        assert "Withheld" in reply.text
        secrets = ("Beta", "15.00%", "0.15", "0.149", "7.67%", "0.076", "1.15×")
        assert [text for text in secrets if text in reply.text] == []
    assert api.json()["measures"]["years"][0]["dispersion"] is None


def test_nobody_can_draw_a_composite_around_a_vehicle_that_is_closed_to_them(house):
    body = {"name": "Probe", "style": "opportunity", "currency": "EUR", "conversion": "fixed"}
    page = client_of(house.staff).post(
        reverse("composite-create", args=[house.organisation.pk]), body
    )
    assert "needs access to every vehicle" in page.text
    assert Composite.objects.count() == 1


def test_a_missing_rate_stops_the_composite_until_it_is_uploaded(house):
    fund(house, "Abroad", 200, 200, "XTS")
    stopped = report(house)
    assert stopped["measures"] is None
    assert "XTS on 1 January 2023" in stopped["problem"]
    assert "XTS" not in report(house, house.staff)["problem"]

    api_of(house.manager).post(url(house, "api-composite-documents"), {})
    runner.attempt(runner.claim())
    (failed,) = api_of(house.manager).get(url(house, "api-composite-documents")).json()["results"]
    assert (failed["status"], failed["error"]) == ("failed", stopped["problem"])

    rates(house, "2022-12-30,XTS,4\n2023-12-29,XTS,2.5\n")
    assert rates(house, "2022-12-30,XTS,2\n").counts["changed"] == 1
    assert one_year(house) == pytest.approx(60 / 500)
    save_composite(house.manager, house.organisation, house.composite.pk, conversion="variable")
    assert one_year(house) == pytest.approx((60 + 200 / 2.5 - 200 / 2) / 500)


def test_a_members_disclosure_describes_the_composite_only_if_the_manager_says_so(house):
    assert parts_of(house.alpha, None) == {}
    save_composite(house.manager, house.organisation, house.composite.pk, disclosed=True)
    exclude(house.manager, house.organisation, house.composite.pk, house.beta.pk, "Sold")
    described = {"name": "Core", "description": "", "criteria": "Core style; Closed end"}
    assert parts_of(house.alpha, None) == {
        "composite": {"composites": [described | {"members": 1}]}
    }
    assert parts_of(house.beta, None) == parts_of(house.vehicle, None) == {}


def test_a_worker_makes_the_pdf_which_prints_exclusions_and_no_members_return(house):
    mandate = fund(house, "Mandate", 100, 50)
    exclude(house.manager, house.organisation, house.composite.pk, mandate.pk, "No discretion")
    api = api_of(house.manager)
    asked = api.post(url(house, "api-composite-documents"), {})
    assert (asked.status_code, asked.json()["status"]) == (202, "queued")
    run_jobs()
    made = api.get(asked["Location"]).json()
    files = {file["format"]: file for file in made["files"]}
    assert files.keys() == {"pdf", "docx", "xlsx"}
    pdf = api.get(files["pdf"]["download_url"]).getvalue()
    assert hashlib.sha256(pdf).hexdigest() == files["pdf"]["sha256"]
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
    assert "15.00%" in text
    assert "Excluded: No discretion" in text
    assert "37.00%" not in text
    assert verify(pdf).agrees

    Grant.objects.filter(vehicle=house.beta, user=house.manager).delete()
    assert api.get(files["pdf"]["download_url"]).status_code == 403
