"""Reading the Vehicle table: a profile, and the report that is asked of it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Literal

from tabular.errors import Problem, quoted
from tabular.fields import Fields, read_fields
from tabular.layout import CURRENCY, Column, Kind, Layout
from tabular.options import ReadOptions
from tabular.source import Readable
from tabular.table import Reading
from tabular.units import currency_of
from vehicles.calc.profile import Profile

STRUCTURE_NAMES = {
    "open": ("Open end", "Open-ended", "Evergreen", "Offen", "Offener Fonds", "Ouvert"),
    "closed": (
        "Closed end", "Closed-ended", "Close-ended", "Geschlossen", "Geschlossener Fonds",
        "Gesloten", "Fermé",
    ),
}  # fmt: skip
STYLE_NAMES = {
    "core": ("Core",),
    "value_added": ("Value added", "Value add"),
    "opportunity": ("Opportunity", "Opportunistic", "Opportunistisch", "Opportuniste"),
}
_MONTHLY = ("Monthly", "Month", "Monatlich", "Maandelijks", "Mensuel", "Mensuelle")
_QUARTERLY = (
    "Quarterly", "Quarter", "Vierteljährlich", "Quartalsweise", "Per kwartaal", "Kwartaal",
    "Trimestriel", "Trimestrielle",
)  # fmt: skip
_HALF_YEARLY = (
    "Half-yearly", "Semi-annual", "Semi-annually", "Halbjährlich", "Halfjaarlijks", "Semestriel",
    "Semestrielle",
)  # fmt: skip
_ANNUAL = ("Annual", "Annually", "Yearly", "Jährlich", "Jaarlijks", "Annuel", "Annuelle")
_DAILY = ("Daily", "Täglich", "Dagelijks", "Quotidien", "Quotidienne")


def _field(
    key: str,
    label: str,
    *aliases: str,
    kind: Kind = "text",
    choices: Mapping[str, tuple[str, ...]] | None = None,
    required: bool = False,
    most: int | None = None,
) -> Column:
    kind = "choice" if choices else kind
    return Column(key, kind, required, aliases, choices or {}, label=label, max_length=most)


_FIELDS = (
    _field("name", "Name", "Vehicle", "Vehicle name", "Fund", "Fund name", "Fonds", "Fondsname",
           "Naam", "Fondsnaam", "Nom", "Nom du fonds", required=True, most=200),
    _field("structure", "Structure", "Vehicle structure", "Fund structure", "Struktur",
           "Structuur", choices=STRUCTURE_NAMES, required=True),
    _field("currency", "Currency", "Reporting currency", "Fund currency", "Base currency",
           *CURRENCY.aliases, required=True),
    _field("manager", "Manager", "Fund manager", "Investment manager", "Verwalter", "KVG",
           "Beheerder", "Gestionnaire", "Société de gestion", most=200),
    _field("domicile", "Domicile", "Domizil", "Sitz", "Vestigingsland", "Domiciliation", most=200),
    _field("style", "Style", "Investment style", "Stil", "Anlagestil", "Stijl",
           choices=STYLE_NAMES),
    _field("strategy", "Strategy", "Investment strategy", "Strategie", "Anlagestrategie"),
    _field("vintage_year", "Vintage year", "Vintage", "Auflagejahr", "Jahrgang", "Startjaar",
           "Millésime", kind="integer"),
    _field("nav_frequency", "NAV frequency", "Valuation frequency", "Bewertungsfrequenz",
           "Waarderingsfrequentie", "Fréquence de valorisation",
           choices={"monthly": _MONTHLY, "quarterly": _QUARTERLY, "half_yearly": _HALF_YEARLY,
                    "annual": _ANNUAL}),
    _field("nav_basis", "NAV basis",
           choices={"reported": ("Reported NAV",), "inrev": ("INREV NAV",)}),
    _field("flow_timing", "Flow timing", "Cash flow timing",
           choices={"end-of-day": ("End of day",), "start-of-day": ("Start of day",)}),
    _field("accounting_standard", "Accounting standard", "GAAP", "Rechnungslegungsstandard",
           "Verslaggevingsstandaard", "Norme comptable", "Référentiel comptable"),
    _field("fees_deducted", "Fees deducted", "Abgezogene Gebühren", "Ingehouden vergoedingen",
           "Frais déduits"),
    _field("performance_fee_accounting", "Accounting for performance fees"),
    _field("cash_flow_dating", "Dating of cash flows"),
    _field("cash_flow_restrictions", "Restrictions on cash flows"),
    _field("point_of_reference", "Point of reference", "Benchmark", "Vergleichsindex",
           "Referentie-index", "Indice de référence"),
    _field("no_reference_reason", "Reason for no point of reference", "No benchmark reason"),
    _field("composite_description", "Composite description", "Composite"),
    _field("cash_flow_frequency", "Cash flow frequency",
           choices={"daily": _DAILY, "monthly": _MONTHLY, "quarterly": _QUARTERLY,
                    "annual": _ANNUAL}),
    _field("commentary", "Commentary", "Comment", "Kommentar", "Toelichting", "Commentaire"),
    _field("target_non_income_share", "Target share of non-income-producing investments",
           kind="rate"),
    _field("target_development_share", "Target share of development", kind="rate"),
    _field("target_income_share", "Target share of return from income", kind="rate"),
    _field("maximum_ltv", "Maximum LTV", "Max LTV", "Maximum loan-to-value", kind="rate"),
    _field("invented", "Invented", kind="boolean"),
    # Of the report, not of the vehicle.
    _field("edition", "Edition", "Guidelines edition", "Ausgabe", "Editie"),
    _field("period_end", "Period end", "As of", "As of date", "Reporting date", "Stichtag",
           "Peildatum", "Date de clôture", kind="date"),
    _field("kind", "Report kind", "Report", "Report type", "Berichtsart",
           choices={"annual": (*_ANNUAL, "Annual report", "Jahresbericht", "Jaarverslag"),
                    "interim": ("Interim", "Interim report", "Zwischenbericht", "Tussentijds",
                                "Intermédiaire", *_QUARTERLY, *_HALF_YEARLY)}),
)  # fmt: skip

VEHICLE_TABLE = Layout("Vehicle", _FIELDS, aliases=("Fund", "Profile", "Fonds", "Stammdaten"))


@dataclass(frozen=True)
class VehicleFile:
    profile: Profile
    edition: str | None
    period_end: date | None
    kind: Literal["annual", "interim"]
    reading: Reading


def read_vehicle(source: Readable, options: ReadOptions | None = None) -> VehicleFile:
    fields = read_fields(source, VEHICLE_TABLE, options, check=_problems)
    values = dict(fields.values)
    edition, period_end = values.pop("edition", None), values.pop("period_end", None)
    kind = values.pop("kind", "annual")
    values["currency"] = currency_of(values["currency"])
    return VehicleFile(Profile(**values), edition, period_end, kind, fields.reading)


def _problems(fields: Fields) -> Iterator[Problem]:
    values = fields.values
    if not re.fullmatch("[A-Z]{3}", currency_of(values.get("currency", "EUR"))):
        cause = f"{quoted(values['currency'])} is not a currency code."
        yield fields.problem("currency", cause, "Use its three letters, such as EUR.")
    if not 1900 <= values.get("vintage_year", 2000) <= 2199:
        cause = f"{values['vintage_year']} is not a year."
        yield fields.problem("vintage_year", cause, "Write it with four digits.")
    for column in _FIELDS:
        if column.kind == "rate" and not 0 <= values.get(column.key, 0) <= 1:
            cause = f"{values[column.key]:.0%} is not between 0% and 100%."
            yield fields.problem(column.key, cause, "Correct it.")
