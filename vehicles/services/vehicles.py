from dataclasses import asdict
from typing import Any

from vehicles.access import unscoped
from vehicles.calc.profile import Profile
from vehicles.errors import Refused
from vehicles.models import Grant, Organisation, User, Vehicle
from vehicles.rights import Right, Role
from vehicles.services.changes import Log, change


def create_vehicle(user: User, organisation: Organisation, profile: Profile) -> Vehicle:
    """Whoever adds a vehicle becomes its first manager."""
    with change(user, Right.ORGANISE, organisation) as log:
        vehicle = Vehicle(organisation=organisation, **asdict(profile))
        _save(vehicle)
        Grant.objects.create(vehicle=vehicle, user=user, role=Role.MANAGER)
        Log(log.actor, vehicle)("vehicle.created", f"Added {vehicle}", **asdict(profile))
    return vehicle


def update_vehicle(user: User, vehicle: Vehicle, **values: Any) -> Vehicle:
    """Change the named fields of the profile, and no other."""
    with change(user, Right.DESCRIBE, vehicle) as log:
        vehicle.refresh_from_db()
        changes = {
            name: {"from": getattr(vehicle, name), "to": value}
            for name, value in values.items()
            if getattr(vehicle, name) != value
        }
        if changes:
            for name in changes:
                setattr(vehicle, name, values[name])
            _save(vehicle)
            named = ", ".join(name.replace("_", " ") for name in changes)
            log("vehicle.changed", f"Changed the profile: {named}", **changes)
    return vehicle


def _save(vehicle: Vehicle) -> None:
    with unscoped():
        others = Vehicle.objects.filter(organisation=vehicle.organisation_id).exclude(pk=vehicle.pk)
        if vehicle.name.casefold() in map(str.casefold, others.values_list("name", flat=True)):
            raise Refused(f"There is already a vehicle named “{vehicle}”. Choose another name.")
    vehicle.clean_fields(exclude=["organisation"])
    vehicle.save()
