"""Many vehicles at once: the dashboard's rows, and what needs a person now."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery
from django.urls import reverse
from django.utils import timezone

from assessments.calc.progress import Progress, Summary
from assessments.models import Assessment, Assignment
from tabular.words import counted
from vehicles.access import unscoped, vehicles_for, within_vehicles
from vehicles.models import User, Vehicle
from vehicles.navigation import TODO_SOURCES, Todo
from vehicles.rights import Right

MOST_TODOS = 8
STATUSES = {
    "none": "No report yet",
    "open": "Answers open",
    "complete": "Ready to submit",
    "review": "In review",
    "published": "Published",
    "overdue": "Overdue",
}
# Column headings. An own questionnaire's modules keep their titles.
_SHORT = {
    "Sustainability Reporting": "Sust. reporting",
    "Corporate Governance": "Governance",
    "Property Valuation": "Valuation",
    "Performance Measurement": "Performance",
    "INREV NAV": "NAV",
    "Fee and Expense Metrics": "Fees",
    "INREV Data Delivery": "Data",
    "Code of Tax Conduct": "Tax",
}
_UNFINISHED = Q(vehicle__structure="open", left_if_open__gt=0) | Q(
    vehicle__structure="closed", left_if_closed__gt=0
)


@dataclass(frozen=True)
class Line:
    vehicle: Vehicle
    report: Assessment | None
    summary: Summary | None
    cells: Sequence[Progress | None] = ()


@dataclass(frozen=True)
class Grid:
    columns: list[tuple[str, str]]  # a short heading, and the module's title
    lines: list[Line]


def matching(
    vehicles: QuerySet[Vehicle], search: str = "", status: str = "", year: int | None = None
) -> QuerySet[Vehicle]:
    """Those whose latest report, or latest of that year, has the status."""
    for word in search.split():
        vehicles = vehicles.filter(Q(name__icontains=word) | Q(organisation__name__icontains=word))
    if not status:
        return vehicles
    reports = _reports(year)
    if status == "none":
        return vehicles.exclude(Exists(reports.filter(vehicle=OuterRef("pk"))))
    draft, published = Q(stage=Assessment.Stage.DRAFT), Q(stage=Assessment.Stage.PUBLISHED)
    wanted = {
        "open": draft & _UNFINISHED,
        "complete": draft & ~_UNFINISHED,
        "review": ~draft & ~published,
        "published": published,
        "overdue": Q(due_date__lt=timezone.localdate()) & ~published,
    }[status]
    return vehicles.filter(Exists(_latest(reports).filter(wanted, vehicle=OuterRef("pk"))))


def reporting_first(vehicles: QuerySet[Vehicle]) -> QuerySet[Vehicle]:
    """Vehicles that are only kept for a composite or an index must not hide the others."""
    reported = Exists(_reports().filter(vehicle=OuterRef("pk")))
    return vehicles.only("name", "structure", "invented").order_by(reported.desc(), "name", "id")


def grid(vehicles: Sequence[Vehicle], year: int | None = None) -> Grid:
    """One query, for vehicles that the caller may show."""
    with within_vehicles(vehicle.pk for vehicle in vehicles):
        reports = _latest(_of_year(Assessment.objects.all(), year))
        latest = {report.vehicle_id: report for report in reports}
    summaries: dict[int, Summary] = {}
    for vehicle in vehicles:
        if report := latest.get(vehicle.pk):
            report.vehicle = vehicle
            summaries[vehicle.pk] = report.summary
    titles = {module.key: module.title for each in summaries.values() for module in each.modules}
    lines = []
    for vehicle in vehicles:
        summary = summaries.get(vehicle.pk)
        cells = [summary.module(key) for key in titles] if summary else []
        lines.append(Line(vehicle, latest.get(vehicle.pk), summary, cells))
    return Grid([(_SHORT.get(title, title), title) for title in titles.values()], lines)


def years_of(vehicles: QuerySet[Vehicle]) -> list[int]:
    ends = _reports().filter(vehicle__in=vehicles).order_by().values_list("period_end", flat=True)
    return sorted({end.year for end in ends.distinct()}, reverse=True)


def needs_me(user: User) -> list[Todo]:
    """From every app, the soonest due first."""
    todos = [todo for source in TODO_SOURCES for todo in source(user)]
    return sorted(todos, key=lambda todo: todo.due or date.max)


def reports_to_finish(user: User) -> Iterator[Todo]:
    mine = Q(vehicle__in=vehicles_for(user, Right.EDIT), stage=Assessment.Stage.DRAFT)
    reports = _reports().filter(mine, _UNFINISHED).select_related("vehicle")
    for report in reports.order_by(F("due_date").asc(nulls_last=True), "id")[:MOST_TODOS]:
        summary = report.summary
        text = f"{report}: {counted(summary.left, 'answer')} to give"
        if summary.unconfirmed:
            text += " or confirm"
        url = reverse("report-go", args=[report.vehicle_id, report.pk])
        yield Todo(text, report.vehicle.name, url, report.due_date)


def modules_to_answer(user: User) -> Iterator[Todo]:
    with unscoped():
        assigned = Assignment.objects.filter(
            user=user,
            vehicle__in=vehicles_for(user, Right.ANSWER),
            assessment__stage=Assessment.Stage.DRAFT,
        )
    assigned = assigned.select_related("assessment__vehicle")
    found = 0
    for each in assigned.order_by(F("assessment__due_date").asc(nulls_last=True), "id").iterator():
        report = each.assessment
        if (module := report.summary.module(each.module)) and module.left:
            url = reverse("report-module", args=[report.vehicle_id, report.pk, module.key])
            text = f"{module.title} is assigned to you: {counted(module.left, 'answer')} open"
            yield Todo(text, report.vehicle.name, url, report.due_date)
            if (found := found + 1) == MOST_TODOS:
                return


def _reports(year: int | None = None) -> QuerySet[Assessment]:
    """Of every vehicle: each use narrows them to vehicles that the person may see."""
    with unscoped():
        return _of_year(Assessment.objects.all(), year)


def _of_year(reports: QuerySet[Assessment], year: int | None) -> QuerySet[Assessment]:
    return reports.filter(period_end__year=year) if year else reports


def _latest(reports: QuerySet[Assessment]) -> QuerySet[Assessment]:
    return reports.filter(pk=Subquery(reports.filter(vehicle=OuterRef("vehicle")).values("pk")[:1]))
