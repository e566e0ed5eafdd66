"""How much of a series a vehicle or its manager makes up, where that is much."""

from typing import Literal

import numpy as np

from indices.calc.peers import Peers
from performance.calc.arrays import Floats, Ints, sums

# Bands, since an exact share would tell one contributor about the others.
BANDS = (0.75, 0.5, 0.25)

Weight = dict[Literal["vehicles", "managers"], dict[str, float]]
Weights = dict[str, Weight]  # by series


def weights_of(peers: Peers, vehicle: Ints, value: Floats) -> Weight:
    """The vehicles and managers above a quarter of the value, each with the band that it passes."""
    own = sums(vehicle, np.maximum(value, 0), len(peers))
    names, manager = peers.managers
    total = own.sum()

    def heavy(values: Floats) -> dict[int, float]:
        return {
            at: next(band for band in BANDS if values[at] > band * total)
            for at in np.flatnonzero(values > BANDS[-1] * total).tolist()
        }

    return {
        "vehicles": {peers.vehicles[at].key: band for at, band in heavy(own).items()},
        "managers": {names[at]: band for at, band in heavy(sums(manager, own, len(names))).items()},
    }
