"""A first look at a file, even a faulty one: what a form needs to offer its mappings."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from tabular.errors import InputError
from tabular.grid import text_of
from tabular.header import closest_header
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.words import fold


@dataclass(frozen=True, slots=True)
class FoundColumn:
    name: str
    key: str  # "" if it is not recognised, or left out
    samples: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Outline:
    sheets: tuple[str, ...] = ()
    columns: tuple[FoundColumn, ...] = ()
    mapped_values: tuple[str, ...] = ()  # those of the options' mapping that the table holds


def outline(source: Source, layouts: Sequence[Layout], options: ReadOptions) -> Outline:
    try:
        sheets = tuple(grid.sheet for grid in source.grids(options.encoding) if grid.sheet)
    except InputError:
        return Outline()
    if not layouts or (header := closest_header(source, layouts, options)) is None:
        return Outline(sheets)
    keys = {at: key for key, positions in header.candidates.items() for at in positions}
    columns, held = [], set[str]()
    for at, cells in enumerate(header.grid.columns):
        below = cells[header.position + 1 :]
        samples = dict.fromkeys(text[:40] for cell in below[:50] if (text := text_of(cell)))
        if samples or header.texts[at]:
            columns.append(FoundColumn(header.name(at), keys.get(at, ""), tuple(samples)[:3]))
        if options.values and at in keys and header.layout.by_key[keys[at]].has_choices:
            held.update(fold(text := text_of(cell)) or text for cell in pd.unique(below))
    mapped = tuple(text for text in options.values if (fold(text) or text) in held)
    return Outline(sheets, tuple(columns), mapped)
