"""Asking for work, and making good what the broker or a worker lost."""

import logging
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from celery import current_app
from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from jobs.models import Job, Pulse

# A handler does the slow work, and returns the step that stores its result. That step runs in
# the transaction that finishes the job, and for one attempt only.
Store = Callable[[], object]
Handler = Callable[[Job], Store | None]

HANDLERS: dict[str, Handler] = {}
MAX_ATTEMPTS = 3
MISSED_BEATS = 4  # of a running job's heartbeat, before its worker counts as dead

log = logging.getLogger("attestate.jobs")


class Hopeless(Exception):
    """A failure that another attempt would repeat. Users read its message."""


def handler(kind: str) -> Callable[[Handler], Handler]:
    def register(function: Handler) -> Handler:
        HANDLERS[kind] = function
        return function

    return register


def enqueue(kind: str, payload: dict[str, Any], *, bulk: bool = False) -> Job:
    """Add a job in the caller's transaction; a worker is woken once that commits."""
    if kind not in HANDLERS:
        raise LookupError(f"No handler is registered for {kind!r}")
    job = Job.objects.create(kind=kind, payload=payload, bulk=bulk)
    if not (bulk and waiting().filter(pk__lt=job.pk).exists()):  # a woken worker wakes the next
        transaction.on_commit(wake)
    return job


def retry(job: Job) -> bool:
    """Give a failed job a fresh set of attempts. False if it has not failed."""
    revived = Job.objects.filter(pk=job.pk, status=Job.Status.FAILED).update(
        status=Job.Status.QUEUED, attempts=0, error="", due_at=timezone.now(), finished_at=None
    )
    job.refresh_from_db()
    transaction.on_commit(wake)
    return bool(revived)


def wake() -> None:
    try:
        current_app.send_task("jobs.tasks.work", ignore_result=True)
    except Exception as error:
        log.warning("The broker is out of reach, so the job waits for the next sweep: %s", error)


def waiting() -> QuerySet[Job]:
    due = Job.objects.filter(status=Job.Status.QUEUED, due_at__lte=timezone.now())
    return due.order_by("bulk", "id")


def held(job: Job) -> QuerySet[Job]:
    """The job's row, as long as this attempt still holds it."""
    return Job.objects.filter(pk=job.pk, status=Job.Status.RUNNING, lease=job.lease)


def give_up_attempt(job: Job, error: str, *, final: bool = False) -> None:
    now = timezone.now()
    if final or job.attempts >= MAX_ATTEMPTS:
        held(job).update(status=Job.Status.FAILED, error=error, lease=None, finished_at=now)
    else:
        pause = _beats(job.attempts**2 / 2)
        held(job).update(status=Job.Status.QUEUED, error=error, lease=None, due_at=now + pause)


def recover() -> None:
    """Take jobs back from dead workers, and wake one for whatever waits."""
    silent_since = timezone.now() - _beats(MISSED_BEATS)
    for job in Job.objects.filter(status=Job.Status.RUNNING, heard_at__lt=silent_since):
        give_up_attempt(job, "The worker stopped before it finished.")
    if waiting().exists():
        wake()


def show_life() -> None:
    now = timezone.now()
    if not Pulse.objects.update(at=now):
        Pulse.objects.get_or_create(pk=1, defaults={"at": now})


def worker_is_alive() -> bool:
    return Pulse.objects.filter(at__gt=timezone.now() - _beats(MISSED_BEATS)).exists()


def _beats(count: float) -> timedelta:
    return timedelta(seconds=count * settings.JOB_SWEEP_SECONDS)
