"""Several funds in one file never pass for one."""

import pytest

from performance.files.ledger import read_ledger
from tabular.options import ReadOptions
from tests.performance.ledger_files import HEAD, problems
from tests.tabular.files import csv_file

NORTH = [("2023-01-15", "call", 100), ("2023-06-30", "nav", 104), ("2023-12-31", "nav", 108)]
SOUTH = [("2023-02-15", "call", 50), ("2023-03-31", "nav", 51), ("2023-09-30", "nav", 53)]
LATER = [("2024-02-15", "call", 50), ("2024-03-31", "nav", 51), ("2024-09-30", "nav", 53)]


def ledger(heading, **funds):
    rows = [[*row, name] for name, own in funds.items() for row in own]
    return csv_file([[*HEAD, heading], *rows])


@pytest.mark.parametrize("heading", ["Entity", "Legal entity", "Portfolio", "Gesellschaft"])
def test_a_usual_heading_names_the_vehicles(heading):
    assert read_ledger(ledger(heading, North=NORTH, South=SOUTH)).vehicles == ["North", "South"]


def test_a_column_of_funds_goes_before_one_of_entities():
    rows = [[*row, f"Propco {at}", "North"] for at, row in enumerate(NORTH)]
    assert read_ledger(csv_file([[*HEAD, "Entity", "Fund"], *rows])).vehicles == ["North"]


@pytest.mark.parametrize("other", [SOUTH, LATER])
def test_an_unknown_column_that_splits_the_ledger_is_asked_about(other):
    file = ledger("Book", North=NORTH, South=other)
    (problem,) = problems(file)
    assert (problem.option, problem.value) == ("columns", "Book")
    for answer, count in (("vehicle", 2), ("ignore", 1)):
        assert len(read_ledger(file, ReadOptions(columns={"Book": answer})).vehicles) == count


@pytest.mark.parametrize(
    "labels",
    [
        ["2023"] * 3 + ["2024"] * 3,
        ["Bank", "Valuer", "Auditor", "Bank", "Valuer", "Valuer"],
        ["Investor A", "", "", "Investor B", "", ""],
    ],
)
def test_years_sources_and_investors_are_not_vehicles(labels):
    rows = [[*row, label] for row, label in zip(NORTH + LATER, labels, strict=True)]
    assert len(read_ledger(csv_file([[*HEAD, "Tag"], *rows])).vehicles) == 1
