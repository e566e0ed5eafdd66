"""Invented peers for the tests of the indices."""

from datetime import date

import pandas as pd

from indices.calc.eligibility import eligibility
from indices.calc.engine import Options, compile_index
from indices.calc.peers import Peer, Peers
from indices.calc.profiles import PROFILES
from performance.calc.currency import Quote, Rates
from performance.calc.ledger import Ledger
from tests.performance.ledgers import rows_of

ENDS = [day.date() for day in pd.date_range("2019-12-31", periods=41, freq="QE")]

# A fund that passes every rule of the INREV, ODCE and AFOE methods.
FUND = {
    "vehicle_type": "fund", "structure": "open", "style": "core", "region": "pan_european",
    "sector": "multi_sector", "domicile": "DE", "investors": 12, "institutional_share": 1.0,
    "target_real_estate_share": 0.95, "europe_share": 1.0, "uk_share": 0.2, "germany_share": 0.3,
    "france_share": 0.2, "office_share": 0.4, "retail_share": 0.2, "industrial_share": 0.3,
    "residential_share": 0.1, "stabilised_share": 0.9, "occupancy": 0.95,
    "stabilised_occupancy": 0.96, "leverage": 0.25, "externally_valued": True, "audited": True,
    "inrev_nav": True, "asset_data": True, "agrees_to_be_named": True, "discretionary": True,
    "recognised_legal_structure": True, "reconciliation_data": True, "us_share": 1.0,
    "direct_property_share": 0.95, "gav": 500e6, "listed": False, "real_estate_debt_share": 1.0,
}  # fmt: skip


def steady(quarters=8, size=100.0, rate=0.01, first=0):
    """Paid in on one quarter end, and growing by `rate` in each of the following quarters."""
    rows = [f"{ENDS[first]} contribution {size}", f"{ENDS[first]} nav {size}"]
    rows += [f"{ENDS[first + n]} nav {size * (1 + rate) ** n!r}" for n in range(1, quarters + 1)]
    return ";".join(rows)


def peers_of(ledgers, facts=None, managers=None, currencies=None, guests="", dated=(), **more):
    """`ledgers` maps names to rows. Each vehicle has a manager of its own unless given one."""
    vehicles = tuple(
        Peer(
            name,
            name,
            (managers or {}).get(name, f"Manager {name}"),
            (currencies or {}).get(name, "EUR"),
            name in guests,
        )
        for name in ledgers
    )
    ledger = Ledger.concat([Ledger.from_rows(rows_of(text), n) for n, text in ledgers.items()])
    rows = [{"vehicle": name, "date": None, **stated} for name, stated in (facts or {}).items()]
    statements = pd.DataFrame([*rows, *dated])
    if len(statements):
        statements["date"] = pd.to_datetime(statements["date"])
    return Peers(vehicles, ledger, statements, **more)


def all_funds(names, **changes):
    return dict.fromkeys(names, FUND | changes)


def rates_of(currency, quotes):
    return Rates().with_quotes(
        Quote(date.fromisoformat(day), currency, rate) for day, rate in quotes.items()
    )


def compiled(profile, peers, **options):
    return compile_index(PROFILES[profile], peers, Options(**options))


def release_of(profile, peers, **options):
    return compiled(profile, peers, **options).release


def last(release, name="all"):
    return release.find(name).periods[-1]


def reviewed(profile, facts, quarters=8, dated=(), ledger=None, currency="EUR"):
    peers = peers_of(
        {"A": ledger or steady(quarters)}, {"A": facts}, currencies={"A": currency}, dated=dated
    )
    return eligibility(peers, [PROFILES[profile]])[0][0]


def by_quarter(fact, values):
    return [{"vehicle": "A", "date": ENDS[n], fact: value} for n, value in enumerate(values, 1)]
