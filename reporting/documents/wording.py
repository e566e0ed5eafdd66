"""What the PDF and the Word file share in setting out text."""

import re

from reporting.calc.document import Block, Table, Text, figures_of, runs
from reporting.calc.figures import Figure
from vehicles.calc.display import note_mark

INVENTED = "Invented for demonstration. This is not a real vehicle, and its figures are not real."
ABOUT = "About this document"
DRAFT = "Not issued to investors."
SHORT_TABLE = 26  # rows
LONG_ROW = 700  # characters: from here, a row may run over the end of a page

# Control codes cannot be stored in XML, and direction overrides could reverse what follows them.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
_LINE_END = re.compile("\r\n|[\r\x0b\x0c\u2028\u2029]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("", _LINE_END.sub("\n", text))


def one_line(text: str, most: int | None = None) -> str:
    line = " ".join(printable(text).split())
    return line if most is None or len(line) <= most else f"{line[: most - 1].rstrip()}…"


def is_long(text: Text) -> bool:
    words = "".join(run for run in runs(text) if isinstance(run, str))
    return len(words) + 80 * words.count("\n") > LONG_ROW


def is_short(table: Table) -> bool:
    """A table of figures that is worth keeping on one page."""
    return len(table.rows) <= SHORT_TABLE and any(column.numeric for column in table.columns[1:])


class Reasons:
    """The reasons for a block's missing figures, each given once under a letter."""

    def __init__(self, block: Block) -> None:
        reasons = dict.fromkeys(figure.reason for figure in figures_of(block) if figure.reason)
        self.marks = {reason: note_mark(at) for at, reason in enumerate(reasons)}

    def mark(self, figure: Figure) -> str:
        return self.marks.get(figure.reason, "")
