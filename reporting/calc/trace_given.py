"""What no cell of the workbook traces: the manager's inputs, the style, and some ledger rows."""

from dataclasses import replace
from datetime import date

from performance.calc.bridge import LINES, UNITS
from performance.calc.entry_types import BALANCES, KEYS, MANAGEMENT_FEES, PERFORMANCE_FEES, TYPES
from performance.calc.sources import Sources, money
from performance.calc.style import RULE, TARGETS
from performance.calc.working import Term, Trace
from reporting.calc.part import Basis
from reporting.parts.supplements import from_parts
from reporting.workbook.book import Book
from vehicles.calc.display import long_date, percent

_NET_RETURN = ("nav", *(key for key in KEYS if TYPES[key].inflow))
_LAYER_TYPES = {
    "properties.bridge.debt": ("debt",),
    "properties.bridge.cash": ("cash",),
    "properties.bridge.fees": (*MANAGEMENT_FEES, *PERFORMANCE_FEES, "external_fee"),
    "properties.bridge.other": _NET_RETURN,
    "properties.bridge.net_return": _NET_RETURN,
}


def with_bridge_rows(found: Trace, book: Book, sources: Sources) -> Trace:
    """A layer from the properties' return to the fund's cites the rows that it adds."""
    if not (types := _LAYER_TYPES.get(found.key)):
        return found
    ledger, periods = sources.measures.ledger, sources.measures.periods
    ends = [row["end"] for row in book.pages["PropertyBridge"].rows]
    opened = periods.opened[periods.valuation_date == ends[0]][0]
    since = (ledger.day > opened) | ((ledger.day == opened) & ledger.of_type(*BALANCES))
    cited = ledger.of_type(*types) & since & (ledger.day <= ends[-1])
    return replace(found, rows=sources.rows(cited))


def given(begun: Trace, basis: Basis, sources: Sources) -> Trace:
    family, *names = begun.key.split(".")
    if begun.value is None:
        return replace(begun, formula=["None: the figure is undefined."])
    if family == "style":
        targets = ((label, getattr(basis.profile, name)) for name, label in TARGETS.items())
        inputs = [Term(label, x, percent(x, 1), "Vehicle profile") for label, x in targets]
        return replace(begun, formula=list(RULE), inputs=inputs)
    if family == "nav" and len(names) == 2 and names[1] in LINES:
        return _bridge_line(begun, date.fromisoformat(names[0]), names[1], basis, sources)
    if family == "reference" and "quartile" in names:
        return _input(begun, "the rank that came with the point of reference")
    for own in reversed(from_parts(basis.parts).overrides):
        if own.figure == names[-1] and (family == "fund" or names[0] == str(own.day)):
            source = f"the manager's own figure for {long_date(own.day)}, in place of the ledger's"
            return replace(_input(begun, source), remarks=[f"Reason: {own.reason}", *begun.remarks])
    return begun


def _input(begun: Trace, source: str) -> Trace:
    return replace(begun, formula=[f"An input: {source}."])


def _bridge_line(begun: Trace, day: date, line: str, basis: Basis, sources: Sources) -> Trace:
    supplied, on = from_parts(basis.parts), long_date(day)
    rows = [row for row in supplied.bridge if (row.day, row.line) == (day, line)]
    if stated := [row for row in rows if row.amount is not None]:
        label = f"{LINES[line]}, {on}"
        inputs = [money(label, float(row.amount or 0), row.note or "NAV bridge") for row in stated]
        return replace(_input(begun, f"from the manager's NAV bridge for {on}"), inputs=inputs)
    if line == UNITS:
        ledger = sources.measures.ledger
        cited = sources.rows(ledger.of_type("units") & (ledger.day == day))
        return replace(_input(begun, f"the ledger's units on {on}"), rows=cited)
    unscheduled = ", and its schedule has nothing left" * any(
        c.line == line for c in supplied.costs
    )
    return _input(begun, f"nil, since the NAV bridge for {on} has no such amount{unscheduled}")
