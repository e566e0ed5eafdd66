import pytest

from assessments.calc.answers import Answer
from assessments.calc.inputs import Inputs
from assessments.calc.scoring import score
from assessments.calc.statement import statement
from assessments.files.answers import read_inputs
from assessments.files.editions import load
from assessments.files.questionnaire import read_questionnaire
from assessments.files.sheets import Working, answers_sheet, questionnaire_sheet
from tabular.errors import InputError
from tabular.source import Source
from tabular.write import write_xlsx
from tests.assessments.sample import NO, YES, adopting

OWN = """module,id,question,level,applies_to
Governance,1.1,The board meets each quarter.,best practice,
Governance,1.10,Investors elect a committee.,Best_Practice,
nav,N1,The NAV is audited.,Requirement,closed end
nav,N2,The NAV is published monthly.,Empfehlung,
"""


def csv(text, name="answers.csv"):
    return Source(name, text.encode())


def read(rows, heading="question,answer,reason", **more):
    return read_inputs(csv(f"{heading}\n{rows}\n"), questionnaire=csv(OWN, "own.csv"), **more)


def problems(rows, **more):
    with pytest.raises(InputError) as error:
        read(rows, **more)
    return [(p.row, p.column, f"{p.cause} {p.remedy}") for p in error.value.problems]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Question,Response,Explanation", ("Y", "partially", "NO", "N/A")),
        ("Frage,Antwort,Begründung", ("Ja", "Teilweise", "Nein", "nicht zutreffend")),
        ("Vraag,Antwoord,Reden", ("ja", "Gedeeltelijk", "Nee", "n.v.t.")),
        ("Question,Réponse,Motif", ("Oui", "En partie", "Non", "Sans objet")),
    ],
)
def test_answers_are_read_in_four_languages(heading, words):
    ids = ("1.1", "1.10", "n1", "N2")
    rows = "\n".join(f"{key},{word},Because" for key, word in zip(ids, words, strict=True))
    inputs, _ = read(rows, heading)
    assert {key: answer.value for key, answer in inputs.answers.items()} == {
        "1.1": "yes",
        "1.10": "partly",
        "N1": "no",
        "N2": "not_applicable",
    }


def test_every_fault_is_named_at_once_by_row_and_column():
    found = problems(
        "1.1,no,\nN1,partly,Some\nN3,yes,\n1.10,maybe,\n1.1,yes,\nnav:considered,yes,\n"
        "nav:confirmed,yes,But for fees\nnav:assessed,n/a,"
    )
    expected = [
        (2, "reason", "reason for this deviation"),
        (3, "answer", "either followed or not"),
        (4, "question", "is not a question"),
        (5, "answer", "maybe"),
        (6, "question", "also in row 2"),
        (7, "reason", "intended level"),
        (8, "answer", "takes no reason"),
        (9, "answer", "takes 'yes' or 'no'"),
    ]
    assert [place[:2] for place in found] == [place[:2] for place in expected]
    for (*_, message), (*_, words) in zip(found, expected, strict=True):
        assert words in message


def test_not_applicable_needs_a_reason_unless_the_structure_rules_the_question_out():
    assert "--structure" in problems("N1,n/a,")[0][2]
    assert problems("N1,n/a,", structure="closed")
    assert score(read("N1,n/a,", structure="open")[0]).module("nav").tally.applicable == 0


def test_answer_that_is_set_aside_or_unconfirmed_is_noted():
    inputs, notes = read(
        "N1,no,Late,\n1.1,yes,,no", "question,answer,reason,confirmed", structure="open"
    )
    assert [module.tally.answered for module in score(inputs).modules] == [0, 0]
    assert "do not apply to this report: N1" in notes[0]
    assert "unconfirmed: 1.1" in notes[1]


def test_question_may_be_named_by_its_text_and_an_empty_cell_is_no_answer():
    assert read("the NAV is audited,yes,\n1.1,,")[0].answers == {"N1": YES}


def test_question_of_another_edition_names_that_edition():
    with pytest.raises(InputError, match="belongs to the 2024 edition"):
        read_inputs(csv("question,answer\nperf-asset-returns,yes\n"))


def test_own_modules_take_their_kind_from_their_questions():
    questionnaire, _ = read_questionnaire(csv(OWN))
    assert [(m.key, m.kind) for m in questionnaire.modules] == [
        ("governance", "best_practice"),
        ("nav", "compliance"),
    ]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("nav,n1,Again.,requirement,", "also in row 4"),
        ("nav,nav:confirmed,A claim.,requirement,", "colon"),
        ("???,X,Nameless.,requirement,", "no letter or digit"),
        ("nav,X,Odd.,wish,", "wish"),
    ],
)
def test_faulty_own_questionnaire_is_refused(row, words):
    with pytest.raises(InputError, match=f"row 6.*{words}"):
        read_questionnaire(csv(OWN + row))


def test_workbook_carries_an_own_questionnaire_answers_and_adoption_both_ways():
    questionnaire, _ = read_questionnaire(csv(OWN))
    formula = Answer("partly", '=HYPERLINK("x")\nSecond line')
    inputs = Inputs(questionnaire, {"1.1": YES, "1.10": formula} | adopting("governance"))
    book = write_xlsx([questionnaire_sheet(questionnaire), answers_sheet(inputs)])
    again, notes = read_inputs(Source("book.xlsx", book))
    assert (again, notes) == (inputs, [])
    assert statement(again)[0].following == "fully"


def test_export_of_a_built_in_edition_reads_back_without_its_unconfirmed_answers():
    inputs = Inputs(load("2024"), {"perf-irr": NO, "perf-pic": YES})
    sheet = answers_sheet(inputs, {"perf-pic": Working(confirmed=False)})
    book = write_xlsx([sheet, questionnaire_sheet()])
    assert read_inputs(Source("book.xlsx", book), edition="2024")[0].answers == {"perf-irr": NO}
