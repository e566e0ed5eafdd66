"""The widths of a table's columns, for the PDF and the Word file alike.

They are estimated from the lengths of the texts. WeasyPrint can measure them, but that takes
minutes for a few long paragraphs that may break anywhere, and Word would choose other widths.
"""

from collections.abc import Sequence
from typing import NamedTuple

from reporting.calc.document import Table, Text, runs

PAGE = 168  # millimetres, as are the others
CHARACTER = 1.6  # a digit in bold at 9 points; the average letter is narrower
PADDING = 4
FIGURES = (18, 32)  # the range of a column of figures, beyond which its heading wraps
COMFORTABLE = 25  # for one, where there is room
NARROWEST_TEXT = 28
WIDEST_TEXT = 100


class Widths(NamedTuple):
    shares: list[float]  # in per cent
    scale: float  # of the type: under 1 where the figures would not fit otherwise


def widths(table: Table, slack: float = 1) -> Widths:
    """`slack` widens the figures, for a reader whose font may be wider."""
    needs = (_needs(table, at, slack) for at in range(len(table.columns)))
    least, wanted = zip(*needs, strict=True)
    if sum(wanted) > PAGE:
        found = _towards(least, wanted)
    else:
        numeric = [at > 0 and column.numeric for at, column in enumerate(table.columns)]
        found = _towards(
            wanted, [max(w, COMFORTABLE * n) for w, n in zip(wanted, numeric, strict=True)]
        )
        spare = (PAGE - sum(found)) / numeric.count(False)
        found = [width + spare * (not n) for width, n in zip(found, numeric, strict=True)]
    total = sum(found)
    return Widths([round(100 * width / total, 2) for width in found], round(PAGE / total, 2))


def _towards(start: Sequence[float], goal: Sequence[float]) -> list[float]:
    """As far from the one to the other as the page allows."""
    gap = sum(goal) - sum(start)
    share = min(1, max(0, PAGE - sum(start)) / gap) if gap else 0
    return [one + share * (other - one) for one, other in zip(start, goal, strict=True)]


def _needs(table: Table, at: int, slack: float) -> tuple[float, float]:
    """The least that the column can do with, and what it needs to wrap nothing."""
    column = table.columns[at]
    cells = [row.cells[at] for row in table.rows if row.style != "group" and at < len(row.cells)]
    whole = _room([*cells, *column.heading.splitlines()])
    figures = _room([run for cell in cells for run in runs(cell) if not isinstance(run, str)])
    figures = (figures - PADDING) * slack + PADDING
    wanted = column.width * PAGE / 100 if column.width else min(whole, WIDEST_TEXT)
    if at and column.numeric:
        least = max(figures, min(_room([*cells, *column.heading.split()]), NARROWEST_TEXT))
        if not column.width:
            wanted = min(max(wanted, FIGURES[0]), FIGURES[1])
    else:
        least = max(figures, min(wanted, NARROWEST_TEXT))
    return least, max(least, wanted)


def _room(texts: Sequence[Text]) -> float:
    lengths = (
        sum(len(run) if isinstance(run, str) else len(run.text) for run in runs(text))
        for text in texts
    )
    return max(lengths, default=0) * CHARACTER + PADDING
