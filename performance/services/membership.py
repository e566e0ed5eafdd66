"""Which of an organisation's vehicles a composite holds. Nothing here checks a right."""

from dataclasses import dataclass

from performance.calc.grouping import Belonging
from performance.models import Composite, Exclusion
from vehicles.access import unscoped
from vehicles.models import Vehicle


@dataclass(frozen=True, slots=True)
class Membership:
    included: list[Vehicle]
    excluded: list[tuple[Vehicle, str]]  # with the reason
    undecided: list[Vehicle]  # their profiles lack an attribute

    @property
    def matching(self) -> list[Vehicle]:
        return [*self.included, *(vehicle for vehicle, _ in self.excluded)]


def membership_of(composite: Composite) -> Membership:
    with unscoped():  # "every matching vehicle" is more than any one person may see
        vehicles = list(Vehicle.objects.filter(organisation=composite.organisation_id))
        exclusions = Exclusion.objects.filter(composite=composite.pk or 0)
        reasons = dict(exclusions.values_list("vehicle", "reason"))
    found, criteria = Membership([], [], []), composite.criteria
    for vehicle in vehicles:
        matches = criteria.matches(vehicle.profile)
        if matches is None:
            found.undecided.append(vehicle)
        elif matches and vehicle.pk in reasons:
            found.excluded.append((vehicle, reasons[vehicle.pk]))
        elif matches:
            found.included.append(vehicle)
    return found


def belongings_of(vehicle: Vehicle) -> tuple[Belonging, ...]:
    """The composites that the vehicle's disclosure describes."""
    with unscoped():
        disclosed = Composite.objects.filter(organisation=vehicle.organisation_id, disclosed=True)
        matching = [one for one in disclosed if one.criteria.matches(vehicle.profile)]
    return tuple(
        Belonging(one.name, one.description, one.criteria.words, len(members))
        for one in matching
        if vehicle in (members := membership_of(one).included)
    )
