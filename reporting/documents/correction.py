"""What a new version changed: the old figures against the new."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reporting.calc.document import (
    Block,
    Column,
    Document,
    Paragraph,
    Row,
    Section,
    Table,
    figures_in,
)
from reporting.calc.figures import Change, Figure, changes
from reporting.documents import statement

PREVIOUS = "previous."  # before the key of a figure of the version that is replaced


@dataclass(frozen=True, slots=True)
class Correction:
    reason: str  # in the manager's words
    replaces: str  # "version 1 of 3 March 2026"
    old_figures: Sequence[Figure]  # best `printed_figures` of that version


def correction_section(correction: Correction, new: Document, results: Sequence[Figure]) -> Section:
    printed = figures_in(new.sections)
    unprinted = {figure.key for figure in results} - printed.keys()
    old = [
        figure
        for figure in correction.old_figures
        if figure.key.startswith("compliance.") == (new.kind == statement.KIND)
        and figure.key not in unprinted
        and not figure.key.startswith("periods.")
    ]
    blocks: list[Block] = [Paragraph(f"This version replaces {correction.replaces}.", "lead")]
    if correction.reason:
        blocks.append(Paragraph(f"The manager's reason: {correction.reason}"))
    if moved := changes(old, printed.values()):
        columns = [Column("Figure", numeric=False), Column("Was"), Column("Is now")]
        blocks.append(Table(columns, list(map(_row, moved)), "Figures that changed"))
    else:
        blocks.append(Paragraph("No figure in this document changed."))
    return Section("Correction", blocks)


def _row(change: Change) -> Row:
    old = change.old and replace(
        change.old, key=PREVIOUS + change.key, label=f"{change.label}, before correction"
    )
    return Row([change.label, old or "Not given", change.new or "No longer given"])
