"""The parts of a property report that look beyond the properties: benchmark, fund and risk."""

import numpy as np

from performance.calc.arrays import as_float
from performance.calc.notes import Note
from properties.calc import risk as risks
from properties.calc.analysis import Analysis
from properties.calc.attribution import attribute
from properties.calc.bridge import Bridge, NoBridge, bridge
from properties.calc.money import in_currency
from properties.calc.returns import everything, linked, totals
from properties.calc.rows import Row, rows
from properties.calc.samples import in_development
from vehicles.calc.display import long_date


def attribution(work: Analysis) -> Row | None:
    if work.benchmark_months is None:
        return None
    if work.match is None:
        return _none(
            work,
            "no_attribution",
            "No property's segment, sector, country or location is one of the benchmark's "
            "segments. Give both the same names, in the segment column if need be.",
        )
    segments = totals(work.money, work.match.groups, work.among, work.span)
    live = segments.live.any(axis=0)
    lacking = work.panel.ends[work.span][live & np.isnan(work.benchmark_returns[work.span])]
    if len(lacking):
        return _none(
            work,
            "no_attribution",
            f"The benchmark has no return for the month to {long_date(lacking[0].item())}. Add "
            "it, or choose another period.",
        )
    if not live.any():
        return _none(work, "no_attribution", "The sample holds no property in this period.")
    returns, weights = (grid[:, work.span] for grid in work.benchmark_months)
    found = attribute(segments, returns, weights)
    outside = (segments.live & np.isnan(returns)).any(axis=1)
    if outside.any():
        names = ", ".join(segments.names[i] or "not stated" for i in np.flatnonzero(outside))
        message = (
            f"The benchmark lacks a segment that the portfolio holds ({names}). Its property is "
            "compared with the whole benchmark, and the difference counts as selection."
        )
        work.notes.append(Note("outside_benchmark", message))
    columns = {
        "name": segments.names,
        "portfolio_weight": found.portfolio_weights,
        "benchmark_weight": found.benchmark_weights,
        "portfolio_return": segments.linked(),
        "benchmark_return": found.benchmark_returns,
        "allocation": found.allocation,
        "selection": found.selection,
    }
    return {
        "by": work.match.dimension,
        "portfolio_return": as_float(found.portfolio_return),
        "benchmark_return": as_float(found.benchmark_return),
        "relative_return": as_float(found.relative_return),
        "allocation": as_float(found.allocation.sum()),
        "selection": as_float(found.selection.sum()),
        "segments": [r for r in rows(columns) if r["portfolio_weight"] or r["benchmark_weight"]],
    }


def bridge_of(work: Analysis) -> tuple[Bridge, bool]:
    """Of a portfolio with a ledger, and whether it is at the report's own exchange rates."""
    given, money = work.portfolio, work.money
    assert given.ledger is not None
    if work.converted and money.basis == "fixed":
        money = in_currency(work.panel, work.currency, "variable", given.rates, work.record.stop)
    found = bridge(work.panel, money, work.span, given.ledger, given.financing, given.flow_timing)
    return found, money is work.money


def fund_bridge(work: Analysis) -> Row | None:
    if work.portfolio.ledger is None:
        return None
    if work.options.sample != "all":
        return _none(
            work, "no_bridge", "The fund's return comes from all its assets, not a sample."
        )
    try:
        found, same_rates = bridge_of(work)
    except NoBridge as reason:
        return _none(work, "no_bridge", str(reason))
    caveats = list(found.caveats)
    if not same_rates:
        caveats.append("The property return here includes currency movements, as the NAV does.")
    return {
        "start": found.start.isoformat(),
        "end": found.end.isoformat(),
        "layers": rows(
            {
                "layer": found.levels,
                "impact": found.impacts.values(),
                "level": found.levels.values(),
            }
        ),
        "net_return": found.levels["other"],
        "caveats": caveats,
    }


def risk(work: Analysis) -> Row:
    panel, last = work.panel, work.span.stop - 1
    end = slice(last, last + 1)
    counted = work.among[:, end]
    value, employed = work.money.value[:, end] * counted, work.money.employed[:, end] * counted

    def all_state(key: str) -> bool:
        return bool(value.any() and not (panel.labels(key).during(end).mask("") * value).any())

    locations = panel.labels("location").during(end)
    developing = (employed * in_development(panel)[:, end]).sum()
    found: Row = {
        "asset_concentration": risks.concentration(value[:, 0]),
        "location_concentration": (
            risks.concentration(locations.sum(value)[:, 0]) if all_state("location") else None
        ),
        "development_exposure": (
            as_float(developing / employed.sum()) if all_state("life_cycle") else None
        ),
        "structural_difference": None,
        "segment_volatility": None,
    }
    benchmark = work.portfolio.benchmark
    if benchmark and work.match and value.any():
        own = work.match.groups.during(end).sum(value)[:, 0] / value.sum()
        lacking = (0, len(own) - len(benchmark.segments))
        theirs = np.pad(benchmark.closing_weights(panel.ends[last]), lacking)
        betas = np.pad(risks.betas(benchmark, panel.ends[last]), lacking, constant_values=np.nan)
        found["structural_difference"] = risks.structural_difference(own, theirs)
        found["segment_volatility"] = risks.weighted_beta(own, betas)

    # Every whole year of the record, counted back from its end.
    years = slice(work.record.start + (work.record.stop - work.record.start) % 12, work.record.stop)
    whole = totals(work.money, everything(panel), work.among, years)
    monthly = (whole.monthly(), whole.monthly("income_return"), work.benchmark_returns[years])
    total, income, market = (linked(series.reshape(-1, 12)) for series in monthly)
    return (
        found
        | risks.variation(total, income, market, work.options.risk_free)
        | {"years": len(total)}
    )


def _none(work: Analysis, code: str, reason: str) -> Row | None:
    work.notes.append(Note(code, reason))
    return None
