"""Last year is published for both funds. This year, one is in review and the other nearly ready."""

import sys

from assessments.loading import answers_of
from assessments.models import Assessment
from assessments.services.answers import save_answer
from attestate.demo.answers import YEARS
from attestate.demo.cast import Demo
from jobs.models import Job
from reporting import records
from reporting.models import Publication
from reporting.services import findings, review
from reporting.services.publication import publish
from vehicles.storage import read_blob

CONCLUSION = (
    "Invented for the demo. We traced the figures to the ledger and read the evidence for a "
    "sample of the answers. We found nothing that we would ask the manager to change."
)
LEFT_TO_THE_CONTRIBUTOR = ("tax-business-purpose", "tax-arms-length")


def load(demo: Demo) -> None:
    manager, approver, auditor = (demo.people[role] for role in ("manager", "approver", "auditor"))
    last_year, this_year = YEARS
    for fund in demo.vehicles:
        submission = review.submit(manager, _report(demo, fund, last_year), drafts=False)
        review.conclude(auditor, submission, CONCLUSION)
        review.approve(approver, submission)
        publish(manager, submission, word=False)

    note = "The year-end valuations are final."
    submission = review.submit(manager, _report(demo, "open-end", this_year), note=note)
    question = "Does this agree with the valuers' year-end certificates?"
    finding = findings.raise_finding(auditor, submission, question, figure="capital.nav")
    findings.reply(manager, finding, "Yes. The valuation file holds the reconciliation.")
    findings.close(auditor, finding, "Agreed to the reconciliation.")

    unfinished = _report(demo, "closed-end", this_year)
    for key, answer in answers_of(unfinished, LEFT_TO_THE_CONTRIBUTOR).items():
        save_answer(demo.people["contributor"], unfinished, key, "", version=answer.version)


def finish(demo: Demo) -> None:
    """Once the worker is idle, a publication that is still being prepared has failed."""
    unpublished = records.documents().filter(publication__status=Publication.Status.PREPARING)
    if failed := unpublished.filter(job__status=Job.Status.FAILED).first():
        print(f"{failed} could not be rendered. {failed.job.error}", file=sys.stderr)


def documents(demo: Demo) -> list[tuple[str, bytes]]:
    """The names and contents of each fund's latest published PDFs."""
    current = records.publications().filter(status=Publication.Status.CURRENT)
    latest = (current.filter(vehicle=vehicle).first() for vehicle in demo.vehicles.values())
    published = records.documents().filter(publication__in=list(filter(None, latest)))
    return [(f"{document}.pdf", read_blob(document.sha256)) for document in published]


def _report(demo: Demo, fund: str, year: int) -> Assessment:
    return Assessment.objects.get(vehicle=demo.vehicles[fund], period_end__year=year)
