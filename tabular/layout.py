"""What a table is expected to hold."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from tabular import words

Kind = Literal["text", "number", "integer", "money", "rate", "date", "choice", "boolean"]
NUMERIC = ("number", "integer", "money", "rate")


@dataclass(frozen=True, eq=False)
class Column:
    key: str
    kind: Kind = "text"
    required: bool = True  # the column must be there
    aliases: tuple[str, ...] = ()
    choices: Mapping[str, Iterable[str]] = field(default_factory=dict)  # key: other names
    blank: bool | None = None  # whether cells may be empty; by default, if the column is optional
    label: str = ""
    max_length: int | None = None
    fallbacks: tuple[str, ...] = ()  # looser headings, which count only if no other fits
    fraction_limit: float = 1.0  # a bare rate beyond this may be meant as a percentage

    @property
    def may_be_blank(self) -> bool:
        return not self.required if self.blank is None else self.blank

    @property
    def has_choices(self) -> bool:
        return self.kind in ("choice", "boolean")

    @cached_property
    def choice_index(self) -> dict[str, str]:
        return words.index(self.choices)


@dataclass(frozen=True, eq=False)
class Layout:
    name: str  # also the name of its sheet in a workbook, or of its file in a folder
    columns: tuple[Column, ...]
    aliases: tuple[str, ...] = ()
    # Other columns are left out, or refused if they hold figures, or read as this kind.
    extra: Literal["ignore", "refuse_numbers"] | Kind = "ignore"
    any_of: tuple[str, ...] = ()  # at least one of these columns must be there
    currency_per: str | None = None  # currencies may differ between this column's values
    allow_empty: bool = False

    @cached_property
    def by_key(self) -> dict[str, Column]:
        return {column.key: column for column in self.columns}

    @cached_property
    def heading_index(self) -> dict[str, str]:
        return words.index(
            {c.key: (c.label or c.key, *c.aliases, *c.fallbacks) for c in self.columns}
        )

    def is_named(self, name: str) -> bool:
        return words.look_up(name, words.index({self.name: self.aliases})) is not None


DATE = Column(
    "date",
    "date",
    aliases=(
        "Value date", "Transaction date", "Effective date", "Payment date", "Cash flow date",
        "Booking date", "Posting date", "Valuation date", "Reporting date", "As of", "As of date",
        "As at", "Period end", "Period ending", "Period", "Quarter end", "Quarter", "Month end",
        "Month", "Datum", "Stichtag", "Valuta-Datum", "Wertstellung", "Buchungsdatum",
        "Buchungstag", "Periode", "Quartal", "Boekdatum", "Boekingsdatum", "Transactiedatum",
        "Peildatum", "Kwartaal", "Date de valeur", "Date d'opération", "Date comptable",
        "Date d'arrêté", "Trimestre",
    ),
)  # fmt: skip
NOTE = Column(
    "note",
    required=False,
    aliases=(
        "Comment", "Remark", "Memo", "Description", "Narrative", "Details", "Notiz", "Bemerkung",
        "Anmerkung", "Kommentar", "Beschreibung", "Buchungstext", "Notitie", "Opmerking",
        "Toelichting", "Omschrijving", "Commentaire", "Remarque", "Libellé",
    ),
)  # fmt: skip
CURRENCY = Column(
    "currency",
    required=False,
    aliases=("Ccy", "Cur", "Curr", "Currency code", "Währung", "Whg", "Valuta", "Munt",
             "Munteenheid", "Devise", "Monnaie"),
)  # fmt: skip
