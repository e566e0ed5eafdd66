"""Files and links that support answers."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.validators import URLValidator
from django.shortcuts import get_object_or_404

from assessments.loading import question_of
from assessments.models import Assessment, Attachment, Evidence, Revision, SavedAnswer
from assessments.services.recording import editing, require_modules
from vehicles.access import require
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import change
from vehicles.storage import save_blob

MOST_MEGABYTES = 50
_NAME_LENGTH, _URL_LENGTH = 200, 2000


def add_file(user: User, vehicle: Vehicle, file: "File[Any]") -> Evidence:
    """The same file under the same name is stored once."""
    require(user, Right.ANSWER, vehicle)
    if not file.size:
        raise Refused("The file is empty. Choose another.")
    if file.size > MOST_MEGABYTES * 2**20:
        raise Refused(f"The file is larger than {MOST_MEGABYTES} MB. Give a link to it instead.")
    # The end of a long name is kept, since its suffix tells programs how to open it.
    name = _one_line(file.name or "")[-_NAME_LENGTH:] or "evidence"
    return _add(user, vehicle, name=name, sha256=save_blob(file), size=file.size)


def add_link(user: User, vehicle: Vehicle, url: str, name: str = "") -> Evidence:
    """The product stores the address, and never fetches it."""
    url = url.strip()
    try:
        URLValidator(["http", "https"])(url if len(url) <= _URL_LENGTH and "\0" not in url else "")
    except ValidationError:
        raise Refused("Give the link's whole address, starting with https://.") from None
    return _add(user, vehicle, name=(_one_line(name) or url)[:_NAME_LENGTH], url=url)


def attach(user: User, report: Assessment, question_id: str, evidence_id: int) -> Attachment:
    with editing(user, Right.ANSWER, report) as log:
        require_modules(user, log, report, [question_of(report, question_id)])
        evidence = get_object_or_404(Evidence.objects.all(), pk=evidence_id)
        attachment, new = Attachment.objects.get_or_create(
            assessment=report,
            question=question_id,
            evidence=evidence,
            defaults={"vehicle": report.vehicle, "author": user},
        )
        if new:
            _note(user, report, question_id, f"Attached {evidence}")
            summary = f"Attached {evidence} to {question_id} ({report})"
            log("evidence.attached", summary, **_about(attachment))
    return attachment


def detach(user: User, report: Assessment, attachment_id: int) -> Attachment:
    """The evidence itself stays with the vehicle: other answers and earlier years may need it."""
    with editing(user, Right.ANSWER, report) as log:
        attachments = Attachment.objects.filter(assessment=report)
        attachment = get_object_or_404(attachments, pk=attachment_id)
        require_modules(user, log, report, [question_of(report, attachment.question)])
        _note(user, report, attachment.question, f"Removed {attachment.evidence}")
        summary = f"Removed {attachment.evidence} from {attachment.question} ({report})"
        log("evidence.detached", summary, **_about(attachment))
        attachment.delete()
    return attachment


def _add(user: User, vehicle: Vehicle, **values: Any) -> Evidence:
    with change(user, Right.ANSWER, vehicle) as log:
        evidence, new = Evidence.objects.get_or_create(
            vehicle=vehicle, **values, defaults={"author": user}
        )
        if new:
            log("evidence.added", f"Added the evidence {evidence}", evidence=evidence.pk, **values)
    return evidence


def _note(user: User, report: Assessment, question_id: str, note: str) -> None:
    """The version stays: evidence cannot conflict with someone's edit of the answer."""
    saved = SavedAnswer.objects.filter(assessment=report, question=question_id)
    state: Any = saved.values("version", "value", "reason", "confirmed").first() or {}
    Revision.objects.create(
        vehicle=report.vehicle,
        assessment=report,
        question=question_id,
        author=user,
        note=note,
        **state,
    )
    report.revision += 1
    report.save(update_fields=["revision"])


def _about(attachment: Attachment) -> dict[str, Any]:
    return {
        "report": attachment.assessment_id,
        "question": attachment.question,
        "evidence": attachment.evidence_id,
    }


def _one_line(text: str) -> str:
    return " ".join(text.replace("\0", "").split())
