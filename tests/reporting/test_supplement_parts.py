import io
import json
from dataclasses import replace

import docx
import pytest

from assessments.calc.proposals_of_supplements import propose_from_supplements
from performance.calc.grouping import Belonging
from reporting.calc.document import Facts, Table, runs
from reporting.calc.snapshot import Snapshot
from reporting.documents.issue import Issue, compose, make_pdf, make_word
from reporting.documents.verify import verify
from reporting.files.source import read_inputs
from reporting.parts.supplements import from_parts
from tests.conftest import ROOT
from tests.reporting.supplied import BRIDGE, LEDGER, OVERRIDES, TABLES, YEAR_END, folder

KIND = "performance-disclosure"
BASIC = "date,type,amount\n2022-12-31,contribution,1000\n2023-12-31,nav,1100\n"


def inputs_of(path, profile="", **tables):
    return read_inputs(folder(path, profile, **(TABLES | tables)), with_answers=False)[0]


def values(inputs):
    return {figure.key: figure.value for figure in Snapshot.take(inputs).figures}


def disclosure(inputs):
    return compose(Snapshot.take(inputs), KIND, Issue())


def said(document, term):
    blocks = (b for section in document.sections for b in section.blocks if isinstance(b, Facts))
    (text,) = (text for block in blocks for name, text in block.items if name.startswith(term))
    return "".join(getattr(run, "text", run) for run in runs(text))


def test_the_disclosure_has_the_figures_worked_out_by_arithmetic(tmp_path):
    expected = {
        "nav.2023-12-31.set_up_costs": 40,
        "nav.2023-12-31.inrev_nav": 1200,
        "nav.2023-12-31.inrev_nav_per_unit": 120,
        "nav.2022-12-31.inrev_nav": 1000,
        "nav.schedules.set_up_costs.amortisation": -10,
        "expenses.2023-12-31.tger": 30 / 2000,
        "expenses.2023-12-31.nav_tger": 30 / 1100,
        "expenses.2023-12-31.nav_tger_after_tax": 33 / 1100,
        "expenses.2023-12-31.reer": 40 / 2000,
        "expenses.2023-12-31.manager_fees": 27,
        "reference.index.1y": 0.05,
        "reference.index.relative.1y": 1.1 / 1.05 - 1,
        "fund.debt_over_gav": 0.4,
        "returns.total.1y": 0.1,
    }
    found = values(inputs_of(tmp_path))
    assert {key: found[key] for key in expected} == pytest.approx(expected)


def test_the_chosen_nav_moves_the_returns_and_the_disclosure_names_it(tmp_path):
    inputs = inputs_of(tmp_path, "nav_basis,inrev\n")
    assert values(inputs)["returns.total.1y"] == pytest.approx(0.2)
    assert said(disclosure(inputs)[0], "NAV used").startswith("INREV NAV, from the bridge")


def test_a_basic_ledger_gets_no_section_of_a_supplement(tmp_path):
    path = folder(tmp_path, "no_reference_reason,It has no peers\n", Ledger=BASIC)
    inputs = read_inputs(path, with_answers=False)[0]
    assert Snapshot.take(inputs).results().performance.outcomes == {}
    assert said(disclosure(inputs)[0], "Point of reference").endswith("It has no peers")


def test_the_example_has_each_section_once_and_in_order():
    document, _ = disclosure(read_inputs(ROOT / "examples/open-end", with_answers=False)[0])
    titles = [section.title for section in document.sections]
    wanted = ["Time-weighted returns", "INREV NAV", "Fee and expense metrics", "Fund measures"]
    assert [title for title in titles if title in wanted] == wanted


def test_the_printed_bridge_accounts_for_all_nineteen_lines(tmp_path):
    document, _ = disclosure(inputs_of(tmp_path))
    section = next(one for one in document.sections if one.title == "INREV NAV")
    table = next(block for block in section.blocks if isinstance(block, Table))
    names = " ".join(row.cells[0] for row in table.rows)
    letters = [f"({letter}) " for letter in "abcdefghijklmnopqrs"]
    assert [one for one in letters if one in names] == ["(j) ", "(l) "]
    assert [one for one in letters if one not in table.note] == ["(j) ", "(l) "]


def test_an_own_figure_is_used_and_printed_with_its_reason(tmp_path):
    inputs = inputs_of(tmp_path, Overrides=OVERRIDES)
    assert values(inputs)["expenses.2023-12-31.tger"] == pytest.approx(30 / 2500)
    word = docx.Document(io.BytesIO(make_word(Snapshot.take(inputs), KIND)))
    assert "own figure: Weighted daily." in " ".join(p.text for p in word.paragraphs)


def test_a_pdf_carries_no_later_figure_or_item_name_and_can_be_recomputed(tmp_path):
    later = BRIDGE + "2024-03-31,reported_nav,987654,Later\n"
    inputs = replace(inputs_of(tmp_path, "nav_basis,inrev\n", Bridge=later), as_of=YEAR_END)
    _, proof = disclosure(inputs)
    attached = json.dumps(proof.inputs)
    assert not [text for text in ("987654", "Secret", "An old note") if text in attached]
    assert proof.recomputable == values(inputs).keys()
    assert verify(make_pdf(Snapshot.take(inputs), KIND)).agrees


def test_a_style_that_the_targets_contradict_is_flagged(tmp_path):
    inputs = inputs_of(tmp_path, "style,core\ntarget_development_share,30%\n")
    assert values(inputs)["style.derived"] == "opportunity"
    assert proposed(inputs)["style"] == "no"


def proposed(inputs, end=YEAR_END, **more):
    given = replace(from_parts(inputs.parts), **more)
    found = propose_from_supplements(inputs.profile, inputs.ledger, given, end)
    return {check: proposal.value for check, proposal in found.items()}


def test_the_data_answers_what_it_shows(tmp_path):
    found = proposed(inputs_of(tmp_path), composites=(Belonging("Core", "", "Core style", 3),))
    # Two balances a year are too few. There is no year before the launch to compare with.
    assert [check for check, value in found.items() if value != "yes"] == ["average_gav"]
    assert "prior_year_ratios" not in found
    shown = {"inrev_nav", "nav_bridge", "set_up_costs", "amortisation_note", "tger", "nav_tger"}
    assert shown | {"reer", "fee_table", "reference_described", "composite_irr"} <= found.keys()
    assert (
        not {"acquisition_expenses", "tger_transaction_fees", "objective_labelled"} & found.keys()
    )


def test_a_basic_ledger_proposes_nothing(tmp_path):
    assert proposed(read_inputs(folder(tmp_path, Ledger=BASIC), with_answers=False)[0]) == {}


@pytest.mark.parametrize(
    ("tables", "check"),
    [
        ({"Bridge": "date,line,amount\n2022-12-31,reported_nav,1000\n"}, "inrev_nav"),
        ({"Bridge": "date,line,amount\n2023-12-31,reported_nav,1100\n"}, "nav_tger"),
        ({"Bridge": "date,line,amount\n2023-12-31,reported_nav,1.1\n"}, "nav_bridge"),
        ({"Ledger": LEDGER.replace("2022-12-31,gav,1900\n", "")}, "tger"),
        ({"Reference": "target_return\n6%\n"}, "reference_described"),
    ],
)
def test_data_that_falls_short_proposes_no(tmp_path, tables, check):
    assert proposed(inputs_of(tmp_path, **tables))[check] == "no"


def test_another_periods_data_proposes_nothing(tmp_path):
    assert proposed(inputs_of(tmp_path), YEAR_END.replace(year=2024)) == {}
