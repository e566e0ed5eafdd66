"""MSCI's methodologies: AFOE (2022), Europe debt fund (2024) and the global standards (2018)."""

from indices.calc.facts import SENIORITIES
from indices.calc.rules import Admission, Confidentiality, Each, Profile, Rule, Segment

# Appendix 7.1 says which rules are reviewed after entry, and which have an observation period.
AFOE = Profile(
    key="msci-afoe",
    title="US open end property funds (MSCI/PREA AFOE method)",
    source="the MSCI/PREA U.S. AFOE Quarterly Property Fund Index Methodology of July 2022",
    method="dietz",
    confidentiality=Confidentiality(
        "MSCI global 3.1.1 and 3.1.2", owner="vehicle", dominance=0.75
    ),
    returns=("total_return", "gross_total_return", "income_return", "accrual_capital_growth"),
    currency="USD",
    rate_day="base",
    rules=(
        Rule("vehicle_type", "vehicle_type", "in", ("fund",), "AFOE 3.1 (1)", "entry"),
        Rule("institutional", "institutional_share", ">", 0.5, "AFOE 3.1 (1)", "entry"),
        Rule("structure", "structure", "in", ("open", "semi_open"), "AFOE 3.1 (2)", "entry"),
        Rule("size", "gav_usd", ">", 150e6, "AFOE 3.1 (3)", "entry"),
        Rule("us", "us_share", ">=", 0.95, "AFOE 3.1 (4)", "entry"),
        Rule(
            "direct_property", "direct_property_share", ">=", 0.85, "AFOE 3.1 (5)", "observed",
            subject="in direct property",
        ),
        Rule("discretionary", "discretionary", "is", True, "AFOE 3.1 (6)", "entry"),
        Rule("legal_structure", "recognised_legal_structure", "is", True, "AFOE 3.1 (7)", "entry"),
        Rule("asset_data", "asset_data", "is", True, "AFOE 3.1 (8)"),
        Rule("reconciliation_data", "reconciliation_data", "is", True, "AFOE 3.1 (9)"),
        Rule("named", "agrees_to_be_named", "is", True, "AFOE 3.1 (10)", "entry"),
        Rule("history", "record_quarters", ">=", 20, "AFOE 3.2", "entry", unless="since_inception"),
        Rule("valued_quarterly", "valued_quarterly", "is", True, "AFOE 4.1 (a)"),
        Rule("externally_valued", "externally_valued", "is", True, "AFOE 4.1 (f)", "entry"),
    ),
    admission=Admission(leave=4, with_history=True, clause="AFOE 3.4, exhibit 1"),
)  # fmt: skip

_SUB = "MSCI debt 2.2 and appendix II"
_REENTRY = Admission(leave=4, reenter=4, clause="MSCI debt 2.4, exhibit 2")
_CLOSED = Rule("closed_end", "structure", "in", ("closed",), _SUB)


def _documented(name: str, label: str, family: str, fact: str, *values: str) -> Segment:
    return Segment(name, label, family, (Rule(name, fact, "in", values, _SUB),))


def _allocated(label: str, family: str, rule: Rule) -> Segment:
    return Segment(rule.key, label, family, (rule,), _REENTRY)


DEBT = Profile(
    key="msci-debt",
    title="European real estate debt funds (MSCI method)",
    source=(
        "the MSCI Europe Quarterly Private Real Estate Debt Fund Index Methodology of June 2024"
    ),
    method="monthly",
    confidentiality=Confidentiality(
        "MSCI debt 4.4", owner="vehicle", dominance=0.75, quartiles=3, waivable=True
    ),
    returns=(
        "total_return", "income_return", "accrual_capital_growth", "gross_total_return",
        "gross_income_return",
    ),
    months=1,
    rate_day="base",
    variable_rates=True,
    rules=(
        Rule("unlisted", "listed", "is", False, "MSCI debt 2.1 (1)"),
        Rule(
            "europe", "europe_share", ">=", 0.85, "MSCI debt 2.1 (2)", "observed",
            subject="in Europe",
        ),
        Rule(
            "real_estate_debt", "real_estate_debt_share", ">=", 0.85, "MSCI debt 2.1 (3)",
            "observed", subject="in real estate debt",
        ),
        Rule(
            "history", "record_quarters", ">=", 12, "MSCI debt 2.3", "entry",
            unless="since_inception",
        ),
        Rule("valued_quarterly", "valued_quarterly", "is", True, "MSCI debt 3.2"),
    ),
    admission=Admission(leave=4, with_history=True, clause="MSCI debt 2.4, exhibit 1"),
    segments=(
        *(_documented(k, name, "Strategy", "seniority", k) for k, name in SENIORITIES.items()),
        _allocated(
            "United Kingdom", "Geography",
            Rule("uk", "uk_share", ">=", 0.7, _SUB, "observed", subject="in the United Kingdom"),
        ),
        _allocated(
            "Continental Europe", "Geography",
            Rule(
                "continental", "continental_share", ">=", 0.7, _SUB, "observed",
                subject="in Continental Europe",
            ),
        ),
        _allocated(
            "Diversified", "Sector focus",
            Rule(
                "diversified", "largest_sector_share", "<=", 0.5, _SUB, "observed",
                subject="in one sector",
            ),
        ),
        _allocated(
            "Specialist", "Sector focus",
            Rule(
                "specialist", "largest_sector_share", ">=", 0.7, _SUB, "observed",
                subject="in one sector",
            ),
        ),
        _documented("open_end", "Open end", "Structure", "structure", "open", "semi_open"),
        Segment("closed_end", "Closed end", "Structure", (_CLOSED,)),
        _documented("commingled", "Commingled", "Fund type", "vehicle_type", "fund", "debt_fund"),
        _documented(
            "separate_account", "Separate account", "Fund type", "vehicle_type", "separate_account"
        ),
        Each("vintage", "Vintage", (_CLOSED,)),
    ),
)  # fmt: skip

PROPERTY = Profile(
    key="msci-property",
    title="Direct property (MSCI method)",
    source="the MSCI Global Methodology Standards for Real Estate Investment of 2018",
    method="assets",
    confidentiality=Confidentiality(
        "MSCI global 3.1.1 and 3.1.2", units=5, owner="vehicle", dominance=0.75
    ),
    returns=("total_return", "income_return", "capital_growth"),
    currency=None,
    rate_day="base",
    variable_rates=True,
    asset_method="msci",
)
