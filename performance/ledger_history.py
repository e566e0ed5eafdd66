"""How a stored ledger came to be what it is, and its export."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Count, Max, Min, Q, QuerySet, Sum

from performance.models import LedgerChange, LedgerRemoval, LedgerRow
from tabular.write import DATE_FORMAT, Heading, Sheet, write_csv, write_xlsx
from vehicles.access import vehicles_for, within_vehicles
from vehicles.models import Organisation, User
from vehicles.rights import Right

_AMOUNT_FORMAT = "#,##0.00########"


@dataclass(frozen=True, slots=True)
class Step:
    change: LedgerChange
    row: LedgerRow
    verb: str


def steps_of(row: LedgerRow) -> list[Step]:
    """All that happened to a row in its earlier and later versions, oldest first."""
    rows = LedgerRow.objects.select_related("added_by__by", "added_by__undone_by__by")
    while row.replaces_id:
        row = rows.get(pk=row.replaces_id)
    versions, newest = [], [row]
    while newest:
        versions += newest
        newest = list(rows.filter(replaces__in=newest))
    steps = [Step(v.added_by, v, "Corrected" if v.replaces_id else "Added") for v in versions]
    corrections = {step.change.pk for step in steps}
    removals = LedgerRemoval.objects.filter(row__in=versions).exclude(change__in=corrections)
    steps += [Step(r.change, r.row, "Removed") for r in removals.select_related("change", "row")]
    for step in list(steps):
        if undoing := step.change.undone_by:
            back = step.row if step.verb == "Removed" else step.row.replaces
            steps.append(Step(undoing, back or step.row, "Restored" if back else "Removed"))
    return sorted(steps, key=lambda step: step.change.pk)


def rows_touched(change: LedgerChange) -> QuerySet[LedgerRow]:
    """The rows that a change added, and those that it removed without a replacement."""
    added = LedgerRow.objects.filter(added_by=change)
    removed = LedgerRemoval.objects.filter(change=change).exclude(
        row__in=added.exclude(replaces=None).values("replaces")
    )
    touched = LedgerRow.objects.filter(Q(added_by=change) | Q(pk__in=removed.values("row")))
    return touched.select_related("replaces").order_by("date", "pk")


def imports_of(user: User, organisation: Organisation) -> "QuerySet[Any, Any]":
    """One line for each imported file, as far as it concerns vehicles that the person may see."""
    with within_vehicles(vehicles_for(user, Right.VIEW).filter(organisation=organisation)):
        changes = LedgerChange.objects.filter(kind=LedgerChange.Kind.IMPORT)
    managed = vehicles_for(user, Right.EDIT).order_by().values("pk")
    return (
        changes.values("stamp", "file_name", "by__name")
        .annotate(
            when=Max("at"),
            vehicles=Count("pk"),
            first_vehicle=Min("vehicle__name"),
            standing=Count("pk", filter=Q(undone_by=None)),
            editable=Count("pk", filter=Q(undone_by=None, vehicle__in=managed)),
            rows_added=Sum("added"),
            rows_changed=Sum("changed"),
            rows_removed=Sum("removed"),
        )
        .order_by("-when")
    )


def export(rows: QuerySet[LedgerRow], suffix: str) -> bytes:
    """In the layout that the import reads."""
    lines = rows.values_list("date", "type", "amount", "note").iterator()
    if suffix == "csv":
        return write_csv([("date", "type", "amount", "note"), *lines])
    headings = [
        Heading("date", format=DATE_FORMAT),
        Heading("type", 24),
        Heading("amount", 20, _AMOUNT_FORMAT),
        Heading("note", 40),
    ]
    return write_xlsx([Sheet("Ledger", headings, lines)])
