"""Membership over time: entry, the observation period, exclusion and return."""

from dataclasses import dataclass

import numpy as np

from indices.calc.rules import Admission, Rule
from performance.calc.arrays import Bools, Ints


@dataclass(frozen=True, slots=True)
class Standing:
    """Arrays are vehicle by period, with the rule first where there is one."""

    passed: Bools  # per rule
    failed: Bools  # per rule; neither passed nor failed is unknown
    live: Bools
    admitted: Bools
    history: Bools  # before admission, and counted because a new member brings its history
    compliant_run: Ints  # periods in a row with every rule passed
    breach_run: Ints  # the longest run that counts towards exclusion
    needed: Ints  # the compliant run that would admit the vehicle

    @property
    def member(self) -> Bools:
        return self.admitted | self.history


def runs(flags: Bools) -> Ints:
    """How many periods in a row each flag has been set, along the last axis."""
    position = np.arange(1, flags.shape[-1] + 1)
    return position - np.maximum.accumulate(np.where(flags, 0, position), axis=-1)


def admit(
    rules: tuple[Rule, ...], admission: Admission, passed: Bools, failed: Bools, live: Bools
) -> Standing:
    """Missing data is never a pass: an unknown rule counts as a breach."""
    observed = np.array([rule.review == "observed" for rule in rules], dtype=bool)
    immediate = np.array([rule.review == "immediate" for rule in rules], dtype=bool)
    compliant_run = runs(passed.all(axis=0) & live)
    breaches = ~passed[observed] & live
    if admission.per_rule:
        breach_run = runs(breaches).max(axis=0, initial=0)
    else:
        breach_run = runs(breaches.any(axis=0))
    # The exhibits exclude in the fourth quarter of breach, and re-admit in the fourth of passing.
    stays = live & passed[immediate].all(axis=0) & (breach_run < admission.leave)

    admitted = np.zeros_like(live)
    needed = np.empty(live.shape, dtype=np.int64)
    inside = np.zeros(len(live), dtype=bool)
    wait = np.full(len(live), admission.enter)
    for period in range(live.shape[1]):
        inside = np.where(inside, stays[:, period], compliant_run[:, period] >= wait)
        admitted[:, period], needed[:, period] = inside, wait
        wait = np.where(inside, admission.reenter, wait)

    history = np.zeros_like(live)
    if admission.with_history:
        # AFOE 3.1 and debt 2.3 judge a newcomer on its latest data and take in its history. That
        # reaches back to the last period in which it is known to have failed a reviewed rule.
        before = ~np.logical_or.accumulate(admitted, axis=1) & admitted.any(axis=1, keepdims=True)
        barred = before & (failed[observed | immediate].any(axis=0) | ~live)
        history = before & ~np.logical_or.accumulate(barred[:, ::-1], axis=1)[:, ::-1]
    return Standing(passed, failed, live, admitted, history, compliant_run, breach_run, needed)
