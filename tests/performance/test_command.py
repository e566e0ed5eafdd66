import csv
import json
from collections import defaultdict
from datetime import date

import pytest
from typer.testing import CliRunner

from attestate.cli import app
from tests.performance.ledgers import WORKED, measured, rows_of


def run(*arguments):
    return CliRunner().invoke(app, ["performance", *map(str, arguments)])


def vehicles(*arguments):
    result = run(*arguments, "--json")
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)["vehicles"]


def written(folder, rows):
    path = folder / "fund.csv"
    path.write_text("date,type,amount\n" + "".join(f"{d},{t},{a}\n" for d, t, a in rows_of(rows)))
    return path


def test_the_json_has_the_promised_keys_and_the_files_stem(tmp_path):
    (fund,) = vehicles(written(tmp_path, WORKED))
    assert (fund["vehicle"], fund["as_of"]) == ("fund", "2024-12-31")
    assert fund["irr_roots"] == [fund["irr"]] == pytest.approx([0.0836253244], abs=1e-9)
    assert fund["returns"]["total"]["5y"] is None
    assert "shorter than 5 years" in fund["reasons"]["returns.total.5y"]
    assert fund["periods"][0].keys() >= {"start", "end", "valuation_date", "capital_employed"}
    assert fund | {"notes": []} == measured(WORKED).as_json() | {"vehicle": "fund", "notes": []}


def test_the_as_of_date_and_the_flow_timing_are_used(tmp_path):
    rows = "2020-01-01 nav 100; 2020-01-06 contribution 50; 2020-01-11 nav 163; 2020-02-01 nav 1"
    path = written(tmp_path, rows)
    (end,) = vehicles(path, "--as-of", "2020-01-11")
    (start,) = vehicles(path, "--as-of", "2020-01-11", "--flow-timing", "start-of-day")
    assert end["returns"]["total"]["since_inception"] == pytest.approx(13 / 125)
    assert start["returns"]["total"]["since_inception"] == pytest.approx(13 / 130)


def test_notes_hold_the_data_checks_and_the_sign_convention(tmp_path):
    rows = """2020-01-01 commitment 50; 2020-01-01 contribution 100; 2020-06-30 redemption -10
              2020-12-31 nav 95"""
    (fund,) = vehicles(written(tmp_path, rows))
    codes = {note["code"] for note in fund["notes"]}
    assert {"sign_convention", "paid_in_over_commitment", "no_fees"} <= codes


def test_the_table_shows_figures_and_why_one_is_missing(tmp_path):
    result = run(written(tmp_path, WORKED), "--periods")
    for text in ("11.28%", "8.36%", "1.25×", "44,917,391", "shorter than 5 years"):
        assert text in result.stdout


def test_a_ledger_without_a_nav_says_so(tmp_path):
    path = written(tmp_path, "2020-01-01 contribution 5")
    assert "no NAV" in run(path).stdout
    assert vehicles(path)[0]["as_of"] is None


@pytest.mark.parametrize("option", [("--as-of", "31/12/24"), ("--flow-timing", "noon")])
def test_a_bad_option_is_named(tmp_path, option):
    result = run(written(tmp_path, WORKED), *option)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"{option[0]} cannot be “{option[1]}”" in result.stderr


def test_a_bad_cell_is_named_by_file_row_and_column(tmp_path):
    path = tmp_path / "fund.csv"
    path.write_text("date,type,amount\n2020-01-01,contribution,5\n2020-12-31,nav,lots\n")
    result = run(path, "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "fund.csv, row 3, column “amount”" in result.stderr


@pytest.fixture(scope="module")
def arizona(oracles):
    return {fund["vehicle"]: fund for fund in vehicles(oracles / "asrs_re_ledger.csv")}


def test_all_64_real_holdings_have_their_irrs_and_multiples(oracles, arizona):
    with (oracles / "asrs_re_funds.csv").open(encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    assert len(expected) == len(arizona) == 64
    for row in expected:
        fund = arizona[row["fund_id"]]
        roots = [float(root) for root in row["recomputed_irr_roots"].replace(";", " ").split()]
        assert fund["as_of"] == row["as_of"]
        assert fund["irr_roots"] == pytest.approx(roots, abs=1e-9), row
        for name in ("dpi", "rvpi", "tvpi"):
            value = float(row[f"recomputed_{name}"])
            assert fund["multiples"][name] == pytest.approx(value, abs=1e-9), row


def test_every_undefined_figure_of_a_real_holding_has_a_reason(arizona):
    for fund in arizona.values():
        for series, horizons in fund["returns"].items():
            for horizon, value in horizons.items():
                assert (value is None) == bool(fund["reasons"].get(f"returns.{series}.{horizon}"))
        for period in fund["periods"]:
            for series, value in period["returns"].items():
                assert (value is None) == bool(period["reasons"].get(series))


def days(start, end):
    return (date.fromisoformat(end) - date.fromisoformat(start)).days


# A liquidation period ends with its last payment, so these differ from the raw formula.
LIQUIDATIONS = {
    "asrs-Hines-2012-03-31": lambda case: case["nav_start"],
    "asrs-PRISA2-2015-03-31": lambda case: case["nav_start"],
    "asrs-MGrdf-2016-06-30": lambda case: case["nav_start"] + case["flows"][0][1] * 31 / 36,
}


def test_the_real_dietz_edge_cases_follow_the_method(oracles, arizona):
    cases = json.loads((oracles / "dietz_cases.json").read_text("utf-8"))
    real = [case for case in cases if case.get("real_fund")]
    assert len(real) == 11
    calls = defaultdict(list)
    with (oracles / "asrs_re_ledger.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["type"] == "cash_flow" and float(row["amount"]):
                calls[row["vehicle"]].append(row["date"])
    for case in real:
        fund = arizona[case["id"].split("-")[1]]
        closed = [one for one in fund["periods"] if one["valuation_date"] == case["end"]]
        if all(day >= case["end"] for day in calls[fund["vehicle"]]):
            assert not closed, "NAVs up to the first call close no period"
            continue
        (period,) = closed
        if case["nav_start"] < 0 and min(calls[fund["vehicle"]]) > case["start"]:
            # The first period starts from nothing, on the day of the first call.
            (first, paid), *later = case["flows"]
            capital = paid + sum(
                amount * days(day, case["end"]) / days(first, case["end"]) for day, amount in later
            )
            gain = case["gain"] + case["nav_start"]
            assert period["returns"]["total"] == pytest.approx(gain / capital), case["id"]
            continue
        capital = LIQUIDATIONS.get(case["id"], lambda case: case["denominator"])(case)
        expected = pytest.approx(case["gain"] / capital, abs=1e-9) if capital > 0 else None
        assert period["returns"]["total"] == expected, case["id"]
