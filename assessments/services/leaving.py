"""What ends with a person's role."""

from assessments.models import Assignment
from vehicles.access import rights_on
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log


def free_modules(log: Log, vehicle: Vehicle, person: User) -> None:
    """Otherwise they would seem to be in hand, and return with a later invitation."""
    held = Assignment.objects.filter(user=person)
    if Right.ANSWER not in rights_on(person, vehicle) and held.exists():
        modules = list(held.values_list("assessment", "module"))
        held.delete()
        log("report.unassigned", f"Took back the modules of {person.email}", modules=modules)
