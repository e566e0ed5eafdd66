"""Who belongs to an index and to each of its sub-indices, period by period."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from indices.calc.admission import Standing, admit
from indices.calc.evidence import Evidence
from indices.calc.facts import COUNTRIES, FACTS
from indices.calc.rules import Admission, Each, Profile, Rule, Segment
from performance.calc.arrays import Bools
from properties.calc.places import country_name

_TESTS = {">": np.greater, ">=": np.greater_equal, "<=": np.less_equal, "is": np.equal}


@dataclass(frozen=True, slots=True)
class Group:
    """The sample of one series."""

    name: str
    label: str
    family: str
    members: Bools  # vehicles, or properties, by periods


def judge(rule: Rule, evidence: Evidence) -> tuple[Bools, Bools]:
    """Where the rule is passed, and where it is failed. Elsewhere it is unknown."""
    values = evidence[rule.fact]
    if not values.strides[1]:  # one value for all periods is judged once
        values = values[:, :1]
    known = ~np.isnan(values)
    if isinstance(rule.threshold, tuple):
        codes = FACTS[rule.fact].codes
        wanted = np.zeros(len(codes), dtype=bool)
        wanted[[int(codes[choice]) for choice in rule.threshold]] = True
        passed = known & (wanted[np.nan_to_num(values).astype(np.int64)] == (rule.test == "in"))
    else:
        passed = _TESTS[rule.test](values, rule.threshold)
    if rule.since:
        passed = passed | (evidence.timeline.ends < np.datetime64(rule.since))
    if rule.unless:
        passed = passed | (evidence[rule.unless] == 1)
    return np.broadcast_to(passed, evidence.shape), np.broadcast_to(known & ~passed, evidence.shape)


def standing(rules: tuple[Rule, ...], admission: Admission, evidence: Evidence) -> Standing:
    verdicts = np.zeros((2, len(rules), *evidence.shape), dtype=bool)
    for at, rule in enumerate(rules):
        verdicts[0, at], verdicts[1, at] = judge(rule, evidence)
    return admit(rules, admission, verdicts[0], verdicts[1], evidence.live)


def _meeting(rules: tuple[Rule, ...], admission: Admission, evidence: Evidence) -> Bools:
    if admission != Admission():
        return standing(rules, admission, evidence).member
    met = evidence.live
    for rule in rules:
        met = met & judge(rule, evidence)[0]
    return met


def members(profile: Profile, evidence: Evidence) -> Bools:
    return _meeting(profile.rules, profile.admission, evidence)


def segments(profile: Profile, evidence: Evidence) -> Iterator[Segment]:
    for segment in profile.segments:
        if isinstance(segment, Each):
            yield from _each(segment, evidence)
        else:
            yield segment


def _each(each: Each, evidence: Evidence) -> Iterator[Segment]:
    values = evidence[each.fact]
    values = values if values.strides[1] else values[:, :1]
    for code in np.unique(values[~np.isnan(values)]).tolist():
        value = FACTS[each.fact].decode(code)
        if each.fact == "vintage":
            name, label = f"vintage_{code:.0f}", f"Vintage {code:.0f}"
            rule = Rule(name, each.fact, "is", code, "")
        elif isinstance(value, str) and value in COUNTRIES:
            name, label = f"country_{value.lower()}", country_name(value)
            rule = Rule(name, each.fact, "in", (value,), "")
        else:
            continue
        yield Segment(name, label, each.family, (*each.rules, rule))


def groups(profile: Profile, evidence: Evidence, member: Bools) -> list[Group]:
    """The whole index first, then every sub-index."""
    return [Group("all", "All vehicles", "", member)] + [
        Group(s.name, s.label, s.family, member & _meeting(s.rules, s.admission, evidence))
        for s in segments(profile, evidence)
    ]
