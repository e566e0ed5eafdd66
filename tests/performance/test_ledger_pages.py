"""The import flow and the Ledger tab, through pages and the API."""

import json
import re
from datetime import date, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from performance.services.ledger import add_row, import_ledger
from performance.stored import current_rows
from tabular.source import Source
from tests.performance.ledger_files import CLEAN, table
from tests.support.browser import serious_faults
from tests.support.cast import add_vehicle, api_of, client_of, make_cast
from tests.tabular.files import csv_file
from vehicles.models import ImportMapping, Upload

OWN_NAMES = (
    "Alpha Fund\nDatum;Art;Saldo\n01/02/2024;Mittelzufluss;1.000\n01/04/2024;NAV;1.500\n"
).encode("cp1252")
SETTLED = {
    "date_order": "dmy",
    "decimal": "comma",
    "columns": json.dumps({"Saldo": "amount"}),
    "values": json.dumps({"Mittelzufluss": "contribution"}),
}
PLAIN = csv_file(table()).data


def held(vehicle):
    return sorted(current_rows(vehicle).values_list("date", "type", "amount"))


def upload(cast, data):
    client = client_of(cast.manager)
    address = reverse("ledger-import", args=[cast.vehicle.pk])
    return client, client.post(address, {"file": SimpleUploadedFile("fund.csv", data)}).url


def confirmation(client, address):
    return {"action": "confirm", "fingerprint": client.get(address).context["plan"].fingerprint}


def send(cast, data, **fields):
    body = {"file": SimpleUploadedFile("fund.csv", data), **fields}
    address = reverse("api-ledger-import", args=[cast.vehicle.pk])
    return api_of(cast.manager).post(address, body, format="multipart")


def test_in_the_browser_a_file_is_mapped_previewed_imported_acknowledged_and_undone(cast, visit):
    page = visit(cast.manager)

    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    def choose_file():
        page.goto(reverse("ledger-import", args=[cast.vehicle.pk]))
        file = {"name": "alpha.csv", "mimeType": "text/csv", "buffer": OWN_NAMES}
        page.get_by_label("File").set_input_files(file)
        press("Preview")

    choose_file()
    page.get_by_label("Saldo").select_option("amount")
    press("Update the preview")
    page.get_by_label("Mittelzufluss").select_option("contribution")
    assert serious_faults(page) == []
    assert "--" not in page.inner_text("main")
    page.get_by_label("Order of dates").select_option("dmy")
    page.get_by_label("Decimal mark").select_option("comma")
    press("Update the preview")
    page.get_by_text("Unusual return").wait_for()
    assert "1 Feb 2024\tContribution\t1,000.00" in page.inner_text("table.changes")
    assert serious_faults(page) == []
    assert held(cast.vehicle) == []
    press("Import")
    page.get_by_text("Imported alpha.csv: 2 added.").wait_for()
    assert held(cast.vehicle) == [
        (date(2024, 2, 1), "contribution", 1000),
        (date(2024, 4, 1), "nav", 1500),
    ]

    page.get_by_role("link", name="Review it").click()
    page.get_by_label("Why the data is right").fill("<b>Bought</b> below value")
    press("Acknowledge")
    page.get_by_text("<b>Bought</b> below value").wait_for()

    choose_file()  # the names are remembered; what could misread another file is not
    page.get_by_text("What stands in the way").wait_for()
    assert page.get_by_label("Mittelzufluss").input_value() == "contribution"
    assert page.get_by_label("Order of dates").input_value() == ""

    page.goto(reverse("ledger-history", args=[cast.vehicle.pk]))
    page.on("dialog", lambda dialog: dialog.accept())
    press("Undo")
    page.get_by_text("Undone", exact=True).wait_for()
    assert held(cast.vehicle) == []


def test_a_confirmed_upload_is_stored_once_and_then_gone(cast):
    client, address = upload(cast, PLAIN)
    word = confirmation(client, address)
    for _ in range(2):
        assert client.post(address, word).status_code == 302
    assert held(cast.vehicle) == sorted(CLEAN)
    assert not Upload.objects.exists()


def test_nothing_is_stored_that_the_preview_did_not_show(cast):
    client, address = upload(cast, PLAIN)
    word = confirmation(client, address)
    assert (
        "changed since the preview"
        in client.post(address, word | {"scale": "thousands"}, follow=True).text
    )
    word = confirmation(client, address)
    add_row(cast.manager, cast.vehicle, date(2024, 4, 30), "nav", 1)
    assert "changed since the preview" in client.post(address, word, follow=True).text
    assert len(held(cast.vehicle)) == 1


def test_an_upload_serves_only_its_own_page_and_only_for_a_day(cast):
    client, address = upload(cast, PLAIN)
    other = reverse("ledger-import", args=[add_vehicle(cast, "Other").pk])
    assert client.get(other + address[address.index("?") :]).url == other
    Upload.objects.update(created_at=timezone.now() - timedelta(hours=25))
    assert client.get(address).status_code == 302


@pytest.mark.parametrize(
    "data",
    [b"", b"\0\1\2", b"PK\x03\x04", b"a,b\n1,2", b"date,type,amount\nx,<script>,z\n", PLAIN],
)
def test_no_file_or_setting_ends_in_a_server_error(cast, data):
    client, address = upload(cast, data)
    for said in (
        {},
        {"decimal": "other"},
        {"encoding": "zlib"},
        {"encoding": "", "choice-mode": "other", "sheet": "\0"},
        {"choice-mode": "", "columns-0": "other", "of-columns-0": "date", "action": "confirm"},
    ):
        reply = client.post(address, {"action": "update", **said}, follow=True)
        assert reply.status_code == 200
        assert "<script>" not in reply.text
    for fields in ({}, {"columns": "[1]"}, {"values": '{"a": "\\u0000"}'}, {"encoding": "idna"}):
        assert send(cast, data, **fields).status_code < 500


def test_the_page_lists_every_error_by_row(cast):
    client, address = upload(cast, b"date,type,amount\nsoon,nav,1\n2024-03-31,nav,much\n")
    assert re.findall(r'<td class="num">(\d+)</td><td>(\w+)', client.get(address).text) == [
        ("2", "date"),
        ("3", "amount"),
    ]


def test_the_api_previews_then_stores_then_finds_nothing_new(cast):
    preview = send(cast, PLAIN, dry_run=True).json()
    assert (preview["stored"], preview["added"], held(cast.vehicle)) == (False, len(CLEAN), [])
    assert preview["changes"][0]["cells"] == ["2023-12-31", "Contribution", "1234567.5", ""]
    assert send(cast, PLAIN, fingerprint="other").status_code == 409
    assert send(cast, PLAIN, fingerprint=preview["fingerprint"]).status_code == 201
    again = send(cast, PLAIN)
    assert (again.status_code, again.json()["unchanged"]) == (200, len(CLEAN))


def test_the_api_names_the_option_that_settles_each_error(cast):
    reply = send(cast, OWN_NAMES, columns=SETTLED["columns"])
    assert reply.status_code == 400
    details = reply.json()["error"]["details"]
    assert {(d["row"], d["option"]) for d in details} == {
        (3, "date_order"), (3, "values"), (3, "decimal"),
    }  # fmt: skip


def test_a_mapping_is_remembered_within_the_organisation_until_it_is_dropped(cast):
    options = {"date_order": "dmy", "decimal": "comma"}
    send(cast, OWN_NAMES, dry_run=True, **SETTLED)
    assert not ImportMapping.objects.exists()
    assert send(cast, OWN_NAMES, **SETTLED).status_code == 201
    assert send(cast, OWN_NAMES, **options).json()["reading"][-2:] == [
        "Column “Saldo” was read as amount, as mapped.",
        "“Mittelzufluss” was read as contribution, as mapped.",
    ]
    assert send(make_cast("south"), OWN_NAMES, **options).status_code == 400
    send(cast, PLAIN, values=json.dumps({"MITTELZUFLUSS": ""}))
    assert send(cast, OWN_NAMES, **options).status_code == 400


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_export_imports_again_without_a_change(cast, suffix):
    add_row(cast.manager, cast.vehicle, date(2024, 3, 31), "nav", "1.234", "=HYPERLINK(1)")
    add_row(cast.manager, cast.vehicle, date(2024, 3, 31), "management_fee", 0)
    address = reverse("ledger", args=[cast.vehicle.pk])
    data = client_of(cast.auditor).get(address, {"export": suffix}).getvalue()
    assert import_ledger(cast.manager, cast.vehicle, Source("a", data), mode="replace") is None


def test_a_refused_edit_keeps_what_was_typed(cast):
    add_row(cast.manager, cast.vehicle, date(2024, 3, 31), "nav", 1)
    typed = {"date": "2024-03-31", "type": "nav", "amount": "2", "note": "Restated"}
    reply = client_of(cast.manager).post(reverse("ledger-add", args=[cast.vehicle.pk]), typed)
    assert "Correct that row instead" in reply.text
    assert 'value="Restated"' in reply.text
