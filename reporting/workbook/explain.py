"""Reads a cell's formula back as a trace, so that a figure's page and its cell cannot disagree."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

import numpy as np

from performance.calc.arrays import Bools, as_days
from performance.calc.entry_types import LABELS
from performance.calc.sources import Sources, money
from performance.calc.working import Term, Trace
from reporting.workbook.book import REFERENCE, UNDEFINED, Book, Live, Place
from reporting.workbook.ledger import DATED_SUM
from vehicles.calc.display import DASH, number, percent, short_date

_DATE = re.compile(r"DATE\((\d+),(\d+),(\d+)\)")
_TRACED_ELSEWHERE = ("Ledger", "Periods", "Returns", "IRR", "Flows", "Multiples")
_INPUT = re.compile(f"(?P<sum>{DATED_SUM.pattern})|{REFERENCE.pattern}")


def explained(begun: Trace, book: Book, place: Place, sources: Sources) -> Trace:
    """Each input of the formula gets a number in brackets, and the inputs are listed by it."""
    numbers: dict[str, str] = {}
    inputs: list[Term] = []

    def name(found: re.Match[str]) -> str:
        if found[0] not in numbers:
            numbers[found[0]] = mark = f"[{len(numbers) + 1}]"
            if found["sum"]:
                terms = [_summed(found, book, place, sources)[0]]
            else:
                terms = [_term(book, one) for one in _places(found, book, place)]
            inputs.extend(replace(term, label=f"{mark} {term.label}") for term in terms)
        return numbers[found[0]]

    text = _INPUT.sub(name, place.content.text).replace("{NA}", UNDEFINED)
    text = _DATE.sub(lambda found: short_date(date(*map(int, found.groups()))), text)
    text = re.sub(r"(?<=[])])([-+*/])", r" \1 ", text).replace(",", ", ")
    cited = np.zeros(len(sources.measures.ledger), dtype=bool)
    for rows in _rows_behind(book, place, sources, set()):
        cited |= rows
    where = f"This is the formula of {place.address} in the auditor's workbook."
    return replace(
        begun,
        formula=[text.replace(" * ", " × ").replace(" / ", " ÷ ").replace(" - ", " − ")],
        remarks=[*begun.remarks, where.replace("'", "", 2)],
        inputs=inputs,
        rows=sources.rows(cited),
    )


def _places(found: re.Match[str], book: Book, place: Place) -> list[Place]:
    if not found["page"]:
        return [place._replace(column=found["column"])]
    page = book.pages[found["page"]]
    last = int(found["last"] or found["first"] or len(page.rows) - 1)
    return [Place(page, found["column"], at) for at in range(int(found["first"] or 0), last + 1)]


def _value(place: Place) -> object:
    return place.content.value if isinstance(place.content, Live) else place.content


def _term(book: Book, place: Place) -> Term:
    cell, heading = place.content, place.page.columns[place.column]
    address = place.address.replace("'", "")
    if isinstance(cell, Live) and (figure := book.figures.get(cell.figure)):
        value = None if isinstance(figure.value, str) else figure.value
        return Term(figure.label, value, figure.text, address, figure.key)
    first = _value(place._replace(column=next(iter(place.page.columns))))
    label = short_date(first) if isinstance(first, date) else str(first)
    if len(place.page.columns) > 2 or isinstance(first, date):  # or the row's name says it all
        label += f": {heading.text}"
    held = _value(place)
    if isinstance(held, date):
        return Term(label, None, short_date(held), address)
    if not isinstance(held, int | float | Decimal | np.number):
        return Term(label, None, DASH if held in (None, UNDEFINED) else str(held), address)
    shown = (isinstance(cell, Live) and cell.format) or heading.format
    places = len(re.findall("0", shown.partition(".")[2]))
    text = percent(float(held), places) if "%" in shown else number(float(held), places)
    return Term(label, float(held), text, address)


def _day(text: str, book: Book, place: Place) -> date:
    if found := _DATE.fullmatch(text):
        return date(*map(int, found.groups()))
    (cell,) = (one for found in REFERENCE.finditer(text) for one in _places(found, book, place))
    held = _value(cell)
    assert isinstance(held, date)
    return held


def _summed(found: re.Match[str], book: Book, place: Place, sources: Sources) -> tuple[Term, Bools]:
    ledger, until = sources.measures.ledger, _day(found["until"], book, place)
    rows = ledger.of_type(found["type"]) & (ledger.day <= as_days(until))
    span = f"up to {short_date(until)}"
    if not found["running"]:
        rows, span = rows & (ledger.day == as_days(until)), f"on {short_date(until)}"
    elif found["after"]:
        after = _day(found["after"], book, place)
        rows, span = rows & (ledger.day > as_days(after)), f"after {short_date(after)}, {span}"
    return money(f"{LABELS[found['type']]} {span}", ledger.amount[rows].sum(), "Ledger"), rows


def _rows_behind(book: Book, place: Place, sources: Sources, seen: set[Place]) -> Iterator[Bools]:
    if place in seen or place.page.name in _TRACED_ELSEWHERE or not isinstance(place.content, Live):
        return
    seen.add(place)
    for found in _INPUT.finditer(place.content.text):
        if found["sum"]:
            yield _summed(found, book, place, sources)[1]
        else:
            for other in _places(found, book, place):
                yield from _rows_behind(book, other, sources, seen)
