"""Stored vehicles and releases for the tests of the indices."""

from django_scopes import scope

from indices.services import releases
from jobs.models import Job
from performance.services.ledger import import_ledger
from tabular.source import Source
from tests.indices.peers import steady
from tests.support.cast import add_vehicle


def add_fund(cast, name, rate=0.01, size=100, quarters=4, **profile):
    vehicle = add_vehicle(cast, name, **{"manager": f"Manager of {name}", **profile})
    rows = (row.split() for row in steady(quarters, size, rate).split(";"))
    text = "".join(f"{day},{kind},{float(amount):.6f}\n" for day, kind, amount in rows)
    import_ledger(cast.manager, vehicle, Source("Ledger.csv", f"date,type,amount\n{text}".encode()))
    return vehicle


def issue(user, index, as_of=None):
    """The release's job, but for the PDF, which is slow and has tests of its own."""
    release = releases.ask_for_release(user, index, as_of)
    with scope():
        releases.issue(release.job, lambda *_: b"%PDF")()
    Job.objects.filter(pk=release.job_id).update(status=Job.Status.DONE)
    release.refresh_from_db()
    return release
