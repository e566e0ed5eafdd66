import io
import json

import openpyxl
import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from attestate.cli import app
from indices.calc.profiles import PROFILES
from reporting.documents.verify import verify
from tests.conftest import ROOT

EXAMPLE = [ROOT / "examples/peers/Ledger.csv", "--vehicles", ROOT / "examples/peers/Vehicles.csv"]
LEDGER = "vehicle,date,type,amount\n" + "".join(
    f"{name},2023-12-31,nav,{opening}\n{name},2024-03-31,nav,{closing}\n"
    for name, opening, closing in (("A", 100, 103), ("B", 200, 202), ("=C()", 100, 103))
)
MANAGERS = "vehicle,manager\nA,One\nB,Two\n=C(),Three\n"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def files(tmp_path):
    def write(vehicles=MANAGERS, ledger=LEDGER):
        (tmp_path / "ledger.csv").write_text(ledger)
        (tmp_path / "vehicles.csv").write_text(vehicles)
        return [tmp_path / "ledger.csv", "--vehicles", tmp_path / "vehicles.csv"]

    return write


def test_index_prints_the_fixed_json(files):
    (series,) = json.loads(run("index", "all", *files(), "--json").stdout)["series"]
    (period,) = series["periods"]
    assert (series["name"], period["end"], period["vehicles"]) == ("all", "2024-03-31", 3)
    assert (period["total_return"], period["suppressed"]) == (pytest.approx(0.02), None)


def test_a_suppressed_period_has_a_null_return_and_says_why(files):
    given = files(MANAGERS.replace("Three", "Two"))
    (period,) = json.loads(run("index", "all", *given, "--json").stdout)["series"][0]["periods"]
    assert period["total_return"] is None
    assert "3 different managers" in period["suppressed"]
    assert "2.00%" not in run("index", "all", *given).stdout


def test_all_ignores_facts_that_it_does_not_need(files):
    vehicles = "vehicle,manager,style\nA,One,core plus\nB,Two,\n=C(),Three,\n"
    assert "2.00%" in run("index", "all", *files(vehicles)).stdout


@pytest.mark.parametrize("profile", [k for k, one in PROFILES.items() if one.method != "assets"])
def test_every_fund_profile_runs_on_the_example(profile):
    result = run("index", profile, *EXAMPLE)
    assert result.exit_code == 0
    assert "not an INREV or MSCI index" in result.stdout


def test_a_property_index_reads_properties_in_place_of_the_ledger(files):
    rows = "vehicle,property,date,market_value,country\n" + "".join(
        f"{name},1,2023-12-31,100,DE\n{name},1,2024-03-31,106,DE\n" for name in ("A", "B", "=C()")
    )
    found = json.loads(run("index", "inrev-assets-quarterly", *files(ledger=rows), "--json").stdout)
    assert found["series"][0]["periods"][-1]["total_return"] == pytest.approx(0.06)


@pytest.mark.parametrize(
    ("vehicles", "words"),
    [
        ("vehicle,manager\nA,One\nB,Two\n", "no row for “=C()”"),
        ("vehicle,manager\nA,One\nB,\n=C(),Three\n", "row 3, column “manager”"),
        ("vehicle\nA\nB\n", "manager"),
        ("vehicle,manager,occupancy\nA,One,120%\n", "row 2, column “occupancy”"),
        ("vehicle,manager,occupancy\nA,One,95\n", "percentage or a fraction"),
        ("vehicle,manager,domicile\nA,One,Atlantis\n", "not a country"),
        ("vehicle,manager,uk_share,france_share\nA,One,60%,60%\n", "more than 100%"),
        ("vehicle,manager,style\nA,One,core\nA,One,opportunity\n", "row 3, column “style”"),
        ("vehicle,manager,currency\nA,One,coins\n", "not a currency"),
    ],
)
def test_a_bad_vehicles_table_is_refused_with_its_place(files, vehicles, words):
    result = run("index", "inrev-quarterly", *files(vehicles))
    assert (result.exit_code, result.stdout) == (2, "")
    assert "vehicles.csv" in result.stderr
    assert words in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ["nonesuch"],
        ["all", "--as-of", "soon"],
        ["all", "--series", "core"],
        ["all", "--currency", "XXQ", "--exchange", "variable"],
        ["all", "--previous", __file__],
        ["all", "--name", "INREV ODCE Index"],
    ],
)
def test_bad_options_exit_with_2(files, arguments):
    result = run("index", arguments[0], *files(), *arguments[1:])
    assert (result.exit_code, result.stdout) == (2, "")


def test_out_writes_a_snapshot_a_supplement_and_a_release_to_restate(files, tmp_path):
    assert run("index", "all", *files(), "--out", tmp_path, "--name", "<b>Mine").exit_code == 0
    pdf = (tmp_path / "index-snapshot.pdf").read_bytes()
    text = " ".join(" ".join(p.extract_text() for p in PdfReader(io.BytesIO(pdf)).pages).split())
    assert all(words in text for words in ("<b>Mine", "2.00%", "not an INREV or MSCI index"))
    assert verify(pdf).agrees

    book = openpyxl.load_workbook(tmp_path / "index-supplement.xlsx")
    period = dict(zip(*book["Periods"].values, strict=True))
    assert period["Total return"] == pytest.approx(0.02)
    assert (book["Members"]["A4"].value, book["Members"]["A4"].data_type) == ("=C()", "s")

    later = run(
        "index", "all", *files(ledger=LEDGER.replace("202\n", "206\n")), "--json",
        "--previous", tmp_path / "index-release.json", "--detected", "2024-08-01",
    )  # fmt: skip
    move = json.loads(later.stdout)["restatements"][0]
    assert (move["change"], move["action"]) == (pytest.approx(0.01), "restated")


def test_eligibility_warns_the_example_s_geared_fund():
    found = json.loads(run("eligibility", *EXAMPLE, "--json").stdout)["vehicles"]
    odce = {
        vehicle["vehicle"]: next(
            one for one in vehicle["indices"] if one["profile"] == "inrev-odce"
        )
        for vehicle in found
    }
    warning = "Second quarter above 40% leverage; out after the fourth."
    assert odce["Elm Core Fund"]["warnings"] == [warning]
    assert odce["Yew Value Fund"]["status"] == "ineligible"
    assert warning in run("eligibility", *EXAMPLE, "--profile", "odce").stdout


def test_eligibility_with_names_alone_is_unknown(files):
    result = run("eligibility", *files())
    assert "Data missing" in result.stdout
    assert "Eligible" not in result.stdout
