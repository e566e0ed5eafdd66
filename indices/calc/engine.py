"""One engine for every profile: from the peers' data to a release."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np

from indices.calc import notes, restatements
from indices.calc.assets import asset_pool
from indices.calc.disclosure import EMPTY
from indices.calc.evidence import Evidence
from indices.calc.guard import Disclosed, Guard
from indices.calc.membership import Group, groups, members
from indices.calc.method import PERIOD_WORDS, method
from indices.calc.money_weighted import DEBT_FIGURES, IRR_FIGURES, Flows, reporting_quarter_start
from indices.calc.months import monthly_pool
from indices.calc.peers import CannotCompile, Peers
from indices.calc.pool import Pool, dietz_pool
from indices.calc.release import Member, Move, Release, Remark, Row, Series, Spell
from indices.calc.restatements import MATERIALITY, Policy
from indices.calc.rules import Months, Profile
from indices.calc.series import add_horizons, add_levels, fingerprints, pooled_series, sample_code
from indices.calc.timeline import Timeline
from indices.calc.weights import Weights, weights_of
from performance.calc.arrays import Bools, ratio
from performance.calc.currency import Method, MissingRate
from performance.calc.linking import growth_factors
from vehicles.calc.software import VERSION

GUESTS_WAIT = (
    "Vehicles that take part by consent are left out of periods in which they are too few, or too "
    "uneven, to meet the confidentiality rule among themselves."
)
LOCKED = (
    "Some periods stay as they were issued, because new figures, compared with an earlier release, "
    "would single out a vehicle that takes part by consent."
)


@dataclass(frozen=True)
class Options:
    as_of: date | None = None
    currency: str = ""  # blank: the profile's
    exchange: Method = "fixed"
    frozen: bool = False
    previous: Release | None = None
    detected: date = field(default_factory=date.today)
    materiality: float = MATERIALITY
    earlier: Sequence[Disclosed] = ()


@dataclass(frozen=True)
class Compiled:
    release: Release
    # These two are confidential, and must never be shown or exported.
    disclosed: Disclosed
    weights: Weights


def compile_index(profile: Profile, peers: Peers, options: Options | None = None) -> Compiled:
    try:
        return _Compilation(profile, peers, options or Options()).run()
    except MissingRate as error:
        raise CannotCompile(str(error)) from None


class _Compilation:
    def __init__(self, profile: Profile, peers: Peers, options: Options) -> None:
        self.profile, self.peers, self.options = profile, peers, options
        self.previous = options.previous
        self.policy = Policy(options.frozen, options.detected, options.materiality)
        shared = next(iter(peers.currencies), "") if len(peers.currencies) < 2 else "EUR"
        if profile.method == "assets":
            shared = shared or "EUR"
        issued = self.previous.currency if self.previous else ""
        self.currency = options.currency or profile.currency or issued or shared
        self.notes = list(notes.currencies(peers, self.currency))
        self.weights: Weights = {}
        self.moves: list[Move] = []
        if options.exchange == "variable" and not profile.variable_rates:
            raise CannotCompile(f"The method of “{profile.key}” has fixed exchange rates only.")
        if previous := self.previous:
            basis = profile.key, self.currency, options.exchange
            if (previous.profile, previous.currency, previous.exchange) != basis:
                raise CannotCompile(
                    "The previous release has another profile, currency or kind of exchange rate "
                    f"({previous.profile}, {previous.currency}, {previous.exchange}). Use the same."
                )

    def run(self) -> Compiled:
        series, timeline, present = self._irr() if self.profile.method == "irr" else self._returns()
        profile = self.profile
        release = Release(
            software=VERSION,
            profile=profile.key,
            title=profile.title,
            notice=profile.notice,
            as_of=timeline.ends[-1].item(),
            months=profile.months,
            currency=self.currency,
            exchange=self.options.exchange,
            history="frozen" if self.policy.frozen else "unfrozen",
            method=method(profile, self.currency, self.options.exchange, self.policy),
            series=series,
            members=self._members(timeline, present),
            restatements=self.moves,
            notes=[*self.notes, *notes.headline(series[0])],
        )
        return Compiled(release, self.guard.disclosed(), self.weights)

    def _pool(self) -> tuple[Pool, list[Group], Evidence | None]:
        profile, peers, options = self.profile, self.peers, self.options
        if profile.method == "assets":
            pool, found, left = asset_pool(
                peers, profile, self.currency, options.exchange, options.as_of
            )
            self.notes += [Remark(code="properties_left_out", message=text) for text in left]
            return pool, found, None
        if profile.adaptive:
            return self._at_own_frequency()
        evidence = Evidence(peers, profile.review_months, options.as_of)
        member = members(profile, evidence)
        found = groups(profile, evidence, member)
        self.notes += notes.left_out(profile, evidence, member)
        if profile.method == "monthly":
            found = [replace(group, members=group.members.repeat(3, axis=1)) for group in found]
            pool = monthly_pool(evidence, self.currency, options.exchange, found[0].members)
        else:
            pool = dietz_pool(evidence, profile, self.currency, member)
            self.notes += notes.gaps(peers, profile, member, pool.present)
        return pool, found, evidence

    def _at_own_frequency(self) -> tuple[Pool, list[Group], Evidence]:
        """By quarter, unless most of the record is valued only by half-year or by year."""
        lengths: tuple[Months, ...] = (self.previous.months,) if self.previous else (3, 6, 12)
        tried = []
        for months in lengths:
            evidence = Evidence(self.peers, months, self.options.as_of)
            pool = dietz_pool(evidence, self.profile, self.currency, evidence.live)
            tried.append((months, pool, evidence))
            if pool.present.any() and 2 * pool.present.sum() > evidence.live.sum():
                break
        else:
            months, pool, evidence = tried[0]
        self.profile = profile = replace(self.profile, months=months)
        if profile.months > 3:
            message = (
                f"Most NAVs are a {PERIOD_WORDS[profile.months]} apart, and so are the periods."
            )
            self.notes.append(Remark(code="frequency", message=message))
        self.notes += notes.left_out(profile, evidence, evidence.live)
        self.notes += notes.gaps(self.peers, profile, evidence.live, pool.present)
        return pool, groups(profile, evidence, evidence.live), evidence

    def _returns(self) -> tuple[list[Series], Timeline, Bools]:
        pool, found, evidence = self._pool()
        profile, timeline, present = self.profile, pool.timeline, pool.present
        unit = "vehicles" if evidence else "properties"
        self.guard = guard = Guard(
            profile.confidentiality, self.peers, pool.keys, pool.vehicle, unit, self.options.earlier
        )
        if self.previous and self.policy.frozen:
            present = (
                present & restatements.open_to(self.previous, self.peers, timeline)[pool.vehicle]
            )
        present = self._without_lone_guests(present, pool.closing)
        pool = replace(pool, present=present)

        waived = np.zeros(timeline.count, dtype=bool)
        if evidence and profile.confidentiality.waivable:
            agreed = (evidence["agrees_to_disclosure"][:, -1] == 1) & ~guard.guest
            waived = (agreed[:, None] | ~present).all(axis=0)
        issued = restatements.issued_ends(self.previous)
        pooled = pooled_series(pool, found, profile, guard, waived, issued)
        series, as_of = list(pooled.series), timeline.ends[-1].item()

        summaries = [self._summary(one.periods[-1]) if one.periods else None for one in series]
        shown = [at for at in np.flatnonzero(pooled.shown[-1]).tolist() if summaries[at]]
        rows, samples = [row for at in shown if (row := summaries[at])], pooled.samples[-1][shown]
        for row, sample in zip(rows, samples, strict=True):
            row.figures["value"] = float(pool.closing[sample, -1].sum())
        if evidence and profile.method == "monthly" and shown:
            used = samples.any(axis=0)
            flows = Flows(evidence, used, self.currency, timeline.ends[-1:], self.options.exchange)
            flows.add_pooled(rows, samples)
            flows.add_lending(rows, samples)
        self._reconcile(series, as_of, pooled.clashes)

        growth = growth_factors(ratio(pool.numerators["total_return"], pool.employed)).T.copy()
        published = Timeline.between(timeline.ends[0].item(), as_of, profile.months)
        for at, one in enumerate(series):
            _fill(one, published, profile)
            add_levels(one)
            # What is recomputed at the last date would not belong with a period kept as issued.
            fresh = at < len(summaries) and as_of not in pooled.clashes
            ranked = (growth, pooled.samples[:, at], guard) if evidence and fresh else None
            add_horizons(one, profile, ranked)
            if fresh and one.periods and not (one.periods[-1].as_issued and self.policy.frozen):
                one.summary = summaries[at]
            elif self.previous and self.previous.as_of == as_of:
                one.summary = old.summary if (old := self.previous.find(one.name)) else None
            if at < len(summaries) and len(last := np.flatnonzero(pooled.shown[:, at])):
                month = (last[-1] + 1) * (profile.months // timeline.months) - 1
                value = pool.closing[:, month] * pooled.samples[month, at]
                self.weights[one.name] = weights_of(self.peers, pool.vehicle, value)
        held = np.zeros((len(self.peers), timeline.count), dtype=bool)
        if evidence:
            held = present
        else:
            np.logical_or.at(held, pool.vehicle, present)
        return [series[0], *(one for one in series[1:] if one.periods)], timeline, held

    def _summary(self, last: Row) -> Row:
        keys = ("value", *(DEBT_FIGURES if self.profile.method == "monthly" else ()))
        known = last.model_dump(include={"end", "vehicles", "properties", "suppressed", "sample"})
        return Row.model_validate(known | dict.fromkeys(keys))

    def _without_lone_guests(self, present: Bools, value: np.ndarray) -> Bools:
        if (exposed := self.guard.too_few_guests(present, value)).any():
            self.notes.append(Remark(code="guests_left_out", message=GUESTS_WAIT))
            return present & ~(self.guard.guest[:, None] & exposed)
        return present

    def _reconcile(self, series: list[Series], as_of: date, locked: set[date]) -> None:
        if self.previous:
            self.moves = restatements.reconcile(series, self.previous, as_of, self.policy, locked)
        if locked:
            self.notes.append(Remark(code="kept_for_confidentiality", message=LOCKED))

    def _irr(self) -> tuple[list[Series], Timeline, Bools]:
        profile, peers = self.profile, self.peers
        evidence = Evidence(peers, profile.review_months, self.options.as_of)
        member, end = members(profile, evidence), evidence.as_of
        self.notes += notes.left_out(profile, evidence, member)
        every, keys = np.arange(len(peers)), [peer.key for peer in peers.vehicles]
        self.guard = guard = Guard(
            profile.confidentiality, peers, keys, every, earlier=self.options.earlier
        )
        timeline = Timeline.between(end, end, profile.months)
        present = member[every, evidence.last_live][:, None]
        if self.previous and self.policy.frozen:
            present = present & restatements.open_to(self.previous, peers, timeline)
        present = self._without_lone_guests(present, np.zeros(present.shape))
        found = [
            (group, group.members[every, evidence.last_live] & present[:, 0])
            for group in groups(profile, evidence, member)
        ]
        found = [found[0], *(pair for pair in found[1:] if pair[1].any())]
        samples = np.array([sample for _, sample in found])
        flows = Flows(
            evidence, samples[0], self.currency, reporting_quarter_start(evidence), "fixed"
        )
        ruling = guard.rule_on(end, samples, [group.family for group, _ in found], flows.nav)
        locked = {end} & restatements.issued_ends(self.previous) if ruling.clashes else set()

        series, prints = [], fingerprints(keys)
        for (group, sample), reason in zip(found, ruling.reasons, strict=True):
            row = {"end": end, "vehicles": int(sample.sum()), "suppressed": reason}
            row |= {"sample": sample_code(prints[sample].sum()), "total_return": None}
            periods = [Row.model_validate(row | dict.fromkeys(IRR_FIGURES))] if sample.any() else []
            series.append(Series(name=group.name, label=group.label, family=group.family))
            series[-1].periods = periods
        shown = [at for at, reason in enumerate(ruling.reasons) if reason is None]
        rows = [series[at].periods[0] for at in shown]
        flows.add_pooled(rows, samples[shown])
        flows.add_members_irrs(rows, samples[shown], guard)
        paid_in = flows.total(["contribution"])
        for at, one in zip(shown, rows, strict=True):
            one.figures["value"] = float(flows.nav[samples[at]].sum())
            one.reasons["total_return"] = "This method gives IRRs and multiples instead."
            self.weights[series[at].name] = weights_of(peers, every, paid_in * samples[at])
        if not locked:
            guard.record(end, samples[shown])
        if self.previous and self.previous.as_of == end:
            self._reconcile(series, end, locked)
        return [series[0], *(one for one in series[1:] if one.periods)], timeline, present

    def _members(self, timeline: Timeline, present: Bools) -> list[Member]:
        edges = np.diff(np.pad(present, ((0, 0), (1, 1))).astype(np.int8), axis=1)
        (vehicle, first), (_, after) = np.nonzero(edges > 0), np.nonzero(edges < 0)
        ends, found = timeline.ends.tolist(), {}
        for at, start, stop in zip(vehicle.tolist(), first.tolist(), after.tolist(), strict=True):
            peer = self.peers.vehicles[at]
            if at not in found:
                found[at] = Member(key=peer.key, name=peer.name, manager=peer.manager, spells=[])
            found[at].spells.append(Spell(first=ends[start], last=ends[stop - 1]))
        return list(found.values())


def _fill(series: Series, timeline: Timeline, profile: Profile) -> None:
    """Rows taken over from another release may leave holes, which must not be linked across."""
    if not any(row.as_issued for row in series.periods):
        return
    rows = {row.end: row for row in series.periods}
    whole = Timeline.between(series.periods[0].end, timeline.ends[-1].item(), timeline.months)
    empty = {"vehicles": 0, "suppressed": EMPTY} | dict.fromkeys(profile.returns)
    series.periods = [
        rows.get(end) or Row.model_validate({"start": start, "end": end} | empty)
        for start, end in zip(whole.opens.tolist(), whole.ends.tolist(), strict=True)
    ]
