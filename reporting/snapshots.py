"""From stored data to a snapshot, and snapshots in storage. All of it needs the vehicle's scope."""

import json
from collections.abc import Collection
from datetime import date
from typing import Any

from assessments.calc.proposals import contradictions, marked
from assessments.loading import inputs_of
from assessments.models import Assessment, SavedAnswer
from assessments.proposing import proposals_for
from performance.calc.arrays import as_days
from performance.services.supplements import supplements_of
from performance.stored import current_rows, load_ledger
from properties.services.stored import part_data
from reporting.calc.dossier import Dossier
from reporting.calc.inputs import Inputs
from reporting.calc.part import Data
from reporting.calc.results import NothingToReport
from reporting.calc.snapshot import Snapshot
from reporting.models import Kind, Submission
from reporting.parts import PARTS
from reporting.parts.supplements import to_parts
from vehicles.calc.display import long_date
from vehicles.errors import Refused
from vehicles.models import Vehicle
from vehicles.storage import read_blob, save_blob


def lacking(vehicle: Vehicle, as_of: date | None, report: Assessment | None) -> dict[str, str]:
    """For each kind of document that cannot be made yet, the reason."""
    reasons: dict[str, str] = {}
    answers = SavedAnswer.objects.filter(confirmed=True).exclude(value="")
    if report is None:
        reasons[Kind.STATEMENT] = "A compliance statement needs a report with answers."
    elif not answers.filter(assessment=report).exists():
        reasons[Kind.STATEMENT] = "No question of this report is answered yet."
    if not current_rows(vehicle).filter(type="nav", date__lte=as_of or date.max).exists():
        by = f" on or before {long_date(as_of)}" if as_of else ""
        reasons[Kind.DISCLOSURE] = f"The ledger has no NAV{by}."
    return reasons


def kinds_to_make(
    vehicle: Vehicle, as_of: date | None, report: Assessment | None, asked: Collection[str] | None
) -> list[str]:
    """Those asked for, or with None all that the data allows."""
    reasons = lacking(vehicle, as_of, report)
    if asked is None:
        asked = [kind for kind in Kind.values if kind not in reasons] or Kind.values
    if not asked or set(asked) - set(Kind.values):
        raise Refused("Choose the compliance statement, the performance disclosure or both.")
    if faults := [reasons[kind] for kind in Kind.values if kind in asked and kind in reasons]:
        raise Refused(" ".join(faults))
    return [kind for kind in Kind.values if kind in asked]


def current_inputs(
    vehicle: Vehicle, as_of: date | None, report: Assessment | None, kinds: Collection[str]
) -> Inputs:
    assessment = None
    if report and Kind.STATEMENT in kinds:
        assessment = inputs_of(report)
        assessment = marked(assessment, contradictions(assessment, proposals_for(report)))
    if Kind.DISCLOSURE not in kinds:
        return Inputs(vehicle.profile, None, as_of, assessment)
    ledger = load_ledger([vehicle])
    if as_of:
        ledger = ledger.where(ledger.day <= as_days(as_of))
    noted = current_rows(vehicle).filter(date__lte=as_of or date.max).exclude(note="")
    parts = parts_of(vehicle, as_of)
    return Inputs(
        vehicle.profile, ledger, as_of, assessment, parts, dict(noted.values_list("pk", "note"))
    )


def parts_of(vehicle: Vehicle, as_of: date | None) -> dict[str, Data]:
    """What is stored beside the ledger, by the name of the part that reads it."""
    found = to_parts(supplements_of(vehicle), as_of)
    if (properties := part_data(vehicle, as_of)) is not None:
        found["properties"] = properties
    return {part.name: found[part.name] for part in PARTS if part.name in found}


def take(
    vehicle: Vehicle, as_of: date | None, report: Assessment | None, kinds: Collection[str]
) -> Snapshot:
    try:
        return Snapshot.take(current_inputs(vehicle, as_of, report, kinds))
    except NothingToReport as error:
        raise Refused(str(error)) from None


def date_of(snapshot: Snapshot, kind: str) -> date:
    """The day that the document is about: for a disclosure, that of its last NAV."""
    if kind == Kind.STATEMENT and snapshot.inputs.as_of:
        return snapshot.inputs.as_of
    return next(date.fromisoformat(str(f.value)) for f in snapshot.figures if f.key == "as_of")


def save(frozen: Snapshot | Dossier) -> str:
    """Written as `proof.digest` writes JSON, so that a snapshot's file has the snapshot's hash."""
    text = json.dumps(frozen.to_json(), sort_keys=True, separators=(",", ":"), allow_nan=False)
    return save_blob(text.encode())


def load(sha256: str) -> Snapshot:
    return Snapshot.from_json(_read(sha256))


def dossier_of(submission: Submission) -> Dossier:
    return Dossier.from_json(_read(submission.dossier_sha256))


def _read(sha256: str) -> Any:
    return json.loads(read_blob(sha256))
