"""What a document says, apart from how it looks. The PDF and the Word file are both made from it.

All text is plain text. Every computed result is a `Figure`, never a formatted string, so that
`attestate verify` knows where it is printed and a missing one gets its reason.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from reporting.calc.figures import Figure

Text = str | Figure | tuple[str | Figure, ...]


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text
    style: Literal["body", "lead", "note"] = "body"


@dataclass(frozen=True, slots=True)
class Heading:
    """A heading within a section."""

    text: str


@dataclass(frozen=True, slots=True)
class KeyFigure:
    label: str
    figure: Figure
    detail: Text = ""


@dataclass(frozen=True, slots=True)
class KeyFigures:
    """Up to four large figures side by side."""

    items: Sequence[KeyFigure]


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    numeric: bool = True
    width: int | None = None  # in per cent of the table


@dataclass(frozen=True, slots=True)
class Row:
    cells: Sequence[Text]  # the first names the row
    style: Literal["body", "total", "group"] = "body"  # a group has one cell, across the table


@dataclass(frozen=True, slots=True)
class Table:
    """The reasons for its missing figures are printed under it."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    caption: str = ""
    note: Text = ""


@dataclass(frozen=True, slots=True)
class Facts:
    """Terms, each with what is said about it."""

    items: Sequence[tuple[str, Text]]


@dataclass(frozen=True, slots=True)
class Chart:
    caption: str
    description: str  # for readers who cannot see it
    draw: Callable[[str], str]  # from the accent colour to SVG; called only when rendering
    note: Text = ""


Block = Paragraph | Heading | KeyFigures | Table | Facts | Chart


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True, slots=True)
class Document:
    kind: str  # "performance-disclosure"; also the stem of its file name
    title: str
    subject: str  # the vehicle, composite or index
    period: str  # "As at 31 December 2025"
    sections: Sequence[Section]
    author: str = ""
    details: str = ""  # one line under the title
    invented: bool = False


def runs(text: Text) -> tuple[str | Figure, ...]:
    return text if isinstance(text, tuple) else (text,)


def texts(block: Block) -> Iterator[Text]:
    """Everything in a block that can hold a figure, in reading order."""
    match block:
        case Paragraph():
            yield block.text
        case KeyFigures():
            for item in block.items:
                yield from (item.figure, item.detail)
        case Table():
            yield from (cell for row in block.rows for cell in row.cells)
            yield block.note
        case Facts():
            yield from (text for _, text in block.items)
        case Chart():
            yield block.note


def figures_of(block: Block) -> Iterator[Figure]:
    return (run for text in texts(block) for run in runs(text) if isinstance(run, Figure))


def figures_in(sections: Iterable[Section]) -> dict[str, Figure]:
    """The printed figures by key."""
    found: dict[str, Figure] = {}
    for block in (block for section in sections for block in section.blocks):
        for figure in figures_of(block):
            if found.setdefault(figure.key, figure).value != figure.value:
                raise ValueError(f"two different figures have the key {figure.key}")
    return found
