"""What a vehicle's disclosure would say of its data as they stand now."""

from dataclasses import dataclass
from datetime import date

from performance.calc.history import balances
from performance.calc.supplements import Supplements
from performance.services.supplements import supplements_of
from performance.stored import load_ledger
from reporting.calc.inputs import Inputs
from reporting.calc.results import NothingToReport, Performance, compute
from reporting.parts.supplements import to_parts
from vehicles.models import Vehicle


@dataclass(frozen=True, slots=True)
class Live:
    given: Supplements
    nav_dates: list[date]  # latest first
    performance: Performance | None  # None without a NAV by the date


def live(vehicle: Vehicle, as_of: date | None) -> Live:
    given, ledger = supplements_of(vehicle), load_ledger([vehicle])
    try:
        found = compute(Inputs(vehicle.profile, ledger, as_of, parts=to_parts(given, as_of)))
    except NothingToReport:
        return Live(given, sorted(balances(ledger, "nav"), reverse=True), None)
    return Live(given, sorted(balances(ledger, "nav"), reverse=True), found.performance)
