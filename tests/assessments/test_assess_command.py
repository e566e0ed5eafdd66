import json

import pytest
from typer.testing import CliRunner

from attestate.cli import app

QUESTIONNAIRE = """module,id,question,level,applies_to
fees,F1,The TGER is disclosed.,requirement,
fees,F2,The REER is disclosed.,requirement,
fees,F3,Redemption fees are disclosed.,requirement,open
liquidity,L1,Transfers are allowed.,best_practice,
"""


@pytest.fixture
def assess(tmp_path):
    def run(rows, *options):
        (tmp_path / "own.csv").write_text(QUESTIONNAIRE)
        (tmp_path / "given.csv").write_text(f"question,answer,reason\n{rows}\n")
        files = [str(tmp_path / "given.csv"), "--questionnaire", str(tmp_path / "own.csv")]
        return CliRunner().invoke(app, ["assess", *files, *options])

    return run


def test_json_has_the_documented_keys(assess):
    result = assess("F1,yes,\nF2,no,No data", "--structure", "closed", "--json")
    data = json.loads(result.stdout)
    fees, liquidity = data["modules"]
    assert data["overall_rate"] == 0.5
    keys = ("module", "rate", "points", "applicable", "questions", "complete")
    assert [fees[key] for key in keys] == ["fees", 0.5, 1.0, 2, 3, True]
    assert [(d["question"], d["reason"]) for d in fees["deviations"]] == [("F2", "No data")]
    assert (liquidity["rate"], liquidity["complete"]) == (None, False)


def test_table_shows_rates_ranges_and_reasons(assess):
    printed = assess("F1,yes,\nL1,partly,[bold]Only with consent").stdout
    assert "Overall rate: 50.00%, based on 1 of 2 assessments." in printed
    assert "can reach 33.33% to 100.00%" in printed
    assert "[bold]Only with consent" in printed


def test_bad_input_names_file_row_and_column_and_exits_with_2(assess):
    result = assess("F1,partly,Half")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "given.csv, row 2, column “answer”: A requirement is either" in result.stderr


def test_vehicle_table_gives_the_edition_and_structure(tmp_path):
    (tmp_path / "vehicle.csv").write_text(
        "field,value\nname,Fund\nstructure,open\ncurrency,EUR\nedition,2024\n"
    )
    (tmp_path / "answers.csv").write_text("question,answer\nperf-asset-returns,yes\nperf-irr,yes\n")
    result = CliRunner().invoke(app, ["assess", str(tmp_path), "--json"])
    assert json.loads(result.stdout)["edition"] == "2024"
    assert "Set aside" in result.stderr
    assert CliRunner().invoke(app, ["assess", str(tmp_path), "--edition", "1999"]).exit_code == 2


def test_json_names_an_own_module_as_its_file_does(tmp_path):
    (tmp_path / "Questionnaire.csv").write_text(QUESTIONNAIRE.replace("fees,", "Fees & costs,"))
    (tmp_path / "Answers.csv").write_text("question,answer\nF1,yes\n")
    data = json.loads(CliRunner().invoke(app, ["assess", str(tmp_path), "--json"]).stdout)
    assert [module["module"] for module in data["modules"]] == ["Fees & costs", "liquidity"]
