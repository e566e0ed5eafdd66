"""Stating the facts that index rules ask for, by hand or from a Vehicles table."""

import math
from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from django.core.exceptions import PermissionDenied

from indices.calc.facts import STATED, Value
from indices.files.vehicles import (
    FACTS_TABLE,
    PLACES,
    ROUNDING,
    WHOLES,
    VehiclesFile,
    fault,
    place_code,
    read_vehicles,
)
from indices.models import StatedFact
from indices.stored import stated_facts
from tabular.errors import InputError, quoted
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.table import plain_values
from vehicles.access import vehicles_for, within_vehicles
from vehicles.calc.display import long_date
from vehicles.errors import Refused
from vehicles.imports.importer import Importer, Plan, compare
from vehicles.models import User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log, change


def checked(key: str, value: object) -> Value:
    if not (fact := STATED.get(key)):
        raise Refused(f"{quoted(key)} is not a fact that any index asks for.")
    if fact.kind == "choice":
        code = place_code(key, value) if key in PLACES and isinstance(value, str) else value
        if isinstance(code, str) and code in fact.choices:
            return code
        wrong = f"{quoted(value)} is not one of its choices."
    elif fact.kind == "flag":
        if isinstance(value, bool):
            return value
        wrong = "It must be true or false."
    elif isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e18:
        wrong = "It must be a number."
    elif fact.kind in ("count", "year") and value != math.floor(value):
        wrong = "It must be a whole number."
    elif not (wrong := fault(fact, value)):
        return float(value)
    raise Refused(f"{fact.label}: {wrong}")


def state_facts(
    user: User, vehicle: Vehicle, day: date | None, facts: Mapping[str, object]
) -> None:
    """Replaces all that is stated for that date."""
    wanted = {key: checked(key, value) for key, value in facts.items() if value not in (None, "")}
    if day and not 1900 <= day.year <= 2199:
        raise Refused("Give a date between 1900 and 2199.")
    for name, keys in WHOLES.items():
        if sum(float(wanted.get(key, 0)) for key in keys) > 1 + ROUNDING:
            raise Refused(f"The shares of the {name} add up to more than 100%.")
    with change(user, Right.EDIT, vehicle) as log:
        before = stated_facts([vehicle]).get((vehicle.pk, day), {})
        if before != wanted:
            StatedFact.objects.filter(vehicle=vehicle, date=day).delete()
            StatedFact.objects.bulk_create(
                StatedFact(vehicle=vehicle, date=day, key=key, value=value)
                for key, value in wanted.items()
            )
            when = f"at {long_date(day)}" if day else "for all dates"
            log("facts.stated", f"Stated the index facts {when}", before=before, after=wanted)


class FactsImporter(Importer[VehiclesFile]):
    key = "index-facts"
    title = "Import index facts"
    help = (
        "A row for each vehicle and date, with a column for each fact, such as europe_share or "
        "occupancy. A row without a date holds for all dates. Empty cells change nothing."
    )
    layouts = (FACTS_TABLE,)
    right = Right.ORGANISE

    def vehicles(self) -> list[Vehicle]:
        return list(vehicles_for(self.user, Right.EDIT).filter(organisation=self.subject))

    def read(self, source: Source, options: ReadOptions) -> VehiclesFile:
        return read_vehicles(source, options, self.layouts[0])

    def plan(self, parsed: VehiclesFile, chosen: Mapping[str, str]) -> Plan:
        vehicles, frame = self.vehicles(), parsed.statements
        if not vehicles:
            raise PermissionDenied("Only a vehicle’s manager may state its facts.")
        named = {vehicle.name.casefold(): vehicle for vehicle in vehicles}
        if "vehicle" not in parsed.table.present:
            named[""] = vehicles[0]
        owners = [named.get(name.casefold()) for name in frame["vehicle"]]
        if strangers := [at for at, owner in enumerate(owners) if owner is None]:
            raise InputError(
                parsed.table.problem(
                    at, "vehicle", f"{quoted(frame['vehicle'].iloc[at])} cannot be changed here.",
                    "Use the name of a vehicle that you manage, or remove the row.",
                )
                for at in strangers
            )  # fmt: skip

        def cells(vehicle: Vehicle, day: date | None, key: str, value: Value) -> tuple[object, ...]:
            fact = STATED[key]
            exact = fact.kind in ("share", "years", "amount")
            return vehicle.name, day, fact.label, value if exact else fact.show(value)

        by_id, days = {v.pk: v for v in vehicles}, plain_values(frame["date"].to_numpy())
        values = {
            (owner.pk, day, key): checked(key, value)
            for key in STATED
            if key in frame
            for owner, day, value in zip(
                owners, days, plain_values(frame[key].to_numpy()), strict=True
            )
            if owner and value not in (None, "") and value == value
        }
        stored = {
            (pk, day, key): cells(by_id[pk], day, key, value)
            for (pk, day), facts in stated_facts(vehicles).items()
            for key, value in facts.items()
        }
        incoming = {key: cells(by_id[key[0]], *key[1:], value) for key, value in values.items()}
        changes, unchanged = compare(stored, incoming)
        headings = ("Vehicle", "Date", "Fact", "Value")
        return Plan(parsed.reading, headings, changes, unchanged, data=(by_id, values))

    def apply(self, plan: Plan, log: Log) -> None:
        by_id, values = plan.data
        changed: dict[int, list[tuple[date | None, str, Value]]] = {}
        for pk, day, key in (c.key for c in plan.changes):
            changed.setdefault(pk, []).append((day, key, values[pk, day, key]))
        with within_vehicles(changed):
            for pk, day, key in (c.key for c in plan.changes if c.kind == "changed"):
                StatedFact.objects.filter(vehicle=pk, date=day, key=key).delete()
            for pk, facts in changed.items():
                StatedFact.objects.bulk_create(
                    StatedFact(vehicle_id=pk, date=day, key=key, value=value)
                    for day, key, value in facts
                )
                summary = f"Imported {len(facts):,} index facts from {self.source.name}"
                Log(log.actor, by_id[pk])("facts.imported", summary, facts=facts)


class VehicleFactsImporter(FactsImporter):
    help = (
        "A row for each date, with a column for each fact, such as europe_share or occupancy. "
        "A row without a date holds for all dates. Empty cells change nothing."
    )
    layouts = (
        replace(
            FACTS_TABLE,
            columns=(replace(FACTS_TABLE.columns[0], required=False), *FACTS_TABLE.columns[1:]),
        ),
    )
    right = Right.EDIT

    def vehicles(self) -> list[Vehicle]:
        return [self.subject]
