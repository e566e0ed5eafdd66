"""What a manager should know about a set of documents before issuing them."""

from collections.abc import Iterator

from assessments.calc.answers import CHOICES
from assessments.calc.proposals import Contradiction, contradictions, propose
from assessments.calc.proposals_of_supplements import propose_from_supplements
from performance.calc.checks import check
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from reporting.calc.inputs import Inputs
from reporting.calc.part import Basis
from reporting.calc.results import Compliance, Results
from reporting.parts.supplements import from_parts


def advice(inputs: Inputs, results: Results) -> Iterator[str]:
    if results.performance and inputs.ledger is not None:
        yield from _on_ledger(inputs.ledger, inputs, results.performance.basis)
    yield from results.notes
    if results.compliance:
        yield from _on_answers(inputs, results, results.compliance)


def _on_ledger(ledger: Ledger, inputs: Inputs, basis: Basis) -> Iterator[str]:
    # The documents rest on daily totals, in which a row entered twice no longer shows.
    as_given = measure(ledger, inputs.as_of, basis.profile.flow_timing)
    beside_the_point = {"short_record"}
    if basis.profile.structure == "open":
        beside_the_point |= {"no_commitment", "no_irr", "several_irr_roots", "nothing_paid_in"}
    for note in (*as_given.vehicle(0).notes, *check(as_given, [basis.profile])[0]):
        if note.code not in beside_the_point:
            yield note.message


def _on_answers(inputs: Inputs, results: Results, compliance: Compliance) -> Iterator[str]:
    if unfinished := [w.module.title for w in compliance.wordings if not w.score.tally.complete]:
        yield f"No rate is given for modules with unanswered questions: {'; '.join(unfinished)}."
    for found in contradicted(inputs, results):
        yield (
            f"{found.question.id} is answered “{CHOICES[found.answer.value]}”, but the data "
            f"suggests “{CHOICES[found.proposal.value]}”. {found.proposal.why}"
        )


def contradicted(inputs: Inputs, results: Results) -> list[Contradiction]:
    """The answers that differ from what these inputs and their results show."""
    if inputs.assessment is None:
        return []
    proposals = propose(inputs.profile, results.vehicle, inputs.as_of)
    given = from_parts(inputs.parts)
    proposals |= propose_from_supplements(inputs.profile, inputs.ledger, given, inputs.as_of)
    return contradictions(inputs.assessment, proposals)
