"""Uploaded exchange rates: one to a row, or a column per currency as the ECB publishes them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from performance.calc.currency import EURO, MissingRate, Quote, ecb_rates
from performance.files.bridge import Read
from tabular.errors import Problem, quoted
from tabular.layout import CURRENCY, DATE, Column, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Table
from vehicles.calc.display import number

_NAMES = ("Exchange rates", "FX")
RATES = Layout(
    "Rates",
    (
        DATE,
        replace(CURRENCY, required=True),
        Column("rate", "number", aliases=("Per euro", "Exchange rate", "Kurs", "Koers", "Cours")),
    ),
    aliases=_NAMES,
)
WIDE_RATES = Layout("Rates", (DATE,), aliases=_NAMES, extra="number")
FAR_FROM_ECB = 0.10


def read_rates(source: Readable, options: ReadOptions | None = None) -> Read[Quote]:
    """Units of each currency per euro."""
    table = read_table(source, (RATES, WIDE_RATES), options, _check)
    return Read(tuple(dict.fromkeys(quote for _, _, quote in _quotes(table))), table.reading)


def _quotes(table: Table) -> Iterator[tuple[int, str, Quote]]:
    for at, row in enumerate(table.records()):
        if table.layout is RATES:
            yield at, "rate", Quote(row["date"], row["currency"].upper(), row["rate"])
        for heading in table.extra:
            if row[heading] is not None:
                yield at, heading, Quote(row["date"], heading.upper(), row[heading])


def _check(table: Table) -> Iterator[Problem]:
    seen: dict[tuple[str, date], float] = {}
    for at, column, quote in _quotes(table):
        code, rate = quote.currency, quote.per_euro
        if not re.fullmatch("[A-Z]{3}", code):
            cause = f"{quoted(code)} is not a currency code."
            where = "currency" if table.layout is RATES else column
            yield table.problem(at, where, cause, "Use three letters, such as USD.")
        elif rate <= 0 or (code == EURO and rate != 1):
            yield table.problem(at, column, "This cannot be a rate.", "Give units per euro.")
        elif seen.setdefault((code, quote.day), rate) != rate:
            yield table.problem(at, column, f"{code} has two rates on this day.", "Keep one.")
        elif official := _inverted(quote):
            cause = f"The rate looks inverted: the ECB has {number(official, 4)} {code} per euro."
            yield table.problem(at, column, cause, "Give units of the currency per euro.")
    if not seen and len(table):
        yield table.problem(None, "", "The table has no rates.", "Give date, currency and rate.")


def _inverted(quote: Quote) -> float | None:
    """The ECB's rate, if this one is far from it and near its reciprocal."""
    try:
        official = float(ecb_rates().per_euro(quote.currency, quote.day)[0])
    except MissingRate:
        return None
    far = abs(quote.per_euro / official - 1) > FAR_FROM_ECB
    return official if far and abs(quote.per_euro * official - 1) < FAR_FROM_ECB / 5 else None
