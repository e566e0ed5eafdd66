"""A submission as its reviewers examine it. All of it needs the vehicle's scope."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from django.db.models import QuerySet
from django.http import Http404

from assessments.calc.answers import Answer
from assessments.calc.inputs import Asked
from assessments.calc.progress import questions_of
from assessments.calc.questionnaire import Module
from assessments.loading import inputs_of, previous_report
from assessments.models import Evidence, Revision
from performance.calc.working import Trace
from reporting import snapshots
from reporting.calc import differences
from reporting.calc.catalogue import lower_first
from reporting.calc.dossier import Dossier, Overruled
from reporting.calc.figures import Change, changes
from reporting.calc.inputs import Inputs
from reporting.calc.snapshot import Snapshot, SnapshotError
from reporting.calc.trace import trace_snapshot
from reporting.models import Submission
from reporting.workbook import auditor_workbook
from vehicles.errors import Conflict


@dataclass(frozen=True, slots=True)
class Examined:
    """One frozen answer, with what supports it."""

    question: Asked
    answer: Answer | None
    evidence: list[Evidence]
    history: list[Revision]  # newest first
    contradiction: Overruled | None


@dataclass(frozen=True, slots=True)
class Since:
    """What differs from an earlier state."""

    title: str
    answers: list[differences.AnswerChange]
    figures: list[Change]
    rows: list[differences.RowChange]
    profile: list[differences.ProfileChange]

    @property
    def nothing(self) -> bool:
        return not (self.answers or self.figures or self.rows or self.profile)


class Examination:
    def __init__(self, submission: Submission) -> None:
        self.submission = submission

    @cached_property
    def snapshot(self) -> Snapshot:
        return snapshots.load(self.submission.snapshot_sha256)

    @cached_property
    def dossier(self) -> Dossier:
        return snapshots.dossier_of(self.submission)

    @property
    def modules(self) -> tuple[Module, ...]:
        given = self.snapshot.inputs.assessment
        return given.modules if given else ()

    def revisions(self) -> QuerySet[Revision]:
        made = Revision.objects.filter(assessment=self.submission.report_id)
        return made.filter(pk__lte=self.dossier.last_revision).select_related("author")

    def answers(self, module: Module | None = None) -> list[Examined]:
        """Of one module or of all, without the questions that the profile rules out."""
        given = self.snapshot.inputs.assessment
        if given is None:
            return []
        modules = [module] if module else given.modules
        asked = [q for each in modules for q in questions_of(each) if not given.ruled_out(q)]
        history = defaultdict(list)
        for revision in self.revisions().filter(question__in=[q.id for q in asked]):
            history[revision.question].append(revision)
        attached = self.dossier.evidence
        evidence = Evidence.objects.in_bulk({pk for ids in attached.values() for pk in ids})
        overruled = {each.question: each for each in self.dossier.contradictions}
        return [
            Examined(
                question,
                given.counted(question),
                [evidence[pk] for pk in attached.get(question.id, ())],
                history[question.id],
                overruled.get(question.id),
            )
            for question in asked
        ]

    def trace(self, key: str) -> Trace:
        try:
            return trace_snapshot(self.snapshot, key)
        except KeyError:
            raise Http404 from None
        except SnapshotError as error:
            raise Conflict(str(error)) from None

    def workbook(self) -> bytes:
        try:
            return auditor_workbook(self.snapshot)
        except SnapshotError as error:
            raise Conflict(str(error)) from None

    def since_last_submission(self) -> Since | None:
        own = self.submission
        earlier = Submission.objects.filter(report=own.report_id, number__lt=own.number).first()
        return self._since(earlier, f"submission {earlier.number}") if earlier else None

    def since_last_report(self) -> Since | None:
        """Against what was published of it, or else last submitted, or else its answers today."""
        report = previous_report(self.submission.report)
        if report is None:
            return None
        made, title = Submission.objects.filter(report=report), f"the {lower_first(str(report))}"
        if earlier := made.filter(status=Submission.Status.PUBLISHED).first() or made.first():
            return self._since(earlier, title)
        old = Inputs(self.snapshot.inputs.profile, assessment=inputs_of(report))
        answered = self.snapshot.inputs.assessment is not None
        found = differences.answer_changes(old, self.snapshot.inputs) if answered else []
        return Since(f"{title}, which was never submitted (answers only)", found, [], [], [])

    def _since(self, earlier: Submission, title: str) -> Since:
        other = Examination(earlier)
        old, new = other.snapshot.inputs, self.snapshot.inputs
        moved = changes(other.dossier.printed, self.dossier.printed)
        both_ledgers = old.ledger is not None and new.ledger is not None
        return Since(
            title,
            differences.answer_changes(old, new) if old.assessment and new.assessment else [],
            moved,
            differences.row_changes(old, new) if both_ledgers else [],
            differences.profile_changes(old, new),
        )
