"""Each property's monthly amounts, and what the other property sheets share."""

from collections.abc import Iterable
from datetime import date
from itertools import groupby
from typing import Any

import numpy as np

from performance.calc.arrays import Bools
from properties.calc.analysis import Analysis
from properties.calc.returns import SERIES, Totals
from reporting.workbook.book import RATE_FORMAT, Book, Live, amounts, dates, or_undefined, rates
from tabular.write import MONEY_FORMAT, Heading

SUMS = {
    "employed": amounts("Capital employed"),
    "income": amounts("Income"),
    "gain": amounts("Capital gain"),
}
RETURNS = {series: rates(label) for series, label in SERIES.items()}
_NUMERATORS = {
    "total_return": "({income}+{gain})",
    "income_return": "{income}",
    "capital_growth": "{gain}",
}


def cells(page: str, column: str, rows: Iterable[int]) -> str:
    """The arguments of a SUM, with neighbours as one range."""
    runs = groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])
    spans = ([row for _, row in run] for _, run in runs)
    return ",".join(f"{{{page}.{column}[{span[0]}:{span[-1]}]}}" for span in spans) or "0"


def chained(page: str, column: str, rows: Iterable[int]) -> str:
    return "*".join(f"(1+{{{page}.{column}[{row}]}})" for row in rows) + "-1"


class Sheets:
    def __init__(self, book: Book, work: Analysis) -> None:
        self.book, self.work = book, work
        self.last = work.span.stop - 1
        self.results = book.page(
            "PropertyFigures", label=Heading("Figure", 70), value=Heading("Result", 20)
        )
        self.rows = np.full(work.panel.held.shape, -1)  # in Properties, by property and month

    def end(self, month: int) -> date:
        day: date = self.work.panel.ends[month].item()
        return day

    def figure(self, key: str, text: str) -> str:
        """Gives a figure its formula, if the disclosure has it. Returns the cell."""
        if (figure := self.book.figures.get(f"properties.{key}")) is None:
            return text
        live = Live("{NA}" if figure.value is None else text, figure=figure.key)
        return f"{{PropertyFigures.value[{self.results.add(label=figure.label, value=live)}]}}"

    def step(self, label: str, text: str, value: float, money: bool = True) -> str:
        """A result on the way to a figure. Returns the cell."""
        live = Live(text, or_undefined(float(value)), MONEY_FORMAT if money else RATE_FORMAT)
        return f"{{PropertyFigures.value[{self.results.add(label=label, value=live)}]}}"

    def of(self, column: str, month: int, members: Bools | bool = True) -> str:
        rows = self.rows[:, month]
        return cells("Properties", column, rows[(rows >= 0) & members].tolist())

    def returns(self, parts: Totals, group: int, at: int, month: int, members: Bools) -> Any:
        """The cells of a group's month, which is column `at` of its totals."""
        grids = {"employed": parts.employed, "income": parts.income, "gain": parts.capital}
        sums = {
            key: Live(f"SUM({self.of(key, month, members)})", float(grid[group, at]))
            for key, grid in grids.items()
        }
        return sums | {
            series: Live(
                f"IF({{employed}}>0,{top}/{{employed}},{{NA}})",
                or_undefined(float(parts.numerator(series)[group, at] / employed))
                if (employed := parts.employed[group, at]) > 0
                else or_undefined(None),
            )
            for series, top in _NUMERATORS.items()
        }

    def add_properties(self) -> None:
        work, panel, money = self.work, self.work.panel, self.work.money
        last = money.growth_rate if money.basis == "fixed" else money.spot
        given = {
            "opening": (amounts("Opening value"), panel.opening),
            "acquisitions": (amounts("Acquisitions"), panel.acquisitions),
            "capex": (amounts("Capex, as spread"), panel.capex),
            "disposals": (amounts("Disposals"), panel.disposals),
            "closing": (amounts("Closing value, as interpolated"), panel.value),
            "earned": (amounts("Net operating income, as spread"), panel.income),
            "first": (rates("Exchange rate, start", "0.000000"), money.growth_rate),
            "last": (rates("Exchange rate, end", "0.000000"), last),
            "spot": (rates("Exchange rate, for the value", "0.000000"), money.spot),
        }
        worked = {
            "employed": ("({opening}+{acquisitions}+{capex})*{first}", money.employed),
            "income": ("{earned}*{last}", money.income),
            "gain": ("({closing}+{disposals})*{last}-{employed}", money.capital),
            "value": ("{closing}*{spot}", money.value),
        }
        page = self.book.page(
            "Properties",
            name=Heading("Property", 30),
            end=dates("Month to"),
            **{key: heading for key, (heading, _) in given.items()},
            **SUMS,
            value=amounts("Market value"),
        )
        sectors = panel.labels("sector").codes
        segments = work.match.groups.codes if work.match else sectors
        for month in range(work.record.start, work.record.stop):
            # In this order, a group's rows make few ranges.
            order = np.lexsort((segments[:, month], sectors[:, month]))
            for at in order[panel.held[order, month]]:
                self.rows[at, month] = page.add(
                    name=panel.names[at],
                    end=self.end(month),
                    **{key: float(grid[at, month]) for key, (_, grid) in given.items()},
                    **{k: Live(text, float(grid[at, month])) for k, (text, grid) in worked.items()},
                )
