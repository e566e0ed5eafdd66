"""The series of an IRR index (INREV section 4): one row each, since inception."""

import numpy as np

from indices.calc import notes
from indices.calc.compilation import Compilation, Outcome
from indices.calc.disclosure import FEW_VALUED
from indices.calc.evidence import Evidence
from indices.calc.guard import Guard
from indices.calc.membership import groups, members
from indices.calc.money_weighted import IRR_FIGURES, Flows
from indices.calc.release import Row, Series
from indices.calc.restatements import issued_ends
from indices.calc.series import fingerprints, sample_code
from indices.calc.timeline import Timeline
from indices.calc.weights import weights_of


def since_inception(run: Compilation) -> Outcome:
    profile, peers = run.profile, run.peers
    evidence = Evidence(peers, profile.review_months, run.options.as_of)
    member, end = members(profile, evidence), evidence.as_of
    run.notes += notes.left_out(profile, evidence, member)
    every, keys = np.arange(len(peers)), [peer.key for peer in peers.vehicles]
    guard = Guard(profile.confidentiality, peers, keys, every, earlier=run.options.earlier)
    timeline, last = Timeline.between(end, end, profile.months), (every, evidence.last_live)
    present = run.admitted(member[last][:, None], every, np.zeros((len(peers), 1)), timeline, guard)
    whole, *parts = groups(profile, evidence, member)
    found = [whole, *(part for part in parts if (part.members[last] & present[:, 0]).any())]
    samples = np.array([group.members[last] & present[:, 0] for group in found])
    # One rate for every flow: that of the reporting quarter's first day.
    flows = Flows(evidence, samples[0], run.currency, timeline.opens + 1, "fixed")
    paid_in = flows.total(["contribution"])
    ruling = guard.rule_on(end, samples, [group.family for group in found], paid_in)

    series, prints = [], fingerprints(keys)
    for group, sample, reason in zip(found, samples, ruling.reasons, strict=True):
        row = {"end": end, "vehicles": int(sample.sum()), "suppressed": reason}
        row |= {"sample": sample_code(prints[sample].sum()), "total_return": None}
        periods = [Row.model_validate(row | dict.fromkeys(IRR_FIGURES))] if sample.any() else []
        series.append(
            Series(name=group.name, label=group.label, family=group.family, periods=periods)
        )
    shown = [at for at, reason in enumerate(ruling.reasons) if reason is None]
    rows = [series[at].periods[0] for at in shown]
    flows.add_pooled(rows, samples[shown])
    flows.add_members_irrs(rows, samples[shown], guard)
    allowed = guard.may_total(end, samples[shown], [found[at].family for at in shown], flows.nav)
    for at, one, may in zip(shown, rows, allowed, strict=True):
        one.figures["value"] = float(flows.nav[samples[at]].sum())
        if not may:
            one.lacks(["value"], FEW_VALUED)
        one.reasons["total_return"] = "This method gives IRRs and multiples instead."
        run.weights[series[at].name] = weights_of(peers, every, paid_in * samples[at])

    locked = {end} & issued_ends(run.previous) if ruling.clashes else set()
    if not locked:
        guard.record(end, samples[shown])
    if run.previous and run.previous.as_of == end:
        run.reconcile(series, end, locked)
    return Outcome(series, timeline, present, guard)
