"""`attestate worker`, `attestate scheduler` and `attestate manage`."""

import os
from typing import Annotated

import typer

from attestate.commands.pango import require_pango
from attestate.commands.site import open_site


def worker(
    concurrency: Annotated[
        int, typer.Option(min=1, help="Jobs at once; by default, one per processor.")
    ] = os.cpu_count() or 1,
    scheduler: Annotated[bool, typer.Option(help="Run a scheduler in this worker too.")] = True,
) -> None:
    """Run a Celery worker, which renders documents and sends mail."""
    require_pango()
    alone = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    beat = ["--beat"] if scheduler else []
    _celery("worker", f"--concurrency={concurrency}", *alone, *beat)


def scheduler() -> None:
    """Have a worker look for lost jobs every few seconds. One is enough; more do no harm."""
    _celery("beat")


def manage(context: typer.Context) -> None:
    """Run one of Django's commands, as manage.py does."""
    with open_site():
        from django.core.management import execute_from_command_line

        execute_from_command_line(["attestate manage", *context.args])


def _celery(*arguments: str) -> None:
    with open_site():
        from attestate.celery import app
        from attestate.operations.database import site_in_use

        with site_in_use():
            app.start(["--quiet", *arguments])
