"""The vocabulary in which a profile states a methodology."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Literal

from indices.calc.facts import FACTS

Test = Literal[">", ">=", "<=", "is", "in", "not in"]
# When a rule applies: on entry only; every period, with exclusion at once; or every period,
# with an observation period before exclusion.
Review = Literal["entry", "immediate", "observed"]
Method = Literal["dietz", "monthly", "irr", "assets"]
Months = Literal[1, 3, 6, 12]
Owner = Literal["manager", "vehicle"]

_WORDS = {">": "above", ">=": "at least", "<=": "at most"}
_BREACHES = {">": "at or below", ">=": "below", "<=": "above"}


def misleading(name: str) -> str:
    """Why a peer index may not have this name, which investors see without the notice."""
    publisher = re.search(r"\b(INREV|MSCI|PREA|IPD)\b", name, re.IGNORECASE)
    if not publisher or re.search(r"\b(peer|method)", name, re.IGNORECASE):
        return ""
    return (
        f"This name would pass for an index of {publisher[0].upper()}’s own. Leave that word out, "
        "or add “peer” or “method”."
    )


@dataclass(frozen=True, slots=True)
class Rule:
    key: str
    fact: str
    test: Test
    threshold: float | bool | tuple[str, ...]
    clause: str
    review: Review = "immediate"
    since: date | None = None  # earlier periods pass
    unless: str = ""  # a flag that passes the rule, whatever the value
    subject: str = ""  # its name in an early warning, where the fact's label is too long
    conflict: str = ""  # what another clause says, which is not applied

    @property
    def label(self) -> str:
        return FACTS[self.fact].label

    @property
    def requirement(self) -> str:
        fact = FACTS[self.fact]
        if isinstance(self.threshold, tuple):
            choices = " or ".join(fact.show(choice) for choice in self.threshold)
            return choices if self.test == "in" else f"Not {choices}"
        if self.test == "is":
            return fact.show(self.threshold)
        words = f"{_WORDS[self.test].capitalize()} {fact.show(self.threshold)}"
        return f"{words}, or all since inception" if self.unless else words

    @property
    def breach(self) -> str:
        """As in "second quarter above 40% leverage"."""
        if self.test in _BREACHES and not isinstance(self.threshold, tuple):
            subject = self.subject or self.label[0].lower() + self.label[1:]
            return f"{_BREACHES[self.test]} {FACTS[self.fact].show(self.threshold)} {subject}"
        return f"failing “{self.label}”"


@dataclass(frozen=True, slots=True)
class Admission:
    """Periods in a row that it takes to enter, to leave and to come back."""

    enter: int = 1
    leave: int = 1
    reenter: int = 1
    per_rule: bool = True  # only a run of breaches of one and the same rule excludes
    with_history: bool = False  # a new member brings its earlier returns
    clause: str = ""


@dataclass(frozen=True, slots=True)
class Segment:
    """A sub-index: the members that also meet these rules."""

    name: str
    label: str
    family: str  # segments of one family do not overlap
    rules: tuple[Rule, ...]
    admission: Admission = Admission()


@dataclass(frozen=True, slots=True)
class Each:
    """A sub-index for each value that the members have, such as each vintage."""

    fact: Literal["vintage", "region"]
    family: str
    rules: tuple[Rule, ...] = ()


@dataclass(frozen=True, slots=True)
class Confidentiality:
    """The smallest sample, and the heaviest contributor, with which a figure is shown."""

    clause: str
    units: int = 3
    owners: int = 3
    owner: Owner = "manager"
    dominance: float | None = None  # the largest share of value that one owner may have
    quartiles: int = 8
    waivable: bool = False  # by the agreement of every member


@dataclass(frozen=True, slots=True)
class Profile:
    key: str
    title: str
    source: str
    method: Method
    confidentiality: Confidentiality
    returns: tuple[str, ...] = ()
    months: Months = 3  # the length of a published period
    adaptive: bool = False  # longer, where the vehicles are valued less often
    own_days: bool = False  # a first or last period keeps the vehicle's own capital employed
    currency: str | None = "EUR"  # None: the members' own, where they share one
    # The day whose exchange rate converts a period: its first, or the last of the one before.
    rate_day: Literal["first", "base"] = "first"
    variable_rates: bool = False  # whether the methodology offers them too
    rules: tuple[Rule, ...] = ()
    admission: Admission = Admission()
    segments: tuple[Segment | Each, ...] = ()
    asset_method: Literal["inrev", "msci"] = "inrev"
    asset_interval: int = 12  # the most months between an asset's valuations

    @property
    def review_months(self) -> int:
        """Eligibility is reviewed every quarter, or every year for an annual index."""
        return max(self.months, 3)

    @property
    def notice(self) -> str:
        return (
            f"A peer index compiled from its owner's own sample, by the method in {self.source}. "
            "It is not an INREV or MSCI index, and neither has reviewed or endorsed it."
        )
