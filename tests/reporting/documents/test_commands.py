import csv
import hashlib
import json
import re
import shutil
from datetime import date
from io import BytesIO

import openpyxl
import pytest
from typer.testing import CliRunner

from attestate.cli import app
from performance.calc.entry_types import KEYS
from reporting.calc.snapshot import Snapshot
from reporting.documents.issue import compose
from reporting.documents.verify import verify
from reporting.files.source import read_inputs
from reporting.files.template import blank_workbook
from tabular.errors import InputError
from tests.conftest import ROOT
from tests.reporting.documents.samples import DISCLOSURE, ISSUE, STATEMENT, attached, text_of
from tests.support.cast import client_of

EXAMPLES = ROOT / "examples"
VEHICLE = "field,value\nname,Small Fund\nstructure,closed\ncurrency,EUR\n"
LEDGER = "date,type,amount\n2022-12-31,contribution,100\n2023-12-31,nav,110\n2024-12-31,nav,132\n"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def folder(tmp_path):
    def write(**tables):
        tables = {"Vehicle": VEHICLE, "Ledger": LEDGER, "Answers": "question,answer\n"} | tables
        (tmp_path / "fund").mkdir()
        for name, text in tables.items():
            if text is not None:
                (tmp_path / "fund" / f"{name}.csv").write_text(text, encoding="utf-8")
        return tmp_path / "fund"

    return write


def figures(source, **options):
    snapshot = Snapshot.take(read_inputs(source, **options)[0])
    return {figure.key: figure.text for figure in snapshot.figures}


@pytest.mark.parametrize("example", ["closed-end", "open-end"])
def test_each_example_gives_two_drafts_that_verify(example, tmp_path):
    done = run("report", EXAMPLES / example, "--out", tmp_path / "new" / "folder", "--json")
    assert done.exit_code == 0, done.stderr
    reply = json.loads(done.stdout)
    assert [document["kind"] for document in reply["documents"]] == [STATEMENT, DISCLOSURE]
    rates = json.loads(run("assess", EXAMPLES / example, "--json").stdout)
    said = []
    for document in reply["documents"]:
        pdf = (tmp_path / "new" / "folder" / f"{document['kind']}.pdf").read_bytes()
        assert hashlib.sha256(pdf).hexdigest() == document["sha256"]
        assert verify(pdf).problems == []
        said.append(text_of(pdf))
    assert all("DRAFT" in text and "Invented for demonstration" in text for text in said)
    assert f"{rates['overall_rate']:.2%}" in said[0]
    assert "INREV NAV" in said[1]


@pytest.mark.parametrize("example", ["closed-end", "open-end"])
def test_no_optional_table_lets_a_later_date_into_the_document(example):
    inputs, _ = read_inputs(EXAMPLES / example, as_of=date(2024, 12, 31), with_answers=False)
    assert '"2025-' in json.dumps(inputs.parts)
    _, proof = compose(Snapshot.take(inputs), DISCLOSURE, ISSUE)
    assert proof.inputs["parts"]
    assert '"2025-' not in json.dumps(proof.inputs)


def test_property_rows_stay_out_unless_the_manager_discloses_each_property(tmp_path):
    source = shutil.copytree(EXAMPLES / "open-end", tmp_path / "fund")
    (source / "Property options.csv").unlink()
    inputs, _ = read_inputs(source, with_answers=False)
    document, proof = compose(Snapshot.take(inputs), DISCLOSURE, ISSUE)
    assert "Damson Yard" in json.dumps(inputs.parts)
    assert "Damson Yard" not in f"{document}{proof}"
    assert "Property returns" in [section.title for section in document.sections]
    assert proof.withheld == ["Property returns"]


def test_options_reach_the_documents_and_doubts_reach_the_manager(folder, tmp_path):
    source = folder(Ledger=f"{LEDGER}2023-06-30,distribution,5\n2023-06-30,distribution,5\n")
    flags = ["--only", "disclosure", "--word", "--withhold-inputs", "--as-of", "2023-12-31"]
    done = run("report", source, "--out", tmp_path / "out", *flags)
    written = sorted(path.name for path in (tmp_path / "out").iterdir())
    assert written == [f"{DISCLOSURE}.docx", f"{DISCLOSURE}.pdf"]
    data = attached((tmp_path / "out" / written[1]).read_bytes())
    assert data["inputs"] is None
    assert data["document"]["period"] == "As at 31 December 2023, in EUR"
    assert "1 row is dated after the as-of date" in done.stderr
    assert "30 June 2023" in done.stderr


def test_faults_of_all_tables_come_at_once_and_nothing_is_written(folder, tmp_path):
    source = folder(Ledger=f"{LEDGER}2025-03-31,nav,many\n", Answers="question,answer\nx,yes\n")
    done = run("report", source, "--out", tmp_path / "out")
    assert done.exit_code == 2
    assert "Ledger.csv, row 5, column “amount”" in done.stderr
    assert "Answers.csv, row 2, column “question”" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("tables", "flags", "said"),
    [
        ({"Vehicle": None}, [], "no file named Vehicle"),
        ({"Answers": None}, [], "--only disclosure"),
        ({"Ledger": None}, [], "--only statement"),
        ({"Ledger": "date,type,amount\n2024-01-31,contribution,5\n"}, [], "has no NAV"),
        ({"Ledger": LEDGER.replace("amount", "amount (USD)")}, [], "amounts are in USD"),
        ({}, ["--colour", "blue"], "not a colour"),
        ({}, ["--logo", __file__], "logo cannot be read"),
        ({}, ["--edition", "1999"], "no edition"),
        ({}, ["--only", "statement", "--out", __file__], "cannot be written"),
    ],
)
def test_bad_input_exits_2_with_its_cause(folder, tmp_path, tables, flags, said):
    done = run("report", folder(**tables), "--out", tmp_path / "out", *flags)
    assert done.exit_code == 2
    assert said in done.stderr


def test_a_single_table_is_told_from_a_workbook(folder):
    with pytest.raises(InputError, match="single table"):
        read_inputs(folder() / "Ledger.csv")


def test_of_many_vehicles_the_one_in_the_vehicle_table_is_taken(folder):
    rows = [("Other", 200), ("small fund", 110)]
    ledger = "vehicle,date,type,amount\n" + "".join(
        f"{name},2022-12-31,contribution,100\n{name},2023-12-31,nav,{nav}\n" for name, nav in rows
    )
    source = folder(Ledger=ledger)
    assert figures(source)["irr"] == "10.00%"
    (source / "Vehicle.csv").write_text(VEHICLE.replace("Small", "Third"))
    with pytest.raises(InputError, match="does not name one of them"):
        read_inputs(source)


def test_the_template_filled_with_an_example_gives_the_examples_figures(tmp_path):
    assert run("template", tmp_path / "fund.xlsx").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "fund.xlsx")
    (tmp_path / "fund").mkdir()
    for name in ("Vehicle", "Ledger", "Answers", "Bridge"):
        path = EXAMPLES / "closed-end" / f"{name}.csv"
        shutil.copy(path, tmp_path / "fund")
        sheet = book[name]
        columns = {cell.value: cell.column for cell in sheet[1]}
        listed = {cell.value: cell.row for cell in sheet["A"][1:]}
        with path.open(encoding="utf-8", newline="") as file:
            for at, row in enumerate(csv.DictReader(file), 2):
                line = listed[next(iter(row.values()))] if listed else at
                for heading, text in row.items():
                    sheet.cell(line, columns[heading], text)
    book.save(tmp_path / "fund.xlsx")
    found = figures(tmp_path / "fund.xlsx")
    assert found == figures(tmp_path / "fund")
    assert found["compliance.overall"].endswith("%")


def test_the_template_has_instructions_and_drop_down_lists():
    book = openpyxl.load_workbook(BytesIO(blank_workbook("2024")))

    def offered(sheet, cell):
        rule = next(r for r in book[sheet].data_validations.dataValidation if cell in r.sqref)
        lists, cells = rule.formula1.replace("$", "").split("!")
        return [one.value for (one,) in book[lists][cells]]

    assert book.sheetnames[:4] == ["Instructions", "Vehicle", "Ledger", "Answers"]
    assert offered("Ledger", "B500") == list(KEYS)
    assert offered("Vehicle", "B3") == ["open", "closed"]
    assert sorted(offered("Answers", "C2")) == ["No", "Not applicable", "Partly", "Yes"]
    assert ("edition", "2024") in [row[:2] for row in book["Vehicle"].values]


def test_the_template_does_not_overwrite_a_workbook_unasked(tmp_path):
    (tmp_path / "fund.xlsx").write_bytes(b"a year's work")
    assert run("template", tmp_path / "fund.xlsx").exit_code == 2
    assert (tmp_path / "fund.xlsx").read_bytes() == b"a year's work"
    assert run("template", tmp_path / "fund.xlsx", "--force").exit_code == 0


def test_the_template_can_be_downloaded(cast):
    client = client_of(cast.manager)
    book = openpyxl.load_workbook(BytesIO(client.get("/template/?edition=2024").getvalue()))
    assert ("edition", "2024") in [row[:2] for row in book["Vehicle"].values]
    assert client.get("/template/?edition=1999").status_code == 404


def test_the_last_nav_decides_which_modules_are_in_force(folder):
    ledger = "date,type,amount\n2019-12-31,contribution,100\n2020-12-31,nav,110\n"
    found = figures(folder(Ledger=ledger))
    assert found["compliance.assessments"] == "9"  # tax conduct starts with 2021


@pytest.mark.parametrize(
    ("reason", "finding", "said"),
    [
        ("", "contradicted", "given no reason"),
        ("PRIVATE: see note 4.", "fully", "recorded a reason"),
    ],
)
def test_a_statement_says_where_the_ledger_contradicts_it(reason, finding, said, tmp_path):
    """The example complies in full, until its ledger loses the income."""
    source = shutil.copytree(EXAMPLES / "closed-end", tmp_path / "fund")
    ledger, answers = source / "Ledger.csv", source / "Answers.csv"
    lines = ledger.read_text("utf-8").splitlines(keepends=True)
    ledger.write_text("".join(x for x in lines if "net_investment_income" not in x), "utf-8")
    given = re.sub(r"(?<!confirmed),yes,\n", f",yes,{reason}\n", answers.read_text("utf-8"))
    answers.write_text(given, "utf-8")
    done = run("report", source, "--out", tmp_path, "--only", "statement")
    assert done.exit_code == 0, done.stderr
    pdf = (tmp_path / f"{STATEMENT}.pdf").read_bytes()
    results = {result["key"]: result["value"] for result in attached(pdf)["results"]}
    assert results["compliance.performance.finding"] == finding
    text = " ".join(text_of(pdf).split())
    assert said in text
    assert "Answers that the data contradicts" in text
    assert verify(pdf).agrees
    assert attached(pdf)["inputs"]["ledger"] is None
    answered = attached(pdf)["inputs"]["assessment"]
    assert not any(answered["answers"][key]["reason"] for key in answered["contradicted"])
