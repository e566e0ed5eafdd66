"""Which properties count in which months (MSCI global methodology, 2.1)."""

import numpy as np

from performance.calc.arrays import Bools, Floats, ratio
from properties.calc.columns import DEVELOPING, EXCLUSIONS
from properties.calc.grid import Groups, at, before
from properties.calc.monthly import Panel

SAMPLES = {
    "all": "All assets",
    "standing": "Standing investments",
    "same_store": "Same store",
    "non_operating": "Non-operating",
}
ACTIVITIES = {
    "purchased": "Purchased",
    "held_stabilised": "Held, stabilised",
    "held_not_stabilised": "Held, not stabilised",
    "held": "Held, occupancy unknown",
    "sold": "Sold",
}
STABILISED = 0.75
FRESH_MONTHS = 11  # rents and vacancy are known for a year: annual data is the least frequent


def whole_record(panel: Panel) -> slice:
    """From the first month with a return to the last."""
    live = np.flatnonzero(panel.held.any(axis=0))
    return slice(int(live[0]), int(live[-1]) + 1) if len(live) else slice(1, 1)


def in_development(panel: Panel) -> Bools:
    """At each month end."""
    return panel.labels("life_cycle").mask(*DEVELOPING)


def development_activity(panel: Panel) -> Bools:
    """The months of a period that ends in development, or that spends money to finish one."""
    ends_so = panel.grid.labels("life_cycle", looking_back=True).mask(*DEVELOPING)
    active: Bools = panel.held & (
        ends_so | (before(in_development(panel), False) & (panel.capex > 0))
    )
    return active


def unchanged(panel: Panel) -> Bools:
    """Held all month, with no deal in the whole or a part and no development."""
    dealt = panel.bought | (panel.acquisitions > 0) | (panel.disposals > 0)
    return panel.held & ~dealt & ~development_activity(panel)


def _excluded(panel: Panel) -> Bools:
    return panel.labels("exclusion").mask(*(key for key in EXCLUSIONS if key != "none"))


def standing(panel: Panel) -> Bools:
    """Whole valuation intervals without deals or development, at either end or between."""
    runs, developing = panel.valuations, in_development(panel)
    disturbed = ~unchanged(panel) | developing | _excluded(panel)
    found: Bools = (runs.total(disturbed) == 0) & ~at(developing, runs.opening, False)
    return found


def same_store(panel: Panel, span: slice) -> Bools:
    """Held throughout the span and unchanged in it, whatever its state before."""
    found = np.zeros_like(panel.held)
    found[:, span] = (unchanged(panel) & ~_excluded(panel))[:, span].all(axis=1, keepdims=True)
    return found


def sample(panel: Panel, name: str, span: slice | None = None) -> Bools:
    if name == "all":
        return panel.held
    if name == "standing":
        return standing(panel)
    if name == "non_operating":
        return panel.held & ~standing(panel)
    if name == "same_store":
        return same_store(panel, span or whole_record(panel))
    raise ValueError(f"There is no sample called {name}.")


def floor_vacancy(panel: Panel) -> Floats:
    grid = panel.grid
    return ratio(grid.carried("vacant_area", FRESH_MONTHS), grid.carried("lettable_area"))


def activities(panel: Panel, span: slice) -> Groups:
    """The active management segments: one for each property, for the whole span."""
    held = panel.held[:, span]
    life = held.sum(axis=1)
    developing = (development_activity(panel)[:, span]).sum(axis=1)
    # Development takes precedence over any occupancy stated for the same month.
    let = np.where(development_activity(panel), 0, 1 - floor_vacancy(panel))[:, span]
    well_let = (held & (let.round(12) > STABILISED)).sum(axis=1)
    poorly_let = (held & (let.round(12) <= STABILISED)).sum(axis=1)
    rules = {
        "sold": (panel.sold & (panel.disposals > 0))[:, span].any(axis=1),
        "purchased": (panel.bought & (panel.acquisitions > 0))[:, span].any(axis=1),
        "developing": 2 * developing >= life,
        "hotel": panel.labels("sector").mask("hotel")[:, span.stop - 1],
        "held_stabilised": 2 * well_let > life,
        "held_not_stabilised": 2 * poorly_let >= life,
    }
    names = tuple(ACTIVITIES)
    same_as = {"developing": "held_not_stabilised", "hotel": "held_stabilised"}
    codes = np.select(
        list(rules.values()),
        [names.index(same_as.get(rule, rule)) for rule in rules],
        names.index("held"),
    )
    return Groups(names, np.broadcast_to(codes[:, None], panel.held.shape))
