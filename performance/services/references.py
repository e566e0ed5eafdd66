"""Setting a vehicle's points of reference (PM13, PM14). It has at most one of each kind."""

from dataclasses import replace

from django.shortcuts import get_object_or_404

from performance.calc.references import KINDS, TARGETS, Reference
from performance.models import PointOfReference
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change


def set_reference(user: User, vehicle: Vehicle, reference: Reference) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        store_reference(vehicle, reference, log)


def store_reference(vehicle: Vehicle, reference: Reference, log: Log) -> None:
    """Within a change."""
    if reference.kind in TARGETS and not (reference.rate is not None and -1 < reference.rate <= 1):
        raise Refused("A target is a rate a year, above −100% and at most 100%.")
    if reference.kind not in TARGETS and not reference.points:
        raise Refused(f"“{reference.name}” has no figures to compare with.")
    content = PointOfReference.content_of(reference)
    stored = PointOfReference.objects.filter(vehicle=vehicle, kind=reference.kind).first()
    if stored and stored.content == content:
        return
    PointOfReference.objects.update_or_create(
        vehicle=vehicle, kind=reference.kind, defaults={"content": content}
    )
    summary = f"Set the {_named(reference)}"
    log("reference.set", summary, before=stored and stored.content, after=content)


def describe_reference(
    user: User, vehicle: Vehicle, kind: str, name: str, description: str
) -> Reference:
    with change(user, Right.EDIT, vehicle) as log:
        stored = get_object_or_404(PointOfReference.objects, vehicle=vehicle, kind=kind)
        described = replace(stored.reference, name=name, description=description)
        store_reference(vehicle, described, log)
    return described


def remove_reference(user: User, vehicle: Vehicle, kind: str) -> None:
    with change(user, Right.EDIT, vehicle) as log:
        stored = get_object_or_404(PointOfReference.objects, vehicle=vehicle, kind=kind)
        log("reference.removed", f"Removed the {_named(stored.reference)}", before=stored.content)
        stored.delete()


def _named(reference: Reference) -> str:
    return f"point of reference “{reference.name}” ({KINDS[reference.kind]})"
