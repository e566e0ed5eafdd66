"""The two shapes of a ledger: a row for each amount, or a column for each type."""

from dataclasses import replace

from performance.files.ledger_types import TYPE_NAMES
from tabular.layout import CURRENCY, DATE, NOTE, Column, Layout
from vehicles.files import columns

_SHEET_NAMES = ("Hauptbuch", "Buchungen", "Grootboek", "Grand livre")

# Beside a column of funds, these name something else, such as a property company.
VEHICLE = replace(
    columns.VEHICLE,
    fallbacks=(
        "Entity", "Entity name", "Entity ID", "Entity code", "Legal entity", "Reporting entity",
        "Fund entity", "Fund number", "Fund no", "Portfolio", "Portfolio name", "Partnership",
        "Mandate", "Gesellschaft", "Mandant", "Fondsnummer", "Entiteit", "Portefeuille", "Entité",
    ),
)  # fmt: skip
TYPE = Column(
    "type",
    "choice",
    choices=TYPE_NAMES,
    aliases=(
        "Transaction type", "Entry type", "Cash flow type", "Flow type", "Kind", "Category",
        "Transaction", "Event", "Typ", "Art", "Buchungsart", "Transaktionsart", "Transaktionstyp",
        "Vorgang", "Kategorie", "Soort", "Transactietype", "Transactiesoort", "Categorie",
        "Nature", "Type d'opération", "Type de flux", "Opération",
    ),
)  # fmt: skip
AMOUNT = Column(
    "amount",
    "money",
    aliases=(
        "Value", "Amt", "Net amount", "Transaction amount", "Cash flow", "Betrag", "Wert",
        "Bedrag", "Waarde", "Montant", "Valeur",
    ),
)  # fmt: skip

LONG = Layout(
    "Ledger",
    (DATE, TYPE, AMOUNT, VEHICLE, NOTE, CURRENCY),
    aliases=_SHEET_NAMES,
    currency_per="vehicle",
)
WIDE = Layout(
    "Ledger",
    (
        DATE,
        VEHICLE,
        NOTE,
        CURRENCY,
        # Units are counted, so a title's “EUR '000” does not apply to them.
        *(
            Column(key, "number" if key == "units" else "money", False, names, label=names[0])
            for key, names in TYPE_NAMES.items()
        ),
    ),
    aliases=_SHEET_NAMES,
    extra="refuse_numbers",
    any_of=tuple(TYPE_NAMES),
    currency_per="vehicle",
)
