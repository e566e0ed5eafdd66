"""What the index rules need to know of a vehicle: the columns of the Vehicles table."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from string import ascii_uppercase
from typing import Literal

from vehicles.calc import display
from vehicles.calc.profile import FLOW_FREQUENCIES, FREQUENCIES, STRUCTURES, STYLES

Kind = Literal["share", "count", "year", "years", "amount", "flag", "choice"]
Value = str | float | bool

COUNTRIES = {a + b: a + b for a, b in product(ascii_uppercase, repeat=2)}
REGIONS = {
    "pan_european": "Pan-European",
    "nordic": "Nordic",
    "cee": "Central and Eastern Europe",
    "southern": "Southern Europe",
    "global": "Global",
}
SECTORS = {
    "multi_sector": "Multi-sector",
    "office": "Office",
    "retail": "Retail",
    "industrial": "Industrial and logistics",
    "residential": "Residential",
    "student_housing": "Student housing",
    "living": "Mixed living",
    "hotel": "Hotel",
    "other": "Other sector",
}
VEHICLE_TYPES = {
    "fund": "Fund",
    "separate_account": "Separate account",
    "joint_venture": "Joint venture",
    "club_deal": "Club deal",
    "fund_of_funds": "Fund of funds",
    "debt_fund": "Debt fund",
    "derivative_fund": "Derivative fund",
    "loan_portfolio": "Loan portfolio",
}
SENIORITIES = {"senior": "Senior debt", "whole_loans": "Whole loans", "mezzanine": "Mezzanine debt"}


@dataclass(frozen=True)
class Fact:
    key: str
    label: str
    kind: Kind
    # A lasting fact holds from its date until it is changed. Any other is a measurement, which
    # holds for the period of its date alone, so that a stale figure can never pass a rule.
    lasting: bool = True
    choices: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def codes(self) -> dict[str, float]:
        """Choices are held as numbers, so that every fact is one array with NaN for unknown."""
        return {choice: float(code) for code, choice in enumerate(self.choices)}

    def decode(self, number: float) -> Value | None:
        if number != number:
            return None
        if self.kind == "choice":
            return list(self.choices)[int(number)]
        return bool(number) if self.kind == "flag" else float(number)

    def show(self, value: Value | None) -> str:
        if value is None:
            return display.DASH
        if isinstance(value, str):
            return self.choices.get(value, value)
        if self.kind == "flag":
            return "Yes" if value else "No"
        if self.kind == "share":
            return display.percent(value, 2).replace(".00%", "%")
        if self.kind == "year":
            return str(int(value))
        return display.number(value, 2 if self.kind == "years" else 0)


def _choice(key: str, label: str, choices: Mapping[str, str]) -> Fact:
    return Fact(key, label, "choice", choices=choices)


def _measured(key: str, label: str, kind: Kind = "share") -> Fact:
    return Fact(key, label, kind, lasting=False)


_STATED = (
    _choice("vehicle_type", "Vehicle type", VEHICLE_TYPES),
    _choice("structure", "Structure", STRUCTURES | {"semi_open": "Semi open end"}),
    _choice("style", "Style", STYLES),
    _choice("domicile", "Domicile", COUNTRIES),
    _choice("region", "Regional strategy", REGIONS | COUNTRIES),
    _choice("sector", "Sector strategy", SECTORS),
    _choice("seniority", "Seniority of loans", SENIORITIES),
    _choice("valuation_frequency", "Valuation frequency", FREQUENCIES),
    _choice("cash_flow_frequency", "Dating of cash flows", FLOW_FREQUENCIES),
    Fact("vintage", "Vintage year", "year"),
    Fact("investors", "Number of investors", "count"),
    Fact("institutional_share", "Institutional holding", "share"),
    Fact("target_real_estate_share", "Target share of GAV in real estate", "share"),
    Fact("listed", "Listed", "flag"),
    Fact("audited", "Audited every year", "flag"),
    Fact("externally_valued", "Valued externally every quarter, at market value", "flag"),
    Fact("inrev_nav", "Reports INREV NAV", "flag"),
    Fact("discretionary", "The manager has a discretionary mandate", "flag"),
    Fact("recognised_legal_structure", "Has a recognised legal structure", "flag"),
    Fact("asset_data", "Provides asset level data", "flag"),
    Fact("reconciliation_data", "Provides data to reconcile asset and fund returns", "flag"),
    Fact("agrees_to_be_named", "Agrees to be named as a member", "flag"),
    Fact("agrees_to_disclosure", "Agrees that its own results may be disclosed", "flag"),
    _measured("europe_share", "Share in Europe"),
    _measured("uk_share", "Share in the United Kingdom"),
    _measured("germany_share", "Share in Germany"),
    _measured("france_share", "Share in France"),
    _measured("us_share", "Share in the United States"),
    _measured("office_share", "Share in offices"),
    _measured("retail_share", "Share in retail"),
    _measured("industrial_share", "Share in industrial and logistics"),
    _measured("residential_share", "Share in residential"),
    _measured("largest_sector_share", "Share in the largest sector"),
    _measured("stabilised_share", "Share in stabilised operating assets"),
    _measured("occupancy", "Financial occupancy"),
    _measured("stabilised_occupancy", "Financial occupancy of stabilised assets"),
    _measured("leverage", "Leverage (debt over GAV)"),
    _measured("direct_property_share", "Share of GAV in direct property"),
    _measured("real_estate_debt_share", "Share of GAV, without cash, in real estate debt"),
    _measured("lending_rate", "Lending interest rate"),
    _measured("lending_ltv", "Lending LTV"),
    _measured("remaining_term", "Remaining loan term in years", "years"),
    _measured("gav", "Gross asset value", "amount"),
)

_DERIVED = (
    _measured("valued_quarterly", "Valued every quarter", "flag"),
    _measured("since_inception", "Has every cash flow since inception", "flag"),
    _measured("record_quarters", "Whole quarters on record", "count"),
    _measured("gav_usd", "Gross asset value in USD", "amount"),
    _measured("continental_share", "Share in Continental Europe"),
    _measured("largest_main_country", "Share in the largest main country"),
    _measured("second_main_country", "Share in the second main country"),
    _measured("largest_main_sector", "Share in the largest main sector"),
    _measured("third_main_sector", "Share in the third main sector"),
    _measured("main_sectors_share", "Share in main sectors of 5% or more"),
)

STATED = {fact.key: fact for fact in _STATED}
FACTS = STATED | {fact.key: fact for fact in _DERIVED}

MAIN_COUNTRIES = {"GB": "uk_share", "DE": "germany_share", "FR": "france_share"}
MAIN_SECTORS = {name: f"{name}_share" for name in ("office", "retail", "industrial", "residential")}

# What to supply when a derived fact is unknown.
SOURCES = {
    "valued_quarterly": "valuation_frequency",
    "gav_usd": "gav in the ledger, currency, and that day’s exchange rate",
    "leverage": "debt and gav in the ledger, or leverage",
    "continental_share": "europe_share and uk_share",
    **dict.fromkeys(
        ("largest_main_country", "second_main_country"), ", ".join(MAIN_COUNTRIES.values())
    ),
    **dict.fromkeys(
        ("largest_main_sector", "third_main_sector", "main_sectors_share"),
        ", ".join(MAIN_SECTORS.values()),
    ),
}
