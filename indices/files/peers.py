"""The peers of an index, from a ledger, a Vehicles table and perhaps property records."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from indices.calc.peers import Peer, Peers
from indices.files.vehicles import MANAGERS, VEHICLES, VehiclesFile, read_vehicles
from performance.calc.currency import ecb_rates
from performance.calc.ledger import Ledger
from performance.files.ledger import read_ledger
from performance.files.rates import read_rates
from properties.files.records import read_properties
from tabular.errors import InputError, Problem, quoted
from tabular.options import ReadOptions
from tabular.units import same_currency
from tabular.words import listed, nearest


def read_peers(
    ledger: Path | None,
    vehicles: Path,
    options: ReadOptions,
    properties: Path | None = None,
    rates: Path | None = None,
    facts: bool = True,
) -> tuple[Peers, list[str]]:
    """The peers, and notes on the reading. The option `sheet` applies to the first file only."""
    others = replace(options, sheet=None)
    table = read_vehicles(vehicles, others, VEHICLES if facts else MANAGERS)
    notes = [f"{table.reading.file}: {note}" for note in table.reading.notes]
    names: list[str] = []
    rows, stated = None, {}
    if ledger:
        file = read_ledger(ledger, options)
        notes += file.reading.notes
        rows, names = file.ledger, list(file.vehicles)
        if not file.names_vehicles and len(table.managers) == 1:
            names = list(table.managers)
        stated = dict(zip(names, file.currencies, strict=True))
    records = None
    if properties:
        read = read_properties(properties, others if ledger else options)
        notes += read.notes
        records = read.frame
        if "vehicle" not in records:
            if len(names) != 1:
                cause = "The properties are not assigned to vehicles."
                raise InputError.of(cause, "Add a column “vehicle”.", file=str(properties))
            records = records.assign(vehicle=names[0])
        holders = list(records["vehicle"].unique())
        names = names or holders
        if strangers := [name for name in holders if name not in names]:
            notes.append(
                f"Properties left out, as the ledger lacks their vehicle: {listed(strangers)}."
            )

    _check(table, names, stated)
    if unused := table.managers.keys() - set(names):
        notes.append(f"Vehicles without any data, and so left out: {listed(sorted(unused))}.")
    peers = tuple(
        Peer(
            name, name, table.managers[name], table.currencies.get(name) or _code(stated.get(name))
        )
        for name in names
    )
    quotes = read_rates(rates, replace(others, scale=None)).rows if rates else None
    return Peers(
        peers,
        rows or Ledger.build(names, [], [], [], []),
        table.statements if facts else pd.DataFrame(),
        records,
        ecb_rates().with_quotes(quotes) if quotes else None,
    ), notes


def _code(sign: str | None) -> str:
    """A sign such as $ is no one currency."""
    return sign if sign and len(sign) == 3 and sign.isalpha() else ""


def _check(table: VehiclesFile, names: Sequence[str], currencies: dict[str, str]) -> None:
    problems: list[Problem] = []
    place = table.reading
    for name in names:
        own, stated = table.currencies.get(name, ""), currencies.get(name, "")
        if name not in table.managers:
            guess = nearest(name, list(table.managers)) if len(problems) < 20 else None
            cause = f"There is no row for {quoted(name)}, so its manager is unknown."
            remedy = f"Is it {quoted(guess)}? Use one spelling." if guess else "Add a row for it."
            problems.append(Problem(cause, remedy, place.file, place.sheet, column="vehicle"))
        elif own and stated and not same_currency(stated, own):
            cause = f"{quoted(name)} is in {own} here, and in {stated} in the ledger."
            problems.append(
                Problem(cause, "Correct one.", place.file, place.sheet, column="currency")
            )
    if problems:
        raise InputError(problems)
