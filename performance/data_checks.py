"""A stored ledger's data warnings, each with its acknowledgement."""

import datetime
import hashlib
from dataclasses import dataclass

from performance.calc.checks import TITLES, check
from performance.calc.measures import Measures, measure
from performance.calc.notes import Note
from performance.models import Acknowledgement
from performance.stored import load_ledger
from vehicles.access import within
from vehicles.models import Vehicle


@dataclass(frozen=True, slots=True)
class DataWarning:
    key: str
    code: str
    title: str
    message: str
    date: datetime.date | None
    rows: tuple[int, ...]
    acknowledgement: Acknowledgement | None

    @property
    def open(self) -> bool:
        return self.acknowledgement is None


def key_of(note: Note) -> str:
    """A message holds the figures that it doubts, so other figures make another warning."""
    return hashlib.sha256(f"{note.code} {note.message}".encode()).hexdigest()[:32]


def warnings_of(vehicle: Vehicle, measures: Measures | None = None) -> list[DataWarning]:
    """`measures`, if given, are those of this one vehicle."""
    profile = vehicle.profile
    measures = measures or measure(load_ledger([vehicle]), flow_timing=profile.flow_timing)
    notes: dict[str, Note] = {}
    for note in check(measures, [profile])[0]:
        key = key_of(note)
        while key in notes:  # three equal rows are two doubts in the same words
            key = key_of(Note(key, note.message))
        notes[key] = note
    if not notes:
        return []
    with within(vehicle):
        given = Acknowledgement.objects.filter(key__in=notes).select_related("by")
    said = {acknowledgement.key: acknowledgement for acknowledgement in given}
    return [
        DataWarning(key, n.code, TITLES[n.code], n.message, n.date, n.rows, said.get(key))
        for key, n in notes.items()
    ]
