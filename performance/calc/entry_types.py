"""What a ledger row can be."""

from dataclasses import dataclass
from typing import Literal

# A balance holds at the close of its day. An accrual belongs to the period that holds its date.
# A flow is positive as named, and negative only as a reversal.
Kind = Literal["balance", "accrual", "commitment", "flow"]


@dataclass(frozen=True, slots=True)
class EntryType:
    key: str
    label: str
    kind: Kind
    meaning: str
    inflow: int = 0  # 1: cash from investors into the vehicle; -1: back to them


_TYPES = (
    EntryType("nav", "NAV", "balance", "Net asset value at the close of the day"),
    EntryType("gav", "GAV", "balance", "Gross asset value at the close of the day"),
    EntryType("debt", "Debt", "balance", "Debt outstanding at the close of the day"),
    EntryType("cash", "Cash", "balance", "Cash held at the close of the day"),
    EntryType("units", "Units", "balance", "Units in issue at the close of the day"),
    EntryType("bid_price", "Bid price", "balance", "The price at which a unit is redeemed"),
    EntryType("offer_price", "Offer price", "balance", "The price at which a unit is issued"),
    EntryType(
        "net_investment_income",
        "Net investment income",
        "accrual",
        "Accrued in the period that holds its date, after the fees charged to income",
    ),
    EntryType("management_fee", "Management fee", "accrual", "Already deducted from NAV"),
    EntryType("performance_fee", "Performance fee", "accrual", "Already deducted from NAV"),
    EntryType(
        "transaction_fee",
        "Transaction fee",
        "accrual",
        "The manager's fees for acquisitions (as amortised), disposals, debt and projects",
    ),
    EntryType(
        "vehicle_cost",
        "Vehicle cost",
        "accrual",
        "Third parties' services to the vehicle: audit, bank, custody, administration, valuation",
    ),
    EntryType("vehicle_tax", "Vehicle tax", "accrual", "Tax borne by the vehicle, not deferred"),
    EntryType(
        "property_fee",
        "Property fee",
        "accrual",
        "The manager's fees for property management and letting",
    ),
    EntryType(
        "property_cost",
        "Property cost",
        "accrual",
        "Unrecovered costs of the properties: repairs, insurance, property tax, outside agents",
    ),
    EntryType(
        "other_fee",
        "Other fee",
        "accrual",
        "The manager's fees outside the expense ratios, such as capitalised development fees",
    ),
    EntryType("commitment", "Commitment", "commitment", "Capital committed that day"),
    EntryType("contribution", "Contribution", "flow", "Capital paid in by investors", 1),
    EntryType("redemption", "Redemption", "flow", "Paid to investors for their units", -1),
    EntryType("income_distribution", "Income distribution", "flow", "Income paid out", -1),
    EntryType("capital_distribution", "Capital distribution", "flow", "Capital paid back", -1),
    EntryType(
        "distribution",
        "Distribution",
        "flow",
        "A distribution whose split into income and capital is unknown",
        -1,
    ),
    EntryType(
        "recallable_distribution",
        "Recallable distribution",
        "flow",
        "A capital distribution that restores undrawn commitments",
        -1,
    ),
    EntryType(
        "recycled",
        "Recycled capital",
        "flow",
        "Proceeds kept and invested again: adds to distributed and paid-in capital (PM20)",
    ),
    EntryType(
        "external_fee",
        "External fee",
        "flow",
        "Billed to investors outside the vehicle: a contribution spent at once (PM19)",
        1,
    ),
    EntryType(
        "cash_flow",
        "Cash flow",
        "flow",
        "Signed from the investor's side: negative is a contribution, positive a distribution",
    ),
)

TYPES = {entry.key: entry for entry in _TYPES}
KEYS = tuple(TYPES)
# Codes exist in memory only. Files and the database hold keys, so the order above is free.
CODES = {key: code for code, key in enumerate(KEYS)}
LABELS = {key: entry.label for key, entry in TYPES.items()}

BALANCES = tuple(entry.key for entry in _TYPES if entry.kind == "balance")
FLOWS = tuple(entry.key for entry in _TYPES if entry.kind == "flow")
INFLOWS = tuple(entry.key for entry in _TYPES if entry.inflow > 0)
OUTFLOWS = tuple(entry.key for entry in _TYPES if entry.inflow < 0)

# The accruals that gross returns add back (PM19).
MANAGEMENT_FEES = ("management_fee", "transaction_fee")
PERFORMANCE_FEES = ("performance_fee",)
