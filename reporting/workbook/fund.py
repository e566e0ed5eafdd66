"""Fund measures: unit returns, yield, spread, gearing and risk."""

from collections.abc import Iterator
from typing import Any

from performance.calc import units
from performance.calc.fund_measures import LABELS, FundMeasures
from performance.calc.history import year_before
from performance.calc.linking import HORIZON_YEARS
from performance.calc.risk import geometric_mean
from reporting.calc.part import Basis
from reporting.parts.supplements import from_parts
from reporting.workbook.book import FACTOR_FORMAT, RATE_FORMAT, Book, Live, dates, rates
from reporting.workbook.ledger import balance, ledger_sum
from reporting.workbook.references import linked
from tabular.write import Cell, Heading

Formulas = Iterator[tuple[str, str]]


def add(book: Book) -> None:
    performance = book.results.performance
    if performance is None or "fund" not in performance.outcomes:
        return
    basis = performance.basis
    found = from_parts(basis.parts).fund_measures(basis.ledger, basis.vehicle)
    page = book.page("Fund", label=Heading("Measure", 40), value=Heading("Result", 18))
    if found.risk_free:
        page.add(label="Risk-free rate", value=Cell(found.risk_free.value, RATE_FORMAT))
    formulas = dict(
        (*_balances(found, basis), *_units(book, found, basis), *_risks(book, found, basis))
    )
    for key, figure in found.figures.items():
        text = "{NA}" if figure.value is None else formulas[key]
        page.add(label=LABELS[key], value=Live(text, figure=f"fund.{key}"))


def _balances(found: FundMeasures, basis: Basis) -> Formulas:
    nav, gav, debt, cash = (balance(kind, basis.as_of) for kind in ("nav", "gav", "debt", "cash"))
    yield "nav_per_unit", f"{nav}/{balance('units', basis.as_of)}"
    yield "net_debt_over_nav", f"({debt}-{cash})/{nav}"
    yield "debt_over_nav", f"{debt}/{nav}"
    yield "debt_over_gav", f"{debt}/{gav}"
    if found.prices:
        bid, offer = (balance(kind, found.prices[0]) for kind in ("bid_price", "offer_price"))
        yield "bid_offer_spread", f"({offer}-{bid})/{offer}"


def _units(book: Book, found: FundMeasures, basis: Basis) -> Formulas:
    periods = [p for p in found.unit_periods if p.start >= year_before(basis.as_of, 10)]
    if not periods:
        return
    page = book.page(
        "Units",
        start=dates("From"),
        end=dates("To"),
        opening=rates("Opening NAV per unit", FACTOR_FORMAT),
        closing=rates("Closing NAV per unit", FACTOR_FORMAT),
        income=rates("Income paid per unit", FACTOR_FORMAT),
        capital=rates("Net capital per unit", FACTOR_FORMAT),
        factor=rates("1 + unit return", FACTOR_FORMAT),
    )

    def flows(*types: str) -> str:
        return ledger_sum(types, "{start}", "{end}")

    before, after = balance("units", "{start}"), balance("units", "{end}")
    calls = f"IF({before}={after},{flows('contribution')}-{flows('redemption')},0)"
    formulas = {
        "opening": f"{balance('nav', '{start}')}/{before}",
        "closing": f"{balance('nav', '{end}')}/{after}",
        "income": f"{flows('income_distribution')}/{before}",
        "capital": f"({flows('external_fee')}-{flows(*units.PAID_BACK)}+{calls})/{before}",
    }
    for period in periods:
        cells: dict[str, Any] = {k: Live(text, getattr(period, k)) for k, text in formulas.items()}
        cells |= {own.figure.removesuffix("_per_unit"): own.value for own in period.overrides}
        if (rate := period.total_return) is not None:
            cells["factor"] = Live("({closing}-{capital}+{income})/{opening}", 1 + rate)
        page.add(start=period.start, end=period.end, **cells)

    starts, last = {period.start: at for at, period in enumerate(periods)}, len(periods) - 1
    for horizon, years in HORIZON_YEARS.items():
        rows = f"[{starts.get(year_before(basis.as_of, years), 0)}:{last}]"
        yield f"unit_return_{horizon}", f"PRODUCT({{Units.factor{rows}}})^(1/{years})-1"
        if years == 1:
            yield "distribution_yield", f"SUM({{Units.income{rows}}})/{{Units.closing[{last}]}}"


def _risks(book: Book, found: FundMeasures, basis: Basis) -> Formulas:
    if "standard_deviation" not in found.figures:
        return
    page = book.page(
        "Risk",
        start=dates("From"),
        end=dates("To"),
        total=rates("Total return"),
        income=rates("1 + income return", FACTOR_FORMAT),
        shortfall=rates("Shortfall"),
        reference=rates("Index return"),
        difference=rates("Difference"),
    )
    starts = {period.start: at for at, period in enumerate(basis.vehicle.periods)}
    ends = {period.end: at for at, period in enumerate(basis.vehicle.periods)}
    index = next((r for r in from_parts(basis.parts).references if r.kind == "index"), None)
    expected = geometric_mean([y.income for y in found.years if y.income is not None])
    for year in found.years:
        rows = f"[{starts[year.start]}:{ends[year.end]}]"
        cells = {"total": Live(f"PRODUCT({{Periods.total_factor{rows}}})-1", year.total)}
        if year.income is not None and expected is not None:
            cells["income"] = Live(f"PRODUCT({{Periods.income_factor{rows}}})", 1 + year.income)
            below = min(year.total - expected, 0)
            cells["shortfall"] = Live("MIN({total}-(GEOMEAN({Risk.income})-1),0)", below)
        if index and year.reference is not None:
            theirs = f"{linked(book, index, year.start, year.end)}-1"
            cells["reference"] = Live(theirs, year.reference)
            cells["difference"] = Live("{total}-{reference}", year.total - year.reference)
        page.add(start=year.start, end=year.end, **cells)
    yield "standard_deviation", "STDEV({Risk.total})"
    yield "semi_deviation", "SQRT(SUMSQ({Risk.shortfall})/(COUNT({Risk.total})-1))"
    yield "sharpe_ratio", "(AVERAGE({Risk.total})-{Fund.value[0]})/STDEV({Risk.total})"
    yield "tracking_error", "STDEV({Risk.difference})"
