"""Keeping an organisation's indices, and which vehicles take part in them."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import PermissionDenied
from django.shortcuts import get_object_or_404

from indices.calc.profiles import PROFILES
from indices.calc.rules import misleading
from indices.models import IndexRelease, Participation, PeerIndex
from indices.stored import participations_in, releases_of
from vehicles.access import vehicles_for, within_vehicles
from vehicles.errors import Conflict, Refused
from vehicles.models import Organisation, User
from vehicles.rights import Right
from vehicles.services.changes import Log, change

EDITABLE = ("name", "frozen", "materiality")


def create_index(user: User, organisation: Organisation, **values: Any) -> PeerIndex:
    with change(user, Right.ORGANISE, organisation) as log:
        index = PeerIndex(organisation=organisation, **values)
        if index.profile not in PROFILES:
            raise Refused(f"The method must be one of {', '.join(PROFILES)}.")
        if index.variable_rates and not index.method.variable_rates:
            raise Refused("This method has fixed exchange rates only.")
        _save(index)
        log("index.created", f"Set up the index “{index}”", **values)
    return index


def update_index(user: User, index: PeerIndex, **values: Any) -> PeerIndex:
    with change(user, Right.ORGANISE, index.organisation) as log:
        index.refresh_from_db()
        require_every_vehicle(user, index)
        changed = {k: values[k] for k in EDITABLE if k in values and values[k] != getattr(index, k)}
        for key, value in changed.items():
            setattr(index, key, value)
        if changed:
            _save(index)
            log("index.changed", f"Changed the index “{index}”", **changed)
    return index


def _save(index: PeerIndex) -> None:
    index.clean_fields()
    if why := misleading(index.name):
        raise Refused(why)
    if PeerIndex.objects.filter(name__iexact=index.name).exclude(pk=index.pk).exists():
        raise Refused(f"There is already an index called “{index}”.")
    index.save()


def delete_index(user: User, index: PeerIndex) -> None:
    with change(user, Right.ORGANISE, index.organisation) as log:
        require_every_vehicle(user, index)
        if any(release.issued_at or release.job.pending for release in releases_of(index)):
            raise Conflict(
                "An index with a release cannot be deleted: releases are kept as issued."
            )
        IndexRelease.objects.filter(index=index).delete()
        log("index.deleted", f"Deleted the index “{index}”")
        index.delete()


def require_every_vehicle(user: User, index: PeerIndex) -> None:
    """By varying the sample around a vehicle, a colleague without a role could read its figures."""
    own = participations_in(index).filter(vehicle__organisation=index.organisation_id)
    if own.exclude(vehicle__in=vehicles_for(user, Right.VIEW)).exists():
        raise PermissionDenied(
            "This index holds vehicles of your organisation that you have no role on. "
            "Ask an administrator."
        )


def add_vehicles(user: User, index: PeerIndex, ids: Sequence[int]) -> list[Participation]:
    """Only the organisation's own. Any other needs its manager's consent."""
    with change(user, Right.ORGANISE, index.organisation) as log:
        require_every_vehicle(user, index)
        own = vehicles_for(user, Right.VIEW).filter(organisation=index.organisation_id)
        vehicles = list(own.filter(pk__in=ids))
        if not ids or len(vehicles) < len(set(ids)):
            raise Refused("Choose vehicles of this organisation on which you have a role.")
        found = []
        with within_vehicles(ids):
            for vehicle in vehicles:
                part, new = Participation.objects.get_or_create(
                    index=index, vehicle=vehicle, defaults={"accepted": True}
                )
                found.append(part)
                if new:
                    Log(log.actor, vehicle)("index.joined", f"Added {vehicle} to “{index}”")
    return found


def accept(user: User, index: PeerIndex, participation_id: int) -> Participation:
    with change(user, Right.ORGANISE, index.organisation) as log:
        part = get_object_or_404(participations_in(index), pk=participation_id)
        require_every_vehicle(user, index)
        if participations_in(index).filter(pk=part.pk, accepted=False).update(accepted=True):
            log("index.accepted", f"Accepted {part.vehicle} into “{index}”")
        part.accepted = True
    return part


def remove(user: User, index: PeerIndex, participation_id: int) -> None:
    with change(user, Right.ORGANISE, index.organisation) as log:
        part = get_object_or_404(participations_in(index), pk=participation_id)
        require_every_vehicle(user, index)
        log("index.left", f"Removed {part.vehicle} from “{index}”")
        part.delete()
