"""Job handlers. Each imports its work when called, which spares every other command the wait."""

from jobs.models import Job
from jobs.queue import Store, handler
from reporting.analysis import composite_files as composite_files


@handler("document.pdf")
def render_pdf(job: Job) -> Store | None:
    from reporting.services import rendering

    return rendering.render_pdf(job)


@handler("document.word")
def render_word(job: Job) -> Store | None:
    from reporting.services import rendering

    return rendering.render_word(job)


@handler("audit-pack")
def make_pack(job: Job) -> Store | None:
    from reporting.services import packs

    return packs.make_pack(job)


@handler("batch.item")
def do_item(job: Job) -> Store | None:
    from reporting.services import batches

    return batches.do_item(job)
