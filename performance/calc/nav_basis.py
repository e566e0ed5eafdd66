"""Which NAV the measures rest on. They never mix the two, and never claim one they do not use."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from performance.calc.bridge import Bridge
from performance.calc.history import balances
from performance.calc.ledger import Ledger
from tabular.words import counted
from vehicles.calc.display import long_date
from vehicles.calc.profile import NAV_BASES, NavBasis

TOLERANCE = 1e-5  # a bridge may be rounded, but not be in other units than the ledger
WORDS = {"reported": "reported NAV", "inrev": "INREV NAV"}


@dataclass(frozen=True, slots=True)
class Based:
    ledger: Ledger
    basis: NavBasis  # the one in use, which is not always the one wanted
    words: str  # for the disclosure
    warning: str = ""
    restated: bool = False


def nav_on(bridge: Bridge, basis: NavBasis) -> float:
    return float(bridge.inrev_nav if basis == "inrev" else bridge.reported_nav)


def agrees(bridge: Bridge, nav: float, basis: NavBasis) -> bool:
    return math.isclose(nav_on(bridge, basis), nav, rel_tol=TOLERANCE)


def ties(bridge: Bridge, nav: float) -> bool:
    """Whether one end of the bridge is the ledger's NAV."""
    return agrees(bridge, nav, "reported") or agrees(bridge, nav, "inrev")


def on_basis(
    ledger: Ledger, bridges: Sequence[Bridge], wanted: NavBasis, as_of: date | None = None
) -> Based:
    """One vehicle's ledger with its NAVs on the wanted basis, as far as the bridge allows.

    The ledger may hold either NAV: the bridge shows which.
    """
    navs = {day: nav for day, nav in balances(ledger, "nav").items() if day <= (as_of or day)}
    bridged = {bridge.day: bridge for bridge in bridges if bridge.day in navs}
    if not bridged:
        stated = ", as stated by the manager, without a bridge" if wanted == "inrev" else ""
        return Based(ledger, wanted, NAV_BASES[wanted] + stated)

    other: NavBasis = "reported" if wanted == "inrev" else "inrev"
    off_wanted, off_other = (
        [day for day, bridge in bridged.items() if not agrees(bridge, navs[day], basis)]
        for basis in (wanted, other)
    )
    if not off_wanted:
        return Based(ledger, wanted, NAV_BASES[wanted])
    if len(off_wanted) <= len(off_other):
        warning = f"The ledger’s NAV is not the bridge’s {WORDS[wanted]} on {_days(off_wanted)}."
        words = f"{NAV_BASES[wanted]}, as stated by the manager. {warning}"
        return Based(ledger, wanted, words, warning)

    # A NAV of nil, before launch or after liquidation, is nil on any basis.
    lacking = sorted([day for day, nav in navs.items() if nav and day not in bridged] + off_other)
    if lacking:
        warning = (
            f"The vehicle has chosen {WORDS[wanted]}, but its measures use {WORDS[other]}, "
            f"because no bridge matches the ledger’s NAV on {_days(lacking)}."
        )
        return Based(ledger, other, f"{NAV_BASES[other]}. {warning}", warning)

    amounts = ledger.amount.copy()
    for at in ledger.of_type("nav").nonzero()[0]:
        if bridge := bridged.get(ledger.day[at].item()):
            amounts[at] = nav_on(bridge, wanted)
    words = f"{NAV_BASES[wanted]}, from the bridge. Changes in the adjustments are capital return."
    return Based(ledger.with_amounts(amounts), wanted, words, restated=True)


def _days(days: Sequence[date]) -> str:
    more = len(days) - 1
    later = f" and {counted(more, 'later date')}" if more else ""
    return long_date(min(days)) + later
