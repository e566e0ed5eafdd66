"""The period's property returns, from each property's monthly amounts."""

import numpy as np

from properties.calc.dataset import Dataset
from properties.calc.disclosure import analysis_of
from properties.calc.returns import SERIES, everything, totals
from reporting.workbook.book import Book, Live, amounts, dates, or_undefined, rates
from tabular.write import Heading

_NUMERATORS = {
    "total_return": "({income}+{gain})",
    "income_return": "{income}",
    "capital_growth": "{gain}",
}
_SUMS = {
    "employed": amounts("Capital employed"),
    "income": amounts("Income"),
    "gain": amounts("Capital gain"),
}


def add(book: Book) -> None:
    if book.results.performance is None or "properties.portfolio.total_return" not in book.figures:
        return
    basis = book.results.performance.basis
    work = analysis_of(Dataset.from_json(basis.parts["properties"]), basis.profile, basis.as_of)
    panel, money = work.panel, work.money
    whole = totals(money, everything(panel), panel.held)
    given = {
        "opening": (amounts("Opening value"), panel.opening),
        "acquisitions": (amounts("Acquisitions"), panel.acquisitions),
        "capex": (amounts("Capex, as spread"), panel.capex),
        "disposals": (amounts("Disposals"), panel.disposals),
        "closing": (amounts("Closing value, as interpolated"), panel.value),
        "earned": (amounts("Net operating income, as spread"), panel.income),
        "first": (rates("Exchange rate, start", "0.000000"), money.growth_rate),
        "last": (
            rates("Exchange rate, end", "0.000000"),
            money.growth_rate if money.basis == "fixed" else money.spot,
        ),
    }
    worked = {
        "employed": ("({opening}+{acquisitions}+{capex})*{first}", money.employed),
        "income": ("{earned}*{last}", money.income),
        "gain": ("({closing}+{disposals})*{last}-{employed}", money.capital),
    }
    linked = book.page("PropertyReturns", label=Heading("Series", 20), value=rates("Linked"))
    months = book.page(
        "PropertyMonths",
        end=dates("Month to"),
        **_SUMS,
        **{series: rates(label) for series, label in SERIES.items()},
    )
    each = book.page(
        "Properties",
        name=Heading("Property", 30),
        end=dates("Month to"),
        **{key: heading for key, (heading, _) in given.items()},
        **_SUMS,
    )
    for month in range(work.span.start, work.span.stop):
        end = panel.ends[month].item()
        rows = [
            each.add(
                name=panel.names[at],
                end=end,
                **{key: float(grid[at, month]) for key, (_, grid) in given.items()},
                **{key: Live(text, float(grid[at, month])) for key, (text, grid) in worked.items()},
            )
            for at in np.flatnonzero(panel.held[:, month])
        ]
        if rows:
            span = f"[{rows[0]}:{rows[-1]}]"
            sums = {
                key: Live(f"SUM({{Properties.{key}{span}}})", float(grid[:, month].sum()))
                for key, (_, grid) in worked.items()
            }
            returns = {
                series: Live(
                    f"IF({{employed}}>0,{top}/{{employed}},{{NA}})",
                    or_undefined(float(whole.monthly(series)[0, month])),
                )
                for series, top in _NUMERATORS.items()
            }
            months.add(end=end, **sums, **returns)
    for series, label in SERIES.items():
        key = f"properties.portfolio.{series}"
        factors = (f"(1+{{PropertyMonths.{series}[{at}]}})" for at in range(len(months.rows)))
        text = "{NA}" if book.figures[key].value is None else f"{'*'.join(factors)}-1"
        linked.add(label=label, value=Live(text, figure=key))
