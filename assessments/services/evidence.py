"""Files and links that support answers."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.validators import URLValidator
from django.shortcuts import get_object_or_404

from assessments.loading import question_of
from assessments.models import Assessment, Attachment, Evidence, Revision, SavedAnswer
from assessments.services.recording import editing, require_modules
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log
from vehicles.storage import save_blob

MOST_MEGABYTES = 50
_NAME_LENGTH, _URL_LENGTH = 200, 2000


def support(
    user: User,
    report: Assessment,
    question_id: str,
    files: Sequence["File[Any]"] = (),
    url: str = "",
    evidence_id: int | None = None,
    name: str = "",
) -> list[Attachment]:
    """Attaches new files, a new link and evidence that the vehicle holds: all of it, or none."""
    with editing(user, Right.ANSWER, report) as log:  # a refusal comes before anything is stored
        require_modules(user, log, report, [question_of(report, question_id)])
    new = [*([_link(url, name)] if url else []), *map(_stored, files)]
    with editing(user, Right.ANSWER, report) as log:
        require_modules(user, log, report, [question_of(report, question_id)])
        items = [_add(user, log, report.vehicle, values) for values in new]
        if evidence_id is not None:
            items.append(get_object_or_404(Evidence.objects.all(), pk=evidence_id))
        return [_attach(user, log, report, question_id, item) for item in items]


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


def _stored(file: "File[Any]") -> dict[str, Any]:
    # The end of a long name is kept, since its suffix tells programs how to open it.
    name = _one_line(file.name or "")[-_NAME_LENGTH:] or "evidence"
    if not file.size:
        raise Refused(f"{name} is empty. Choose another file.")
    if file.size > MOST_MEGABYTES * 2**20:
        raise Refused(f"{name} is larger than {MOST_MEGABYTES} MB. Give a link to it instead.")
    return {"name": name, "sha256": save_blob(file), "size": file.size}


def _link(url: str, name: str) -> dict[str, Any]:
    """The product stores the address, and never fetches it."""
    url = url.strip()
    try:
        URLValidator(["http", "https"])(url if len(url) <= _URL_LENGTH and "\0" not in url else "")
    except ValidationError:
        raise Refused("Give the link's whole address, starting with https://.") from None
    return {"name": (_one_line(name) or url)[:_NAME_LENGTH], "url": url}


def _add(user: User, log: Log, vehicle: Vehicle, values: dict[str, Any]) -> Evidence:
    """The same file or link under the same name is listed once."""
    evidence, new = Evidence.objects.get_or_create(
        vehicle=vehicle, **values, defaults={"author": user}
    )
    if new:
        log("evidence.added", f"Added the evidence {evidence}", evidence=evidence.pk, **values)
    return evidence


def _attach(
    user: User, log: Log, report: Assessment, question_id: str, evidence: Evidence
) -> Attachment:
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
