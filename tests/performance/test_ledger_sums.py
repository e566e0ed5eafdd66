"""A wide sheet's columns of sums must not count a flow twice."""

import pytest

from tests.performance.ledger_files import problems, read
from tests.tabular.files import text_file


def wide(*lines):
    return text_file("\n".join(lines))


def amounts(source):
    return [(kind, int(amount)) for _, kind, amount in read(source)]


@pytest.mark.parametrize("net", [(-100, 30, ""), (100, -30, 0), (-100, 30, 90)])
def test_a_net_cash_flow_beside_its_parts_is_left_out(net):
    source = wide(
        "Date,Contributions,Distributions,NAV,Net cash flow",
        f"2023-01-15,100,,,{net[0]}",
        f"2023-06-15,10,40,,{net[1]}",
        f"2023-12-31,,,90,{net[2]}",
    )
    expected = [("contribution", 100), ("contribution", 10), ("distribution", 40), ("nav", 90)]
    assert amounts(source) == expected


def test_total_distributions_beside_their_split_are_left_out():
    source = wide("Date,Dividends,Return of capital,Distributions", "2023-06-15,-10,-30,40")
    assert amounts(source) == [("capital_distribution", 30), ("income_distribution", 10)]


def test_a_column_that_is_a_sum_in_some_rows_only_is_refused():
    (problem,) = problems(wide("Date,Call,Cash flow", "2023-01-15,100,-100", "2023-06-15,,40"))
    assert (problem.row, problem.column) == (3, "Cash flow")
    assert "could count twice" in problem.cause


def test_columns_with_flows_of_their_own_all_count():
    source = wide("Date,Dividends,Distributions", "2023-06-15,10,40", "2023-09-15,5,")
    assert [amount for _, amount in amounts(source)] == [40, 10, 5]
