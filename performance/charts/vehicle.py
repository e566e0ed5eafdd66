"""A vehicle's three charts. Each is None where there is nothing to draw."""

import numpy as np
from matplotlib.artist import Artist

from performance.calc.results import VehicleMeasures
from performance.charts import captions
from performance.charts.base import MUTED, SIZE, Chart, canvas, day_number
from performance.charts.general import Points, draw_bars, draw_line
from vehicles.calc.display import DASH, long_date, number, short_date

Size = tuple[float, float]


def returns_by_year(
    measures: VehicleMeasures, accent: str | None = None, size: Size = SIZE
) -> Chart | None:
    if not (caption := captions.returns_by_year(measures)):
        return None
    years, drawing = measures.years, canvas(accent, size)
    total, income, capital = (
        np.array([year.returns[series].value for year in years], dtype=np.float64)
        for series in ("total", "income", "capital")
    )
    x, colours = np.arange(len(years)), drawing.colours
    width = min(0.6, 0.12 * len(years))
    split = np.isfinite(total + income + capital)
    entries: list[tuple[Artist, str]] = []
    if split.any():
        income, capital = np.where(split, income, np.nan), np.where(split, capital, np.nan)
        base = np.where(income * capital > 0, income, 0)  # opposite signs go either side of zero
        entries.append((draw_bars(drawing, x, income, colours.accent, width), "Income return"))
        entries.append(
            (draw_bars(drawing, x, capital, colours.tint, width, base), "Capital return")
        )
        draw_bars(drawing, x, np.where(split, np.nan, total), colours.grey, width)
        # The total is marked where it is, which need not be the top of the bars.
        (marks,) = drawing.axes.plot(
            x, total, "D", color="white", markeredgecolor=colours.ink, markersize=4.5
        )
        entries.append((marks, "Total return"))
    else:
        entries.append((draw_bars(drawing, x, total, colours.accent, width), "Total return"))
    for missing in x[np.isnan(total)]:
        drawing.axes.text(missing, 0, DASH, color=MUTED, ha="center", va="bottom")
    drawing.zero_line()
    drawing.category_axis([f"{year.year}{'*' * year.partial}" for year in years], "Year")
    drawing.percent_axis("Return in the year")
    drawing.legend(entries)
    return drawing.chart(caption.alt, caption.note)


def growth_of_100(
    measures: VehicleMeasures,
    accent: str | None = None,
    reference: tuple[str, Points] | None = None,
    size: Size = SIZE,
) -> Chart | None:
    if not (caption := captions.growth_of_100(measures)):
        return None
    drawing, alt = canvas(accent, size), caption.alt
    points = [(point.date, point.value) for point in measures.growth]
    entries = [(draw_line(drawing, points, drawing.colours.accent), "Total return")]
    if reference and reference[1]:
        name, levels = reference
        entries.append((draw_line(drawing, levels, drawing.colours.contrast, "dashed"), name))
        alt += f" {name} stood at {number(levels[-1][1], 1)} on {long_date(levels[-1][0])}."
    drawing.zero_line(100)
    drawing.date_axis()
    drawing.number_axis(f"{short_date(points[0][0])} = 100")
    drawing.legend(entries)
    return drawing.chart(alt, caption.note)


def j_curve(
    measures: VehicleMeasures, currency: str, accent: str | None = None, size: Size = SIZE
) -> Chart | None:
    if not (caption := captions.j_curve(measures, currency)):
        return None
    drawing, points = canvas(accent, size), measures.j_curve
    cash = [(point.date, point.net_cash_flow) for point in points]
    value = [(point.date, point.net_cash_flow + point.nav) for point in points]
    drawing.axes.fill_between(
        [day_number(point.date) for point in points],
        [point.net_cash_flow for point in points],
        color=drawing.colours.tint,
        alpha=0.35,
        linewidth=0,
    )
    entries = [
        (draw_line(drawing, cash, drawing.colours.accent), "Cumulative net cash flow"),
        (draw_line(drawing, value, drawing.colours.contrast, "dashed"), "The same plus NAV"),
    ]
    drawing.zero_line()
    drawing.date_axis()
    drawing.money_axis(currency)
    drawing.legend(entries)
    return drawing.chart(caption.alt, caption.note)
