"""The main job in real Chromium, with a real worker."""

import csv
import hashlib
from pathlib import Path

from playwright.sync_api import expect

from assessments.places import anchor
from reporting.documents.verify import verify
from reporting.models import Document
from tests.assessments.reports import url
from tests.performance.ledgers import WORKED, rows_of
from tests.reporting.workflow import answered, load_ledger, text_of
from tests.support.browser import serious_faults, sign_in


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def download(page, name):
    with page.expect_download() as event:
        page.get_by_role("link", name=name).first.click()
    return Path(event.value.path()).read_bytes()


def new_vehicle_with(page, email, name, currency, ledger):
    sign_in(page, email)
    follow(page, "Add a vehicle")
    page.get_by_label("Name").fill(name)
    page.get_by_label("Structure").select_option("closed")
    page.get_by_label("Currency").fill(currency)
    press(page, "Add the vehicle")
    follow(page, "Import a ledger")
    file = {"name": "ledger.csv", "mimeType": "text/csv", "buffer": ledger.encode()}
    page.get_by_label("File", exact=True).set_input_files(file)
    press(page, "Preview")
    press(page, "Import")


def test_from_sign_in_to_both_pdfs(visit, worker, cast):
    page = visit()
    rows = "".join(f"{day},{kind},{amount:.0f}\n" for day, kind, amount in rows_of(WORKED))
    new_vehicle_with(page, cast.manager.email, "Worked Fund", "EUR", f"date,type,amount\n{rows}")
    follow(page, "Performance")
    expect(page.locator("main")).to_contain_text("8.36%")
    follow(page, "Overview")
    follow(page, "Start a report")
    page.locator("[name=period_end]").fill("2024-12-31")
    press(page, "Start the report")
    follow(page, "Liquidity")
    question = page.locator("main [id^='q-']").first
    question.get_by_label("No", exact=True).check()
    question.locator("textarea[name=reason]").fill("Not before the second close.")
    page.keyboard.press("Control+Enter")
    expect(question.get_by_role("status")).to_have_text("Saved")
    follow(page, "Documents")
    press(page, "Make draft PDFs")

    disclosure = text_of(download(page, "Worked Fund - Performance disclosure"))
    for figure in ("Worked Fund", "8.36%", "1.25×", "0.46×", "0.79×", "0.81×", "70,300,000"):
        assert figure in disclosure
    statement = text_of(download(page, "Worked Fund - Compliance statement"))
    assert "Not before the second close." in statement
    assert "No overall compliance rate is given" in statement
    assert serious_faults(page) == []


def test_a_real_holding_ends_as_a_pdf(oracles, visit, worker, cast):
    with (oracles / "asrs_re_funds.csv").open() as file:
        fund = next(row for row in csv.DictReader(file) if row["fund_id"] == "AEWcpt")
    header, *lines = (oracles / "asrs_re_ledger.csv").read_text().splitlines()
    ledger = "\n".join([header, *(line for line in lines if line.startswith("AEWcpt,"))])
    page = visit()
    new_vehicle_with(page, cast.manager.email, fund["fund_name"], "USD", ledger)
    follow(page, "Documents")
    press(page, "Make a draft PDF")
    text = text_of(download(page, "Download PDF"))
    assert f"{float(fund['recomputed_irr_roots']):.2%}" in text
    assert f"{float(fund['recomputed_tvpi']):.2f}×" in text


def test_from_manager_through_approver_and_auditor_to_the_investor(visit, worker, cast):
    load_ledger(cast)
    report = answered(cast)
    manager, approver, auditor = map(visit, (cast.manager, cast.approver, cast.auditor))
    manager.goto("/")
    follow(manager, f"{report}: submit it for review")
    press(manager, "Submit for review")
    expect(manager.get_by_role("heading", level=1)).to_contain_text("In review")

    auditor.goto("/reviews/")
    follow(auditor, "North Fund")
    follow(auditor, "8.00%")
    expect(auditor.locator("main")).to_contain_text("Formula")
    follow(auditor, "Answers")
    answer = auditor.locator(f"#{anchor('F2')}")
    answer.get_by_text("Raise a finding").click()
    answer.get_by_label("What you found").fill("When exactly?")
    answer.get_by_role("button", name="Raise it").click()
    expect(answer).to_contain_text("Open finding")

    approver.goto(url("report-review", report))
    expect(approver.locator("main")).to_contain_text("must be closed before approval")
    expect(approver.get_by_role("button", name="Approve")).to_have_count(0)
    manager.reload()
    manager.get_by_label("Your reply").fill("In March.")
    press(manager, "Reply")
    expect(manager.locator("#findings")).to_contain_text("replied")
    follow(auditor, "Summary")
    expect(auditor.locator("#findings")).to_contain_text("In March.")
    press(auditor, "Close finding")
    expect(auditor.locator("#findings")).to_contain_text("Closed by")
    auditor.get_by_label("In your own words").fill("We traced every figure.")
    press(auditor, "Record conclusion")
    expect(auditor.locator("main")).to_contain_text("Your conclusion is recorded.")
    press(auditor, "Make audit pack")
    assert download(auditor, "Download audit pack").startswith(b"PK")
    approver.reload()
    press(approver, "Approve")
    expect(approver.get_by_role("heading", level=1)).to_contain_text("Approved")

    investor = visit(cast.investor)
    investor.goto("/")
    expect(investor.locator("main")).to_contain_text("has published nothing")
    manager.reload()
    follow(manager, "Next: publish")
    press(manager, "Publish")
    expect(manager.get_by_role("heading", name="Version 1")).to_be_visible()

    investor.reload()
    pdf = download(investor, "Compliance statement")
    assert "83.33%" in text_of(pdf)
    assert "We traced every figure." in text_of(pdf)
    assert verify(pdf).agrees
    assert Document.objects.get(sha256=hashlib.sha256(pdf).hexdigest()).publication.version == 1
    manager.reload()
    expect(manager.locator("main")).to_contain_text("North investor")

    stranger = visit()
    stranger.goto("/verify/")
    file = {"name": "statement.pdf", "mimeType": "application/pdf", "buffer": pdf}
    stranger.get_by_label("The PDF").set_input_files(file)
    press(stranger, "Check")
    expect(stranger.get_by_role("status")).to_contain_text("it still stands")
    assert serious_faults(stranger) == []
