"""`attestate verify`: recomputes a document from the data inside it."""

import logging
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from attestate.commands.shared import AsJson, print_json, reads_files, say
from tabular.errors import InputError

DISAGREES = 1
MOST_PROBLEMS = 20


@reads_files
def verify(
    pdf: Annotated[Path, typer.Argument(help="A PDF made by Attestate.")], as_json: AsJson = False
) -> None:
    """Recompute a document from the data inside it: status 0 if all agrees, 1 if not."""
    from reporting.documents import verify as checks
    from tabular.source import Source

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # the verdict says what is wrong
    file = Source.from_path(pdf)
    try:
        verdict = checks.verify(file.data)
    except checks.NotADocument as error:
        raise InputError.of(str(error), file=file.name) from None

    if as_json:
        print_json({"agrees": verdict.agrees, **asdict(verdict)})
    else:
        about = verdict.document
        if named := [str(about[key]) for key in ("title", "subject", "period") if about.get(key)]:
            say(" · ".join(named) + (" · Draft" if about.get("draft") else ""))
        problems = verdict.problems[:MOST_PROBLEMS]
        if more := len(verdict.problems) - len(problems):
            problems.append(f"And {more} more; --json lists them all.")
        _list("Does not agree", problems)
        _list("Checked", verdict.checked)
        _list("Not checked", verdict.unchecked)
        say(f"\n{verdict.summary}")
    if not verdict.agrees:
        raise typer.Exit(DISAGREES)


def _list(title: str, lines: list[str]) -> None:
    if lines:
        say("\n".join([f"\n{title}:", *(f"  - {line}" for line in lines)]))
