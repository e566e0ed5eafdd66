"""What an audit pack holds. It needs the vehicle's scope."""

from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath
from typing import Any

from django.utils import timezone

from assessments.models import Comment, Evidence
from reporting import records
from reporting.archives import CHECKSUMS
from reporting.examining import Examination, Examined
from reporting.models import Submission
from reporting.services.documents import safe_name
from tabular.write import write_csv
from vehicles.storage import read_blob
from vehicles.trail import events_of, trail_csv

Rows = Iterator[list[Any]]

_GUIDE = f"""\
documents/          The PDFs: as published, or else the drafts of this submission
workbook.xlsx       Every figure as a live formula over the frozen inputs
snapshot.json       The frozen inputs and results; its SHA-256 is the snapshot's
answers.csv         Each frozen answer, with its reason and evidence
answer-history.csv  Every revision of the answers up to the submission
evidence/           The files that were attached at submission
checks.csv          Answers that contradict the data, and data warnings, at submission
comments.csv        The team's comments on the answers
findings.csv        All findings on the report, with replies
review.csv          Submissions, decisions, conclusions and publications
trail.csv           The vehicle's audit trail
{CHECKSUMS}          Check the files with: sha256sum -c {CHECKSUMS}
"""


def contents(submission: Submission) -> Iterator[tuple[str, bytes]]:
    examination = Examination(submission)
    answers = examination.answers()
    yield "README.txt", _readme(submission).encode()
    for document in records.documents_of(submission):
        yield f"documents/{document}.pdf", read_blob(document.sha256)
    yield "workbook.xlsx", examination.workbook()
    yield "snapshot.json", read_blob(submission.snapshot_sha256)
    tables = {
        "answers": _answers(answers),
        "answer-history": _history(examination),
        "checks": _checks(examination),
        "comments": _comments(submission),
        "findings": _findings(submission),
        "review": _review(submission),
    }
    for name, rows in tables.items():
        yield f"{name}.csv", write_csv(rows)
    for evidence in dict.fromkeys(one for each in answers for one in each.evidence if one.sha256):
        yield _place(evidence), read_blob(evidence.sha256)
    yield "trail.csv", trail_csv(events_of(submission.vehicle))


def _readme(submission: Submission) -> str:
    invented = " (invented)" if submission.vehicle.invented else ""
    return (
        f"Audit pack\n{submission.vehicle}{invented}\n{submission.report}\n"
        f"{submission}: {submission.get_status_display()}\n"
        f"Snapshot {submission.snapshot_sha256}\n"
        f"Packed {timezone.now().isoformat(timespec='seconds')}\n\n{_GUIDE}"
    )


def _place(evidence: Evidence) -> str:
    stem, dot, extension = evidence.name.rpartition(".")
    name = f"{safe_name(stem)}.{safe_name(extension)[:20]}" if dot else safe_name(extension)
    return evidence.url or str(PurePosixPath("evidence", f"{evidence.pk} {name}"))


def _answers(answers: Iterable[Examined]) -> Rows:
    yield ["module", "question", "text", "answer", "reason", "evidence"]
    for each in answers:
        asked, given = each.question, each.answer
        said = [given.value, given.reason] if given else ["", ""]
        yield [asked.module, asked.id, asked.text, *said, "\n".join(map(_place, each.evidence))]


def _history(examination: Examination) -> Rows:
    yield ["question", "time", "author", "answer", "reason", "confirmed", "note"]
    for r in examination.revisions().reverse():
        yield [r.question, r.at, r.author.email, r.value, r.reason, r.confirmed, r.note]


def _checks(examination: Examination) -> Rows:
    yield ["kind", "subject", "the data says", "the manager says", "acknowledged by"]
    for each in examination.dossier.contradictions:
        found, said = f"{each.proposed}: {each.why}", f"{each.answer}: {each.reason}"
        yield ["contradiction", each.question, found, said, ""]
    for doubt in examination.dossier.warnings:
        yield ["data warning", doubt.title, doubt.message, doubt.comment, doubt.acknowledged_by]


def _comments(submission: Submission) -> Rows:
    yield ["question", "time", "author", "text"]
    for each in Comment.objects.filter(assessment=submission.report).select_related("author"):
        yield [each.question, each.at, each.author.email, each.text]


def _findings(submission: Submission) -> Rows:
    yield ["finding", "submission", "on", "status", "event", "time", "person", "text"]
    for each in records.findings_of(submission.report):
        head = [each.pk, each.submission.number, each.subject, "open" if each.open else "closed"]
        yield [*head, "raised", each.raised_at, each.raised_by.email, each.text]
        for reply in each.replies.all():
            yield [*head, "reply", reply.at, reply.author.email, reply.text]
        if each.closed_by:
            yield [*head, "closed", each.closed_at, each.closed_by.email, each.closing_note]


def _review(submission: Submission) -> Rows:
    yield ["submission", "event", "time", "person", "text"]
    for each in records.submissions().filter(report=submission.report).reverse():
        yield [each.number, "submitted", each.submitted_at, each.submitted_by.email, each.note]
        for said in records.conclusions_of(each):
            yield [each.number, "conclusion", said.at, said.author.email, said.text]
        if each.approved_by:
            event = "approved by the submitter" if each.self_approved else "approved"
            yield [each.number, event, each.approved_at, each.approved_by.email, each.approval_note]
        if each.ended_by:
            yield [each.number, each.status, each.ended_at, each.ended_by.email, each.ending_note]
        for one in records.publications().filter(submission=each, published_at__isnull=False):
            event, by = f"published as version {one.version}", one.published_by.email
            yield [each.number, event, one.published_at, by, each.correction_reason]
            if one.withdrawn_at:
                yield [each.number, "withdrawn", one.withdrawn_at, "", one.withdrawal_reason]
