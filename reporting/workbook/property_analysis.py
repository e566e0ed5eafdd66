"""The properties' return against their benchmark, and on its way to the fund's."""

from typing import Any

import numpy as np

from properties.calc.attribution import attribute
from properties.calc.bridge import LAYERS
from properties.calc.exhibits import name_of
from properties.calc.explanation import bridge_of
from properties.calc.returns import linked, totals
from reporting.workbook.book import Live, amounts, dates, or_undefined, rates
from reporting.workbook.property_months import Sheets, cells, chained
from tabular.write import Heading
from vehicles.calc.display import short_date

_SEGMENTS, _MONTHS, _BRIDGE = "Attribution", "Benchmark", "PropertyBridge"
_AMOUNTS = {
    "gain": "Property income and gain",
    "capital": "Property capital, with mid-month flows",
    "debt": "Average debt",
    "cash": "Average cash",
    "costs": "Debt costs",
    "earned": "Income on cash",
    "fees": "Fees",
}
_LEVELS = {
    "timing": "{gain}/{capital}",
    "debt": "({gain}-{costs})/({capital}-{debt})",
    "cash": "({gain}-{costs}+{earned})/({capital}-{debt}+{cash})",
    "fees": "({gain}-{costs}+{earned}-{fees})/({capital}-{debt}+{cash})",
}


def add_attribution(sheets: Sheets, whole: str) -> None:
    work, book = sheets.work, sheets.book
    if "properties.benchmark.allocation" not in book.figures:
        return
    assert work.match
    assert work.benchmark_months
    groups = work.match.groups
    parts = totals(work.money, groups, work.among, work.span)
    stated, weights = (grid[:, work.span] for grid in work.benchmark_months)
    found, own = attribute(parts, stated, weights), parts.monthly()
    names = [name_of(work.match.dimension, name) for name in groups.names]
    months = book.page(
        _MONTHS,
        end=dates("Month to"),
        overall=rates("Benchmark return"),
        employed=amounts("The portfolio's capital employed"),
        adjusted=rates("Benchmark returns at the portfolio's weights"),
    )
    page = book.page(
        _SEGMENTS,
        label=Heading("Segment and month", 44),
        weight=rates("Benchmark weight"),
        stated=rates("Benchmark return"),
        market=rates("Or else the whole benchmark's"),
        employed=amounts("Capital employed"),
        share=rates("Portfolio weight"),
        own=rates("Portfolio return"),
        allocation=rates("Allocation"),
        selection=rates("Selection"),
    )
    live = np.flatnonzero(parts.live.any(axis=0))
    rows = np.arange(len(live) * len(names)).reshape(len(live), -1)  # months by segments
    for step, at in enumerate(live.tolist()):
        month = work.span.start + at
        of = {key: cells(_SEGMENTS, key, rows[step].tolist()) for key in page.columns}
        months.add(
            end=sheets.end(month),
            overall=Live(f"SUMPRODUCT({of['weight']},{of['stated']})", found.overall[step]),
            employed=Live(f"SUM({of['employed']})"),
            adjusted=Live(f"SUMPRODUCT({of['share']},{of['market']})"),
        )
        overall, capital, adjusted = (
            f"{{{_MONTHS}.{key}[{step}]}}" for key in ("overall", "employed", "adjusted")
        )
        for group, name in enumerate(names):
            members = groups.codes[:, month] == group
            gain = ",".join(sheets.of(key, month, members) for key in ("income", "gain"))
            page.add(
                label=f"{name}, month to {short_date(sheets.end(month))}",
                weight=float(weights[group, at]),
                stated=None if np.isnan(stated[group, at]) else float(stated[group, at]),
                market=Live(f"IF(ISNUMBER({{stated}}),{{stated}},{overall})"),
                employed=Live(f"SUM({sheets.of('employed', month, members)})"),
                share=Live(f"{{employed}}/{capital}"),
                own=Live(
                    f"IF({{employed}}>0,SUM({gain})/{{employed}},{{market}})",
                    or_undefined(own[group, at]),
                ),
                allocation=Live(
                    f"({{share}}-{{weight}})*((1+{{market}})/(1+{overall})-1)",
                    found.monthly_allocation[group, step],
                ),
                selection=Live(
                    f"{{share}}*({{own}}-{{market}})/(1+{adjusted})",
                    found.monthly_selection[group, step],
                ),
            )

    sheets.figure("benchmark.portfolio_return", whole)
    market = sheets.figure(
        "benchmark.benchmark_return", chained(_MONTHS, "overall", range(len(live)))
    )
    relative = sheets.figure("benchmark.relative_return", f"(1+{whole})/(1+{market})-1")
    selection = linked(found.monthly_selection)
    allocations, selections = [], []
    for group, name in enumerate(names):
        key, of_it = f"attribution.{groups.names[group]}", rows[:, group]
        held = of_it[parts.live[group, live]]
        sheets.figure(f"{key}.portfolio_return", chained(_SEGMENTS, "own", held))
        sheets.figure(f"{key}.benchmark_return", chained(_SEGMENTS, "stated", of_it))
        if f"properties.{key}.allocation" in book.figures:
            text = chained(_SEGMENTS, "allocation", of_it)
            allocations.append((group, key, sheets.figure(f"{key}.allocation", text)))
            text, label = chained(_SEGMENTS, "selection", of_it), f"{name}, selection as linked"
            selections.append(sheets.step(label, text, selection[group], money=False))
    allocation = sheets.figure("benchmark.allocation", "+".join(cell for *_, cell in allocations))
    left = sheets.step(
        "Relative return that linking leaves over",
        f"{relative}-{allocation}-({'+'.join(selections)})",
        found.relative_return - found.allocation.sum() - selection.sum(),
        money=False,
    )
    final = []
    for (group, key, _), own_selection in zip(allocations, selections, strict=True):
        employed = cells(_SEGMENTS, "employed", rows[:, group].tolist())
        weight = sheets.step(
            f"{names[group]}, share of the average capital employed",
            f"SUM({employed})/SUM({{{_MONTHS}.employed}})",
            found.portfolio_weights[group],
            money=False,
        )
        final.append(sheets.figure(f"{key}.selection", f"{own_selection}+{left}*{weight}"))
    sheets.figure("benchmark.selection", "+".join(final))


def add_bridge(sheets: Sheets, months: dict[int, int]) -> None:
    """Each layer's impact is the difference between two linked levels."""
    book = sheets.book
    if "properties.bridge.net_return" not in book.figures:
        return
    found, same_rates = bridge_of(sheets.work)
    page = book.page(
        _BRIDGE,
        end=dates("Period to"),
        **{key: amounts(label) for key, label in _AMOUNTS.items()},
        **{f"after_{key}": rates(f"Return with {label.lower()}") for key, label in LAYERS.items()},
    )
    places = book.places()
    for at, (opened, closed) in enumerate(found.periods):
        own = places[f"periods.{closed}.total"]
        texts = _LEVELS | {"other": f"{{{own.page.name}.{own.column}[{own.row}]}}"}
        inside = [row for month, row in months.items() if opened < sheets.end(month) <= closed]
        if same_rates and inside:
            texts["property"] = chained("PropertyMonths", "total_return", inside)
        levels: dict[str, Any] = {
            f"after_{key}": Live(texts[key], float(each[at])) if key in texts else float(each[at])
            for key, each in found.by_period.items()
        }
        page.add(end=closed, **{k: float(found.amounts[k][at]) for k in _AMOUNTS}, **levels)
    before = level = ""
    for key, label in LAYERS.items():
        text = chained(_BRIDGE, f"after_{key}", range(len(page.rows)))
        name = f"Linked return with {label.lower()}"
        level = sheets.step(name, text, found.levels[key], money=False)
        sheets.figure(f"bridge.{key}", f"{level}-{before}" if before else text)
        before = level
    sheets.figure("bridge.net_return", chained(_BRIDGE, "after_other", range(len(page.rows))))
