"""What stands between a report and its submission."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from django.urls import reverse

from assessments.calc.answers import CHOICES
from assessments.models import Assessment
from assessments.places import question_url
from assessments.proposing import contradictions_of
from performance.data_checks import DataWarning, warnings_of
from performance.services.supplements import unstated_disclosures
from performance.stored import current_rows
from reporting.models import Kind, Publication
from reporting.records import open_findings
from reporting.snapshots import lacking
from tabular.words import counted
from vehicles.access import people_with, vehicles_for
from vehicles.calc.display import long_date
from vehicles.models import User, Vehicle
from vehicles.rights import Right


@dataclass(frozen=True, slots=True)
class Obstacle:
    text: str
    url: str = ""  # the page on which it is put right
    kind: str = ""  # the document that it concerns


def blockers(report: Assessment, kinds: Collection[str] = tuple(Kind.values)) -> list[Obstacle]:
    reasons = lacking(report.vehicle, report.period_end, report)
    places = {
        Kind.STATEMENT.value: (report.get_absolute_url(), _of_statement),
        Kind.DISCLOSURE.value: (reverse("ledger", args=[report.vehicle_id]), _of_disclosure),
    }
    found: list[Obstacle] = []
    for kind, (url, check) in places.items():
        if kind in kinds:
            found += [Obstacle(reasons[kind], url, kind)] if kind in reasons else check(report)
    return found + [
        Obstacle(f"The {Kind(kind).label.lower()} is published, so a correction must include it.")
        for kind in published_kinds(report)
        if kind not in kinds
    ]


def cautions(user: User, report: Assessment) -> Iterator[Obstacle]:
    """What does not block a submission, but will hold up its review."""
    vehicle = report.vehicle
    if doubts := sum(warning.open for warning in data_warnings(report)):
        text = f"Reviewers will see {counted(doubts, 'data warning')} that nobody has acknowledged."
        yield Obstacle(text, reverse("ledger-checks", args=[vehicle.pk]))
    if current_rows(vehicle).exists() and (unstated := unstated_disclosures(vehicle)):
        text = f"{counted(unstated, 'disclosure')} (PM12 to PM17) would be printed as not stated."
        yield Obstacle(text, reverse("vehicle-profile", args=[vehicle.pk]))
    if findings := open_findings(report):
        yield Obstacle(f"{counted(findings, 'open finding')} must be closed before approval.")
    if missing := missing_approver(user, vehicle, submitter=user):
        yield missing


def missing_approver(user: User, vehicle: Vehicle, submitter: User) -> Obstacle | None:
    approvers = people_with(Right.APPROVE, vehicle)
    if not vehicle.organisation.allow_self_approval:
        approvers = approvers.exclude(pk=submitter.pk)
    if approvers.exists():
        return None
    invites = vehicles_for(user, Right.ADMINISTER).filter(pk=vehicle.pk).exists()
    return Obstacle(
        "Nobody else can approve it yet. An administrator invites an approver on the "
        "vehicle's People page.",
        reverse("vehicle-people", args=[vehicle.pk]) if invites else "",
    )


def data_warnings(report: Assessment) -> list[DataWarning]:
    """Those that bear on the report's period."""
    found = warnings_of(report.vehicle)
    return [each for each in found if each.date is None or each.date <= report.period_end]


def published_kinds(report: Assessment) -> list[str]:
    current = Publication.objects.filter(report=report, status=Publication.Status.CURRENT)
    return current.values_list("submission__kinds", flat=True).first() or []


def _of_statement(report: Assessment) -> Iterator[Obstacle]:
    for module in report.summary.modules:
        if module.left:
            verb = "give or confirm" if module.unconfirmed else "give"
            url = reverse("report-module", args=[report.vehicle_id, report.pk, module.key])
            text = f"{module.title}: {counted(module.left, 'answer')} to {verb}."
            yield Obstacle(text, url, Kind.STATEMENT)
    for found in contradictions_of(report):
        if not found.explained:
            yield Obstacle(
                f"“{found.question.text}” ({found.question.id}) is answered "
                f"“{CHOICES[found.answer.value]}” without a reason, but the data suggests "
                f"“{CHOICES[found.proposal.value]}”. {found.proposal.why}",
                question_url(report, found.question.id),
                Kind.STATEMENT,
            )


def _of_disclosure(report: Assessment) -> Iterator[Obstacle]:
    rows = current_rows(report.vehicle).filter(date__lte=report.period_end)
    last = rows.filter(type="nav").last()
    if last is None or last.date == report.period_end:
        return
    wound_up = not last.amount and not rows.filter(date__gt=last.date).exists()
    if not wound_up:
        yield Obstacle(
            f"The ledger has no NAV for {long_date(report.period_end)}. The last one before it is "
            f"of {long_date(last.date)}.",
            reverse("ledger", args=[report.vehicle_id]),
            Kind.DISCLOSURE,
        )
