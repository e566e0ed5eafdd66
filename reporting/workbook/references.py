"""Points of reference: their figures, linked over the vehicle's spans."""

from datetime import date

from performance.calc.references import (
    KINDS,
    TIME_WEIGHTED,
    Reference,
    annualising_power,
    spans,
)
from reporting.calc.part import Basis
from reporting.parts.supplements import from_parts
from reporting.workbook.book import FACTOR_FORMAT, Book, Live, dates, rates
from reporting.workbook.returns import EXPONENT
from tabular.write import Heading

_TARGET_YEARS = "IF({exponent}<1,1/{exponent},MIN(({end}-{start})/365,1))"


def add(book: Book) -> None:
    performance = book.results.performance
    if performance is None or not (given := from_parts(performance.basis.parts).references):
        return
    page = book.page(
        "Reference",
        kind=Heading("Kind", 14),
        name=Heading("Name", 40),
        start=dates("From"),
        end=dates("To"),
        rate=rates("Rate"),
        factor=rates("1 + rate", FACTOR_FORMAT),
    )
    for one in given:
        points = [(p.start, p.end, p.value) for p in one.points if p.end <= performance.basis.as_of]
        for start, end, rate in points if one.rate is None else [(None, None, one.rate)]:
            factor = Live("1+{rate}", 1 + rate)
            page.add(
                kind=KINDS[one.kind], name=one.name, start=start, end=end, rate=rate, factor=factor
            )
    book.page(
        "Comparison",
        label=Heading("Point of reference", 50),
        start=dates("From"),
        end=dates("To"),
        growth=rates("Linked growth", FACTOR_FORMAT),
        exponent=rates("Exponent", FACTOR_FORMAT),
        reference=rates("Reference"),
        own=rates("Vehicle"),
        relative=rates("Relative"),
    )
    for one in given:
        (_returns if one.kind in TIME_WEIGHTED else _irr)(book, one, performance.basis)


def _row(book: Book, reference: Reference, column: str, when: date | None) -> int:
    wanted = (KINDS[reference.kind], when if reference.rate is None else None)
    rows = book.pages["Reference"].rows
    return next(at for at, row in enumerate(rows) if (row["kind"], row[column]) == wanted)


def linked(book: Book, index: Reference, start: date, end: date) -> str:
    """The index's growth over a span that it covers."""
    first, last = _row(book, index, "start", start), _row(book, index, "end", end)
    return f"PRODUCT({{Reference.factor[{first}:{last}]}})"


def _own(book: Book, key: str, figure: str = "") -> Live:
    place = book.places()[key]
    text = f"{{{place.page.name}.{place.column}[{place.row}]}}"
    return Live(text, book.figures[key].value, figure=figure)


def _returns(book: Book, reference: Reference, basis: Basis) -> None:
    for horizon, (start, end) in spans(basis.vehicle).items():
        figure = book.figures[f"reference.{reference.kind}.{horizon}"]
        if figure.value is None:
            continue
        if reference.rate is None:
            grown = linked(book, reference, start, end)
        else:
            grown = f"{{Reference.factor[{_row(book, reference, 'end', None)}]}}^{_TARGET_YEARS}"
        relative = f"reference.{reference.kind}.relative.{horizon}"
        book.pages["Comparison"].add(
            label=figure.label,
            start=start,
            end=end,
            growth=Live(grown, reference.growth(start, end)),
            exponent=Live(EXPONENT, annualising_power(start, end)),
            reference=Live("{growth}^{exponent}-1", figure=figure.key),
            own=_own(book, f"returns.total.{horizon}"),
            relative=Live("(1+{own})/(1+{reference})-1", figure=relative),
        )


def _irr(book: Book, reference: Reference, basis: Basis) -> None:
    figure = book.figures[f"reference.{reference.kind}.irr"]
    if figure.value is not None:
        rate = f"{{Reference.rate[{_row(book, reference, 'end', basis.as_of)}]}}"
        book.pages["Comparison"].add(
            label=figure.label,
            end=basis.as_of,
            reference=Live(rate, figure=figure.key),
            own=_own(book, "irr", "reference.vehicle_irr"),
            relative=Live("{own}-{reference}", figure=f"reference.{reference.kind}.difference"),
        )
