"""What a reader should know about the data behind property returns."""

from collections.abc import Iterator

import numpy as np

from performance.calc.arrays import Bools
from performance.calc.notes import Note
from properties.calc.grid import MONTH, at
from properties.calc.monthly import Panel, net_income
from properties.calc.samples import development_activity, in_development

_NAMED = 5
_LARGE_MOVE = 0.5


def cautions(panel: Panel, months: slice = slice(None)) -> list[Note]:
    notes = []
    for code, where, message in _conditions(panel, months):
        names = [panel.names[i] for i in np.flatnonzero(where)]
        if names:
            more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
            notes.append(Note(code, message.format(", ".join(names[:_NAMED]) + more)))
    return notes


def _conditions(panel: Panel, months: slice) -> Iterator[tuple[str, Bools, str]]:
    grid, runs = panel.grid, panel.valuations

    def ever(marked: Bools) -> Bools:
        return np.asarray(marked[:, months].any(axis=1))

    never_held = ~np.asarray(panel.held.any(axis=1))
    yield (
        "no_return",
        never_held,
        "No return yet for {}: it needs two market values, or an acquisition and a market value.",
    )
    yield (
        "values_end",
        ever(panel.lapsed) & ~never_held,
        "The values of {} end early, without a sale. The portfolio's later months leave them out.",
    )
    income = net_income(grid)
    idle = in_development(panel) | development_activity(panel) | panel.bought
    yield (
        "no_income",
        ever(panel.held & ~idle & ~panel.spreader.covered(income)),
        "Some periods of {} state no net operating income. It counts as zero, so total and "
        "income returns are too low if there was any.",
    )
    columns = (income, *(grid.column(key) for key in ("capex", "acquisitions", "disposals")))
    placed = (panel.income, panel.capex, panel.acquisitions, panel.disposals)
    # An opening row often carries the flows of the period before it, which nobody expects to count.
    opening_row = (np.diff(grid.owner, prepend=-1) > 0) & (grid.column("market_value") > 0)
    opening_row &= ~grid.by_row(panel.held)
    lost = np.zeros(grid.shape[0], dtype=bool)
    for stated, used in zip(columns, placed, strict=True):
        expected = grid.summed(np.where(opening_row, 0, stated)).sum(axis=1)
        lost |= ~np.isclose(expected, used.sum(axis=1), rtol=1e-9, atol=1e-3)
    yield (
        "flows_left_out",
        lost,
        "Some income, capex or deals of {} are left out: they fall before the first value, after "
        "the last, or after the sale.",
    )
    yield (
        "written_off",
        ever(panel.sold & (panel.disposals == 0)),
        "The value of {} falls to zero without a disposal, which counts as a total loss.",
    )
    put_in = panel.acquisitions + panel.capex
    gain = panel.value * panel.held - panel.opening - put_in + panel.disposals
    capital = runs.total(put_in) + at(panel.value, runs.opening, 0.0)
    yield (
        "large_move",
        ever(panel.held & (np.abs(runs.total(gain)) > _LARGE_MOVE * capital)),
        "The value of {} moves by more than half between two valuations. Check the units, and "
        "that no deal is missing.",
    )
    deal = (grid.column("acquisitions") > 0) | (grid.column("disposals") > 0)
    early = (grid.column("market_value") > 0) & ~deal
    # A month's last working day is as good as its last day.
    early &= grid.day.astype(MONTH) == (grid.day + 4).astype(MONTH)
    yield (
        "mid_month_value",
        ever(grid.summed(early) > 0),
        "Some values of {} are dated within a month. Each counts as the value at that month's end.",
    )
