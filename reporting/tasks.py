"""Job handlers. Each imports its work when called, which spares every other command the wait."""

from django.utils.module_loading import import_string

from jobs.models import Job
from jobs.queue import Store, handler
from reporting.analysis import composite_files as composite_files

WORK = {
    "document.pdf": "reporting.services.rendering.render_pdf",
    "document.word": "reporting.services.rendering.render_word",
    "audit-pack": "reporting.services.packs.make_pack",
    "batch.item": "reporting.services.batches.do_item",
}


def work(job: Job) -> Store | None:
    store: Store | None = import_string(WORK[job.kind])(job)
    return store


for kind in WORK:
    handler(kind)(work)
