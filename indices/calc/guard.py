"""The confidentiality rules applied to every period, and what earlier releases have shown."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from pydantic import BaseModel

from indices.calc.disclosure import EARLIER, EMPTY, Crowd, suppress
from indices.calc.peers import Peers, same_manager
from indices.calc.rules import Confidentiality
from performance.calc.arrays import Bools, Floats, Ints

GUESTS_FOR_QUARTILES = 8
GUEST_DOMINANCE = 0.75  # MSCI's limit, for the methods that have none


class Disclosed(BaseModel):
    """The guests behind the figures of a release. It is stored beside it, and never shown."""

    format: int = 1
    owners: dict[str, str] = {}
    samples: list[tuple[list[str], list[datetime.date]]] = []


@dataclass(frozen=True, slots=True)
class Ruling:
    reasons: list[str | None]  # for each series, why it is withheld
    clashes: bool = False  # an earlier release stands in the way of some series


class Guard:
    """Rules on one period at a time. Units are vehicles, or their properties."""

    def __init__(
        self,
        rule: Confidentiality,
        peers: Peers,
        keys: Sequence[str],
        vehicle: Ints,
        unit: str = "vehicles",
        earlier: Sequence[Disclosed] = (),
    ) -> None:
        self.rule, self.unit = rule, unit
        self._guest_rule = replace(rule, dominance=rule.dominance or GUEST_DOMINANCE)
        names = [
            same_manager(peer.manager) if rule.owner == "manager" else peer.key
            for peer in peers.vehicles
        ]
        self.guest: Bools = np.array([peer.guest for peer in peers.vehicles], dtype=bool)[vehicle]
        self._keys, self._names = list(keys), [names[at] for at in vehicle.tolist()]
        self.owner = _codes(self._names)

        # A guest that has withdrawn is still among those whom a comparison could single out.
        owners = {key: name for past in earlier for key, name in past.owners.items()}
        guests = np.flatnonzero(self.guest).tolist()
        owners |= {self._keys[at]: self._names[at] for at in guests}
        self._guests = owners
        self._column = {key: at for at, key in enumerate(owners)}
        self._placed = [self._column[self._keys[at]] for at in guests]
        self._guest_owner = _codes(list(owners.values()))
        self._seen: dict[datetime.date, set[tuple[str, ...]]] = defaultdict(set)
        for past in earlier:
            for sample, ends in past.samples:
                for end in ends:
                    self._seen[end].add(tuple(sample))
        self._shown: dict[bytes, set[datetime.date]] = defaultdict(set)
        self._last: tuple[bytes, Ruling] | None = None

    def too_few_guests(self, present: Bools, value: Floats) -> Bools:
        """The periods in which guests must stay out, as the owner could work out their figures."""
        exposed = np.zeros(present.shape[1], dtype=bool)
        for at in np.flatnonzero(present[self.guest].any(axis=0)).tolist():
            crowd = Crowd(self._guest_rule, self.owner, value[..., at], self.unit)
            exposed[at] = crowd.sensitive((present[:, at] & self.guest)[None])[0]
        return exposed

    def rule_on(
        self, end: datetime.date, samples: Bools, families: Sequence[str], value: Floats
    ) -> Ruling:
        """`samples` is series by units."""
        crowd = Crowd(self.rule, self.owner, value, self.unit)
        if not samples[:, self.guest].any():
            if self.rule.dominance is not None:
                return Ruling(suppress(samples, families, crowd))
            # Without a dominance rule only the samples matter, and they seldom change.
            if self._last is None or self._last[0] != samples.tobytes():
                self._last = samples.tobytes(), Ruling(suppress(samples, families, crowd))
            return self._last[1]

        theirs = np.zeros((len(samples), len(self._guests)), dtype=bool)
        their_value = np.zeros((*value.shape[:-1], len(self._guests)))
        theirs[:, self._placed] = samples[:, self.guest]
        their_value[..., self._placed] = value[..., self.guest]
        guests = Crowd(self._guest_rule, self._guest_owner, their_value, self.unit)
        alone = suppress(samples, families, crowd, (theirs, guests))
        if not (earlier := sorted(self._seen.get(end, ()))):
            return Ruling(alone)
        seen = np.zeros((len(earlier), len(self._guests)), dtype=bool)
        for row, sample in enumerate(earlier):
            seen[row, [self._column[key] for key in sample]] = True
        found = suppress(samples, families, crowd, (theirs, replace(guests, seen=seen)))
        reasons = [now and (before or EARLIER) for before, now in zip(alone, found, strict=True)]
        return Ruling(reasons, EARLIER in reasons)

    def may_total(
        self, end: datetime.date, samples: Bools, families: Sequence[str], value: Floats
    ) -> list[bool]:
        """A unit that was sold or wound up adds nothing to a total value, and so hides nobody."""
        ruling = self.rule_on(end, samples & (value != 0), families, value)
        return [reason in (None, EMPTY) for reason in ruling.reasons]

    def record(self, end: datetime.date, shown: Bools) -> None:
        for sample in shown[:, self.guest]:
            if sample.any():
                self._shown[sample.tobytes()].add(end)

    def disclosed(self) -> Disclosed:
        keys = np.array(self._keys, dtype=object)[self.guest]
        samples = [
            (sorted(keys[np.frombuffer(sample, dtype=bool)]), sorted(ends))
            for sample, ends in self._shown.items()
        ]
        used = {key: self._guests[key] for sample, _ in samples for key in sample}
        return Disclosed(owners=used, samples=samples)

    def may_rank(self, sample: Bools) -> bool:
        """A quartile can be one vehicle's own figure, so guests need a crowd of their own."""
        guests = int((sample & self.guest).sum())
        if 0 < guests < GUESTS_FOR_QUARTILES:
            return False
        owners = len(np.unique(self.owner[sample]))
        return int(sample.sum()) >= self.rule.quartiles and owners >= self.rule.owners


def _codes(names: list[str]) -> Ints:
    codes = {name: at for at, name in enumerate(dict.fromkeys(names))}
    return np.array([codes[name] for name in names], dtype=np.int64)
