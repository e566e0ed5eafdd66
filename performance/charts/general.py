"""Line and bar charts of any figures. A missing value leaves a gap."""

from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np
from matplotlib.artist import Artist
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from numpy.typing import ArrayLike

from performance.charts.base import Canvas, Chart, canvas, day_number

Points = Sequence[tuple[date, float | None]]

# Colour is never the only difference between two lines.
_DASHES = ("solid", "dashed", "dashdot", "dotted")


def lines(
    series: Mapping[str, Points],
    y_label: str,
    alt: str,
    accent: str | None = None,
    percent: bool = False,
) -> Chart:
    drawing = canvas(accent)
    entries = [
        (draw_line(drawing, points, drawing.colours[at], _DASHES[at % len(_DASHES)]), name)
        for at, (name, points) in enumerate(series.items())
    ]
    if any(value is not None for points in series.values() for _, value in points):
        drawing.date_axis()
    return _finish(drawing, entries, y_label, alt, percent)


def bars(
    categories: Sequence[str],
    series: Mapping[str, Sequence[float | None]],
    y_label: str,
    alt: str,
    accent: str | None = None,
    percent: bool = True,
    x_label: str = "",
) -> Chart:
    drawing, width = canvas(accent), 0.7 / max(len(series), 1)
    entries = []
    for at, (name, values) in enumerate(series.items()):
        centres = np.arange(len(categories)) + (at + 0.5) * width - 0.35
        entries.append((draw_bars(drawing, centres, values, drawing.colours[at], width), name))
    drawing.zero_line()
    drawing.category_axis(categories, x_label)
    return _finish(drawing, entries, y_label, alt, percent)


def draw_line(drawing: Canvas, points: Points, colour: str, dashes: str = "solid") -> Artist:
    days = [day_number(day) for day, _ in points]
    values = np.array([value for _, value in points], dtype=np.float64)
    (line,) = drawing.axes.plot(days, values, color=colour, linestyle=dashes)
    known = np.pad(np.isfinite(values), 1)
    if (alone := known[1:-1] & ~known[:-2] & ~known[2:]).any():  # no line would show these
        drawing.axes.plot(np.array(days)[alone], values[alone], "o", color=colour, markersize=3)
    return line


def draw_bars(
    drawing: Canvas,
    centres: ArrayLike,
    heights: Sequence[float | None] | ArrayLike,
    colour: str,
    width: float = 0.6,
    bottoms: ArrayLike = 0,
) -> Artist:
    """All bars as one shape, which is far cheaper than one each. Returns a mark for the legend."""
    x, height, low = np.broadcast_arrays(centres, np.array(heights, dtype=np.float64), bottoms)
    known = np.isfinite(height)
    left, right, low, high = (
        x[known] - width / 2,
        x[known] + width / 2,
        low[known],
        (low + height)[known],
    )
    corners = np.array([[left, low], [left, high], [right, high], [right, low]]).transpose(2, 0, 1)
    if known.any():
        shape = Path.make_compound_path_from_polys(corners)
        drawing.axes.add_artist(PathPatch(shape, facecolor=colour, linewidth=0))
        drawing.axes.update_datalim(corners.reshape(-1, 2))
        drawing.axes.autoscale_view()
    return Patch(facecolor=colour)


def _finish(
    drawing: Canvas, entries: list[tuple[Artist, str]], y_label: str, alt: str, percent: bool
) -> Chart:
    (drawing.percent_axis if percent else drawing.number_axis)(y_label)
    if len(entries) > 1:
        drawing.legend(entries)
    return drawing.chart(alt)
