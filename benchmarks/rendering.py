"""A warm worker's job against bare WeasyPrint, and 100 documents on two workers against one.

The documents are the demo's four, with every optional part, on SQLite and the default broker.
The job is timed from claiming it to the commit that stores its PDF. Bare WeasyPrint gets the
finished HTML and charts, and the stylesheet and fonts already loaded.
"""

import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from benchmarks.harness import ROOT, Row, at_most, empty_site, faster, report, side_by_side

PATIENCE = 3600  # seconds


def rows(count: int = 100) -> Iterator[Row]:
    with empty_site():
        from vehicles.access import unscoped

        with unscoped():
            documents = _demo_documents()
            yield from map(_one_job, documents)
            if count:
                two, one = (_on_workers(workers, documents, count) for workers in (2, 1))
                yield faster(f"{count} documents on two workers", "one worker", 1.7, two, one)


def _demo_documents() -> list[Any]:
    from django.core.management import call_command

    from assessments.models import Assessment
    from attestate.demo import annual_report, answers, ledgers, properties
    from attestate.demo.cast import create_cast
    from reporting.services.documents import request_drafts

    call_command("migrate", verbosity=0)
    demo, documents = create_cast(), []
    for part in (ledgers, annual_report, properties, answers):
        part.load(demo)
    for vehicle in demo.vehicles.values():
        latest = Assessment.objects.filter(vehicle=vehicle).latest("period_end")
        documents += request_drafts(demo.people["manager"], vehicle, report=latest)
    _work()
    return documents


def _order(documents: Sequence[Any], count: int) -> None:
    """Copies of the documents in turn. A worker keeps nothing from one for the next."""
    from django.db import transaction

    from jobs.queue import enqueue
    from reporting.models import Document

    with transaction.atomic():
        for at in range(count):
            copy = Document.objects.get(pk=documents[at % len(documents)].pk)
            copy.pk, copy.sha256, copy.job = None, "", enqueue(copy.job.kind, {})
            copy.save(force_insert=True)


def _work(most: int = sys.maxsize) -> None:
    from jobs import runner

    while most and (job := runner.claim()):
        runner.attempt(job)
        most -= 1


def _one_job(document: Any, repeats: int = 5) -> Row:
    from reporting import imprint, snapshots
    from reporting.documents import pdf
    from reporting.documents.issue import compose

    issue = imprint.issue_of(document.imprint)
    content, proof = compose(snapshots.load(document.snapshot_sha256), document.kind, issue)
    page, _ = pdf.prepare(content, issue.look, proof, issue.issued)
    _order([document], repeats)
    times = side_by_side(
        partial(_work, 1),
        lambda: pdf.lay_out(page).write_pdf(pdf_variant=pdf.VARIANT),
        repeats=repeats,
        clock=time.process_time if "--cpu" in sys.argv else time.perf_counter,
    )
    _wait()
    what = f"{document.vehicle.structure} end {document.kind.replace('-', ' ')}"
    work = f"A warm worker's job, from snapshot to stored PDF: {what}"
    return at_most(work, "bare WeasyPrint on the same HTML and PDF variant", 1.5, *times)


def _on_workers(workers: int, documents: Sequence[Any], count: int) -> float:
    with _running(workers):
        _order(documents, 2 * workers * len(documents))  # to warm them
        _wait()
        start = time.perf_counter()
        _order(documents, count)
        _wait()
        return time.perf_counter() - start


@contextmanager
def _running(workers: int) -> Iterator[None]:
    command = [sys.executable, "-m", "attestate", "worker", "--concurrency", "1"]
    started = [subprocess.Popen(command, cwd=ROOT, stdout=sys.stderr) for _ in range(workers)]
    try:
        yield
    finally:
        for process in started:
            process.terminate()
        for process in started:
            process.wait()


def _wait() -> None:
    """Until every document has its PDF."""
    from jobs.models import Job
    from reporting.models import Document

    deadline = time.monotonic() + PATIENCE
    while Document.objects.filter(sha256="").exists():
        if failed := Job.objects.exclude(error="").first():
            raise RuntimeError(f"A job failed: {failed.error}")
        if time.monotonic() > deadline:
            raise RuntimeError("The workers did not finish.")
        time.sleep(0.25)


if __name__ == "__main__":
    counts = [int(argument) for argument in sys.argv[1:] if argument.isdigit()]
    report(rows(*counts))
