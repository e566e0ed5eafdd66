"""One portfolio, one period and one set of choices: what every figure is worked from."""

import datetime
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from performance.calc.arrays import Floats
from performance.calc.currency import Rates
from performance.calc.ledger import Ledger
from performance.calc.notes import Note
from properties.calc.benchmark import Benchmark, market_growth, match
from properties.calc.columns import Method
from properties.calc.money import Basis, in_currency
from properties.calc.monthly import monthly, shaped
from properties.calc.samples import sample, whole_record
from vehicles.calc.display import long_date
from vehicles.calc.profile import FlowTiming

PERIOD_MONTHS = {"1q": 3, "1y": 12, "3y": 36, "5y": 60, "10y": 120}
PERIODS = {
    "1q": "Quarter",
    "1y": "1 year",
    "3y": "3 years",
    "5y": "5 years",
    "10y": "10 years",
    "all": "Whole record",
}


class NothingToMeasure(ValueError):
    """The data has no month with a return; the message says what to add."""


@dataclass(frozen=True, slots=True)
class Options:
    method: Method = "inrev"
    currency: str | None = None  # by default the properties' own if they share one, else EUR
    exchange_rates: Basis = "fixed"
    as_of: datetime.date | None = None
    period: str = "1y"
    sample: str = "all"
    risk_free: float | None = None


@dataclass(frozen=True, slots=True)
class Portfolio:
    records: pd.DataFrame
    benchmark: Benchmark | None = None
    ledger: Ledger | None = None
    financing: pd.DataFrame | None = None
    flow_timing: FlowTiming = "end-of-day"
    rates: Rates | None = None
    notes: tuple[Note, ...] = ()  # on how the records were understood


class Analysis:
    def __init__(self, portfolio: Portfolio, options: Options) -> None:
        self.portfolio, self.options = portfolio, options
        self.notes = list(portfolio.notes)
        self.panel = monthly(portfolio.records, options.method)
        self.record = self._record()
        months = PERIOD_MONTHS.get(options.period, self.record.stop)
        self.span = slice(max(self.record.stop - months, self.record.start), self.record.stop)

        benchmark = portfolio.benchmark
        self.match = match(self.panel, benchmark) if benchmark else None
        if benchmark and self.match and options.method == "msci":
            value = shaped(self.panel, market_growth(self.panel, benchmark, self.match))
            if (value != self.panel.value).any():
                self.panel = replace(self.panel, value=value)
                self.notes.append(Note("shaped", _SHAPED))

        stated = set(self.panel.labels("currency").names) - {""}
        # Where no currency is stated anywhere, amounts are shown without one.
        self.currency = options.currency or ("EUR" if len(stated) > 1 else min(stated, default=""))
        self.converted = bool(stated - {self.currency})
        self.money = in_currency(
            self.panel, self.currency, options.exchange_rates, portfolio.rates, self.record.stop
        )
        self.among = sample(self.panel, options.sample, self.span)

    def _record(self) -> slice:
        """The months with returns, up to the as-of date. Later valuations still interpolate."""
        record, as_of = whole_record(self.panel), self.options.as_of
        stop = record.stop
        if as_of is not None:
            stop = min(stop, int((self.panel.ends <= np.datetime64(as_of)).sum()))
        if stop <= record.start:
            by = f" by {long_date(as_of)}" if as_of else ""
            raise NothingToMeasure(
                f"No property has a return{by}. A return needs two market values in different "
                "months, or an acquisition and a market value."
            )
        return slice(record.start, stop)

    def day(self, month: int) -> str:
        return str(self.panel.ends[month])

    @cached_property
    def benchmark_months(self) -> tuple[Floats, Floats] | None:
        """Returns and weights for the matched segments, the ones it lacks included."""
        if self.portfolio.benchmark is None:
            return None
        returns, weights = self.portfolio.benchmark.by_month(self.panel.ends)
        lacking = len(self.match.groups.names) - len(returns) if self.match else 0
        rows = ((0, lacking), (0, 0))
        return np.pad(returns, rows, constant_values=np.nan), np.pad(weights, rows)

    @cached_property
    def benchmark_returns(self) -> Floats:
        """Overall, by month; NaN where there is none."""
        if self.benchmark_months is None:
            return np.full(len(self.panel.ends), np.nan)
        returns, weights = self.benchmark_months
        overall: Floats = (weights * np.nan_to_num(returns)).sum(axis=0)
        return overall


_SHAPED = (
    "Values more than a quarter apart follow the benchmark's capital growth between valuations, "
    "in place of a straight line (MSCI 2.1.1)."
)
