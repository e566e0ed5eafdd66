"""A small fund on its way from draft to publication."""

import io
from datetime import date
from decimal import Decimal

from pypdf import PdfReader

from assessments.calc.answers import Answer
from jobs.models import Job
from performance.services.ledger import correct_row, import_ledger
from performance.stored import current_rows
from reporting.models import Document
from reporting.services import review
from reporting.services.publication import publish
from reporting.services.rendering import store_pdf
from tabular.source import Source
from tests.assessments.reports import YEAR_END, complete, small_report
from vehicles.storage import save_blob

STATEMENT, DISCLOSURE = "compliance-statement", "performance-disclosure"

# 110 / 100 is 10% in 2023, and 118.8 / 110 is 8% in 2024.
LEDGER = b"""date,type,amount,note
2022-12-31,contribution,100000000,Paid by a private client
2022-12-31,nav,100000000,
2023-12-31,nav,110000000,
2024-12-31,nav,118800000,
"""
# Fees score 2 of 3 and liquidity 2 of 2, so the overall rate is 83.33%.
DEVIATION = {"F2": Answer("no", "The REER comes next year.")}


def load_ledger(cast, vehicle=None):
    import_ledger(cast.manager, vehicle or cast.vehicle, Source("Ledger.csv", LEDGER))


def answered(cast, period_end=YEAR_END, vehicle=None, **more):
    return complete(cast.manager, small_report(cast, period_end, vehicle, **more), **DEVIATION)


def restate(cast, amount=121_000_000, day=date(2024, 12, 31)):
    """By default, the return of 2024 becomes 10%."""
    row = current_rows(cast.vehicle).get(date=day, type="nav")
    correct_row(cast.manager, cast.vehicle, row.pk, day, "nav", Decimal(amount), reason="Revalued")


def skip_rendering(only=None):
    """For tests that never open the files: store a few bytes as each waiting PDF."""
    for document in [only] if only else Document.objects.filter(sha256="", job__status="queued"):
        content = f"%PDF {document.pk} {document}".encode()
        Job.objects.filter(pk=document.job_id).update(status=Job.Status.DONE)
        store_pdf(document, save_blob(content), len(content))


def approved(cast, report, **options):
    submission = review.submit(cast.manager, report, drafts=False, **options)
    return review.approve(cast.approver, submission)


def published(cast, report, **options):
    publication = publish(cast.manager, approved(cast, report, **options), word=False)
    skip_rendering()
    report.refresh_from_db()
    publication.refresh_from_db()
    return publication


def content_of(reply):
    assert reply.status_code == 200
    return b"".join(reply.streaming_content)


def text_of(pdf):
    pages = PdfReader(io.BytesIO(pdf)).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())
