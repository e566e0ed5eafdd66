"""Defining composites, and working out what a person may see of one."""

from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.shortcuts import get_object_or_404

from performance.calc.composite_periods import Conversion, Member, life_of
from performance.calc.composite_report import Candidate, CompositeReport, Status
from performance.calc.composites import CompositeError, CompositeMeasures, composite_of
from performance.calc.currency import Method, MissingRate, Rates
from performance.calc.supplements import Supplements
from performance.models import Composite, Exclusion
from performance.services.membership import membership_of
from performance.services.rates import rates_of
from performance.services.supplements import bridges_of_many
from performance.stored import load_ledger
from vehicles.access import vehicles_for
from vehicles.errors import Refused
from vehicles.models import Organisation, User
from vehicles.rights import Right
from vehicles.services.changes import change


def save_composite(
    user: User, organisation: Organisation, composite_id: int | None, **values: Any
) -> Composite:
    """A new one, or the named fields of an existing one."""
    with change(user, Right.ORGANISE, organisation) as log:
        composite = Composite(organisation=organisation)
        if composite_id is not None:
            composite = open_composite(user, organisation, composite_id)
        changes = {
            name: {"from": getattr(composite, name), "to": value}
            for name, value in values.items()
            if getattr(composite, name) != value
        }
        for name, value in values.items():
            setattr(composite, name, value)
        composite.clean_fields(exclude=["organisation"])
        if composite.criteria.fault:
            raise Refused(composite.criteria.fault)
        others = Composite.objects.filter(organisation=organisation).exclude(pk=composite.pk)
        if composite.name.casefold() in map(str.casefold, others.values_list("name", flat=True)):
            raise Refused(f"There is already a composite named “{composite}”. Choose another name.")
        _require_all(user, composite)
        if changes:
            composite.save()
            verb = "Added" if composite_id is None else "Changed"
            log("composite.saved", f"{verb} the composite “{composite}”", **changes)
    return composite


def remove_composite(user: User, organisation: Organisation, composite_id: int) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        composite = open_composite(user, organisation, composite_id)
        log(
            "composite.removed",
            f"Removed the composite “{composite}”",
            was=composite.criteria.words,
        )
        composite.delete()


def exclude(
    user: User, organisation: Organisation, composite_id: int, vehicle_id: int, reason: str
) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        composite = open_composite(user, organisation, composite_id)
        vehicle = next((v for v in membership_of(composite).matching if v.pk == vehicle_id), None)
        if vehicle is None:
            raise Refused("Only a vehicle that has the composite’s attributes can be excluded.")
        if not reason.strip():
            raise Refused("Give the reason for the exclusion. The composite’s document prints it.")
        Exclusion.objects.update_or_create(
            organisation=organisation,
            composite=composite,
            vehicle=vehicle,
            defaults={"reason": reason},
        )
        log("composite.excluded", f"Excluded {vehicle} from “{composite}”", reason=reason)


def include(user: User, organisation: Organisation, composite_id: int, vehicle_id: int) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        composite = open_composite(user, organisation, composite_id)
        exclusions = Exclusion.objects.select_related("vehicle")
        exclusion = get_object_or_404(exclusions, composite=composite, vehicle=vehicle_id)
        log("composite.included", f"Took {exclusion.vehicle} back into “{composite}”")
        exclusion.delete()


def open_composite(user: User, organisation: Organisation, composite_id: int) -> Composite:
    """In the organisation's scope, for a person who may see every vehicle that it matches."""
    composite = get_object_or_404(Composite.objects, organisation=organisation, pk=composite_id)
    _require_all(user, composite)
    return composite


def sees_all(user: User, composite: Composite) -> bool:
    found = membership_of(composite)
    return {vehicle.pk for vehicle in (*found.matching, *found.undecided)} <= visible_to(user)


def visible_to(user: User) -> set[int]:
    return set(vehicles_for(user, Right.VIEW).values_list("pk", flat=True))


def _require_all(user: User, composite: Composite) -> None:
    # Otherwise two composites that differ by one member would give that member's figures.
    if not sees_all(user, composite):
        raise PermissionDenied(
            "This needs access to every vehicle that has, or may have, the composite’s "
            "attributes. Ask an administrator."
        )


def report_for(user: User, composite: Composite, as_of: date | None = None) -> CompositeReport:
    return full_report(composite, as_of).seen_by(visible_to(user))


def full_report(composite: Composite, as_of: date | None = None) -> CompositeReport:
    """With every member in it: show it only to those who may see them all."""
    membership = membership_of(composite)
    vehicles = membership.included
    ledgers, bridges = load_ledger(vehicles), bridges_of_many(v.pk for v in vehicles)
    members, bases = [], {}
    for at, vehicle in enumerate(vehicles):
        given = bridges.get(vehicle.pk, Supplements())
        based, profile = given.based(ledgers.only(at), vehicle.profile, as_of), vehicle.profile
        bases[vehicle.pk] = based.basis
        members.append(
            Member(profile.name, profile.currency, based.ledger, profile.flow_timing, vehicle.pk)
        )

    method: Method = "variable" if composite.conversion == "variable" else "fixed"
    foreign = any(member.currency != composite.currency for member in members)
    rates = rates_of(composite.organisation) if foreign else Rates()
    measures, problem = None, "" if members else "No vehicle is in this composite."
    try:
        if members:
            measures = composite_of(members, Conversion(composite.currency, method, rates), as_of)
    except (CompositeError, MissingRate) as error:
        problem = str(error)

    candidates = [
        *(
            Candidate(m.key, m.name, _status(m, measures), m.currency, bases[m.key])
            for m in members
        ),
        *(Candidate(v.pk, v.name, "excluded", reason=why) for v, why in membership.excluded),
        *(Candidate(v.pk, v.name, "undecided") for v in membership.undecided),
    ]
    return CompositeReport(
        composite.name,
        composite.description,
        composite.criteria,
        composite.currency,
        method,
        tuple(candidates),
        measures,
        problem,
        any(vehicle.invented for vehicle in vehicles),
    )


def _status(member: Member, measures: CompositeMeasures | None) -> Status:
    life = life_of(member.ledger)
    if life is None or (measures and all(one.key != member.key for one in measures.members)):
        return "no_record"
    over = life.liquidated and (measures is None or life.liquidated <= measures.as_of)
    return "liquidated" if over else "live"
