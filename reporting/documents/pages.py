"""Reads what a PDF's pages draw.

pypdf's own text extraction guesses at spaces and positions, and its guesses change between
versions. A check of figures in fixed places needs the operators as they stand (ISO 32000-1, 9.4).
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, Transformation
from pypdf.generic import ContentStream, IndirectObject, StreamObject

# Marks that a reader adds for themselves. They leave the text under them legible.
_HARMLESS = {"/Link", "/Popup", "/Text", "/Highlight", "/Underline", "/Squiggly"}
_SHOWS_TEXT = (b"Tj", b"TJ", b"'", b'"')
_SLACK = 0.3  # points; less than any character's width


class Piece(NamedTuple):
    x: float
    y: float
    text: str


def content(page: PageObject) -> bytes:
    streams: Any = page["/Contents"] if "/Contents" in page else []  # noqa: SIM401, it resolves
    listed = streams if isinstance(streams, list) else [streams]
    return b"\n".join(stream.get_object().get_data() for stream in listed)


def texts(page: PageObject) -> list[Piece]:
    """Each piece of text, with the start of its line on the page."""
    pieces, saved = [], []
    matrix, line, font = Transformation(), Transformation(), ""
    alphabets: dict[str, dict[int, str]] = {}
    for operands, operator in ContentStream(page.get("/Contents"), page.pdf, "bytes").operations:
        if operator == b"q":
            saved.append((matrix, font))
        elif operator == b"Q" and saved:
            matrix, font = saved.pop()
        elif operator == b"cm":
            matrix = _matrix(operands).transform(matrix)
        elif operator == b"BT":
            line = Transformation()
        elif operator == b"Tm":
            line = _matrix(operands)
        elif operator in (b"Td", b"TD"):
            line = _matrix([1, 0, 0, 1, *operands]).transform(line)
        elif operator == b"Tf":
            font = operands[0]
        elif operator in _SHOWS_TEXT:
            if font not in alphabets:
                alphabets[font] = _alphabet(page, font)
            x, y = line.transform(matrix).ctm[4:]
            pieces.append(Piece(x, y, _decode(operands[-1], alphabets[font])))
    return pieces


def text_in(pieces: Sequence[Piece], box: Sequence[float]) -> str:
    """The text that starts in the box. What follows a figure starts at its right edge."""
    left, bottom, right, top = box
    inside = (p for p in pieces if left - _SLACK <= p.x < right - _SLACK and bottom <= p.y <= top)
    return "".join(piece.text for piece in inside)


def _matrix(operands: Sequence[Any]) -> Transformation:
    a, b, c, d, e, f = map(float, operands)
    return Transformation((a, b, c, d, e, f))


def _alphabet(page: PageObject, name: str) -> dict[int, str]:
    """A font's characters by glyph, from its ToUnicode map. Empty for a font without one."""
    resources: Any = page["/Resources"]
    font = resources["/Font"][name]
    if "/ToUnicode" not in font:
        return {}
    tables = re.findall(rb"beginbfchar(.*?)endbfchar", font["/ToUnicode"].get_data(), re.DOTALL)
    return {
        int(glyph, 16): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
        for glyph, text in re.findall(rb"<(\w+)>\s*<(\w*)>", b" ".join(tables))
    }


def _decode(shown: Any, alphabet: dict[int, str]) -> str:
    strings = shown if isinstance(shown, list) else [shown]
    codes = b"".join(string for string in strings if isinstance(string, bytes))
    if not alphabet:
        return codes.decode("latin-1")
    glyphs = (int.from_bytes(codes[at : at + 2]) for at in range(0, len(codes), 2))
    return "".join(alphabet.get(glyph, "\N{REPLACEMENT CHARACTER}") for glyph in glyphs)


def is_overlaid(page: PageObject) -> bool:
    for reference in page.annotations or ():
        annotation = reference.get_object()
        left, bottom, right, top = annotation["/Rect"]
        has_area = left != right and bottom != top  # an invisible signature has none
        if has_area and annotation["/Subtype"] not in _HARMLESS:
            return True
    return False


def resource_digests(reader: PdfReader) -> Iterator[set[str]]:
    """For each stream that the pages can use, its digests as stored and as unpacked."""
    waiting: list[Any] = [page.get("/Resources") for page in reader.pages]
    seen = set()
    while waiting:
        item = waiting.pop()
        if isinstance(item, IndirectObject):
            if item.idnum not in seen:
                seen.add(item.idnum)
                waiting.append(item.get_object())
        elif isinstance(item, list):
            waiting += item
        elif isinstance(item, dict):
            waiting += item.values()
            if isinstance(item, StreamObject):
                # Pictures are sealed with their own compression, and pypdf only has that privately.
                yield {hashlib.sha256(data).hexdigest() for data in (item._data, item.get_data())}
