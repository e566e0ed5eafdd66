"""Changing a ledger: by file, by hand, and back again."""

import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone

from performance.calc.entry_types import BALANCES, LABELS
from performance.calc.ledger_changes import Difference, Line, as_stored
from performance.data_checks import warnings_of
from performance.models import Acknowledgement, LedgerChange, LedgerRow
from performance.models.ledger import new_stamp
from performance.services.ledger_imports import LedgerImporter
from performance.services.ledger_writing import reverse, write
from performance.stored import current_rows, ledger_stamp, next_to_undo
from tabular.dates import FIRST, LAST
from tabular.numbers import LARGEST
from tabular.options import ReadOptions
from tabular.source import Source
from vehicles.access import require, vehicles_for, within_vehicles
from vehicles.calc.display import long_date
from vehicles.errors import Conflict, Refused
from vehicles.imports.cells import plain_decimal
from vehicles.imports.service import import_file
from vehicles.models import Organisation, User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change

COMMENT_LENGTH = 4000
Kind = LedgerChange.Kind
Amount = Decimal | int | float | str


def import_ledger(
    user: User,
    vehicle: Vehicle,
    file: Source | Path | str,
    options: ReadOptions | None = None,
    mode: str = "update",
) -> LedgerChange | None:
    """None where the ledger already holds all that the file does."""
    importer = LedgerImporter(user, vehicle)
    import_file(importer, file, options, mode=mode)
    return next(iter(importer.made), None)


def add_row(
    user: User, vehicle: Vehicle, date: datetime.date, type: str, amount: Amount, note: str = ""
) -> LedgerRow:
    with change(user, Right.EDIT, vehicle) as log:
        line = _checked(vehicle, Line(date, type, Decimal(str(amount)), note))
        summary = f"Added the {_named(line)}"
        made = write(user, vehicle, Difference(added=[line]), kind=Kind.ADDITION, summary=summary)
        row = LedgerRow.objects.get(added_by=made)
        log("ledger.row_added", summary, row=row.pk, **_details(line))
    return row


def correct_row(
    user: User,
    vehicle: Vehicle,
    row_id: int,
    date: datetime.date,
    type: str,
    amount: Amount,
    note: str = "",
    reason: str = "",
) -> LedgerRow:
    """The corrected row has a new id."""
    with change(user, Right.EDIT, vehicle) as log:
        old = _current(row_id)
        new = _checked(vehicle, Line(date, type, Decimal(str(amount)), note), but=row_id)
        if new[:4] == old[:4]:
            return LedgerRow.objects.get(pk=row_id)
        summary, found = f"Corrected the {_named(old)}", Difference(changed=[(old, new)])
        made = write(user, vehicle, found, kind=Kind.CORRECTION, summary=summary, reason=reason)
        row = LedgerRow.objects.get(added_by=made)
        details = {"from": _details(old), "to": _details(new)}
        log("ledger.row_corrected", summary, row=row.pk, replaces=row_id, reason=reason, **details)
    return row


def remove_row(user: User, vehicle: Vehicle, row_id: int, reason: str = "") -> None:
    with change(user, Right.EDIT, vehicle) as log:
        old = _current(row_id)
        summary, found = f"Removed the {_named(old)}", Difference(removed=[old])
        write(user, vehicle, found, kind=Kind.REMOVAL, summary=summary, reason=reason)
        log("ledger.row_removed", summary, row=row_id, reason=reason, **_details(old))


def undo(user: User, vehicle: Vehicle, change_id: int) -> LedgerChange:
    with change(user, Right.EDIT, vehicle) as log:
        made = get_object_or_404(LedgerChange.objects, pk=change_id)
        return _undo(user, vehicle, made, new_stamp(), log)


def undo_import(user: User, organisation: Organisation, stamp: str) -> int:
    """One file's changes to all its vehicles, or to none. Returns how many vehicles."""
    with change(user, Right.ORGANISE, organisation):
        seen = vehicles_for(user, Right.VIEW).filter(organisation=organisation)
        with within_vehicles(seen):
            found = LedgerChange.objects.filter(stamp=stamp, kind=Kind.IMPORT)
        changes = list(found.filter(undone_by=None).select_related("vehicle"))
        if not changes:
            raise Conflict("That import is already undone.") if found else Http404
        shared = new_stamp()
        for made in changes:
            with change(user, Right.EDIT, made.vehicle) as log:
                _undo(user, made.vehicle, made, shared, log)
    return len(changes)


def _undo(user: User, vehicle: Vehicle, made: LedgerChange, stamp: str, log: Log) -> LedgerChange:
    """Latest first, since a later change was made in view of the earlier ones."""
    if made.kind == Kind.UNDO:
        raise Refused("Undoing cannot be undone. Import the file or enter the row again.")
    if made.undone_by_id:
        raise Conflict("That change is already undone.")
    if (latest := next_to_undo(vehicle)) != made:
        raise Conflict(f"The ledger of {vehicle} has changed since. First undo “{latest}”.")
    undoing = reverse(user, vehicle, made, stamp)
    log("ledger.undone", undoing.summary, change=made.pk)
    return undoing


def acknowledge(user: User, vehicle: Vehicle, key: str, comment: str) -> Acknowledgement:
    require(user, Right.EDIT, vehicle)
    if not comment.strip():
        raise Refused("Say why the data is right as it stands: the reviewer reads this.")
    if len(comment) > COMMENT_LENGTH:
        raise Refused(f"A comment can have at most {COMMENT_LENGTH:,} characters.")
    stamp = ledger_stamp(vehicle)
    warning = next((found for found in warnings_of(vehicle) if found.key == key), None)
    with change(user, Right.EDIT, vehicle) as log:
        if warning is None or ledger_stamp(vehicle) != stamp:
            raise Conflict("The ledger has changed since that warning. Look at its checks again.")
        said = {"message": warning.message, "comment": comment.strip()}
        acknowledgement, _ = Acknowledgement.objects.update_or_create(
            vehicle=vehicle, key=key, defaults={**said, "by": user, "at": timezone.now()}
        )
        log("ledger.warning_acknowledged", f"Acknowledged a warning: {warning.title}", **said)
    return acknowledgement


def withdraw_acknowledgement(user: User, vehicle: Vehicle, key: str) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        given = get_object_or_404(Acknowledgement.objects, key=key)
        said = {"message": given.message, "comment": given.comment}
        given.delete()
        log("ledger.acknowledgement_withdrawn", "Withdrew an acknowledgement", **said)


def _current(row_id: int) -> Line:
    row = get_object_or_404(LedgerRow.objects, pk=row_id)
    if not row.current:
        raise Conflict(
            "That row has meanwhile been corrected or removed. Look at the ledger again."
        )
    return Line(row.date, row.type, row.amount, row.note, row.pk)


def _checked(vehicle: Vehicle, given: Line, but: int = 0) -> Line:
    if given.type not in LABELS:
        raise Refused(f"“{given.type}” is not a type of ledger row.")
    if not FIRST <= given.date <= LAST:
        raise Refused(f"The date must lie between {FIRST.year} and {LAST.year}.")
    if not given.amount.is_finite() or abs(float(given.amount)) >= LARGEST:
        raise Refused("The amount must be a number of at most 18 digits.")
    if not (lines := as_stored([given])):
        raise Refused("A flow of zero changes nothing. Give its amount, or leave the row out.")
    line = lines[0]
    same = current_rows(vehicle).filter(date=line.date, type=line.type).exclude(pk=but)
    if line.type in BALANCES and same.exists():
        raise Refused(f"The ledger already has the {_named(line)}. Correct that row instead.")
    return line


def _named(line: Line) -> str:
    label = LABELS[line.type]
    return f"{label if label.isupper() else label.lower()} of {long_date(line.date)}"


def _details(line: Line) -> dict[str, Any]:
    amount = plain_decimal(line.amount)
    return {"date": line.date, "type": line.type, "amount": amount, "note": line.note}
