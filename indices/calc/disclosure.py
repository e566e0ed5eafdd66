"""Which series of one period may be shown: confidentiality, dominance and subtraction.

A pooled figure is a sum over its sample, so whoever has several can add and subtract them. Each
sample is a row of zeros and ones, and what can be worked out is the span of the rows shown. A
series is withheld if showing it would put in that span a sample that may not be shown itself, or
any combination at all that rests on fewer than three owners.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

import numpy as np

from indices.calc.rules import Confidentiality
from performance.calc.arrays import Bools, Floats, Ints

TOLERANCE = 1e-7
EMPTY = "The sample is empty."
SUBTRACTION = "Withheld, because a confidential figure could be had from it by subtraction."
GUESTS = (
    "Withheld, because the vehicles that take part by consent are too few, or too uneven, to stay "
    "confidential from the owner of the index."
)
FEW_VALUED = "Withheld, because too few members are still worth anything to keep it confidential."
EARLIER = "Withheld, because comparing it with an earlier release would single out a vehicle."


@dataclass(frozen=True)
class Crowd:
    """The vehicles or assets of one period, and the rule that protects them."""

    rule: Confidentiality
    owner: Ints
    value: Floats  # or several rows of sizes, by none of which an owner may dominate
    unit: str = "vehicles"
    # Samples whose figures the reader has from earlier releases.
    seen: Bools = field(default_factory=lambda: np.zeros((0, 0), dtype=bool))

    def by_owner(self, samples: Bools, weights: Floats | None = None) -> Floats:
        width = int(self.owner.max(initial=0)) + 1
        row, unit = np.nonzero(samples)
        cells = np.bincount(
            row * width + self.owner[unit],
            None if weights is None else weights[unit],
            len(samples) * width,
        )
        return cells.reshape(len(samples), width).astype(float)

    def too_few(self, samples: Bools) -> Bools:
        counts = self.by_owner(samples)
        units, owners = counts.sum(axis=1), np.count_nonzero(counts, axis=1)
        few: Bools = (units < self.rule.units) | (owners < self.rule.owners)
        return few

    def dominated(self, samples: Bools) -> Bools:
        heavy = np.zeros(len(samples), dtype=bool)
        if self.rule.dominance is not None:
            for sizes in self._distinct_sizes:
                values = self.by_owner(samples, np.maximum(sizes, 0))
                heavy |= values.max(axis=1) > (self.rule.dominance + 1e-12) * values.sum(axis=1)
        return heavy

    @cached_property
    def _distinct_sizes(self) -> list[Floats]:
        return list({sizes.tobytes(): sizes for sizes in np.atleast_2d(self.value)}.values())

    def sensitive(self, samples: Bools) -> Bools:
        exposed: Bools = samples.any(axis=1) & (self.too_few(samples) | self.dominated(samples))
        return exposed

    def objections(self, samples: Bools) -> list[str | None]:
        """The methodology's own rule. The words give no share, which is itself confidential."""
        rule = self.rule
        few = f"Fewer than {rule.units} {self.unit}"
        if rule.owner == "manager":
            few += f" from {rule.owners} different managers"
        elif self.unit != "vehicles":
            few += f" from {rule.owners} different portfolios"
        heavy = f"One {rule.owner} makes up more than {rule.dominance or 0:.0%} of the sample"
        return [
            EMPTY
            if empty
            else f"{few if small else heavy} ({rule.clause})."
            if small or big
            else None
            for empty, small, big in zip(
                samples.sum(axis=1) == 0,
                self.too_few(samples),
                self.dominated(samples),
                strict=True,
            )
        ]

    def leaks(self, samples: Bools, shown: list[int], families: Sequence[str]) -> bool:
        known = np.vstack([samples[shown], self.seen]) if self.seen.size else samples[shown]
        if not known.any():
            return False
        basis = _basis(known)
        if self._rests_on_few_owners(basis):
            return True
        suspects = [samples[self.sensitive(samples)]]
        if self.rule.dominance is not None or self.rule.units > self.rule.owners:
            rests = _remainders(known, [families[row] for row in shown])
            suspects.append(rests[self.sensitive(rests)])
        hidden = np.vstack(suspects).astype(float)
        missing = hidden.sum(axis=1) - np.square(hidden @ basis.T).sum(axis=1)
        return bool((missing < TOLERANCE).any())

    def _rests_on_few_owners(self, basis: Floats) -> bool:
        """Whether the span holds a row that is zero outside the units of two owners.

        It does if the basis, cut down to those units, keeps a singular value of 1. Their squared
        entries must then add up to 1 or more, which leaves very few groups of owners to try.
        """
        weight = np.bincount(self.owner, np.square(basis).sum(axis=0))
        size = min(self.rule.owners - 1, len(weight))
        for heaviest in np.flatnonzero(weight >= 1 / size - TOLERANCE):
            least = 1 - TOLERANCE - (size - 1) * weight[heaviest]
            for others in combinations(np.flatnonzero(weight >= least), size - 1):
                part = basis[:, np.isin(self.owner, (heaviest, *others))]
                if np.linalg.eigvalsh(part @ part.T)[-1] > 1 - TOLERANCE:
                    return True
        return False


def _basis(samples: Bools) -> Floats:
    """Orthonormal rows with the same span."""
    rows = samples.astype(float)
    sizes, directions = np.linalg.eigh(rows @ rows.T)
    kept = sizes > sizes[-1] * 1e-11
    basis: Floats = (directions[:, kept] / np.sqrt(sizes[kept])).T @ rows
    return basis


def _remainders(known: Bools, families: list[str]) -> Bools:
    """What is left of each sample without another inside it, or without a whole family."""
    rows = known.astype(float)
    overlap = rows @ rows.T
    sizes = overlap.diagonal()
    inside = (overlap == sizes) & (sizes[:, None] > sizes)  # [outer, inner]
    outer, inner = np.nonzero(inside)
    rests = [known[outer] & ~known[inner]]
    names = np.array(families + [""] * (len(known) - len(families)))
    for family in set(families):
        parts = inside & (names == family)
        several = parts.sum(axis=1) > 1
        rests.append(known[several] & (parts[several].astype(float) @ rows == 0))
    return np.vstack(rests)


def suppress(
    samples: Bools, families: Sequence[str], crowd: Crowd, guests: tuple[Bools, Crowd] | None = None
) -> list[str | None]:
    """For each sample, why it is withheld, or None. Earlier samples are kept before later ones.

    The owner of an index can subtract its own vehicles, so the `guests`, who take part by consent,
    must satisfy the rule among themselves as well: it holds the samples cut down to them.
    """
    reasons = crowd.objections(samples)
    views = [(samples, crowd)]
    if guests is not None:
        views.append(guests)
        for row in np.flatnonzero(guests[1].sensitive(guests[0])):
            reasons[row] = reasons[row] or GUESTS
    shown: list[int] = []

    def offer(rows: list[int]) -> None:
        # Nearly always all can be shown together, so halving beats trying them one by one.
        if not any(view.leaks(part, shown + rows, families) for part, view in views):
            shown.extend(rows)
        elif len(rows) == 1:
            reasons[rows[0]] = SUBTRACTION
        else:
            offer(rows[: len(rows) // 2])
            offer(rows[len(rows) // 2 :])

    # Within a family the largest come first, so that the smallest is the one given up.
    sizes = samples.sum(axis=1)
    candidates = [row for row, reason in enumerate(reasons) if reason is None]
    if candidates:
        offer(sorted(candidates, key=lambda row: (families.index(families[row]), -sizes[row])))
    return reasons
