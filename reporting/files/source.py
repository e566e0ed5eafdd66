"""A vehicle's workbook or folder, read into the inputs of its documents."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from pathlib import Path

from assessments.calc.inputs import Inputs as Assessment
from assessments.files.answers import read_inputs as read_assessment
from assessments.files.layouts import ANSWERS
from performance.calc.ledger import Ledger
from performance.calc.record import record_of
from performance.files.ledger import LONG, read_ledger
from reporting.calc.inputs import Inputs
from reporting.calc.part import Data
from reporting.files.tables import Tables
from reporting.parts import PARTS
from tabular.errors import InputError, Problem, quoted
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Book
from tabular.words import fold, listed
from vehicles.calc.profile import Profile
from vehicles.files.profile import VehicleFile, read_vehicle


def read_inputs(
    source: Book | Path | str,
    options: ReadOptions | None = None,
    *,
    as_of: date | None = None,
    edition: str | None = None,
    questionnaire: Path | None = None,
    with_ledger: bool = True,
    with_answers: bool = True,
) -> tuple[Inputs, list[str]]:
    """The inputs and notes on how they were read, or the faults of all the tables at once.

    `as_of` and `edition` take the place of those in the Vehicle table.
    """
    book = source if isinstance(source, Book) else Book.from_path(source)
    if book.workbook and not any(grid.sheet for grid in book.workbook.grids()):
        raise InputError.of(
            "This is a single table." if book.workbook.data.strip() else "The file is empty.",
            "Name the folder that holds Vehicle, Ledger and Answers, or a workbook with those "
            "sheets. `attestate template` writes a blank one.",
            file=book.name,
        )
    options = options or ReadOptions()
    # A sheet that the user names is the ledger's: the others are found by their names.
    tables = Tables(book, replace(options, sheet=None))
    vehicle = read_vehicle(book, tables.options)
    vehicle = replace(
        vehicle, period_end=as_of or vehicle.period_end, edition=edition or vehicle.edition
    )
    tables.notes.extend(vehicle.reading.notes)

    problems: list[Problem] = []
    ledger, assessment, parts = None, None, dict[str, Data]()
    if with_ledger:
        with _collected(problems):
            ledger = _ledger(tables, options, vehicle.profile)
        for part in PARTS:
            with _collected(problems):
                if data := part.read and part.read(tables, vehicle.profile):
                    parts[part.name] = data
    if with_answers:
        # The period decides which modules are in force, so the answers need it even if unstated.
        end = vehicle.period_end or (None if ledger is None else record_of(ledger).as_of[0].item())
        with _collected(problems):
            assessment = _assessment(tables, replace(vehicle, period_end=end), questionnaire)
    if problems:
        raise InputError(dict.fromkeys(problems))  # two parts may read one table
    inputs = Inputs(vehicle.profile, ledger, vehicle.period_end, assessment, parts)
    return inputs, list(dict.fromkeys(tables.notes))


@contextmanager
def _collected(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems
        if error.omitted:
            last = error.problems[-1]
            more = f"{error.omitted:,} more problems follow this row."
            problems.append(Problem(more, file=last.file, sheet=last.sheet, row=last.row))


def _require(book: Book, layout: Layout, other_document: str) -> None:
    if not book.has(layout):
        what = "sheet" if book.workbook else "file"
        raise InputError.of(
            f"There is no {what} named {layout.name}.",
            f"Add it, or make the {other_document} alone with --only {other_document}.",
            file=book.name,
        )


def _ledger(tables: Tables, options: ReadOptions, profile: Profile) -> Ledger:
    if not options.sheet:
        _require(tables.book, LONG, "statement")
    file = read_ledger(tables.book, options)
    named = [at for at, name in enumerate(file.vehicles) if fold(name) == fold(profile.name)]
    if len(file.vehicles) > 1 and len(named) != 1:
        raise InputError.of(
            f"The ledger holds {listed(file.vehicles)}, and the Vehicle table does not name one "
            f"of them: it has {quoted(profile.name)}.",
            "Give the vehicle the same name in both.",
            file=file.reading.file,
            sheet=file.reading.sheet,
            column=file.reading.columns["vehicle"],
        )
    at = named[0] if named else 0
    file.require_currency(profile.currency, at)
    if file.names_vehicles and not named:
        tables.notes.append(
            f"The ledger calls the vehicle {quoted(file.vehicles[at])}. The documents use the "
            f"name in the Vehicle table, {quoted(profile.name)}."
        )
    tables.notes.extend(note.message for note in file.notes[at])
    return file.ledger.only(at)


def _assessment(tables: Tables, vehicle: VehicleFile, questionnaire: Path | None) -> Assessment:
    _require(tables.book, ANSWERS, "disclosure")
    assessment, notes = read_assessment(
        tables.book,
        questionnaire=questionnaire,
        edition=vehicle.edition,
        structure=vehicle.profile.structure,
        report=vehicle.kind,
        period_end=vehicle.period_end,
        options=tables.options,
    )
    tables.notes.extend(notes)
    return assessment
