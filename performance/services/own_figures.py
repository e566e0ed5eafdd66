"""The manager's own figures, each with a reason that the disclosure prints."""

from dataclasses import astuple
from typing import Any

from django.shortcuts import get_object_or_404

from performance.calc.overrides import FIGURES, Override
from performance.models import OwnFigure
from vehicles.calc.display import long_date, rounded
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change


def set_own_figure(user: User, vehicle: Vehicle, override: Override) -> OwnFigure:
    with change(user, Right.EDIT, vehicle) as log:
        return store_own_figure(vehicle, override, log)


def store_own_figure(vehicle: Vehicle, override: Override, log: Log) -> OwnFigure:
    """Within a change."""
    if override.fault:
        raise Refused(override.fault)
    same: dict[str, Any] = {"vehicle": vehicle, "date": override.day, "figure": override.figure}
    before = OwnFigure.objects.filter(**same).first()
    values = {"value": rounded(override.value, 8), "reason": override.reason}
    own, _ = OwnFigure.objects.update_or_create(**same, defaults=values)
    was = before and astuple(before.row)
    log("own_figure.set", f"Gave {_named(override)}", before=was, after=astuple(own.row))
    return own


def remove_own_figure(user: User, vehicle: Vehicle, figure_id: int) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        own = get_object_or_404(OwnFigure.objects, vehicle=vehicle, pk=figure_id)
        log("own_figure.removed", f"Removed {_named(own.row)}", before=astuple(own.row))
        own.delete()


def _named(override: Override) -> str:
    return f"the own figure “{FIGURES[override.figure]}” to {long_date(override.day)}"
