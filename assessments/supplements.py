"""Proposed answers from a vehicle's stored bridge, costs, references and composites."""

from datetime import date

from assessments.calc.proposals import Proposal
from assessments.calc.proposals_of_supplements import propose_from_supplements
from performance.services.supplements import supplements_of
from performance.stored import load_ledger
from vehicles.models import Vehicle


def proposals(vehicle: Vehicle, period_end: date) -> dict[str, Proposal]:
    ledger, given = load_ledger([vehicle]), supplements_of(vehicle)
    return propose_from_supplements(vehicle.profile, ledger, given, period_end)
