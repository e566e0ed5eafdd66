"""The INREV NAV bridge of each date in the last two years, and the schedules behind it."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from performance.calc.bridge import PRINTED, REPORTED, SUBTOTAL, TOTAL, UNITS, Bridge
from performance.calc.history import year_before
from performance.calc.schedules import MONTHS, Cost
from reporting.parts.supplements import from_parts
from reporting.workbook.book import Book, Live, amounts, dates, day
from tabular.write import Heading
from vehicles.calc.display import short_date

_ROWS = {key: at for at, key in enumerate([*PRINTED, UNITS])}


def column_of(when: date) -> str:
    return f"on_{when:%Y%m%d}"


def inrev_nav(when: date) -> str:
    return _cell(TOTAL, when)


def _cell(line: str, when: date) -> str:
    return f"{{Bridge.{column_of(when)}[{_ROWS[line]}]}}"


def add(book: Book) -> None:
    if book.results.performance is None:
        return
    basis = book.results.performance.basis
    given, since = from_parts(basis.parts), year_before(basis.as_of, 2)
    bridges = [one for one in given.bridges(basis.ledger) if since <= one.day <= basis.as_of]
    if not bridges:
        return
    _bridge(book, bridges[::-1])
    if costs := [cost for cost in given.costs if cost.incurred <= basis.as_of]:
        days = {basis.as_of, year_before(basis.as_of), *(one.day for one in bridges)}
        _schedules(book, costs, sorted(days, reverse=True))
        _movements(book, sorted({cost.line for cost in costs}), basis.as_of)


def _bridge(book: Book, bridges: Sequence[Bridge]) -> None:
    per_unit = [b for b in bridges if f"nav.{b.day}.{TOTAL}_per_unit" in book.figures]
    page = book.page(
        "Bridge",
        label=Heading("Line", 50),
        **{column_of(one.day): amounts(short_date(one.day)) for one in bridges},
        **{f"unit_{column_of(b.day)}": amounts(f"Per unit, {b.day.year}") for b in per_unit},
    )
    for line in _ROWS:
        cells: dict[str, Any] = {column_of(one.day): _amount(one, line) for one in bridges}
        for one in per_unit if line != UNITS else ():
            text = f"{{{column_of(one.day)}}}/{_cell(UNITS, one.day)}"
            cells[f"unit_{column_of(one.day)}"] = Live(
                text, figure=f"nav.{one.day}.{line}_per_unit"
            )
        page.add(label=PRINTED.get(line, "Units in issue"), **cells)


def _amount(bridge: Bridge, line: str) -> Any:
    """An input is a value. Only what follows from inputs is a formula."""
    if line == UNITS:
        return bridge.units
    column, value = column_of(bridge.day), float(bridge.amount(line))
    if line in (SUBTOTAL, TOTAL):
        first = _ROWS[REPORTED if line == SUBTOTAL else SUBTOTAL]
        text = f"SUM({{Bridge.{column}[{first}:{_ROWS[line] - 1}]}})"
    elif value and bridge.scheduled.get(line) == bridge.amount(line):
        text = f'SUMIFS({{Schedules.{column}}},{{Schedules.line}},"{line}")'
    else:
        return value
    return Live(text, value, figure=f"nav.{bridge.day}.{line}")


def _months_left(when: str) -> str:
    after, before = f"({when}+1)", "({start}-1)"
    months = f"(YEAR{after}-YEAR{before})*12+MONTH{after}-MONTH{before}-1"
    return f"({MONTHS}-MIN(MAX({months},0),{MONTHS}))"


def _unsold(when: str) -> str:
    impaired = (
        "SUMIFS({Impairments.monthly},{Impairments.number},{number},"
        f'{{Impairments.date}},"<="&{when})'
    )
    return f"IF({when}<{{incurred}},0,MAX(0,{_months_left(when)}*({{amount}}/{MONTHS}-{impaired})))"


def _schedules(book: Book, costs: Sequence[Cost], days: Sequence[date]) -> None:
    number, line, start = Heading("Cost", 8), Heading("Line", 22), dates("Amortised from")
    page = book.page(
        "Schedules",
        number=number,
        item=Heading("Item", 32),
        line=line,
        incurred=dates("Incurred"),
        start=start,
        amount=amounts("Amount"),
        sold=dates("Sold"),
        written_off=amounts("Written off on sale"),
        **{column_of(when): amounts(f"Left on {short_date(when)}") for when in days},
    )
    impairments = book.page(
        "Impairments",
        number=number,
        line=line,
        start=start,
        date=dates("Date"),
        amount=amounts("Amount"),
        monthly=amounts("For each month left"),
    )
    for at, cost in enumerate(costs, 1):
        own = {"number": at, "line": cost.line, "start": cost.start}
        cells: dict[str, Any] = {
            column_of(when): Live(
                f"IF(AND(ISNUMBER({{sold}}),{{sold}}<={day(when)}),0,{_unsold(day(when))})",
                float(cost.balance(when)),
            )
            for when in days
        }
        if cost.sold and cost.sold <= days[0]:
            lost = Live(_unsold("{sold}"), float(cost.unsold_balance(cost.sold)))
            cells |= {"sold": cost.sold, "written_off": lost}
        page.add(item=cost.item, incurred=cost.incurred, amount=cost.amount, **own, **cells)
        for on, amount in cost.impairments:
            monthly = Live(
                f"{{amount}}/{_months_left('{date}')}", float(amount / cost.months_left(on))
            )
            impairments.add(date=on, amount=amount, monthly=monthly, **own)


def _movements(book: Book, lines: Sequence[str], end: date) -> None:
    start = year_before(end)

    def of(page: str, column: str, dated: str = "") -> str:
        span = f',{{{page}.{dated}}},">"&{day(start)},{{{page}.{dated}}},"<="&{day(end)}'
        return f"SUMIFS({{{page}.{column}}},{{{page}.line}},{{line}}{span if dated else ''})"

    formulas = {
        "opening": of("Schedules", column_of(start)),
        "additions": of("Schedules", "amount", "incurred"),
        "amortisation": "{closing}-{opening}-{additions}-{impairment}-{written_off}",
        "impairment": "-" + of("Impairments", "amount", "date"),
        "written_off": "-" + of("Schedules", "written_off", "sold"),
        "closing": of("Schedules", column_of(end)),
    }
    if printed := [line for line in lines if f"nav.schedules.{line}.closing" in book.figures]:
        headings = {key: amounts(key.replace("_", " ").capitalize()) for key in formulas}
        page = book.page("Movements", line=Heading("Line", 22), **headings)
        for line in printed:
            keyed = {
                k: Live(text, figure=f"nav.schedules.{line}.{k}") for k, text in formulas.items()
            }
            page.add(line=line, **keyed)
