"""Everything about a portfolio's properties, as the plain data that the JSON, the pages, the
workbook and the disclosure all show."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from performance.calc.arrays import Bools, Floats, as_float
from performance.calc.linking import Chain
from performance.calc.notes import Note
from properties.calc import explanation
from properties.calc.analysis import Analysis, Options, Portfolio
from properties.calc.attribution import average_weights, contributions, relative_contributions
from properties.calc.catalogue import MEASURES
from properties.calc.cautions import cautions
from properties.calc.grid import MONTH, Groups
from properties.calc.operating import Operating
from properties.calc.returns import (
    SERIES,
    Totals,
    each_property,
    everything,
    linked,
    monthly_irr,
    totals,
)
from properties.calc.rows import LazyRows, Row, rows
from properties.calc.samples import SAMPLES, activities, sample

DIMENSIONS = ("vehicle", "sector", "country", "location", "segment", "life_cycle")


def report(
    portfolio: Portfolio, options: Options, *, property_months: bool = True, lazy: bool = False
) -> Row:
    """With `lazy`, each property's months are `LazyRows`, for a caller that reads them once."""
    work = Analysis(portfolio, options)
    panel, span = work.panel, work.span
    operating = Operating(panel, work.money, work.among, span)
    whole = everything(panel)
    found: Row = {
        "method": options.method,
        "currency": work.currency or None,
        "exchange_rates": options.exchange_rates if work.converted else None,
        "sample": options.sample,
        "as_of": work.day(span.stop - 1),
        "period": {
            "start": work.day(span.start - 1),
            "end": work.day(span.stop - 1),
            "months": span.stop - span.start,
        },
        "portfolio": _whole(work, work.among)
        | _history(work, totals(work.money, whole, work.among, work.record))
        | {
            "properties": int((work.among & (panel.value > 0))[:, span.stop - 1].sum()),
            "operating": rows(operating.measures(whole))[0],
            "coverage": operating.coverage(),
            "yield_basis": operating.yield_basis,
        },
        "properties": _properties(work, operating, property_months, lazy),
        "samples": [{"sample": name} | _whole(work, sample(panel, name, span)) for name in SAMPLES],
        "segments": {key: _segments(work, operating, groups) for key, groups in _groupings(work)},
        "attribution": explanation.attribution(work),
        "bridge": explanation.fund_bridge(work),
        "risk": explanation.risk(work),
    }
    notes = [*cautions(panel, work.record), *_about_the_end(work), *work.notes]
    found["notes"] = [note.as_json() for note in notes]
    missing = _undefined(found)
    found["reasons"] = {key: one.needs for key, one in MEASURES.items() if key in missing}
    return found


def _groupings(work: Analysis) -> Iterator[tuple[str, Groups]]:
    for key in DIMENSIONS:
        groups = work.panel.labels(key)
        if len(groups.names) > (2 if key == "vehicle" else 1):
            yield key, groups
    yield "activity", activities(work.panel, work.span)


def _returns(work: Analysis, groups: Groups, among: Bools, parts: Totals) -> dict[str, Any]:
    """Over the period, and so over the months of it in which the group holds anything."""
    months = parts.live.sum(axis=1)
    rate, solutions = monthly_irr(work.panel, work.money, groups, among, work.span)
    end = slice(work.span.stop - 1, work.span.stop)
    lapsed = groups.during(end).sum(work.panel.lapsed[:, end])[:, 0] > 0
    return {
        "months_held": months,
        "market_value": np.where(lapsed & ~parts.live[:, -1], np.nan, parts.value[:, -1]),
        **{series: parts.linked(series) for series in SERIES},
        # A year's rate, or for less than a year the rate for the months held.
        "irr": np.where(solutions == 1, (1 + rate) ** np.minimum(months, 12) - 1, np.nan),
    }


def _parts(work: Analysis, groups: Groups) -> dict[str, Any]:
    """Each group's own returns, and its share in the portfolio's."""
    parts = totals(work.money, groups, work.among, work.span)
    return _returns(work, groups, work.among, parts) | {
        "weight": average_weights(parts),
        "contribution": contributions(parts),
        "relative_contribution": relative_contributions(parts, work.benchmark_returns[work.span]),
    }


def _whole(work: Analysis, among: Bools) -> Row:
    whole = everything(work.panel)
    return rows(_returns(work, whole, among, totals(work.money, whole, among, work.span)))[0]


def _segments(work: Analysis, operating: Operating, groups: Groups) -> list[Row]:
    columns = {"name": groups.names} | _parts(work, groups)
    columns["operating"] = rows(operating.measures(groups))
    return [row for row in rows(columns) if row["months_held"]]


def _properties(work: Analysis, operating: Operating, with_months: bool, lazy: bool) -> list[Row]:
    panel, last = work.panel, work.span.stop - 1
    groups = each_property(panel)
    columns: dict[str, Any] = {"property": groups.names}
    for key in (*DIMENSIONS, "currency"):
        labels = panel.labels(key)
        columns[key] = [labels.names[code] or None for code in labels.codes[:, last].tolist()]
    columns |= _parts(work, groups)
    activity = activities(panel, work.span)
    columns["activity"] = [
        activity.names[code] if held else None
        for code, held in zip(activity.codes[:, 0], columns["months_held"], strict=True)
    ]
    columns["operating"] = rows(operating.measures(groups))
    if with_months:
        parts = totals(work.money, groups, work.among, work.record)
        ends = panel.ends[work.record].astype(str).astype(object)
        grids = {series: parts.monthly(series) for series in SERIES}
        grids |= {"capital_employed": parts.employed, "market_value": parts.value}
        listed = LazyRows if lazy else rows
        columns["months"] = [
            listed({"end": ends[live]} | {key: grid[i, live] for key, grid in grids.items()})
            for i, live in enumerate(parts.live)
        ]
    return rows(columns)


def _history(work: Analysis, parts: Totals) -> Row:
    ends = work.panel.ends[work.record]
    opened = work.panel.ends[work.record.start - 1 : work.record.stop - 1]
    returns = {series: parts.monthly(series)[0] for series in SERIES}
    # A sample's record starts with its first month, which may be later than the portfolio's.
    first = int(parts.live[0].argmax())
    chain = Chain(np.zeros(len(ends) - first, dtype=np.int64), opened[first:], ends[first:], 1)
    index = np.r_[np.full(first, np.nan), chain.levels(returns["total_return"][first:])]
    return {
        "since": str(opened[first]),
        "returns": {
            series: {
                horizon: as_float(figure.value[0])
                for horizon, figure in chain.horizons(monthly[first:]).items()
            }
            for series, monthly in returns.items()
        },
        "months": rows(
            {"end": ends.astype(str), **returns, "index": index}
            | {"capital_employed": parts.employed[0], "market_value": parts.value[0]}
        ),
        "quarters": _calendar(work, returns, 3),
        "years": _calendar(work, returns, 12),
    }


def _calendar(work: Analysis, returns: dict[str, Floats], months: int) -> list[Row]:
    """MSCI 2.1.5: a quarter or a year is shown only with all of its months."""
    ends = work.panel.ends[work.record]
    skip = -int(ends[0].astype(MONTH).astype(np.int64)) % months
    whole = slice(skip, skip + max(len(ends) - skip, 0) // months * months)
    return rows(
        {"end": ends[whole][months - 1 :: months].astype(str)}
        | {key: linked(monthly[whole].reshape(-1, months)) for key, monthly in returns.items()}
    )


def _about_the_end(work: Analysis) -> Iterator[Note]:
    last = work.span.stop - 1
    estimated = int((work.panel.held & ~work.panel.valued & ~work.panel.sold)[:, last].sum())
    if estimated:
        which = "property is" if estimated == 1 else "properties are"
        yield Note(
            "interpolated_end",
            f"{estimated:,} {which} not valued at the end of the period. The values there are "
            "interpolated towards later valuations.",
        )


def _undefined(data: Any) -> set[str]:
    """The keys that are null anywhere."""
    if isinstance(data, list):
        return {key for item in data for key in _undefined(item)}
    if not isinstance(data, dict):
        return set()
    found = {key for key, value in data.items() if value is None}
    return found.union(*(_undefined(value) for key, value in data.items() if key != "months"))
