"""Giving, confirming and discussing answers."""

from collections.abc import Mapping, Sequence

from assessments.calc.answers import CHOICES, Answer
from assessments.calc.inputs import Asked, Inputs
from assessments.loading import answers_of, blank_inputs, question_of
from assessments.models import Assessment, Comment, SavedAnswer
from assessments.services.recording import (
    Edit,
    clean_text,
    details,
    editing,
    record,
    require_modules,
)
from tabular.words import counted
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import Log


class EditedMeanwhile(Conflict):
    def __init__(self, current: SavedAnswer) -> None:
        super().__init__(
            f"{current.author} changed the answer to {current.question} meanwhile; it is now at "
            f"version {current.version}. Yours was not saved."
        )
        self.current = current


def save_answer(
    user: User, report: Assessment, question_id: str, value: str, reason: str = "", *, version: int
) -> SavedAnswer:
    """Replaces the version that the person saw (0: none). An empty value clears the answer.

    An answer that lacks its reason is kept, but does not count until it has one.
    """
    with editing(user, Right.ANSWER, report) as log:
        question = question_of(report, question_id)
        require_modules(user, log, report, [question])
        edit = checked(blank_inputs(report), question, value, reason)
        current = answers_of(report, [question_id]).get(question_id)
        if current and current.content == edit.content:
            return current  # also a retry of a save whose reply was lost
        if current and current.version != version:
            raise EditedMeanwhile(current)
        if current is None and not (edit.value or edit.reason):
            return SavedAnswer(vehicle=report.vehicle, assessment=report, question=question_id)
        (saved,) = record(user, report, [edit])
        said = f"Answered {question_id}: {saved.get_value_display().lower()}"
        log(
            "answer.saved",
            f"{said if value else f'Left {question_id} unanswered'} ({report})",
            report=report.pk,
            answers=details([edit]),
        )
        return saved


def save_answers(user: User, report: Assessment, answers: Mapping[str, Answer]) -> int:
    """Many at once, whatever was there before; those set aside are left out. Counts the changes."""
    with editing(user, Right.ANSWER, report) as log:
        inputs, held = blank_inputs(report), answers_of(report)
        edits = [
            checked(inputs, inputs.questions[key], answer.value, answer.reason)
            for key, answer in answers.items()
            if not inputs.ruled_out(_known(inputs, key))
        ]
        require_modules(user, log, report, [edit.question for edit in edits])
        edits = [
            edit
            for edit in edits
            if edit.question.id not in held or held[edit.question.id].content != edit.content
        ]
        if edits:
            record(user, report, edits)
            summary = f"Gave {counted(len(edits), 'answer')} ({report})"
            log("answer.saved", summary, report=report.pk, answers=details(edits))
    return len(edits)


def confirm_answers(user: User, report: Assessment, versions: Mapping[str, int]) -> int:
    """Confirms copied answers as the person saw them: all of them, or none."""
    with editing(user, Right.ANSWER, report) as log:
        inputs, edits = blank_inputs(report), []
        questions = [_known(inputs, key) for key in versions]
        require_modules(user, log, report, questions)
        held = answers_of(report, list(versions))
        for question in questions:
            saved = held.get(question.id)
            if saved is None or saved.confirmed:
                continue
            if saved.version != versions[question.id]:
                raise EditedMeanwhile(saved)
            edits.append(Edit(question, saved.value, saved.reason, note="Confirmed"))
        if edits:
            record(user, report, edits)
            summary = f"Confirmed {counted(len(edits), 'answer')} ({report})"
            log("answer.confirmed", summary, report=report.pk, answers=details(edits))
    return len(edits)


def add_comment(user: User, report: Assessment, question_id: str, text: str) -> Comment:
    """Comments are no part of what is reviewed, so the lock does not hold them back."""
    with editing(user, Right.ANSWER, report, while_locked=True) as log:
        require_modules(user, log, report, [question_of(report, question_id)])
        if not (text := clean_text(text, "The comment")):
            raise Refused("The comment is empty. Write it first.")
        summary = f"Commented on {question_id} ({report})"
        log("answer.commented", summary, report=report.pk, question=question_id, text=text)
        return Comment.objects.create(
            vehicle=report.vehicle, assessment=report, question=question_id, text=text, author=user
        )


def store_import(
    user: User,
    log: Log,
    report: Assessment,
    file: str,
    edits: Sequence[Edit],
    comments: Mapping[str, str],
) -> None:
    """Within the change in which the import was planned, which checked the lock and modules."""
    if edits:
        record(user, report, edits)
    Comment.objects.bulk_create(
        Comment(vehicle=report.vehicle, assessment=report, question=key, text=text, author=user)
        for key, text in comments.items()
    )
    what = f"{counted(len(edits), 'answer')} and {counted(len(comments), 'comment')}"
    summary = f"Imported {what} from {file} ({report})"
    log("answer.imported", summary, report=report.pk, answers=details(edits), comments=comments)


def checked(inputs: Inputs, question: Asked, value: str, reason: str) -> Edit:
    reason = clean_text(reason, "The reason")
    if value and value not in CHOICES:
        raise Refused(f"The answer must be one of: {', '.join(CHOICES)}.")
    if value and (why := inputs.ruled_out(question)):
        raise Refused(f"{question.id} is set aside. {why}")
    if value and (why := inputs.refusal(question, Answer(value, reason))):
        raise Refused(why)
    return Edit(question, value, reason)


def _known(inputs: Inputs, question_id: str) -> Asked:
    if question_id not in inputs.questions:
        raise Refused(f"“{question_id}” is not a question of {inputs.questionnaire.title}.")
    return inputs.questions[question_id]
