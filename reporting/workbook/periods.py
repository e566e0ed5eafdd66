"""Modified Dietz periods: capital employed, each series' return, and its growth factor."""

from typing import Any

from performance.calc.entry_types import MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.linking import growth_factors
from performance.calc.series import SERIES, SERIES_LABELS
from reporting.workbook.book import FACTOR_FORMAT, Book, Live, amounts, dates, or_undefined, rates
from reporting.workbook.ledger import balance, sum_of
from tabular.write import Heading

_OWN = "{Ledger.period},{number}"
_SUMS = {
    "net_income": ("Net investment income", ("net_investment_income",)),
    "external_fees": ("External fees", ("external_fee",)),
    "income_paid": ("Income distributions", ("income_distribution",)),
    "performance_fees": ("Performance fees", PERFORMANCE_FEES),
    "management_fees": ("Management fees", MANAGEMENT_FEES),
}
_HAS_INCOME = f'COUNTIFS({{Ledger.type}},"net_investment_income",{_OWN})>0'
_ALL_SPLIT = f'COUNTIFS({{Ledger.type}},"distribution",{_OWN})=0'
# Each series' numerator, and what it needs beside capital employed.
_NUMERATORS = {
    "total": ("{gain}", ""),
    "income": ("({net_income}-{external_fees})", _HAS_INCOME),
    "capital": ("({gain}-{net_income}+{external_fees})", _HAS_INCOME),
    "distributed_income": ("{income_paid}", _ALL_SPLIT),
    "gross_of_performance_fees": ("({gain}+{performance_fees})", ""),
    "gross_of_all_fees": ("({gain}+{performance_fees}+{management_fees}+{external_fees})", ""),
}
_HAS_CAPITAL = "ROUND({capital_employed},6)>0"  # the rounding of floats is not capital


def add(book: Book) -> None:
    if book.results.performance is None:
        return
    basis = book.results.performance.basis
    periods = basis.measures.periods
    page = book.page(
        "Periods",
        number=Heading("Period", 8),
        valued=dates("NAV date"),
        after=dates("Holds rows after"),
        start=dates("Weighted from"),
        end=dates("Weighted to"),
        opening_nav=amounts("Opening NAV"),
        closing_nav=amounts("Closing NAV"),
        net_inflow=amounts("Net inflow"),
        capital_employed=amounts("Capital employed"),
        gain=amounts("Total gain"),
        **{key: amounts(label) for key, (label, _) in _SUMS.items()},
        **{series: rates(SERIES_LABELS[series]) for series in SERIES},
        **{f"{s}_factor": rates(f"1 + {SERIES_LABELS[s].lower()}", FACTOR_FORMAT) for s in SERIES},
    )
    sums = {key: periods.total_of(*types) for key, (_, types) in _SUMS.items()}
    factors = {series: growth_factors(periods.returns[series]) for series in SERIES}
    for at, period in enumerate(basis.vehicle.periods):
        launch = at == 0 and not basis.vehicle.mid_life
        cells: dict[str, Any] = {
            key: Live(sum_of(types, _OWN), sums[key][at]) for key, (_, types) in _SUMS.items()
        }
        for series, (top, needs) in _NUMERATORS.items():
            defined = f"AND({_HAS_CAPITAL},{needs})" if needs else _HAS_CAPITAL
            cells[series] = Live(
                f"IF({defined},{top}/{{capital_employed}},{{NA}})",
                or_undefined(period.returns[series].value),
                figure=f"periods.{period.valuation_date}.{series}",
            )
            cells[f"{series}_factor"] = Live(_factor(series), or_undefined(factors[series][at]))
        page.add(
            number=at + 1,
            valued=period.valuation_date,
            after=None if launch else periods.opened[at].item(),
            start=period.start,
            end=period.end,
            opening_nav=0 if launch else Live(balance("nav", "{after}"), period.opening_nav),
            closing_nav=Live(balance("nav", "{valued}"), period.closing_nav),
            net_inflow=Live(f"SUMIFS({{Ledger.inflow}},{_OWN})", period.net_inflow),
            capital_employed=Live(
                f"{{opening_nav}}+SUMIFS({{Ledger.weighted}},{_OWN})", period.capital_employed
            ),
            gain=Live("{closing_nav}-{opening_nav}-{net_inflow}", periods.numerators["total"][at]),
            **cells,
        )


def _factor(series: str) -> str:
    """Nil for a total loss, and undefined below it."""
    rate = f"{{{series}}}"
    return f"IF(ISNUMBER({rate}),IF(ABS(1+{rate})<1E-14,0,IF({rate}>-1,1+{rate},{{NA}})),{{NA}})"
