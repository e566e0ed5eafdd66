"""The invented funds' answers are complete, and agree with their own data."""

from datetime import date

import pytest

from assessments.calc.proposals import contradictions, propose
from assessments.calc.scoring import score
from assessments.calc.statement import statement
from assessments.files.answers import read_inputs
from performance.calc.measures import measure
from performance.files.ledger import read_ledger
from tests.conftest import ROOT
from vehicles.files.profile import read_vehicle

DEMO = ROOT / "attestate/demo/data"


def demo(structure, year):
    return read_inputs(
        DEMO / f"{structure}-end/Answers-{year}.csv",
        edition="2024",
        structure=structure,
        period_end=date(year, 12, 31),
    )


@pytest.mark.parametrize("year", [2024, 2025])
@pytest.mark.parametrize("structure", ["open", "closed"])
def test_demo_answers_finish_every_module_that_was_assessed(structure, year):
    inputs, notes = demo(structure, year)
    assert notes == []
    for wording in statement(inputs):
        assert inputs.adoption(wording.module).unanswered == ()
        assert wording.score.tally.complete or wording.finding == "not_assessed"
    reasons = [gap.deviation.reason for gap in score(inputs).gaps]
    assert len(set(reasons)) == len(reasons) >= 10


@pytest.mark.parametrize("structure", ["open", "closed"])
def test_the_second_year_closes_some_gaps(structure):
    before, after = (
        {gap.deviation.question.id for gap in score(demo(structure, year)[0]).gaps}
        for year in (2024, 2025)
    )
    assert before - after
    assert before & after


@pytest.mark.parametrize(("structure", "edition"), [("closed", None), ("open", "2024")])
def test_example_answers_are_complete_without_a_structure(structure, edition):
    inputs, notes = read_inputs(ROOT / f"examples/{structure}-end/Answers.csv", edition=edition)
    assert notes == []
    assert score(inputs).based_on == "10 of 10 assessments"
    assert {wording.finding for wording in statement(inputs)} == {"fully", "partly"}


@pytest.mark.parametrize("year", [2024, 2025])
@pytest.mark.parametrize("structure", ["open", "closed"])
def test_no_demo_answer_contradicts_the_ledger_without_a_reason(structure, year):
    folder, end = DEMO / f"{structure}-end", date(year, 12, 31)
    measures = measure(read_ledger(folder / "Ledger.csv").ledger, end).vehicle()
    proposals = propose(read_vehicle(folder / "Vehicle.csv").profile, measures, end)
    assert "total_return" in proposals
    found = contradictions(demo(structure, year)[0], proposals)
    assert [each.question.id for each in found if not each.explained] == []
