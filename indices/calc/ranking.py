"""Quartiles and percentiles of the members' own figures (INREV section 4; MSCI debt 4.5)."""

import numpy as np

from indices.calc.guard import GUESTS_FOR_QUARTILES, Guard
from indices.calc.release import Row
from performance.calc.arrays import Bools, Floats

QUARTILES = {"lower_quartile": 0.25, "median": 0.5, "upper_quartile": 0.75}
TAILS = {"percentile_5": 0.05, "percentile_95": 0.95}
GUEST_PLACES = 3
ROUNDED = "Rounded to a tenth of a point, since some vehicles take part by consent."


def distribution(
    row: Row, figures: Floats, sample: Bools, guard: Guard, tails: bool = False
) -> None:
    """Adds them to the row, interpolated as Excel's PERCENTILE.INC does."""
    wanted, guests = QUARTILES | (TAILS if tails else {}), bool((sample & guard.guest).any())
    if not guard.may_rank(sample):
        rule = guard.rule
        why = f"Quartiles need {rule.quartiles} vehicles that were members throughout"
        if rule.owner == "manager":
            why += f", from {rule.owners} different managers"
        if guests:
            why += f", and {GUESTS_FOR_QUARTILES} of those that take part by consent"
        row.lacks([*wanted, "interquartile_range"], f"{why}.")
        return
    ordered = np.sort(figures[sample])
    places = np.array(list(wanted.values())) * (len(ordered) - 1)
    points = np.interp(places, np.arange(len(ordered)), ordered)
    # Unrounded, a quartile can be a guest's own figure to the last digit.
    found = dict(
        zip(wanted, (points.round(GUEST_PLACES) if guests else points).tolist(), strict=True)
    )
    row.figures.update(found, interquartile_range=found["upper_quartile"] - found["lower_quartile"])
    if guests:
        row.cautions.update(dict.fromkeys(QUARTILES, ROUNDED))
    if guests and tails:
        row.lacks(TAILS, "Too close to the figure of a vehicle that takes part by consent.")


def quartile_of(figure: float, row: Row) -> int | None:
    """1 is the best; a figure on a boundary belongs to the better quartile."""
    bounds = [row.figures.get(key) for key in QUARTILES]
    if None in bounds:
        return None
    return 1 + sum(figure < bound - 1e-12 for bound in bounds if bound is not None)
