"""Frozen and unfrozen history, and what has moved since the release before (MSCI global 7.2)."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date

import numpy as np

from indices.calc.peers import Peers
from indices.calc.release import FIGURES, Move, Release, Row, Series
from indices.calc.timeline import Timeline
from performance.calc.arrays import Bools
from performance.calc.history import year_before

CORRECTION_YEARS = 3
MATERIALITY = 0.001  # MSCI leaves it to a committee; here it is a setting
_NOISE = 1e-10


@dataclass(frozen=True, slots=True)
class Policy:
    frozen: bool
    detected: date  # the day from which the correction period counts back
    materiality: float = MATERIALITY


def issued_ends(previous: Release | None) -> set[date]:
    return {row.end for series in previous.series for row in series.periods} if previous else set()


def open_to(previous: Release, peers: Peers, timeline: Timeline) -> Bools:
    """MSCI debt 2.3: under frozen history, a newcomer counts only from now on."""
    ends = timeline.ends
    allowed = np.tile(ends > np.datetime64(previous.as_of), (len(peers), 1))
    for member in previous.members:
        if (at := peers.positions.get(member.key)) is not None:
            for spell in member.spells:
                allowed[at] |= (ends >= np.datetime64(spell.first)) & (
                    ends <= np.datetime64(spell.last)
                )
    return allowed


def reconcile(
    series: list[Series], previous: Release, as_of: date, policy: Policy, locked: Collection[date]
) -> list[Move]:
    """Puts back the periods that stay as issued, and reports each figure that differs.

    A period is kept or replaced as a whole, so that its sub-indices always belong together.
    `locked` periods stay as issued, and their new figures are not reported either.
    """
    now = {one.name: one for one in series}
    moves: dict[date, list[Move]] = defaultdict(list)
    resampled: set[date] = set()
    for old in previous.series:
        rows = {row.end: row for row in now[old.name].periods} if old.name in now else {}
        for issued in old.periods:
            if issued.end <= as_of and issued.end not in locked:
                row = rows.get(issued.end)
                if issued.vehicles and (row is None or row.sample != issued.sample):
                    resampled.add(issued.end)
                moves[issued.end] += _moves(old, issued, row, policy)

    kept = set(locked)
    for end, found in moves.items():
        errors = [m for m in found if m.cause == "data" and m.material and m.in_correction_period]
        if policy.frozen and (not errors or end in resampled):
            kept.add(end)
            for move in found:
                move.action = "kept"
        else:
            for move in errors:
                move.action = "restated"
    _put_back(series, previous, kept, as_of, policy.frozen)
    return [move for end in sorted(moves, reverse=True) for move in moves[end]]


def _put_back(
    series: list[Series], previous: Release, kept: set[date], as_of: date, frozen: bool
) -> None:
    now, issued = {one.name: one for one in series}, issued_ends(previous)
    for one in series:
        one.periods = [
            row
            for row in one.periods
            if row.end not in kept and (not frozen or row.end in issued or row.end > previous.as_of)
        ]
    for old in previous.series:
        if not (rows := [row for row in old.periods if row.end in kept and row.end <= as_of]):
            continue
        if old.name not in now:
            now[old.name] = Series(name=old.name, label=old.label, family=old.family)
            series.append(now[old.name])
        copies = [row.model_copy(update={"as_issued": True}, deep=True) for row in rows]
        now[old.name].periods = sorted([*now[old.name].periods, *copies], key=lambda row: row.end)


def _moves(series: Series, issued: Row, row: Row | None, policy: Policy) -> Iterator[Move]:
    for key, before in issued.figures.items():
        if key == "level" or FIGURES.get(key, ("", ""))[1] not in ("percent", "multiple"):
            continue
        after = row.figures.get(key) if row else None
        change = None if before is None or after is None else after - before
        if before == after or (change is not None and abs(change) < _NOISE):
            continue
        yield Move(
            series=series.name,
            label=series.label,
            end=issued.end,
            figure=key,
            issued=before,
            recomputed=after,
            change=change,
            cause="data" if row and row.sample == issued.sample else "sample",
            material=change is None or abs(change) >= policy.materiality - _NOISE,
            in_correction_period=issued.end >= year_before(policy.detected, CORRECTION_YEARS),
            action="updated",
        )
