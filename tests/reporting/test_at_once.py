"""Two people, or two workers, at the same moment. Each has a database connection of its own."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.urls import reverse

from reporting.models import Document, Publication, Submission
from reporting.services import review
from reporting.services.publication import publish
from reporting.services.rendering import store_pdf
from tests.assessments.reports import url
from tests.reporting.workflow import answered, approved, load_ledger
from tests.support.cast import api_of, person
from vehicles.models import AuditEvent, Grant
from vehicles.trail import chain_faults


@pytest.fixture
def report(transactional_db, cast):
    load_ledger(cast)
    return answered(cast)


def together(*calls):
    gate = threading.Barrier(len(calls))

    def run(call):
        gate.wait()
        try:
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def posting(user, address, **body):
    api = api_of(user)
    return lambda: api.post(address, body).status_code


def by_two(cast, role, address):
    other = person(f"second-{role}")
    Grant.objects.create(vehicle=cast.vehicle, user=other, role=role)
    return sorted(together(posting(getattr(cast, role), address), posting(other, address)))


def events(action):
    return AuditEvent.objects.filter(action=action).count()


def test_two_people_submit_approve_and_publish_once(cast, report):
    assert by_two(cast, "manager", url("api-submissions", report)) == [201, 409]
    place = Submission.objects.get().place
    assert by_two(cast, "approver", reverse("api-submission-approve", args=place)) == [200, 409]
    address = reverse("api-submission-publish", args=place)
    managers = (grant.user for grant in Grant.objects.filter(role="manager"))
    assert sorted(together(*(posting(user, address) for user in managers))) == [202, 409]
    assert Publication.objects.get().documents.count() == 2
    assert events("review.approved") == events("publication.ordered") == 1
    assert list(chain_faults(cast.organisation)) == []


def test_publishing_and_sending_back_exclude_each_other(cast, report):
    submission = approved(cast, report)
    ordered, returned = together(
        posting(cast.manager, reverse("api-submission-publish", args=submission.place)),
        posting(
            cast.approver, reverse("api-submission-send-back", args=submission.place), note="No"
        ),
    )
    report.refresh_from_db()
    outcome = (ordered, returned, report.stage, Publication.objects.count())
    assert outcome in [(202, 409, "approved", 1), (409, 200, "draft", 0)]


def test_approving_and_recalling_leave_a_draft(cast, report):
    place = review.submit(cast.manager, report, drafts=False).place
    together(
        posting(cast.approver, reverse("api-submission-approve", args=place)),
        posting(cast.manager, reverse("api-submission-recall", args=place)),
    )
    report.refresh_from_db()
    assert (Submission.objects.get().status, report.stage) == ("recalled", "draft")


def test_two_workers_that_finish_together_publish_once(cast, report):
    publish(cast.manager, approved(cast, report), word=False)
    one, other = Document.objects.select_related("vehicle")
    together(lambda: store_pdf(one, "1" * 64, 1), lambda: store_pdf(other, "2" * 64, 1))
    assert Publication.objects.get().status == "current"
    assert events("publication.published") == 1
