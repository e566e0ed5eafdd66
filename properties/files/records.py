"""Reads a property table: values, income, capital flows, rents, areas and classifications."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from properties.calc import columns
from properties.calc.columns import FIELDS, REQUIRED, Field
from properties.calc.places import country_code
from properties.calc.sales import close_sales
from properties.files.rules import TURNED, is_negated, record_problems
from tabular.layout import CURRENCY, DATE, Column, Kind, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Table
from tabular.words import listed
from vehicles.files.columns import VEHICLE

NAME_LENGTH = 200
_KINDS: dict[str, Kind] = {"text": "text", "date": "date", "amount": "money", "share": "rate"}
_CHOICES = {
    "life_cycle": (columns.LIFE_CYCLES, columns.LIFE_CYCLE_WORDS),
    "exclusion": (columns.EXCLUSIONS, {"none": "no"}),
}


def _column(field: Field) -> Column:
    if field.key in ("date", "currency", "vehicle"):
        return {"date": DATE, "currency": CURRENCY, "vehicle": VEHICLE}[field.key]
    column = Column(
        field.key,
        "number" if field.key.endswith("_area") else _KINDS[field.kind],
        required=field.key in REQUIRED,
        blank=field.key != "property",
        aliases=field.aliases,
        label=field.label,
        max_length=NAME_LENGTH if field.kind == "text" else None,
    )
    if field.key not in _CHOICES:
        return column
    labels, words = _CHOICES[field.key]
    choices = {
        key: (label, *(words[key].split(", ") if key in words else ()))
        for key, label in labels.items()
    }
    return replace(column, kind="choice", choices=choices, max_length=None)


PROPERTIES = Layout(
    "Properties",
    tuple(_column(field) for field in FIELDS),
    aliases=("Assets", "Property data", "Objekte", "Immobilien"),
    currency_per="property",
)


@dataclass(frozen=True, slots=True)
class Records:
    frame: pd.DataFrame  # in the table's order, with only the columns that hold anything
    notes: tuple[str, ...]
    table: Table
    turned: tuple[str, ...]  # the columns whose signs were turned


def read_properties(source: Readable, options: ReadOptions | None = None) -> Records:
    table = read_table(source, PROPERTIES, options, check=record_problems)
    frame = table.frame[[key for key in table.frame if key in table.present]].copy(deep=False)
    notes = list(table.reading.notes)
    if any(table.currencies):
        frame["currency"] = pd.Series(table.currencies, dtype=object)
    elif "currency" in frame:
        del frame["currency"]
    turned = [key for key in TURNED if key in frame and is_negated(frame[key])]
    for key in turned:
        frame[key] = -frame[key]
        heading = table.reading.columns[key]
        notes.append(f"The amounts under “{heading}” are negative; their signs were turned.")
    if unknown := _standardise(frame, "sector", columns.sector_of):
        known = listed(columns.SECTORS)
        notes.append(f"Sectors kept as written: {listed(unknown)}. The standard ones are {known}.")
    if unknown := _standardise(frame, "country", country_code):
        notes.append(f"Countries not recognised, and kept as written: {listed(unknown)}.")
    return Records(frame, (*notes, *close_sales(frame)), table, tuple(turned))


def _standardise(frame: pd.DataFrame, key: str, code_of: Callable[[str], str | None]) -> list[str]:
    """Puts codes in place of the names that it knows, and returns the others."""
    if key not in frame:
        return []
    position, texts = pd.factorize(frame[key])
    codes = [code_of(text) or text for text in texts]
    frame[key] = pd.Series(np.array(codes, dtype=object)[position], dtype=object)
    return [text for text in texts if text and code_of(text) is None]
