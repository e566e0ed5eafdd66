"""The IRR with each of its roots, the flows that it solves, and the multiples."""

import math

import numpy as np

from performance.calc.irr import net_by_day
from performance.calc.multiples import DISTRIBUTED, PAID_IN
from performance.calc.record import investor_flows
from reporting.calc.part import Basis
from reporting.workbook.book import (
    FACTOR_FORMAT,
    UNDEFINED,
    Book,
    Live,
    amounts,
    dates,
    note,
    or_undefined,
    rates,
    years_earlier,
)
from reporting.workbook.ledger import balance, ledger_sum
from tabular.write import Heading

# Spreadsheets' XIRR is reliable for these rates. Beyond them the workbook takes a Newton step in
# ln(1 + r), which stays where it is only if it starts at a root.
_XIRR_RANGE = (math.log(0.2), math.log(5))
_DISCOUNTED = "{Flows.amount}*EXP(-%s*{Flows.years})"
_NEWTON = (
    f"{{guess}}+SUMPRODUCT({_DISCOUNTED % '{guess}'})"
    f"/SUMPRODUCT({{Flows.years}}*{_DISCOUNTED % '{guess}'})"
)


def add(book: Book) -> None:
    if book.results.performance is not None:
        basis = book.results.performance.basis
        _irr(book, basis)
        _multiples(book, basis)


def _irr(book: Book, basis: Basis) -> None:
    page = book.page(
        "IRR",
        label=Heading("Rate", 44),
        guess=rates("Start, ln(1 + r)", FACTOR_FORMAT),
        xirr=rates("XIRR"),
        log=rates("ln(1 + r)", FACTOR_FORMAT),
        value=rates("Result"),
        residual=amounts("Present value at it"),
        reason=Heading("Why there is none", 90),
    )
    irr, figure, last = basis.measures.irr, book.figures["irr"], _flows(book, basis) - 1
    held = 0
    for at, x in enumerate(irr.log_roots.tolist(), 1):
        rate = math.expm1(x) if x < math.log(np.finfo(float).max) else None
        held += rate is not None
        usual = _XIRR_RANGE[0] < x < _XIRR_RANGE[1]
        page.add(
            label=f"Annual rate, solution {at} of {len(irr.log_roots)}",
            guess=x,
            xirr=Live("IFERROR(XIRR({Flows.amount},{Flows.date},EXP({guess})-1),{NA})", rate)
            if usual
            else None,
            log=Live(f"IF(ISNUMBER({{xirr}}),LN(1+{{xirr}}),{_NEWTON})" if usual else _NEWTON, x),
            value=Live(
                "IFERROR(EXP({log})-1,{NA})",
                or_undefined(rate),
                figure="" if rate is None else f"irr.roots.{held}",
            ),
            residual=Live(f"IFERROR(SUMPRODUCT({_DISCOUNTED % '{log}'}),{{NA}})"),
        )
    if not len(irr.log_roots):
        page.add(label=figure.label, value=Live("{NA}", UNDEFINED), reason=note(figure.reason))
        return
    headline = irr.log_roots.tolist().index(irr.log_rate[0])
    year_before = years_earlier(f"{{Flows.date[{last}]}}", "1")
    span = f"IF({{Flows.date[0]}}<={year_before},1,{{Flows.years[{last}]}})"
    shown = Live(f"IFERROR(EXP({{IRR.log[{headline}]}}*{span})-1,{{NA}})", figure="irr")
    page.add(label=figure.label, value=shown, reason=note(figure.reason))


def _flows(book: Book, basis: Basis) -> int:
    """The investors' net flow on each day that has one, and how many days that is."""
    page = book.page(
        "Flows",
        date=dates("Date"),
        cash=amounts("Cash to investors"),
        nav=amounts("NAV"),
        amount=amounts("Flow"),
        years=rates("Years from the first", FACTOR_FORMAT),
    )
    vehicle, measures = basis.vehicle, basis.measures
    _, days, flows = net_by_day(*investor_flows(measures.ledger, measures.record))
    for day, flow in zip(days.tolist(), flows.tolist(), strict=True):
        nav, cash = None, None
        if vehicle.mid_life and day == vehicle.since:  # that NAV already holds the day's flows
            nav = Live(f"-{balance('nav', '{date}')}", flow)
        else:
            closing = (vehicle.nav or 0.0) if day == basis.as_of else 0.0
            cash = Live("-SUMIFS({Ledger.inflow},{Ledger.date},{date})", flow - closing)
            nav = Live(balance("nav", "{date}"), closing) if day == basis.as_of else None
        page.add(
            date=day,
            cash=cash,
            nav=nav,
            amount=Live("{cash}+{nav}", flow),
            years=Live("({date}-{Flows.date[0]})/365", (day - days[0].item()).days / 365),
        )
    return len(days)


def _multiples(book: Book, basis: Basis) -> None:
    page = book.page(
        "Multiples",
        label=Heading("Figure", 40),
        value=amounts("Result"),
        reason=Heading("Why there is none", 90),
    )

    def line(key: str, text: str) -> str:
        figure = book.figures[key]
        unknown = basis.vehicle.mid_life and key != "capital.nav"
        value = Live("{NA}", UNDEFINED) if unknown else Live(text, figure=key)
        at = page.add(label=figure.label, value=value, reason=note(figure.reason))
        return f"{{Multiples.value[{at}]}}"

    def total(*types: str) -> str:
        return ledger_sum(types, None, basis.as_of)

    nav = line("capital.nav", balance("nav", basis.as_of))
    paid_in = line("capital.paid_in", total(*PAID_IN))
    distributed = line("capital.distributed", total(*DISTRIBUTED))
    promised = total("commitment")
    committed = line("capital.committed", f"IF(ROUND({promised},6)>0,{promised},{{NA}})")
    left = f"{committed}+{total('recallable_distribution')}-{total('contribution')}"
    undrawn = line("capital.undrawn", f"IF(ISNUMBER({committed}),MAX(0,{left}),{{NA}})")
    line("multiples.pic", f"IF({paid_in}<0,{{NA}},IFERROR({paid_in}/({paid_in}+{undrawn}),{{NA}}))")
    dpi = line("multiples.dpi", f"IF(ROUND({paid_in},6)>0,{distributed}/{paid_in},{{NA}})")
    rvpi = line("multiples.rvpi", f"IF(ROUND({paid_in},6)>0,{nav}/{paid_in},{{NA}})")
    line("multiples.tvpi", f"IF(ISNUMBER({dpi}),{dpi}+{rvpi},{{NA}})")
