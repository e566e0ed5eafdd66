"""A composite's workbook: its figures as formulas over the members' gains, capital and flows."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby

from performance.calc.composite_periods import CompositePeriod
from performance.calc.composite_report import CompositeReport
from performance.calc.composites import CompositeMeasures
from performance.calc.history import year_before
from performance.calc.linking import HORIZON_YEARS
from performance.calc.series import SERIES, SERIES_LABELS
from reporting.calc.document import figures_in
from reporting.documents.composite import measures
from reporting.workbook.book import (
    FACTOR_FORMAT,
    RATE_FORMAT,
    Book,
    Live,
    amounts,
    dates,
    day,
    format_of,
    or_undefined,
    rates,
)
from reporting.workbook.returns import EXPONENT
from tabular.write import Cell, Heading, write_xlsx


class _Book(Book):
    """A composite has no snapshot: the figures to recompute are those of its document."""

    def __init__(self, report: CompositeReport, found: CompositeMeasures) -> None:
        self.figures, self.pages = figures_in(measures(report, found)), {}
        self.page(
            "Figures",
            label=Heading("Figure", 58),
            start=dates("From"),
            end=dates("To"),
            printed=Heading("Attestate", 18),
            value=Heading("This workbook", 18),
        )

    def line(self, key: str, text: str, start: date | None = None, end: date | None = None) -> None:
        figure = self.figures.get(f"composite.{key}")
        if figure and figure.value is not None:
            printed, value = Cell(figure.value, format_of(figure)), Live(text, figure=figure.key)
            self.pages["Figures"].add(
                label=figure.label, start=start, end=end, printed=printed, value=value
            )


def composite_workbook(report: CompositeReport, found: CompositeMeasures) -> bytes:
    """It holds each member's own figures. Their working is in the members' own workbooks."""
    book = _Book(report, found)
    _periods(book, found, report.currency)
    _returns(book, found.periods)
    _years(book, found)
    _pooled(book, found, report.currency)
    return write_xlsx(book.sheets())


def _periods(book: _Book, found: CompositeMeasures, currency: str) -> None:
    page = book.page(
        "Periods",
        start=dates("From"),
        end=dates("To"),
        employed=amounts(f"Capital employed, {currency}"),
        **{s: rates(f"1 + {SERIES_LABELS[s].lower()}", FACTOR_FORMAT) for s in SERIES},
    )
    shares = book.page(
        "Members",
        name=Heading("Member", 36),
        start=dates("From"),
        end=dates("To"),
        employed=amounts("Capital employed"),
        **{s: amounts(f"Numerator of {SERIES_LABELS[s].lower()}") for s in SERIES},
        rate=rates("Fixed exchange rate", FACTOR_FORMAT),
        weight=rates("Rate × share of the days", FACTOR_FORMAT),
        factor=rates("1 + own total return", FACTOR_FORMAT),
    )
    for at, period in enumerate(found.periods):
        days = f"({{Periods.end[{at}]}}-{{Periods.start[{at}]}})"
        first = len(shares.rows)
        for share in period.shares:
            gain, capital = share.numerators["total"], share.capital_employed
            shares.add(
                name=found.members[share.member].name,
                start=share.start,
                end=share.end,
                employed=capital,
                rate=share.factor,
                weight=Live(
                    f"{{rate}}*IF({days}=0,1,({{end}}-{{start}})/{days})", period.weight(share)
                ),
                factor=Live("1+{total}/{employed}", 1 + gain / capital) if capital > 0 else None,
                **{series: or_undefined(top) for series, top in share.numerators.items()},
            )
        rows, factors = f"[{first}:{len(shares.rows) - 1}]", {}
        for series in SERIES:
            tops = f"{{Members.{series}{rows}}}"
            gained = f"1+SUMPRODUCT({tops},{{Members.rate{rows}}})/{{employed}}"
            text = f"IF(AND(COUNT({tops})=ROWS({tops}),{{employed}}>0),{gained},{{NA}})"
            factors[series] = Live(text, or_undefined(1 + period.rate(series)))
        employed = f"SUMPRODUCT({{Members.employed{rows}}},{{Members.weight{rows}}})"
        capital_cell = Live(employed, period.capital_employed)
        page.add(start=period.start, end=period.end, employed=capital_cell, **factors)


def _returns(book: _Book, periods: Sequence[CompositePeriod]) -> None:
    starts, last = {period.start: at for at, period in enumerate(periods)}, len(periods) - 1
    end = periods[-1].valuation_date
    for series in SERIES:
        for horizon, years in HORIZON_YEARS.items():
            start = year_before(end, years)
            text = f"PRODUCT({{Periods.{series}[{starts.get(start, 0)}:{last}]}})^(1/{years})-1"
            book.line(f"returns.{series}.{horizon}", text, start, end)
        text = f"PRODUCT({{Periods.{series}}})^{EXPONENT}-1"
        book.line(f"returns.{series}.since_inception", text, periods[0].start, periods[-1].end)


def _years(book: _Book, found: CompositeMeasures) -> None:
    page = book.page(
        "Dispersion",
        year=Heading("Year", 8),
        name=Heading("Member", 36),
        value=rates("Total return"),
    )
    places, count = {}, 0
    for period in found.periods:
        for share in period.shares:
            places[period.valuation_date, share.member] = count
            count += 1
    by_year = groupby(enumerate(found.periods), lambda pair: pair[1].valuation_date.year)
    for year, (_, group) in zip(found.years, by_year, strict=True):
        own, key, first = list(group), f"years.{year.end.year}", len(page.rows)
        text = f"PRODUCT({{Periods.total[{own[0][0]}:{own[-1][0]}]}})-1"
        book.line(f"{key}.total", text, year.start, year.end)
        for member, rate in year.throughout.items():
            cells = (f"{{Members.factor[{places[p.valuation_date, member]}]}}" for _, p in own)
            value = Live(f"{'*'.join(cells)}-1", rate, RATE_FORMAT)
            page.add(year=year.end.year, name=found.members[member].name, value=value)
        text = f"STDEV({{Dispersion.value[{first}:{len(page.rows) - 1}]}})"
        book.line(f"{key}.dispersion", text, year.start, year.end)


def _pooled(book: _Book, found: CompositeMeasures, currency: str) -> None:
    pooled = found.pooled
    flows = book.page(
        "Flows",
        name=Heading("Member", 36),
        date=dates("Date"),
        amount=amounts(f"To investors, with the closing NAV, {currency}"),
    )
    for member, when, amount in pooled.flows:
        flows.add(name=found.members[member].name, date=when, amount=amount)
    if pooled.irr.value is not None:
        first, last = pooled.flows[0][1], pooled.flows[-1][1]
        years = 1 if pooled.annualised else (last - first).days / 365
        guess = (1 + pooled.irr.value) ** (1 / years) - 1
        span = "1" if pooled.annualised else f"(({day(last)}-{day(first)})/365)"
        text = f"(1+XIRR({{Flows.amount}},{{Flows.date}},{guess:.6f}))^{span}-1"
        book.line("irr", text, first, last)

    page = book.page("Capital", label=Heading("Of all members", 24), amount=amounts(currency))
    paid_in, distributed, undrawn, nav = (
        f"{{Capital.amount[{page.add(label=label, amount=or_undefined(pooled.sums[key]))}]}}"
        for key, label in (
            ("paid_in", "Paid in"), ("distributed", "Distributed"),
            ("undrawn", "Undrawn"), ("nav", "NAV"),
        )
    )  # fmt: skip
    book.line("multiples.pic", f"{paid_in}/({paid_in}+{undrawn})")
    book.line("multiples.dpi", f"{distributed}/{paid_in}")
    book.line("multiples.rvpi", f"{nav}/{paid_in}")
    book.line("multiples.tvpi", f"({distributed}+{nav})/{paid_in}")
