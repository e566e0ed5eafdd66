"""The house style of every chart.

Only Matplotlib's object interface is used, so threads can draw at the same time. Letters are
drawn as shapes: an SVG in an <img> cannot load a font, and users' text cannot become markup.
"""

import io
import math
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import font_source_sans_pro
import matplotlib
from matplotlib.artist import Artist
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.colors import to_hex, to_rgb
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.ticker import MaxNLocator

from performance.charts.chart import ACCENT, Chart
from vehicles.calc.display import MONTHS, number, percent

__all__ = ["ACCENT", "Canvas", "Chart", "Colours", "canvas", "day_number", "shorten"]

INK, MUTED, RULE = "#1d2730", "#56626d", "#dde2e6"
SIZE = (6.6, 2.6)  # inches: the text width of an A4 page

_EPOCH = date(1970, 1, 1).toordinal()  # Matplotlib's, so that dates and day numbers can be mixed
_MONEY_UNITS = ((9, "billion"), (6, "million"), (3, "thousand"))
_LEGEND_COLUMNS = 4

fontManager.addfont(font_source_sans_pro.SourceSansPro)
matplotlib.rcdefaults()  # a matplotlibrc on the machine must not change a published chart
matplotlib.rcParams.update(
    {
        "font.family": ["Source Sans Pro", "DejaVu Sans"],
        "font.size": 9,
        "text.parse_math": False,
        "text.color": INK,
        "svg.hashsalt": "attestate",  # otherwise ids are random, and no two files are equal
        "axes.axisbelow": True,
        "axes.edgecolor": MUTED,
        "axes.facecolor": "none",  # a draft's watermark shows through
        "axes.labelcolor": MUTED,
        "axes.linewidth": 0.6,
        "axes.spines.left": False,
        "axes.spines.right": False,
        "axes.spines.top": False,
        "grid.color": RULE,
        "grid.linewidth": 0.6,
        "legend.frameon": False,
        "lines.linewidth": 1.6,
        "xtick.color": MUTED,
        "xtick.major.width": 0.6,
        "ytick.color": MUTED,
        "ytick.left": False,
        "ytick.major.pad": 1,
    }
)


@dataclass(frozen=True, slots=True)
class Colours:
    accent: str
    tint: str  # a lighter accent, for the second part of a pair
    contrast: str = "#b8772a"  # for what the vehicle is compared with
    grey: str = "#8a949e"
    ink: str = INK

    def __getitem__(self, position: int) -> str:
        cycle = (self.accent, self.contrast, self.tint, self.grey, "#3f7d5c", "#8c4a6b", self.ink)
        return cycle[position % len(cycle)]


class Canvas:
    """Draw on `axes`, then describe the axes, then call `chart`."""

    def __init__(self, accent: str | None = None, size: tuple[float, float] = SIZE) -> None:
        accent = accent or ACCENT
        red, green, blue = (0.55 + 0.45 * part for part in to_rgb(accent))
        self.colours = Colours(accent, to_hex((red, green, blue)))
        self.figure = Figure(figsize=size, dpi=72, frameon=False)
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.size = size
        # In inches. Fixed margins cost nothing, where a layout engine would draw everything twice.
        self.margins = {"left": 0.6, "right": 0.2, "bottom": 0.42, "top": 0.12}

    def percent_axis(self, label: str) -> None:
        self._value_axis(label, lambda value, step: percent(value, _places(step * 100)))

    def number_axis(self, label: str) -> None:
        self._value_axis(label, lambda value, step: number(value, _places(step)))

    def money_axis(self, currency: str) -> None:
        largest = max(map(abs, self.axes.get_ylim()))
        power, unit = next((one for one in _MONEY_UNITS if largest >= 2 * 10 ** one[0]), (0, ""))
        self._value_axis(
            f"{currency} {unit}".strip(),
            lambda value, step: number(value, _places(step / 10**power), shift=-power),
        )

    def date_axis(self, label: str = "") -> None:
        """Ticks at year ends, or at month ends for a short span."""
        first, last = self.axes.dataLim.intervalx
        room = max((last - first) * 0.015, 1)
        self.axes.set_xlim(first - room, last + room)
        ends, months = _period_ends(first - room, last + room, round(self.size[0] * 1.6))
        names = [f"{MONTHS[end.month - 1][:3]} {end.year}" for end in ends]
        if months >= 12:
            names = [str(end.year) for end in ends]
        self.axes.set_xticks([day_number(end) for end in ends], names)
        self._label(self.axes.xaxis, label or ("Year end" if months >= 12 else "Month end"))

    def category_axis(self, categories: Sequence[str], label: str = "") -> None:
        """For marks at 0, 1, 2 and so on. Where there are many, only some are named."""
        width = (self.size[0] - 0.8) * 16  # in letters
        longest = min(max(map(len, categories), default=1), 10) + 2
        every = math.ceil(len(categories) * longest / width) or 1
        shown = range(len(categories) - 1, -1, -every)[::-1]
        letters = max(int(width / max(len(shown), 1)) - 1, longest)
        names = [
            textwrap.fill(categories[at], letters, max_lines=2, placeholder="…") for at in shown
        ]
        self.axes.set_xticks(shown, names)
        self.axes.set_xlim(-0.6, len(categories) - 0.4)
        self.axes.tick_params(axis="x", length=0)
        if any("\n" in name for name in names):
            self.margins["bottom"] += 0.14
        self._label(self.axes.xaxis, label)

    def zero_line(self, level: float = 0) -> None:
        self.axes.axhline(level, color=MUTED, linewidth=0.6, zorder=1.5)

    def legend(self, entries: Sequence[tuple[Artist, str]] | None = None) -> None:
        """Above the plot. Without `entries`, of the marks that were drawn with a label."""
        if entries is None:
            entries = list(zip(*self.axes.get_legend_handles_labels(), strict=True))
        names = [shorten(name, 48) for _, name in entries]
        columns = _LEGEND_COLUMNS
        while columns > 1 and sum(sorted(len(name) + 6 for name in names)[-columns:]) > (
            self.size[0] * 16
        ):
            columns -= 1
        self.margins["top"] = 0.14 + 0.19 * math.ceil(len(names) / columns)
        self.figure.legend(
            [mark for mark, _ in entries],
            names,
            loc="upper left",
            ncols=columns,
            borderaxespad=0,
            borderpad=0.1,
            columnspacing=1.6,
            handlelength=1.5,
            handletextpad=0.5,
        )

    def chart(self, alt: str, note: str = "") -> Chart:
        (width, height), margin = self.size, self.margins
        inner = (
            width - margin["left"] - margin["right"],
            height - margin["bottom"] - margin["top"],
        )
        self.axes.set_position(
            (margin["left"] / width, margin["bottom"] / height, inner[0] / width, inner[1] / height)
        )
        self.axes.xaxis.set_label_coords(0.5, (0.15 - margin["bottom"]) / inner[1])
        self.axes.yaxis.set_label_coords((0.15 - margin["left"]) / inner[0], 0.5)
        self.axes.set_title("", y=1)  # a fixed place, or every tick is measured to find one
        written = io.StringIO()
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        FigureCanvasSVG(self.figure).print_svg(written, metadata=no_metadata)  # type: ignore[no-untyped-call]
        svg = written.getvalue()
        return Chart(svg[svg.index("<svg") :], alt, note)

    def _value_axis(self, label: str, name: Callable[[float, float], str]) -> None:
        ticks = MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(*self.axes.get_ylim())
        step = float(ticks[1] - ticks[0])
        low, high = self.axes.get_ylim()
        shown = [float(tick) for tick in ticks if low <= tick <= high]
        names = [name(tick, step) for tick in shown]
        self.axes.set_yticks(shown, names)
        self.axes.grid(axis="y")
        self.margins["left"] = min(0.3 + 0.068 * max(map(len, names), default=1), self.size[0] / 3)
        self._label(self.axes.yaxis, label)

    def _label(self, axis: Axis, label: str) -> None:
        axis.set_label_text(shorten(label, 90 if axis is self.axes.xaxis else 44))


def canvas(accent: str | None = None, size: tuple[float, float] = SIZE) -> Canvas:
    return Canvas(accent, size)


def day_number(day: date) -> int:
    """A date's place on the axis; cheaper to draw than the date itself."""
    return day.toordinal() - _EPOCH


def shorten(text: str, letters: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= letters else text[: letters - 1] + "…"


def _places(step: float) -> int:
    return max(0, -math.floor(math.log10(step) + 1e-9))


def _period_ends(first: float, last: float, most: int) -> tuple[list[date], int]:
    """Month ends between two day numbers at a round interval, and that interval in months."""
    start, end = (date.fromordinal(int(day) + _EPOCH) for day in (first, last + 1))
    months = range(start.year * 12 + start.month, end.year * 12 + end.month)
    intervals = (1, 3, 6, 12, 24, 60, 120, 600, 12_000)
    every = next(
        one for one in intervals if len(months) / one <= (most if one >= 12 else most * 0.7)
    )
    openings = [
        date(month // 12, month % 12 + 1, 1) for month in months if month % every == 12 % every
    ]
    return [date.fromordinal(opening.toordinal() - 1) for opening in openings], every
