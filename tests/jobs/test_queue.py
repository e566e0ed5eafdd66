from datetime import timedelta

import pytest
from django.utils import timezone

from jobs import queue, runner
from jobs.models import Job

pytestmark = pytest.mark.django_db


@pytest.fixture
def stored(monkeypatch):
    results = []

    def work(job):
        if fault := job.payload.get("fault"):
            raise {"hopeless": queue.Hopeless, "other": OSError}[fault]("at /secret/place")
        return lambda: results.append(job.pk)

    monkeypatch.setitem(queue.HANDLERS, "test", work)
    return results


def hasten():
    long_ago = timezone.now() - timedelta(days=1)
    Job.objects.update(due_at=long_ago, heard_at=long_ago)


def test_a_job_that_someone_waits_for_goes_before_bulk_work(stored):
    bulk, urgent = queue.enqueue("test", {}, bulk=True), queue.enqueue("test", {})
    assert [runner.claim(), runner.claim(), runner.claim()] == [urgent, bulk, None]


def test_an_overtaken_attempt_stores_nothing(stored):
    job = queue.enqueue("test", {})
    slow = runner.claim()
    hasten()
    queue.recover()
    hasten()
    fresh = runner.claim()
    runner.attempt(slow)
    assert stored == []
    runner.attempt(fresh)
    runner.attempt(fresh)
    assert stored == [job.pk]


def test_a_live_attempt_is_left_alone(stored):
    queue.enqueue("test", {})
    runner.claim()
    queue.recover()
    assert Job.objects.get().status == "running"


def test_a_fault_is_tried_three_times_with_pauses_and_its_text_is_not_shown(stored):
    job = queue.enqueue("test", {"fault": "other"})
    for _ in range(3):
        runner.attempt(runner.claim())
        assert runner.claim() is None
        hasten()
    job.refresh_from_db()
    assert (job.status, job.attempts, runner.claim()) == ("failed", 3, None)
    assert "OSError" in job.error
    assert "secret" not in job.error


def test_a_hopeless_job_fails_at_once_and_only_a_failed_one_is_retried(stored):
    job = queue.enqueue("test", {"fault": "hopeless"})
    assert not queue.retry(job)
    runner.attempt(runner.claim())
    job.refresh_from_db()
    assert (job.status, job.attempts, job.error) == ("failed", 1, "at /secret/place")
    assert queue.retry(job)
    assert runner.claim() == job
