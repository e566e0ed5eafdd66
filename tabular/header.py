"""Finding a table: its sheet, its row of headings, and which column is which."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from tabular.errors import InputError, Problem, quoted
from tabular.grid import Grid, letter
from tabular.layout import NUMERIC, Layout
from tabular.options import IGNORE, ReadOptions
from tabular.source import Source
from tabular.units import read_unit
from tabular.words import fold, listed, look_up, nearest

SEARCHED_ROWS = 100
_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")


@dataclass(frozen=True)
class Header:
    grid: Grid
    layout: Layout
    position: int
    texts: list[str]
    candidates: dict[str, list[int]]  # each key's columns; more than one is yet to be settled
    ignored: set[int]  # left out on the user's word

    @property
    def missing(self) -> list[str]:
        return [c.key for c in self.layout.columns if c.required and c.key not in self.candidates]

    @property
    def complete(self) -> bool:
        wanted = self.layout.any_of
        any_there = any(key in self.candidates for key in wanted) or not wanted
        return bool(self.candidates) and not self.missing and any_there

    @property
    def unknown(self) -> list[int]:
        taken = self.ignored.union(*self.candidates.values())
        return [at for at in range(len(self.texts)) if at not in taken]

    def name(self, at: int) -> str:
        """How messages and mappings name a column: by its heading, or else its letter."""
        text = self.texts[at]
        return text if text and self.texts.count(text) == 1 else f"{text} #{letter(at)}".strip()


def sheets_of(source: Source, layout: Layout, options: ReadOptions) -> list[Grid]:
    """The sheets in which to look: the one asked for, the one named for the table, or all."""
    grids = source.grids(options.encoding)
    if options.sheet and any(grid.sheet for grid in grids):
        names = [grid.sheet for grid in grids]
        wanted = options.sheet
        grids = (
            [grid for grid in grids if grid.sheet == wanted]
            or [grid for grid in grids if fold(grid.sheet) == fold(wanted)]
            or [grid for at, grid in enumerate(grids, 1) if str(at) == wanted]
        )[:1]
        if not grids:
            raise InputError.of(
                f"There is no sheet {quoted(wanted)}.",
                f"Give --sheet with one of {listed(map(quoted, names), last='or')}.",
                file=source.name,
                option="sheet",
                choices=tuple(names),
            )
    return sorted(grids, key=lambda grid: not layout.is_named(grid.sheet))


def find_header(source: Source, layouts: Sequence[Layout], options: ReadOptions) -> Header:
    grids = sheets_of(source, layouts[0], options)
    headers = [header for grid in grids if (header := _best_row(grid, layouts, options))]
    complete = [header for header in headers if header.complete]
    complete = [header for header in complete if not header.grid.hidden] or complete
    # A faulty sheet of the right name must not lose to another that happens to fit.
    if named := [grid for grid in grids if layouts[0].is_named(grid.sheet)]:
        own = [header for header in headers if layouts[0].is_named(header.grid.sheet)]
        if own or named[0].error:
            headers, complete = own, [header for header in own if header.complete]
    if len(complete) == 1:
        return complete[0]
    if complete:
        names = tuple(header.grid.sheet for header in complete)
        raise InputError.of(
            f"Several sheets could be the {layouts[0].name} table: {listed(map(quoted, names))}.",
            "Choose one with --sheet.",
            file=source.name,
            option="sheet",
            choices=names,
        )
    for grid in grids:
        if grid.error:
            raise InputError(
                replace(problem, file=source.name, sheet=grid.sheet)
                for problem in grid.error.problems
            )
    if not headers:
        raise InputError.of(
            "The file holds no table.", f"It needs {_needs(layouts[0])}.", file=source.name
        )
    closest = max(headers, key=lambda header: len(header.candidates))
    place = {"file": source.name, "sheet": closest.grid.sheet, "row": closest.position + 1}
    raise InputError(replace(p, **place) for p in _missing(closest))  # type: ignore[arg-type]


def closest_header(
    source: Source, layouts: Sequence[Layout], options: ReadOptions
) -> Header | None:
    """The row of headings that was found, or else the likeliest one."""
    try:
        return find_header(source, layouts, options)
    except InputError as error:
        problem = error.problems[0]
    if problem.option != "columns":
        return None
    grid = next(grid for grid in source.grids(options.encoding) if grid.sheet == problem.sheet)
    return _best_row(grid, layouts, options)


def _best_row(grid: Grid, layouts: Sequence[Layout], options: ReadOptions) -> Header | None:
    """The first row that has every column needed; failing that, the one that comes closest."""
    closest, best = None, (0, 0, 0)
    filled = 0
    for position in range(min(grid.height, 50 * SEARCHED_ROWS)):
        texts = grid.texts(position)
        if not any(texts):
            continue
        for layout in layouts:
            header = _match(grid, layout, position, texts, options)
            if header.complete:
                return header
            found = sum(layout.by_key[key].required for key in header.candidates)
            score = (min(sum(map(bool, texts)), 2), found, len(header.candidates) if found else 0)
            if score > best and (found or score[0] > best[0]):
                closest, best = header, score
        if (filled := filled + 1) == SEARCHED_ROWS:
            break
    return closest


def _match(
    grid: Grid, layout: Layout, position: int, texts: list[str], options: ReadOptions
) -> Header:
    header = Header(grid, layout, position, texts, {}, set())
    mapped = {fold(heading) or heading: key for heading, key in options.columns.items()}
    ranks: dict[str, dict[int, int]] = {}
    for at, text in enumerate(texts):
        target = mapped.get(fold(header.name(at)) or text) if mapped else None
        if target == IGNORE:
            header.ignored.add(at)
        elif target and (key := look_up(target, layout.heading_index)):
            ranks.setdefault(key, {})[at] = 0
        elif text and (key := key_of(text[:300], layout)):
            ranks.setdefault(key, {})[at] = 1 if fold(read_unit(text).rest) == fold(key) else 2
    for key, ranked in ranks.items():
        first = [at for at, rank in ranked.items() if rank == min(ranked.values())]
        column = layout.by_key[key]
        # Of “Description” and “Comment”, either will do for a note.
        harmless = column.kind == "text" and not column.required and column.may_be_blank
        header.candidates[key] = first[:1] if harmless else first
    return header


@lru_cache(maxsize=4096)
def key_of(text: str, layout: Layout) -> str | None:
    """The column that a heading names, with or without a unit or a format after it."""
    known = layout.heading_index
    if key := look_up(text, known):
        return key
    rest = read_unit(text).rest
    if key := look_up(rest, known):
        return key if layout.by_key[key].kind in NUMERIC else None
    # “Date (dd/mm/yyyy)” is a date, but “NAV (per unit)” is no NAV.
    key = look_up(_BRACKETS.sub(" ", rest), known)
    return key if key and layout.by_key[key].kind not in NUMERIC else None


def _needs(layout: Layout) -> str:
    names = [column.key for column in layout.columns if column.required]
    if layout.any_of:
        names.append(f"one such as {listed(layout.any_of[:3], last='or')}")
    return f"a row of headings with the columns {listed(names)}"


def _missing(header: Header) -> list[Problem]:
    layout = header.layout
    free = tuple(header.name(at) for at in header.unknown if header.texts[at])
    seen = listed(quoted(text, 30) for text in header.texts if text)
    problems = []
    for key in header.missing or layout.any_of[:1] or [layout.columns[0].key]:
        names = {name: key for name, target in layout.heading_index.items() if target == key}
        guess = next((text for text in free if nearest(text, names)), None)
        problems.append(
            Problem(
                f"The column {quoted(key)} is missing: the headings found are {seen}.",
                f"The table needs {_needs(layout)}. Rename a column, or map it with "
                f'--column "{guess or "HEADING"}={key}".',
                option="columns",
                value=guess or "",
                choices=free,
            )
        )
    return problems
