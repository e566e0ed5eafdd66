"""What a manager should know about a set of documents before issuing them."""

from collections.abc import Iterator

from assessments.calc.answers import CHOICES
from assessments.calc.proposals import contradictions, propose
from assessments.calc.proposals_of_supplements import propose_from_supplements
from reporting.calc.inputs import Inputs
from reporting.calc.results import Compliance, Results
from reporting.parts.supplements import from_parts
from vehicles.calc.display import long_date


def advice(inputs: Inputs, results: Results) -> Iterator[str]:
    if vehicle := results.vehicle:
        if inputs.as_of and vehicle.as_of and vehicle.as_of != inputs.as_of:
            yield (
                f"The ledger has no NAV for {long_date(inputs.as_of)}, so the disclosure is as at "
                f"{long_date(vehicle.as_of)}."
            )
        yield from (note.message for note in vehicle.notes)
    yield from results.notes
    if results.compliance:
        yield from _on_answers(inputs, results, results.compliance)


def _on_answers(inputs: Inputs, results: Results, compliance: Compliance) -> Iterator[str]:
    if unfinished := [w.module.title for w in compliance.wordings if not w.score.tally.complete]:
        yield f"No rate is given for modules with unanswered questions: {'; '.join(unfinished)}."
    proposals = propose(inputs.profile, results.vehicle, inputs.as_of)
    given = from_parts(inputs.parts)
    proposals |= propose_from_supplements(inputs.profile, inputs.ledger, given, inputs.as_of)
    for found in contradictions(compliance.assessment, proposals):
        yield (
            f"{found.question.id} is answered “{CHOICES[found.answer.value]}”, but the data "
            f"suggests “{CHOICES[found.proposal.value]}”. {found.proposal.why}"
        )
