import json

from typer.testing import CliRunner

from attestate.cli import app


def run(*arguments):
    return CliRunner().invoke(app, ["questions", *arguments])


def test_json_has_the_fixed_keys_and_defaults_to_2021():
    result = run("--json")
    listed = json.loads(result.stdout)
    assert (result.exit_code, listed["edition"]) == (0, "2021")
    assert "model-written" in listed["provenance"]
    for question in listed["questions"]:
        assert {"module", "id", "question", "level", "guidance", "reference", "basis"} <= {
            *question
        }
    by_id = {question["id"]: question for question in listed["questions"]}
    assert by_id["perf-irr"]["reference"] == "PM07"
    assert by_id["perf-irr"]["applies_to"] == "closed"
    assert by_id["nav-documented-method"]["reference"] is None
    assert "performance:confirmed" in {step["id"] for step in listed["adoption_questions"]}


def test_the_edition_chooses_the_modules():
    listed = json.loads(run("--edition", "2024", "--json").stdout)
    modules = {question["module"] for question in listed["questions"]}
    assert listed["edition"] == "2024"
    assert "sustainability" in modules
    assert "sustainability_reporting" not in modules


def test_the_listing_shows_every_id_whole():
    listed, text = json.loads(run("--json").stdout), run().stdout
    lines = {line.split()[0]: line for line in text.splitlines() if line.startswith("    ")}
    assert {*lines} == {each["id"] for each in listed["questions"] + listed["adoption_questions"]}
    assert "(requirement; PM07; closed end only" in lines["perf-irr"]
    assert "not INREV's members-only questionnaire" in text


def test_an_unknown_edition_is_refused_with_the_choices():
    result = run("--edition", "2019", "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "2021 or 2024" in result.stderr
