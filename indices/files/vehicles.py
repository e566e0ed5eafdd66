"""Reads the Vehicles table: each vehicle's manager, and the facts that index rules ask for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from indices.calc.facts import MAIN_COUNTRIES, MAIN_SECTORS, REGIONS, STATED, Fact
from properties.calc.places import country_code
from tabular import words
from tabular.errors import Problem, quoted
from tabular.layout import CURRENCY, DATE, Column, Kind, Layout
from tabular.options import ReadOptions
from tabular.read import read_table
from tabular.source import Readable
from tabular.table import Reading, Table
from tabular.units import currency_of
from vehicles.calc.display import percent
from vehicles.files.columns import VEHICLE
from vehicles.files.profile import STRUCTURE_NAMES, STYLE_NAMES

_KINDS: dict[str, Kind] = {
    "share": "rate",
    "count": "integer",
    "year": "integer",
    "years": "number",
    "amount": "number",
    "flag": "boolean",
    "choice": "choice",
}
_ALIASES = {
    "vintage": ("Vintage year", "Year of first closing"),
    "region": ("Country strategy", "Geography"),
    "valuation_frequency": ("NAV frequency",),
    "leverage": ("Gearing",),
    "investors": ("Investor count",),
}
_OTHER_NAMES = {
    **STRUCTURE_NAMES,
    **STYLE_NAMES,
    "multi_sector": ("Diversified", "Mixed"),
    "industrial": ("Logistics", "Industrial/logistics"),
    "office": ("Offices",),
    "mezzanine": ("Subordinated",),
    "half_yearly": ("Semi-annual",),
    "annual": ("Annually", "Yearly"),
}
PLACES = ("domicile", "region")
_REGIONS = words.index({key: (label,) for key, label in REGIONS.items()})
_REGIONS |= words.index({"pan_european": ("Europe",), "nordic": ("Nordics",)})
_UNBOUNDED = ("leverage", "lending_ltv")  # may pass 100%


def _column(fact: Fact) -> Column:
    kind = "text" if fact.key in PLACES else _KINDS[fact.kind]
    choices = fact.choices if kind == "choice" else {}
    return Column(
        fact.key,
        kind,
        required=False,
        aliases=_ALIASES.get(fact.key, ()),
        choices={key: (label, *_OTHER_NAMES.get(key, ())) for key, label in choices.items()},
        label=fact.label,
    )


MANAGER = Column(
    "manager",
    blank=True,
    max_length=200,
    aliases=(
        "Fund manager", "Investment manager", "Manager name", "Company", "Verwalter", "KVG",
        "Beheerder", "Gestionnaire", "Société de gestion",
    ),
)  # fmt: skip
_NAMED = replace(VEHICLE, required=True, aliases=(*VEHICLE.aliases, "Name"))
_FACTS = (replace(DATE, required=False), *(_column(fact) for fact in STATED.values()))
# A method without rules reads no facts, so nothing in their columns can be wrong.
MANAGERS = Layout("Vehicles", (_NAMED, MANAGER, CURRENCY), aliases=("Funds", "Peers"))
VEHICLES = replace(MANAGERS, columns=(*MANAGERS.columns, *_FACTS))
# On the server, the profiles give the manager and the currency.
FACTS_TABLE = replace(MANAGERS, columns=(_NAMED, *_FACTS), any_of=tuple(STATED))


@dataclass(frozen=True)
class VehiclesFile:
    statements: pd.DataFrame  # as Peers.statements
    managers: dict[str, str]
    currencies: dict[str, str]
    table: Table

    @property
    def reading(self) -> Reading:
        return self.table.reading


def place_code(key: str, text: str) -> str | None:
    region = words.look_up(text, _REGIONS) if key == "region" else None
    return region or country_code(text)


def read_vehicles(
    source: Readable, options: ReadOptions | None = None, layout: Layout = VEHICLES
) -> VehiclesFile:
    table = read_table(source, layout, options, _problems)
    frame = table.frame.copy()
    if "date" not in frame:
        frame["date"] = np.datetime64("NaT", "s")
    for key in set(PLACES) & table.present:
        frame[key] = frame[key].map({text: place_code(key, text) for text in frame[key].unique()})
    ordered = frame.sort_values("date", kind="stable", na_position="first")

    def latest(key: str) -> dict[str, str]:
        pairs = zip(ordered["vehicle"], ordered[key], strict=True) if key in frame else ()
        return {vehicle: text for vehicle, text in pairs if text}

    currencies = {vehicle: currency_of(text) for vehicle, text in latest("currency").items()}
    stated = ["vehicle", "date", *(key for key in STATED if key in table.present)]
    return VehiclesFile(frame[stated], latest("manager"), currencies, table)


def fault(fact: Fact, value: float) -> str:
    """What is wrong with a number, if anything."""
    if fact.kind == "year":
        return "" if 1900 <= value <= 2199 else f"{value:.0f} is not a year with four digits."
    if value < 0:
        return "This cannot be negative."
    if fact.kind == "share" and value > 1 + 1e-9 and fact.key not in _UNBOUNDED:
        return f"{percent(value)} is more than the whole."
    return ""


WHOLES = {"countries": (*MAIN_COUNTRIES.values(), "us_share"), "sectors": (*MAIN_SECTORS.values(),)}
ROUNDING = 0.02  # four shares, each rounded to a whole point


def _problems(table: Table) -> Iterator[Problem]:
    frame = table.frame
    for key, fact in STATED.items():
        if key not in table.present or (fact.kind in ("flag", "choice") and key not in PLACES):
            continue
        for value in frame[key].dropna().unique():
            if key in PLACES:
                cause = (
                    f"{quoted(value)} is not a country"
                    if value and not place_code(key, value)
                    else ""
                )
                cause += cause and (" or a region." if key == "region" else ".")
                regions = f", or {words.listed(REGIONS, last='or')}" if key == "region" else ""
                remedy = f"Use a country’s name or its two letters{regions}."
            else:
                cause, remedy = fault(fact, value), "Correct it."
            for at in np.flatnonzero(frame[key] == value)[:100] if cause else ():
                yield table.problem(int(at), key, cause, remedy)
    for name, keys in WHOLES.items():
        if given := [key for key in keys if key in table.present]:
            for at in np.flatnonzero(frame[given].sum(axis=1) > 1 + ROUNDING)[:100]:
                cause = f"The shares of the {name} add up to more than 100%."
                yield table.problem(int(at), given[0], cause, "Correct them.")
    yield from _contradictions(table)
    if "manager" in table.present:
        named = set(frame["vehicle"][frame["manager"] != ""])
        for at in np.flatnonzero(~frame["vehicle"].isin(named) & ~frame["vehicle"].duplicated()):
            cause = f"{quoted(frame['vehicle'].iloc[at])} has no manager."
            yield table.problem(
                int(at), "manager", cause, "Name it: confidentiality counts managers."
            )
    for text in frame["currency"].unique() if "currency" in table.present else ():
        if text and not re.fullmatch("[A-Z]{3}", currency_of(text)):
            at = np.flatnonzero(frame["currency"] == text)[0]
            cause = f"{quoted(text)} is not a currency code."
            yield table.problem(int(at), "currency", cause, "Use three letters, such as EUR.")


def _contradictions(table: Table) -> Iterator[Problem]:
    frame = table.frame
    dated = [key for key in ("vehicle", "date") if key in frame]
    for key in sorted(table.present - set(dated)):
        owner = ["vehicle"] if key == "currency" else dated
        if not frame.duplicated(owner).any():
            continue
        given = frame.loc[frame[key].notna() & (frame[key] != ""), [*owner, key]].drop_duplicates()
        for at in given.index[given.duplicated(owner)][:100]:
            cause = f"An earlier row gives {quoted(frame['vehicle'].iloc[at])} another value."
            remedy = "Keep one." if key == "currency" else "Keep one, or give each row its date."
            yield table.problem(int(at), key, cause, remedy)
