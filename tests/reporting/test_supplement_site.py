"""A vehicle's bridge, schedules, references and own figures, through pages, imports and the API."""

from decimal import Decimal

import pytest
from django.urls import reverse

from assessments.proposing import proposals_for
from assessments.services.reports import create_report
from performance.models import BridgeLine, OwnFigure, ScheduleEvent
from performance.services.measures import measures_of
from performance.services.supplements import supplements_of
from reporting.files.source import read_inputs
from reporting.snapshots import parts_of
from tests.reporting.supplied import BRIDGE, OVERRIDES, TABLES, YEAR_END, folder, load, supply
from tests.support.cast import api_of, client_of
from vehicles.models import AuditEvent
from vehicles.services.vehicles import update_vehicle


@pytest.fixture
def supplied(cast):
    supply(cast)
    return cast


def url(cast, route, *more):
    return reverse(route, args=[cast.vehicle.pk, *more])


def get(cast, route, **query):
    return api_of(cast.auditor).get(url(cast, route), query).json()


def post(cast, route, data, query=""):
    return client_of(cast.manager).post(url(cast, route) + query, data)


def inrev_navs(cast):
    return [one["inrev_nav"] for one in get(cast, "api-nav")["dates"]]


def test_stored_tables_give_a_snapshot_what_the_same_files_do(supplied, tmp_path):
    load(supplied, "Overrides", OVERRIDES)
    path = folder(tmp_path, **TABLES, Overrides=OVERRIDES)
    expected = read_inputs(path, with_answers=False)[0].parts
    assert parts_of(supplied.vehicle, YEAR_END) == expected


def test_the_api_gives_the_figures_worked_out_by_arithmetic(supplied):
    assert inrev_navs(supplied) == [1000, 1200]
    expenses = get(supplied, "api-expenses")
    assert expenses["year"]["ratios"]["tger"] == pytest.approx(0.015)
    assert expenses["last_year"] is None  # the vehicle did not exist yet
    (index,) = get(supplied, "api-references")["references"]
    assert index["relative"]["1y"] == pytest.approx(1.1 / 1.05 - 1)
    assert index["reference"]["3y"] is None
    assert get(supplied, "api-fund-measures")["measures"]["debt_over_gav"] == pytest.approx(0.4)
    assert get(supplied, "api-expenses", as_of="2020-01-01")["year"] is None


@pytest.mark.parametrize(
    ("route", "shown"),
    [
        ("inrev-nav", ["1,200", "(r) Goodwill", "Loans &lt;b&gt;at", "Lawyers’ fees"]),
        ("schedules", ["Secret launch", "40.00"]),
        ("expenses", ["1.50%", "2.00%"]),
        ("references", ["10.00%", "5.00%", "4.76%", "All core funds"]),
        ("fund-measures", ["40.00%", "no cash balance"]),
    ],
)
def test_a_page_is_empty_without_data_and_then_shows_its_figures(cast, route, shown):
    client = client_of(cast.auditor)
    assert "card empty" in client.get(url(cast, route)).text
    supply(cast)
    page = client.get(url(cast, route)).text
    assert [text for text in shown if text not in page] == []


@pytest.mark.parametrize("day", ["yesterday", "0001-01-01", "9999-12-31"])
def test_an_impossible_date_is_refused(supplied, day):
    assert (
        client_of(supplied.manager).get(url(supplied, "expenses"), {"as_of": day}).status_code
        == 400
    )
    assert get(supplied, "api-expenses", as_of=day)["error"]["code"] == "invalid"


@pytest.mark.parametrize("table", ["Schedules", "Bridge", "Reference", "Overrides"])
def test_importing_a_file_again_changes_nothing(cast, table):
    text = (TABLES | {"Overrides": OVERRIDES})[table]
    load(cast, table, text)
    events = AuditEvent.objects.count()
    assert load(cast, table, text).changes == []
    assert AuditEvent.objects.count() == events


def test_an_import_replaces_the_dates_that_it_has_and_keeps_the_others_unless_told(supplied):
    text = "date,line,amount\n2023-12-31,reported_nav,1100\n2023-12-31,p,7\n2023-12-31,p,3\n"
    load(supplied, "Bridge", text)
    assert inrev_navs(supplied) == [1000, 1150]
    load(supplied, "Bridge", text, mode="replace")
    assert inrev_navs(supplied) == [1150]


def test_bare_figures_keep_the_name_of_the_index_that_they_update(supplied):
    load(supplied, "Reference", "date,level\n2022-12-31,100\n2023-12-31,108\n")
    (index,) = supplements_of(supplied.vehicle).references
    assert (index.name, index.description) == ("Peers", "All core funds")
    assert [point.value for point in index.points] == pytest.approx([0.08])


def test_a_changed_bridge_moves_the_measures_of_a_vehicle_on_inrev_nav(supplied):
    def one_year():
        return measures_of(supplied.vehicle).returns["total"]["1y"].value

    assert one_year() == pytest.approx(0.1)
    update_vehicle(supplied.manager, supplied.vehicle, nav_basis="inrev")
    assert one_year() == pytest.approx(0.2)
    load(supplied, "Bridge", BRIDGE.replace("j,60", "j,110"))
    assert one_year() == pytest.approx(0.25)


def test_the_form_saves_a_bridge_and_never_overwrites_one_that_it_did_not_show(supplied):
    query = "?as_of=2023-12-31"
    form = client_of(supplied.manager).get(url(supplied, "inrev-nav-edit") + query).context["form"]
    typed = {name: value for name, value in form.initial.items() if value is not None}
    assert post(supplied, "inrev-nav-edit", typed | {"goodwill": "-25.5"}, query).status_code == 302
    assert inrev_navs(supplied) == [1000, 1174.5]
    assert "-25.5" in AuditEvent.objects.filter(action="bridge.changed").first().details

    stale = post(supplied, "inrev-nav-edit", typed | {"goodwill": "-99"}, query)
    fresh = post(supplied, "inrev-nav-edit", {"date": "2023-12-31", "reported_nav": "1"})
    assert "nothing was changed" in stale.text
    assert 'value="-99"' in stale.text
    assert "nothing was changed" in fresh.text
    assert inrev_navs(supplied) == [1000, 1174.5]


def test_a_bridge_without_a_reported_nav_is_refused(cast):
    body = {"date": "2023-12-31", "lines": [{"line": "goodwill", "amount": "-5"}]}
    reply = api_of(cast.manager).post(url(cast, "api-nav"), body)
    assert "no reported NAV" in reply.json()["error"]["message"]
    assert not BridgeLine.objects.exists()


def test_schedules_refuse_a_change_that_leaves_them_impossible(supplied):
    event = {"date": "2023-12-31", "item": "secret LAUNCH", "event": "impairment"}
    assert "more than the 40.00 left" in post(supplied, "schedules", event | {"amount": 41}).text
    assert post(supplied, "schedules", event | {"amount": 15}).status_code == 302
    assert inrev_navs(supplied) == [1000, 1185]
    cost = ScheduleEvent.objects.get(event="set_up_costs")
    reply = api_of(supplied.manager).delete(url(supplied, "api-schedule-event", cost.pk))
    assert "Remove that first" in reply.json()["error"]["message"]
    assert ScheduleEvent.objects.count() == 2


def test_rates_are_typed_as_percentages(supplied):
    post(supplied, "references", {"kind": "target", "rate": "4"})
    target = get(supplied, "api-references")["references"][1]
    assert target["relative"]["1y"] == pytest.approx(1.1 / 1.04 - 1)
    own = {"figure": "risk_free_rate", "date": "2023-12-31", "value": "2.5", "reason": "Euribor"}
    post(supplied, "own-figures", own)
    assert OwnFigure.objects.get().value == Decimal("0.025")
    client = client_of(supplied.manager)
    assert "Unused" not in client.get(url(supplied, "own-figures")).text
    post(supplied, "own-figures", own | {"date": "2023-12-30"})
    assert "Unused" in client.get(url(supplied, "own-figures")).text


def test_a_reports_questions_get_the_stored_datas_proposals(supplied):
    proposals = proposals_for(create_report(supplied.manager, supplied.vehicle, YEAR_END))
    assert "1,200" in proposals["inrev_nav"].why
    assert "1.50%" in proposals["tger"].why
    assert proposals["point_of_reference"].value == "yes"
