"""Traces of time-weighted returns: one period's, and those linked over several."""

from dataclasses import replace

import numpy as np

from performance.calc.arrays import Bools, as_days
from performance.calc.entry_types import INFLOWS, MANAGEMENT_FEES, OUTFLOWS, PERFORMANCE_FEES
from performance.calc.linking import HORIZON_LABELS, HORIZON_YEARS, link, whole_years
from performance.calc.results import Figure
from performance.calc.series import SERIES_CLAUSES, SERIES_LABELS
from performance.calc.sources import Sources, money
from performance.calc.working import Term, Trace
from vehicles.calc.display import long_date, number, percent, short_date

_PARTS = {
    "Net investment income": ("net_investment_income",),
    "Income distributions": ("income_distribution",),
    "Performance fees": PERFORMANCE_FEES,
    "Management fees": MANAGEMENT_FEES,
    "External fees": ("external_fee",),
}
_GAIN = "closing NAV − opening NAV − net inflow"
_NUMERATORS = {
    "total": _GAIN,
    "income": "net investment income − external fees",
    "capital": f"{_GAIN} − net investment income + external fees",
    "distributed_income": "income distributions",
    "gross_of_performance_fees": f"{_GAIN} + performance fees",
    "gross_of_all_fees": f"{_GAIN} + performance fees + management fees + external fees",
}


def _parts(series: str) -> dict[str, tuple[str, ...]]:
    return {name: types for name, types in _PARTS.items() if name.lower() in _NUMERATORS[series]}


def _begun(key: str, series: str, span: str, figure: Figure) -> Trace:
    label, clause = f"{SERIES_LABELS[series]}, {span}", SERIES_CLAUSES[series]
    return Trace(key, label, figure.value, percent(figure.value), figure.reason, clause)


def _rows_of(sources: Sources, series: str, first: int, last: int) -> Bools:
    periods, ledger = sources.measures.periods, sources.measures.ledger
    types = [*INFLOWS, *OUTFLOWS, *(kind for kinds in _parts(series).values() for kind in kinds)]
    held = (periods.row_period >= first) & (periods.row_period <= last) & ledger.of_type(*types)
    opens = 1 if first == 0 and not sources.vehicle.mid_life else first  # no NAV opens a launch
    days = [*periods.opened[opens : last + 1], *periods.valuation_date[first : last + 1]]
    return held | sources.navs_on(*(day.item() for day in days))


def period(sources: Sources, key: str, day: str, series: str) -> Trace:
    vehicle, periods = sources.vehicle, sources.measures.periods
    at = {str(one.valuation_date): at for at, one in enumerate(vehicle.periods)}[day]
    one = vehicle.periods[at]
    figure, top = one.returns[series], float(periods.numerators[series][at])
    launch, opened = at == 0 and not vehicle.mid_life, periods.opened[at].item()
    inputs = [money("Opening NAV", one.opening_nav, "At launch" if launch else long_date(opened))]
    if _GAIN in _NUMERATORS[series]:
        inputs += [
            money("Closing NAV", one.closing_nav, long_date(one.valuation_date)),
            money("Net inflow", one.net_inflow, "Paid in, less distributions and redemptions"),
        ]
    for name, types in _parts(series).items():
        unknown = name == "Net investment income" and not periods.holds(*types)[at]
        inputs.append(money(name, None if unknown else periods.total_of(*types)[at]))
    days = f"{(one.end - one.start).days:,} days, {short_date(one.start)} to {short_date(one.end)}"
    inputs += [
        money("Weighted net inflow", one.capital_employed - one.opening_nav, f"Over {days}"),
        money("Capital employed", one.capital_employed),
    ]
    early = vehicle.flow_timing == "start-of-day"
    remarks = [f"Flows count from the {'start' if early else 'end'} of their day."]
    if one.opening_nav == 0 and one.net_inflow:
        remarks.append("With no opening NAV, the period starts with its first flow, at weight 1.")
    if one.end != one.valuation_date:
        remarks.append("With no closing NAV, the period ends with its last payment, at weight 0.")
    working = f"{number(top, 2)} ÷ {number(one.capital_employed, 2)} = {percent(figure.value, 4)}"
    return replace(
        _begun(key, series, f"period to {short_date(one.valuation_date)}", figure),
        formula=[
            f"return = ({_NUMERATORS[series]}) ÷ capital employed",
            "capital employed = opening NAV + Σ (each net inflow × its weight)",
            f"weight = (end − day of the flow{' + 1' * early}) ÷ (end − start)",
        ],
        working="" if figure.value is None else working,
        remarks=remarks,
        inputs=inputs,
        rows=sources.rows(_rows_of(sources, series, at, at), weighted=True),
    )


def horizon(sources: Sources, key: str, series: str, name: str) -> Trace:
    vehicle, linked = sources.vehicle, sources.measures.horizons[series][name]
    span = HORIZON_LABELS[name] if name in HORIZON_YEARS else vehicle.since_label
    begun = _begun(key, series, span[0].lower() + span[1:], vehicle.returns[series][name])
    first, last = int(linked.first[0]), int(linked.last[0])
    if first < 0:
        return replace(begun, formula=["return = (Π (1 + each period's return))^(1 ÷ years) − 1"])
    start, end = vehicle.periods[first].start, vehicle.periods[last].end
    years = HORIZON_YEARS.get(name) or int(whole_years(as_days([start]), as_days([end]))[0])
    days = (end - start).days
    if years > 1:
        power, remark = f"^(1 ÷ {years})", f"Annualised over {years} whole years."
    elif years == 0 and days > 365:
        power = f"^(365 ÷ {days:,})"
        remark = f"Annualised over the {days:,} days from {long_date(start)} to {long_date(end)}."
    else:
        power, remark = "", "A span of a year or less is not annualised."
    return _linked(sources, begun, series, first, last, power, remark)


def year(sources: Sources, key: str, name: str, series: str) -> Trace:
    at = {str(one.year): at for at, one in enumerate(sources.vehicle.years)}[name]
    years = sources.measures.years[series]
    begun = _begun(key, series, name, sources.vehicle.years[at].returns[series])
    remark = f"The periods that close in {name}, linked and not annualised."
    return _linked(sources, begun, series, int(years.first[at]), int(years.last[at]), "", remark)


def _linked(
    sources: Sources, begun: Trace, series: str, first: int, last: int, power: str, remark: str
) -> Trace:
    rates = sources.measures.periods.returns[series][first : last + 1]
    inputs = []
    for count, one in enumerate(sources.vehicle.periods[first : last + 1], 1):
        figure, growth = one.returns[series], 1 + link(rates[:count])
        inputs.append(
            Term(
                f"Period to {short_date(one.valuation_date)}",
                figure.value,
                percent(figure.value, 4),
                f"Growth so far {number(growth, 6)}" if np.isfinite(growth) else figure.reason,
                f"periods.{one.valuation_date}.{series}",
            )
        )
    working = ""
    if isinstance(begun.value, float):
        working = f"{number(1 + link(rates), 6)}{power} − 1 = {percent(begun.value, 4)}"
    return replace(
        begun,
        formula=["growth = Π (1 + each period's return)", f"return = growth{power} − 1"],
        working=working,
        remarks=[remark],
        inputs=inputs,
        rows=sources.rows(_rows_of(sources, series, first, last), weighted=True),
    )
