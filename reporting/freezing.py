"""What a submission freezes beside its snapshot, and how far today's data has left it."""

from dataclasses import dataclass, field
from typing import Any

from assessments.loading import attachments_of
from assessments.models import Assessment, Revision
from assessments.proposing import contradictions_of
from reporting import snapshots
from reporting.calc.differences import ProfileChange, profile_changes
from reporting.calc.document import KeyFigures, runs
from reporting.calc.dossier import Dossier, Doubt, Overruled
from reporting.calc.figures import Change, changes
from reporting.calc.results import Results
from reporting.calc.snapshot import Snapshot
from reporting.documents import disclosure
from reporting.documents.issue import printed_figures
from reporting.models import Submission
from reporting.readiness import data_warnings
from vehicles.errors import Refused


@dataclass(frozen=True, slots=True)
class Drift:
    changes: list[Change]
    problem: str = ""  # why today's data gives no figures to compare
    profile: list[ProfileChange] = field(default_factory=list)  # these alone move no figure

    def __bool__(self) -> bool:
        return bool(self.changes or self.problem)


def drift_of(submission: Submission) -> Drift:
    """The printed figures that would read differently if they were worked out today."""
    report = submission.report
    try:
        today = snapshots.take(report.vehicle, report.period_end, report, submission.kinds)
    except Refused as error:
        return Drift([], str(error))
    if today.sha256 == submission.snapshot_sha256:
        return Drift([])
    frozen = snapshots.load(submission.snapshot_sha256).inputs
    was, now = frozen.profile.currency, today.inputs.profile.currency
    if was != now and frozen.ledger is not None:
        return Drift([], f"Its amounts are in {was}, but the vehicle's currency is now {now}.")
    moved = changes(snapshots.dossier_of(submission).printed, printed_figures(today))
    return Drift(moved, profile=profile_changes(frozen, today.inputs))


def dossier_for(report: Assessment, snapshot: Snapshot, results: Results) -> Dossier:
    answered = results.compliance is not None
    overruled = [
        Overruled(
            each.question.id,
            each.question.text,
            each.answer.value,
            each.answer.reason,
            each.proposal.value,
            each.proposal.why,
        )
        for each in (contradictions_of(report) if answered else ())
    ]
    doubts = [
        Doubt(each.title, each.message, *((said.comment, str(said.by)) if said else ()))
        for each in (data_warnings(report) if results.performance else ())
        for said in [each.acknowledgement]
    ]
    attached = attachments_of(report) if answered else {}
    revisions = Revision.objects.filter(assessment=report).values_list("pk", flat=True)
    return Dossier(
        printed_figures(snapshot),
        overruled,
        doubts,
        results.notes,
        {key: [each.evidence_id for each in found] for key, found in attached.items()},
        revisions.first() or 0,
    )


def key_figures(results: Results) -> list[dict[str, Any]]:
    """Those at the head of the documents, with the words that qualify them there."""
    tiles = []
    if results.performance:
        blocks = disclosure.build(results.performance).sections[0].blocks
        for block in (block for block in blocks if isinstance(block, KeyFigures)):
            for item in block.items:
                words = (run if isinstance(run, str) else run.text for run in runs(item.detail))
                tiles.append((item.label, item.figure, "".join(words)))
    if results.compliance:
        overall, completed, assessments = (
            results.compliance.figures[f"compliance.{key}"]
            for key in ("overall", "completed", "assessments")
        )
        basis = f"Self-assessed; {completed.text} of {assessments.text} assessments"
        tiles.append((overall.label, overall, basis))
    return [
        {
            "key": figure.key,
            "label": label,
            "value": figure.value,
            "text": figure.text,
            "detail": detail,
            "reason": figure.reason,
        }
        for label, figure, detail in tiles
    ]
