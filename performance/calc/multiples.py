"""Capital multiples (PM08 to PM11). Flows of one day are not netted."""

from dataclasses import dataclass

import numpy as np

from performance.calc.arrays import Floats, net, ratio, sums
from performance.calc.entry_types import INFLOWS, OUTFLOWS
from performance.calc.ledger import Ledger
from performance.calc.record import Record

MULTIPLE_LABELS = {
    "pic": "Paid-in capital multiple (PIC)",
    "dpi": "Realisation multiple (DPI)",
    "rvpi": "Unrealised multiple (RVPI)",
    "tvpi": "Investment multiple (TVPI)",
}
MULTIPLES = tuple(MULTIPLE_LABELS)
MULTIPLE_CLAUSES = {"pic": "PM08", "dpi": "PM10", "rvpi": "PM11", "tvpi": "PM09"}

# PM20: recycled capital counts as distributed and as paid in again.
PAID_IN = (*INFLOWS, "recycled")
DISTRIBUTED = (*OUTFLOWS, "recycled")


@dataclass(frozen=True, eq=False)
class Multiples:
    """One entry per vehicle. A record that starts in mid-life lacks the history for any of them."""

    paid_in: Floats
    distributed: Floats
    committed: Floats  # undefined without a commitment
    undrawn: Floats
    nav: Floats
    pic: Floats
    dpi: Floats
    rvpi: Floats
    tvpi: Floats


def multiples_of(ledger: Ledger, record: Record) -> Multiples:
    count = len(ledger.vehicles)
    unknown = record.mid_life | np.isnat(record.as_of)

    def total(*types: str) -> Floats:
        rows = np.flatnonzero(ledger.of_type(*types) & record.included)
        vehicle, amount = ledger.vehicle[rows], ledger.amount[rows]
        summed = net(sums(vehicle, amount, count), sums(vehicle, np.abs(amount), count))
        return np.where(unknown, np.nan, summed)

    paid_in, distributed, committed = total(*PAID_IN), total(*DISTRIBUTED), total("commitment")
    committed[committed <= 0] = np.nan
    undrawn = np.maximum(0, committed + total("recallable_distribution") - total("contribution"))
    dpi, rvpi = ratio(distributed, paid_in), ratio(record.nav, paid_in)
    pic = np.where(paid_in >= 0, ratio(paid_in, paid_in + undrawn), np.nan)
    return Multiples(
        paid_in, distributed, committed, undrawn, record.nav, pic, dpi, rvpi, dpi + rvpi
    )
