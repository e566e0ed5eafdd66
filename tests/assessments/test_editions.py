import re
import shutil
from collections import Counter
from datetime import date

import pytest
import yaml

from assessments.calc.questionnaire import Questionnaire, QuestionnaireError
from assessments.files import editions

PINS = {
    ("2021", 1): "d025777767e88cf58dfc9828ad64e8d0f66211db2b0a6cd89029811bb44e1c0f",
    ("2024", 1): "bbd2615bb3575db4c4cf6cc74181e255c5bb7c19f65d63d495177bfa4214b173",
}
COUNTS = {
    "2021": {
        "governance": 49, "reporting": 97, "sustainability_reporting": 32, "valuation": 26,
        "performance": 52, "nav": 38, "fees": 26, "liquidity": 53, "data_delivery": 11,
        "tax_conduct": 22,
    },
    "2024": {
        "governance": 62, "reporting": 133, "valuation": 38, "performance": 56, "nav": 39,
        "fees": 26, "liquidity": 53, "data_delivery": 11, "tax_conduct": 22, "sustainability": 26,
    },
}  # fmt: skip
PERFORMANCE = {f"PM{number:02}" for number in range(1, 21)}

# The numbers printed in the 2021 Guidelines, or on INREV's and ANREV's public pages.
_UNCHANGED = """NAV-Q01 FEM03 FEM-Q09 LQ38 LQ39 LQ40 LQ41 LQ42 TAX-12 TAX-13"""
_EARLIER = """0.2.2 GL02 GL03 CG-S07"""
_LATER = """
    G-P01 G-P02 G-P03 G-P04 G-P05 G-P06 G-P07 G03 G07 G31 G37 PV-P01 PV-P04 PV-P05 PV-P06 PV15
    RG12 RG16 RG17 RG21 RG22 RG23 RG27 RG30 RG41 RG45 RG50 RG57 RG70 RG72 RG73 RG75
    ENV1 ENV2 ENV3 ENV5 ENV15 ENV17 ENV18 ENV23 ENV59 ENV73 SOC21
    NAV04 FEM05 FEM06 FEM13 FEM-Q05 PM04 PM05 PM06 PM08 PM10 PM19
"""
PUBLISHED = {
    "2021": {*_UNCHANGED.split(), *_EARLIER.split(), *PERFORMANCE},
    "2024": {*_UNCHANGED.split(), *_LATER.split()},
}
CODE = re.compile(r"\b(?:GL|PM|RG|NAV|FEM|LQ|TAX|PV|CG|G|ENV|SOC)(?:-[A-Z]?)?\d+\b")


@pytest.fixture(params=COUNTS)
def edition(request):
    return editions.load(request.param)


def cited(question):
    bare = re.sub(r"^(under|related to|section) ", "", question.reference or "")
    return set(bare.split(", ")) - {""}


def test_a_released_version_never_changes():
    """Assessments are pinned to it: put a change in a new version, and add that version here."""
    found = {
        (name, version): editions.load(name, version).sha256
        for name, versions in editions.versions().items()
        for version in versions
    }
    assert found == PINS


def test_modules_and_their_sizes(edition):
    sizes = [(module.key, len(module.questions)) for module in edition.modules]
    assert sizes == list(COUNTS[edition.edition].items())
    assert len(edition.questions) == sum(COUNTS[edition.edition].values())  # no id twice


def test_only_compliance_modules_hold_requirements(edition):
    best_practice = {"governance", "valuation", "liquidity", "tax_conduct", "sustainability"}
    for module in edition.modules:
        kind, scored = ("compliance", "requirement")
        if module.key in best_practice:
            kind, scored = ("best_practice", "best_practice")
        assert module.kind == kind
        assert {question.level for question in module.questions} - {"recommendation"} == {scored}


def test_each_question_is_one_statement_with_guidance_of_its_own(edition):
    questions = edition.questions.values()
    for question in questions:
        assert re.fullmatch(r"[A-Z][^.?]+\.", question.text), question.id
        assert question.section
    met, evidence = zip(*(each.guidance.split(" Evidence: ") for each in questions), strict=True)
    for texts in ([question.text for question in questions], met, evidence):
        assert [text for text, count in Counter(texts).items() if count > 1] == []


def test_an_unchanged_question_is_written_once_and_keeps_its_id():
    entries = [
        entry
        for path in (editions.FOLDER / "questions").glob("*.yaml")
        for section in yaml.safe_load(path.read_text(encoding="utf-8")).values()
        for entry in section
    ]
    earlier, later = (editions.load(name).questions for name in COUNTS)
    assert sorted(entry["id"] for entry in entries) == sorted({*earlier, *later})
    assert len({entry["ask"] for entry in entries}) == len(entries)
    assert len(earlier.keys() & later.keys()) > 350


def test_every_performance_guideline_of_2021_is_asked_from_its_text():
    questions = editions.load("2021").module("performance").questions
    assert set().union(*map(cited, questions)) == PERFORMANCE
    assert {question.basis for question in questions} == {"text"}


def test_no_guideline_number_is_invented(edition):
    for question in edition.questions.values():
        mentioned = CODE.findall(f"{question.text} {question.guidance}")
        assert {*cited(question), *mentioned} <= PUBLISHED[edition.edition], question.id


def test_only_the_2021_text_is_claimed_as_a_basis():
    assert {each.basis for each in editions.load("2024").questions.values()} == {
        "summary",
        "practice",
    }
    for question in editions.load("2021").questions.values():
        if question.basis == "text":
            assert cited(question), question.id
            assert cited(question) <= PERFORMANCE | {"0.2.2", "GL02", "GL03"}


def test_a_reference_moves_with_the_edition():
    earlier, later = (editions.load(name) for name in COUNTS)
    assert earlier.citation(earlier.questions["perf-capital-return"]) == "PM05 (2021 edition)"
    assert later.citation(later.questions["perf-income-return"]) == "related to PM05 (2024 edition)"


@pytest.mark.parametrize(
    ("question", "structures"),
    [
        *((f"perf-{name}", {"closed"}) for name in ("irr", "pic", "tvpi", "dpi", "rvpi")),
        ("perf-vintage", {"closed"}),
        ("perf-total-return", {"open", "closed"}),
        ("liq-deferral-rights", {"open"}),
        ("liq-extension-rights", {"closed"}),
    ],
)
def test_whom_a_question_applies_to(edition, question, structures):
    asked = edition.questions[question]
    assert {each for each in ("open", "closed") if not asked.ruled_out(each)} == structures


def test_the_tax_code_starts_with_the_2021_year_end():
    module = editions.load("2021").module("tax_conduct")
    assert module.in_force(date(2021, 12, 31))
    assert not module.in_force(date(2021, 12, 30))


@pytest.mark.parametrize(
    ("end", "start", "expected"),
    [
        (date(2024, 6, 30), None, "2021"),
        (date(2024, 12, 31), None, "2024"),
        (date(2024, 3, 31), date(2024, 1, 1), "2024"),
        (date(2024, 12, 31), date(2023, 12, 31), "2021"),
    ],
)
def test_the_edition_that_fits_a_period(end, start, expected):
    assert editions.edition_for(end, start) == expected


def test_an_edition_survives_being_stored(edition):
    assert Questionnaire.from_json(edition.to_json()) == edition


def test_a_version_from_a_later_release_asks_for_an_upgrade():
    with pytest.raises(QuestionnaireError, match="upgrade Attestate"):
        editions.load("2021", 99)


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"id": "liq-rights"}, "used more than once: liq-rights"),
        ({"met": ""}, "met"),
        ({"applies": "open"}, "applies"),
        ({"basis": {"2024": "summary"}}, "no basis for the 2021 edition"),
        ({"reference": {"2021": "LQ01"}}, "cannot cite a guideline"),
        ({"only": "2019"}, "does not exist: 2019"),
        ({"level": "requirement"}, "best-practice module cannot hold"),
    ],
)
def test_a_faulty_question_is_refused_on_loading(tmp_path, fields, fault):
    folder = shutil.copytree(editions.FOLDER, tmp_path / "editions")
    entry = {"id": "liq-new", "ask": "A.", "met": "B.", "evidence": "c.", "basis": "practice"}
    with (folder / "questions/liquidity.yaml").open("a", encoding="utf-8") as file:
        yaml.safe_dump({"Added": [entry | fields]}, file)
    with pytest.raises(QuestionnaireError, match=fault):
        editions.load("2021", folder=folder)
