"""Importing a ledger file into one vehicle, or into many of an organisation's."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

from performance.calc.checks import TITLES, check
from performance.calc.entry_types import FLOWS, LABELS
from performance.calc.ledger import Ledger
from performance.calc.ledger_changes import MODES, Difference, Line, as_stored, difference
from performance.calc.measures import measure
from performance.data_checks import key_of
from performance.files.ledger import LONG, WIDE, LedgerFile, read_ledger
from performance.files.ledger_rows import name_key
from performance.models import Acknowledgement, LedgerChange
from performance.models.ledger import new_stamp
from performance.services.ledger_writing import write
from performance.stored import stored_lines
from tabular.errors import InputError, Problem, quoted
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.words import counted, listed, nearest
from vehicles.access import vehicles_for, within_vehicles
from vehicles.calc.display import long_date
from vehicles.calc.profile import Profile, Structure
from vehicles.imports.importer import Change, Choice, Importer, Plan
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.services.changes import Log
from vehicles.services.vehicles import create_vehicle

MOST_WARNINGS = 30
MODE = Choice("mode", "Rows that are already stored", MODES)
WHICH = Choice("vehicle", "Which of the file’s vehicles", help="Where the file holds several.")
NEW = Choice(
    "new_vehicles",
    "Vehicles that are not here yet",
    {
        "refuse": "Stop the import",
        "skip": "Leave them out",
        "closed": "Add them as closed end vehicles",
        "open": "Add them as open end vehicles",
    },
)
CURRENCY = Choice(
    "currency", "Currency of added vehicles", help="Three letters, where the file states none."
)


@dataclass(frozen=True)
class Target:
    """One vehicle's part in an import."""

    vehicle: Vehicle | None  # None: to be added
    profile: Profile
    stored: list[Line]
    found: Difference

    def afterwards(self) -> Ledger:
        going = {line.row for line in self.found.going}
        lines = [line for line in self.stored if line.row not in going] + self.found.coming
        return Ledger.from_rows((line[:3] for line in lines), self.profile.name)


class _LedgerImporter(Importer[LedgerFile]):
    key = "ledger"
    layouts = (LONG, WIDE)
    many = False
    made: Sequence[LedgerChange] = ()

    def read(self, source: Source, options: ReadOptions) -> LedgerFile:
        file = read_ledger(source, options)
        self.lines = [as_stored(lines) for lines in file.entries()]
        return file

    def planned(
        self,
        file: LedgerFile,
        owners: Mapping[int, Vehicle | Profile],
        mode: str,
        warnings: Sequence[str],
    ) -> Plan:
        """`owners` leads from a vehicle's place in the file to the stored one, or a new one."""
        stored = stored_lines([owner for owner in owners.values() if isinstance(owner, Vehicle)])
        targets = []
        for at, owner in owners.items():
            vehicle = owner if isinstance(owner, Vehicle) else None
            profile = owner.profile if isinstance(owner, Vehicle) else owner
            file.require_currency(profile.currency, at)
            before = stored[vehicle.pk] if vehicle else []
            found = difference(before, self.lines[at], mode)
            targets.append(Target(vehicle, profile, before, found))
        changes = [change for target in targets for change in self._changes(target)]
        headings = (*(["Vehicle"] if self.many else []), "Date", "Type", "Amount", "Note")
        unchanged = sum(target.found.unchanged for target in targets)
        if removed := sum(len(target.found.removed) for target in targets):
            lost = (
                f"The import removes {counted(removed, 'stored row')} that the file "
                f"does not have. If that is not meant, change “{MODE.label}”."
            )
            warnings = [lost, *warnings]
        return Plan(file.reading, headings, changes, unchanged, warnings, targets)

    def _changes(self, target: Target) -> Iterator[Change]:
        name = (target.profile.name,) if self.many else ()

        def cells(line: Line) -> tuple[Any, ...]:
            return (*name, line.date, LABELS[line.type], line.amount, line.note)

        found = target.found
        yield from (Change("removed", cells(line)) for line in found.removed)
        yield from (Change("changed", cells(new), cells(old)) for old, new in found.changed)
        yield from (Change("added", cells(line)) for line in found.added)

    def cautions(self, plan: Plan) -> list[str]:
        """The data checks on each ledger as it would stand, but for those acknowledged."""
        targets: list[Target] = [target for target in plan.data if target.found]
        found = []
        with within_vehicles(target.vehicle.pk for target in targets if target.vehicle):
            settled = set(Acknowledgement.objects.values_list("vehicle", "key"))
        for timing in sorted({target.profile.flow_timing for target in targets}):
            group = [target for target in targets if target.profile.flow_timing == timing]
            measures = measure(Ledger.concat([t.afterwards() for t in group]), flow_timing=timing)
            for target, notes in zip(
                group, check(measures, [t.profile for t in group]), strict=True
            ):
                pk = target.vehicle.pk if target.vehicle else 0
                fresh = (note for note in notes if (pk, key_of(note)) not in settled)
                texts = [f"{TITLES[note.code]}: {note.message}" for note in fresh]
                name = f"{target.profile.name}. " if self.many else ""
                found += [name + text for text in (*_beside_stored(target), *texts)]
        if (more := len(found) - MOST_WARNINGS) > 0:
            found[MOST_WARNINGS:] = [f"And {more:,} more: see the ledger’s data checks afterwards."]
        return found

    def apply(self, plan: Plan, log: Log) -> None:
        data, name = self.source.data, self.source.name.replace("\\", "/").rpartition("/")[2][-200:]
        sha256 = hashlib.sha256(data).hexdigest()
        about = {"file_name": name, "file_sha256": sha256, "stamp": new_stamp()}
        made: list[LedgerChange] = []
        self.made = made
        for target in plan.data:
            if not target.found:
                continue
            vehicle = target.vehicle or create_vehicle(self.user, self.subject, target.profile)
            summary, kind = f"Imported {name}", LedgerChange.Kind.IMPORT
            done = write(self.user, vehicle, target.found, kind=kind, summary=summary, **about)
            made.append(done)
            Log(log.actor, vehicle)(
                "ledger.imported",
                f"{summary}: {done.added:,} added, {done.changed:,} changed, "
                f"{done.removed:,} removed",
                change=done.pk,
                sha256=sha256,
                reading=plan.reading.describe() if len(self.lines) == 1 else [],
            )


def _beside_stored(target: Target) -> Iterator[str]:
    """A corrected flow that is added beside the old one would count twice."""
    going = {line.row for line in target.found.going}
    staying = {line[:2] for line in target.stored if line.row not in going}
    for line in target.found.added:
        if line.type in FLOWS and line[:2] in staying:
            yield (
                f"The ledger already has a row “{LABELS[line.type]}” on {long_date(line.date)}. "
                "It stays, and the new one counts as well."
            )


class LedgerImporter(_LedgerImporter):
    title = "Import a ledger"
    help = (
        "One row for each amount, with the columns date, type and amount; "
        "or one row for each date, with a column for each type."
    )
    choices = (MODE, WHICH)

    def choices_for(self, parsed: LedgerFile) -> Sequence[Choice]:
        if len(parsed.vehicles) == 1:
            return (MODE,)
        own = name_key(self.subject.name)
        names = sorted(parsed.vehicles, key=lambda name: (name_key(name) != own, name))
        answers = {} if name_key(names[0]) == own else {"": "Choose…"}
        return MODE, replace(WHICH, answers=answers | {name: name for name in names}, help="")

    def plan(self, parsed: LedgerFile, chosen: Mapping[str, str]) -> Plan:
        vehicle, names = self.subject, parsed.vehicles
        wanted = chosen["vehicle"] or vehicle.name
        keys, warnings = [name_key(name) for name in names], []
        if name_key(wanted) in keys:
            at = keys.index(name_key(wanted))
        elif len(names) == 1 and not (chosen["vehicle"] and parsed.names_vehicles):
            at = 0
        else:
            raise InputError.of(
                f"The file holds {listed(map(quoted, names), 4)}, but not {quoted(wanted)}.",
                "Choose which of them to import, or load them all on the organisation’s page.",
                file=parsed.reading.file,
                option="vehicle",
                choices=tuple(names),
            )
        if parsed.names_vehicles and keys[at] != name_key(vehicle.name):
            warnings.append(f"The file gives these rows for {quoted(names[at])}, not {vehicle}.")
        if len(names) > 1:
            warnings.append(f"Of the file’s {len(names):,} vehicles, only this one is imported.")
        return self.planned(parsed, {at: vehicle}, chosen["mode"], warnings)


class LedgersImporter(_LedgerImporter):
    title = "Import the ledgers of many vehicles"
    help = "A ledger with a column “vehicle”, which holds each vehicle’s name as it stands here."
    right = Right.ORGANISE
    choices = (MODE, NEW, CURRENCY)
    many = True

    def choices_for(self, parsed: LedgerFile) -> Sequence[Choice]:
        own = self._own(Right.EDIT)
        return (MODE,) if all(name_key(name) in own for name in parsed.vehicles) else self.choices

    def _own(self, right: Right) -> dict[str, Vehicle]:
        vehicles = vehicles_for(self.user, right).filter(organisation=self.subject)
        return {name_key(vehicle.name): vehicle for vehicle in vehicles}

    def plan(self, parsed: LedgerFile, chosen: Mapping[str, str]) -> Plan:
        if not parsed.names_vehicles:
            raise InputError.of(
                "The column “vehicle” is missing.",
                "Add or map it, or import the file on its vehicle’s own Ledger page.",
                file=parsed.reading.file,
                option="columns",
                choices=parsed.reading.ignored,
            )
        own, policy = self._own(Right.EDIT), chosen["new_vehicles"]
        owners: dict[int, Vehicle | Profile] = {}
        others, problems = [], []
        for at, name in enumerate(parsed.vehicles):
            if name_key(name) in own:
                owners[at] = own[name_key(name)]
                continue
            others.append(name)
            stated = parsed.currencies[at]
            currency = stated if len(stated) == 3 else chosen["currency"].strip().upper()
            if policy == "refuse":
                problems.append(_unknown(parsed, at, [vehicle.name for vehicle in own.values()]))
            elif policy != "skip" and not re.fullmatch("[A-Z]{3}", currency):
                raise InputError.of(
                    f"The file does not say which currency {quoted(name)} has.",
                    "Give the currency of added vehicles as three letters, such as EUR.",
                    file=parsed.reading.file,
                    option="currency",
                )
            elif policy != "skip":
                structure = cast(Structure, policy)
                owners[at] = Profile(name, structure, currency, manager=self.subject.name)
        if problems:
            raise InputError(problems)
        fate = "Left out" if policy == "skip" else "To be added as new vehicles"
        warnings = [f"{fate}: {listed(map(quoted, others))}."] if others else []
        return self.planned(parsed, owners, chosen["mode"], warnings)


def _unknown(file: LedgerFile, at: int, known: list[str]) -> Problem:
    name = file.vehicles[at]
    guess = nearest(name, known[:500])
    problem = file.rows.table.problem(
        int(file.rows.position[(file.rows.vehicle == at).argmax()]),
        "vehicle",
        f"You manage no vehicle named {quoted(name)}.",
        (f"Did you mean {quoted(guess)}? " if guess else "")
        + "Correct the name, or choose to add such vehicles or to leave them out.",
    )
    return replace(problem, option="new_vehicles", choices=tuple(NEW.answers))
