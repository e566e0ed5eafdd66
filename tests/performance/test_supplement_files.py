import json
from datetime import date

import pytest
from typer.testing import CliRunner

from attestate.cli import app
from performance.calc.currency import Quote
from performance.files.bridge import read_bridge, read_schedules
from performance.files.overrides import read_overrides
from performance.files.rates import read_rates
from performance.files.references import read_references
from tabular.errors import InputError
from tabular.source import Source

# Vesteda, in millions; test_bridge.py has the address.
VESTEDA = """date,line,amount,note
2023-12-31,reported_nav,6392,
2023-12-31,j,183,Bonds at market prices
2023-12-31,(m) Acquisition expenses,14,
2022-12-31,IFRS NAV,7298,
2022-12-31,10,288,
2022-12-31,acquisition_expenses,21,
2022-12-31,INREV NAV,7607,
"""


def file(text):
    return Source("table.csv", text.replace("|", "\n").encode())


def nav(tmp_path, text, *options):
    (tmp_path / "bridge.csv").write_text(text)
    return CliRunner().invoke(app, ["nav", str(tmp_path / "bridge.csv"), *options])


def test_the_command_takes_lines_by_letter_number_or_name(tmp_path):
    dates = json.loads(nav(tmp_path, VESTEDA, "--json").stdout)["dates"]
    assert [(one["date"], one["reported_nav"], one["inrev_nav"]) for one in dates] == [
        ("2022-12-31", 7298, 7607),
        ("2023-12-31", 6392, 6589),
    ]
    printed = nav(tmp_path, VESTEDA).stdout
    assert ["INREV", "NAV", "6,589", "7,607"] in [line.split() for line in printed.splitlines()]
    assert "Bonds at market prices" in printed


def test_the_command_amortises_a_schedule(tmp_path):
    schedule = tmp_path / "costs.csv"
    schedule.write_text("date,item,event,amount\n2021-12-31,Launch,set-up costs,50\n")
    result = nav(tmp_path, VESTEDA.rsplit("2022", 1)[0], "--schedules", str(schedule), "--json")
    assert [one["inrev_nav"] for one in json.loads(result.stdout)["dates"]] == [7647, 6619]


def test_the_command_names_the_row_of_an_unknown_line(tmp_path):
    result = nav(tmp_path, VESTEDA + "2023-12-31,godwill,-1,\n")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "row 9" in result.stderr
    assert "goodwill" in result.stderr


def test_a_scale_applies_to_amounts_and_not_to_the_column_of_units():
    text = "date,line,amount (EUR '000),units|2023-12-31,reported_nav,500,250"
    assert [row.amount for row in read_bridge(file(text)).rows] == [500_000, 250]


def spans(text):
    (reference,) = read_references(file(text)).rows
    return [(str(p.start), str(p.end), round(p.value, 12)) for p in reference.points]


def test_an_index_may_be_given_as_returns_or_as_levels():
    expected = [("2023-12-31", "2024-03-31", 0.02), ("2024-03-31", "2024-06-30", -0.01)]
    assert spans("date,return|Q2 2024,-1%|Q1 2024,2%") == expected
    assert spans("date,level|2023-12-31,100|2024-03-31,102|2024-06-30,100.98") == expected
    assert spans("start,end,return|2024-01-01,2024-03-31,2%|2024-04-01,2024-06-30,-1%") == expected


def test_a_missing_quarter_stays_a_gap():
    found = spans("date,return|2023-12-31,1%|2024-03-31,2%|2024-09-30,3%")
    assert found[-1] == ("2024-06-30", "2024-09-30", 0.03)


def test_one_table_can_hold_a_vintage_and_a_target():
    text = "date,irr,target IRR,vintage,name|2024-12-31,7%,,2018,Peers|,,11%,,"
    peers, target = read_references(file(text)).rows
    assert (peers.name, peers.vintage_year, peers.points[0].value) == ("Peers", 2018, 0.07)
    assert (target.kind, target.rate) == ("target_irr", 0.11)


@pytest.mark.parametrize(
    "text",
    [
        "date,currency,rate|2024-12-31,usd,1.04|2024-12-31,AED,3.8",
        "Date,USD,CYP,AED,|2024-12-31,1.04,N/A,3.8,",
    ],
)
def test_rates_come_one_to_a_row_or_as_the_ecb_lays_them_out(text):
    day = date(2024, 12, 31)
    assert read_rates(file(text)).rows == (Quote(day, "USD", 1.04), Quote(day, "AED", 3.8))


BRIDGE, DAY = "date,line,amount|2023-12-31,reported_nav,100|", "2023-12-31"


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_bridge, f"{BRIDGE}2022-12-31,r,-1", "row 3.*no reported NAV"),
        (read_bridge, f"{BRIDGE}{DAY},p,5|{DAY},INREV NAV,110", "row 4.*add up to 105"),
        (read_bridge, BRIDGE.replace("amount", "amount (EUR m)") + f"{DAY},units,5", "scaled"),
        (read_schedules, f"date,item,event,amount|{DAY},Shop,sale,", "row 2.*no cost"),
        (read_references, f"date,return|{DAY},1%", "add a column named start"),
        (read_references, f"date,return|{DAY},1.4|2024-03-31,0.9", "--rates"),
        (read_references, f"date,level|{DAY},100|{DAY},101", "row 3.*second level"),
        (read_references, f"date,level,name|{DAY},100,A|2024-03-31,9,B", "differ in their name"),
        (
            read_overrides,
            f"date,figure,amount,reason|{DAY},risk_free_rate,2,Euribor",
            "under “rate”",
        ),
        (read_overrides, f"date,figure,amount,reason|{DAY},average_gav,5,", "row 2.*reason"),
        (read_rates, "date,currency,rate|2023-06-30,SEK,0.0847", "looks inverted"),
        (read_rates, f"date,currency,rate|{DAY},AED,4|{DAY},AED,5", "row 3.*two rates"),
        (read_rates, f"date,currency,rate|{DAY},Dollar,4", "not a currency code"),
    ],
)
def test_a_table_that_cannot_be_right_is_refused_with_its_cause(read, text, message):
    with pytest.raises(InputError, match=message):
        read(file(text))


def test_a_bridge_in_another_currency_than_the_vehicle_is_refused():
    with pytest.raises(InputError, match="in USD, but the vehicle is in EUR"):
        read_bridge(file(BRIDGE.replace("amount", "amount (USD)")), currency="EUR")


def test_a_row_without_a_figure_is_reported_and_still_names_the_series():
    read = read_references(file("date,return,name|2023-03-31,,Peers|2023-06-30,1%,|2023-09-30,2%,"))
    assert (read.rows[0].name, len(read.rows[0].points)) == ("Peers", 2)
    assert "no figure are left out" in read.reading.notes[-1]


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("NAV per the IFRS financial statements", "reported_nav"),
        ("Revaluation to fair value of investment properties", "investment_property"),
        (
            "Revaluation to fair value of investment property held for sale",
            "property_held_for_sale",
        ),
        ("o) Revaluation to fair value of transfer tax savings", "purchasers_costs"),
        ("13. Acquisition expenses", "acquisition_expenses"),
    ],
)
def test_lines_are_known_by_their_names_in_annual_reports(name, line):
    rows = read_bridge(file(f"date,line,amount|2023-12-31,NAV,5|2023-12-31,{name},5")).rows
    assert rows[1].line == line
