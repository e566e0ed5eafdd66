"""Figures in any usual notation. The decimal mark is decided once per column.

Texts are reduced to their shapes (“€ 9.999,99”), of which a column has few. Each shape is
understood once, and its figures are then converted together.
"""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from tabular.context import Cells, Context
from tabular.errors import quoted
from tabular.grid import Ints, Mask, Objects, objects, text_of
from tabular.units import BESIDE_FIGURE, currency_of

LARGEST = 9.999999999999995e17  # from here on, a figure kept to 15 digits has 19
_BATCH = 20_000  # texts at a time, so that their copies stay small
_TO_SHAPE = bytes.maketrans(b"012345678", b"9" * 9)
_EVEN = str.maketrans("−–—‒‐‑\u00a0\u202f\u2009\u2007’‘`´ʼ", "------    '''''")
_PARTS = re.compile(
    rf"'?(?P<before>(?:[-+( ]|{BESIDE_FIGURE})*?)"
    r"(?P<body>[.,]?9(?:[9.,' ]*9)?(?P<exponent>e[-+]?9{1,3})?)(?:[.,]-{1,2}|\.)?"
    rf"(?P<after>(?:[-+)% ]|{BESIDE_FIGURE})*)",
    re.IGNORECASE,
)
_CURRENCY = re.compile(BESIDE_FIGURE, re.IGNORECASE)
_NIL = re.compile(rf"(?:{BESIDE_FIGURE})? *(?:-+|nil) *(?:{BESIDE_FIGURE})?", re.IGNORECASE)
_NOT_GIVEN = re.compile(r"n[./ ]?a\.?|null|none|k\.? ?a\.?|n\.?v\.?t\.?", re.IGNORECASE)
_SIGNS = {"": False, "+": False, "-": True, "()": True}  # whether each makes a figure negative
_BODIES = {
    "point": re.compile(r"(9*|9{1,3}([,' ])999(\2{1}999)*|9{1,2}(,99)+,999)(\.9+)?(e.*)?", re.I),
    "comma": re.compile(r"(9*|9{1,3}([.' ])999(\2{1}999)*)(,9+)?(e.*)?", re.I),
}
_PLAIN = {"point": str.maketrans("", "", ",' "), "comma": str.maketrans(",", ".", ".' ")}


@dataclass(frozen=True, slots=True)
class Shape:
    marks: frozenset[str]  # the decimal marks under which it is a number
    start: int = 0
    end: int = 0
    negative: bool = False
    percent: bool = False
    currency: str = ""
    open: bool = False  # a different number under each mark
    bare: bool = False  # Python reads it as it stands
    rounded: bool = False  # 1.23E+08, as a narrow column shows a long figure


@dataclass
class Figures:
    """For each distinct value of a column."""

    cells: Cells
    groups: list[tuple[Shape, Ints]]
    typed: Mask  # numbers in the workbook itself
    nil: Mask
    not_given: Mask
    evidence: dict[str, int]  # for each mark, a value that can only be read with it
    open: int | None  # a value that depends on the mark


@dataclass
class Numbers:
    floats: NDArray[np.float64]
    texts: Objects  # exact, in Python's notation; "" where there is none
    percent: Mask
    currencies: Objects

    def shift(self, which: Mask, power: int) -> None:
        """Times 10 ** power, in decimal, so that 1.001 thousand is exactly 1001."""
        which = which & np.isfinite(self.floats)
        self.texts = self.texts.copy()
        self.texts[which] = [str(Decimal(text).scaleb(power)) for text in self.texts[which]]
        self.floats[which] = self.texts[which].astype(float)


def understand(written: str) -> Shape | None:
    shape = written.translate(_EVEN)
    if len(shape) > 60 or not (parts := _PARTS.fullmatch(shape)):
        return None
    around = parts["before"] + " " + parts["after"]
    currencies = {currency_of(sign) for sign in _CURRENCY.findall(around)}
    signs = _CURRENCY.sub("", around).replace(" ", "")
    negative = _SIGNS.get(signs.replace("%", "", 1))
    if negative is None or len(currencies) > 1 or ("(" in signs and ")" not in parts["after"]):
        return None
    body = parts["body"]
    marks = frozenset(mark for mark, pattern in _BODIES.items() if pattern.fullmatch(body))
    if not marks:
        return None
    return Shape(
        marks,
        *parts.span("body"),
        negative=negative,
        percent="%" in signs,
        currency="".join(currencies),
        open=len(marks) == 2 and ("." in body or "," in body),
        bare=bool(re.fullmatch(r"-?9+(\.9+)?", written)),
        rounded="E+" in body and body.index("E") < 8,
    )


def survey(cells: Cells) -> Figures:
    """What each value could be, and what the column shows of its decimal mark."""
    values = cells.values
    typed, nil, not_given = (np.zeros(len(values), bool) for _ in range(3))
    texts = values
    if not cells.all_text:
        typed = np.array([isinstance(value, float) for value in values], dtype=bool)
        texts = objects([value if isinstance(value, str) else "" for value in values])
    found = Figures(cells, [], typed, nil, not_given, {}, None)
    if not len(texts):
        return found
    codes, shapes = _shapes(texts)
    order = np.argsort(codes, kind="stable")
    for text, members in zip(shapes, np.split(order, np.cumsum(np.bincount(codes))), strict=False):
        if (shape := understand(text)) is None:
            nil[members] = len(text) < 20 and bool(_NIL.fullmatch(text.translate(_EVEN)))
            not_given[members] = bool(_NOT_GIVEN.fullmatch(text))
            continue
        if shape.open:
            # No thousands are grouped in 0,125 or in 1,250%, so these show the decimal mark.
            rate = shape.percent or cells.column.kind == "rate"
            plain = np.array([rate or t[shape.start] == "0" for t in texts[members]], dtype=bool)
            if plain.any():
                mark = "point" if "." in text[shape.start : shape.end] else "comma"
                sure = replace(shape, marks=frozenset([mark]), open=False)
                found.groups.append((sure, members[plain]))
            members = members[~plain]
        if len(members):
            found.groups.append((shape, members))
    for shape, members in found.groups:
        if shape.open and found.open is None:
            found.open = int(members[0])
        elif len(shape.marks) == 1:
            found.evidence.setdefault(next(iter(shape.marks)), int(members[0]))
    return found


def _shapes(texts: Objects) -> tuple[Ints, list[str]]:
    """Each text's place among the distinct shapes."""
    places: dict[bytes, int] = {}
    codes = np.empty(len(texts), np.intp)
    for at in range(0, len(texts), _BATCH):
        batch = texts[at : at + _BATCH]
        shapes = "\0".join(batch).encode(errors="replace").translate(_TO_SHAPE).split(b"\0")
        if len(shapes) != len(batch):  # a workbook's cell can hold the separator itself
            shapes = [text.encode(errors="replace").translate(_TO_SHAPE) for text in batch]
        for shape in dict.fromkeys(shapes):
            places.setdefault(shape, len(places))
        codes[at : at + _BATCH] = list(map(places.__getitem__, shapes))
    return codes, [shape.decode() for shape in places]


def decide_mark(figures: Figures, elsewhere: set[str], context: Context) -> str | None:
    """The column's own values decide; where they cannot, the table's other columns may."""
    cells, shown = figures.cells, figures.evidence
    if context.options.decimal:
        return context.options.decimal
    if len(shown) == 2:
        point, comma = shown["point"], shown["comma"]
        context.ask(
            "decimal",
            f"The column mixes decimal marks: {quoted(cells.values[point])} in row "
            f"{cells.first_row(point)} and {quoted(cells.values[comma])} in row "
            f"{cells.first_row(comma)}.",
            "Write them all one way. --decimal point or --decimal comma lists the others.",
            cells,
            cells.first_row(max(point, comma)),
        )
        return None
    if shown or (figures.open is not None and len(elsewhere) == 1):
        return context.decisions.setdefault(f"decimal {cells.name}", next(iter(shown or elsewhere)))
    if figures.open is None:
        return "point"
    context.ask(
        "decimal",
        f"{quoted(cells.values[figures.open])} is ambiguous: the mark may separate thousands or "
        "decimals, and no other value in the column settles it.",
        "Give --decimal point (as in 1,234.56) or --decimal comma (as in 1.234,56).",
        cells,
        cells.first_row(figures.open),
    )
    return None


def convert(figures: Figures, mark: str | None, context: Context) -> Numbers:
    cells = figures.cells
    size = len(cells.values)
    blank = np.full(size, "", dtype=object)
    found = Numbers(np.full(size, np.nan), blank, np.zeros(size, bool), blank.copy())
    other_mark, rounded = np.zeros(size, bool), np.zeros(size, bool)
    known = figures.typed | figures.nil | cells.empty
    for _, members in figures.groups:
        known[members] = True
    context.refuse(
        cells,
        ~known & ~(figures.not_given & cells.column.may_be_blank),
        lambda value: (f"{quoted(text_of(value))} is not a number.", "Write it like 1234.56."),
    )
    if mark is None:
        return found
    batches = (
        (shape, members[at : at + _BATCH])
        for shape, members in figures.groups
        for at in range(0, len(members), _BATCH)
    )
    for shape, members in batches:
        texts = cells.values[members]
        if mark not in shape.marks:
            other_mark[members] = True
            continue
        if not (shape.bare and mark == "point"):
            sign = "-" if shape.negative else ""
            bodies = "\0".join([sign + text[shape.start : shape.end] for text in texts])
            texts = objects(bodies.translate(_EVEN).translate(_PLAIN[mark]).split("\0"))
        found.texts[members], found.floats[members] = texts, texts.astype(float)
        found.percent[members], found.currencies[members] = shape.percent, shape.currency
        rounded[members] = shape.rounded
    # Excel keeps 15 digits; what lies beyond is binary noise.
    found.texts[figures.typed] = [f"{value:.15g}" for value in cells.values[figures.typed]]
    found.floats[figures.typed] = found.texts[figures.typed].astype(float)
    found.texts[figures.nil], found.floats[figures.nil] = "0", 0.0
    if rounded.any():
        context.note(
            f"Column {quoted(cells.name)} has figures such as {quoted(cells.values[rounded][0])}. "
            "Excel writes long figures like that with their last digits lost: check them."
        )

    context.refuse(
        cells,
        other_mark,
        lambda value: (
            f"{quoted(value)} is not a number with a decimal {mark}.",
            "Correct it, or change --decimal.",
        ),
    )
    refuse_huge(cells, found, context)
    found.floats += 0.0  # no negative zero
    return found


def refuse_huge(cells: Cells, found: Numbers, context: Context) -> None:
    huge = np.abs(found.floats) >= LARGEST
    context.refuse(
        cells,
        huge,
        lambda value: (f"{quoted(text_of(value))} is too large.", "Use at most 18 digits."),
    )
    found.floats[huge], found.texts[huge] = np.nan, ""
