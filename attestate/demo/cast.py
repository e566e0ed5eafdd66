"""The demo's organisation, its two main vehicles, and an account for each role."""

import secrets
from dataclasses import dataclass, replace
from pathlib import Path

from vehicles.calc.profile import Profile
from vehicles.files.profile import read_vehicle
from vehicles.models import Membership, Organisation, User, Vehicle
from vehicles.rights import Right, Role
from vehicles.services.changes import change
from vehicles.services.organisations import create_organisation
from vehicles.services.people import admit, create_user
from vehicles.services.tokens import create_token
from vehicles.services.vehicles import create_vehicle

DATA = Path(__file__).parent / "data"
FUNDS = ("open-end", "closed-end")


@dataclass(frozen=True)
class Demo:
    organisation: Organisation
    people: dict[str, User]  # by role, "administrator" included
    vehicles: dict[str, Vehicle]  # by the name of their folder in DATA
    accounts: list[dict[str, str]]

    def add_vehicle(self, profile: Profile) -> Vehicle:
        """An invented vehicle, with the manager as its only person."""
        invented = replace(profile, invented=True)
        return create_vehicle(self.people[Role.MANAGER], self.organisation, invented)


def create_cast() -> Demo:
    people, accounts = {}, []
    for role in ("administrator", *Role.values):
        password = secrets.token_urlsafe(12)
        people[role] = create_user(f"{role}@demo.example", f"Demo {role}", password)
        accounts.append({"role": role, "email": people[role].email, "password": password})
    administrator = people["administrator"]
    profiles = {fund: read_vehicle(DATA / fund / "Vehicle.csv").profile for fund in FUNDS}
    organisation = create_organisation(profiles[FUNDS[0]].manager, administrator)
    with change(administrator, Right.ADMINISTER, organisation) as log:
        admit(log, people[Role.MANAGER], Membership.Rank.STAFF)
    demo = Demo(organisation, people, {}, accounts)
    for fund, profile in profiles.items():
        demo.vehicles[fund] = demo.add_vehicle(profile)
        with change(administrator, Right.ADMINISTER, demo.vehicles[fund]) as log:
            for role in Role.values[1:]:
                admit(log, people[role], role)
    for account in accounts:
        _, account["token"] = create_token(people[account["role"]], "Demo")
    return demo


def find_cast(accounts: list[dict[str, str]]) -> Demo:
    """The cast of an earlier run, whose first vehicles are the main ones."""
    people = {account["role"]: User.objects.get(email=account["email"]) for account in accounts}
    vehicles = dict(zip(FUNDS, Vehicle.objects.order_by("id"), strict=False))
    return Demo(vehicles[FUNDS[0]].organisation, people, vehicles, accounts)
