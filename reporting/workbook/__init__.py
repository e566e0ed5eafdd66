"""The auditor's workbook: a snapshot's figures as live formulas over its inputs."""

from reporting.calc.snapshot import Snapshot
from reporting.workbook import (
    compliance,
    expenses,
    fund,
    ledger,
    money_weighted,
    nav,
    periods,
    properties,
    references,
    returns,
)
from reporting.workbook.book import Book
from reporting.workbook.summary import front_sheets
from tabular.write import write_xlsx

# In the order of their sheets.
_WRITERS = (
    returns.add,
    periods.add,
    money_weighted.add,
    references.add,
    nav.add,
    expenses.add,
    fund.add,
    properties.add,
    ledger.add,
    compliance.add,
)


def book_of(snapshot: Snapshot) -> Book:
    book = Book(snapshot)
    for add in _WRITERS:
        add(book)
    return book


def auditor_workbook(snapshot: Snapshot) -> bytes:
    """An XLSX file. Raises `ResultsMoved` unless this release computes the frozen figures."""
    book = book_of(snapshot)
    return write_xlsx([*front_sheets(book), *book.sheets()])
