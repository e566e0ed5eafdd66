import io
from dataclasses import replace
from datetime import date

import openpyxl
import pytest

from performance.calc.composite_periods import Conversion
from performance.calc.composite_report import CompositeReport
from performance.calc.composites import composite_of
from performance.calc.currency import ecb_rates
from performance.calc.grouping import Criteria
from reporting.calc.snapshot import Snapshot
from reporting.files.source import read_inputs
from reporting.workbook import auditor_workbook
from reporting.workbook.composite import composite_workbook
from tests.conftest import ROOT
from tests.performance.test_composites import LARGE, SMALL, member
from tests.reporting.spreadsheets import computed, disagreements, recalculated
from tests.reporting.supplied import OVERRIDES, SCHEDULES, TABLES, folder

PARTS = ("nav.", "expenses.", "reference.", "fund.", "properties.")
EVENTS = """2023-03-15,Shop,acquisition_expenses,120
2023-06-30,Shop,impairment,19
2023-09-30,Shop,sale,
"""


def example(name):
    return read_inputs(ROOT / "examples" / name, with_answers=False)[0]


def edited(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    (cell,) = (row[5] for row in book["Schedules"].iter_rows() if row[1].value == "Secret launch")
    cell.value = 100
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def composite():
    late = member(("2023-10-19", "contribution", 500), ("2023-12-31", "nav", 510), currency="SEK")
    found = composite_of([SMALL, LARGE, late], Conversion("EUR", "fixed", ecb_rates()))
    report = CompositeReport("All", "", Criteria(structure="open"), "EUR", "fixed", (), found)
    return composite_workbook(report, found)


@pytest.fixture(scope="module")
def snapshots(tmp_path_factory):
    tables = TABLES | {
        "Schedules": SCHEDULES + EVENTS,
        "Overrides": OVERRIDES + "2023-12-31,income_per_unit,2,As declared\n",
        "Reference": "date,level,target_return\n2022-12-31,200,4%\n2023-12-31,210,\n",
    }
    path = folder(tmp_path_factory.mktemp("small"), "nav_basis,inrev\n", **tables)
    inputs = {
        "small": read_inputs(path, with_answers=False)[0],
        "open": example("open-end"),
        "closed": replace(example("closed-end"), as_of=date(2025, 6, 30)),
    }
    return {name: Snapshot.take(one) for name, one in inputs.items()}


@pytest.fixture(scope="module")
def calculated(snapshots):
    files = {name: auditor_workbook(one) for name, one in snapshots.items()}
    files |= {"edited": edited(files["small"]), "composite": composite()}
    return dict(zip(files, recalculated(*files.values()), strict=True))


@pytest.mark.parametrize("name", ["small", "open", "closed"])
def test_libreoffice_arrives_at_every_figure_that_is_not_an_input(snapshots, calculated, name):
    assert disagreements(calculated[name]) == []
    figures = (f for f in snapshots[name].figures if f.key.startswith(PARTS) and f.value)
    left = {f.key.split(".")[-1] for f in figures if f.key not in computed(calculated[name])}
    assert left <= {
        "reported_nav", "units", "financial_instruments", "contractual_fees", "purchasers_costs",
        "deferred_tax", "minority_interests", "average_gav",
    }  # fmt: skip


def test_the_formulas_give_the_figures_worked_out_by_arithmetic(calculated):
    # The shop: 120 over 60 months from April. 114 − 19 = 95 is left for 57, so 90 at its sale.
    expected = {
        "nav.schedules.acquisition_expenses.written_off": -90,
        "nav.schedules.acquisition_expenses.amortisation": -11,
        "nav.2023-12-31.inrev_nav": 1200,
        "expenses.2023-12-31.tger": 30 / 2500,
        "expenses.2023-12-31.nav_tger": 30 / 1100,
        "reference.target.relative.1y": 1.2 / 1.04 - 1,
        "fund.unit_return_1y": (120 + 2) / 100 - 1,
    }
    found = computed(calculated["small"])
    assert {key: found[key] for key in expected} == pytest.approx(expected)


def test_a_changed_cost_moves_inrev_nav(calculated):
    assert computed(calculated["edited"])["nav.2023-12-31.inrev_nav"] == pytest.approx(1240)
    assert disagreements(calculated["edited"])


def test_libreoffice_arrives_at_a_composites_figures(calculated):
    rows = {row[0]: row[3:] for row in calculated["composite"]["Figures"][1:]}
    assert {"Pooled IRR", "Dispersion, 2023", "Total return, since inception"} <= rows.keys()
    assert rows["Total return, 2022"][1] == pytest.approx(16 / 400)
    for printed, formula in rows.values():
        assert formula == pytest.approx(printed, abs=1e-7)
