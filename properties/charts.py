"""Charts of a property report. Each gives None where there is nothing to draw."""

import datetime
from collections.abc import Sequence

import numpy as np

from performance.calc.linking import growth_factors
from performance.charts import general
from performance.charts.base import MUTED, Chart, canvas, shorten
from properties.calc import exhibits
from properties.calc.bridge import LAYERS
from properties.calc.returns import SERIES
from properties.calc.rows import Row
from vehicles.calc.display import number, percent

_LARGEST = 5  # contributions at each end


def growth(months: Sequence[Row], accent: str | None = None) -> Chart | None:
    """Of 100, from the first month with a return until the first without."""
    first = next((i for i, month in enumerate(months) if month["total_return"] is not None), None)
    if first is None:
        return None
    ends = [datetime.date.fromisoformat(month["end"]) for month in months[first:]]
    days = [ends[0].replace(day=1) - datetime.timedelta(1), *ends]
    series = {}
    for key, label in SERIES.items():
        returns = np.array([0, *(month[key] for month in months[first:])], dtype=np.float64)
        levels = 100 * np.cumprod(growth_factors(returns))
        series[label] = [(d, v) for d, v in zip(days, levels.tolist(), strict=True) if v == v]
    start = exhibits.day(days[0].isoformat())
    ends_at = "; ".join(f"{name.lower()} {number(s[-1][1], 1)}" for name, s in series.items())
    alt = f"Line chart of the growth of 100 from {start}. It ends at: {ends_at}."
    return general.lines(series, f"Index, {start} = 100", alt, accent)


def _bars(
    label: str, figures: dict[str, float | None], axis: str, accent: str | None
) -> Chart | None:
    if all(value is None for value in figures.values()):
        return None
    listed = "; ".join(f"{name} {percent(value)}" for name, value in figures.items())
    alt = f"Bar chart. {label}: {listed}."
    return general.bars(
        list(figures), {label: list(figures.values())}, label, alt, accent, x_label=axis
    )


def _ranking(
    figures: list[tuple[str, float | None]], note: str, accent: str | None
) -> Chart | None:
    """Bars on their side, so that every name has room."""
    known = [(shorten(name, 26), value) for name, value in figures if value is not None]
    if not known:
        return None
    names, values = zip(*known, strict=True)
    drawing = canvas(accent, (6.6, 0.5 + 0.22 * len(known)))
    axes, colours, places = drawing.axes, drawing.colours, -np.arange(len(known))
    bars = axes.barh(
        places, values, 0.65, color=[colours.contrast if v < 0 else colours.accent for v in values]
    )
    axes.bar_label(bars, [percent(value) for value in values], padding=3)
    room = 0.12 * (max(*values, 0) - min(*values, 0)) or 0.001
    axes.set_xlim(min(*values, 0) - room * (min(values) < 0), max(*values, 0) + room)
    axes.axvline(0, color=MUTED, linewidth=0.6)
    axes.set_yticks(places, names)
    axes.set_xticks([])
    axes.set_xlabel("Contribution to the portfolio's total return")
    drawing.margins |= {"left": 0.15 + 0.068 * max(map(len, names)), "bottom": 0.26}
    listed = "; ".join(f"{name} {percent(value)}" for name, value in known)
    return drawing.chart(f"Bar chart of contributions to total return: {listed}.", note)


def _extremes(figures: list[tuple[str, float | None]], accent: str | None) -> Chart | None:
    if len(figures) <= 2 * _LARGEST:
        return _ranking(figures, "", accent)
    note = f"Of {len(figures):,}, the {_LARGEST} that contributed most and the {_LARGEST} least."
    return _ranking(figures[:_LARGEST] + figures[-_LARGEST:], note, accent)


def contributions(report: Row, accent: str | None = None) -> Chart | None:
    held = exhibits.ranked(report["properties"])
    return _extremes([(row["property"], row["contribution"]) for row in held], accent)


def segments(report: Row, dimension: str, accent: str | None = None) -> Chart | None:
    held = exhibits.ranked(report["segments"][dimension])
    named = [(exhibits.name_of(dimension, row["name"]), row["contribution"]) for row in held]
    return _extremes(named, accent)


def drivers(report: Row, accent: str | None = None) -> Chart | None:
    found = report["portfolio"]["operating"]
    figures = {
        "Rental growth": found["standing_rental_growth"],
        "Yield impact": found["yield_impact"],
        "Residual": found["residual"],
        "Capital growth": found["standing_capital_growth"],
    }
    return _bars("Change in value", figures, "Standing investments", accent)


def attribution(report: Row, accent: str | None = None) -> Chart | None:
    found = report["attribution"]
    if found is None or found["relative_return"] is None:
        return None
    names = [exhibits.name_of(found["by"], row["name"]) for row in found["segments"]]
    series = {k.title(): [row[k] for row in found["segments"]] for k in ("allocation", "selection")}
    alt = (
        f"Bar chart of allocation and selection by {found['by']}. In total, allocation is "
        f"{percent(found['allocation'])} and selection {percent(found['selection'])}."
    )
    axis = exhibits.DIMENSION_LABELS[found["by"]]
    return general.bars(names, series, "Share of relative return", alt, accent, x_label=axis)


def bridge(report: Row, accent: str | None = None) -> Chart | None:
    """A waterfall from the property return to the fund's."""
    if (found := report["bridge"]) is None:
        return None
    short = LAYERS | {"timing": "Timing"}
    names = [*(short[layer["layer"]] for layer in found["layers"]), "Fund's net return"]
    heights = np.array([*(layer["impact"] for layer in found["layers"]), found["net_return"]])
    bottoms = np.array([0, *(layer["level"] for layer in found["layers"][:-1]), 0])
    drawing, places = canvas(accent), np.arange(len(names))
    whole = (places == 0) | (places == len(names) - 1)
    colours = drawing.colours
    for which, colour in (
        (whole, colours.accent),
        (~whole & (heights >= 0), colours.tint),
        (~whole & (heights < 0), colours.contrast),
    ):
        general.draw_bars(drawing, places[which], heights[which], colour, bottoms=bottoms[which])
    for place, height, bottom in zip(places, heights, bottoms, strict=True):
        top = (place, max(bottom, bottom + height))
        drawing.axes.annotate(percent(height), top, (0, 3), textcoords="offset points", ha="center")
    drawing.axes.margins(y=0.12)
    drawing.zero_line()
    drawing.category_axis(names, "Layer")
    drawing.percent_axis("Return for the period")
    steps = "; ".join(f"{name} {percent(h)}" for name, h in zip(names, heights, strict=True))
    return drawing.chart(f"Waterfall chart. {steps}.")
