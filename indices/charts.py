"""The charts of a release, for its pages and its PDF. They draw only what is published."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial

from indices.calc.release import FIGURES, Release, Series
from indices.calc.tables import by_irr, calendar_years
from performance.charts.chart import Chart
from vehicles.calc.display import long_date, number

MOST_BARS = 12
MEMBERSHIP = "Membership over time"


@dataclass(frozen=True, slots=True)
class Plan:
    caption: str
    alt: str
    draw: Callable[[str | None], Chart]  # from the accent colour


def charts(release: Release, series: Series) -> list[Plan]:
    plans = [_vintages(release)] if by_irr(release) else [_levels(series), _years(release, series)]
    return [plan for plan in (*plans, _members(series)) if plan]


def _lines(
    points: dict[str, list[tuple[date, float | None]]], label: str, alt: str, accent: str | None
) -> Chart:
    from performance.charts.general import lines

    return lines(points, label, alt, accent)


def _bars(
    names: list[str],
    values: dict[str, list[float | None]],
    label: str,
    alt: str,
    accent: str | None,
) -> Chart:
    from performance.charts.general import bars

    return bars(names, values, label, alt, accent)


def _levels(series: Series) -> Plan | None:
    """The latest unbroken run."""
    points: list[tuple[date, float | None]] = []
    base = None
    for row in reversed(series.periods):
        if (level := row.figures.get("level")) is not None:
            points.insert(0, (row.end, level))
            base = row.start
        elif points:
            break
    if base is None:
        return None
    alt = (
        f"The total return index moves from 100 on {long_date(base)} to "
        f"{number(points[-1][1], 2)} on {long_date(points[-1][0])}."
    )
    draw = partial(_lines, {series.label: [(base, 100.0), *points]}, "Index level", alt)
    return Plan(f"Total return index, {long_date(base)} = 100", alt, draw)


def _years(release: Release, series: Series) -> Plan | None:
    years = [row for row in calendar_years(release, series) if not row.suppressed][-MOST_BARS:]
    keys = ("total_return", "income_return", "distributed_income_return")
    known = [key for key in keys if any(row.figures.get(key) is not None for row in years)][:2]
    if not known:
        return None
    names = [str(row.end.year) for row in years]
    values = {FIGURES[key][0]: [row.figures.get(key) for row in years] for key in known}
    alt = f"Bars of {' and '.join(values).lower()} for the years {names[0]} to {names[-1]}."
    return Plan("Returns by calendar year", alt, partial(_bars, names, values, "Return", alt))


def _vintages(release: Release) -> Plan | None:
    shown = [
        series
        for series in release.series
        if series.family == "Vintage" and not series.periods[-1].suppressed
    ][-MOST_BARS:]
    if not shown:
        return None
    names = [series.name.removeprefix("vintage_") for series in shown]
    values = {
        FIGURES[key][0]: [series.periods[-1].figures[key] for series in shown]
        for key in ("pooled_irr", "mean_irr")
    }
    alt = f"Bars of the pooled and mean IRR for the vintages {names[0]} to {names[-1]}."
    return Plan("IRR by vintage", alt, partial(_bars, names, values, "IRR since inception", alt))


def _members(series: Series) -> Plan | None:
    counts = [row.properties or row.vehicles for row in series.periods]
    if len(set(counts)) < 2:
        return None
    unit = "Vehicles" if series.periods[-1].properties is None else "Properties"
    alt = f"The sample holds between {min(counts)} and {max(counts)} {unit.lower()}."
    draw = partial(_steps, [row.end for row in series.periods], counts, unit, alt)
    return Plan(MEMBERSHIP, alt, draw)


def _steps(days: list[date], counts: list[int], unit: str, alt: str, accent: str | None) -> Chart:
    from matplotlib.ticker import MaxNLocator

    from performance.charts.base import canvas, day_number

    drawing = canvas(accent)
    drawing.axes.step([day_number(day) for day in days], counts, color=drawing.colours[0])
    drawing.axes.set_ylim(0, max(counts) * 1.1)
    drawing.date_axis()
    drawing.number_axis(unit)
    drawing.axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    drawing.axes.yaxis.set_major_formatter("{x:,.0f}")
    return drawing.chart(alt)
