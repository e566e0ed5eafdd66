"""Starting a report, and deciding when it is due and who answers what."""

from datetime import date

from django.db.models import ProtectedError

from assessments.calc.questionnaire import Questionnaire, QuestionnaireError
from assessments.files import editions
from assessments.loading import module_of
from assessments.models import Assessment, Assignment, Comment, OwnQuestionnaire, Revision
from assessments.services.recording import editing, take_stock
from vehicles.access import people_with
from vehicles.calc.display import long_date
from vehicles.errors import Conflict, Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import change
from vehicles.services.mail import send_mail, site_link

_YEARS = range(1990, 2200)


def create_report(
    user: User,
    vehicle: Vehicle,
    period_end: date,
    kind: str = "annual",
    edition: str | None = None,
    own_questionnaire: OwnQuestionnaire | None = None,
    due_date: date | None = None,
) -> Assessment:
    """Without an edition or an own questionnaire, it takes the edition that fits the period."""
    if period_end.year not in _YEARS:
        raise Refused(f"The period must end between {_YEARS[0]} and {_YEARS[-1]}.")
    if kind not in Assessment.Kind.values:
        raise Refused("A report is annual or interim.")
    edition = edition or (None if own_questionnaire else fitting_edition(period_end, kind))
    asked = chosen_questionnaire(vehicle, edition, own_questionnaire)
    report = Assessment(
        vehicle=vehicle,
        period_end=period_end,
        kind=kind,
        due_date=due_date,
        edition=asked.edition,
        version=asked.version,
        own_questionnaire=own_questionnaire,
    )
    _check_due_date(report, due_date)
    with change(user, Right.EDIT, vehicle) as log:
        if Assessment.objects.filter(period_end=period_end, kind=kind).exists():
            raise Conflict(f"The {kind} report to {long_date(period_end)} exists already.")
        report.save()
        take_stock(report)
        log("report.created", f"Started: {report}", report=report.pk, questionnaire=asked.title)
    return report


def fitting_edition(period_end: date, kind: str) -> str:
    """An interim period is taken to lie within one calendar year."""
    start = date(period_end.year, 1, 1) if kind == Assessment.Kind.INTERIM else None
    return editions.edition_for(period_end, start)


def chosen_questionnaire(
    vehicle: Vehicle, edition: str | None, own: OwnQuestionnaire | None
) -> Questionnaire:
    if bool(edition) == bool(own):
        raise Refused("Choose either an edition or an own questionnaire.")
    if own is None:
        try:
            return editions.load(str(edition))
        except QuestionnaireError as error:
            raise Refused(str(error)) from None
    if own.organisation_id != vehicle.organisation_id:
        raise Refused("That questionnaire belongs to another organisation.")
    return own.questionnaire


def set_due_date(user: User, report: Assessment, due_date: date | None) -> None:
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        _check_due_date(report, due_date)
        if due_date != report.due_date:
            report.due_date = due_date
            report.save(update_fields=["due_date"])
            said = f"Due on {long_date(due_date)}" if due_date else "No due date"
            log("report.changed", f"{said}: {report}", report=report.pk, due_date=due_date)


def set_stage(report: Assessment, stage: str, *, locked: bool) -> None:
    """For review and publication to call within their own change, which they log."""
    report.stage, report.locked = Assessment.Stage(stage).value, locked
    report.save(update_fields=["stage", "locked"])


def assign(user: User, report: Assessment, module_key: str, person_id: int | None) -> None:
    """To one of the vehicle's contributors or managers, or with None to nobody."""
    with editing(user, Right.EDIT, report, while_locked=True) as log:
        module = module_of(report, module_key)
        held = Assignment.objects.filter(assessment=report, module=module.key)
        if held.values_list("user", flat=True).first() == person_id:
            return
        person = people_with(Right.ANSWER, report.vehicle).filter(pk=person_id or 0).first()
        if person_id is not None and person is None:
            raise Refused("Only the vehicle's contributors and managers can be given a module.")
        held.delete()
        log(
            "report.assigned",
            f"Assigned {module.title} to {person or 'nobody'} ({report})",
            report=report.pk,
            module=module.key,
            email=person and person.email,
        )
        if person:
            Assignment.objects.create(
                vehicle=report.vehicle, assessment=report, module=module.key, user=person
            )
        if person and person != user:
            due = f"It is due on {long_date(report.due_date)}.\n" if report.due_date else ""
            send_mail(
                person.email,
                f"Attestate: {module.title} for {report.vehicle}",
                f"{user} asks you to answer {module.title} for {report.vehicle} ({report}).\n"
                f"{due}\n{site_link(report.get_absolute_url())}\n",
            )


def delete_report(user: User, report: Assessment) -> None:
    """For a report started by mistake. Work that people have done is never deleted."""
    with editing(user, Right.EDIT, report) as log:
        if has_work(report):
            raise Refused("People have worked on this report, so it is kept.")
        log("report.deleted", f"Deleted: {report}", report=report.pk)
        try:
            report.delete()
        except ProtectedError:
            raise Refused("Documents were made from this report, so it is kept.") from None


def has_work(report: Assessment) -> bool:
    given = Revision.objects.filter(assessment=report, confirmed=True)
    return given.exists() or Comment.objects.filter(assessment=report).exists()


def _check_due_date(report: Assessment, due_date: date | None) -> None:
    if due_date and due_date < report.period_end:
        raise Refused("The due date lies before the end of the period. Choose a later one.")
