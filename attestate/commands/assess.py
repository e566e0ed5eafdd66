"""`attestate assess`: compliance rates and deviations from a table of answers."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from attestate.commands.shared import AsJson, print_json, print_notes, print_table, reads_files, say
from tabular.options import ReadOptions
from vehicles.calc.display import number, percent

if TYPE_CHECKING:
    from assessments.calc.inputs import Inputs


@reads_files
def assess(
    answers: Annotated[Path, typer.Argument(help="An Answers table, workbook or folder.")],
    options: ReadOptions,
    questionnaire: Annotated[
        Path | None, typer.Option(help="Your own questionnaire, in place of the built-in one.")
    ] = None,
    structure: Annotated[
        Literal["open", "closed"] | None,
        typer.Option(help="Sets aside the questions for the other structure."),
    ] = None,
    edition: Annotated[
        str | None, typer.Option(help="The edition: that of the Vehicle table, or else 2021.")
    ] = None,
    report: Annotated[
        Literal["annual", "interim"] | None,
        typer.Option(help="The kind of report: that of the Vehicle table, or else annual."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Compliance rates and deviations from a table of answers."""
    from assessments.calc.statement import results_json
    from assessments.files.answers import as_book, read_inputs
    from vehicles.files.profile import VEHICLE_TABLE, read_vehicle

    book = as_book(answers)
    vehicle = None
    if book.has(VEHICLE_TABLE):
        shared = ReadOptions(
            date_order=options.date_order, decimal=options.decimal, encoding=options.encoding
        )
        vehicle = read_vehicle(book, shared)
    inputs, notes = read_inputs(
        book,
        questionnaire=questionnaire,
        edition=edition or (vehicle.edition if vehicle else None),
        structure=structure or (vehicle.profile.structure if vehicle else None),
        report=report or (vehicle.kind if vehicle else "annual"),
        period_end=vehicle.period_end if vehicle else None,
        options=options,
    )
    print_notes(notes)
    if as_json:
        results = results_json(inputs)
        for found, module in zip(results["modules"], inputs.modules, strict=True):
            found["module"] = module.name or module.key  # so that it joins to the user's table
        print_json(results)
    else:
        _print_results(inputs)


def _print_results(inputs: "Inputs") -> None:
    from assessments.calc.answers import CHOICES
    from assessments.calc.questionnaire import PROVENANCE
    from assessments.calc.scoring import score
    from assessments.calc.statement import statement

    result, wordings = score(inputs), statement(inputs)
    rows = []
    for wording in wordings:
        tally, finding = wording.score.tally, wording.label
        if not tally.complete:
            finding = tally.no_rate_reason
            if tally.answered:
                finding += f"; can reach {percent(tally.lowest)} to {percent(tally.highest)}"
        counts = f"{tally.applicable} / {tally.questions}"
        points = number(tally.points, 1)
        rows.append((wording.module.title, percent(tally.rate), points, counts, finding))
    headings = ("Module", "Rate", "Points", "Applicable / all", "Finding")
    print_table(headings, rows, title=inputs.questionnaire.title, right=(1, 2, 3))

    if result.overall_rate is None:
        say("No overall rate: no module is complete.")
    else:
        say(f"Overall rate: {percent(result.overall_rate)}, based on {result.based_on}.")
    say()
    for title, listed in (
        ("Deviations", [d for m in result.modules for d in m.deviations]),
        (
            "Recommendations not followed",
            [d for m in result.modules for d in m.unfollowed_recommendations],
        ),
    ):
        if listed:
            print_table(
                ("Question", "Statement", "Answer", "Reason"),
                [(d.question.id, d.question.text, CHOICES[d.answer], d.reason) for d in listed],
                title=title,
            )
    for wording in wordings:
        if wording.other_deviations:
            say(f"Other deviations from {wording.module.title}: {wording.other_deviations}")
    if not inputs.is_own:
        say(PROVENANCE)
