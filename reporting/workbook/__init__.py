"""The auditor's workbook: a snapshot's figures as live formulas over its inputs."""

from importlib import import_module

from reporting.calc.snapshot import Snapshot
from reporting.workbook.book import Book
from reporting.workbook.summary import front_sheets
from tabular.write import write_xlsx

# Modules of this package with a function `add(book)`, in the order of their sheets.
SHEETS: tuple[str, ...] = (
    "returns",
    "periods",
    "money_weighted",
    "references",
    "nav",
    "expenses",
    "fund",
    "properties",
    "ledger",
    "compliance",
)


def book_of(snapshot: Snapshot) -> Book:
    book = Book(snapshot)
    for name in SHEETS:
        import_module(f"{__name__}.{name}").add(book)
    return book


def auditor_workbook(snapshot: Snapshot) -> bytes:
    """An XLSX file. Raises `ResultsMoved` unless this release computes the frozen figures."""
    book = book_of(snapshot)
    return write_xlsx([*front_sheets(book), *book.sheets()])
