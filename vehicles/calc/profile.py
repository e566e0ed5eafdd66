"""What a vehicle is, and the words in which its manager discloses PM12 to PM17."""

from dataclasses import dataclass
from typing import Literal

Structure = Literal["open", "closed"]
Style = Literal["", "core", "value_added", "opportunity"]
Frequency = Literal["", "monthly", "quarterly", "half_yearly", "annual"]
FlowFrequency = Literal["", "daily", "monthly", "quarterly", "annual"]
FlowTiming = Literal["end-of-day", "start-of-day"]
NavBasis = Literal["reported", "inrev"]

STRUCTURES = {"open": "Open end", "closed": "Closed end"}
STYLES = {"core": "Core", "value_added": "Value added", "opportunity": "Opportunity"}
FREQUENCIES = {
    "monthly": "Monthly",
    "quarterly": "Quarterly",
    "half_yearly": "Half-yearly",
    "annual": "Annual",
}
LONGEST_DAYS = {"monthly": 31, "quarterly": 92, "half_yearly": 184, "annual": 366}
FLOW_FREQUENCIES = {
    "daily": "Daily",
    "monthly": "Monthly",
    "quarterly": "Quarterly",
    "annual": "Annual",
}
FLOW_TIMINGS = {"end-of-day": "End of day", "start-of-day": "Start of day"}
NAV_BASES = {"reported": "Reported NAV", "inrev": "INREV NAV"}


@dataclass(frozen=True, slots=True)
class Profile:
    """An empty text or None means "not stated": documents say so, and never fill it in."""

    name: str
    structure: Structure
    currency: str  # ISO 4217
    manager: str = ""
    domicile: str = ""
    style: Style = ""
    strategy: str = ""
    vintage_year: int | None = None  # PM15
    nav_frequency: Frequency = ""  # how often a NAV is published (PM02)
    nav_basis: NavBasis = "reported"
    flow_timing: FlowTiming = "end-of-day"

    accounting_standard: str = ""  # PM12
    fees_deducted: str = ""  # PM12
    performance_fee_accounting: str = ""  # PM12
    cash_flow_dating: str = ""  # PM12
    cash_flow_restrictions: str = ""  # PM12, optional
    point_of_reference: str = ""  # PM13 and PM14: its description
    no_reference_reason: str = ""  # PM13: why no point of reference is appropriate
    composite_description: str = ""  # PM14 and PM16
    cash_flow_frequency: FlowFrequency = ""  # PM17
    commentary: str = ""  # PM02: distortion in the investment or disinvestment period

    # The style classification's four targets, as fractions.
    target_non_income_share: float | None = None
    target_development_share: float | None = None
    target_income_share: float | None = None
    maximum_ltv: float | None = None

    invented: bool = False  # a demo vehicle: every page and document says so
