"""All the measures of PM03 to PM11, for every vehicle of a ledger."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from performance.calc.irr import Irr, solve
from performance.calc.ledger import Ledger
from performance.calc.linking import Linked, Years
from performance.calc.multiples import Multiples, multiples_of
from performance.calc.notes import Note
from performance.calc.one_vehicle import one_vehicle
from performance.calc.periods import Periods, periods_of
from performance.calc.reasons import Reasons
from performance.calc.record import Record, investor_flows, record_of
from performance.calc.remarks import remarks
from performance.calc.results import VehicleMeasures
from vehicles.calc.profile import FlowTiming


@dataclass(frozen=True, eq=False)
class Measures:
    ledger: Ledger
    asked_as_of: date | None
    flow_timing: FlowTiming
    record: Record
    periods: Periods
    horizons: dict[str, dict[str, Linked]]  # by series, then by horizon
    irr: Irr
    multiples: Multiples

    @cached_property
    def years(self) -> dict[str, Years]:
        chain = self.periods.chain
        return {key: chain.calendar_years(rates) for key, rates in self.periods.returns.items()}

    @cached_property
    def reasons(self) -> Reasons:
        return Reasons(self)

    @cached_property
    def notes(self) -> list[list[Note]]:
        return remarks(self)

    def vehicle(self, index: int = 0) -> VehicleMeasures:
        return one_vehicle(self, index)


def measure(
    ledger: Ledger, as_of: date | None = None, flow_timing: FlowTiming = "end-of-day"
) -> Measures:
    """Up to each vehicle's latest NAV, or its latest on or before `as_of`."""
    record = record_of(ledger, as_of)
    periods = periods_of(ledger, flow_timing=flow_timing, record=record)
    return Measures(
        ledger=ledger,
        asked_as_of=as_of,
        flow_timing=flow_timing,
        record=record,
        periods=periods,
        horizons={key: periods.chain.horizons(rates) for key, rates in periods.returns.items()},
        irr=solve(*investor_flows(ledger, record), len(ledger.vehicles)),
        multiples=multiples_of(ledger, record),
    )
