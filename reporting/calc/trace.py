"""Opens any figure of a frozen snapshot to its formula, its inputs and its ledger rows."""

from collections.abc import Mapping
from dataclasses import replace

from assessments.calc.answers import CHOICES, POINTS, is_scored
from assessments.calc.questionnaire import Question
from assessments.calc.statement import METHOD, Wording
from performance.calc.measures import measure
from performance.calc.sources import Sources, with_navs
from performance.calc.trace import trace
from performance.calc.working import Term, Trace
from reporting.calc.figures import Figure
from reporting.calc.inputs import Inputs
from reporting.calc.results import Compliance, Performance
from reporting.calc.snapshot import Snapshot
from reporting.calc.trace_given import given, with_bridge_rows
from reporting.workbook import book_of
from reporting.workbook.explain import explained
from vehicles.calc.display import DASH, number

_MEASURES = ("returns", "years", "periods", "irr", "multiples", "capital")
_SAME_AS = {"reference.vehicle_irr": "irr"}
_FINDINGS = {
    "finding": (
        "fully, if the module is complete, approved and confirmed, with no deviation and no "
        "unexplained contradiction; with a deviation, partly if it has points and otherwise not"
    ),
    "following": "An input: the manager's declaration on whether the framework is followed.",
}
_OVER_MODULES = {
    "overall": ("rate", "overall rate = the mean of the completed modules' unrounded rates"),
    "completed": ("rate", "the number of modules that have a rate"),
    "assessments": ("applicable", "the number of modules with an applicable question"),
    "deviations": ("deviations", "Σ each module's deviations"),
}
_OF_A_MODULE = {
    "rate": "rate = points ÷ applicable questions, once all of them are answered",
    "points": "1 for each yes and ½ for each partly, over requirements and best practices",
    "applicable": "the requirements and best practices, less those that do not apply",
    "questions": "the number of requirements and best practices",
    "deviations": "the requirements and best practices answered no or partly",
    "recommendations": "the number of recommendations that apply",
    "recommendations_followed": "the recommendations answered yes",
}


def trace_snapshot(snapshot: Snapshot, key: str) -> Trace:
    """KeyError for an unknown figure; `ResultsMoved` if this release computes other figures."""
    results, family = snapshot.results(), key.partition(".")[0]
    figures = {figure.key: figure for figure in snapshot.figures}
    if family in _MEASURES and results.performance:
        sources = _sources(snapshot.inputs, results.performance)
        return trace(sources.measures, key, sources.notes, sources.recorded)
    figure = figures[key]
    if key in _SAME_AS:
        return replace(trace_snapshot(snapshot, _SAME_AS[key]), key=key, label=figure.label)
    begun = Trace(key, figure.label, figure.value, figure.text, figure.reason)
    if family == "compliance" and results.compliance:
        return _compliance(begun, results.compliance, figures)
    if not results.performance:
        return begun
    sources = _sources(snapshot.inputs, results.performance)
    if key == "as_of":
        formula = ["the date of the last NAV on or before the end of the period"]
        rows = sources.rows(sources.navs_on(sources.vehicle.as_of))
        return replace(begun, formula=formula, rows=rows)
    method = results.performance.outcomes[family].method
    begun = replace(begun, remarks=[text for _, text in method if isinstance(text, str)])
    book = book_of(snapshot)
    if place := book.places().get(key):
        return with_bridge_rows(explained(begun, book, place, sources), book, sources)
    return given(begun, results.performance.basis, sources)


def _sources(inputs: Inputs, performance: Performance) -> Sources:
    """The results rest on each day's totals. A trace cites the single rows, with their ids."""
    basis = performance.basis
    ledger = basis.ledger if inputs.ledger is None else with_navs(inputs.ledger, basis.ledger)
    measures = measure(ledger, basis.as_of, basis.profile.flow_timing)
    return Sources(measures, inputs.ledger_notes, inputs.ledger)


def _compliance(begun: Trace, compliance: Compliance, figures: Mapping[str, Figure]) -> Trace:
    def term(key: str) -> Term:
        figure = figures[key]
        value = None if isinstance(figure.value, str) else figure.value
        return Term(figure.label, value, figure.text, figure.reason, key)

    begun = replace(begun, clause="GL07", remarks=[METHOD])
    owner, _, name = begun.key.removeprefix("compliance.").rpartition(".")
    if not owner:
        of_each, formula = _OVER_MODULES[name]
        keys = (f"compliance.{wording.module.key}.{of_each}" for wording in compliance.wordings)
        return replace(begun, formula=[formula], inputs=list(map(term, keys)))

    (wording,) = (one for one in compliance.wordings if one.module.key == owner)
    if name not in _OF_A_MODULE:  # a finding in words
        inputs = [term(f"compliance.{owner}.{part}") for part in ("rate", "deviations")]
        return replace(
            begun, formula=[_FINDINGS[name]], remarks=list(wording.sentences), inputs=inputs
        )
    scored = not name.startswith("recommendations")
    asked = (one for one in wording.module.questions if is_scored(one) == scored)
    return replace(
        begun,
        formula=[_OF_A_MODULE[name]],
        working=_working(wording, begun.text) if name == "rate" else "",
        inputs=[_answer(compliance, question) for question in asked],
    )


def _working(wording: Wording, result: str) -> str:
    tally = wording.score.tally
    return (
        "" if tally.rate is None else f"{number(tally.points, 1)} ÷ {tally.applicable} = {result}"
    )


def _answer(compliance: Compliance, question: Question) -> Term:
    label, assessment = f"{question.id}: {question.text}", compliance.assessment
    if answer := assessment.counted(question):
        return Term(label, POINTS.get(answer.value), CHOICES[answer.value], answer.reason)
    return Term(label, None, DASH, assessment.ruled_out(question) or "Not answered")
