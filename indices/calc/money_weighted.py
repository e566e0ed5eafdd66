"""Pooled IRRs and multiples (INREV section 4), and a debt index's other figures (MSCI debt 4.8)."""

from collections.abc import Sequence

import numpy as np

from indices.calc.evidence import Evidence
from indices.calc.guard import Guard
from indices.calc.ranking import QUARTILES, distribution
from indices.calc.release import Row
from indices.calc.timeline import month_of, month_start
from performance.calc import irr
from performance.calc.arrays import Bools, Days, Floats, Ints, sums
from performance.calc.currency import Method
from performance.calc.multiples import DISTRIBUTED, PAID_IN
from performance.calc.record import investor_flows

MULTIPLES = ("dpi", "rvpi", "tvpi")
IRR_FIGURES = ("pooled_irr", "mean_irr", *MULTIPLES, *QUARTILES, "interquartile_range", "value")
WEIGHTED_BY_GAV = {
    "gearing": "leverage",
    "lending_rate": "lending_rate",
    "lending_ltv": "lending_ltv",
    "remaining_term": "remaining_term",
}
DEBT_FIGURES = ("pooled_irr", *MULTIPLES, *WEIGHTED_BY_GAV, "dry_powder")


class Flows:
    """The members' flows since inception, in the currency of the index."""

    def __init__(
        self, evidence: Evidence, used: Bools, currency: str, rate_day: Days, exchange: Method
    ) -> None:
        self.evidence, self.used, self.currency, self.exchange = evidence, used, currency, exchange
        record, members = evidence.record, np.flatnonzero(used)
        self.rate = np.ones(len(used))
        self.rate[members] = evidence.peers.factors(
            members, rate_day.repeat(len(members)), currency
        )
        self.nav = np.where(used, record.nav * self.rate, 0.0)
        vehicle, day, amount = investor_flows(evidence.ledger, record)
        kept = used[vehicle]
        self.vehicle, self.day, amount = vehicle[kept], day[kept], amount[kept]
        self.amount = amount * self._factors(self.vehicle, self.day, amount < 0)

    def _factors(self, vehicle: Ints, day: Days, invested: Bools | bool) -> Floats:
        if self.exchange == "fixed":
            return self.rate[vehicle]
        # MSCI debt 4.7.2: the month-end rate, and for capital invested that of the month before.
        ends = month_start(month_of(day) + 1 - np.asarray(invested, dtype=np.int64)) - 1
        return self.evidence.peers.factors(vehicle, ends, self.currency)

    def total(self, types: Sequence[str], invested: bool = False, spot: bool = False) -> Floats:
        ledger = self.evidence.ledger
        chosen = ledger.of_type(*types) & self.evidence.record.included & self.used[ledger.vehicle]
        rows = ledger.where(chosen)
        rate = self.rate[rows.vehicle] if spot else self._factors(rows.vehicle, rows.day, invested)
        return sums(rows.vehicle, rows.amount * rate, len(self.used))

    def add_pooled(self, rows: Sequence[Row], samples: Bools) -> None:
        """The IRR of the merged flows, and multiples of the summed amounts."""
        days, column = np.unique(self.day, return_inverse=True)
        merged = np.zeros((len(samples), len(days)))
        for at, sample in enumerate(samples):
            merged[at] = sums(column, self.amount * sample[self.vehicle], len(days))
        series, column = np.nonzero(merged)
        solved = irr.solve(series, days[column], merged[series, column], len(samples))
        paid_in, distributed = self.total(PAID_IN, invested=True), self.total(DISTRIBUTED)
        for at, (row, sample) in enumerate(zip(rows, samples, strict=True)):
            if np.isnan(solved.rate[at]):
                row.lacks(["pooled_irr"], "No rate brings the pooled flows to a value of nil.")
            elif not solved.spans_a_year[at]:
                row.lacks(["pooled_irr"], "The flows span less than a year.")
            else:
                row.figures["pooled_irr"] = float(solved.rate[at])
                if solved.root_count[at] > 1:
                    row.cautions["pooled_irr"] = "More than one rate solves the pooled flows."
            paid = paid_in[sample].sum()
            if self.evidence.record.mid_life[sample].any():
                row.lacks(MULTIPLES, "A member’s record starts after its inception.")
            elif paid <= 0:
                row.lacks(MULTIPLES, "No capital has been paid in.")
            else:
                dpi, rvpi = (float(top[sample].sum() / paid) for top in (distributed, self.nav))
                row.figures.update(dpi=dpi, rvpi=rvpi, tvpi=dpi + rvpi)

    def add_members_irrs(self, rows: Sequence[Row], samples: Bools, guard: Guard) -> None:
        own = irr.solve(self.vehicle, self.day, self.amount, len(self.used)).rate
        for row, sample in zip(rows, samples, strict=True):
            if np.isnan(own[sample]).any():
                lacking = ["mean_irr", *QUARTILES, "interquartile_range"]
                row.lacks(lacking, "A member has no IRR: no rate solves its flows.")
            else:
                row.figures["mean_irr"] = float(own[sample].mean())
                distribution(row, own, sample, guard)

    def add_lending(self, rows: Sequence[Row], samples: Bools) -> None:
        evidence = self.evidence
        gav = evidence["gav"][:, -1] * self.rate
        committed = self.total(["commitment"], spot=True)
        called = self.total(["contribution"], spot=True)
        for row, sample in zip(rows, samples, strict=True):
            for key, fact in WEIGHTED_BY_GAV.items():
                weighted = (evidence[fact][:, -1] * gav)[sample].sum()
                if np.isnan(weighted) or gav[sample].sum() <= 0:
                    needs = "debt" if key == "gearing" else fact
                    row.lacks([key], f"It needs every member’s GAV and {needs} at that date.")
                else:
                    row.figures[key] = float(weighted / gav[sample].sum())
            if (committed[sample] <= 0).any() or evidence.record.mid_life[sample].any():
                row.lacks(["dry_powder"], "It needs every member’s commitments and calls.")
            else:
                row.figures["dry_powder"] = float(
                    1 - called[sample].sum() / committed[sample].sum()
                )
