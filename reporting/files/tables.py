"""The tables of a vehicle's workbook or folder."""

from dataclasses import dataclass, field

from tabular.grid import text_of
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Book


@dataclass(frozen=True, slots=True)
class Tables:
    book: Book
    options: ReadOptions
    notes: list[str] = field(default_factory=list)  # readers add what they changed or left out

    def has(self, layout: Layout) -> bool:
        """A sheet of the blank workbook that was left as it came counts as absent."""
        if not self.book.has(layout):
            return False
        source, options = self.book.find(layout, self.options)
        grids = source.grids(options.encoding)
        grid = next((one for one in grids if one.sheet == options.sheet), grids[0])
        below_headings = (cell for column in grid.columns for cell in column[1:])
        return grid.error is not None or any(map(text_of, below_headings))
