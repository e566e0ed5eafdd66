"""`attestate report` and `attestate template`: the documents without a server."""

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from attestate.commands.pango import require_pango
from attestate.commands.shared import AsJson, note, print_json, print_notes, reads_files, say
from tabular.errors import InputError
from tabular.options import ReadOptions

if TYPE_CHECKING:
    from reporting.documents.look import Look

Edition = Annotated[
    str | None, typer.Option(help="The edition: that of the Vehicle table, or else 2021.")
]


@reads_files
def template(
    out: Annotated[Path, typer.Argument(metavar="OUT.xlsx", help="The file to write.")],
    edition: Annotated[str, typer.Option(help="The edition of the questions.")] = "2021",
    force: Annotated[bool, typer.Option("--force", help="Replace a file that exists.")] = False,
    as_json: AsJson = False,
) -> None:
    """Write a blank vehicle workbook, with drop-down lists and instructions."""
    from reporting.files.template import blank_workbook

    if out.suffix.lower() != ".xlsx":
        raise InputError.of(
            "The workbook is an XLSX file.", "End its name in .xlsx.", file=str(out)
        )
    if not force and _has_content(out):
        remedy = "Choose another name, or replace it with --force."
        raise InputError.of("The file exists, and may hold your data.", remedy, file=str(out))
    _save({out: blank_workbook(edition)})
    if as_json:
        print_json({"path": str(out)})
    else:
        say(out)
        note(f"Fill it in, then run: attestate report {out} --out documents")


@reads_files
def report(
    source: Annotated[
        Path, typer.Argument(help="A workbook or folder with Vehicle, Ledger and Answers.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write to.")],
    options: ReadOptions,
    as_of: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d"],
            metavar="DATE",
            help="The period's end: that of the Vehicle table, or else the last NAV date.",
        ),
    ] = None,
    edition: Edition = None,
    questionnaire: Annotated[
        Path | None, typer.Option(help="Your own questionnaire, in place of the built-in one.")
    ] = None,
    only: Annotated[
        Literal["statement", "disclosure"] | None, typer.Option(help="Make one document alone.")
    ] = None,
    word: Annotated[bool, typer.Option("--word", help="Write Word files too.")] = False,
    logo: Annotated[Path | None, typer.Option(help="A PNG or JPEG file.")] = None,
    colour: Annotated[str | None, typer.Option(metavar="#RRGGBB", help="The accent.")] = None,
    withhold_inputs: Annotated[
        bool, typer.Option("--withhold-inputs", help="Attach the results, but not the inputs.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Write the compliance statement and the performance disclosure as PDFs, marked as drafts."""
    from assessments.calc.proposals import marked
    from reporting.calc.advice import advice, contradicted
    from reporting.calc.inputs import Inputs
    from reporting.calc.results import NothingToReport, Results, compute
    from reporting.calc.snapshot import Snapshot
    from reporting.documents.issue import Issue, kinds_of, make_pdf, make_word
    from reporting.files.source import read_inputs

    issue = Issue(_look(colour, logo), withhold_inputs)

    def read(with_ledger: bool) -> tuple[Inputs, Results, list[str]]:
        inputs, notes = read_inputs(
            source,
            options,
            as_of=as_of.date() if as_of else None,
            edition=edition,
            questionnaire=questionnaire,
            with_ledger=with_ledger,
            with_answers=only != "disclosure",
        )
        try:
            results = compute(inputs)
        except NothingToReport as error:
            raise InputError.of(str(error), file=str(source)) from None
        if results.vehicle and not inputs.as_of:
            inputs = replace(inputs, as_of=results.vehicle.as_of)  # the statement's period too
        return inputs, results, notes

    try:
        inputs, results, notes = read(with_ledger=True)  # the answers are checked against it
    except InputError:
        if only != "statement":
            raise
        inputs, results, notes = read(with_ledger=False)
        notes.append("No ledger could be read, so the answers were not checked against one.")
    notes = list(dict.fromkeys([*notes, *advice(inputs, results)]))
    if inputs.assessment:
        assessment = marked(inputs.assessment, contradicted(inputs, results))
        inputs = replace(inputs, assessment=assessment)
        results = replace(results, compliance=compute(replace(inputs, ledger=None)).compliance)
    if only == "statement":
        inputs, results = replace(inputs, ledger=None), replace(results, performance=None)
    print_notes(notes)

    require_pango()
    snapshot = Snapshot(inputs, results.figures)
    makers = {"pdf": make_pdf} | ({"docx": make_word} if word else {})
    files = {
        out / f"{kind}.{suffix}": make(snapshot, kind, issue)
        for suffix, make in makers.items()
        for kind in kinds_of(snapshot)
    }
    _save(files)
    if as_json:
        written = [
            {"kind": path.stem, "path": str(path), "sha256": hashlib.sha256(content).hexdigest()}
            for path, content in files.items()
        ]
        print_json({"documents": written, "notes": notes})
    else:
        say("\n".join(map(str, files)))


def _look(colour: str | None, logo: Path | None) -> "Look":
    from reporting.documents.look import ACCENT, Look, LookError
    from tabular.source import Source

    picture = Source.from_path(logo).data if logo else None
    try:
        return Look(f"#{(colour or ACCENT).removeprefix('#')}", picture, draft=True)
    except LookError as error:
        raise InputError.of(str(error)) from None


def _has_content(path: Path) -> bool:
    try:
        return path.is_file() and path.stat().st_size > 0
    except OSError:
        return False  # writing it will say why


def _save(files: Mapping[Path, bytes]) -> None:
    """Each under another name first, so that a full disk leaves the earlier files whole."""
    unfinished: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_name(f".{path.name}.part")
            with partial.open("wb") as file:
                unfinished[path] = partial
                file.write(content)
        for path, partial in unfinished.items():
            partial.replace(path)
    except OSError as error:
        for partial in unfinished.values():
            partial.unlink(missing_ok=True)
        remedy = "Close it if it is open, or choose another place."
        cause = f"It cannot be written: {error.strerror}."
        raise InputError.of(cause, remedy, file=str(path)) from None
