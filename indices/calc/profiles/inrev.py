"""The INREV Index Methodology Guide 2025. Where appendix 2 differs, the sections hold."""

from dataclasses import replace
from datetime import date

from indices.calc.facts import COUNTRIES, REGIONS, SECTORS
from indices.calc.rules import Admission, Confidentiality, Each, Profile, Rule, Segment

GUIDE = "the INREV Index Methodology Guide 2025"
CASH_BASED = ("total_return", "capital_growth", "distributed_income_return")
ACCRUAL_BASED = ("income_return", "accrual_capital_growth")

# Section 3, "Property types and geography breakdown", which leaves the list for CEE open.
NORDIC = ("nordic", "DK", "FI", "NO", "SE")
SOUTHERN = ("southern", "IT", "ES", "PT", "GR", "CY")
CEE = ("cee", "CZ", "HU", "PL", "SK", "SI", "RO", "BG", "HR", "RS", "EE", "LV", "LT")
EUROPE = (
    *NORDIC[1:], *SOUTHERN[1:], *CEE[1:], "GB", "DE", "FR", "NL", "AT", "BE", "IE", "LU", "CH",
    "IS", "MT", "LI", "MC", "AD", "SM", "VA", "GI", "JE", "GG", "IM", "FO", "AL", "BA", "ME", "MK",
    "XK", "MD", "UA", "BY",
)  # fmt: skip


def _segment(name: str, label: str, family: str, fact: str, values: tuple[str, ...]) -> Segment:
    return Segment(name, label, family, (Rule(name, fact, "in", values, "INREV, Classification"),))


def _three_managers(section: int) -> Confidentiality:
    return Confidentiality(f"INREV section {section}, Confidentiality")


def _institutional_funds(clause: str) -> tuple[Rule, ...]:
    return (
        Rule("vehicle_type", "vehicle_type", "in", ("fund",), "INREV appendix 2"),
        Rule("institutional", "institutional_share", ">", 0.5, clause),
        Rule("investors", "investors", ">", 2, clause),
    )


def _fund_rules(clause: str) -> tuple[Rule, ...]:
    return (
        *_institutional_funds(clause),
        Rule("europe", "europe_share", ">", 0.9, clause),
        Rule("style", "style", "in", ("core", "value_added"), clause),
    )


def _quarterly(clause: str) -> tuple[Rule, ...]:
    return (
        Rule("valued_quarterly", "valued_quarterly", "is", True, clause),
        Rule("history", "record_quarters", ">=", 1, "INREV appendix 2"),
    )


ONE_YEAR = Rule("history", "record_quarters", ">=", 4, "INREV appendix 2")

CORE = _segment("core", "Core", "Style", "style", ("core",))
STYLES = (CORE, _segment("value_added", "Value added", "Style", "style", ("value_added",)))
OPPORTUNITY = _segment("opportunity", "Opportunity", "Style", "style", ("opportunity",))
STRUCTURES = (
    _segment("open_end", "Open end", "Structure", "structure", ("open", "semi_open")),
    _segment("closed_end", "Closed end", "Structure", "structure", ("closed",)),
)
COUNTRY_STRATEGIES = (
    _segment("multi_country", "Multi-country", "Country strategy", "region", tuple(REGIONS)),
    _segment("single_country", "Single country", "Country strategy", "region", tuple(COUNTRIES)),
)
PAN_EUROPEAN = _segment("pan_european", "Pan-European", "Region", "region", ("pan_european",))
REGIONAL = (
    PAN_EUROPEAN,
    _segment("nordic", "Nordic", "Region", "region", NORDIC),
    _segment("cee", "Central and Eastern Europe", "Region", "region", CEE),
    _segment("southern", "Southern Europe", "Region", "region", SOUTHERN),
    Segment(
        "continental",
        "Continental Europe",
        "Continent",
        (Rule("continental", "region", "not in", ("GB", "IE"), "INREV section 2"),),
    ),
    Each("region", "Country"),
)
_SINGLE = tuple(sector for sector in SECTORS if sector != "multi_sector")
SECTOR_STRATEGIES = (
    _segment("multi_sector", "Multi-sector", "Sector strategy", "sector", ("multi_sector",)),
    _segment("single_sector", "Single sector", "Sector strategy", "sector", _SINGLE),
)
BY_SECTOR = {key: _segment(key, SECTORS[key], "Sector", "sector", (key,)) for key in _SINGLE}

ALL = Profile(
    key="all",
    title="Every vehicle given (INREV method)",
    source=f"{GUIDE}, section 2, without its inclusion criteria",
    method="dietz",
    confidentiality=_three_managers(2),
    returns=CASH_BASED,
    adaptive=True,
    own_days=True,
    currency=None,
)

_FUND = "INREV section 2, Inclusion criteria"
QUARTERLY = Profile(
    key="inrev-quarterly",
    title="Funds, quarterly (INREV method)",
    source=f"{GUIDE}, section 2",
    method="dietz",
    confidentiality=_three_managers(2),
    returns=CASH_BASED,
    rules=(*_fund_rules(_FUND), *_quarterly(_FUND)),
    segments=(
        *STYLES, *STRUCTURES, *COUNTRY_STRATEGIES, *SECTOR_STRATEGIES, *REGIONAL,
        *BY_SECTOR.values(),
    ),
)  # fmt: skip
ANNUAL = replace(
    QUARTERLY,
    key="inrev-annual",
    title="Funds, annual (INREV method)",
    months=12,
    rules=(*_fund_rules(_FUND), ONE_YEAR),
)

_ODCE = "INREV section 3, Inclusion criteria"
_ODCE_RULES = (
    *_institutional_funds(_ODCE),
    Rule("style", "style", "in", ("core",), _ODCE),
    Rule("structure", "structure", "in", ("open", "semi_open"), _ODCE),
    Rule("pan_european", "region", "in", ("pan_european",), _ODCE),
    Rule("europe", "europe_share", ">", 0.9, "INREV appendix 2", subject="in Europe"),
    Rule(
        "largest_country", "largest_main_country", "<=", 0.6, _ODCE,
        subject="in one main country",
        conflict="Appendix 2 has less than 65% in any single country.",
    ),
    Rule(
        "two_countries", "second_main_country", ">=", 0.05, _ODCE,
        subject="in a second main country",
    ),
    Rule(
        "main_sectors", "main_sectors_share", ">=", 0.75, _ODCE,
        subject="in the main sectors",
        conflict="Appendix 2 has more than 80% in the four main sectors.",
    ),
    Rule("three_sectors", "third_main_sector", ">=", 0.05, _ODCE, subject="in a third main sector"),
    Rule(
        "largest_sector", "largest_main_sector", "<=", 0.65, _ODCE,
        subject="in one main sector",
        conflict="Appendix 2 has less than 65% of GAV in any single sector.",
    ),
    Rule(
        "real_estate", "target_real_estate_share", ">=", 0.8, _ODCE,
        subject="targeted in real estate",
    ),
    Rule("stabilised", "stabilised_share", ">=", 0.8, _ODCE, subject="in stabilised assets"),
    Rule("stabilised_occupancy", "stabilised_occupancy", ">=", 0.75, _ODCE),
    Rule("occupancy", "occupancy", ">=", 0.75, _ODCE),
    Rule("leverage", "leverage", "<=", 0.4, _ODCE, subject="leverage"),
    Rule("valued_quarterly", "valued_quarterly", "is", True, _ODCE),
    Rule("externally_valued", "externally_valued", "is", True, _ODCE),
    Rule("audited", "audited", "is", True, _ODCE),
    Rule("inrev_nav", "inrev_nav", "is", True, _ODCE, since=date(2022, 1, 1)),
    Rule("asset_data", "asset_data", "is", True, _ODCE),
    Rule("named", "agrees_to_be_named", "is", True, _ODCE),
)  # fmt: skip
ODCE = Profile(
    key="inrev-odce",
    title="Open end diversified core funds (INREV ODCE method)",
    source=f"{GUIDE}, section 3",
    method="dietz",
    confidentiality=_three_managers(3),
    returns=CASH_BASED + ACCRUAL_BASED,
    rules=tuple(replace(rule, review="observed") for rule in _ODCE_RULES),
    admission=Admission(4, 4, 4, per_rule=False, clause="INREV section 3, Governance"),
)

_IRR = "INREV section 4, Inclusion criteria"
_ANY_VEHICLE = ("fund", "separate_account", "joint_venture", "club_deal")
IRR = Profile(
    key="inrev-irr",
    title="Closed end vehicles by vintage (INREV IRR method)",
    source=f"{GUIDE}, section 4",
    method="irr",
    confidentiality=_three_managers(4),
    rules=(
        Rule(
            "vehicle_type", "vehicle_type", "in", _ANY_VEHICLE, _IRR,
            conflict="Appendix 2 asks for more than two investors, which no separate account has.",
        ),
        Rule("structure", "structure", "in", ("closed",), _IRR),
        Rule(
            "institutional", "institutional_share", ">", 0.5, f"{_IRR}; appendix 2",
            conflict="Section 4 says institutional investors only; the share is appendix 2’s.",
        ),
        Rule("europe", "europe_share", ">", 0.9, _IRR),
        Rule("valued_quarterly", "valued_quarterly", "is", True, _IRR),
        Rule("since_inception", "since_inception", "is", True, _IRR),
        Rule(
            "history", "record_quarters", ">=", 4, "INREV section 4, Confidentiality",
            conflict="Appendix 2 has five quarters.",
        ),
    ),
    segments=(
        Each("vintage", "Vintage"),
        CORE,
        _segment("non_core", "Non-core", "Style", "style", ("value_added", "opportunity")),
        *COUNTRY_STRATEGIES,
        *SECTOR_STRATEGIES,
    ),
)  # fmt: skip
ALL_IRR = replace(
    IRR,
    key="all-irr",
    title="Every vehicle given, by vintage (INREV IRR method)",
    source=f"{GUIDE}, section 4, without its criteria of type and place",
    currency=None,
    rules=tuple(rule for rule in IRR.rules if rule.key in ("since_inception", "history")),
)

_GERMAN = "INREV section 5, Inclusion criteria"
_GERMAN_RULES = (
    Rule(
        "vehicle_type", "vehicle_type", "in", _ANY_VEHICLE, _GERMAN,
        conflict="Every style is included, although appendix 2 leaves out opportunity vehicles.",
    ),
    Rule("domicile", "domicile", "in", ("DE",), _GERMAN),
)  # fmt: skip
_EUROPEAN = (*(region for region in REGIONS if region != "global"), *EUROPE)
_ABROAD = tuple(region for region in _EUROPEAN if region != "DE")
GERMAN_QUARTERLY = Profile(
    key="inrev-german-quarterly",
    title="German vehicles, quarterly (INREV method)",
    source=f"{GUIDE}, section 5",
    method="dietz",
    confidentiality=_three_managers(5),
    returns=CASH_BASED,
    rules=(*_GERMAN_RULES, *_quarterly(_GERMAN)),
    segments=(
        Segment(
            "spezialfonds", "Spezialfonds", "Investors",
            (Rule("spezialfonds", "institutional_share", ">", 0.5, "INREV section 5"),),
        ),
        Segment(
            "publikumsfonds", "Publikumsfonds", "Investors",
            (Rule("publikumsfonds", "institutional_share", "<=", 0.5, "INREV section 5"),),
        ),
        _segment("germany", "Germany", "Region", "region", ("DE",)),
        _segment("europe_ex_germany", "Europe without Germany", "Region", "region", _ABROAD),
        _segment("global", "Global", "Region", "region", ("global",)),
        _segment("europe", "Europe", "Continent", "region", _EUROPEAN),
        *SECTOR_STRATEGIES, *STYLES, OPPORTUNITY,
    ),
)  # fmt: skip
GERMAN_ANNUAL = replace(
    GERMAN_QUARTERLY,
    key="inrev-german-annual",
    title="German vehicles, annual (INREV method)",
    months=12,
    rules=(*_GERMAN_RULES, ONE_YEAR),
)

_LIVING = "INREV section 6, Inclusion criteria"
LIVING = Profile(
    key="inrev-living",
    title="Living funds (INREV method)",
    source=f"{GUIDE}, section 6",
    method="dietz",
    confidentiality=_three_managers(6),
    returns=CASH_BASED,
    rules=(
        *_fund_rules(_LIVING),
        *_quarterly(_LIVING),
        Rule("living", "sector", "in", ("residential", "student_housing", "living"), _LIVING),
    ),
    segments=(
        BY_SECTOR["residential"], BY_SECTOR["student_housing"], *STYLES, *COUNTRY_STRATEGIES,
        PAN_EUROPEAN,
    ),
)  # fmt: skip

ASSETS_QUARTERLY = Profile(
    key="inrev-assets-quarterly",
    title="European properties, quarterly (INREV asset level method)",
    source=f"{GUIDE}, section 7",
    method="assets",
    confidentiality=Confidentiality("INREV section 7, Confidentiality", dominance=0.6),
    returns=("total_return", "income_return", "capital_growth"),
    asset_interval=3,
)
ASSETS_ANNUAL = replace(
    ASSETS_QUARTERLY,
    key="inrev-assets-annual",
    title="European properties, annual (INREV asset level method)",
    months=12,
    asset_interval=12,
)
