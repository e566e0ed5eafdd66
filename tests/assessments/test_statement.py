from dataclasses import replace
from itertools import product

import pytest

from assessments.calc.answers import Answer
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

DENIED = Answer("no")
OTHERS = Answer("partly", "No sensitivity table, as the valuer gives none")
LATE = Answer("partly", "One valuation was late.")
NEVER = Answer("no", "The policy is suspended.")
INTENTION = (
    "The manager has considered the INREV Nav module and agreed an intended level of adoption, "
    "which the vehicle's documentation describes. Intended level: “Full adoption”."
)


def said(answers=(YES, YES), kind="compliance", edition="2021", **adoption):
    nav = module("nav", 2, kind, recommendations=1)
    given = answering(nav, *answers) | adopting("nav", **adoption)
    return statement(inputs_of([nav], given, edition))[0]


def test_full_compliance():
    wording = said()
    assert (wording.finding, wording.label) == ("fully", "Fully compliant")
    assert wording.text == (
        f"{INTENTION} The vehicle complies with all of the module's applicable requirements. "
        "The manager has checked the module's own text and knows of no deviation."
    )


def test_module_not_considered_stops_at_that():
    assert said((), considered=DENIED).sentences == (
        "The manager has not considered and agreed a level of adoption of the INREV Nav module.",
    )


def test_module_not_assessed_stops_at_that():
    assert said((), assessed=DENIED).text == (
        f"{INTENTION} The current level of compliance has not been assessed."
    )


UNSTATED = dict.fromkeys(("considered", "documented", "assessed", "followed", "confirmed"))
BEST = {"kind": "best_practice"}
PATHS = [
    ({"considered": DENIED}, "not_considered", None, "support no claim"),
    ({"assessed": DENIED}, "not_assessed", None, "support no claim"),
    ({"documented": DENIED}, "fully", None, "documentation does not describe"),
    ({"documented": None}, "fully", None, "not stated whether the vehicle's documentation"),
    ({"answers": (), **UNSTATED}, "not_stated", None, "No self-assessment of it is reported."),
    (UNSTATED, "not_confirmed", None, "not stated whether it has agreed a level"),
    ({"considered": YES}, "not_confirmed", None, "not completed its declarations"),
    ({"assessed": None}, "not_confirmed", None, "whether its self-assessment is approved"),
    ({"answers": ()}, "incomplete", None, "incomplete (0 of 2 questions answered)"),
    ({"answers": (NO,)}, "incomplete", None, "no level is claimed. One deviation is listed"),
    ({"answers": (NOT_APPLICABLE,) * 2}, "not_applicable", None, "None of the module's scored"),
    ({"answers": (YES, YES, NO)}, "fully", None, "complies with all"),
    ({"answers": (YES, NO)}, "partly", None, "in part, not in full. One deviation is listed"),
    ({"answers": (NO, NO)}, "not", None, "does not comply with the module. 2 deviations"),
    ({"answers": (YES, NO), "confirmed": None}, "partly", None, "not confirmed that there is no"),
    ({"confirmed": None}, "not_confirmed", None, "full compliance is not claimed"),
    ({"confirmed": DENIED}, "not_confirmed", None, "not confirmed them against the module's own"),
    ({"confirmed": OTHERS}, "partly", None, f"also reports: “{OTHERS.reason}”."),
    ({"confirmed": Answer("yes", "But for fees")}, "not_confirmed", None, "is not claimed"),
    ({"followed": None}, "not_confirmed", None, "not completed its declarations"),
    ({"followed": LATE}, "partly", None, f"level of adoption in part: “{LATE.reason}”"),
    ({"followed": NEVER}, "not", None, "does not follow its intended level of adoption"),
    (BEST, "fully", "fully", "adopts all of the module's applicable best practices"),
    ({**BEST, "answers": (YES, PARTLY)}, "partly", "fully", "intended framework in full"),
    ({**BEST, "answers": (NO, NO)}, "not", "fully", "does not adopt the module's best practices"),
    ({**BEST, "followed": LATE}, "fully", "partly", "follows its intended framework in part"),
    ({**BEST, "followed": NEVER}, "fully", "not", "does not follow its intended framework"),
    ({**BEST, "followed": None}, "fully", None, "not stated whether the vehicle follows"),
    ({**BEST, "confirmed": None}, "not_confirmed", "fully", "full adoption is not claimed"),
    ({**BEST, "answers": (YES,)}, "incomplete", None, "no level is claimed"),
    ({"edition": "own"}, "fully", None, "has considered the Nav module"),
]


@pytest.mark.parametrize(("case", "finding", "following", "words"), PATHS)
def test_each_path_has_its_finding_and_its_words(case, finding, following, words):
    wording = said(**case)
    assert (wording.finding, wording.following) == (finding, following)
    assert words in wording.text


@pytest.mark.parametrize("kind", ["compliance", "best_practice"])
def test_no_combination_of_answers_claims_more_than_it_supports(kind):
    agreed = Answer("yes", "Full adoption")
    for answers, considered, documented, assessed, followed, confirmed in product(
        [(), (YES,), (YES, YES), (YES, NO), (NO, NO), (NOT_APPLICABLE,) * 2, (YES, DENIED)],
        [agreed, YES, DENIED, None],
        [YES, DENIED, None],
        [YES, DENIED, None],
        [YES, LATE, NEVER, None],
        [YES, OTHERS, NEVER, DENIED, None],
    ):
        wording = said(
            answers,
            kind,
            considered=considered,
            documented=documented,
            assessed=assessed,
            followed=followed,
            confirmed=confirmed,
        )
        supported = (answers, considered, assessed, confirmed) == ((YES, YES), agreed, YES, YES)
        supported &= kind == "best_practice" or followed == YES
        assert (wording.finding == "fully") == supported
        assert ("all of the module's applicable" in wording.text) == supported
        if "framework in full" in wording.text:
            assert (considered, assessed, followed) == (agreed, YES, YES)
        if DENIED not in (considered, assessed):
            for declared in (followed, confirmed):
                assert declared is None or declared.reason in wording.text


def test_a_title_that_names_inrev_does_not_name_it_twice():
    nav = replace(module("nav", 1), title="INREV NAV")
    assert "of the INREV NAV module" in statement(inputs_of([nav], {}))[0].text
