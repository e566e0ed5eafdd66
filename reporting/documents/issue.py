"""A snapshot's documents, as they are issued."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from reporting.calc.document import Document, Facts, Section, figures_in
from reporting.calc.figures import Figure, agree
from reporting.calc.inputs import Inputs
from reporting.calc.proof import Proof
from reporting.calc.results import NothingToReport, Results, compute
from reporting.calc.snapshot import Snapshot
from reporting.documents import disclosure, statement
from reporting.documents.correction import Correction, correction_section
from reporting.documents.look import Look
from reporting.documents.wording import ABOUT
from reporting.parts import PARTS
from vehicles.calc.display import long_date
from vehicles.calc.software import VERSION

__all__ = ["KINDS", "Correction", "Issue", "kinds_of", "make_pdf", "make_word", "printed_figures"]

KINDS = {statement.KIND: statement.TITLE, disclosure.KIND: disclosure.TITLE}


@dataclass(frozen=True, slots=True)
class Issue:
    look: Look = field(default_factory=Look)
    withhold_inputs: bool = False
    issued: date = field(default_factory=date.today)
    version: int = 1
    record: Sequence[tuple[str, str]] = ()  # who approved it, the auditor's own words and the like
    correction: Correction | None = None


def kinds_of(snapshot: Snapshot) -> list[str]:
    """The documents for which the snapshot has inputs."""
    given = {statement.KIND: snapshot.inputs.assessment, disclosure.KIND: snapshot.inputs.ledger}
    return [kind for kind in KINDS if given[kind] is not None]


def make_pdf(snapshot: Snapshot, kind: str, issue: Issue | None = None) -> bytes:
    from reporting.documents import pdf  # WeasyPrint takes a second to load, and needs Pango

    issue = issue or Issue()
    document, proof = compose(snapshot, kind, issue)
    return pdf.render(document, issue.look, proof, issue.issued)


def make_word(snapshot: Snapshot, kind: str, issue: Issue | None = None) -> bytes:
    from reporting.documents import word

    issue = issue or Issue()
    document, _ = compose(snapshot, kind, issue)
    return word.render(document, issue.look, issue.issued)


def printed_figures(snapshot: Snapshot, kind: str | None = None) -> list[Figure]:
    """The figures that investors read in one of its documents, or in all of them."""
    results = snapshot.results()
    kinds = [kind] if kind else kinds_of(snapshot)
    documents = (_document(snapshot.inputs, results, one) for one in kinds)
    return [figure for document in documents for figure in figures_in(document.sections).values()]


def compose(snapshot: Snapshot, kind: str, issue: Issue) -> tuple[Document, Proof]:
    results = _half(snapshot, kind).results()
    document = _document(snapshot.inputs, results, kind)
    sections = [*document.sections, _record(snapshot, issue)]
    if issue.correction:
        sections.insert(0, correction_section(issue.correction, document, results.figures))
    proof = Proof() if issue.withhold_inputs else _proof(snapshot.inputs, results, kind)
    return replace(document, sections=sections), proof


def _half(snapshot: Snapshot, kind: str) -> Snapshot:
    """Only what this document rests on, to spare computing the other's figures."""
    stated, inputs = kind == statement.KIND, snapshot.inputs
    inputs = replace(inputs, ledger=None) if stated else replace(inputs, assessment=None)
    figures = tuple(f for f in snapshot.figures if f.key.startswith("compliance.") == stated)
    return replace(snapshot, inputs=inputs, figures=figures)


def _document(inputs: Inputs, results: Results, kind: str) -> Document:
    if kind == statement.KIND and results.compliance:
        return statement.build(inputs, results.compliance)
    if kind == disclosure.KIND and results.performance:
        return disclosure.build(results.performance)
    raise NothingToReport(f"The snapshot holds no inputs for a {KINDS[kind]}.")


def _proof(inputs: Inputs, results: Results, kind: str) -> Proof:
    """The inputs that investors may see, and the results that a reader will get from them."""
    withheld = []
    if kind == disclosure.KIND and results.performance:
        public = inputs.for_disclosure(results.performance.basis.as_of)
        used = results.performance.outcomes.keys() & inputs.parts.keys() - public.parts.keys()
        withheld = [part.title for part in PARTS if part.name in used]
    else:
        public = inputs.for_statement()
    again = {figure.key: figure.value for figure in compute(public).figures}
    same = [f for f in results.figures if f.key in again and agree(f.value, again[f.key])]
    return Proof(public.to_json(), same, {figure.key for figure in same}, withheld)


def _record(snapshot: Snapshot, issue: Issue) -> Section:
    day = long_date(issue.issued)
    status = f"Draft of {day}" if issue.look.draft else f"Version {issue.version}, of {day}"
    made = f"{status}. Computed by Attestate {snapshot.software} from the manager's data."
    if snapshot.software != VERSION:
        made += f" Set out by Attestate {VERSION}."
    return Section(ABOUT, [Facts([("Issue", made), *issue.record])])
