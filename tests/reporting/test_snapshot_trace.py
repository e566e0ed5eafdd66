import json
import math
import re
from pathlib import Path

import pytest

from reporting.calc.snapshot import Snapshot
from reporting.calc.trace import trace_snapshot
from reporting.files.source import read_inputs
from reporting.workbook import book_of
from tabular.options import ReadOptions
from tests.performance.ledgers import WORKED
from tests.reporting.test_workbook import assessment, snapshot

EXAMPLES = Path(__file__).parents[2] / "examples"


def test_a_frozen_figure_cites_single_rows_by_their_ids():
    frozen = snapshot(
        "2020-01-01 contribution 60; 2020-01-01 contribution 40; 2020-12-31 nav 110",
        ledger_notes={2: "Second investor"},
    )
    found = trace_snapshot(Snapshot.from_json(frozen.to_json()), "multiples.tvpi")
    assert [(row.id, row.amount, row.note) for row in found.rows] == [
        (1, 60, ""),
        (2, 40, "Second investor"),
        (3, 110, ""),
    ]


def test_a_compliance_rate_opens_to_its_answers():
    frozen = snapshot(None, assessment=assessment())
    overall = trace_snapshot(frozen, "compliance.overall")
    assert [term.text for term in overall.inputs] == ["66.67%", "75.00%", "–"]
    board = trace_snapshot(frozen, overall.inputs[1].key)
    assert board.working == "1.5 ÷ 2 = 75.00%"
    assert [(term.text, term.value) for term in board.inputs] == [("Yes", 1), ("Partly", 0.5)]


@pytest.mark.parametrize("key", ["compliance.nothing.rate", "nav.x", "returns.total", ""])
def test_an_unknown_figure_is_refused(key):
    with pytest.raises(KeyError):
        trace_snapshot(snapshot(WORKED, assessment=assessment()), key)


@pytest.fixture(scope="module", params=["open-end", "closed-end"])
def example(request):
    """With its results and formulas worked out once, since hundreds of figures are opened."""
    frozen = Snapshot.take(read_inputs(EXAMPLES / request.param, ReadOptions())[0])
    book = book_of(frozen)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Snapshot, "results", lambda _: book.results)
        patch.setattr("reporting.calc.trace.book_of", lambda _: book)
        yield frozen


def test_every_figure_opens_with_its_frozen_value(example):
    for figure in example.figures:
        if re.match(r"(years|periods)\.(?!2019)|properties\.property\.[^A]", figure.key):
            continue  # more of the same
        found = trace_snapshot(example, figure.key)
        assert (found.text, found.value) == (figure.text, pytest.approx(figure.value)), figure.key
        assert found.formula, figure.key
        if found.value and not found.formula[0].startswith("An input"):
            assert found.inputs or found.rows, figure.key
        assert "{" not in "".join(found.formula), figure.key
        json.dumps(found.as_json(), allow_nan=False)


def test_an_expense_ratio_opens_to_the_rows_that_its_formula_reads(example):
    found = trace_snapshot(example, "expenses.2025-12-31.tger")
    *charges, average = (term.value for term in found.inputs)
    assert sum(charges) / average == pytest.approx(found.value)
    assert sum(row.amount for row in found.rows if row.type != "gav") == pytest.approx(sum(charges))
    assert len([row for row in found.rows if row.type == "gav"]) == 5


def test_an_input_says_so_and_where_it_came_from(example):
    stated = trace_snapshot(example, "nav.2025-12-31.deferred_tax")
    assert stated.formula == ["An input: from the manager's NAV bridge for 31 December 2025."]
    assert sum(term.value for term in stated.inputs) == stated.value
    assert "nil" in trace_snapshot(example, "nav.2025-12-31.goodwill").formula[0]
    assert len(trace_snapshot(example, "style.derived").inputs) == 4


def test_a_linked_property_figure_follows_from_its_inputs(example):
    keys = [f.key for f in example.figures if f.key.startswith("properties.") and f.value]
    traces = [trace_snapshot(example, key) for key in keys if ".property." not in key]
    linked = [found for found in traces if found.formula[0].startswith("(1+[1]) × ")]
    assert bool(linked) == bool(keys)
    for found in linked:
        growth = math.prod(1 + term.value for term in found.inputs)
        assert growth - 1 == pytest.approx(found.value), found.key


@pytest.mark.parametrize("example", ["open-end"], indirect=True)
def test_the_debt_layer_of_the_property_bridge_cites_the_years_balances(example):
    rows = trace_snapshot(example, "properties.bridge.debt").rows
    assert {row.type for row in rows} == {"debt"}
    assert (str(rows[0].date), str(rows[-1].date)) == ("2024-12-31", "2025-12-31")
