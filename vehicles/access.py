"""Answers "may this person?", and opens the scope in which data can be queried."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import cast

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django_scopes import scope, scopes_disabled

from vehicles.models import Grant, Membership, Organisation, User, Vehicle
from vehicles.rights import ADMINISTRATOR_RIGHTS, ROLE_RIGHTS, Right

Subject = Vehicle | Organisation


def rights_on(user: User, subject: Subject) -> frozenset[Right]:
    """Read afresh on every call, so that a revocation holds at once."""
    memberships = Membership.objects.filter(user=user, organisation=organisation_id_of(subject))
    rank = memberships.values_list("role", flat=True).first()
    administers = rank == Membership.Rank.ADMINISTRATOR
    if isinstance(subject, Organisation):
        if administers:
            return frozenset({Right.ORGANISE, Right.ADMINISTER})
        return frozenset({Right.ORGANISE} if rank else ())
    roles = Grant.objects.filter(user=user, vehicle=subject).values_list("role", flat=True)
    own = ADMINISTRATOR_RIGHTS if administers else frozenset()
    return own.union(*(ROLE_RIGHTS[role] for role in roles))


def require(user: User, right: Right, subject: Subject) -> frozenset[Right]:
    """All of the person's rights, if that one is among them. A stranger is told "not found"."""
    rights = rights_on(user, subject)
    if not rights:
        raise Http404
    if right not in rights:
        raise PermissionDenied(f"Your role for {subject} does not allow this.")
    return rights


def open_vehicle(user: User, right: Right, pk: int) -> tuple[Vehicle, frozenset[Right]]:
    with unscoped():
        vehicle = get_object_or_404(Vehicle.objects.select_related("organisation"), pk=pk)
    return vehicle, require(user, right, vehicle)


def open_organisation(user: User, right: Right, pk: int) -> tuple[Organisation, frozenset[Right]]:
    organisation = get_object_or_404(Organisation, pk=pk)
    return organisation, require(user, right, organisation)


def vehicles_for(user: User, right: Right) -> QuerySet[Vehicle]:
    """The vehicles on which the person has that right. It needs no scope, and is a subquery."""
    roles = [role for role, rights in ROLE_RIGHTS.items() if right in rights]
    allowed = Q(pk__in=Grant.objects.filter(user=user, role__in=roles).values("vehicle"))
    if right in ADMINISTRATOR_RIGHTS:
        allowed |= Q(organisation__in=organisations_for(user, Right.ADMINISTER))
    with unscoped():
        return Vehicle.objects.filter(allowed)


def organisations_for(user: User, right: Right = Right.ORGANISE) -> QuerySet[Organisation]:
    memberships = Membership.objects.filter(user=user)
    if right != Right.ORGANISE:
        memberships = memberships.filter(role=Membership.Rank.ADMINISTRATOR)
    return Organisation.objects.filter(pk__in=memberships.values("organisation"))


def organisations_reached(user: User) -> QuerySet[Organisation]:
    """Those to which the person belongs, or on one of whose vehicles they have a role."""
    granted = Grant.objects.filter(user=user).values("vehicle__organisation")
    return Organisation.objects.filter(Q(pk__in=organisations_for(user)) | Q(pk__in=granted))


def people_with(right: Right, vehicle: Vehicle) -> QuerySet[User]:
    """Those whose role on the vehicle carries that right."""
    roles = [role for role, rights in ROLE_RIGHTS.items() if right in rights]
    grants = Grant.objects.filter(vehicle=vehicle, role__in=roles)
    return User.objects.filter(is_active=True, pk__in=grants.values("user")).order_by("name")


def organisation_id_of(subject: Subject) -> int:
    return subject.organisation_id if isinstance(subject, Vehicle) else subject.pk


def within(subject: Subject) -> AbstractContextManager[None]:
    """The scope of a vehicle and its organisation, or of an organisation's own rows."""
    vehicle = {"vehicle": subject.pk} if isinstance(subject, Vehicle) else {}
    opened = scope(organisation=organisation_id_of(subject), **vehicle)
    return cast(AbstractContextManager[None], opened)


def within_vehicles(vehicles: QuerySet[Vehicle] | Iterable[int]) -> AbstractContextManager[None]:
    ids = (
        vehicles.order_by().values_list("pk", flat=True)
        if isinstance(vehicles, QuerySet)
        else vehicles
    )
    return cast(AbstractContextManager[None], scope(vehicle=list(ids)))


def unscoped() -> AbstractContextManager[None]:
    """For the few queries that find out which scope applies, and for the operator's commands."""
    return cast(AbstractContextManager[None], scopes_disabled())
