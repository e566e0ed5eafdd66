"""The disclosures of PM12 to PM17 and the method (PM01), in words."""

from collections.abc import Iterator

from performance.calc.checks import check
from performance.calc.results import VehicleMeasures
from reporting.calc.document import Facts, Text
from reporting.calc.part import Basis
from reporting.calc.results import Performance
from vehicles.calc.display import long_date
from vehicles.calc.profile import FLOW_FREQUENCIES, FREQUENCIES, STRUCTURES, STYLES, Profile

NOT_STATED = "Not stated by the manager."
LABELS = {
    "as_of": "Calculated to (PM12)",
    "currency": "Currency (PM12)",
    "fees_deducted": "Fees deducted (PM12)",
    "accounting_standard": "Accounting standards (PM12)",
    "nav_basis": "NAV used (PM19)",
    "performance_fee_accounting": "Performance fees (PM12)",
    "cash_flow_dating": "Dating of cash flows (PM12)",
    "cash_flow_restrictions": "Restrictions on cash flows (PM12)",
    "point_of_reference": "Point of reference (PM13, PM14)",
    "vintage_year": "Vintage year (PM15)",
    "composite_description": "Composite (PM14, PM16)",
    "cash_flows": "Period and frequency of cash flows (PM17)",
    "nav_frequency": "NAV published (PM02)",
    "style": "Style",
    "strategy": "Strategy",
}


def describe_vehicle(profile: Profile) -> str:
    facts = (
        f"{STRUCTURES[profile.structure]} vehicle",
        STYLES.get(profile.style),
        profile.domicile,
        profile.manager and f"Managed by {profile.manager}",
    )
    return " · ".join(filter(None, facts))


def disclosures(performance: Performance) -> Facts:
    """A required item that the manager left empty is said to be so. An optional one is left out."""
    basis, profile = performance.basis, performance.basis.profile
    vintage = str(profile.vintage_year or "")
    said: dict[str, Text] = {
        "as_of": performance.figures["as_of"],
        "currency": profile.currency,
        "fees_deducted": profile.fees_deducted or NOT_STATED,
        "accounting_standard": profile.accounting_standard or NOT_STATED,
        "nav_basis": performance.nav_basis,
        "performance_fee_accounting": profile.performance_fee_accounting or NOT_STATED,
        "cash_flow_dating": profile.cash_flow_dating or NOT_STATED,
        "cash_flow_restrictions": profile.cash_flow_restrictions,
        "point_of_reference": _point_of_reference(profile),
        "vintage_year": vintage or (NOT_STATED if profile.structure == "closed" else ""),
        "composite_description": profile.composite_description or "No composite is presented.",
        "cash_flows": _cash_flows(basis),
        "nav_frequency": _nav_frequency(basis),
        "strategy": profile.strategy,
    }
    for outcome in performance.outcomes.values():
        said |= outcome.disclosures
    keys = dict.fromkeys([*LABELS, *said])
    return Facts([(LABELS.get(key, key), said[key]) for key in keys if said.get(key)])


def _point_of_reference(profile: Profile) -> str:
    if profile.point_of_reference:
        return f"{profile.point_of_reference}\nIts figures are not shown in this document."
    if profile.no_reference_reason:
        return f"None is given. The manager's reason: {profile.no_reference_reason}"
    return "None is given, and the manager has not stated why."


def _nav_frequency(basis: Basis) -> str:
    """The profile's word is not printed as a fact where the ledger shows otherwise."""
    stated = FREQUENCIES.get(basis.profile.nav_frequency, "")
    doubts = check(basis.measures, [basis.profile])[0]
    if stated and any(doubt.code == "missing_valuation" for doubt in doubts):
        return f"{stated}, as stated by the manager. The returns rest on fewer NAVs than that."
    return stated


def _cash_flows(basis: Basis) -> str:
    since, frequency = basis.vehicle.since, FLOW_FREQUENCIES.get(basis.profile.cash_flow_frequency)
    start = f"From {long_date(since)} to" if since else "Up to"
    stated = f"Frequency: {frequency.lower()}." if frequency else "The frequency is not stated."
    return f"{start} {long_date(basis.as_of)}. {stated} Each flow is weighted by its own date."


def method(performance: Performance) -> Facts:
    basis = performance.basis
    items: list[tuple[str, Text]] = list(_time_weighted(basis.vehicle))
    if basis.profile.structure == "closed":
        items += _MONEY_WEIGHTED
    items += _special_flows(basis)
    items += (item for outcome in performance.outcomes.values() for item in outcome.method)
    return Facts(items)


def _time_weighted(vehicle: VehicleMeasures) -> Iterator[tuple[str, str]]:
    timing = "start" if vehicle.flow_timing == "start-of-day" else "end"
    yield (
        "Total return (PM03)",
        "Modified Dietz, for each period from one NAV date to the next: the change in NAV, less "
        "contributions, plus redemptions and distributions, over capital employed. Capital "
        "employed is the opening NAV plus each net inflow, weighted by the share of the period "
        f"that remains. Flows are taken to happen at the {timing} of the day. A period that opens "
        "without a NAV starts with its first flow; one that closes without a NAV ends with its "
        "last outflow.",
    )
    yield (
        "Components (PM04 to PM06)",
        "Income return is net investment income over capital employed, and capital return is the "
        "rest of the total return. Distributed income return counts the income that was paid out.",
    )
    if vehicle.fees_recorded:
        yield (
            "Gross returns (PM19)",
            "The fees recorded for each period are added back to its total return: performance "
            "fees alone, or also management and transaction fees and fees billed outside the "
            "vehicle.",
        )
    yield (
        "Linking",
        "Periods are linked geometrically, each series on its own. Whole years are annualised by "
        "their number, and other spans over a year by 365 over their days. Less than a year is "
        "never annualised. No return is given where capital employed is not above zero, and "
        "none is linked across such a period or a loss of over 100%.",
    )


_MONEY_WEIGHTED = (
    (
        "IRR (PM07)",
        "The annual rate at which the investors' dated cash flows, with the closing NAV as the "
        "last, have a present value of zero; days are counted as actual/365.",
    ),
    (
        "Multiples (PM08 to PM11)",
        "DPI is distributions and redemptions over paid-in capital, RVPI is NAV over paid-in "
        "capital, and TVPI is their sum. PIC is paid-in capital over itself plus undrawn "
        "commitments; a recallable distribution restores undrawn commitments.",
    ),
)


def _special_flows(basis: Basis) -> Iterator[tuple[str, str]]:
    if basis.ledger.of_type("external_fee").any():
        yield (
            "Fees billed outside (PM19)",
            "A fee billed to investors outside the vehicle counts as a contribution that is spent "
            "at once, and lowers net investment income.",
        )
    if basis.ledger.of_type("recycled").any():
        yield (
            "Recycled capital (PM20)",
            "Proceeds kept and invested again add to distributed and to paid-in capital alike. "
            "No cash moves, so the returns and the IRR stay the same.",
        )
