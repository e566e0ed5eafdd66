"""Reads the benchmark for attribution, and the fund's financing for the bridge."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from properties.calc.grid import MONTH
from properties.files.records import NAME_LENGTH
from properties.files.rules import LARGEST, Broken, implausible_dates, problems, respelt
from tabular.errors import Problem
from tabular.layout import DATE, Column, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Table

BENCHMARK = Layout(
    "Property benchmark",
    (
        DATE,
        Column("segment", aliases=("sector", "country", "location"), max_length=NAME_LENGTH),
        Column("total_return", "rate", aliases=("return",)),
        Column("weight", "number", aliases=("capital employed",)),
        Column("capital_value", "number", required=False, aliases=("market value",)),
        Column("capital_growth", "rate", required=False),
    ),
)
FINANCING = Layout(
    "Financing",
    (
        DATE,
        Column("debt_costs", "money", blank=True, aliases=("interest paid", "interest expense")),
        Column("cash_income", "money", required=False, aliases=("interest received",)),
    ),
)
_STEPS = (1, 3, 6, 12)
_TOTALS = ("total", "all", "all property", "all properties", "all sectors", "overall")


def read_benchmark(source: Readable, options: ReadOptions | None = None) -> Table:
    return read_table(source, BENCHMARK, options, benchmark_problems)


def read_financing(source: Readable, options: ReadOptions | None = None) -> Table:
    return read_table(source, FINANCING, options, financing_problems)


def read_benchmark_update(source: Readable, options: ReadOptions | None = None) -> Table:
    """Some periods of a benchmark, whose frequency only the whole can show."""
    return read_table(source, BENCHMARK, options, lambda table: problems(table, _rules(table)))


def benchmark_problems(table: Table) -> list[Problem]:
    return problems(table, chain(_rules(table), _frequency(table)))


def financing_problems(table: Table) -> list[Problem]:
    return problems(table, _financing(table))


def _rules(table: Table) -> Iterator[Broken]:
    frame = table.frame
    months = frame["date"].to_numpy().astype(MONTH).astype(np.int64)
    yield implausible_dates(frame)
    yield respelt(frame, "segment")
    yield (
        frame.assign(month=months).duplicated(["month", "segment"]),
        "segment",
        "An earlier row has the same segment and month.",
        "Keep one of the two.",
    )
    yield (
        frame["segment"].str.casefold().isin(_TOTALS) & (frame["segment"].nunique() > 1),
        "segment",
        "This looks like the benchmark's total, which would count twice.",
        "Delete the row: the total is worked out from the segments.",
    )
    for key in ("total_return", "capital_growth"):
        yield frame[key] <= -1, key, "A return must be above −100%.", "Correct it."
    for key in ("total_return", "capital_growth", "weight", "capital_value"):
        yield frame[key] >= LARGEST, key, "This figure is too large.", "Check its digits."
    for key in ("weight", "capital_value"):
        yield frame[key] < 0, key, "This is below zero.", "Correct it."
    weightless = frame["weight"].groupby(months).transform("sum") == 0
    yield weightless, "weight", "No segment has any weight on this date.", "Give the weights."


def _frequency(table: Table) -> Iterator[Broken]:
    frame = table.frame
    months = frame["date"].to_numpy().astype(MONTH).astype(np.int64)
    distinct = np.unique(months)
    if len(distinct) < 2:
        cause = "One date does not show how long the benchmark's periods are."
        yield frame.index == 0, "date", cause, "Give at least two periods."
        return
    gaps = np.diff(distinct)
    uneven = distinct[1:][(gaps != gaps.min()) | (gaps.min() not in _STEPS)]
    yield (
        np.isin(months, uneven[:1]) & ~frame.assign(month=months).duplicated("month"),
        "date",
        "The dates are not all a month, a quarter, half a year or a year apart.",
        "Add the missing periods, and keep to one frequency.",
    )


def _financing(table: Table) -> Iterator[Broken]:
    frame = table.frame
    yield implausible_dates(frame)
    yield frame.duplicated("date"), "date", "An earlier row has this date.", "Add the two up."
    for key in ("debt_costs", "cash_income"):
        yield frame[key].abs() >= LARGEST, key, "This figure is too large.", "Check its digits."
    if frame["debt_costs"].sum() < 0:
        first = frame.index == (frame["debt_costs"] < 0).idxmax()
        yield first, "debt_costs", "Debt costs add up to less than zero.", "Give costs as positive."
