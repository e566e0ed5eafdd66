"""Each data check finds its fault, and none cries wolf."""

import pytest

from performance.calc.checks import MOST_OF_A_KIND, TITLES, check
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.files.ledger import read_ledger
from tests.conftest import ROOT
from tests.tabular.files import text_file
from vehicles.files.profile import read_vehicle

SOUND = [
    ("2023-01-01", "commitment", 2000),
    ("2023-01-15", "contribution", 1000),
    ("2023-03-31", "nav", 1010),
    ("2023-06-30", "nav", 1020),
    ("2023-09-30", "nav", 1035),
    ("2023-11-15", "distribution", 20),
    ("2023-12-31", "nav", 1030),
    ("2024-03-31", "nav", 1045),
]
FAULTS = [
    ("missing_valuation", [("2024-12-31", "nav", 1080)]),
    ("unusual_return", [("2024-06-30", "nav", 1500)]),
    ("scale_jump", [("2024-06-30", "nav", 1_050_000)]),
    ("nil_without_payout", [("2024-06-30", "nav", 0)]),
    ("likely_duplicate", [("2023-11-16", "distribution", 20)]),
    ("flow_before_inception", [("2022-12-20", "contribution", 5)]),
    ("flow_after_last_nav", [("2024-04-15", "distribution", 5)]),
    (
        "paid_in_over_commitment",
        [("2024-06-29", "contribution", 1001), ("2024-06-30", "nav", 2050)],
    ),
    ("impossible_component", [("2024-03-31", "gav", 900)]),
    ("impossible_component", [("2024-03-31", "debt", -5)]),
    ("impossible_component", [("2024-03-31", "net_investment_income", 400)]),
]


def doubts(rows):
    return check(measure(Ledger.from_rows(rows)))[0]


@pytest.mark.parametrize(("code", "rows"), FAULTS)
def test_one_fault_gives_one_warning_that_points_at_its_row(code, rows):
    (note,) = doubts(SOUND + rows)
    assert note.code == code
    assert len(SOUND) + 1 in note.rows


@pytest.mark.parametrize("rows", [SOUND, [], SOUND[:1], SOUND[:2], SOUND[2:3]])
def test_sound_and_barely_begun_ledgers_get_none(rows):
    assert doubts(rows) == []


@pytest.mark.parametrize("fund", ["open-end", "closed-end"])
def test_the_examples_get_none(fund):
    folder = ROOT / "examples" / fund
    assert check(measure(read_ledger(folder).ledger), [read_vehicle(folder).profile]) == [[]]


def test_a_batch_gives_each_vehicle_its_own_warnings():
    ledgers = [Ledger.from_rows(SOUND + rows) for _, rows in FAULTS]
    found = check(measure(Ledger.concat(ledgers)))
    assert found == [doubts(SOUND + rows) for _, rows in FAULTS]
    assert {note.code for notes in found for note in notes} == set(TITLES)


def test_a_flood_of_one_kind_is_counted():
    found = doubts(SOUND + [("2023-11-15", "distribution", 0.5)] * (MOST_OF_A_KIND + 4))
    assert found[-1].message == "Likely duplicate: 3 more, not listed."


def test_a_closing_nav_listed_among_the_flows_is_doubted():
    found = doubts([*SOUND, ("2024-03-31", "distribution", 1045)])
    (note,) = (note for note in found if note.code == "likely_duplicate")
    assert "equals that day's NAV" in note.message


def test_a_commitment_restated_at_each_valuation_is_doubted_once():
    restated = [(day, "commitment", 2000) for day, kind, _ in SOUND if kind == "nav"]
    (note,) = doubts([*SOUND, *restated])
    assert "on 31 March 2023 repeats the one before" in note.message
    assert not doubts([*SOUND, ("2023-05-10", "commitment", 2000)])


@pytest.mark.parametrize(("paid", "codes"), [("-", ["nil_without_payout"]), (104, [])])
def test_a_dash_at_a_quarter_end_is_a_liquidation_only_with_its_payment(paid, codes):
    text = "date,call,distribution,nav\n2023-01-15,100,-,-\n2023-03-31,-,-,101\n"
    ledger = read_ledger(text_file(f"{text}2023-06-30,-,{paid},-")).ledger
    assert [note.code for note in check(measure(ledger))[0]] == codes
