import json

import openpyxl
import pytest
from typer.testing import CliRunner

from attestate.cli import app
from reporting.files.template import blank_workbook
from tests.conftest import ROOT
from tests.properties.files import BENCHMARK, JANUARY
from tests.properties.portfolios import QUARTER, monthly

LEDGER = "date,type,amount\n2023-12-31,nav,1500\n2024-01-31,nav,1515\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command on a folder of the given files, or on the one named first."""
    monkeypatch.chdir(tmp_path)

    def invoke(*arguments, **files):
        for name, text in files.items():
            (tmp_path / f"{name.replace('_', ' ')}.csv").write_text(text.lstrip(), "utf-8")
        return CliRunner().invoke(app, ["properties", *map(str, arguments)])

    return invoke


def data(result):
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def test_json_has_the_months_of_the_portfolio_and_of_each_property(run):
    found = data(run("any.csv", "--json", any=JANUARY))
    (month,) = found["portfolio"]["months"]
    assert month["end"] == "2024-01-31"
    returns = [month[key] for key in ("total_return", "income_return", "capital_growth")]
    assert returns == pytest.approx([20 / 1500, 25 / 1500, -5 / 1500])
    assert monthly(found, "B", "total_return") == pytest.approx([-0.02])


def test_the_method_comes_from_the_flag_or_else_the_options_table(run):
    def income(*flags):
        return monthly(data(run(".", "--json", *flags)), "Held", "income_return")[0]

    run(Properties=QUARTER)
    inrev, msci = (18.2 * 31 / 91) / 1031, (18.2 / 3) / (1000 + 91 / 3)
    assert (income(), income("--method", "msci")) == pytest.approx((inrev, msci))
    run(Property_options="field,value\nmethod,msci\n")
    assert (income(), income("--method", "inrev")) == pytest.approx((msci, inrev))


def test_a_folders_benchmark_and_ledger_are_found(run):
    found = data(
        run(".", "--json", Properties=JANUARY, Property_benchmark=BENCHMARK, Ledger=LEDGER)
    )
    assert found["attribution"]["relative_return"] == pytest.approx((1 + 20 / 1500) / 1.0125 - 1)
    assert found["bridge"]["net_return"] == pytest.approx(0.01)


def test_there_is_no_bridge_to_a_return_in_another_currency(run):
    ledger = LEDGER.replace("amount", "amount (EUR)")
    result = run(".", "--json", "--currency", "gbp", Properties=JANUARY, Ledger=ledger)
    assert data(result)["bridge"] is None
    assert "The ledger is in EUR" in result.stderr


def test_the_blank_workbook_works_with_only_its_properties_filled_in(run, tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(blank_workbook())
    book = openpyxl.load_workbook(path)
    for row in (["A", "2023-12-31", 100], ["A", "2024-01-31", 103]):
        book["Properties"].append(row)
    book["Property options"].append(["msci"])
    book.save(path)
    found = data(run(path, "--json"))
    assert (found["method"], found["portfolio"]["total_return"]) == ("msci", pytest.approx(0.03))


def test_the_example_prints_whole_tables_and_writes_a_workbook(run):
    result = run(ROOT / "examples/open-end", "--excel", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    total = next(row for row in book["Properties"].values if row[0] == "Portfolio")
    printed = next(line for line in result.stdout.splitlines() if line.startswith("Portfolio "))
    assert printed.split()[1:7] == [f"{figure:.2%}" for figure in total[1:7]]
    assert printed.split()[-1] == f"{total[9]:.2%}"
    assert {"Summary", "Attribution", "Operating", "Risk"} <= set(book.sheetnames)


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        (JANUARY.replace("475", "lots"), [], "row 5, column “market_value”"),
        (JANUARY + "b,2024-02-29,480,,,\n", [], "row 6, column “property”"),
        (JANUARY + "B,2024-01-31,480,,,\n", [], "same property and date"),
        ("property,date,market_value\nA,2024-01-31,1\n", [], "two market values"),
        (JANUARY, ["--as-of", "2020-01-01"], "No property has a return by"),
        (JANUARY, ["--currency", "euros please"], "three letters"),
        (JANUARY, ["--excel", "p.csv"], "names an input file"),
        (JANUARY, ["--excel", "nowhere/out.xlsx"], "cannot be written"),
        (JANUARY.replace("market_value", "market_value (AED)"), ["--currency", "EUR"], "rate for"),
    ],
)
def test_bad_input_exits_with_2_and_says_why(run, tmp_path, text, flags, words):
    result = run("p.csv", *flags, p=text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert (tmp_path / "p.csv").read_text("utf-8") == text


def test_the_workbook_never_overwrites_a_table_of_the_folder(run):
    assert run(".", "--excel", "Properties.csv", Properties=JANUARY).exit_code == 2
