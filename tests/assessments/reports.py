"""A small stored report, and ways to answer it."""

from dataclasses import replace
from datetime import date

from django.urls import reverse

from assessments.calc.answers import Answer
from assessments.calc.questionnaire import Module, Question, Questionnaire
from assessments.loading import answers_of, blank_inputs
from assessments.services.answers import save_answer, save_answers
from assessments.services.questionnaires import add_questionnaire
from assessments.services.reports import create_report
from tests.assessments.sample import adopting

YEAR_END = date(2024, 12, 31)

FEES = (
    Question("F1", "fees", "The TGER is disclosed.", "requirement", "Ratios", "See the notes."),
    Question("F2", "fees", "The REER is disclosed.", "requirement", "Ratios"),
    Question(
        "F3", "fees", "Exit fees are disclosed.", "requirement", "Ratios", applies_to="closed"
    ),
    Question("F4", "fees", "Fees are tabled.", "requirement", "Tables"),
    Question("F5", "fees", "Fees are forecast.", "recommendation", "Tables"),
)
LIQUIDITY = (
    Question("L/1 & ü", "liquidity", "Transfers are allowed.", "best_practice"),
    Question("L2", "liquidity", "Queues are reported.", "best_practice"),
)
SMALL = Questionnaire(
    "own",
    1,
    "Small",
    (
        Module("1", "fees", "Fees", "compliance", FEES),
        Module("2", "liquidity", "Liquidity", "best_practice", LIQUIDITY),
    ),
)


def small_report(cast, period_end=YEAR_END, vehicle=None, **more):
    """Of an open end vehicle, it asks three scored questions on fees and two on liquidity."""
    if not hasattr(cast, "questionnaire"):
        cast.questionnaire = add_questionnaire(cast.manager, cast.organisation, SMALL, "Small")
    vehicle = vehicle or cast.vehicle
    return create_report(
        cast.manager, vehicle, period_end, own_questionnaire=cast.questionnaire, **more
    )


def revised(cast):
    """The small questionnaire with F2 reworded, F4 gone and F6 new."""
    new = Question("F6", "fees", "Rebates are disclosed.", "requirement", "Tables")
    fees = (FEES[0], replace(FEES[1], text="The REER is audited."), FEES[2], FEES[4], new)
    modules = (replace(SMALL.modules[0], questions=fees), SMALL.modules[1])
    second = replace(SMALL, modules=modules)
    return add_questionnaire(cast.manager, cast.organisation, second, "Revised")


def give(user, report, question, value, reason=""):
    """As someone who has just loaded the page."""
    seen = answers_of(report, [question]).get(question)
    return save_answer(user, report, question, value, reason, version=seen.version if seen else 0)


def complete(user, report, **other):
    """Yes to everything but the named questions."""
    inputs = blank_inputs(report)
    answers = dict.fromkeys(inputs.questionnaire.questions, Answer("yes"))
    for module in inputs.modules:
        answers |= adopting(module.key)
    save_answers(user, report, answers | other)
    return report


def url(route, report, *more):
    return reverse(route, args=[report.vehicle_id, report.pk, *more])
