"""The property returns of the portfolio, its sectors and its properties."""

import numpy as np

from performance.calc.linking import HORIZON_YEARS
from performance.calc.references import annualising_power
from properties.calc.dataset import Dataset
from properties.calc.disclosure import analysis_of
from properties.calc.exhibits import name_of
from properties.calc.grid import Groups
from properties.calc.returns import SERIES, each_property, everything, totals
from reporting.workbook import property_analysis, property_rents
from reporting.workbook.book import FACTOR_FORMAT, Book, Live, dates, rates
from reporting.workbook.property_months import RETURNS, SUMS, Sheets, cells, chained
from reporting.workbook.returns import EXPONENT
from tabular.write import Heading
from vehicles.calc.display import short_date


def add(book: Book) -> None:
    if book.results.performance is None or "properties.portfolio.total_return" not in book.figures:
        return
    basis = book.results.performance.basis
    given = Dataset.from_json(basis.parts["properties"])
    work = analysis_of(given, basis.profile, basis.ledger, basis.as_of)
    sheets = Sheets(book, work)
    sheets.add_properties()
    months = _months(sheets)
    _horizons(sheets, months)
    period = [row for month, row in months.items() if month >= work.span.start]
    whole = {
        series: sheets.figure(f"portfolio.{series}", chained("PropertyMonths", series, period))
        for series in SERIES
    }["total_return"]
    sheets.figure("portfolio.market_value", f"SUM({sheets.of('value', sheets.last)})")
    sheets.figure("portfolio.contribution", whole)

    book.page("PropertyGroups", label=Heading("Group and month", 44), **SUMS, **RETURNS)
    _groups(sheets, "sector", work.panel.labels("sector"), period, whole)
    if given.policy.disclosure == "properties":
        _groups(sheets, "property", each_property(work.panel), period, whole)
    property_rents.add(sheets)
    property_analysis.add_attribution(sheets, whole)
    property_analysis.add_bridge(sheets, months)


def _months(sheets: Sheets) -> dict[int, int]:
    """The portfolio's row for each month in which it holds anything."""
    work = sheets.work
    whole = totals(work.money, everything(work.panel), work.among)
    factors = {
        f"factor_{series}": rates(f"1 + {label.lower()}", FACTOR_FORMAT)
        for series, label in SERIES.items()
    }
    page = sheets.book.page("PropertyMonths", end=dates("Month to"), **SUMS, **RETURNS, **factors)
    rows = {}
    for month in range(work.record.start, work.record.stop):
        if whole.live[0, month]:
            own = sheets.returns(whole, 0, month, month, work.among[:, month])
            for series in SERIES:
                rate = own[series].value
                factor = rate if isinstance(rate, str) else 1 + rate
                own[f"factor_{series}"] = Live(f"IFERROR(1+{{{series}}},{{NA}})", factor)
            rows[month] = page.add(end=sheets.end(month), **own)
    return rows


def _horizons(sheets: Sheets, months: dict[int, int]) -> None:
    page = sheets.book.page(
        "PropertyHorizons",
        label=Heading("Horizon", 24),
        start=dates("From"),
        end=dates("To"),
        exponent=rates("Exponent", FACTOR_FORMAT),
    )
    firsts = {key: sheets.last + 1 - 12 * years for key, years in HORIZON_YEARS.items()}
    for horizon, first in (firsts | {"since_inception": min(months)}).items():
        if first not in months:
            continue
        start, end = sheets.end(first - 1), sheets.end(sheets.last)
        power = Live(EXPONENT, annualising_power(start, end))
        row = page.add(label=f"Since {short_date(start)}", start=start, end=end, exponent=power)
        for series in SERIES:
            linked = range(months[first], max(months.values()) + 1)
            growth = f"PRODUCT({cells('PropertyMonths', f'factor_{series}', linked)})"
            text = f"{growth}^{{PropertyHorizons.exponent[{row}]}}-1"
            sheets.figure(f"returns.{series}.{horizon}", text)


def _groups(sheets: Sheets, by: str, groups: Groups, period: list[int], whole: str) -> None:
    """A contribution is the gain over the average capital, plus a share of what linking adds."""
    if not any(key.startswith(f"properties.{by}.") for key in sheets.book.figures):
        return
    work, page = sheets.work, sheets.book.pages["PropertyGroups"]
    parts = totals(work.money, groups, work.among, work.span)
    gains, employed = parts.numerator("total_return").sum(axis=1), parts.employed.sum(axis=1)

    def added(name: str, rows: list[int], *columns: str) -> str:
        return f"SUM({','.join(cells(name, column, rows) for column in columns)})"

    summed = "capital employed, summed over the months"
    capital = sheets.step(
        f"Portfolio, {summed}", added("PropertyMonths", period, "employed"), employed.sum()
    )
    mean = employed.sum() / len(period)
    average = sheets.step("Portfolio, average capital employed", f"{capital}/{len(period)}", mean)
    gain = sheets.step(
        "Portfolio, income and gain", added("PropertyMonths", period, "income", "gain"), gains.sum()
    )
    for group in np.flatnonzero(parts.live.any(axis=1)).tolist():
        key = f"{by}.{groups.names[group]}"
        name = groups.names[group] if by == "property" else name_of(by, groups.names[group])
        rows = [
            page.add(
                label=f"{name}, month to {short_date(sheets.end(month))}",
                **sheets.returns(parts, group, at, month, groups.codes[:, month] == group),
            )
            for at, month in enumerate(range(work.span.start, work.span.stop))
            if parts.live[group, at]
        ]
        values = sheets.of("value", sheets.last, groups.codes[:, sheets.last] == group)
        sheets.figure(f"{key}.market_value", f"SUM({values})")
        for series in SERIES:
            sheets.figure(f"{key}.{series}", chained(page.name, series, rows))
        own_gain = sheets.step(
            f"{name}, income and gain", added(page.name, rows, "income", "gain"), gains[group]
        )
        own = sheets.step(f"{name}, {summed}", added(page.name, rows, "employed"), employed[group])
        text = f"{own_gain}/{average}+({whole}-{gain}/{average})*{own}/{capital}"
        sheets.figure(f"{key}.contribution", text)
