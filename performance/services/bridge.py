"""Changing the bridge and the schedules. A row is never edited: it is replaced."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple
from datetime import date
from decimal import Decimal

from django.db.models import Count, Max
from django.http import Http404
from django.shortcuts import get_object_or_404

from performance.calc.bridge import BridgeRow, bridges_of, merged
from performance.calc.schedules import EVENTS, RowError, ScheduleRow, costs_of
from performance.models import BridgeLine, ScheduleEvent
from vehicles.access import within_vehicles
from vehicles.calc.display import long_date
from vehicles.errors import Conflict, Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change


def bridge_stamps(ids: Iterable[int]) -> dict[int, str]:
    """A text that changes whenever the bridge or the schedules do, for vehicles that have any."""
    ids, stamps = list(ids), dict[int, str]()
    with within_vehicles(ids):
        for rows in (BridgeLine.objects.all(), ScheduleEvent.objects.all()):
            own = rows.filter(vehicle__in=ids).order_by().values_list("vehicle")
            for pk, count, last in own.annotate(Count("id"), Max("id")):
                stamps[pk] = f"{stamps.get(pk, '')}{rows.model.__name__}:{count}:{last};"
    return stamps


def set_bridge(
    user: User, vehicle: Vehicle, day: date, rows: Sequence[BridgeRow], seen: str | None = None
) -> None:
    """The whole bridge of one date. `seen` is the `version_of` it that the person started from."""
    try:
        if not bridges_of(rows):
            raise Refused("Give the reported NAV to start from.")
    except RowError as error:
        raise Refused(str(error)) from None
    with change(user, Right.EDIT, vehicle) as log:
        if seen is not None and seen != version_of(vehicle, day):
            raise Conflict(
                f"A bridge for {long_date(day)} was saved that this form does not show, so nothing "
                "was changed. Open that date’s bridge and edit it."
            )
        store_bridge(vehicle, merged(rows), [day], log, f"Saved the bridge of {long_date(day)}")


def version_of(vehicle: Vehicle, day: date) -> str:
    lines = BridgeLine.objects.filter(vehicle=vehicle, date=day)
    return " ".join(map(str, lines.values_list("pk", flat=True)))


def remove_bridge(user: User, vehicle: Vehicle, day: date) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        if not BridgeLine.objects.filter(vehicle=vehicle, date=day).exists():
            raise Http404
        store_bridge(vehicle, [], [day], log, f"Removed the bridge of {long_date(day)}")


def store_bridge(
    vehicle: Vehicle, rows: Sequence[BridgeRow], days: Iterable[date], log: Log, summary: str
) -> None:
    """Within a change: these merged rows take the place of all those of these days."""
    lines = BridgeLine.objects.filter(vehicle=vehicle, date__in=list(days))
    stored, wanted = {line.row: line.pk for line in lines}, set(rows)
    gone = [row for row in stored if row not in wanted]
    new = [row for row in rows if row not in stored]
    if not gone and not new:
        return
    BridgeLine.objects.filter(pk__in=[stored[row] for row in gone]).delete()
    BridgeLine.objects.bulk_create(
        BridgeLine(vehicle=vehicle, date=row.day, line=row.line, amount=row.amount, note=row.note)
        for row in new
    )
    log("bridge.changed", summary, removed=list(map(astuple, gone)), added=list(map(astuple, new)))


def add_event(user: User, vehicle: Vehicle, row: ScheduleRow) -> ScheduleEvent:
    if row.event == "sale":  # what a sale fetched is no part of the schedule
        row = ScheduleRow(row.day, row.item, row.event, Decimal(0))
    with change(user, Right.EDIT, vehicle) as log:
        check_schedules([*schedules_of(vehicle), row])
        event = _event(vehicle, row)
        event.save()
        log("schedules.changed", f"Added {_named(row)}", removed=[], added=[astuple(row)])
    return event


def remove_event(user: User, vehicle: Vehicle, event_id: int) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        event = get_object_or_404(ScheduleEvent.objects, vehicle=vehicle, pk=event_id)
        row = event.row
        event.delete()
        try:
            costs_of(schedules_of(vehicle))
        except RowError:
            raise Refused(
                f"“{row.item}” has a later impairment or sale. Remove that first."
            ) from None
        log("schedules.changed", f"Removed {_named(row)}", removed=[astuple(row)], added=[])


def store_schedules(vehicle: Vehicle, rows: Sequence[ScheduleRow], log: Log, summary: str) -> None:
    """Within a change: these checked rows take the place of all."""
    before = schedules_of(vehicle)
    ScheduleEvent.objects.filter(vehicle=vehicle).delete()
    ScheduleEvent.objects.bulk_create(_event(vehicle, row) for row in rows)
    removed = [astuple(row) for row in before if row not in rows]
    added = [astuple(row) for row in rows if row not in before]
    log("schedules.changed", summary, removed=removed, added=added)


def schedules_of(vehicle: Vehicle) -> list[ScheduleRow]:
    return [event.row for event in ScheduleEvent.objects.filter(vehicle=vehicle)]


def check_schedules(rows: Sequence[ScheduleRow]) -> None:
    try:
        costs_of(rows)
    except RowError as error:
        raise Refused(str(error)) from None


def _event(vehicle: Vehicle, row: ScheduleRow) -> ScheduleEvent:
    return ScheduleEvent(
        vehicle=vehicle,
        date=row.day,
        item=row.item,
        event=row.event,
        amount=row.amount,
        start=row.start,
    )


def _named(row: ScheduleRow) -> str:
    return f"{EVENTS[row.event].lower()} of “{row.item}” on {long_date(row.day)}"
