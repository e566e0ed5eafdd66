"""Each fact for each vehicle and review period, from the best source that has it."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import cached_property

import numpy as np
import pandas as pd

from indices.calc.facts import FACTS, MAIN_COUNTRIES, MAIN_SECTORS
from indices.calc.peers import CannotCompile, Peers
from indices.calc.portfolios import PORTFOLIO_FACTS, STATED_FIRST, portfolio_facts
from indices.calc.timeline import Timeline, last_end, month_of, period_end
from performance.calc.arrays import NO_DAY, Bools, Floats, Ints, as_days, last_of, pick, ratio
from performance.calc.currency import MissingRate, ecb_rates
from performance.calc.ledger import Ledger
from performance.calc.periods import Periods, periods_of
from performance.calc.record import Record, record_of

MAIN_SECTOR_MINIMUM = 0.05  # INREV section 3


class Evidence:
    """`evidence[fact]` is an array of vehicles by periods, with NaN for unknown.

    What the ledger or the property records show outranks what the Vehicles table states.
    """

    def __init__(self, peers: Peers, months: int, as_of: date | None = None) -> None:
        self.peers = peers
        navs = peers.ledger.day[peers.ledger.of_type("nav")]
        if not len(navs):
            raise CannotCompile("No vehicle has a NAV. Add rows of type nav to the ledger.")
        latest: date = navs.max().item()
        self.as_of = last_end(min(as_of or latest, latest), months)
        self.timeline = Timeline.between(
            min(peers.ledger.day.min().item(), self.as_of), self.as_of, months
        )
        self.ledger = _closed_at_period_ends(peers.ledger, months)
        self.shape = (len(peers), self.timeline.count)
        self._found: dict[str, Floats] = {}

    def __getitem__(self, fact: str) -> Floats:
        if fact not in self._found:
            # Rounding lets 0.25 + 0.35 meet a threshold of 60% exactly.
            derive = _DERIVATIONS.get(fact)
            self._found[fact] = derive(self).round(10) if derive else self.given(fact)
        return self._found[fact]

    @cached_property
    def record(self) -> Record:
        return record_of(self.ledger, self.as_of)

    @cached_property
    def periods(self) -> Periods:
        return periods_of(self.ledger, cuts=self._cuts, record=self.record)

    @cached_property
    def live(self) -> Bools:
        """From the start of a vehicle's record to its last NAV, or to its liquidation."""
        periods = self.periods
        final = last_of(periods.vehicle, np.ones(len(periods.vehicle), dtype=bool), self.shape[0])
        last = pick(periods.valuation_date, final, NO_DAY)[:, None]
        ends = self.timeline.ends
        live: Bools = (ends > self.record.first_day[:, None]) & (ends <= last)
        return live

    @cached_property
    def last_live(self) -> Ints:
        """Each vehicle's last period."""
        last: Ints = self.shape[1] - 1 - self.live[:, ::-1].argmax(axis=1)
        return last

    @property
    def _cuts(self) -> np.ndarray:
        return np.append(self.timeline.opens[:1], self.timeline.ends)

    def balance(self, kind: str) -> Floats:
        """A ledger balance at each period's end."""
        rows = self.ledger.where(self.ledger.of_type(kind) & (self.ledger.day <= self._cuts[-1]))
        column = self.timeline.place(rows.day)
        at_end = (column >= 0) & (rows.day == self.timeline.ends[column])
        found = np.full(self.shape, np.nan)
        found[rows.vehicle[at_end], column[at_end]] = rows.amount[at_end]
        return found

    def given(self, fact: str) -> Floats:
        """From the property records where they have it, or else as stated."""
        stated = self._stated(fact)
        if fact in PORTFOLIO_FACTS and self.peers.properties is not None:
            found = self._portfolios[fact]
            return _first(stated, found) if fact in STATED_FIRST else _first(found, stated)
        return stated

    @cached_property
    def _portfolios(self) -> dict[str, Floats]:
        return portfolio_facts(self.peers, self.timeline)

    @cached_property
    def _statements(self) -> tuple[pd.DataFrame, np.ndarray, np.ndarray]:
        frame = self.peers.statements.sort_values("date", kind="stable", na_position="first")
        vehicle = frame["vehicle"].map(self.peers.positions).fillna(-1).to_numpy(dtype=np.int64)
        return frame, vehicle, as_days(frame["date"].to_numpy())

    def _stated(self, key: str) -> Floats:
        always = np.full((self.shape[0], 1), np.nan)
        if key not in self.peers.statements:
            return np.broadcast_to(always, self.shape)
        fact, (frame, vehicle, days) = FACTS[key], self._statements
        column = frame[key].map(fact.codes) if fact.choices else frame[key]
        values = column.to_numpy(dtype=float, na_value=np.nan).round(10)
        usable = (vehicle >= 0) & ~np.isnan(values)
        undated = usable & np.isnat(days)
        always[vehicle[undated], 0] = values[undated]
        dated = usable & (days <= self.timeline.ends[-1])
        if not fact.lasting:
            dated &= days > self.timeline.opens[0]
        if not dated.any():
            return np.broadcast_to(always, self.shape)
        found = np.full(self.shape, np.nan)
        found[vehicle[dated], self.timeline.place(days[dated]).clip(0)] = values[dated]
        if fact.lasting:
            found = pd.DataFrame(found).ffill(axis=1).to_numpy()
        return _first(found, always)


def _closed_at_period_ends(ledger: Ledger, months: int) -> Ledger:
    """A vehicle wound up in mid-period is worth nothing at its end, and so counts in it."""
    last = last_of(ledger.vehicle, ledger.of_type("nav"), len(ledger.vehicles))
    final = ledger.where(last[last >= 0])
    ends = period_end(final.day, months)
    early = (final.amount == 0) & (final.day < ends)
    if not early.any():
        return ledger
    return Ledger.build(
        ledger.vehicles,
        np.append(ledger.vehicle, final.vehicle[early]),
        np.append(ledger.day, ends[early]),
        np.append(ledger.type, final.type[early]),
        np.append(ledger.amount, final.amount[early]),
    )


def _first(best: Floats, otherwise: Floats) -> Floats:
    return np.where(np.isnan(best), otherwise, best)


def _valued_quarterly(evidence: Evidence) -> Floats:
    """A NAV at both ends of the quarter, unless the vehicle says that it is valued less often."""
    closed = ~np.isnan(evidence.balance("nav"))
    opened = np.roll(closed, 1, axis=1)
    opened[:, 0] = False
    record = evidence.record
    opened |= ~record.mid_life[:, None] & (record.first_day[:, None] >= evidence.timeline.opens)
    codes = FACTS["valuation_frequency"].codes
    seldom = np.isin(evidence["valuation_frequency"], (codes["half_yearly"], codes["annual"]))
    found: Floats = (closed & opened & ~seldom).astype(float)
    return found


def _record_quarters(evidence: Evidence) -> Floats:
    start = evidence.record.first_day
    # A record that starts on a month's first day, or with the NAV of the day before, has it whole.
    first_whole = month_of(np.where(np.isnat(start), evidence.timeline.ends[-1], start) - 1) + 1
    months = month_of(evidence.timeline.ends) + 1 - first_whole[:, None]
    return (months // 3).clip(0).astype(float)


def _gav(evidence: Evidence) -> Floats:
    return _first(evidence.balance("gav"), evidence.given("gav"))


def _gav_usd(evidence: Evidence) -> Floats:
    """Unknown without a currency, or without that day's rate."""
    peers, ends = evidence.peers, evidence.timeline.ends
    rates = np.full(evidence.shape, np.nan)
    for code in peers.currencies:
        own = np.flatnonzero([peer.currency == code for peer in peers.vehicles])
        for at in np.flatnonzero(evidence.live[own].any(axis=0)):
            with suppress(MissingRate):
                rates[own, at] = (
                    1.0
                    if code == "USD"
                    else (peers.rates or ecb_rates()).factors(code, ends[at], "USD")
                )
    gav: Floats = evidence["gav"] * rates
    return gav


def _ranked(evidence: Evidence, facts: dict[str, str]) -> Floats:
    """Largest first. A blank share is unknown, unless the others leave nothing for it."""
    shares = np.array([evidence[fact] for fact in facts.values()])
    whole = np.nansum(shares, axis=0) >= 1 - 1e-9
    unknown = np.isnan(shares).any(axis=0) & ~whole
    return np.where(unknown, np.nan, -np.sort(-np.nan_to_num(shares), axis=0))


def _main_sectors_share(evidence: Evidence) -> Floats:
    shares = _ranked(evidence, MAIN_SECTORS)
    total: Floats = (shares * (shares >= MAIN_SECTOR_MINIMUM)).sum(axis=0)
    return total


def _largest_sector_share(evidence: Evidence) -> Floats:
    shares = np.nan_to_num([evidence[fact] for fact in MAIN_SECTORS.values()])
    largest, unexplained = shares.max(axis=0), 1 - shares.sum(axis=0)
    certain = np.where(largest >= unexplained - 1e-9, largest, np.nan)
    return _first(evidence.given("largest_sector_share"), certain)


_DERIVATIONS: dict[str, Callable[[Evidence], Floats]] = {
    "valued_quarterly": _valued_quarterly,
    "since_inception": lambda e: np.broadcast_to(1.0 - e.record.mid_life[:, None], e.shape),
    "record_quarters": _record_quarters,
    "gav": _gav,
    "gav_usd": _gav_usd,
    "leverage": lambda e: _first(ratio(e.balance("debt"), e["gav"]), e.given("leverage")),
    "continental_share": lambda e: e["europe_share"] - e["uk_share"],
    "largest_main_country": lambda e: _ranked(e, MAIN_COUNTRIES)[0],
    "second_main_country": lambda e: _ranked(e, MAIN_COUNTRIES)[1],
    "largest_main_sector": lambda e: _ranked(e, MAIN_SECTORS)[0],
    "third_main_sector": lambda e: _ranked(e, MAIN_SECTORS)[2],
    "main_sectors_share": _main_sectors_share,
    "largest_sector_share": _largest_sector_share,
}
