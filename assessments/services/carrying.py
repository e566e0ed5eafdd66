"""Taking answers over: from another year or vehicle, and into another edition."""

from dataclasses import dataclass, replace

from django.db.models import QuerySet

from assessments.calc.adoption import AdoptionQuestion
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.questionnaire import Questionnaire
from assessments.calc.transfer import Transfer, same_question, transfer
from assessments.loading import answers_of, attachments_of, blank_inputs, inputs_of
from assessments.models import Assessment, Assignment, Attachment, OwnQuestionnaire
from assessments.services.recording import Edit, editing, record, take_stock
from assessments.services.reports import chosen_questionnaire
from tabular.words import counted
from vehicles.access import unscoped, vehicles_for, within
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right


@dataclass(frozen=True, slots=True)
class Copy:
    """What copying would do. It fills gaps, and never replaces what someone has entered."""

    edits: tuple[Edit, ...]
    already_answered: tuple[Asked, ...]
    dropped: tuple[tuple[Asked, str], ...]
    new: tuple[Asked, ...]


def sources_for(user: User, vehicle: Vehicle) -> QuerySet[Assessment]:
    """The reports that the person can read, of the vehicle and its sisters."""
    readable = vehicles_for(user, Right.READ_ANSWERS).filter(organisation=vehicle.organisation_id)
    with unscoped():
        return Assessment.objects.filter(vehicle__in=readable).select_related("vehicle")


def plan_copy(report: Assessment, source: Assessment) -> Copy:
    with within(source.vehicle):
        theirs = inputs_of(source)
    if source.vehicle_id == report.vehicle_id:
        note = f"Carried forward from the {_lower(source)}"
    else:
        note = f"Copied from {source.vehicle}, {_lower(source)}"
    moved = transfer(theirs, blank_inputs(report))
    taken = {key for key, row in answers_of(report).items() if row.value or row.reason}
    edits = tuple(
        Edit(question, answer.value, answer.reason, confirmed=False, note=note)
        for question in moved.kept
        if question.id not in taken and (answer := theirs.answers[question.id])
    )
    return Copy(edits, tuple(q for q in moved.kept if q.id in taken), moved.dropped, moved.new)


def copy_answers(user: User, report: Assessment, source_id: int, *, evidence: bool = False) -> Copy:
    """As unconfirmed answers. Evidence is a vehicle's own, so a sister's never comes along."""
    with editing(user, Right.EDIT, report) as log:
        source = find_source(user, report, source_id)
        plan = plan_copy(report, source)
        if not plan.edits:
            return plan
        record(user, report, plan.edits)
        ids = [edit.question.id for edit in plan.edits]
        if evidence and source.vehicle_id == report.vehicle_id:
            here = {"vehicle": report.vehicle, "assessment": report, "author": user}
            copies = [
                Attachment(question=key, evidence=attachment.evidence, **here)
                for key, attachments in attachments_of(source, ids).items()
                for attachment in attachments
            ]
            Attachment.objects.bulk_create(copies, ignore_conflicts=True)
        log(
            "answer.copied",
            f"Copied {counted(len(ids), 'answer')} from {source.vehicle}, {_lower(source)} "
            f"({report})",
            report=report.pk,
            source=source.pk,
            questions=ids,
            evidence=evidence,
        )
    return plan


def find_source(user: User, report: Assessment, source_id: int) -> Assessment:
    source = sources_for(user, report.vehicle).exclude(pk=report.pk).filter(pk=source_id).first()
    if source is None:
        raise Refused("Choose another report of this organisation that you can read.")
    return source


def plan_move(report: Assessment, target: Questionnaire) -> Transfer:
    if target == report.questionnaire:
        raise Refused(f"The report already follows {target.title}.")
    given = {key: answer for key, row in answers_of(report).items() if (answer := row.answer)}
    inputs = replace(blank_inputs(report), answers=given)
    return transfer(inputs, replace(inputs, questionnaire=target, answers={}))


def move_report(
    user: User, report: Assessment, edition: str | None, own: OwnQuestionnaire | None = None
) -> Transfer:
    """Answers to unchanged questions stay. The others are cleared, and live on as revisions."""
    target = chosen_questionnaire(report.vehicle, edition, own)
    with editing(user, Right.EDIT, report) as log:
        plan, old = plan_move(report, target), blank_inputs(report)
        new = replace(old, questionnaire=target)
        edits = _edits_of_move(report, old, new, plan)
        report.edition, report.version = target.edition, target.version
        report.own_questionnaire = own
        record(user, report, edits)
        take_stock(report)
        same = [key for key, q in new.questions.items() if same_question(old.questions.get(key), q)]
        loose = Attachment.objects.filter(assessment=report).exclude(question__in=same)
        detached = list(loose.values_list("question", "evidence"))
        loose.delete()
        gone = Assignment.objects.filter(assessment=report)
        gone.exclude(module__in=[module.key for module in target.modules]).delete()
        log(
            "report.moved",
            f"Moved to {target.title} ({report})",
            report=report.pk,
            previous=old.questionnaire.title,
            cleared=[edit.question.id for edit in edits if not edit.value],
            detached=detached,
        )
    return plan


def _edits_of_move(report: Assessment, old: Inputs, new: Inputs, plan: Transfer) -> list[Edit]:
    note, edits = f"Moved to {new.questionnaire.title}", []
    kept = {question.id for question in plan.kept}
    for key, saved in answers_of(report).items():
        question = old.questions.get(key)
        if question is None or not (saved.value or saved.reason):
            continue
        if not saved.value and same_question(new.questions.get(key), question):
            continue
        if key not in kept:
            edits.append(Edit(question, "", note=note))
        elif isinstance(question, AdoptionQuestion):
            # It was a declaration on the other edition's text, so it has to be made again.
            edits.append(Edit(question, saved.value, saved.reason, confirmed=False, note=note))
    return edits


def _lower(report: Assessment) -> str:
    return str(report)[0].lower() + str(report)[1:]
