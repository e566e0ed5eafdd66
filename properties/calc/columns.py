"""The columns of a property table, and the words that its classifications accept."""

import re
from dataclasses import dataclass
from typing import Literal

Kind = Literal["text", "date", "amount", "share"]
Method = Literal["inrev", "msci"]

METHODS = {"inrev": "INREV asset level method", "msci": "MSCI direct property method"}


@dataclass(frozen=True, slots=True)
class Field:
    key: str
    label: str
    kind: Kind
    meaning: str
    aliases: tuple[str, ...] = ()
    signed: bool = False  # may be below zero


# fmt: off
FIELDS = (
    Field("property", "Property", "text", "Its name or number",
          ("asset", "asset name", "property name", "building", "asset id", "property id")),
    Field("date", "Date", "date", "The end of the period, or the day of a deal or payment",
          ("period end", "valuation date", "reporting date", "quarter end", "month end")),
    Field("market_value", "Market value", "amount",
          "At that date, net of purchaser's costs; 0 once sold; blank if not valued",
          ("capital value", "value", "valuation", "fair value")),
    Field("net_operating_income", "Net operating income", "amount",
          "For the period, after the costs that tenants do not repay",
          ("noi", "net income", "net rental income"), signed=True),
    Field("capex", "Capital expenditure", "amount", "For the period, development included",
          ("capital expenditure",), signed=True),
    Field("acquisitions", "Acquisitions", "amount", "Price paid, with purchase costs",
          ("acquisition", "purchases", "purchase", "gross acquisitions")),
    Field("disposals", "Disposals", "amount", "Proceeds, after sale costs",
          ("disposal", "sales", "sale", "dispositions", "net dispositions", "capital receipts")),
    Field("acquisition_date", "Acquisition date", "date",
          "The day of this row's acquisition, if before the row's date", ("purchase date",)),
    Field("disposal_date", "Disposal date", "date",
          "The day of this row's disposal, if before the row's date", ("sale date",)),
    Field("sector", "Sector", "text", "Office, retail, industrial, residential, hotel or other",
          ("property type", "asset type")),
    Field("country", "Country", "text", "Its name or two-letter code"),
    Field("location", "Location", "text", "City or region", ("city", "region")),
    Field("segment", "Segment", "text", "Your own grouping, to match a benchmark's"),
    Field("life_cycle", "Life cycle", "text", "The stage at that date",
          ("lifecycle", "life cycle stage")),
    Field("exclusion", "Exclusion", "text",
          "Owner occupied, short leasehold, ground rent or held down; none ends it"),
    Field("ownership_share", "Ownership share", "share",
          "Scales areas only: amounts are already the vehicle's share", ("ownership", "share")),
    Field("currency", "Currency", "text", "Of this property's amounts", ("ccy",)),
    Field("gross_income", "Gross income", "amount", "For the period, before all operating costs",
          ("gross operating income",), signed=True),
    Field("rent_receivable", "Rent receivable", "amount",
          "Invoiced for the period, turnover rent included", signed=True),
    Field("other_income", "Other income", "amount",
          "For the period: turnover rent and other income beyond the rent passing", signed=True),
    Field("operating_costs", "Operating costs", "amount",
          "For the period: those that tenants do not repay",
          ("irrecoverable costs", "non recoverable costs", "opex"), signed=True),
    Field("recoverable_costs", "Recoverable costs", "amount",
          "For the period: those that tenants repay", signed=True),
    Field("rent_passing", "Rent passing", "amount", "Contracted rent a year, at that date",
          ("passing rent", "contracted rent", "contractual rent", "gross rent passing")),
    Field("ground_rent", "Ground rent", "amount", "A year, at that date"),
    Field("market_rent", "Market rent", "amount", "Market rental value a year, of all the space",
          ("market rental value", "mrv", "erv", "estimated rental value")),
    Field("vacant_market_rent", "Vacant market rent", "amount",
          "Market rental value a year, of the vacant space", ("vacant erv", "vacant mrv")),
    Field("lettable_area", "Lettable area", "amount", "Square metres, of the whole building",
          ("area", "floor area", "total area")),
    Field("vacant_area", "Vacant area", "amount", "Square metres, of the whole building"),
    Field("valuation_yield", "Valuation yield", "share", "The valuer's yield or cap rate",
          ("cap rate",)),
    Field("purchasers_costs", "Purchaser's costs", "share",
          "As a share of market value, for the equivalent yield", ("purchaser costs",)),
    Field("reversion_date", "Reversion date", "date",
          "When the rent moves to market rent, for the equivalent yield",
          ("review date", "next review")),
    Field("vehicle", "Vehicle", "text", "Where one file holds several portfolios",
          ("fund", "portfolio")),
    Field("manager", "Manager", "text", "For the confidentiality rules of an index", ("company",)),
)
# fmt: on
REQUIRED = ("property", "date", "market_value")

# MSCI 3.5.
SECTORS = {
    "office": "Office",
    "retail": "Retail",
    "industrial": "Industrial",
    "residential": "Residential",
    "hotel": "Hotel",
    "other": "Other",
}
# The INREV index guide's asset level categories, and the fund level name for the last three.
LIFE_CYCLES = {
    "pre_development": "Pre-development",
    "development": "Development",
    "initial_leasing": "Initial leasing",
    "standing": "Standing investment",
    "renovation": "Renovation",
    "conversion": "Conversion",
    "expansion": "Expansion",
    "redevelopment": "Redevelopment",
}
DEVELOPING = tuple(key for key in LIFE_CYCLES if key not in ("initial_leasing", "standing"))
# MSCI 2.1: never a standing investment or same store.
EXCLUSIONS = {
    "owner_occupied": "Owner occupied",
    "short_leasehold": "Short leasehold",
    "ground_rent": "Ground rent",
    "held_down": "Held down",
    "none": "None",
}

# Sub-sectors go where the INREV index guide puts them (section 3).
_SECTOR_WORDS = {
    "office": "offices, office park, medical offices, life sciences, other office",
    "retail": "high street shop, shops, shopping centre, shopping center, retail park, "
    "retail warehouse, supermarket, superstore, department store, public houses, other retail",
    "industrial": "logistics, industrial logistics, distribution warehouse, warehouse",
    "residential": "multi family, multifamily, single family, social housing, student housing, "
    "private rental sector",
    "hotel": "hotels",
    "other": "leisure, restaurants, hospital, healthcare, care homes, nursing homes, education, "
    "retirement homes, parking, data centre, data center, self storage, farms, woodland, "
    "assisted living, health and fitness, health clubs, kindergartens, mixed use, land",
}
LIFE_CYCLE_WORDS = {
    "pre_development": "predevelopment, land",
    "development": "under development, under construction, construction",
    "initial_leasing": "initial leasing stabilisation, initial leasing stabilization, lease up, "
    "stabilisation, stabilization",
    "standing": "standing investment, standing investment operating, operating, stabilised, "
    "stabilized",
    "renovation": "refurbishment",
}


def _plain(text: str) -> str:
    return re.sub(r"[\W_]+", " ", text).strip().casefold()


_SECTORS = {word: key for key, words in _SECTOR_WORDS.items() for word in (key, *words.split(", "))}


def sector_of(text: str) -> str | None:
    return _SECTORS.get(_plain(text))
