"""Whatever fails, a document is rendered exactly once. All with real processes."""

import hashlib
import io
import os
import signal
from types import SimpleNamespace

import psutil
import pytest
import requests
from pypdf import PdfReader

from jobs import queue
from jobs.models import Job
from performance.services.ledger import import_ledger
from reporting.models import Document
from reporting.services.documents import request_drafts
from tests.conftest import ROOT
from tests.support.cast import client_of, token_of
from tests.support.jobs import real_worker, wait_until
from vehicles.storage import read_blob
from vehicles.trail import events_of

QUICK = {"ATTESTATE_SWEEP_SECONDS": "2"}


@pytest.fixture
def fund(cast, transactional_db):
    import_ledger(cast.manager, cast.vehicle, ROOT / "examples/open-end/Ledger.csv")
    return cast


def ask(fund):
    return request_drafts(fund.manager, fund.vehicle)[0]


def ask_over_http(fund, server, as_of):
    reply = requests.post(
        f"{server.address}/api/v1/documents/",
        json={"vehicle": fund.vehicle.pk, "as_of": as_of},
        headers={"Authorization": f"Bearer {token_of(fund.manager)}"},
    )
    assert reply.status_code == 202
    return Document.objects.get(pk=reply.json()["id"])


def job_at(document, status):
    return wait_until(Job.objects.filter(pk=document.job_id, status=status).first)


def rendered_once(fund, document):
    job = job_at(document, "done")
    document.refresh_from_db()
    pdf = read_blob(document.sha256)
    assert fund.vehicle.name in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    own = events_of(fund.vehicle).filter(details__contains=f'"document": {document.pk},')
    (event,) = own.filter(action="document.rendered")
    assert hashlib.sha256(pdf).hexdigest() in event.details
    return job


@pytest.fixture
def snapshot_file(settings):
    """Takes a document's snapshot away, and puts it back."""
    taken = SimpleNamespace()

    def take(document):
        sha256 = document.snapshot_sha256
        taken.path = settings.DATA_FOLDER / "files" / sha256[:2] / sha256
        taken.content = taken.path.read_bytes()
        taken.path.unlink()
        return taken.path

    def put_back():
        taken.path.unlink(missing_ok=True)
        taken.path.write_bytes(taken.content)

    yield SimpleNamespace(take=take, put_back=put_back)
    put_back()


def test_a_worker_killed_in_mid_render(fund):
    with real_worker(**QUICK) as worker:
        document = ask(fund)
        job_at(document, "running")
        os.killpg(worker.pid, signal.SIGKILL)
    assert Document.objects.get().sha256 == ""
    with real_worker(**QUICK):
        assert rendered_once(fund, document).attempts == 2


def test_a_task_delivered_many_times_to_two_workers(fund):
    document = ask(fund)
    for _ in range(10):
        queue.wake()
    with real_worker("--concurrency", "2"):
        assert rendered_once(fund, document).attempts == 1


def test_the_server_restarted_in_mid_render(fund, this_site):
    this_site.environment |= QUICK | {"REDIS_URL": ""}
    with this_site.serving() as server:
        document = ask_over_http(fund, server, "2024-12-31")
        job_at(document, "running")
        for process in [server, *psutil.Process(server.pid).children(recursive=True)]:
            process.kill()  # as a power cut would
    with this_site.serving():
        assert rendered_once(fund, document).attempts == 2


def test_redis_flushed_and_redis_down(fund, this_site, own_redis):
    settings = QUICK | {"REDIS_URL": own_redis.url}
    this_site.environment |= settings
    with this_site.serving() as server:
        lost = ask_over_http(fund, server, "2022-12-31")
        assert own_redis.client.llen("celery") == 1
        own_redis.client.flushall()
        with real_worker(**settings) as worker:
            rendered_once(fund, lost)

            os.killpg(worker.pid, signal.SIGSTOP)
            lost_under_a_worker = ask_over_http(fund, server, "2023-12-31")
            own_redis.client.flushall()
            os.killpg(worker.pid, signal.SIGCONT)
            rendered_once(fund, lost_under_a_worker)

            own_redis.stop()
            never_sent = ask_over_http(fund, server, "2024-12-31")
            own_redis.start()
            rendered_once(fund, never_sent)


@pytest.mark.parametrize("fault", ["fails", "hangs"])
def test_a_bad_render_stops_shows_why_and_can_be_retried(fund, snapshot_file, fault):
    document, page = ask(fund), client_of(fund.manager)
    path, why, limit = snapshot_file.take(document), "FileNotFoundError", "600"
    if fault == "hangs":
        os.mkfifo(path)  # opening it waits for ever
        why, limit = "It was stopped after 3 seconds.", "3"
    with real_worker(ATTESTATE_JOB_SECONDS=limit, **QUICK):
        assert job_at(document, "failed").attempts == 3
    address = f"/vehicles/{fund.vehicle.pk}/documents/"
    assert why in page.get(address).text

    snapshot_file.put_back()
    page.post(f"{address}{document.pk}/retry/")
    with real_worker():
        rendered_once(fund, document)
