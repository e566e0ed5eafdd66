"""The measures of stored vehicles, computed again only when their inputs change.

These functions check no right: pass only vehicles that the person may see.
"""

import hashlib
import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

import orjson
from django.db import DatabaseError, transaction
from django.db.models import Window
from django.db.models.functions import RowNumber

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.notes import Note
from performance.calc.results import VehicleMeasures
from performance.calc.supplements import Supplements
from performance.calc.trace import trace
from performance.calc.working import Trace
from performance.models import KeptMeasures
from performance.services.bridge import bridge_stamps
from performance.services.supplements import bridges_of_many
from performance.stored import current_rows, ledger_stamps, load_ledger
from vehicles.access import within_vehicles
from vehicles.calc.software import VERSION
from vehicles.models import Vehicle

DATES_KEPT = 24  # for one vehicle
NAV_BASIS = "nav_basis"  # the code of the note that the chosen NAV is not the one in use

log = logging.getLogger(__name__)


def measures_of(vehicle: Vehicle, as_of: date | None = None) -> VehicleMeasures:
    return measures_of_many([vehicle], as_of)[vehicle.pk]


def measures_of_many(
    vehicles: Iterable[Vehicle], as_of: date | None = None
) -> dict[int, VehicleMeasures]:
    """By the vehicle's id. Those that are not kept are computed in one batch."""
    wanted = {vehicle.pk: vehicle for vehicle in vehicles}
    # The stamps are read first, so a change made meanwhile cannot pass for the state before it.
    stamps, day = _stamps(list(wanted.values())), as_of or date.max
    with within_vehicles(wanted):
        kept = KeptMeasures.objects.filter(as_of=day).values_list("vehicle", "stamp", "content")
        found = {
            pk: VehicleMeasures.from_dict(orjson.loads(content))
            for pk, stamp, content in kept
            if stamp == stamps[pk]
        }
    if missing := [vehicle for pk, vehicle in wanted.items() if pk not in found]:
        computed = _compute(missing, as_of)
        _keep(computed, stamps, day)
        found |= computed
    return {pk: found[pk] for pk in wanted}


def measured_ledger(vehicles: Sequence[Vehicle], as_of: date | None = None) -> Ledger:
    """The rows that the measures rest on: each vehicle's NAVs are on its chosen basis."""
    return _on_basis(load_ledger(vehicles), vehicles, as_of)[0]


def trace_of(vehicle: Vehicle, key: str, as_of: date | None = None) -> Trace:
    """KeyError if the vehicle has no such figure."""
    recorded = load_ledger([vehicle])
    ledger, _ = _on_basis(recorded, [vehicle], as_of)
    notes = dict(current_rows(vehicle).exclude(note="").values_list("pk", "note"))
    return trace(measure(ledger, as_of, vehicle.profile.flow_timing), key, notes, recorded)


def nav_basis_of(vehicle: Vehicle, as_of: date | None = None) -> str:
    """The NAV that the measures rest on, in the disclosure's words."""
    bridge = bridges_of_many([vehicle.pk]).get(vehicle.pk, Supplements())
    navs = current_rows(vehicle).filter(type="nav").values_list("date", "type", "amount")
    return bridge.based(Ledger.from_rows(navs), vehicle.profile, as_of).words


def _stamps(vehicles: Sequence[Vehicle]) -> dict[int, str]:
    ledgers = ledger_stamps(vehicles)
    bridges = bridge_stamps(ledgers)
    return {
        one.pk: hashlib.sha256(
            orjson.dumps(
                [
                    VERSION,
                    one.name,
                    one.flow_timing,
                    one.nav_basis,
                    ledgers[one.pk],
                    bridges.get(one.pk),
                ]
            )
        ).hexdigest()
        for one in vehicles
    }


def _on_basis(
    ledger: Ledger, vehicles: Sequence[Vehicle], as_of: date | None
) -> tuple[Ledger, dict[int, str]]:
    """With the warnings, by the vehicle's id, where a bridge does not fit the ledger."""
    bridges = bridges_of_many(vehicle.pk for vehicle in vehicles)
    amounts, warnings = ledger.amount.copy(), {}
    for at, vehicle in enumerate(vehicles):
        if vehicle.pk in bridges:
            based = bridges[vehicle.pk].based(ledger.only(at), vehicle.profile, as_of)
            amounts[ledger.bounds[at] : ledger.bounds[at + 1]] = based.ledger.amount
            warnings[vehicle.pk] = based.warning
    return ledger.with_amounts(amounts), warnings


def _compute(vehicles: Sequence[Vehicle], as_of: date | None) -> dict[int, VehicleMeasures]:
    computed = {}
    for timing in {vehicle.profile.flow_timing for vehicle in vehicles}:
        batch = [vehicle for vehicle in vehicles if vehicle.flow_timing == timing]
        ledger, warnings = _on_basis(load_ledger(batch), batch, as_of)
        measures = measure(ledger, as_of, timing)
        for at, vehicle in enumerate(batch):
            one = measures.vehicle(at)
            if warning := warnings.get(vehicle.pk):
                one = replace(one, notes=(Note(NAV_BASIS, warning), *one.notes))
            computed[vehicle.pk] = one
    return computed


def _keep(computed: dict[int, VehicleMeasures], stamps: dict[int, str], day: date) -> None:
    rows = [
        KeptMeasures(
            vehicle_id=pk, as_of=day, stamp=stamps[pk], content=orjson.dumps(one.to_dict()).decode()
        )
        for pk, one in sorted(computed.items())
    ]
    try:
        with within_vehicles(computed), transaction.atomic():
            KeptMeasures.objects.bulk_create(
                rows,
                update_conflicts=True,
                unique_fields=["vehicle", "as_of"],
                update_fields=["stamp", "content"],
            )
            newest_first = Window(RowNumber(), partition_by="vehicle", order_by="-pk")
            old = KeptMeasures.objects.annotate(age=newest_first).filter(age__gt=DATES_KEPT)
            KeptMeasures.objects.filter(pk__in=list(old.values_list("pk", flat=True))).delete()
    except DatabaseError:  # the reader still gets the figures
        log.warning("The measures could not be kept.", exc_info=True)
