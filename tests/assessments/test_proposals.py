from dataclasses import replace
from datetime import date

import pytest

from assessments.calc.answers import Answer
from assessments.calc.inputs import Inputs
from assessments.calc.proposals import contradictions, propose
from assessments.files.editions import load
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from vehicles.calc.profile import Profile

END = date(2024, 12, 31)
BARE = Profile("Fund", "closed", "EUR")
ROWS = [
    ("2022-12-31", "commitment", 200),
    ("2022-12-31", "contribution", 100),
    ("2023-12-31", "nav", 110),
    ("2024-12-31", "nav", 121),
]


def proposed(rows=ROWS, end=END, **profile):
    measures = measure(Ledger.from_rows(rows), end).vehicle(0) if rows else None
    return propose(replace(BARE, **profile), measures, end)


def test_measure_that_the_ledger_gives_is_proposed_with_its_figure():
    found = proposed()
    assert (found["total_return"].value, found["tvpi"].value) == ("yes", "yes")
    assert "10.00% over 1 year" in found["total_return"].why
    assert "1.21×" in found["tvpi"].why
    assert "0.50×" in found["pic"].why


def test_measure_that_the_ledger_cannot_give_is_proposed_as_no():
    found = proposed(ROWS[1:])
    assert {found[check].value for check in ("income_return", "capital_return", "pic")} == {"no"}
    assert "gross_returns" not in found


def test_record_that_starts_in_mid_life_has_nothing_since_inception():
    found = proposed(ROWS[2:])
    assert (found["total_return"].value, found["irr"].value) == ("no", "no")


@pytest.mark.parametrize(
    ("rows", "frequency", "yearly", "as_published"),
    [
        (ROWS, "annual", "yes", "yes"),
        (ROWS, "quarterly", "yes", "no"),
        ([*ROWS[:2], ("2023-06-30", "nav", 105), ROWS[3]], "annual", "no", "no"),
    ],
)
def test_gaps_between_navs_settle_pm02(rows, frequency, yearly, as_published):
    found = proposed(rows, nav_frequency=frequency)
    assert found["valuation_frequency"].value == yearly
    assert found["measure_frequency"].value == as_published


def test_ledger_that_stops_short_of_the_period_end_settles_no_measure():
    found = proposed(end=date(2026, 6, 30))
    assert "total_return" not in found
    assert found["valuation_frequency"].value == "no"


def test_profile_settles_its_items_without_a_ledger():
    found = proposed([], accounting_standard="IFRS", no_reference_reason="No peers.")
    assert {check: proposal.value for check, proposal in found.items()} == {
        "currency": "yes",
        "accounting_standard": "yes",
        "nav_basis": "yes",
        "point_of_reference": "yes",
        "reference_described": "not_applicable",
        "fees_deducted": "no",
        "cash_flow_dating": "no",
        "vintage_year": "no",
    }


def test_every_proposal_belongs_to_a_question():
    checks = {question.check for question in load("2021").questions.values()}
    assert set(proposed(nav_frequency="annual", composite_description="All funds")) <= checks


def test_answer_against_the_data_is_a_contradiction_until_and_after_it_is_explained():
    answers = {
        "perf-income-return": Answer("yes"),
        "perf-capital-return": Answer("yes", "Printed by the administrator."),
        "perf-total-return": Answer("yes"),
    }
    found = contradictions(Inputs(load("2021"), answers), proposed())
    assert [(each.question.id, each.explained) for each in found] == [
        ("perf-income-return", False),
        ("perf-capital-return", True),
    ]
