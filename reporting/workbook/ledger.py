"""The ledger's rows, each with the period that holds it and its weight there."""

import re
from collections.abc import Iterable
from datetime import date

from performance.calc.entry_types import TYPES
from performance.calc.history import balances
from performance.calc.periods import periods_of
from reporting.workbook.book import FACTOR_FORMAT, Book, Live, amounts, dates, day, rates
from tabular.write import Heading

_NEXT = '(COUNTIF({Periods.valued},"<"&{date})+1)'
_PERIOD = (
    f"IF({_NEXT}>ROWS({{Periods.valued}}),0,"
    f"IF({{date}}>INDEX({{Periods.after}},{_NEXT}),{_NEXT},0))"
)
_START, _END = "INDEX({Periods.start},{period})", "INDEX({Periods.end},{period})"

_DAY = r"DATE\([\d,]+\)|\{[^}]+}"
# One term of what `ledger_sum` and `balance` write.
DATED_SUM = re.compile(
    r'SUMIFS\(\{Ledger\.amount},\{Ledger\.type},"(?P<type>\w+)",\{Ledger\.date},'
    rf'(?P<running>"<="&)?(?P<until>{_DAY})(?:,\{{Ledger\.date}},">"&(?P<after>{_DAY}))?\)'
)


def ledger_sum(types: Iterable[str], after: date | str | None, until: date | str) -> str:
    """The rows of these types after one day, up to and including another."""
    span = f'{{Ledger.date}},"<="&{day(until)}'
    if after is not None:
        span += f',{{Ledger.date}},">"&{day(after)}'
    return sum_of(types, span)


def balance(kind: str, when: date | str) -> str:
    return sum_of([kind], f"{{Ledger.date}},{day(when)}")


def sum_of(types: Iterable[str], condition: str) -> str:
    sums = [f'SUMIFS({{Ledger.amount}},{{Ledger.type}},"{kind}",{condition})' for kind in types]
    return sums[0] if len(sums) == 1 else f"({'+'.join(sums)})"


def add(book: Book) -> None:
    inputs, performance = book.snapshot.inputs, book.results.performance
    if performance is None or inputs.ledger is None:
        return
    basis = performance.basis
    recorded = inputs.ledger.where(inputs.ledger.day <= basis.measures.record.as_of[0])
    navs = balances(basis.ledger, "nav")
    restated = navs != balances(recorded, "nav")
    page = book.page(
        "Ledger",
        date=dates("Date"),
        type=Heading("Type", 24),
        amount=amounts(f"Amount, {basis.profile.currency}"),
        **({"recorded": amounts("NAV as recorded")} if restated else {}),
        inflow=amounts("Net inflow"),
        period=Heading("Period", 8, '0;;"–"'),
        weight=rates("Weight", FACTOR_FORMAT),
        weighted=amounts("Weighted inflow"),
        row=Heading("Row id", 10, "0"),
        note=Heading("Note", 50),
    )
    flow_day = "({date}-1)" if basis.profile.flow_timing == "start-of-day" else "{date}"
    weighting = (
        f"IF({{period}}=0,0,IF(AND(INDEX({{Periods.opening_nav}},{{period}})=0,{flow_day}={_START})"
        f",1,MAX(0,MIN(1,({_END}-{flow_day})/MAX({_END}-{_START},1)))))"
    )
    periods = periods_of(recorded, basis.as_of, basis.profile.flow_timing)
    held = zip(recorded.entries(), periods.row_period, periods.row_weight, strict=True)
    for entry, period, weight in held:
        at = page.add(
            date=entry.date,
            type=entry.type,
            amount=entry.amount,
            period=Live(_PERIOD, period + 1) if basis.vehicle.periods else 0,
            row=entry.row or None,
            note=inputs.ledger_notes.get(entry.row),
        )
        if restated and entry.type == "nav":
            page.rows[at] |= {"amount": navs[entry.date], "recorded": entry.amount}
        if sign := TYPES[entry.type].inflow:
            page.rows[at] |= {
                "inflow": Live("{amount}" if sign > 0 else "-{amount}", sign * entry.amount),
                "weight": Live(weighting, weight) if basis.vehicle.periods else 0,
                "weighted": Live("{inflow}*{weight}", sign * entry.amount * weight),
            }
