from assessments.proposing import SOURCES
from properties.services.reports import proposals
from properties.services.stored import has_properties
from vehicles.models import Vehicle
from vehicles.navigation import Link, add
from vehicles.rights import Right


def _lacks_properties(vehicle: Vehicle) -> bool:
    return not has_properties(vehicle)


add(
    Link("vehicle", 25, "Properties", "properties", Right.VIEW, shown=has_properties),
    Link("vehicle", 70, "Add property data", "properties", Right.EDIT, True, _lacks_properties),
)
SOURCES.append(proposals)
