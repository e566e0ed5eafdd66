"""Changing a vehicle's property tables and its policy."""

import orjson

from properties.calc.dataset import VERSION, Columns, length
from properties.models import PropertyPolicy, PropertyTable
from properties.services.stored import policy_of, tables_of
from vehicles.errors import Conflict
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change
from vehicles.storage import save_blob


def add_version(
    log: Log, vehicle: Vehicle, kind: str, columns: Columns, summary: str, file_name: str = ""
) -> PropertyTable:
    """Inside a change, which the caller logs."""
    return PropertyTable.objects.create(
        vehicle=vehicle,
        kind=kind,
        sha256=save_blob(orjson.dumps({"version": VERSION, "columns": columns})),
        rows=length(columns),
        file_name=file_name,
        summary=summary,
        actor=log.actor,
    )


def remove_table(user: User, vehicle: Vehicle, pk: int) -> None:
    """Takes the table out of use, if that is still its latest version. The versions stay."""
    with change(user, Right.EDIT, vehicle) as log:
        table = next((one for one in tables_of(vehicle).values() if one.pk == pk), None)
        if table is None:
            raise Conflict("That version is no longer in use, so nothing was removed.")
        add_version(log, vehicle, table.kind, {}, f"{table.rows:,} removed")
        log("properties.removed", f"Removed the {table} table", kind=table.kind, version=table.pk)


def set_policy(user: User, vehicle: Vehicle, **choices: str) -> PropertyPolicy:
    with change(user, Right.EDIT, vehicle) as log:
        policy = policy_of(vehicle)
        changes = {
            key: {"from": getattr(policy, key), "to": value}
            for key, value in choices.items()
            if getattr(policy, key) != value
        }
        if changes:
            for key in changes:
                setattr(policy, key, choices[key])
            policy.full_clean()
            policy.save()
            log("properties.options", "Changed the options for property returns", **changes)
    return policy
