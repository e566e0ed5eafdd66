"""Jobs that join two apps."""

from indices.services import releases
from jobs.models import Job
from jobs.queue import Store, handler


@handler(releases.JOB)
def issue_index_release(job: Job) -> Store:
    from reporting.documents.index import snapshot_pdf

    return releases.issue(job, snapshot_pdf)
