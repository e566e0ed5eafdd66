"""The one way in which a ledger's rows change. Callers hold the transaction and the right."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import connection, models

from performance.calc.ledger_changes import Difference
from performance.models import LedgerChange, LedgerRemoval, LedgerRow
from vehicles.access import within
from vehicles.models import User, Vehicle

_ROW = (
    "vehicle_id", "added_by_id", "current", "date", "type", "amount", "note", "source_row",
    "replaces_id",
)  # fmt: skip


def write(user: User, vehicle: Vehicle, found: Difference, **about: Any) -> LedgerChange:
    counts = {name: len(getattr(found, name)) for name in ("added", "changed", "removed")}
    with within(vehicle):
        change = LedgerChange.objects.create(vehicle=vehicle, by=user, **counts, **about)
        ids = vehicle.pk, change.pk
        if going := found.going:
            removals = ((*ids, line.row) for line in going)
            _insert(LedgerRemoval, ("vehicle_id", "change_id", "row_id"), removals)
            removed_by(change).update(current=False)
        coming = [(new, old.row) for old, new in found.changed] + [(n, None) for n in found.added]
        rows = (
            (*ids, True, day.isoformat(), kind, f"{amount:f}", note, row or None, replaces)
            for (day, kind, amount, note, row), replaces in coming
        )
        _insert(LedgerRow, _ROW, rows)
    return change


def reverse(user: User, vehicle: Vehicle, change: LedgerChange, stamp: str) -> LedgerChange:
    """Puts back the very rows that were there before, ids and all."""
    with within(vehicle):
        LedgerRow.objects.filter(added_by=change).update(current=False)
        removed_by(change).update(current=True)
        change.undone_by = undoing = LedgerChange.objects.create(
            vehicle=vehicle,
            by=user,
            kind=LedgerChange.Kind.UNDO,
            summary=f"Undid “{change.summary}”",
            stamp=stamp,
            added=change.removed,
            changed=change.changed,
            removed=change.added,
        )
        change.save(update_fields=["undone_by"])
    return undoing


def removed_by(change: LedgerChange) -> models.QuerySet[LedgerRow]:
    return LedgerRow.objects.filter(
        pk__in=LedgerRemoval.objects.filter(change=change).values("row")
    )


def _insert(model: type[models.Model], columns: Sequence[str], rows: Iterable[Any]) -> None:
    """Without a model instance for each row, which would take most of a large import's time."""
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(map(quote, columns))})"
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(columns))})", list(rows)
        )
