"""The portfolio's yields, vacancy, rent growth and concentration."""

import numpy as np

from performance.calc.arrays import Floats
from properties.calc.equivalent_yield import present_values
from properties.calc.operating import Operating
from properties.calc.risk import LARGEST
from properties.calc.samples import in_development
from reporting.workbook.book import Live, amounts, dates, rates
from reporting.workbook.property_months import Sheets, cells, chained
from tabular.write import Heading

_RATIOS = {
    "net_initial_yield": ("Rent passing and other income, less costs", "Market value"),
    "financial_vacancy": ("Market rent of vacant space", "Market rent"),
}
_DISCOUNT = "(1+{rate})^(-0.25)"
_WORTH = f"({{later}}+({{now}}-{{later}})*(1-(1+{{rate}})^(-{{quarters}}/4)))/4/(1-{_DISCOUNT})"


def add(sheets: Sheets) -> None:
    work = sheets.work
    operating = Operating(work.panel, work.money, work.among, work.span)
    wanted = {key.removeprefix("properties.portfolio.") for key in sheets.book.figures}
    for key in [key for key in _RATIOS if key in wanted]:
        top, bottom = (grid[:, 0] for grid in operating.amounts(key))
        _ratio(sheets, key, _RATIOS[key], top, bottom)
    if "development_exposure" in wanted:
        employed = np.where(work.among, work.money.employed, np.nan)[:, sheets.last]
        developing = employed * in_development(work.panel)[:, sheets.last]
        names = ("Capital employed in development", "Capital employed")
        _ratio(sheets, "development_exposure", names, developing, employed)
    if "equivalent_yield" in wanted:
        _equivalent_yield(sheets, operating)
    if "market_rent_growth" in wanted:
        _rent_growth(sheets, operating)
    rows = sheets.rows[:, sheets.last]
    values, count = sheets.of("value", sheets.last), min(LARGEST, int((rows >= 0).sum()))
    largest = "+".join(f"LARGE({values},{rank})" for rank in range(1, count + 1))
    sheets.figure("portfolio.asset_concentration", f"({largest})/SUM({values})")


def _ratio(sheets: Sheets, key: str, names: tuple[str, str], top: Floats, bottom: Floats) -> None:
    """One sum over another, among the properties that have both."""
    page = sheets.book.page(
        key.title().replace("_", ""),
        name=Heading("Property", 30),
        top=amounts(names[0]),
        bottom=amounts(names[1]),
    )
    for at in np.flatnonzero(~np.isnan(top + bottom)):
        page.add(name=sheets.work.panel.names[at], top=float(top[at]), bottom=float(bottom[at]))
    sheets.figure(f"portfolio.{key}", f"SUM({{{page.name}.top}})/SUM({{{page.name}.bottom}})")


def _equivalent_yield(sheets: Sheets, operating: Operating) -> None:
    """A step from Attestate's rate, which stays where it is only if it is the solution."""
    rate = sheets.book.figures["properties.portfolio.equivalent_yield"].value
    assert isinstance(rate, float)
    gross, now, later, quarters = operating.reversions
    worth = present_values(np.full(len(now), rate), now, later, quarters)
    page = sheets.book.page(
        "EquivalentYield",
        name=Heading("Property", 30),
        gross=amounts("Value with purchaser's costs"),
        now=amounts("Rent now"),
        later=amounts("Rent after the reversion"),
        quarters=Heading("Quarters until then", 20),
        rate=rates("Attestate's rate"),
        worth=amounts("Present value of the rents"),
    )
    given = {"gross": gross, "now": now, "later": later, "quarters": quarters}
    for at in np.flatnonzero(~np.isnan(gross + worth)):
        page.add(
            name=sheets.work.panel.names[at],
            rate=rate,
            worth=Live(_WORTH, float(worth[at])),
            **{key: float(column[at]) for key, column in given.items()},
        )
    text = "{EquivalentYield.rate[0]}*SUM({EquivalentYield.worth})/SUM({EquivalentYield.gross})"
    sheets.figure("portfolio.equivalent_yield", text)


def _rent_growth(sheets: Sheets, operating: Operating) -> None:
    change, level = operating.amounts("market_rent_growth")
    page = sheets.book.page(
        "MarketRents",
        name=Heading("Property", 30),
        end=dates("Month to"),
        level=amounts("Market rent at the start"),
        change=amounts("Change"),
    )
    growth = sheets.book.page("RentGrowth", end=dates("Month to"), rate=rates("Rent growth"))
    for at in range(change.shape[1]):
        known = np.flatnonzero(~np.isnan(change[:, at] + level[:, at]))
        end = sheets.end(sheets.work.span.start + at)
        rows = [
            page.add(
                name=sheets.work.panel.names[one],
                end=end,
                level=float(level[one, at]),
                change=float(change[one, at]),
            )
            for one in known
        ]
        text = f"SUM({cells(page.name, 'change', rows)})/SUM({cells(page.name, 'level', rows)})"
        growth.add(end=end, rate=Live(text, change[known, at].sum() / level[known, at].sum()))
    text = chained(growth.name, "rate", range(len(growth.rows)))
    sheets.figure("portfolio.market_rent_growth", text)
