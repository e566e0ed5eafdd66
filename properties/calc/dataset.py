"""A vehicle's property data as plain JSON: what the database, a snapshot and a PDF hold.

A table is a list of values for each column key. Dates are ISO texts, amounts are decimal texts,
and an empty cell is None. Later releases must go on reading this.
"""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal, Self

import numpy as np
import pandas as pd

from performance.calc.currency import Quote, ecb_rates
from performance.calc.ledger import Ledger
from performance.calc.notes import Note
from properties.calc.analysis import Portfolio
from properties.calc.benchmark import benchmark_of
from properties.calc.columns import FIELDS, Method
from properties.calc.money import Basis
from properties.calc.sales import close_sales
from tabular.units import same_currency
from vehicles.calc.profile import Profile

Columns = dict[str, list[Any]]
Disclosure = Literal["none", "portfolio", "properties"]

VERSION = 1
CONVERSIONS = {"fixed": "Fixed rates", "variable": "Variable rates"}
DISCLOSURES = {
    "none": "Nothing",
    "portfolio": "Portfolio totals",
    "properties": "Portfolio totals and each property",
}
_TEXTS = {one.key for one in FIELDS if one.kind == "text"}


@dataclass(frozen=True, slots=True)
class Policy:
    """What the manager has chosen for the vehicle."""

    method: Method = "inrev"
    conversion: Basis = "fixed"
    disclosure: Disclosure = "portfolio"


@dataclass(frozen=True, slots=True)
class Dataset:
    properties: Columns
    benchmark: Columns = field(default_factory=dict)
    financing: Columns = field(default_factory=dict)
    policy: Policy = Policy()
    quotes: Sequence[Quote] = ()  # exchange rates that go ahead of the ECB's

    def to_json(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "properties": self.properties,
            "benchmark": self.benchmark,
            "financing": self.financing,
            "policy": asdict(self.policy),
            "rates": [[one.day.isoformat(), one.currency, one.per_euro] for one in self.quotes],
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> Self:
        check_version(stored)
        tables = (stored[key] for key in ("properties", "benchmark", "financing"))
        quotes = [Quote(datetime.date.fromisoformat(day), *rest) for day, *rest in stored["rates"]]
        return cls(*tables, policy=Policy(**stored["policy"]), quotes=quotes)  # type: ignore[misc]

    def until(self, day: datetime.date) -> Self:
        """What was known at that date, so that later rows move no figure and are not disclosed."""
        return replace(
            self,
            properties=until(self.properties, day),
            benchmark=until(self.benchmark, day),
            financing=until(self.financing, day),
            quotes=[quote for quote in self.quotes if quote.day <= day],
        )

    def portfolio(self, profile: Profile, ledger: Ledger | None = None) -> Portfolio:
        records, notes = records_of(self.properties, profile.currency)
        periods = len(set(self.benchmark.get("date", ())))
        return Portfolio(
            records,
            benchmark_of(frame_of(self.benchmark)) if periods > 1 else None,
            ledger,
            frame_of(self.financing) if self.financing else None,
            profile.flow_timing,
            ecb_rates().with_quotes(self.quotes) if self.quotes else None,
            tuple(Note("sold_in_full", text) for text in notes),
        )


def check_version(stored: Mapping[str, Any]) -> None:
    if stored["version"] > VERSION:
        raise ValueError("The property data is from a later release. Upgrade Attestate.")


def length(columns: Columns) -> int:
    return len(columns.get("date", ()))


def taken(columns: Columns, positions: Iterable[int]) -> Columns:
    """Those rows; without any, no table at all."""
    wanted = list(positions)
    return {key: [values[at] for at in wanted] for key, values in columns.items() if wanted}


def until(columns: Columns, day: datetime.date) -> Columns:
    last = day.isoformat()
    kept = taken(columns, (at for at, on in enumerate(columns.get("date", ())) if on <= last))
    # A column that only later rows fill would otherwise alter an earlier snapshot.
    return {key: values for key, values in kept.items() if any(v is not None for v in values)}


def frame_of(columns: Columns) -> pd.DataFrame:
    def series(key: str, values: list[Any]) -> "pd.Series[Any]":
        if key in _TEXTS:
            return pd.Series([value or "" for value in values], dtype=object)
        if key.endswith("date"):
            return pd.Series(np.array(values, dtype="datetime64[D]").astype("datetime64[s]"))
        return pd.Series([np.nan if value is None else float(value) for value in values])

    return pd.DataFrame({key: series(key, values) for key, values in columns.items()})


def records_of(columns: Columns, currency: str) -> tuple[pd.DataFrame, list[str]]:
    """The property table, with a currency on every row, and notes on how it was understood."""
    frame = frame_of({"market_value": [None] * length(columns)} | columns)
    settle_currencies(frame, currency)
    return frame, close_sales(frame)


def settle_currencies(frame: pd.DataFrame, currency: str) -> None:
    """A property that states none, or only a sign that fits, is in the given currency."""
    stated = frame["currency"] if "currency" in frame else pd.Series("", frame.index, dtype=object)
    owners = [frame[key] for key in ("vehicle", "property") if key in frame]
    own = stated.where(stated != "").groupby(owners).transform("first").fillna(currency)
    codes = {sign: currency if same_currency(sign, currency) else sign for sign in own.unique()}
    frame["currency"] = own.map(codes).astype(object)
