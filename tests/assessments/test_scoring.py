from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.calc.answers import Answer
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import QuestionnaireError
from assessments.calc.scoring import score
from assessments.calc.statement import statement
from tests.assessments.sample import (
    NO,
    NOT_APPLICABLE,
    PARTLY,
    YES,
    adopting,
    answering,
    inputs_of,
    module,
)
from vehicles.calc.display import percent

# INREV Guidelines 2021, GL07: points, applicable questions, all questions and the printed rate.
GL07 = {
    "governance": (45.5, 49, 49, "92.86%"),
    "reporting": (208, 249, 268, "83.53%"),
    "nav": (39, 41, 42, "95.12%"),
    "fees": (16, 17, 17, "94.12%"),
    "sustainability": (45, 50, 55, "90.00%"),
    "liquidity": (33, 37, 39, "89.19%"),
}


def scored(*answers, count=None, **more):
    one = module("nav", count or len(answers), **more)
    return score(inputs_of([one], answering(one, *answers))).modules[0]


def test_rates_are_those_of_the_example_in_gl07():
    modules, answers = [], {}
    for key, (points, applicable, questions, _) in GL07.items():
        modules.append(module(key, questions, "best_practice"))
        given = [YES] * int(points) + [PARTLY] * (points % 1 > 0)
        given += [NO] * (applicable - len(given)) + [NOT_APPLICABLE] * (questions - applicable)
        answers |= answering(modules[-1], *given)
    result = score(inputs_of(modules, answers))
    assert {
        m.module.key: (m.tally.points, m.tally.applicable, m.tally.questions, percent(m.rate))
        for m in result.modules
    } == GL07
    assert percent(result.overall_rate, 1) == "90.8%"
    assert result.based_on == "6 of 6 assessments"


def test_overall_rate_is_that_of_a_published_statement():
    # https://reporting.amvest.nl/investment-managment/residential-core-fund/annualreport/report-of-the-fund-manager/compliance/inrev
    modules, answers = [], {}
    for n, rate in enumerate((96, 100, 100, 100, 100, 98, 95, 100, 98)):
        modules.append(module(f"m{n}", 100))
        answers |= answering(modules[-1], *[YES] * rate, *[NO] * (100 - rate))
    assert percent(score(inputs_of(modules, answers)).overall_rate) == "98.56%"


def test_incomplete_module_has_a_range_and_no_rate():
    result = scored(YES, NO, NOT_APPLICABLE, count=5)
    assert result.rate is None
    assert (result.tally.lowest, result.tally.highest) == (0.25, 0.75)
    assert result.tally.no_rate_reason == "2 of 4 questions answered"


def test_recommendations_neither_enter_the_rate_nor_hold_it_up():
    result = scored(YES, YES, Answer("no"), count=2, recommendations=2)
    assert (result.rate, result.deviations, result.tally.questions) == (1, (), 2)
    assert (result.recommendations.applicable, result.recommendations.unanswered) == (2, 1)
    assert [gap.question.id for gap in result.unfollowed_recommendations] == ["nav-3"]


@pytest.mark.parametrize("answer", [Answer("no", "  "), Answer("not_applicable"), PARTLY])
def test_answer_that_breaks_a_rule_is_no_answer(answer):
    result = scored(YES, answer)
    assert (result.rate, result.tally.unanswered, result.deviations) == (None, 1, ())


def test_question_that_the_profile_rules_out_is_left_out_whatever_its_answer():
    nav = module("nav", 3)
    first, second, third = nav.questions
    questions = (first, replace(second, applies_to="closed"), replace(third, reports="interim"))
    inputs = inputs_of([replace(nav, questions=questions)], answering(nav, YES, NO))
    assert score(replace(inputs, structure="open")).overall_rate == 1
    assert score(replace(inputs, structure="closed")).overall_rate == 0.5
    assert score(replace(inputs, structure="open", report="interim")).overall_rate is None


def test_overall_rate_counts_completed_modules_with_something_applicable():
    modules = [module(key, 2) for key in "abcd"]
    given = [(YES, NO), (YES, YES), (YES,), (NOT_APPLICABLE, NOT_APPLICABLE)]
    answers = {}
    for one, its in zip(modules, given, strict=True):
        answers |= answering(one, *its)
    result = score(inputs_of(modules, answers))
    assert (result.overall_rate, result.based_on) == (0.75, "2 of 3 assessments")


def test_module_starts_with_the_first_period_that_it_covers():
    tax = module("tax", 1, applies_from=date(2021, 12, 31))
    assert not score(inputs_of([tax], {}, period_end=date(2021, 12, 30))).modules
    assert score(inputs_of([tax], {}, period_end=date(2021, 12, 31))).modules


def test_gaps_are_ranked_by_what_they_add_to_the_overall_rate():
    large, small = module("large", 10), module("small", 2, "best_practice")
    answers = answering(large, NO, *[YES] * 9) | answering(small, PARTLY, NO)
    gaps = score(inputs_of([large, small], answers)).gaps
    assert [(gap.deviation.question.id, gap.overall_gain) for gap in gaps] == [
        ("small-2", 0.25),
        ("small-1", 0.125),
        ("large-1", 0.05),
    ]


ANY = st.sampled_from([YES, NO, PARTLY, NOT_APPLICABLE, None])


@given(st.lists(ANY, min_size=1, max_size=8), st.data())
def test_final_rate_lies_in_the_range_shown_before(answers, data):
    before = scored(*answers, kind="best_practice").tally
    finished = [answer or data.draw(ANY.filter(bool)) for answer in answers]
    rate = scored(*finished, kind="best_practice").rate
    assert rate is None or before.lowest <= rate <= before.highest


@given(st.lists(ANY, min_size=4, max_size=4), st.sampled_from(["2021", "own"]))
def test_stored_and_investor_copies_give_the_same_statement(answers, edition):
    nav = module("nav", 3, "best_practice", recommendations=1)
    inputs = inputs_of([nav], answering(nav, *answers) | adopting("nav"), edition)
    assert Inputs.from_json(inputs.to_json()) == inputs
    public = Inputs.from_json(inputs.for_investors().to_json())
    assert score(public).as_json() == score(inputs).as_json()
    assert [w.as_json() for w in statement(public)] == [w.as_json() for w in statement(inputs)]


def test_investor_copy_holds_no_text_that_the_statement_leaves_out():
    nav = module("nav", 3)
    answers = answering(nav, Answer("yes", "A private note"), NOT_APPLICABLE, NO)
    answers |= adopting("nav", documented=Answer("no", "Counsel forgot"))
    stored = str(inputs_of([nav], answers, "own").for_investors().to_json())
    for private in ("private note", "no debt", "Counsel", "depositary", "Statement 1"):
        assert private not in stored
    assert "Statement 3" in stored
    assert NO.reason in stored


@pytest.mark.parametrize(
    ("change", "message"),
    [({"format": 2}, "Upgrade"), ({"answers": {"a": {"value": "maybe"}}}, "damaged")],
)
def test_newer_or_damaged_stored_answers_are_refused(change, message):
    with pytest.raises(QuestionnaireError, match=message):
        Inputs.from_json(inputs_of([module("nav", 1)], {}).to_json() | change)
