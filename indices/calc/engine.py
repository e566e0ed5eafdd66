"""One engine for every profile: from the peers' data to a release."""

from dataclasses import dataclass

import numpy as np

from indices.calc import notes
from indices.calc.compilation import Compilation, Options, Outcome
from indices.calc.guard import Disclosed
from indices.calc.method import method
from indices.calc.peers import CannotCompile, Peers
from indices.calc.release import Member, Release, Spell
from indices.calc.restatements import open_to
from indices.calc.rules import Profile
from indices.calc.time_weighted import time_weighted
from indices.calc.timeline import period_end
from indices.calc.vintages import since_inception
from indices.calc.weights import Weights
from performance.calc.arrays import as_days
from performance.calc.currency import MissingRate
from vehicles.calc.software import VERSION

__all__ = ["Compiled", "Options", "compile_index"]


@dataclass(frozen=True)
class Compiled:
    release: Release
    # These two are confidential, and must never be shown or exported.
    disclosed: Disclosed
    weights: Weights


def compile_index(profile: Profile, peers: Peers, options: Options | None = None) -> Compiled:
    run = Compilation(profile, peers, options or Options())
    try:
        outcome = since_inception(run) if profile.method == "irr" else time_weighted(run)
    except MissingRate as error:
        raise CannotCompile(str(error)) from None
    whole, *parts = outcome.series
    release = Release(
        software=VERSION,
        profile=profile.key,
        title=profile.title,
        notice=profile.notice,
        as_of=outcome.timeline.ends[-1].item(),
        months=run.profile.months,
        currency=run.currency,
        exchange=run.options.exchange,
        history="frozen" if run.policy.frozen else "unfrozen",
        method=method(run.profile, run.currency, run.options.exchange, run.policy),
        series=[whole, *(part for part in parts if part.periods)],
        members=_members(run, outcome),
        restatements=run.moves,
        notes=[*run.notes, *notes.headline(whole)],
    )
    return Compiled(release, outcome.guard.disclosed(), run.weights)


def _members(run: Compilation, outcome: Outcome) -> list[Member]:
    held, timeline = outcome.held, outcome.timeline
    if run.previous:  # a period that stays as issued has the members that it was issued with
        kept = as_days([row.end for row in outcome.series[0].periods if row.as_issued])
        as_issued = np.isin(period_end(timeline.ends, run.profile.months), kept)
        held = np.where(as_issued, open_to(run.previous, run.peers, timeline), held)
    edges = np.diff(np.pad(held, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (vehicle, first), (_, after) = np.nonzero(edges > 0), np.nonzero(edges < 0)
    ends, found = timeline.ends.tolist(), {}
    for at, start, stop in zip(vehicle.tolist(), first.tolist(), after.tolist(), strict=True):
        peer = run.peers.vehicles[at]
        if at not in found:
            found[at] = Member(key=peer.key, name=peer.name, manager=peer.manager, spells=[])
        found[at].spells.append(Spell(first=ends[start], last=ends[stop - 1]))
    return list(found.values())
