"""INREV's fund style classification (2011, revised 2012), from a vehicle's four targets."""

from dataclasses import dataclass

from vehicles.calc.display import percent
from vehicles.calc.profile import STYLES, Profile, Style

CORE_NON_INCOME, CORE_DEVELOPMENT, CORE_INCOME = 0.15, 0.05, 0.60
VALUE_ADDED_NON_INCOME, VALUE_ADDED_DEVELOPMENT, VALUE_ADDED_LTV = 0.40, 0.25, 0.60

TARGETS = {
    "target_non_income_share": "Non-income-producing investments, share of GAV",
    "target_development_share": "Development exposure, share of GAV",
    "target_income_share": "Share of return from income",
    "maximum_ltv": "Maximum loan-to-value",
}
RULE = (
    f"core, if non-income-producing ≤ {CORE_NON_INCOME:.0%}, development ≤ "
    f"{CORE_DEVELOPMENT:.0%} and return from income ≥ {CORE_INCOME:.0%}",
    f"or else opportunity, if non-income-producing > {VALUE_ADDED_NON_INCOME:.0%}, development > "
    f"{VALUE_ADDED_DEVELOPMENT:.0%} or loan-to-value > {VALUE_ADDED_LTV:.0%}",
    "or else value added",
)
CONVENTION = (
    "A vehicle is core with at most 15% of GAV non-income-producing, at most 5% in development "
    "and at least 60% of its return from income, whatever its leverage. Any other is opportunity "
    "if above 40% non-income-producing, 25% in development or 60% loan-to-value, and otherwise "
    "value added. The bands follow public summaries of INREV's classification; how they combine "
    "outside core is Attestate's convention."
)


@dataclass(frozen=True, slots=True)
class StyleCheck:
    declared: Style
    derived: Style  # empty where a missing target could change it
    missing: tuple[str, ...]
    targets: dict[str, float | None]

    @property
    def differs(self) -> bool:
        return bool(self.declared and self.derived and self.declared != self.derived)

    @property
    def finding(self) -> str:
        if not self.derived:
            wanted = "; ".join(
                TARGETS[name][0].lower() + TARGETS[name][1:] for name in self.missing
            )
            return f"The style cannot be derived without these targets: {wanted}."
        found = f"The vehicle's targets class it as {STYLES[self.derived].lower()}"
        if self.differs:
            return (
                f"{found}, which differs from its declared style, {STYLES[self.declared].lower()}."
            )
        return f"{found}, as declared." if self.declared else f"{found}."

    @property
    def stated(self) -> str:
        given = {name: value for name, value in self.targets.items() if value is not None}
        return " ".join(f"{TARGETS[name]}: {percent(value, 1)}." for name, value in given.items())


def classify(non_income: float, development: float, income: float, ltv: float) -> Style:
    if non_income <= CORE_NON_INCOME and development <= CORE_DEVELOPMENT and income >= CORE_INCOME:
        return "core"
    riskiest = (
        non_income > VALUE_ADDED_NON_INCOME
        or development > VALUE_ADDED_DEVELOPMENT
        or ltv > VALUE_ADDED_LTV
    )
    return "opportunity" if riskiest else "value_added"


def check_style(profile: Profile) -> StyleCheck | None:
    """None for a vehicle that states no target."""
    targets: dict[str, float | None] = {name: getattr(profile, name) for name in TARGETS}
    missing = tuple(name for name, value in targets.items() if value is None)
    if len(missing) == len(TARGETS):
        return None
    # The style is settled if the safest and the riskiest values of the missing targets agree.
    safest, riskiest = (
        classify(*(x if v is None else v for v, x in zip(targets.values(), extremes, strict=True)))
        for extremes in ((0, 0, 1, 0), (1, 1, 0, 1))
    )
    return StyleCheck(profile.style, safest if safest == riskiest else "", missing, targets)
