import re
from html import unescape

import pytest
from django.urls import reverse

from tests.performance.ledgers import WORKED
from tests.performance.stored_ledgers import store
from tests.reporting.spreadsheets import stored
from tests.support.cast import add_vehicle, api_of, client_of


@pytest.fixture
def fund(cast):
    return store(cast, WORKED, add_vehicle(cast, "Worked Fund", "closed"))


def words(response):
    assert response.status_code == 200
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def test_the_tab_shows_figures_charts_and_the_reasons_for_dashes(cast, fund):
    page = client_of(cast.auditor).get(reverse("performance", args=[fund.pk]))
    assert "Total return (PM03) 11.28% 9.13% – a – b 8.04%" in words(page)
    assert "IRR since inception (PM07) 8.36%" in words(page)
    assert "The record is shorter than 5 years" in words(page)
    assert page.text.count('class="chart"') == 3


def test_an_earlier_date_holds_from_the_tab_down_to_the_ledger_row(cast, fund):
    client = client_of(cast.manager)
    page = client.get(reverse("performance", args=[fund.pk]), {"as_of": "2022-12-31"})
    assert "Performance to 31 December 2022" in words(page)
    for link, expected in (
        (r"returns\.total\.1y", "Period to 30 Jun 2022 7.3858%"),
        (r"periods\.2022-06-30\.total", "4,500,000.00 ÷ 60,927,624.31 = 7.3858%"),
        (r"rows/\d+", "56,900,000"),
    ):
        page = client.get(re.search(rf'href="([^"]*{link}/[^"]*)"', page.text)[1])
        assert expected in words(page)


def test_without_a_ledger_the_tab_leads_a_manager_to_the_upload(cast):
    address = reverse("performance", args=[cast.vehicle.pk])
    assert "Import a ledger" in words(client_of(cast.manager).get(address))
    assert "Import a ledger" not in words(client_of(cast.auditor).get(address))


def test_a_nav_without_capital_or_fees_claims_no_returns(cast):
    store(cast, "2020-12-31 nav 0")
    shown = words(client_of(cast.manager).get(reverse("performance", args=[cast.vehicle.pk])))
    assert "No capital had been paid in" in shown
    assert "%" not in shown
    assert "gross of" not in shown


def test_the_api_gives_the_measures_and_a_figures_working(cast, fund):
    api = api_of(cast.auditor)
    measures = api.get(reverse("api-performance", args=[fund.pk])).json()
    assert measures["irr"] == pytest.approx(0.0836253244, abs=1e-9)
    address = reverse("api-performance-figure", args=[fund.pk, "capital.nav"])
    (row,) = api.get(address, {"as_of": "2021-07-15"}).json()["rows"]
    assert (row["date"], row["amount"]) == ("2021-06-30", 29.7e6)


@pytest.mark.parametrize(("prefix", "caller"), [("", client_of), ("api-", api_of)])
def test_bad_dates_and_unknown_figures_are_refused(cast, fund, prefix, caller):
    def status(route, *key, **query):
        address = reverse(prefix + route, args=[fund.pk, *key])
        return caller(cast.manager).get(address, query).status_code

    assert status("performance", as_of="2021-02-30") == 400
    assert status("performance", as_of="0001-01-01") == 200
    assert status("performance", as_of="9999-12-31") == 200
    assert status("performance-figure", "returns.total.2y") == 404
    assert status("performance-workbook", as_of="2000-01-01") == 400


def test_the_workbook_of_the_data_as_it_stands_can_be_downloaded(cast, fund):
    reply = client_of(cast.auditor).get(reverse("performance-workbook", args=[fund.pk]))
    frozen = {row[5]: row[1] for row in stored(reply.getvalue())["Figures"]}
    assert frozen["multiples.tvpi"] == pytest.approx(1.2453677709)
