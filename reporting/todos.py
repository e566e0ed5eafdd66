"""What review and publication need of a person now."""

from collections.abc import Iterator

from django.db.models import Count, F, Q
from django.urls import reverse

from assessments.models import Assessment
from assessments.overview import MOST_TODOS
from reporting import records
from reporting.models import Finding
from tabular.words import counted
from vehicles.access import unscoped, vehicles_for
from vehicles.models import User
from vehicles.navigation import Todo
from vehicles.rights import Right


def to_review(user: User) -> Iterator[Todo]:
    second_person = ~Q(submitted_by=user) | Q(vehicle__organisation__allow_self_approval=True)
    to_approve = Q(vehicle__in=vehicles_for(user, Right.APPROVE), status="submitted")
    to_conclude = Q(vehicle__in=vehicles_for(user, Right.CONCLUDE), concluded=False)
    waiting = records.review_queue(user).filter((to_approve & second_person) | to_conclude)
    for submission in waiting[:MOST_TODOS]:
        yield _todo(
            submission.report, submission.vehicle, "review it", submission.get_absolute_url()
        )


def to_submit_or_publish(user: User) -> Iterator[Todo]:
    answered = Q(vehicle__structure="open", left_if_open=0) | Q(
        vehicle__structure="closed", left_if_closed=0
    )
    with unscoped():
        mine = Assessment.objects.filter(vehicle__in=vehicles_for(user, Right.EDIT))
    due = mine.filter(Q(stage="approved") | (Q(stage="draft") & answered)).select_related("vehicle")
    for report in due.order_by(F("due_date").asc(nulls_last=True), "id")[:MOST_TODOS]:
        if report.stage == Assessment.Stage.APPROVED:
            route, step = "report-publication", "approved, publish it"
        else:
            route, step = "report-review", "submit it for review"
        yield _todo(
            report, report.vehicle, step, reverse(route, args=[report.vehicle_id, report.pk])
        )


def findings_to_handle(user: User) -> Iterator[Todo]:
    managed = Q(vehicle__in=vehicles_for(user, Right.EDIT))
    raised = Q(vehicle__in=vehicles_for(user, Right.REVIEW), raised_by=user)
    with unscoped():
        unclosed = Finding.objects.filter(managed | raised, closed_at=None)
        by_report = unclosed.order_by("submission__report").values_list("submission__report")
        counts = dict(by_report.annotate(Count("pk"))[:MOST_TODOS])
        reports = Assessment.objects.filter(pk__in=counts).select_related("vehicle")
    for report in reports:
        url = f"{reverse('report-review', args=[report.vehicle_id, report.pk])}#findings"
        yield _todo(report, report.vehicle, counted(counts[report.pk], "open finding"), url)


def _todo(report: Assessment, vehicle: object, step: str, url: str) -> Todo:
    return Todo(f"{report}: {step}", str(vehicle), url, report.due_date)
