"""Columns of a wide ledger that add up other columns, and would count those flows twice."""

import numpy as np

from performance.calc.arrays import Bools, Floats
from performance.calc.entry_types import INFLOWS, OUTFLOWS
from tabular.errors import Problem, quoted
from tabular.table import Table
from tabular.words import listed

_SPLIT = ("income_distribution", "capital_distribution", "recallable_distribution")


def drop_sums(amounts: Floats, keys: list[str], table: Table, notes: list[str]) -> list[Problem]:
    """Empties a column that is a sum in every row. One that is a sum in some rows is a problem."""

    def column(key: str) -> Floats:
        return np.nan_to_num(amounts[:, keys.index(key)]) if key in keys else np.zeros(len(table))

    def total(parts: tuple[str, ...]) -> Floats:
        """Whichever sign the file gives each of them."""
        found = np.zeros(len(table))
        for figures in map(column, parts):
            found += -figures if figures.sum() < 0 else figures
        return found

    problems = []
    for key in ("distribution", "cash_flow"):
        own = np.abs(column(key))
        if not own.any():
            continue
        net = total(_SPLIT) if key == "distribution" else total(OUTFLOWS) - total(INFLOWS)
        repeats = (own != 0) & _same(own, net)
        if not repeats.any():
            continue
        others = (own != 0) & ~repeats
        if key == "cash_flow":  # a column made for XIRR holds the opening and the closing NAV too
            others &= ~_same(own, net + column("nav"))
        name = table.reading.columns[key]
        if others.any():
            cause = (
                f"{quoted(name)} repeats the other columns' flows in row "
                f"{listed(table.rows[repeats], 3)}, but not here, so some could count twice."
            )
            remedy = f'Give each flow once, or leave the column out with --column "{name}=ignore".'
            problems.append(table.problem(int(np.argmax(others)), key, cause, remedy))
        else:
            amounts[:, keys.index(key)] = np.nan
            notes.append(f"Column {quoted(name)} only adds up other columns, and was left out.")
    return problems


def _same(size: Floats, signed: Floats) -> Bools:
    """But for the rounding of the parts."""
    return np.isclose(size, np.abs(signed), rtol=1e-5, atol=0)
