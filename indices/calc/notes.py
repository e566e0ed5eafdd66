"""What the owner of an index should know of its sample. No note tells anything of a guest."""

from collections.abc import Iterator

import numpy as np

from indices.calc.evidence import Evidence
from indices.calc.facts import SOURCES
from indices.calc.membership import judge
from indices.calc.method import PERIOD_WORDS
from indices.calc.peers import Peers
from indices.calc.release import Remark, Series
from indices.calc.rules import Profile
from performance.calc.arrays import Bools
from performance.calc.entry_types import MANAGEMENT_FEES
from tabular.words import counted
from vehicles.calc.display import long_date


def _count(flags: Bools) -> str:
    return counted(int(flags.sum()), "vehicle")


def left_out(profile: Profile, evidence: Evidence, member: Bools) -> Iterator[Remark]:
    """Why vehicles are not members in their last period."""
    own = ~np.array([peer.guest for peer in evidence.peers.vehicles])
    has_period, period = evidence.live.any(axis=1), PERIOD_WORDS[profile.review_months]
    if (none := own & ~has_period).any():
        message = f"{_count(none)} left out, without a NAV that closes a calendar {period}."
        yield Remark(code="no_period", message=message)
    last = np.arange(len(own)), evidence.last_live
    outside = own & has_period & ~member[last]
    verdicts = [(rule, *judge(rule, evidence)) for rule in profile.rules]
    failing = np.zeros_like(outside)
    for _, _, failed in verdicts:
        failing |= outside & failed[last]
    if failing.any():
        yield Remark(code="not_eligible", message=f"{_count(failing)} left out as not eligible.")
    unknown = np.zeros_like(outside)
    needs: dict[str, None] = {}
    for rule, passed, _ in verdicts:
        if (lacking := outside & ~failing & ~passed[last]).any():
            unknown |= lacking
            needs[SOURCES.get(rule.fact, rule.fact)] = None
    if unknown.any():
        message = f"{_count(unknown)} left out for missing data: {'; '.join(needs)}."
        yield Remark(code="missing_data", message=message)
    if (waiting := outside & ~failing & ~unknown).any():
        yield Remark(code="qualifying", message=f"{_count(waiting)} still qualifying.")
    if (late := own & member[last] & ~evidence.live[:, -1] & (evidence.record.nav != 0)).any():
        fate = "counted with an earlier NAV" if profile.method == "irr" else "not in that period"
        message = f"{_count(late)} without a NAV for {long_date(evidence.as_of)}, and so {fate}."
        yield Remark(code="late", message=message)


def gaps(peers: Peers, profile: Profile, expected: Bools, present: Bools) -> Iterator[Remark]:
    own = ~np.array([peer.guest for peer in peers.vehicles])
    if (missing := own & (expected & ~present).any(axis=1)).any():
        period = PERIOD_WORDS[profile.review_months]
        message = f"{_count(missing)} left out of some periods, lacking a NAV at each {period} end."
        yield Remark(code="gaps", message=message)


def fees(profile: Profile, evidence: Evidence, member: Bools) -> Iterator[Remark]:
    ledger, lacking = evidence.ledger, member.any(axis=1)
    lacking = np.delete(lacking, ledger.vehicle[ledger.of_type(*MANAGEMENT_FEES, "external_fee")])
    if "gross_total_return" in profile.returns and lacking.any():
        message = "Not every member records management fees, so gross returns may be understated."
        yield Remark(code="no_fees", message=message)


def currencies(peers: Peers, currency: str) -> Iterator[Remark]:
    blank = np.array([not peer.currency for peer in peers.vehicles])
    if currency and blank.any():
        message = f"{_count(blank)} without a stated currency, taken to be in {currency}."
        yield Remark(code="currency_assumed", message=message)


def headline(series: Series) -> Iterator[Remark]:
    shown = [row.end for row in series.periods if not row.suppressed]
    if not series.periods:
        yield Remark(code="no_members", message="No vehicle is a member in any period.")
    elif shown and shown[-1] != series.periods[-1].end:
        message = (
            f"The last period that can be shown ends on {long_date(shown[-1])}. Compile the index "
            "as of that date to see its horizons."
        )
        yield Remark(code="last_period_withheld", message=message)
