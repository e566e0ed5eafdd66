"""What a stored vehicle's data says of its report's questions."""

from collections.abc import Callable, Mapping
from datetime import date

from assessments.calc.proposals import Contradiction, Proposal, contradictions, propose
from assessments.loading import inputs_of
from assessments.models import Assessment
from performance.services.measures import measures_of
from vehicles.models import Vehicle

# Later apps add theirs here. Each is given the vehicle and the period end, in the vehicle's scope.
SOURCES: list[Callable[[Vehicle, date], Mapping[str, Proposal]]] = []


def proposals_for(report: Assessment) -> dict[str, Proposal]:
    """By the `check` of the questions that they settle."""
    vehicle, end = report.vehicle, report.period_end
    proposals = propose(vehicle.profile, measures_of(vehicle, end), end)
    for source in SOURCES:
        proposals.update(source(vehicle, end))
    return proposals


def contradictions_of(report: Assessment) -> list[Contradiction]:
    return contradictions(inputs_of(report), proposals_for(report))
