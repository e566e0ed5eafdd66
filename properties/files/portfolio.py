"""Reads the properties with what goes beside them: benchmark, financing, ledger and options."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from performance.calc.currency import ecb_rates
from performance.calc.ledger import Ledger
from performance.files.ledger import LONG, read_ledger
from performance.files.rates import RATES, read_rates
from properties.calc.analysis import Portfolio
from properties.calc.benchmark import benchmark_of
from properties.calc.columns import METHODS
from properties.calc.dataset import CONVERSIONS, DISCLOSURES, Policy, settle_currencies
from properties.files.benchmark import BENCHMARK, FINANCING, read_benchmark, read_financing
from properties.files.records import PROPERTIES, Records, read_properties
from tabular.errors import InputError, quoted
from tabular.fields import read_fields
from tabular.filled import is_filled
from tabular.layout import Column, Layout
from tabular.options import ReadOptions
from tabular.source import Book, Readable
from tabular.table import Table
from tabular.units import currency_of, same_currency
from tabular.words import fold, listed
from vehicles.files.profile import VEHICLE_TABLE, read_vehicle

POLICY = Layout(
    "Property options",
    tuple(
        Column(key, "choice", required=False, choices={k: (label,) for k, label in labels.items()})
        for key, labels in (
            ("method", METHODS),
            ("conversion", CONVERSIONS),
            ("disclosure", DISCLOSURES),
        )
    ),
)
TABLES = (PROPERTIES, BENCHMARK, FINANCING, POLICY, LONG, RATES, VEHICLE_TABLE)


@dataclass(frozen=True, slots=True)
class Given:
    portfolio: Portfolio
    policy: Policy
    currency: str | None
    notes: list[str]


def read_policy(source: Readable, options: ReadOptions | None = None) -> Policy:
    return Policy(**read_fields(source, POLICY, options).values)


def require_currency(table: Table, currency: str) -> None:
    if other := sorted(c for c in set(table.currencies) if c and not same_currency(c, currency)):
        raise InputError.of(
            f"The amounts are in {listed(other)}, but the vehicle's currency is {currency}.",
            f"Give the amounts in {currency}.",
            file=table.reading.file,
            sheet=table.reading.sheet,
        )


def read_portfolio(
    file: Path,
    options: ReadOptions,
    *,
    benchmark: Path | None = None,
    ledger: Path | None = None,
    financing: Path | None = None,
    rates: Path | None = None,
    currency: str | None = None,
) -> Given:
    """A table that is not given is taken from the same workbook or folder, if it is there."""
    if currency and not re.fullmatch("[A-Z]{3}", currency := currency_of(currency)):
        cause = f"--currency cannot be {quoted(currency)}."
        raise InputError.of(cause, "Use a code of three letters, such as EUR.")
    book = Book.from_path(file)
    records = read_properties(book.workbook or book, options)
    notes = list(records.notes)
    # The sheet, the scale and the mappings were chosen for the properties.
    others = replace(options, sheet=None, scale=None, columns={}, values={})

    def source(path: Path | None, layout: Layout) -> Readable | None:
        return path or (book if is_filled(book, layout, others) else None)

    found, own = Portfolio(records.frame), None
    if source(None, VEHICLE_TABLE):
        try:
            profile = read_vehicle(book, others).profile
            found, own = replace(found, flow_timing=profile.flow_timing), profile.currency
        except InputError as error:
            notes.append(f"The Vehicle table is not used. {error.problems[0]}")
    if given := source(ledger, LONG):
        entries, stated = _ledger(given, others, records, notes)
        found, own = replace(found, ledger=entries), own or stated
    if own:
        settle_currencies(records.frame, own)
    if given := source(benchmark, BENCHMARK):
        table = read_benchmark(given, others)
        found = replace(found, benchmark=benchmark_of(table.frame))
        notes += table.reading.notes
    if given := source(financing, FINANCING):
        table = read_financing(given, others)
        if own:
            require_currency(table, own)
        found = replace(found, financing=table.frame)
        notes += table.reading.notes
    if given := source(rates, RATES):
        found = replace(found, rates=ecb_rates().with_quotes(read_rates(given, others).rows))

    currencies = set(records.frame.get("currency", ())) - {""}
    if found.ledger is not None and not own and len(currencies | {currency} - {None}) > 1:
        notes.append(f"The ledger states no currency, and is taken to be in {currency or 'EUR'}.")
    if found.ledger is not None and own and currency and not same_currency(own, currency):
        notes.append(f"The ledger is in {own}, so there is no bridge to its return in {currency}.")
        found = replace(found, ledger=None)
    policy = read_policy(book, others) if source(None, POLICY) else Policy()
    return Given(found, policy, currency or own, notes)


def _ledger(
    source: Readable, options: ReadOptions, records: Records, notes: list[str]
) -> tuple[Ledger | None, str | None]:
    """The ledger of the one vehicle that owns these properties, and its currency."""
    read = read_ledger(source, options)
    notes += read.reading.notes
    owners = {fold(name) for name in set(records.frame.get("vehicle", ()))}
    fitting = [
        at
        for at, name in enumerate(read.vehicles)
        if len(read.vehicles) == 1 or fold(name) in owners
    ]
    if len(owners) > 1 or len(fitting) != 1:
        notes.append(
            "The bridge to the fund's return is left out: it needs the properties of one vehicle, "
            "and a ledger that has the same name for it or holds no other."
        )
        return None, None
    return read.ledger.only(fitting[0]), read.currencies[fitting[0]] or None
