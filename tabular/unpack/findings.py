"""What a workbook holds beside its values."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZipFile

from tabular.errors import InputError

Place = tuple[int, int]  # row and column, from 0
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]')
_DIVIDES = re.compile(r"[0#?],+(?![,0#?])")


@dataclass
class Findings:
    format: str
    date_system: str = "1900"
    scaled_formats: bool = False  # some figures are shown in thousands, but stored in units
    # By sheet: an error's text, or "" for a formula without a value.
    faults: dict[str, dict[Place, str]] = field(default_factory=dict)
    # Programs that write formulas without calculating them store 0 or "" for every one.
    placeholders: dict[str, list[Place]] = field(default_factory=dict)
    calculated: bool = False

    def faults_of(self, sheet: str) -> dict[Place, str]:
        doubtful = [] if self.calculated else self.placeholders.get(sheet, [])
        return dict.fromkeys(doubtful, "") | self.faults.get(sheet, {})


def divides(number_format: str) -> bool:
    """Whether it ends its digits with a comma, as `#,##0,` does."""
    return bool(_DIVIDES.search(_LITERAL.sub("", number_format)))


def locked() -> InputError:
    return InputError.of("The workbook is protected by a password.", "Save a copy without one.")


def mentions(archive: ZipFile, name: str, pattern: re.Pattern[bytes]) -> bool:
    """A quick look, which spares most sheets the slow walk."""
    tail = b""
    with archive.open(name) as member:
        while chunk := member.read(1 << 20):
            if pattern.search(tail + chunk):
                return True
            tail = chunk[-40:]
    return False


def walk(
    archive: ZipFile,
    name: str,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Elements are named without their prefix."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, given: start(tag.rpartition(":")[2], given)
    if end:
        parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = text
    with archive.open(name) as member:
        parser.ParseFile(member)
