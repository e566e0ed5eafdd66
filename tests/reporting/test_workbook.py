import io
import random
from datetime import date, timedelta

import openpyxl
import pytest

from performance.calc.entry_types import FLOWS
from performance.calc.ledger import Ledger
from reporting.calc.inputs import Inputs
from reporting.calc.snapshot import Snapshot
from reporting.workbook import auditor_workbook, book_of
from reporting.workbook.book import Live
from tests.assessments import sample
from tests.assessments.sample import NO, NOT_APPLICABLE, PARTLY, YES, answering
from tests.performance.ledgers import WORKED, ledger_of
from tests.reporting.spreadsheets import computed, disagreements, recalculated
from vehicles.calc.profile import Profile

HOSTILE = '=HYPERLINK("x",{amount})'


def assessment(first=YES):
    fees = sample.module("fees", 4, recommendations=3)
    board = sample.module("board", 2, "best_practice")
    unfinished = sample.module("tax", 2)
    answers = answering(fees, first, YES, NO, NOT_APPLICABLE, YES, NO)
    answers |= answering(board, YES, PARTLY) | answering(unfinished, YES)
    return sample.inputs_of([fees, board, unfinished], answers)


def snapshot(ledger, timing="end-of-day", nav="reported", **more):
    ledger = ledger_of(ledger) if isinstance(ledger, str) else ledger
    profile = Profile(HOSTILE, "closed", "EUR", flow_timing=timing, nav_basis=nav)
    return Snapshot.take(Inputs(profile, ledger, **more))


def awkward(seed):
    draw = random.Random(seed)
    days = [date(2019, 12, 31) + timedelta(days=61 * step) for step in range(25)]
    rows = [
        (day, "nav", draw.choice([0, -40, *draw.sample(range(1, 3000), 4)]))
        for day in draw.sample(days, 7)
    ]
    kinds = [*FLOWS, *["contribution", "net_investment_income"] * 4, "commitment", "management_fee"]
    rows += [(draw.choice(days), draw.choice(kinds), draw.randint(-50, 900)) for _ in range(16)]
    return snapshot(Ledger.from_rows(rows), draw.choice(["end-of-day", "start-of-day"]))


BRIDGE = [
    [day, line, amount, ""]
    for day, reported, costs in (("2020-12-31", "100", "10"), ("2021-12-31", "110", "22"))
    for line, amount in (("reported_nav", reported), ("set_up_costs", costs))
]
CASES = {
    "restated": lambda: snapshot(
        "2020-12-31 nav 100; 2021-12-31 nav 110", nav="inrev", parts={"nav": {"bridge": BRIDGE}}
    ),
    "worked": lambda: snapshot(WORKED, assessment=assessment(), ledger_notes={1: HOSTILE}),
    "start of day": lambda: snapshot(WORKED, "start-of-day", as_of=date(2023, 6, 30)),
    "liquidated and funded again": lambda: snapshot("""
        2018-12-31 nav 100; 2019-12-31 nav 110; 2020-01-10 distribution 44; 2020-12-31 nav 0
        2020-01-20 distribution 77; 2021-06-30 net_investment_income 3; 2021-12-31 nav 0
        2022-11-30 contribution 50; 2022-12-31 nav 51"""),
    "two roots": lambda: snapshot("""
        2021-01-01 contribution 100; 2022-01-01 distribution 230; 2023-01-01 contribution 132
        2023-01-01 nav 0"""),
    "deep loss in days": lambda: snapshot("2020-03-05 contribution 18480; 2020-03-16 nav 13120"),
    "total loss": lambda: snapshot("2020-02-29 contribution 10; 2023-02-28 nav 0"),
    "leap day": lambda: snapshot("2020-02-29 contribution 10; 2023-02-28 nav 13"),
    "no period": lambda: snapshot("2020-03-31 contribution 10; 2020-03-31 nav 10"),
    "answers alone": lambda: snapshot(None, assessment=assessment()),
} | {f"awkward {seed}": lambda seed=seed: awkward(seed) for seed in range(6)}


def edited(content):
    """The last NAV raised by a million, and the first answer turned to no."""
    book, buffer = openpyxl.load_workbook(io.BytesIO(content)), io.BytesIO()
    (nav,) = (row[2] for row in book["Ledger"].iter_rows() if row[2].value == 70.3e6)
    nav.value, book["Answers"]["D2"] = 71.3e6, "no"
    book.save(buffer)
    return buffer.getvalue()


@pytest.fixture(scope="module")
def files():
    made = {name: auditor_workbook(make()) for name, make in CASES.items()}
    return made | {"edited": edited(made["worked"])}


@pytest.fixture(scope="module")
def calculated(files):
    return dict(zip(files, recalculated(*files.values()), strict=True))


@pytest.mark.parametrize("name", CASES)
def test_libreoffice_arrives_at_the_products_figures(calculated, name):
    found = computed(calculated[name])
    frozen = {figure.key: figure.value for figure in CASES[name]().figures}
    assert found == pytest.approx({key: frozen[key] for key in found}, abs=1e-9)
    assert disagreements(calculated[name]) == []
    numbers = {key for key, value in frozen.items() if isinstance(value, float)}
    assert all(key.startswith("nav.") for key in numbers - found.keys())  # a bridge's inputs


@pytest.mark.parametrize("name", CASES)
def test_the_steps_that_traces_quote_are_those_of_the_formulas(calculated, name):
    for page in book_of(CASES[name]()).pages.values():
        for row, results in zip(page.rows, calculated[name][page.name][1:], strict=True):
            for cell, result in zip(map(row.get, page.columns), results, strict=True):
                if isinstance(cell, Live) and cell.value is not None:
                    assert cell.value == (
                        pytest.approx(result) if type(result) is float else result
                    )


def test_the_formulas_give_the_figures_worked_in_exact_arithmetic(calculated):
    found = computed(calculated["worked"])
    assert found["returns.total.3y"] == pytest.approx(0.0912792819, abs=1e-9)
    assert found["irr"] == pytest.approx(0.0836253244, abs=1e-9)
    assert found["multiples.pic"] == pytest.approx(0.8091776465, abs=1e-9)
    assert found["compliance.overall"] == pytest.approx((2 / 3 + 1.5 / 2) / 2)
    assert computed(calculated["restated"])["returns.total.1y"] == pytest.approx(132 / 110 - 1)
    roots = computed(calculated["two roots"])
    assert [roots["irr.roots.1"], roots["irr.roots.2"]] == pytest.approx([0.1, 0.2])


def test_a_changed_input_moves_the_figures_and_the_check_says_so(calculated):
    changed = snapshot(WORKED.replace("70.3e6", "71.3e6"), assessment=assessment(first=NO))
    expected = {figure.key: figure.value for figure in changed.figures}
    found = computed(calculated["edited"])
    assert found == pytest.approx({key: expected[key] for key in found}, abs=1e-9)
    moved = {row[5] for row in disagreements(calculated["edited"])}
    assert {"returns.total.1y", "irr", "multiples.tvpi", "compliance.overall"} <= moved
    assert not {"multiples.dpi", "returns.income.1y", "compliance.board.rate"} & moved


def test_no_result_is_saved_for_a_spreadsheet_to_show_without_calculating(files, calculated):
    formulas, values = (
        openpyxl.load_workbook(io.BytesIO(files["worked"]), data_only=only)
        for only in (False, True)
    )
    cells = [cell for sheet in formulas for row in sheet for cell in row if cell.data_type == "f"]
    assert {values[cell.parent.title][cell.coordinate].value or None for cell in cells} == {None}
    count = len(computed(calculated["worked"]))
    (check,) = (row[1] for row in calculated["worked"]["About"] if row[0] == "Check")
    assert check.startswith(f"{count} of {count} ")


def test_users_text_stays_text(calculated):
    assert ["Vehicle", HOSTILE] in calculated["worked"]["About"]
    assert HOSTILE in [row[-1] for row in calculated["worked"]["Ledger"]]
