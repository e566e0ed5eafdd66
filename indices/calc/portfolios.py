"""ODCE allocations and occupancy, from the vehicles' property records."""

from collections.abc import Iterable

import numpy as np

from indices.calc.facts import COUNTRIES, MAIN_COUNTRIES, MAIN_SECTORS
from indices.calc.peers import Peers
from indices.calc.profiles.inrev import EUROPE
from indices.calc.timeline import Timeline
from performance.calc.arrays import Floats
from performance.calc.currency import MissingRate
from properties.calc.allocations import Allocation, allocations
from properties.calc.columns import SECTORS
from properties.calc.money import in_currency
from properties.calc.monthly import monthly

# A target and an undertaking: property records stand in for these only where none is stated.
STATED_FIRST = ("europe_share", "asset_data")
PORTFOLIO_FACTS = (
    *MAIN_COUNTRIES.values(), *MAIN_SECTORS.values(),
    "stabilised_share", "occupancy", "stabilised_occupancy", *STATED_FIRST,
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
    yield "asset_data", 1.0 if allocation.valued else None
    yield "stabilised_share", allocation.stabilised_share
    yield "occupancy", allocation.occupancy
    yield "stabilised_occupancy", allocation.stabilised_occupancy
    # One property whose label is missing or not understood leaves every share uncertain.
    countries, sectors = allocation.countries, allocation.sectors
    if countries.keys() <= COUNTRIES.keys():
        yield "europe_share", sum(countries.get(code, 0.0) for code in EUROPE)
        yield from ((fact, countries.get(code, 0.0)) for code, fact in MAIN_COUNTRIES.items())
    if sectors.keys() <= SECTORS.keys():
        yield from ((fact, sectors.get(name, 0.0)) for name, fact in MAIN_SECTORS.items())
