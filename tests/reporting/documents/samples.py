"""Snapshots for the tests of documents, and ways to read and alter a PDF."""

import json
from dataclasses import replace
from datetime import date
from functools import cache
from io import BytesIO

from PIL import Image
from pypdf import PdfReader, PdfWriter

from assessments.calc.answers import Answer
from reporting.calc.inputs import Inputs
from reporting.calc.snapshot import Snapshot
from reporting.documents.issue import Issue, make_pdf
from tests.assessments.sample import NO, PARTLY, YES, adopting, answering, inputs_of, module
from tests.performance.ledgers import WORKED, ledger_of
from vehicles.calc.profile import Profile

STATEMENT, DISCLOSURE = "compliance-statement", "performance-disclosure"
ISSUE = Issue(issued=date(2025, 3, 3))
PROFILE = Profile("Worked Fund", "closed", "EUR", "Worked Management", fees_deducted="All fees")
PRIVATE = "PRIVATE"  # in every text that investors must not see


def assessment(reason=NO.reason):
    """Rates of 3/4 and 2.5/3, so 79.17% overall."""
    reporting = module("reporting", 5)
    liquidity = module("liquidity", 3, "best_practice")
    aside = Answer("not_applicable", f"{PRIVATE}: the loan was repaid after a dispute.")
    noted = Answer("yes", f"{PRIVATE}: overruled on the lawyers' advice.")
    answers = answering(reporting, YES, noted, YES, Answer("no", reason), aside)
    answers |= answering(liquidity, YES, YES, PARTLY)
    answers |= adopting("reporting") | adopting("liquidity")
    return inputs_of([reporting, liquidity], answers, period_end=date(2024, 12, 31))


def worked(more="", **changed):
    ledger = ledger_of(f"{WORKED}\n{more}")
    notes = {2: f"{PRIVATE}: paid late by one investor"}
    inputs = Inputs(PROFILE, ledger, date(2024, 12, 31), assessment(), ledger_notes=notes)
    return Snapshot.take(replace(inputs, **changed))


def of_ledger(text, **profile):
    return Snapshot.take(Inputs(replace(PROFILE, **profile), ledger_of(text)))


@cache
def worked_pdf(kind):
    """With a call after the period's end, and one that two investors paid on the same day."""
    later = "2025-01-20 contribution 7654321; 2025-03-31 nav 81234567"
    split = "2024-02-29 contribution 1234567; 2024-02-29 contribution -1234567"
    return make_pdf(worked(f"{later}; {split}"), kind, ISSUE)


def logo(mode="RGB", kind="PNG", size=(300, 80)):
    saved = BytesIO()
    Image.new("RGB", size, "#7a1f3d").convert(mode).save(saved, kind)
    return saved.getvalue()


def reader_of(pdf):
    return PdfReader(BytesIO(pdf))


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in reader_of(pdf).pages).split())


def attached(pdf):
    (content,) = reader_of(pdf).attachments["attestate.json"]
    return json.loads(content)


def altered(pdf, change):
    """The PDF, saved again by another program after `change(writer)`."""
    writer, saved = PdfWriter(clone_from=BytesIO(pdf)), BytesIO()
    change(writer)
    writer.write(saved)
    return saved.getvalue()


def with_attachment(pdf, content):
    def change(writer):
        entry = writer.root_object["/AF"][0].get_object()
        data = content if isinstance(content, bytes) else json.dumps(content).encode()
        entry["/EF"]["/F"].set_data(data)

    return altered(pdf, change)
