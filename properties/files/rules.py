"""What a property table may not say."""

from collections.abc import Iterator
from typing import Any
from unicodedata import normalize

import numpy as np
import pandas as pd

from properties.calc.columns import FIELDS
from tabular.errors import Problem
from tabular.table import Table

# Ledgers often show these as negative.
TURNED = ("capex", "acquisitions", "disposals", "operating_costs", "recoverable_costs")
FIRST_YEAR, LAST_YEAR = 1950, 2100
LARGEST = 1e15
_SHOWN = 25  # of each kind

Broken = tuple[Any, str, str, str]  # which rows, the column, the cause and the remedy


def is_negated(amounts: "pd.Series[float]") -> bool:
    return bool((amounts < 0).sum() > (amounts > 0).sum() and amounts.sum() < 0)


def problems(table: Table, rules: Iterator[Broken]) -> list[Problem]:
    return [
        table.problem(int(position), key, cause, remedy)
        for broken, key, cause, remedy in rules
        for position in np.flatnonzero(broken)[:_SHOWN]
    ]


def implausible_dates(frame: pd.DataFrame, key: str = "date") -> Broken:
    year = frame[key].dt.year
    cause = f"The year is not between {FIRST_YEAR} and {LAST_YEAR}."
    return (year < FIRST_YEAR) | (year > LAST_YEAR), key, cause, "Correct the date."


def respelt(frame: pd.DataFrame, key: str) -> Broken:
    """Two spellings of one name would split its record in two."""
    names = frame[[column for column in ("vehicle", key) if column in frame]].drop_duplicates()
    plain = names[key].map(lambda name: " ".join(normalize("NFKC", name).casefold().split()))
    again = names.index[names.assign(**{key: plain}).duplicated()]
    cause = "Another row has this name with other capitals or spaces."
    return frame.index.isin(again), key, cause, "Write it the same way throughout."


def record_problems(table: Table) -> list[Problem]:
    return problems(table, _cells(table)) or problems(table, _sequences(table))


def _cells(table: Table) -> Iterator[Broken]:
    frame = table.frame
    yield respelt(frame, "property")
    for field in FIELDS:
        if field.key not in table.present or field.kind == "text":
            continue
        if field.kind == "date":
            yield implausible_dates(frame, field.key)
            continue
        figures = frame[field.key]
        yield figures.abs() >= LARGEST, field.key, "This figure is too large.", "Check its digits."
        if not field.signed:
            turned = field.key in TURNED and is_negated(figures)
            cause = "This has the opposite sign to the rest." if turned else "This is below zero."
            yield (figures > 0 if turned else figures < 0), field.key, cause, "Correct it."
    share = frame["ownership_share"]
    cause = "An ownership share is above 0 and at most 100%."
    yield (share == 0) | (share > 1), "ownership_share", cause, "Correct it, or leave it blank."
    for part, whole in (("vacant_area", "lettable_area"), ("vacant_market_rent", "market_rent")):
        cause = f"This is more than the row's {whole.replace('_', ' ')}."
        yield frame[part] > frame[whole], part, cause, "Correct one of the two."
    for key in ("acquisition_date", "disposal_date"):
        amounts = frame[key.replace("_date", "s")].abs()
        late = (frame[key] > frame["date"]) & (amounts > 0)
        yield late, key, "The deal is dated after its row.", "Move it to the period that holds it."


def _sequences(table: Table) -> Iterator[Broken]:
    """Rules that compare a property's rows with each other."""
    figures = [f.key for f in FIELDS if f.kind == "amount" and f.key in table.present]
    deals = ["acquisitions", "disposals", "capex", "acquisition_date", "disposal_date"]
    owner = table.frame.groupby(["vehicle", "property"], sort=False).ngroup()
    frame = table.frame[list(dict.fromkeys(["date", *figures, *deals]))].assign(owner=owner)

    shared = frame[frame.duplicated(["owner", "date"], keep=False)]
    for key in figures:
        filled = shared[shared[key].notna() & ((shared[key] != 0) | (key == "market_value"))]
        again = frame.index.isin(filled.index[filled.duplicated(["owner", "date"])])
        if again.any():
            cause = "An earlier row has this figure for the same property and date."
            yield again, key, cause, "Keep one row, or give each property its own name."
            return

    frame = frame.sort_values(["owner", "date"], kind="stable")
    owner, value = frame["owner"], frame["market_value"]
    previous = value.groupby(owner).ffill().groupby(owner).shift()
    valued_on = frame["date"].where(value.notna()).groupby(owner).ffill().groupby(owner).shift()
    valued = value.notna().astype(int)
    interval = [owner, valued.groupby(owner).cumsum() - valued]
    bought, sold, spent = (
        frame[key].abs().groupby(interval).transform("sum") > 0 for key in deals[:3]
    )
    yield (
        ((value > 0) & (previous == 0) & ~bought & ~spent).sort_index(),
        "market_value",
        "The value rises from 0 with no acquisition or capital expenditure.",
        "Add the acquisition. Where a property was not valued, leave the cell empty: 0 or a dash "
        "means sold.",
    )
    yield (
        ((value == 0) & ~(previous > 0) & bought & ~sold).sort_index(),
        "market_value",
        "The property was just bought, but its value is 0.",
        "Give its value, or leave the cell empty.",
    )
    for key in ("acquisition_date", "disposal_date"):
        # A deal on the day of a month-end value is already in that value.
        past = (frame[key] < valued_on) | ((frame[key] == valued_on) & valued_on.dt.is_month_end)
        early = past & (frame[key.replace("_date", "s")].abs() > 0)
        yield (
            early.sort_index(),
            key,
            "The deal is dated in an earlier period, before the last market value.",
            "Move it to the row of that period, or leave the date empty.",
        )
