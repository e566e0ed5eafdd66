"""Linked returns: the horizons, annualised, and the calendar years."""

from typing import Any

import numpy as np

from performance.calc.arrays import as_days
from performance.calc.linking import HORIZON_YEARS, exponent, growth_factors
from performance.calc.periods import Periods
from performance.calc.series import SERIES
from reporting.workbook.book import (
    FACTOR_FORMAT,
    UNDEFINED,
    Book,
    Live,
    dates,
    note,
    or_undefined,
    rates,
    years_earlier,
)
from tabular.write import Heading

_YEARS = "(YEAR({end})-YEAR({start}))"
EXPONENT = (
    f"IF(AND({_YEARS}>0,{years_earlier('{end}', _YEARS)}={{start}}),1/MAX({_YEARS},1),"
    "365/MAX({end}-{start},365))"
)


def add(book: Book) -> None:
    if book.results.performance is None:
        return
    measures = book.results.performance.basis.measures
    periods = measures.periods
    page = book.page(
        "Returns",
        label=Heading("Return", 58),
        start=dates("From"),
        end=dates("To"),
        growth=rates("Linked growth", FACTOR_FORMAT),
        exponent=rates("Exponent", FACTOR_FORMAT),
        value=rates("Result"),
        reason=Heading("Why there is none", 90),
    )

    def line(key: str, **cells: Any) -> None:
        figure = book.figures[key]
        page.add(label=figure.label, reason=note(figure.reason), **cells)

    for series in SERIES:
        for horizon, linked in measures.horizons[series].items():
            key, first, last = f"returns.{series}.{horizon}", linked.first[0], linked.last[0]
            if first < 0:
                line(key, value=Live("{NA}", UNDEFINED))
                continue
            cells = _linked(periods, series, first, last, to_nav_date=horizon in HORIZON_YEARS)
            power = exponent(as_days([cells["start"].value]), as_days([cells["end"].value]))[0]
            value = Live("IF(ISNUMBER({growth}),{growth}^{exponent}-1,{NA})", figure=key)
            line(key, exponent=Live(EXPONENT, power), value=value, **cells)
    for series, years in measures.years.items():
        for year, first, last in zip(years.year, years.first, years.last, strict=True):
            key = f"years.{year}.{series}"
            value = Live("IF(ISNUMBER({growth}),{growth}-1,{NA})", figure=key)
            line(key, value=value, **_linked(periods, series, first, last))


def _linked(
    periods: Periods, series: str, first: int, last: int, to_nav_date: bool = False
) -> dict[str, Live]:
    factors = f"{{Periods.{series}_factor[{first}:{last}]}}"
    growth = np.prod(growth_factors(periods.returns[series][first : last + 1]))
    end, days = ("valued", periods.valuation_date) if to_nav_date else ("end", periods.end)
    return {
        "start": Live(f"{{Periods.start[{first}]}}", periods.start[first].item()),
        "end": Live(f"{{Periods.{end}[{last}]}}", days[last].item()),
        "growth": Live(
            f"IF(COUNT({factors})=ROWS({factors}),PRODUCT({factors}),{{NA}})", or_undefined(growth)
        ),
    }
