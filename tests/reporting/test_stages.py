"""Every step from every state that a report can reach, through the API."""

from django.urls import reverse

from reporting.models import Publication, Submission
from tests.assessments.reports import url
from tests.reporting.workflow import STATEMENT, answered, skip_rendering
from tests.support.cast import api_of
from tests.support.visits import undone

# A state is how far the work is, and whether investors have a current version.
STEPS = {
    "submit": {"draft": "submitted"},
    "approve": {"submitted": "approved"},
    "send-back": {"submitted": "draft", "approved": "draft"},
    "recall": {"submitted": "draft", "approved": "draft", "publishing": "draft"},
    "publish": {"approved": "publishing"},
    "render": {"publishing": "published"},
    "correct": {"published": "draft"},
    "answer": {"draft": "draft"},
}


def expected(state, step):
    work, current = state
    if step == "withdraw":
        return current and ("draft" if work == "published" else work, False)
    if step == "keep":
        return current and work == "draft" and ("published", True)
    return work in STEPS[step] and (STEPS[step][work], current or step == "render")


def test_no_stage_is_skipped_or_repeated_and_none_is_a_dead_end(cast):
    report, manager, approver = answered(cast), api_of(cast.manager), api_of(cast.approver)

    def state():
        report.refresh_from_db()
        publishing = Submission.objects.filter(status="publishing").exists()
        current = Publication.objects.filter(status="current").exists()
        return "publishing" if publishing else report.stage, current

    def take(step):
        latest, version = Submission.objects.first(), Publication.objects.exclude(published_at=None)
        if step == "render":
            waiting = state()[0] == "publishing"
            skip_rendering()
            return waiting
        if step == "submit":
            body = {"kinds": [STATEMENT], "correction_reason": "A slip."}
            reply = manager.post(url("api-submissions", report), body)
        elif step == "answer":
            reply = manager.put(url("api-answer", report, "F1"), {"answer": "yes", "version": 1})
        elif step in ("correct", "keep"):
            method = manager.post if step == "correct" else manager.delete
            reply = method(url("api-correction", report))
        elif step == "withdraw":
            ids = [cast.vehicle.pk, version.first().pk if version else 0]
            reply = manager.post(reverse("api-publication-withdraw", args=ids), {"reason": "Wrong"})
        else:
            api = approver if step in ("approve", "send-back") else manager
            address = url(f"api-submission-{step}", report, latest.pk if latest else 0)
            reply = api.post(address, {"note": "Look again."})
        assert reply.status_code < 400 or reply.status_code in (404, 409), reply.text
        return reply.status_code < 400

    seen = set()

    def explore():
        before, latest = state(), Submission.objects.first()
        known = before, latest and latest.status, Publication.objects.filter(status="withdrawn")
        if (key := (*known[:2], known[2].exists())) in seen:
            return
        seen.add(key)
        for step in [*STEPS, "withdraw", "keep"]:
            with undone():
                taken, after = take(step), expected(before, step)
                assert (taken, state()) == (bool(after), after or before), (key, step)
                explore()

    explore()
    works = ("draft", "submitted", "approved", "publishing")
    reached = {(work, current) for work in works for current in (False, True)}
    assert {key[0] for key in seen} == reached | {("published", True)}
