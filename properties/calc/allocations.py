"""A portfolio's make-up and occupancy at each quarter end, as INREV's ODCE criteria need them."""

import datetime
from dataclasses import dataclass

import numpy as np

from performance.calc.arrays import Bools, Floats, as_float, ratio
from properties.calc.grid import MONTH
from properties.calc.money import Money
from properties.calc.monthly import Panel
from properties.calc.samples import FRESH_MONTHS, STABILISED, in_development


@dataclass(frozen=True, slots=True)
class Allocation:
    """Shares are of market value. A figure is None unless every property it needs has data."""

    date: datetime.date
    value: float
    properties: int
    sectors: dict[str, float]  # "" holds the properties that state none
    countries: dict[str, float]
    life_cycles: dict[str, float]
    stabilised_share: float | None
    development_share: float | None
    occupancy: float | None
    stabilised_occupancy: float | None
    floor_occupancy: float | None
    largest_share: float
    valued: bool  # every property has a value of that date, and not an interpolated one


def allocations(panel: Panel, money: Money) -> list[Allocation]:
    """Leaves out a quarter end at which a property is still owned but its values have ended."""
    grid, value = panel.grid, money.value
    owned, stages = value > 0, panel.labels("life_cycle")
    total = value.sum(axis=0)
    developing = in_development(panel)

    def share(top: Floats, bottom: Floats, among: Bools) -> Floats:
        return ratio(np.where(among, top, 0).sum(axis=0), np.where(among, bottom, 0).sum(axis=0))

    # Financial occupancy: contracted rent over itself plus the market rent of vacant space.
    rent = grid.carried("rent_passing", FRESH_MONTHS) * money.spot
    full_rent = rent + grid.carried("vacant_market_rent", FRESH_MONTHS) * money.spot
    leasing = stages.mask("initial_leasing")
    stabilised = stages.mask("standing") | (
        leasing & (ratio(rent, full_rent).round(12) >= STABILISED)
    )
    # Unlike a sector, a stage says nothing of the time before it was stated.
    unstaged = (owned & ~grid.labelled("life_cycle")).any(axis=0)
    undecided = unstaged | (owned & leasing & np.isnan(full_rent)).any(axis=0)
    own = np.nan_to_num(grid.carried("ownership_share"), nan=1.0)
    area = grid.carried("lettable_area") * own
    let_area = area - grid.carried("vacant_area", FRESH_MONTHS) * own
    figures = {
        "stabilised_share": np.where(undecided, np.nan, share(value * stabilised, value, owned)),
        "development_share": np.where(unstaged, np.nan, share(value * developing, value, owned)),
        "occupancy": share(rent, full_rent, owned & ~developing),
        "stabilised_occupancy": np.where(
            undecided, np.nan, share(rent, full_rent, owned & stabilised)
        ),
        "floor_occupancy": share(let_area, area, owned & ~developing),
    }
    by_label = {key: panel.labels(key).sum(value) for key in ("sector", "country", "life_cycle")}

    def shares(key: str, month: int) -> dict[str, float]:
        parts = zip(panel.labels(key).names, by_label[key][:, month], strict=True)
        return {name: float(part / total[month]) for name, part in parts if part > 0}

    quarter_end = panel.ends.astype(MONTH).astype(np.int64) % 3 == 2
    complete = ~panel.lapsed.any(axis=0)
    return [
        Allocation(
            date=panel.ends[month].item(),
            value=float(total[month]),
            properties=int(owned[:, month].sum()),
            sectors=shares("sector", month),
            countries=shares("country", month),
            life_cycles=shares("life_cycle", month),
            largest_share=float(value[:, month].max() / total[month]),
            valued=bool((panel.valued | ~owned)[:, month].all()),
            **{key: as_float(figure[month]) for key, figure in figures.items()},
        )
        for month in np.flatnonzero(quarter_end & complete & (total > 0)).tolist()
    ]
