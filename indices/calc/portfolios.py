"""ODCE allocations and occupancy, from the vehicles' property records."""

from collections.abc import Iterable

import numpy as np

from indices.calc.facts import MAIN_COUNTRIES, MAIN_SECTORS
from indices.calc.peers import Peers
from indices.calc.timeline import Timeline
from performance.calc.arrays import Floats
from performance.calc.currency import MissingRate
from properties.calc.allocations import Allocation, allocations
from properties.calc.money import in_currency
from properties.calc.monthly import monthly

PORTFOLIO_FACTS = (
    *MAIN_COUNTRIES.values(), *MAIN_SECTORS.values(),
    "stabilised_share", "occupancy", "stabilised_occupancy", "asset_data",
)  # fmt: skip


def portfolio_facts(peers: Peers, timeline: Timeline) -> dict[str, Floats]:
    """Vehicles by periods; NaN where the property records do not settle a fact."""
    found = {fact: np.full((len(peers), timeline.count), np.nan) for fact in PORTFOLIO_FACTS}
    if peers.properties is None:
        return found
    columns = {end: at for at, end in enumerate(timeline.ends.tolist())}
    for key, records in peers.properties.groupby("vehicle", observed=True):
        if (row := peers.positions.get(str(key))) is None:
            continue
        panel = monthly(records, "inrev")
        try:
            money = in_currency(panel, peers.vehicles[row].currency or "EUR", rates=peers.rates)
        except MissingRate:
            continue
        for allocation in allocations(panel, money):
            if allocation.date in columns:
                for fact, value in _facts(allocation):
                    found[fact][row, columns[allocation.date]] = np.nan if value is None else value
    return {fact: values.round(10) for fact, values in found.items()}


def _facts(allocation: Allocation) -> Iterable[tuple[str, float | None]]:
    yield "asset_data", 1.0
    yield "stabilised_share", allocation.stabilised_share
    yield "occupancy", allocation.occupancy
    yield "stabilised_occupancy", allocation.stabilised_occupancy
    for shares, facts in (allocation.countries, MAIN_COUNTRIES), (allocation.sectors, MAIN_SECTORS):
        if "" not in shares:  # one property without a label leaves every share uncertain
            yield from ((fact, shares.get(label, 0.0)) for label, fact in facts.items())
