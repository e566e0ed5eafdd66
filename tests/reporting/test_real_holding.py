import csv

from django.urls import reverse
from pypdf import PdfReader

from tests.support.cast import add_vehicle
from tests.support.jobs import run_jobs

HOLDING = "AEWvif2"  # years of flows before its first NAV, and no income rows


def test_a_real_holding_uploaded_in_the_browser_ends_as_a_pdf(oracles, cast, visit):
    heading, *lines = (oracles / "asrs_re_ledger.csv").read_text("utf-8").splitlines()
    ledger = "\n".join([heading, *(line for line in lines if line.startswith(f"{HOLDING},"))])
    with (oracles / "asrs_re_funds.csv").open(encoding="utf-8") as file:
        (known,) = (row for row in csv.DictReader(file) if row["fund_id"] == HOLDING)
    figures = [f"{float(known['recomputed_irr_roots']):.2%}", f"{float(known['nav']):,.0f}"]
    figures.append(f"{float(known['recomputed_tvpi']):.2f}×")

    vehicle, page = add_vehicle(cast, HOLDING, "closed", "USD"), visit(cast.manager)
    page.goto(reverse("performance", args=[vehicle.pk]))
    page.get_by_role("link", name="Import a ledger").click()
    upload = {"name": "holding.csv", "mimeType": "text/csv", "buffer": ledger.encode()}
    page.get_by_label("File").set_input_files(upload)
    page.get_by_role("button", name="Preview", exact=True).click()
    page.get_by_role("button", name="Import", exact=True).click()
    page.get_by_text("Imported holding.csv").wait_for()

    page.get_by_role("link", name="Performance", exact=True).click()
    shown = page.get_by_role("region", name="Key figures").inner_text()
    page.get_by_role("link", name="Draft the disclosure").click()
    with page.expect_navigation():
        page.get_by_role("button", name="Make a draft PDF").click()
    run_jobs()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").click()

    printed = " ".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages)
    for figure in figures:
        assert figure in shown
        assert figure in printed
    assert "No net investment income is recorded" in " ".join(printed.split())
