"""The conventions of a release, in the words that it prints."""

from indices.calc.restatements import Policy
from indices.calc.rules import Profile
from performance.calc.currency import Method
from vehicles.calc.display import number

PERIOD_WORDS = {1: "month", 3: "quarter", 6: "half-year", 12: "year"}

_RETURNS = {
    "dietz": "One Modified Dietz period per calendar {period}, with flows at the end of their "
    "day. The members’ gains are summed and divided by their summed capital employed. A vehicle "
    "counts in a {period} if it has a NAV at both ends, or starts or is wound up within it.",
    "monthly": "Monthly Modified Dietz returns, with flows at the start of their day, pooled by "
    "weighted equity. Between NAVs, income and fees are spread equally and the NAV moves with "
    "flows and income. The IRR, multiples and lending figures are those of the current members; "
    "gearing is their debt over their GAV.",
    "irr": "The pooled IRR solves the members’ merged daily flows, actual/365; the mean weights "
    "each vehicle equally. A late reporter counts with its last NAV, at that NAV’s date, and "
    "without later flows. A vehicle is judged at its last quarter, so wound-up vehicles stay in.",
    "assets": "Monthly returns on opening value, purchases and capital expenditure, pooled over "
    "the properties and linked to each {period}. They are before leverage and vehicle costs.",
}


def method(
    profile: Profile, currency: str, exchange: Method, policy: Policy
) -> list[tuple[str, str]]:
    period = PERIOD_WORDS[profile.months]
    found = [("Returns", _RETURNS[profile.method].format(period=period))]
    if profile.own_days:
        own = f"In its first or last {period} a vehicle counts with its own capital employed"
        found.append(("Launch and wind-up", f"{own}, as if it had held that throughout."))
    if profile.method != "irr":
        levels = (
            "Periods are linked, and spans of more than a year are annualised. The level is 100 "
            "at the base date, and starts again at 100 after a period without a figure."
        )
        found.append(("Levels and horizons", levels))
    if currency:
        found.append(("Currency", f"{currency}. {_conversion(profile, exchange)}"))
    if profile.rules:
        found.append(("Membership", membership(profile)))
    found.append(("Confidentiality", confidentiality(profile)))
    limit = number(policy.materiality, 2, shift=2)
    history = (
        "Frozen: issued periods stay as they were, and a newcomer counts from now on."
        if policy.frozen
        else "Unfrozen: every release recomputes the history from the current data."
    )
    restated = (
        f"A correction is restated if it moves a figure by {limit} points or more, within 36 "
        "months of being found (MSCI global 7.2)."
    )
    return [*found, ("History", f"{history} {restated}")]


def _conversion(profile: Profile, exchange: Method) -> str:
    if exchange == "variable":
        return (
            "Variable rates: each amount takes its month-end rate, and capital invested that of "
            "the month before, so returns include currency movements."
        )
    if profile.method == "irr":
        return "Every flow is converted at the rate of the reporting quarter’s first day."
    span = "month" if profile.method == "assets" else PERIOD_WORDS[profile.months]
    day = "its first day" if profile.rate_day == "first" else "the last day before it"
    return f"Fixed rates: a {span} is converted at the rate of {day}, which only sets the weights."


def membership(profile: Profile) -> str:
    admission, text = profile.admission, "A vehicle must pass every rule; missing data is no pass."
    if admission.enter > 1:
        text += f" It enters once it has passed for {admission.enter} quarters in a row."
    if admission.with_history:
        text += " A new member brings its history."
    if admission.leave > 1:
        which = "one observed rule" if admission.per_rule else "any rule"
        text += f" It leaves once it has failed {which} for {admission.leave} quarters in a row."
    return f"{text[:-1]} ({admission.clause})." if admission.clause else text


def confidentiality(profile: Profile) -> str:
    rule, assets = profile.confidentiality, profile.method == "assets"
    text = f"A figure needs {rule.units} {'properties' if assets else 'vehicles'}"
    if rule.owner == "manager" or assets:
        text += f" from {rule.owners} different {rule.owner}s"
    if rule.dominance:
        text += f", with no {rule.owner} above {rule.dominance:.0%} of the value"
    waiver = ", unless every member agrees to disclosure" if rule.waivable else ""
    return (
        f"{text}{waiver} ({rule.clause}). A series is also withheld if a confidential one could "
        "be had from it by subtraction."
    )
