"""The bridge from reported NAV to INREV NAV, as a waterfall."""

from itertools import accumulate

import numpy as np

from performance.calc.bridge import ADJUSTMENTS, Bridge
from performance.charts.base import Chart, canvas
from performance.charts.general import draw_bars
from vehicles.calc.display import number

NAMED = 7  # with more adjustments than this, there is room for their letters only


def waterfall(bridge: Bridge, currency: str, alt: str, accent: str | None = None) -> Chart:
    """The axis is cut where the adjustments would otherwise be too small to see."""
    steps = [(a, float(bridge.amounts[a.key])) for a in ADJUSTMENTS if bridge.amounts[a.key]]
    changes = np.array([amount for _, amount in steps])
    levels = list(accumulate(changes.tolist(), initial=float(bridge.reported_nav)))
    low, high = min(levels), max(levels)
    room = (high - low) or abs(high) or 1
    floor = max(low - room * 0.6, 0) if low > 0 else 0

    drawing = canvas(accent, (6.6, 2.1))
    colours, middle, last = drawing.colours, np.arange(1, len(steps) + 1), len(steps) + 1
    draw_bars(
        drawing, [0, last], [levels[0] - floor, levels[-1] - floor], colours.accent, 0.6, floor
    )
    for colour, chosen in ((colours.tint, changes > 0), (colours.contrast, changes < 0)):
        draw_bars(drawing, middle, np.where(chosen, changes, np.nan), colour, 0.6, levels[:-1])
    edges = np.arange(last)
    drawing.axes.hlines(levels, edges + 0.3, edges + 0.7, color=colours.grey, linewidth=0.6)

    power = next((power for power in (9, 6, 3) if max(high, -low) >= 2 * 10**power), 0)
    places = 1 if not power or np.abs(changes).min(initial=high) >= 10**power / 10 else 2
    tops = [levels[0], *np.maximum(levels[:-1], levels[1:]).tolist(), levels[-1]]
    for at, (top, amount) in enumerate(zip(tops, [levels[0], *changes, levels[-1]], strict=True)):
        sign = "+" if 0 < at < last and amount > 0 else ""
        drawing.axes.annotate(
            sign + number(float(amount), places, shift=-power),
            (at, top),
            xytext=(0, 2),
            textcoords="offset points",
            ha="center",
            fontsize=8 if len(steps) <= NAMED else 6,
        )
    drawing.axes.set_ylim(min(floor, low), max(high, 0) + room * 0.18)
    short = len(steps) > NAMED
    names = [f"({a.letter})" for a, _ in steps]
    drawing.axes.set_xticks(
        range(last + 1),
        ["Reported" + "\n" * short + " NAV", *names, "INREV" + "\n" * short + " NAV"],
    )
    drawing.axes.set_xlim(-0.6, last + 0.6)
    drawing.axes.tick_params(axis="x", length=0)
    drawing.money_axis(currency)
    return drawing.chart(alt)
