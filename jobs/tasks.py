"""The two Celery tasks. Neither takes an argument, so a lost or doubled message does no harm."""

from celery import shared_task

from jobs import queue, runner


@shared_task
def work() -> None:
    if job := runner.claim():
        if queue.waiting().exists():
            queue.wake()
        runner.attempt(job)


@shared_task
def sweep() -> None:
    queue.show_life()
    queue.recover()
