"""Documents, review and publication, on a vehicle of their own with a report at every stage."""

from datetime import date

from jobs.models import Job
from reporting.models import AuditPack, BatchItem, Document
from reporting.services import batches, documents, findings, links, packs, publication, review
from tests.reporting.workflow import (
    DISCLOSURE,
    STATEMENT,
    answered,
    approved,
    load_ledger,
    published,
    skip_rendering,
)
from tests.support.cast import add_vehicle
from tests.support.routes import (
    ANY_ROLE,
    ANYONE,
    APPROVER,
    AUDITOR,
    MANAGER,
    MEMBERS,
    REVIEWERS,
    SIGNED_IN,
    VIEWERS,
    Row,
)
from vehicles.storage import save_blob

END, BEFORE = date(2024, 12, 31), date(2023, 12, 31)


def build(side):
    fund = side.reviewed_fund = add_vehicle(side, f"Reviewed in the {side.house}")
    load_ledger(side, fund)
    side.ready_report = answered(side, date(2022, 12, 31), fund)

    side.published_report = answered(side, BEFORE, fund)
    side.publication = published(side, side.published_report)
    side.published_pdf = side.publication.documents.get(kind=DISCLOSURE)
    side.published_hash, side.published_kind = side.published_pdf.sha256, DISCLOSURE
    side.share_link, address = links.create_link(side.manager, side.publication, "A consultant")
    side.share_secret = address.split("/")[-2]

    side.submitted_report = answered(side, END, fund)
    side.submission = review.submit(side.manager, side.submitted_report)
    side.frozen_key = "returns.total.1y"
    side.approved_report = answered(side, END, fund, kind="interim")
    side.approved_submission = approved(side, side.approved_report, kinds=[STATEMENT])
    side.corrected_report = answered(side, BEFORE, fund, kind="interim")
    earlier = published(side, side.corrected_report, kinds=[STATEMENT]).submission
    side.finding = findings.raise_finding(side.approver, earlier, "Is this so?", question="F1")
    publication.start_correction(side.manager, side.corrected_report)

    side.draft_pdf = Document.objects.filter(submission=side.submission).first()
    stored = save_blob(b"PK")
    Document.objects.filter(vehicle=fund).update(word_sha256=stored)
    side.pack = packs.request_pack(side.auditor, side.submission)
    AuditPack.objects.filter(pk=side.pack.pk).update(sha256=stored, size=2)
    (side.failed_pdf,) = documents.request_drafts(side.manager, fund)
    side.batch = batches.start_batch(side.manager, side.organisation, "export", END)
    jobs = [side.failed_pdf.job_id, *BatchItem.objects.values_list("job", flat=True)]
    Job.objects.filter(pk__in=jobs).update(status="failed", error="It was stopped.")
    Job.objects.filter(pk=side.pack.job_id).update(status="done")
    skip_rendering()


FUND = {"vehicle_id": "reviewed_fund"}
READY = FUND | {"report_id": "ready_report"}
SUBMITTED = FUND | {"report_id": "submitted_report", "key": "frozen_key"}
APPROVED = FUND | {"report_id": "approved_report", "submission_id": "approved_submission"}
PUBLISHED = FUND | {"report_id": "published_report", "link_id": "share_link"}
CORRECTED = FUND | {"report_id": "corrected_report"}
DRAFT, FAILED = FUND | {"document_id": "draft_pdf"}, FUND | {"document_id": "failed_pdf"}
FINAL = {"document_id": "published_pdf"}
SHARED = {"secret": "share_secret", "kind": "published_kind"}
NOTE, TEXT, REASON = {"note": "A note."}, {"text": "Some words."}, {"reason": "A mistake."}
LINK, BATCH = {"label": "A bank", "days": 7}, {"action": "export", "period_end": "2024-12-31"}


def statement_of(side, owner=None):
    report = (owner or side).ready_report
    return {"vehicle": side.reviewed_fund.pk, "report": report.pk, "kind": STATEMENT}


def both(route, method, allowed, data=None, ids=None, **options):
    """A page and its twin in the API."""
    return [
        Row(name, method, allowed, data, ids or {}, **options) for name in (route, f"api-{route}")
    ]


ROWS = [
    *both("document-pdf", "GET", VIEWERS, ids=DRAFT, page=False),
    *both("document-pdf", "GET", ANY_ROLE, ids=FINAL, page=False, writes=True),
    *both("document-word", "GET", VIEWERS, ids=FINAL, page=False, writes=True),
    *both("document-retry", "POST", MANAGER, ids=FAILED),
    *both("review-queue", "GET", SIGNED_IN),
    *both("submission", "GET", VIEWERS, ids=SUBMITTED),
    *both("submission-answers", "GET", VIEWERS, ids=SUBMITTED),
    *both("submission-figures", "GET", VIEWERS, ids=SUBMITTED),
    *both("submission-figure", "GET", VIEWERS, ids=SUBMITTED),
    *both("submission-changes", "GET", VIEWERS, ids=SUBMITTED),
    *both("submission-workbook", "GET", VIEWERS, ids=SUBMITTED, page=False),
    *both("submission-approve", "POST", APPROVER, ids=SUBMITTED),
    *both("submission-send-back", "POST", APPROVER, NOTE, SUBMITTED),
    *both("submission-recall", "POST", MANAGER, ids=SUBMITTED),
    *both("submission-publish", "POST", MANAGER, ids=APPROVED),
    *both("finding-raise", "POST", REVIEWERS, TEXT, SUBMITTED),
    *both("finding-close", "POST", REVIEWERS, ids=CORRECTED),
    *both("audit-pack", "GET", VIEWERS, ids=SUBMITTED, page=False),
    *both("publication-withdraw", "POST", MANAGER, REASON, PUBLISHED),
    *both("batches", "GET", MEMBERS),
    *both("batch", "GET", MANAGER),
    Row("documents", "GET", VIEWERS, ids=FUND),
    Row("documents", "POST", MANAGER, {"as_of": "2023-12-31"}, FUND),
    Row("document-make-word", "POST", MANAGER, ids=DRAFT),
    Row("report-documents", "GET", VIEWERS, ids=SUBMITTED),
    Row("report-documents", "POST", MANAGER, ids=READY),
    Row("report-review", "GET", VIEWERS, ids=CORRECTED),
    Row("report-review", "POST", MANAGER, {"kinds": [STATEMENT]}, READY),
    Row("submission-conclude", "POST", AUDITOR, TEXT, SUBMITTED),
    Row("finding-reply", "POST", MANAGER | REVIEWERS, TEXT, CORRECTED),
    Row("audit-pack-request", "POST", VIEWERS, ids=SUBMITTED),
    Row("report-publication", "GET", VIEWERS, ids=PUBLISHED),
    Row("report-publication", "GET", VIEWERS, ids=APPROVED),
    Row("correction-start", "POST", MANAGER, ids=PUBLISHED),
    Row("correction-drop", "POST", MANAGER, ids=CORRECTED),
    Row("link-create", "POST", MANAGER, LINK, PUBLISHED),
    Row("link-revoke", "POST", MANAGER, ids=PUBLISHED),
    Row("portal", "GET", SIGNED_IN),
    Row("portal-vehicle", "GET", ANY_ROLE, ids=FUND),
    Row("shared", "GET", ANYONE, ids=SHARED),
    Row("shared-download", "GET", ANYONE, ids=SHARED, page=False, writes=True),
    Row("authenticity", "GET", ANYONE),
    Row("authenticity", "POST", ANYONE, lambda side: {"sha256": side.published_hash}, writes=False),
    Row("batches", "POST", MEMBERS - {"staff"}, BATCH),
    Row("batch", "POST", MANAGER),
    Row("batch-download", "GET", MANAGER, page=False),
    Row("api-documents", "GET", SIGNED_IN),
    Row("api-documents", "POST", MANAGER, statement_of, foreign=statement_of),
    Row(
        "api-documents", "POST", MANAGER, statement_of, foreign=lambda _, other: statement_of(other)
    ),
    Row("api-document", "GET", VIEWERS, ids=DRAFT),
    Row("api-document", "GET", ANY_ROLE, ids=FINAL),
    Row("api-document-word", "POST", MANAGER, ids=FINAL),
    Row("api-readiness", "GET", VIEWERS, ids=READY),
    Row("api-submissions", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-submissions", "POST", MANAGER, {"kinds": [STATEMENT]}, READY),
    Row("api-submission-checks", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-submission-moved", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-submission-snapshot", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-conclusions", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-conclusions", "POST", AUDITOR, TEXT, SUBMITTED),
    Row("api-findings", "GET", VIEWERS, ids=CORRECTED),
    Row("api-finding-replies", "POST", MANAGER | REVIEWERS, TEXT, CORRECTED),
    Row("api-audit-packs", "POST", VIEWERS, ids=SUBMITTED),
    Row("api-audit-pack-file", "GET", VIEWERS, ids=SUBMITTED),
    Row("api-correction", "POST", MANAGER, ids=PUBLISHED),
    Row("api-correction", "DELETE", MANAGER, ids=CORRECTED),
    Row("api-publications", "GET", SIGNED_IN),
    Row("api-publication", "GET", ANY_ROLE),
    Row("api-links", "GET", VIEWERS, ids=PUBLISHED),
    Row("api-links", "POST", MANAGER, LINK, PUBLISHED),
    Row("api-link", "DELETE", MANAGER, ids=PUBLISHED),
    Row("api-downloads", "GET", VIEWERS, ids=PUBLISHED),
    Row("api-authenticity", "GET", ANYONE, ids={"sha256": "published_hash"}),
    Row("api-batches", "POST", MEMBERS - {"staff"}, BATCH),
    Row("api-batch-retry", "POST", MANAGER),
    Row("api-batch-vehicles", "GET", MANAGER),
    Row("api-batch-file", "GET", MANAGER),
]
