"""A vehicle's stored bridge, schedules, points of reference and own figures.

The readers check no right: pass only vehicles that the person may see.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from performance.calc.overrides import Override
from performance.calc.references import Reference
from performance.calc.supplements import Supplements
from performance.models import BridgeLine, OwnFigure, PointOfReference, ScheduleEvent
from performance.services.membership import belongings_of
from vehicles.access import within_vehicles
from vehicles.models import Vehicle


def supplements_of(vehicle: Vehicle) -> Supplements:
    return replace(
        bridges_of_many([vehicle.pk]).get(vehicle.pk, Supplements()),
        references=references_of(vehicle),
        overrides=overrides_of(vehicle),
        composites=belongings_of(vehicle),
    )


def references_of(vehicle: Vehicle) -> tuple[Reference, ...]:
    with within_vehicles([vehicle.pk]):
        return tuple(row.reference for row in PointOfReference.objects.filter(vehicle=vehicle))


def overrides_of(vehicle: Vehicle) -> tuple[Override, ...]:
    with within_vehicles([vehicle.pk]):
        return tuple(own.row for own in OwnFigure.objects.filter(vehicle=vehicle))


def bridges_of_many(ids: Iterable[int]) -> dict[int, Supplements]:
    """Only the bridge and the schedules, which is all that `based` needs, in two queries."""
    ids = list(ids)
    rows: dict[int, tuple[list[Any], list[Any]]] = {}
    with within_vehicles(ids):
        for line in BridgeLine.objects.filter(vehicle__in=ids):
            rows.setdefault(line.vehicle_id, ([], []))[0].append(line.row)
        for event in ScheduleEvent.objects.filter(vehicle__in=ids):
            rows.setdefault(event.vehicle_id, ([], []))[1].append(event.row)
    return {pk: Supplements(tuple(lines), tuple(events)) for pk, (lines, events) in rows.items()}


def unstated_disclosures(vehicle: Vehicle) -> int:
    """How many of the items beside the measures (PM12 to PM17) the profile leaves empty."""
    required = [
        vehicle.accounting_standard,
        vehicle.fees_deducted,
        vehicle.performance_fee_accounting,
        vehicle.cash_flow_dating,
        vehicle.cash_flow_frequency,
        vehicle.point_of_reference
        or vehicle.no_reference_reason
        or supplements_of(vehicle).references,
        vehicle.vintage_year or vehicle.structure == "open",
    ]
    return sum(not item for item in required)
