"""Indices on the server: consent, releases, facts and points of reference."""

import io
from datetime import date

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from indices.calc.profiles import PROFILES
from indices.models import IndexRelease, PeerIndex
from indices.services import consent, indices, releases
from indices.services.facts import state_facts
from indices.stored import eligibility_of, stated_facts
from jobs import runner
from jobs.queue import Hopeless
from performance.services.ledger import add_row
from performance.services.supplements import supplements_of
from properties.services.imports import import_table
from tabular.source import Source
from tests.indices.peers import ENDS
from tests.indices.site import add_fund, issue
from tests.support.cast import api_of, client_of, make_cast
from tests.support.jobs import run_jobs
from vehicles.errors import Conflict, Refused

pytestmark = pytest.mark.django_db


@pytest.fixture
def index(cast):
    """Three own funds, which earn 1%, 2% and 3% a quarter."""
    found = indices.create_index(cast.manager, cast.organisation, name="<i>Peers", profile="all")
    cast.funds = [add_fund(cast, f"Own {n}", n / 100) for n in (1, 2, 3)]
    indices.add_vehicles(cast.manager, found, [fund.pk for fund in cast.funds])
    return found


@pytest.fixture
def south():
    return make_cast("south")


def offer(south, index, count):
    funds = [add_fund(south, f"Guest {n}", 0.0777, size=123_456) for n in range(count)]
    return [consent.give_consent(south.manager, fund, index.code) for fund in funds]


def first_quarter(release):
    return release.figures().series[0].periods[0]


def content(reply):
    return b"".join(reply.streaming_content)


def test_a_worker_issues_the_figures_the_pdf_and_the_supplement(cast, index):
    api, ids = api_of(cast.manager), [cast.organisation.pk, index.pk]
    asked = api.post(reverse("api-index-releases", args=ids))
    assert (asked.status_code, asked.json()["issued_at"]) == (202, None)
    assert api.post(reverse("api-index-releases", args=ids)).status_code == 409
    ids.append(asked.json()["id"])
    assert api.get(reverse("api-index-file", args=[*ids, "snapshot.pdf"])).status_code == 404
    run_jobs()
    assert api.get(asked["Location"]).json()["status"] == "done"

    pdf, workbook = (
        io.BytesIO(content(api.get(reverse("api-index-file", args=[*ids, name]))))
        for name in ("snapshot.pdf", "supplement.xlsx")
    )
    year = (1.01**4 + 1.02**4 + 1.03**4) / 3 - 1
    assert f"{year:.2%}" in PdfReader(pdf).pages[0].extract_text()
    headings, first, *_ = openpyxl.load_workbook(workbook)["Periods"].values
    assert first[headings.index("Total return")] == pytest.approx(0.02)
    page = client_of(cast.staff).get(reverse("index-release", args=ids)).text
    assert f"{year:.2%}" in page
    assert "&lt;i&gt;Peers" in page
    assert "<i>Peers" not in page


def test_a_release_stays_as_issued_and_the_next_reports_what_moved(cast, index):
    first = issue(cast.manager, index)
    add_row(cast.manager, cast.funds[0], ENDS[1], "capital_distribution", 3)
    second = issue(cast.manager, index)
    assert first_quarter(IndexRelease.objects.get(pk=first.pk)).figures[
        "total_return"
    ] == pytest.approx(0.02)
    move = second.figures().restatements[0]
    assert (second.number, move.cause, move.change) == (2, "data", pytest.approx(0.01))
    assert "Corrected data" in client_of(cast.manager).get(second.get_absolute_url()).text
    with pytest.raises(Conflict):
        indices.delete_index(cast.manager, index)


def test_frozen_history_cannot_be_issued_backwards(cast, index):
    issue(cast.manager, indices.update_index(cast.manager, index, frozen=True))
    with pytest.raises(Refused, match="frozen"):
        releases.ask_for_release(cast.manager, index, ENDS[2])


def test_one_early_reporter_does_not_set_the_date(cast, index):
    add_row(cast.manager, cast.funds[0], ENDS[5], "nav", 110)
    assert issue(cast.manager, index).as_of == ENDS[4]
    alone = indices.create_index(cast.manager, cast.organisation, name="Alone", profile="all")
    indices.add_vehicles(cast.manager, alone, [cast.funds[0].pk])
    assert issue(cast.manager, alone).as_of == ENDS[5]


def test_a_failed_release_says_why_and_gives_up_its_number(cast, index):
    assets = indices.create_index(
        cast.manager, cast.organisation, name="A", profile="msci-property"
    )
    indices.add_vehicles(cast.manager, assets, [cast.funds[0].pk])
    failed = releases.ask_for_release(cast.manager, assets)
    runner.attempt(runner.claim())
    assert "needs property data" in client_of(cast.manager).get(failed.get_absolute_url()).text
    assert releases.ask_for_release(cast.manager, assets).number == 1


def test_a_property_index_reads_stored_properties(cast, index):
    rows = b"property,date,market_value,country\nHall,2019-12-31,100,DE\nHall,2020-03-31,106,DE\n"
    for fund in cast.funds:
        import_table(cast.manager, fund, "properties", Source("Properties.csv", rows))
    found = indices.create_index(
        cast.manager, cast.organisation, name="Assets", profile="inrev-assets-quarterly"
    )
    indices.add_vehicles(cast.manager, found, [fund.pk for fund in cast.funds])
    assert first_quarter(issue(cast.manager, found)).figures["total_return"] == pytest.approx(0.06)


def test_another_organisation_s_vehicle_needs_consent_and_acceptance(cast, south, index):
    parts = offer(south, index, 3)
    with pytest.raises(Refused):
        indices.add_vehicles(cast.manager, index, [south.vehicle.pk])
    release = issue(cast.manager, index)
    address = reverse("vehicle-index-release", args=[parts[0].vehicle_id, release.pk])
    assert first_quarter(release).vehicles == 3
    assert client_of(south.manager).get(address).status_code == 404

    for part in parts:
        indices.accept(cast.manager, index, part.pk)
    assert first_quarter(issue(cast.manager, index)).vehicles == 6
    assert client_of(south.manager).get(address).status_code == 200
    for route in ("eligibility", "index-facts", "ledger"):
        own_page = reverse(route, args=[parts[0].vehicle_id])
        assert client_of(cast.administrator).get(own_page).status_code == 404

    consent.revoke_consent(south.manager, parts[0].vehicle, parts[0].pk)
    assert client_of(south.manager).get(address).status_code == 404
    assert first_quarter(issue(cast.manager, index)).vehicles == 3


def test_a_second_index_cannot_single_out_a_guest(cast, south, index):
    parts = offer(south, index, 4)
    other = indices.create_index(cast.manager, cast.organisation, name="Other", profile="all")
    for part in parts:
        indices.accept(cast.manager, index, part.pk)
    for part in parts[:3]:
        again = consent.give_consent(south.manager, part.vehicle, other.code)
        indices.accept(cast.manager, other, again.pk)
    assert first_quarter(issue(cast.manager, index)).suppressed is None
    assert "earlier release" in first_quarter(issue(cast.manager, other)).suppressed


def test_consent_revoked_while_the_job_runs_stops_the_release(cast, south, index):
    (part,) = offer(south, index, 1)
    indices.accept(cast.manager, index, part.pk)
    release = releases.ask_for_release(cast.manager, index)
    store = releases.issue(release.job, lambda *_: b"%PDF")
    consent.revoke_consent(south.manager, part.vehicle, part.pk)
    with pytest.raises(Hopeless):
        store()
    assert IndexRelease.objects.get().files["figures.json"] == ""


def test_consent_is_given_after_its_terms_are_shown(south, index):
    client = client_of(south.manager)
    address = reverse("reference-from-index", args=[south.vehicle.pk])
    assert "No index has that code" in client.post(address, {"code": "nonesuch"}).text
    assert "None of its own figures" in client.post(address, {"code": index.code}).text
    assert "Awaits the owner" not in client.get(address).text
    reply = client.post(address, {"code": index.code, "consent": ""}, follow=True)
    assert "Awaits the owner" in reply.text


def test_a_series_becomes_the_point_of_reference_with_quartile_and_warning(cast, index):
    more = [add_fund(cast, f"Own {n}", n / 100) for n in range(4, 8)]
    more.append(add_fund(cast, "Large", 0.025, size=900))
    indices.add_vehicles(cast.manager, index, [fund.pk for fund in more])
    release = issue(cast.manager, index)

    def reference(fund):
        api_of(cast.manager).post(reverse("api-index-reference", args=[fund.pk, release.pk]))
        return supplements_of(fund).references[0]

    large, best = reference(more[-1]), reference(more[-2])
    assert large.points[0].value == pytest.approx((28 + 22.5) / 1600)
    # Of 1, 2, 2.5, 3, 4, 5, 6 and 7 per cent, the lower quartile is about 2.4 and the median 3.5.
    assert (large.quartile(ENDS[4], "1y"), best.quartile(ENDS[4], "1y")) == (3, 1)
    assert ("the vehicle makes up more than 50%" in large.warning, best.warning) == (True, "")
    sister = reference(add_fund(cast, "Sister", manager="Manager of Large"))
    assert "its manager’s vehicles make up more than 50%" in sister.warning


def test_a_vintage_becomes_the_point_of_reference_of_an_irr(cast, index):
    by_irr = indices.create_index(cast.manager, cast.organisation, name="IRR", profile="all-irr")
    for fund in cast.funds:
        state_facts(cast.manager, fund, None, {"vintage": 2019})
    indices.add_vehicles(cast.manager, by_irr, [fund.pk for fund in cast.funds])
    release = issue(cast.manager, by_irr)
    address = reverse("vehicle-index-release", args=[cast.funds[0].pk, release.pk])
    assert "Pooled IRR" in client_of(cast.manager).get(address).text
    client_of(cast.manager).post(address, {"series": "vintage_2019"})
    (found,) = supplements_of(cast.funds[0]).references
    expected = ((1.01**4 + 1.02**4 + 1.03**4) / 3) ** (365 / 366) - 1
    assert (found.kind, found.vintage_year) == ("vintage", 2019)
    assert found.points[0].value == pytest.approx(expected)


def test_facts_typed_on_the_page_reach_the_rules(cast):
    fund, client = add_fund(cast, "Fund", style="core"), client_of(cast.manager)
    address = f"{reverse('index-facts', args=[fund.pk])}?date={ENDS[4]}"
    typed = {"occupancy": "74.5", "audited": "False", "investors": "3", "region": "NO"}
    assert client.post(address, typed).status_code == 302
    rules = {r.rule: r for r in eligibility_of(fund, [PROFILES["inrev-odce"]])[0].rules}
    found = [rules[key].status for key in ("occupancy", "audited", "investors", "style", "europe")]
    assert found == ["failed", "failed", "passed", "passed", "unknown"]
    page = client.get(address).text
    assert all(text in page for text in ('value="74.5"', '"False" selected', '"NO" selected'))
    assert (
        "−0.50 points"
        in client.get(reverse("eligibility-rules", args=[fund.pk, "inrev-odce"])).text
    )


@pytest.mark.parametrize(
    "facts",
    [{"occupancy": 1.2}, {"occupancy": "high"}, {"audited": 1}, {"style": ["core"]}, {"colour": 1},
     {"investors": 2.5}, {"uk_share": 0.6, "france_share": 0.6}],
)  # fmt: skip
def test_bad_facts_are_refused_and_the_old_ones_kept(cast, facts):
    state_facts(cast.manager, cast.vehicle, None, {"listed": False})
    address = reverse("api-index-facts", args=[cast.vehicle.pk])
    assert api_of(cast.manager).put(address, {"date": None, "facts": facts}).status_code == 400
    assert stated_facts([cast.vehicle]) == {(cast.vehicle.pk, None): {"listed": False}}


def test_a_table_of_facts_is_merged_and_only_for_one_s_own_vehicles(cast):
    state_facts(cast.manager, cast.vehicle, None, {"listed": True, "investors": 5})

    def upload(user):
        text = b"vehicle,date,listed,occupancy,domicile\nNorth Fund,,no,,Germany\n"
        file = SimpleUploadedFile("v.csv", text + b"North Fund,2024-12-31,,93%,\n")
        address = reverse("api-indices-facts-import", args=[cast.organisation.pk])
        return api_of(user).post(address, {"file": file}, format="multipart")

    assert upload(cast.staff).status_code == 403
    assert upload(cast.manager).json()["changed"] == 1
    assert list(stated_facts([cast.vehicle]).items()) == [
        ((cast.vehicle.pk, None), {"investors": 5, "listed": False, "domicile": "DE"}),
        ((cast.vehicle.pk, date(2024, 12, 31)), {"occupancy": 0.93}),
    ]
    assert upload(cast.manager).json()["stored"] is False


def test_variable_rates_are_refused_where_the_method_has_none(cast):
    body = {"name": "Mine", "profile": "inrev-odce", "variable_rates": True}
    reply = client_of(cast.staff).post(reverse("indices", args=[cast.organisation.pk]), body)
    assert "fixed exchange rates only" in reply.text
    assert not PeerIndex.objects.exists()


def test_an_index_cannot_be_named_as_if_it_were_the_publisher_s(cast, index):
    with pytest.raises(Refused, match="MSCI’s own"):
        indices.update_index(cast.manager, index, name="msci Europe Debt Fund Index")
    assert indices.update_index(cast.manager, index, name="Lenders (MSCI method)").pk
