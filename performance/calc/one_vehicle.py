"""Takes one vehicle's figures out of the arrays, each with its reason where it is undefined."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from performance.calc.arrays import as_date, as_float
from performance.calc.entry_types import MANAGEMENT_FEES, PERFORMANCE_FEES
from performance.calc.linking import growth_factors
from performance.calc.multiples import MULTIPLES
from performance.calc.results import Figure, JPoint, Period, Point, VehicleMeasures, Year

if TYPE_CHECKING:
    from performance.calc.measures import Measures


def one_vehicle(measures: "Measures", at: int) -> VehicleMeasures:
    record, irr, multiples = measures.record, measures.irr, measures.multiples
    reasons, chain = measures.reasons, measures.periods.chain
    own = range(chain.bounds[at], chain.bounds[at + 1])
    periods = tuple(_period(measures, period) for period in own)
    ledger = measures.ledger.only(at)
    fees = ledger.of_type(*MANAGEMENT_FEES, *PERFORMANCE_FEES, "external_fee")
    return VehicleMeasures(
        vehicle=ledger.vehicles[0],
        as_of=as_date(record.as_of[at]),
        flow_timing=measures.flow_timing,
        since=as_date(record.first_day[at]),
        mid_life=bool(record.mid_life[at]),
        linked_to=as_date(chain.linked_to[at]),
        annualised=bool(chain.spans_a_year[at]),
        fees_recorded=bool((fees & (ledger.day <= record.as_of[at])).any()),
        returns={
            series: {
                horizon: _figure(linked.value[at], reasons.horizon, at, series, horizon)
                for horizon, linked in horizons.items()
            }
            for series, horizons in measures.horizons.items()
        },
        irr=_figure(irr.rate[at], reasons.irr, at),
        irr_roots=tuple(irr.roots(at)),
        irr_shown=_figure(irr.shown_rate[at], reasons.irr, at),
        irr_annualised=bool(irr.spans_a_year[at]),
        multiples={
            name: _figure(getattr(multiples, name)[at], reasons.multiple, at, name)
            for name in MULTIPLES
        },
        nav=as_float(record.nav[at]),
        paid_in=as_float(multiples.paid_in[at]),
        distributed=as_float(multiples.distributed[at]),
        committed=as_float(multiples.committed[at]),
        undrawn=as_float(multiples.undrawn[at]),
        periods=periods,
        years=_years(measures, at),
        growth=_growth(periods),
        j_curve=_j_curve(periods),
        notes=tuple(measures.notes[at]),
    )


def _figure(value: float, explain: Callable[..., str], *which: Any) -> Figure:
    return Figure(float(value)) if value == value else Figure(None, explain(*which))


def _period(measures: "Measures", at: int) -> Period:
    periods = measures.periods
    return Period(
        start=periods.start[at].item(),
        end=periods.end[at].item(),
        valuation_date=periods.valuation_date[at].item(),
        opening_nav=float(periods.opening_nav[at]),
        closing_nav=float(periods.closing_nav[at]),
        net_inflow=float(periods.net_inflow[at]),
        capital_employed=float(periods.capital_employed[at]),
        returns={
            series: _figure(rates[at], measures.reasons.period, at, series)
            for series, rates in periods.returns.items()
        },
    )


def _years(measures: "Measures", vehicle: int) -> tuple[Year, ...]:
    periods, total, years = measures.periods, measures.years["total"], []
    for at in range(*np.searchsorted(total.group, [vehicle, vehicle + 1])):
        year = int(total.year[at])
        start, end = periods.start[total.first[at]].item(), periods.end[total.last[at]].item()
        whole = (start.timetuple()[:3], end.timetuple()[:3]) == ((year - 1, 12, 31), (year, 12, 31))
        returns = {
            series: _figure(one.value[at], measures.reasons.broken_link, one.broken[at], series)
            for series, one in measures.years.items()
        }
        years.append(Year(year, start, end, not whole, returns))
    return tuple(years)


def _growth(periods: tuple[Period, ...]) -> tuple[Point, ...]:
    """What 100 has grown to, as far as the total returns can be linked."""
    rates = np.array([period.returns["total"].value for period in periods], dtype=np.float64)
    levels = (100 * np.cumprod(growth_factors(rates))).tolist()
    points = [
        Point(period.valuation_date, level)
        for period, level in zip(periods, levels, strict=True)
        if np.isfinite(level)
    ]
    return (Point(periods[0].start, 100.0), *points) if points else ()


def _j_curve(periods: tuple[Period, ...]) -> tuple[JPoint, ...]:
    if not periods:
        return ()
    cash = 0 - periods[0].opening_nav
    points = [JPoint(periods[0].start, cash, periods[0].opening_nav)]
    for period in periods:
        cash -= period.net_inflow
        points.append(JPoint(period.valuation_date, cash, period.closing_nav))
    return tuple(points)
