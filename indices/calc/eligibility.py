"""A vehicle against an index's rules: verdicts, headroom, status by period, early warnings."""

import datetime
import re
from collections.abc import Iterable
from itertools import groupby
from typing import Literal

import numpy as np
from pydantic import BaseModel

from indices.calc.admission import Standing, runs
from indices.calc.evidence import Evidence
from indices.calc.facts import FACTS, SOURCES, Value
from indices.calc.membership import segments, standing
from indices.calc.peers import Peers
from indices.calc.rules import Admission, Profile, Rule
from vehicles.calc import display

Verdict = Literal["passed", "failed", "unknown"]
Status = Literal["member", "observed", "history", "qualifying", "unknown", "ineligible"]

STATUSES = {
    "member": "Eligible",
    "observed": "Eligible, under observation",
    "history": "Counted as history",
    "qualifying": "Qualifying",
    "unknown": "Data missing",
    "ineligible": "Not eligible",
}
_NAMED = 3
_ORDINALS = ("first", "second", "third", "fourth")


class RuleResult(BaseModel):
    rule: str
    label: str
    clause: str
    review: str
    status: Verdict
    value: Value | None
    test: str
    threshold: float | bool | list[str]
    headroom: float | None  # how far the value may move before it fails; negative once it has
    shown: str
    requirement: str
    headroom_shown: str
    needs: str | None  # the data that would settle an unknown rule

    @property
    def needs_in_words(self) -> str:
        def label(key: re.Match[str]) -> str:
            text = FACTS[key[0]].label if key[0] in FACTS else key[0]
            return text[0].lower() + text[1:]

        return re.sub(r"\w+", label, self.needs or "")


class PeriodStatus(BaseModel):
    end: datetime.date
    status: Status
    member: bool
    failed: list[str]
    unknown: list[str]


class SubIndex(BaseModel):
    name: str
    label: str
    member: bool
    periods: list[bool]


class Eligibility(BaseModel):
    profile: str
    title: str
    as_of: datetime.date | None  # the vehicle's last period; None if it has none
    status: Status
    member: bool
    warnings: list[str]
    rules: list[RuleResult]
    periods: list[PeriodStatus]
    sub_indices: list[SubIndex]

    @property
    def status_label(self) -> str:
        return STATUSES[self.status]

    @property
    def in_brief(self) -> str:
        """The warnings, or else the rules that keep the vehicle out."""
        if self.warnings or self.member:
            return " ".join(self.warnings)
        failed = [rule.label for rule in self.rules if rule.status == "failed"]
        unmet = failed or [rule.label for rule in self.rules if rule.status == "unknown"]
        more = f"; and {len(unmet) - _NAMED} more" if len(unmet) > _NAMED else ""
        return f"{'Fails' if failed else 'Unknown'}: {'; '.join(unmet[:_NAMED])}{more}."

    def spells(self) -> list[tuple[str, str]]:
        """Each run of periods with one status: the status, and its dates."""
        found = []
        for status, run in groupby(self.periods, lambda period: period.status):
            ends = [display.short_date(period.end) for period in run]
            found.append((STATUSES[status], " to ".join(dict.fromkeys((ends[0], ends[-1])))))
        return found


def eligibility(
    peers: Peers, profiles: Iterable[Profile], as_of: datetime.date | None = None
) -> list[list[Eligibility]]:
    """For each vehicle, its result under each profile."""
    evidence: dict[int, Evidence] = {}
    results: list[list[Eligibility]] = [[] for _ in peers.vehicles]
    for profile in profiles:
        months = profile.review_months
        if months not in evidence:
            evidence[months] = Evidence(peers, months, as_of)
        review = _Review(profile, evidence[months])
        for vehicle, found in enumerate(results):
            found.append(review.of(vehicle))
    return results


class _Review:
    def __init__(self, profile: Profile, evidence: Evidence) -> None:
        self.profile, self.evidence = profile, evidence
        self.index = standing(profile.rules, profile.admission, evidence)
        self.sub_indices = [
            (segment, standing(segment.rules, segment.admission, evidence))
            for segment in segments(profile, evidence)
        ]

    def of(self, vehicle: int) -> Eligibility:
        profile, index = self.profile, self.index
        live = np.flatnonzero(index.live[vehicle]).tolist()
        if not live:
            span = "year" if profile.months == 12 else "quarter"
            return Eligibility(
                profile=profile.key, title=profile.title, as_of=None, status="unknown",
                member=False, rules=[], periods=[], sub_indices=[],
                warnings=[f"The ledger has no NAV that closes a calendar {span}."],
            )  # fmt: skip
        periods = [self._period(vehicle, at) for at in live]
        now = live[-1]
        warnings = _warnings(profile.rules, profile.admission, index, vehicle, now)
        sub_indices = []
        for segment, found in self.sub_indices:
            inside = (found.member[vehicle] & index.member[vehicle])[live]
            if inside.any():
                sub_indices.append(
                    SubIndex(
                        name=segment.name,
                        label=segment.label,
                        member=inside[-1],
                        periods=inside.tolist(),
                    )
                )
                own = _warnings(segment.rules, segment.admission, found, vehicle, now)
                warnings += [f"{segment.label} sub-index: {warning}" for warning in own]
        if now < index.live.shape[1] - 1 and profile.method != "irr":
            warnings.append(f"No period has closed since {display.long_date(periods[-1].end)}.")
        return Eligibility(
            profile=profile.key,
            title=profile.title,
            as_of=periods[-1].end,
            status=periods[-1].status,
            member=periods[-1].member,
            warnings=warnings,
            rules=[self._rule(at, vehicle, now) for at in range(len(profile.rules))],
            periods=periods,
            sub_indices=sub_indices,
        )

    def _period(self, vehicle: int, at: int) -> PeriodStatus:
        index, rules = self.index, self.profile.rules
        verdicts = zip(
            rules, index.passed[:, vehicle, at], index.failed[:, vehicle, at], strict=True
        )
        unmet = [(rule.key, failed) for rule, passed, failed in verdicts if not passed]
        status: Status
        if index.admitted[vehicle, at]:
            status = "observed" if index.breach_run[vehicle, at] else "member"
        elif index.history[vehicle, at]:
            status = "history"
        elif unmet:
            status = "ineligible" if any(failed for _, failed in unmet) else "unknown"
        else:
            status = "qualifying"
        return PeriodStatus(
            end=self.evidence.timeline.ends[at].item(),
            status=status,
            member=status in ("member", "observed", "history"),
            failed=[key for key, failed in unmet if failed],
            unknown=[key for key, failed in unmet if not failed],
        )

    def _rule(self, at: int, vehicle: int, now: int) -> RuleResult:
        rule = self.profile.rules[at]
        fact, number = FACTS[rule.fact], float(self.evidence[rule.fact][vehicle, now])
        value = fact.decode(number)
        status: Verdict = "unknown"
        if self.index.passed[at, vehicle, now]:
            status = "passed"
        elif self.index.failed[at, vehicle, now]:
            status = "failed"
        headroom = None
        if value is not None and rule.test in (">", ">=", "<=") and not rule.unless:
            assert not isinstance(rule.threshold, tuple)
            headroom = round((number - rule.threshold) * (-1 if rule.test == "<=" else 1), 10) + 0.0
        return RuleResult(
            rule=rule.key,
            label=rule.label,
            clause=rule.clause,
            review=rule.review,
            status=status,
            value=value,
            test=rule.test,
            threshold=list(rule.threshold) if isinstance(rule.threshold, tuple) else rule.threshold,
            headroom=headroom,
            shown=fact.show(value),
            requirement=rule.requirement,
            headroom_shown=(
                display.number(headroom, 2, shift=2, unit=" points")
                if fact.kind == "share"
                else display.number(headroom)
            ),
            needs=SOURCES.get(rule.fact, rule.fact) if status == "unknown" else None,
        )


def _warnings(
    rules: tuple[Rule, ...], admission: Admission, found: Standing, vehicle: int, now: int
) -> list[str]:
    if not found.admitted[vehicle, now]:
        run, needed = found.compliant_run[vehicle, now], found.needed[vehicle, now]
        if not run:
            return []
        nth = _ORDINALS[run - 1].capitalize()
        return [f"{nth} quarter meeting every rule; in with the {_ORDINALS[needed - 1]}."]
    last, breaches = _ORDINALS[admission.leave - 1], found.breach_run[vehicle, now]
    warnings, longest = [], 0
    for at, rule in enumerate(rules):
        if rule.review != "observed" or found.passed[at, vehicle, now]:
            continue
        run = runs(~found.passed[at, vehicle] & found.live[vehicle])[now]
        longest = max(longest, run)
        if run == runs(found.failed[at, vehicle] & found.live[vehicle])[now]:
            breach = rule.breach
        elif found.failed[at, vehicle, now]:
            breach = f"{rule.breach}, or without the data"
        else:
            breach = f"without a pass for “{rule.label}”, which is now unknown"
        warnings.append(
            f"{_ORDINALS[run - 1].capitalize()} quarter {breach}; out after the {last}."
        )
    if breaches > longest:
        nth = _ORDINALS[breaches - 1].capitalize()
        warnings = [warning.split(";")[0] + "." for warning in warnings]
        warnings.insert(0, f"{nth} quarter in a row in breach of some rule; out after the {last}.")
    return warnings
