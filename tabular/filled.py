"""Tells a sheet that was filled in from one that the blank workbook brought along."""

from tabular.grid import text_of
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.source import Book


def is_filled(book: Book, layout: Layout, options: ReadOptions) -> bool:
    if not book.has(layout):
        return False
    source, options = book.find(layout, options)
    grids = source.grids(options.encoding)
    grid = next((one for one in grids if one.sheet == options.sheet), grids[0])
    below_headings = (cell for column in grid.columns for cell in column[1:])
    return grid.error is not None or any(map(text_of, below_headings))
