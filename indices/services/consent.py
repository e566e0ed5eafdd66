"""A manager's consent to another organisation's index, and the use of a series as reference."""

from dataclasses import replace

from django.shortcuts import get_object_or_404

from indices.calc.reference import as_reference, overlap_warning
from indices.models import IndexRelease, Participation, PeerIndex
from indices.stored import consents_of, manager_of, releases_for
from performance.calc.references import Reference
from performance.services.measures import measures_of
from performance.services.references import set_reference
from vehicles.access import require, unscoped
from vehicles.errors import Refused
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import change


def index_by_code(vehicle: Vehicle, code: str) -> PeerIndex:
    with unscoped():
        found = PeerIndex.objects.select_related("organisation")
    if not (code := code.strip().lower()).isalnum() or not (
        index := found.filter(code=code).first()
    ):
        raise Refused("No index has that code. Ask its owner for the code again.")
    if index.organisation_id == vehicle.organisation_id:
        raise Refused("That index is your own organisation’s. Add the vehicle on the index’s page.")
    return index


def give_consent(user: User, vehicle: Vehicle, code: str) -> Participation:
    with change(user, Right.EDIT, vehicle) as log:
        index = index_by_code(vehicle, code)
        part, new = Participation.objects.get_or_create(vehicle=vehicle, index=index)
        if new:
            summary = f"Consented to the index “{index}” of {index.organisation}"
            log("consent.given", summary, index=index.pk, profile=index.profile)
    return part


def revoke_consent(user: User, vehicle: Vehicle, participation_id: int) -> None:
    """It also takes a vehicle out of an index of its own organisation."""
    with change(user, Right.EDIT, vehicle) as log:
        part = get_object_or_404(consents_of(vehicle), pk=participation_id)
        summary = f"Withdrew from the index “{part.index}” of {part.index.organisation}"
        log("consent.revoked", summary, index=part.index_id)
        part.delete()


def reference_from(release: IndexRelease, vehicle: Vehicle, name: str) -> Reference:
    figures = release.figures()
    if not (series := figures.find(name)):
        raise Refused(f"The release has the series {', '.join(s.name for s in figures.series)}.")
    warning = overlap_warning(release.weights.get(name), str(vehicle.pk), manager_of(vehicle))
    measures = measures_of(vehicle, figures.as_of)
    found = as_reference(release.index.name, figures, series, measures, warning)
    return replace(found, origin=str(release))


def use_as_reference(user: User, vehicle: Vehicle, release_id: int, series: str) -> Reference:
    require(user, Right.EDIT, vehicle)
    release = get_object_or_404(releases_for(user, vehicle), pk=release_id)
    reference = reference_from(release, vehicle, series)
    set_reference(user, vehicle, reference)
    return reference
