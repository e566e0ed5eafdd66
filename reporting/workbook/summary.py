"""The first two sheets: what the workbook is, and every figure against its formula."""

import textwrap
from collections.abc import Iterator
from typing import Any

from reporting.calc.figures import Figure
from reporting.workbook.book import Book, Place, format_of, note, or_undefined
from tabular.write import Cell, Formula, Heading, Sheet
from vehicles.calc.display import long_date
from vehicles.calc.profile import FLOW_TIMINGS

AGREES, DIFFERS = "agrees", "DIFFERS"
_RIGHT = {"align": "right"}
_GUIDE = {
    "Figures": "Every frozen figure beside the result of its formula.",
    "Returns": "Period returns, linked and annualised. Under a year the exponent is 1.",
    "Periods": (
        "One modified Dietz period for each NAV. Its dates are values: they follow from the "
        "ledger, and a period that opens or closes with no NAV runs from its first flow or to "
        "its last."
    ),
    "IRR": (
        "Each solution is solved again from Attestate's as the starting point: by XIRR, or, for "
        "a rate beyond −80% to 400%, by a step of Newton's method. The formulas confirm a "
        "solution; they do not search for others."
    ),
    "Flows": "The investors' net flow on each day, with the closing NAV.",
    "Multiples": "Paid-in and distributed capital, PIC, DPI, RVPI and TVPI.",
    "Reference": "The input figures of each point of reference.",
    "Comparison": "Each point of reference over exactly the vehicle's dates.",
    "Bridge": "From reported NAV to INREV NAV, for each date of the last two years.",
    "Schedules": "What is left of each capitalised cost, after Impairments. Movements sums a year.",
    "Expenses": "Fees, costs and their ratios to the time-weighted balances in Averages.",
    "Fund": "Gearing and spread, with the returns in Units and the deviations in Risk.",
    "PropertyFigures": (
        "Every property figure. The sheets after it hold the steps, and all start from "
        "Properties, whose spread and interpolated amounts are values. So are the rents, and the "
        "amounts in PropertyBridge. The equivalent yield confirms Attestate's rate by one step."
    ),
    "Ledger": "The input rows up to the as-of date, with each flow's period and weight.",
    "Compliance": "Each module's points over its applicable questions, and their mean.",
    "Answers": "The input answers. One that lacks its required reason counts as unanswered.",
}


def front_sheets(book: Book) -> list[Sheet]:
    places = book.places()
    figures = sorted(book.figures.values(), key=lambda figure: figure.key not in places)
    headings = [
        Heading("Figure", 64),
        Heading("Attestate", 20),
        Heading("This workbook", 20),
        Heading("Check", 12),
        Heading("Formula in", 18),
        Heading("Key", 44),
        Heading("Why there is none", 90),
    ]
    rows = [_figure(figure, places.get(figure.key), at) for at, figure in enumerate(figures, 2)]
    return [
        Sheet("About", rows=_about(book, len(places)), widths=(26, 100)),
        Sheet("Figures", headings, rows),
    ]


def _figure(figure: Figure, place: Place | None, row: int) -> list[Any]:
    shown, frozen = format_of(figure), figure.words or or_undefined(figure.value)
    live: list[Any] = [None, None, note("No formula")]
    if place:
        ours, theirs = f"B{row}", f"C{row}"
        # Excel stops its XIRR at eight decimal places.
        tolerance = "1E-7" if figure.key.split(".")[0] == "irr" else "1E-9"
        close = f"ABS({ours}-{theirs})<={tolerance}*MAX(1,ABS({ours}))"
        same = f"IFERROR(IF(COUNT({ours}:{theirs})=2,{close},{ours}={theirs}),FALSE)"
        live = [
            Formula(f"={place.address}", format=shown),
            Formula(f'=IF({same},"{AGREES}","{DIFFERS}")'),
            place.address.replace("'", ""),
        ]
    return [figure.label, Cell(frozen, shown, style=_RIGHT), *live, figure.key, note(figure.reason)]


def _about(book: Book, formulas: int) -> Iterator[list[Any]]:
    snapshot, performance = book.snapshot, book.results.performance
    profile, checks = snapshot.inputs.profile, f"Figures!D2:D{len(book.figures) + 2}"

    def lines(name: str, text: str) -> Iterator[list[Any]]:
        """Broken here, since not every program makes a row tall enough for wrapped text."""
        for at, part in enumerate(textwrap.wrap(text, 100)):
            yield [None if at else Cell(name, bold=True), part]

    yield [Cell("Auditor's workbook", bold=True, style={"font_size": 16})]
    yield []
    yield from lines("Vehicle", profile.name + (" (invented)" if profile.invented else ""))
    if performance:
        yield from lines("As-of date", long_date(performance.basis.as_of))
        yield from lines("Currency", profile.currency)
        yield from lines("NAV basis", performance.nav_basis)
        yield from lines("Flow timing", FLOW_TIMINGS[profile.flow_timing])
    yield from lines("Snapshot SHA-256", snapshot.sha256)
    yield from lines("Computed by", f"Attestate {snapshot.software}")
    yield []
    agreeing = f'COUNTIF({checks},"{AGREES}")&" of {formulas} formulas give Attestate\'s figure"'
    yield [Cell("Check", bold=True), Formula(f"={agreeing}", bold=True)]
    yield from lines(
        "How to use it",
        "The formulas hold no results until your spreadsheet calculates them: if they are blank, "
        "enable editing. "
        "Change an amount in Ledger or an answer in Answers, and Figures shows what moves. "
        "“n/a” is an undefined figure. Inputs, findings in words and figures that the record is "
        "too short for have no formula.",
    )
    yield []
    for name, purpose in _GUIDE.items():
        if name == "Figures" or name in book.pages:
            yield from lines(name, purpose)
