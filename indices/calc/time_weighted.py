"""The series of an index of returns: of funds by period or by month, or of properties."""

from dataclasses import replace

import numpy as np

from indices.calc import notes
from indices.calc.assets import asset_pool
from indices.calc.compilation import Compilation, Outcome
from indices.calc.disclosure import EMPTY, FEW_VALUED
from indices.calc.evidence import Evidence
from indices.calc.guard import Guard
from indices.calc.membership import Group, groups, members
from indices.calc.method import PERIOD_WORDS
from indices.calc.money_weighted import DEBT_FIGURES, WEIGHTED_BY_GAV, Flows
from indices.calc.months import monthly_pool
from indices.calc.pool import Pool, dietz_pool
from indices.calc.release import Remark, Row, Series
from indices.calc.restatements import issued_ends
from indices.calc.rules import Months, Profile
from indices.calc.series import Pooled, add_horizons, add_levels, pooled_series
from indices.calc.timeline import Timeline
from indices.calc.weights import weights_of
from performance.calc.linking import growth_factors


def time_weighted(run: Compilation) -> Outcome:
    pool, found, evidence = _pool(run)
    profile, timeline, previous = run.profile, pool.timeline, run.previous
    unit = "vehicles" if evidence else "properties"
    guard = Guard(
        profile.confidentiality, run.peers, pool.keys, pool.vehicle, unit, run.options.earlier
    )
    present = run.admitted(pool.present, pool.vehicle, pool.sizes, timeline, guard)
    pool = replace(pool, present=present)
    waived = np.zeros(timeline.count, dtype=bool)
    if evidence and profile.confidentiality.waivable:
        agreed = (evidence["agrees_to_disclosure"][:, -1] == 1) & ~guard.guest
        waived = (agreed[:, None] | ~present).all(axis=0)

    pooled = pooled_series(pool, found, profile, guard, waived, issued_ends(previous))
    _add_summaries(run, pool, pooled, evidence, None if waived[-1] else guard)
    _weigh(run, pool, pooled)
    series, as_of = list(pooled.series), timeline.ends[-1].item()
    run.reconcile(series, as_of, pooled.clashes)

    growth = growth_factors(pool.own_returns).T.copy()
    for at, one in enumerate(series):
        _fill(one, timeline, profile)
        add_levels(one)
        # What is worked out afresh would not belong with a last period that stays as issued.
        fresh = at < len(pooled.series) and bool(one.periods) and not one.periods[-1].as_issued
        ranked = (growth, pooled.samples[:, at], guard) if evidence and fresh else None
        add_horizons(one, profile, ranked)
        if not fresh:
            old = previous.find(one.name) if previous and previous.as_of == as_of else None
            one.summary = old.summary if old else None
            _keep_ranks(one, old)
    held = present
    if not evidence:
        held = np.zeros((len(run.peers), timeline.count), dtype=bool)
        np.logical_or.at(held, pool.vehicle, present)
    return Outcome(series, timeline, held, guard)


def _pool(run: Compilation) -> tuple[Pool, list[Group], Evidence | None]:
    profile, peers, options = run.profile, run.peers, run.options
    if profile.method == "assets":
        pool, found, left = asset_pool(
            peers, profile, run.currency, options.exchange, options.as_of
        )
        run.notes += left
        return pool, found, None
    if profile.adaptive:
        pool, evidence = _at_own_frequency(run)
        profile, member = run.profile, evidence.live
    else:
        evidence = Evidence(peers, profile.review_months, options.as_of)
        member = members(profile, evidence)
    found = groups(profile, evidence, member)
    run.notes += [
        *notes.left_out(profile, evidence, member),
        *notes.fees(profile, evidence, member),
    ]
    if profile.method == "monthly":
        found = [replace(group, members=group.members.repeat(3, axis=1)) for group in found]
        return (
            monthly_pool(evidence, run.currency, options.exchange, found[0].members),
            found,
            evidence,
        )
    if not profile.adaptive:
        pool = dietz_pool(evidence, profile, run.currency, member)
    run.notes += notes.gaps(peers, profile, member, pool.present)
    return pool, found, evidence


def _at_own_frequency(run: Compilation) -> tuple[Pool, Evidence]:
    """By quarter, unless most of the record is valued only by half-year or by year."""
    lengths: tuple[Months, ...] = (run.previous.months,) if run.previous else (3, 6, 12)
    tried = []
    for months in lengths:
        evidence = Evidence(run.peers, months, run.options.as_of)
        pool = dietz_pool(evidence, run.profile, run.currency, evidence.live)
        tried.append((months, pool, evidence))
        if 2 * pool.present.sum() > evidence.live.sum():
            break
    else:
        months, pool, evidence = tried[0]
    run.profile = replace(run.profile, months=months)
    if months > 3:
        message = f"Most NAVs are a {PERIOD_WORDS[months]} apart, and so are the periods."
        run.notes.append(Remark(code="frequency", message=message))
    return pool, evidence


def _add_summaries(
    run: Compilation, pool: Pool, pooled: Pooled, evidence: Evidence | None, guard: Guard | None
) -> None:
    lending = run.profile.method == "monthly"
    blank = dict.fromkeys(("value", *(DEBT_FIGURES if lending else ())))
    rows, shown = [], []
    for at, series in enumerate(pooled.series):
        if not series.periods:
            continue
        known = series.periods[-1].model_dump(
            include={"end", "vehicles", "properties", "suppressed"}
        )
        series.summary = row = Row.model_validate(known | blank)
        if not row.suppressed:
            row.figures["value"] = float(pool.closing[pooled.samples[-1, at], -1].sum())
            rows.append(row)
            shown.append(at)
    samples, end = pooled.samples[-1][shown], pool.timeline.ends[-1:]
    if evidence and lending and rows:
        flows = Flows(evidence, samples.any(axis=0), run.currency, end, run.options.exchange)
        flows.add_pooled(rows, samples)
        flows.add_lending(rows, samples)
    if guard and (samples & (pool.closing[:, -1] == 0)).any():
        families = [pooled.series[at].family for at in shown]
        allowed = guard.may_total(end[0].item(), samples, families, pool.closing[:, -1])
        for row, may in zip(rows, allowed, strict=True):
            if not may:
                row.lacks(["value", *(WEIGHTED_BY_GAV if lending else ())], FEW_VALUED)


def _weigh(run: Compilation, pool: Pool, pooled: Pooled) -> None:
    """At the end of each series' last period that is shown."""
    step = run.profile.months // pool.timeline.months
    for at, series in enumerate(pooled.series):
        if len(shown := np.flatnonzero(pooled.shown[:, at])):
            last = (shown[-1] + 1) * step - 1
            value = pool.closing[:, last] * pooled.samples[last, at]
            run.weights[series.name] = weights_of(run.peers, pool.vehicle, value)


def _fill(series: Series, timeline: Timeline, profile: Profile) -> None:
    """Rows taken over from another release may leave holes, which must not be linked across."""
    if not any(row.as_issued for row in series.periods):
        return
    rows = {row.end: row for row in series.periods}
    whole = Timeline.between(series.periods[0].end, timeline.ends[-1].item(), profile.months)
    empty = {"vehicles": 0, "suppressed": EMPTY} | dict.fromkeys(profile.returns)
    series.periods = [
        rows.get(end) or Row.model_validate({"start": start, "end": end} | empty)
        for start, end in zip(whole.opens.tolist(), whole.ends.tolist(), strict=True)
    ]


def _keep_ranks(series: Series, issued: Series | None) -> None:
    """A horizon whose return is as issued keeps the quartiles that were issued with it."""
    for key, row in series.horizons.items():
        old = issued.horizons.get(key) if issued else None
        if old and all(old.figures.get(name) == value for name, value in row.figures.items()):
            series.horizons[key] = old
