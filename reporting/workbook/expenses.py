"""The expense ratios of each twelve months, and their time-weighted averages."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from performance.calc.expenses import AVERAGES, CHARGES, RATIOS, ExpenseYear
from performance.calc.history import balances
from performance.calc.ledger import Ledger
from reporting.parts.expenses import LABELS, SUMS, result
from reporting.parts.supplements import from_parts
from reporting.workbook.book import RATE_FORMAT, Book, Live, Page, amounts, dates, or_undefined
from reporting.workbook.ledger import balance, ledger_sum
from reporting.workbook.nav import column_of, inrev_nav
from tabular.write import Heading
from vehicles.calc.display import short_date

_ROWS = {key: at for at, key in enumerate([*CHARGES, *SUMS, *AVERAGES, *RATIOS])}


def add(book: Book) -> None:
    if book.results.performance is None:
        return
    basis = book.results.performance.basis
    found = from_parts(basis.parts).expenses(basis.ledger, basis.profile, basis.as_of)
    if found is None:
        return
    by_end = {year.end: year for year in (*found.years, *found.rolling)}
    years = [by_end[end] for end in sorted(by_end, reverse=True)]
    page = book.page(
        "Expenses",
        label=Heading("Twelve months to", 40),
        **{column_of(year.end): amounts(short_date(year.end)) for year in years},
    )
    averages = book.page(
        "Averages",
        label=Heading("Average", 44),
        start=dates("From"),
        end=dates("To"),
        opening=amounts("Opening"),
        closing=amounts("Closing"),
        days=Heading("Days", 8),
        mean=amounts("Mean"),
    )
    for key in _ROWS:
        cells = {column_of(year.end): _cell(year, key, averages, basis.ledger) for year in years}
        page.add(label=LABELS[key], **cells)


def _cell(year: ExpenseYear, key: str, averages: Page, ledger: Ledger) -> Any:
    def added(keys: Iterable[str]) -> str:
        return "+".join(f"{{Expenses.{column_of(year.end)}[{_ROWS[one]}]}}" for one in keys)

    value = result(year, key).value
    if any(own.figure == key for own in year.overrides):
        return value
    if value is None:
        text = "{NA}"
    elif key in CHARGES:
        text = ledger_sum(CHARGES[key].types, year.start, year.end)
    elif key in SUMS:
        text = added(SUMS[key][1])
    elif key in RATIOS:
        text = f"({added(RATIOS[key].charges)})/{added([RATIOS[key].average])}"
    else:
        text = _average(year, key, averages, ledger)
    shown = RATE_FORMAT if key in RATIOS else ""
    return Live(text, or_undefined(value), shown, f"expenses.{year.end}.{key}")


def _average(year: ExpenseYear, key: str, page: Page, ledger: Ledger) -> str:
    kind = key.removeprefix("average_")
    recorded = {d: v for d, v in balances(ledger, kind).items() if year.start <= d <= year.end}
    values = year.navs if kind == "nav" else recorded
    cells = {
        when: Live(balance(kind, when) if value == recorded[when] else inrev_nav(when), value)
        for when, value in values.items()
    }
    rows = [
        page.add(
            label=f"{AVERAGES[key]} to {short_date(year.end)}",
            start=start,
            end=end,
            opening=cells[start],
            closing=cells[end],
            days=Live("{end}-{start}", (end - start).days, "0"),
            mean=Live("({opening}+{closing})/2", (values[start] + values[end]) / 2),
        )
        for start, end in pairwise(values)
    ]
    days, means = (f"{{Averages.{name}[{rows[0]}:{rows[-1]}]}}" for name in ("days", "mean"))
    return f"SUMPRODUCT({means},{days})/SUM({days})"
