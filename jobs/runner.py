"""One attempt at one job. Any number of workers may call this at any time."""

import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from celery.exceptions import SoftTimeLimitExceeded
from django.conf import settings
from django.db import DatabaseError, connection, transaction
from django.db.models import F
from django.utils import timezone

from jobs.models import Job
from jobs.queue import HANDLERS, Hopeless, give_up_attempt, held, log, show_life, waiting


def claim() -> Job | None:
    while (pk := waiting().values_list("pk", flat=True).first()) is not None:
        lease = uuid.uuid4()
        unclaimed = waiting().filter(pk=pk)
        if unclaimed.update(
            status=Job.Status.RUNNING,
            lease=lease,
            attempts=F("attempts") + 1,
            heard_at=timezone.now(),
        ):
            return Job.objects.filter(pk=pk, lease=lease).first()
    return None


def attempt(job: Job) -> None:
    started = time.perf_counter()
    fields = {"job": job.pk, "kind": job.kind, "attempt": job.attempts}
    try:
        with _heartbeat(job):
            store = HANDLERS[job.kind](job)
        with transaction.atomic():
            finished = held(job).update(
                status=Job.Status.DONE, error="", finished_at=timezone.now()
            )
            if finished and store:
                store()
    except Hopeless as error:
        give_up_attempt(job, str(error), final=True)
    except SoftTimeLimitExceeded:
        give_up_attempt(job, f"It was stopped after {settings.JOB_TIME_LIMIT} seconds.")
    except Exception as error:
        log.exception("job failed", extra={"fields": fields})
        # Only the kind of fault is shown to users: its text may name servers or files.
        give_up_attempt(
            job,
            f"The server met a fault ({type(error).__name__}). "
            f"Its log has the details under job {job.pk}.",
        )
    else:
        fields["ms"] = round(1000 * (time.perf_counter() - started))
        log.info("job done" if finished else "job overtaken", extra={"fields": fields})


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    over = threading.Event()

    def beat() -> None:
        while not over.wait(settings.JOB_SWEEP_SECONDS):
            try:
                held(job).update(heard_at=timezone.now())
                show_life()
            except DatabaseError as error:
                log.warning("A heartbeat was lost: %s", error)
            finally:
                connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        over.set()
