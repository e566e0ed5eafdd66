"""A vehicle's stored bridge, references, own figures and composites, as a snapshot's parts."""

from collections.abc import Callable
from datetime import date

from performance.services.supplements import supplements_of
from reporting.calc.part import Data
from reporting.parts.supplements import to_parts
from vehicles.models import Vehicle


def parts_of(vehicle: Vehicle, as_of: date | None) -> dict[str, Data]:
    return to_parts(supplements_of(vehicle), as_of)


def _part(name: str) -> Callable[[Vehicle, date | None], Data | None]:
    return lambda vehicle, as_of: parts_of(vehicle, as_of).get(name)


nav, reference, composite = _part("nav"), _part("reference"), _part("composite")
expenses, fund = _part("expenses"), _part("fund")
