"""Reading stored ledgers. Each function opens the scope of the vehicles that it is given."""

from collections.abc import Iterable, Sequence

import numpy as np
from django.db.models import CharField, FloatField, Max, QuerySet
from django.db.models.functions import Cast

from performance.calc.entry_types import CODES
from performance.calc.ledger import Ledger
from performance.calc.ledger_changes import Line
from performance.models import LedgerChange, LedgerRow
from vehicles.access import within, within_vehicles
from vehicles.models import Vehicle


def load_ledger(vehicles: Sequence[Vehicle]) -> Ledger:
    """The vehicles in the order given. Its `row` holds the ids of the stored rows."""
    places = {vehicle.pk: at for at, vehicle in enumerate(vehicles)}
    with within_vehicles(places):
        rows = LedgerRow.objects.filter(current=True)
    # As text and floats, which spares making a date and a Decimal for each row.
    plain = Cast("date", CharField()), Cast("amount", FloatField())
    found = list(rows.values_list("pk", "vehicle", "type", *plain))
    found.sort()
    ids, owners, types, days, amounts = zip(*found, strict=True) if found else ((),) * 5
    return Ledger.build(
        [vehicle.name for vehicle in vehicles],
        [places[owner] for owner in owners],
        np.array(days, dtype="datetime64[D]"),
        np.array([CODES[key] for key in types], dtype=np.int8),
        amounts,
        ids,
    )


def ledger_stamps(vehicles: Iterable[Vehicle]) -> dict[int, str]:
    """For each vehicle's id, a value that is new after each change; "" before the first."""
    stamps = {vehicle.pk: "" for vehicle in vehicles}
    with within_vehicles(stamps):
        latest = LedgerChange.objects.order_by().values("vehicle").annotate(last=Max("pk"))
        changes = LedgerChange.objects.filter(pk__in=latest.values("last"))
    return stamps | {pk: f"{pk}-{stamp}" for pk, stamp in changes.values_list("vehicle", "stamp")}


def ledger_stamp(vehicle: Vehicle) -> str:
    return ledger_stamps([vehicle])[vehicle.pk]


def current_rows(vehicle: Vehicle) -> QuerySet[LedgerRow]:
    with within(vehicle):
        return LedgerRow.objects.filter(current=True).order_by("date", "pk")


def stored_lines(vehicles: Sequence[Vehicle]) -> dict[int, list[Line]]:
    lines: dict[int, list[Line]] = {vehicle.pk: [] for vehicle in vehicles}
    with within_vehicles(lines):
        rows = LedgerRow.objects.filter(current=True).order_by("pk")
    for row in rows.values_list("vehicle", "date", "type", "amount", "note", "pk").iterator():
        lines[row[0]].append(Line(*row[1:]))
    return lines


def changes_of(vehicle: Vehicle) -> QuerySet[LedgerChange]:
    """Newest first."""
    with within(vehicle):
        return LedgerChange.objects.select_related("by")


def next_to_undo(vehicle: Vehicle) -> LedgerChange | None:
    return changes_of(vehicle).filter(undone_by=None).exclude(kind=LedgerChange.Kind.UNDO).first()
