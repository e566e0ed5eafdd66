"""A vehicle's stored bridge, references, own figures and composites, as a snapshot's parts."""

from datetime import date

from performance.calc.supplements import Supplements
from performance.services import supplements as stored
from performance.services.membership import belongings_of
from reporting.calc.part import Data
from reporting.parts.supplements import to_parts
from vehicles.models import Vehicle


def parts_of(vehicle: Vehicle, as_of: date | None) -> dict[str, Data]:
    return to_parts(stored.supplements_of(vehicle), as_of)


def nav(vehicle: Vehicle, as_of: date | None) -> Data | None:
    given = stored.bridges_of_many([vehicle.pk]).get(vehicle.pk, Supplements())
    return to_parts(given, as_of).get("nav")


def reference(vehicle: Vehicle, as_of: date | None) -> Data | None:
    return to_parts(Supplements(references=stored.references_of(vehicle)), as_of).get("reference")


def expenses(vehicle: Vehicle, as_of: date | None) -> Data | None:
    return to_parts(Supplements(overrides=stored.overrides_of(vehicle)), as_of).get("expenses")


def fund(vehicle: Vehicle, as_of: date | None) -> Data | None:
    return to_parts(Supplements(overrides=stored.overrides_of(vehicle)), as_of).get("fund")


def composite(vehicle: Vehicle, as_of: date | None) -> Data | None:
    return to_parts(Supplements(composites=belongings_of(vehicle))).get("composite")
