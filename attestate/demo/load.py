"""Loading the demo once, and having the worker finish it."""

import json
import time
from collections.abc import Callable
from pathlib import Path

from django.conf import settings
from django.db import transaction

from attestate.demo import annual_report, answers, indices, ledgers, properties, publication
from attestate.demo.cast import Demo, create_cast, find_cast
from attestate.home import write_private
from attestate.operations.errors import CannotProceed
from jobs.models import Job
from vehicles.access import unscoped
from vehicles.models import User


@transaction.atomic
def load_demo() -> Demo:
    with unscoped():
        demo = create_cast()
        for part in (ledgers, annual_report, properties, indices, answers, publication):
            part.load(demo)
    return demo


def open_demo() -> Demo:
    """The demo that is here, or a new one. A real site is never touched."""
    accounts = settings.DATA_FOLDER / "demo-accounts.json"
    if not User.objects.exists():
        with transaction.atomic():
            demo = load_demo()
            write_private(accounts, json.dumps(demo.accounts, indent=2))
        return demo
    if not accounts.exists():
        raise CannotProceed(
            f"{settings.DATA_FOLDER} holds a site that is not the demo. "
            "Unset ATTESTATE_DATA, or set it to an empty folder."
        )
    with unscoped():
        return find_cast(json.loads(accounts.read_text()))


def finish_demo(demo: Demo, worker_ended: Callable[[], bool]) -> list[Path]:
    """Wait for the worker, and write out the latest PDFs that it has published."""
    while Job.objects.filter(status__in=[Job.Status.QUEUED, Job.Status.RUNNING]).exists():
        if worker_ended():
            raise CannotProceed("The worker ended. Its last words are above.")
        time.sleep(0.2)
    with unscoped():
        publication.finish(demo)
        documents = publication.documents(demo)
    folder: Path = settings.DATA_FOLDER / "documents"
    folder.mkdir(exist_ok=True)
    for name, content in documents:
        (folder / name).write_bytes(content)
    return [folder / name for name, _ in documents]
