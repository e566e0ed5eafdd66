"""Queries that pages, the API and services share. Those given a person open their own scope."""

from django.db.models import Count, Exists, IntegerField, OuterRef, Prefetch, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from assessments.models import Assessment
from reporting.models import Conclusion, Document, Finding, Publication, ShareLink, Submission
from vehicles.access import unscoped, vehicles_for
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.secrets import digest_of

RELEASED = [Publication.Status.CURRENT, Publication.Status.SUPERSEDED]


def documents() -> QuerySet[Document]:
    related = Document.objects.select_related("job", "word_job", "publication", "submission")
    return related.defer("imprint")


def documents_for(user: User) -> QuerySet[Document]:
    """Drafts for those who see working data; for everyone else, only what is published."""
    viewed = vehicles_for(user, Right.VIEW)
    published = Q(vehicle__in=vehicles_for(user, Right.DOWNLOAD), publication__status__in=RELEASED)
    with unscoped():
        found = documents().filter(Q(vehicle__in=viewed) | published).select_related("vehicle")
    return found.annotate(working=Exists(viewed.filter(pk=OuterRef("vehicle"))))


def publications() -> QuerySet[Publication]:
    return Publication.objects.select_related("report", "submission", "vehicle__organisation")


def with_documents(found: QuerySet[Publication]) -> QuerySet[Publication]:
    return found.prefetch_related(Prefetch("documents", Document.objects.defer("imprint")))


def last_publication(report: Assessment) -> Publication | None:
    """The version that a new one corrects, even if it was withdrawn."""
    return publications().filter(report=report, published_at__isnull=False).first()


def withholds_inputs(vehicle: Vehicle) -> bool:
    """As its last publication did, so that nothing is disclosed by oversight."""
    made = Publication.objects.filter(vehicle=vehicle).order_by("id")
    return bool(made.values_list("inputs_withheld", flat=True).last())


def submissions() -> QuerySet[Submission]:
    return Submission.objects.select_related("submitted_by", "approved_by", "ended_by")


def latest_submission(report: Assessment) -> Submission | None:
    return _of(report, submissions().filter(report=report).first())


def open_submission(report: Assessment, pk: int) -> Submission:
    if submission := _of(report, submissions().filter(report=report, pk=pk).first()):
        return submission
    raise Http404


def _of(report: Assessment, submission: Submission | None) -> Submission | None:
    if submission:
        submission.report, submission.vehicle = report, report.vehicle
    return submission


def documents_of(submission: Submission) -> list[Document]:
    """The published ones if it has any, or else its drafts."""
    made = list(documents().filter(submission=submission))
    return [each for each in made if not each.draft and not each.held_back] or [
        each for each in made if each.draft
    ]


def findings_of(report: Assessment) -> QuerySet[Finding]:
    found = Finding.objects.filter(submission__report=report)
    return found.select_related("submission", "raised_by", "closed_by").prefetch_related(
        "replies__author"
    )


def open_findings(report: Assessment) -> int:
    return Finding.objects.filter(submission__report=report, closed_at=None).count()


def conclusions_of(submission: Submission) -> QuerySet[Conclusion]:
    return Conclusion.objects.filter(submission=submission).select_related("author")


def review_queue(user: User) -> QuerySet[Submission]:
    """What is under review on the vehicles that the person reviews, the oldest first."""
    with unscoped():
        unclosed = Finding.objects.filter(submission__report=OuterRef("report"), closed_at=None)
        count = unclosed.order_by().values("vehicle").annotate(n=Count("pk")).values("n")
        concluded = Conclusion.objects.filter(submission=OuterRef("pk"), author=user)
        waiting = submissions().filter(
            vehicle__in=vehicles_for(user, Right.REVIEW),
            status__in=[Submission.Status.SUBMITTED, Submission.Status.APPROVED],
        )
    counted = Coalesce(Subquery(count, output_field=IntegerField()), 0)
    waiting = waiting.annotate(open_findings=counted, concluded=Exists(concluded))
    return waiting.select_related("report", "vehicle").order_by("id")


def open_document(user: User, pk: int) -> Document:
    return get_object_or_404(documents_for(user), pk=pk)


def open_link(secret: str) -> ShareLink:
    with unscoped():
        live = ShareLink.objects.filter(revoked_at=None, expires_at__gt=timezone.now())
        related = ("publication__report", "publication__submission", "vehicle__organisation")
        return get_object_or_404(live.select_related(*related), digest=digest_of(secret))


def published_file(sha256: str) -> Document | None:
    """The published PDF with that checksum. Drafts stay unknown to the public."""
    with unscoped():
        found = Document.objects.filter(sha256=sha256, publication__published_at__isnull=False)
    related = ("publication__report", "vehicle__organisation")
    return found.select_related(*related).first() if sha256 else None
