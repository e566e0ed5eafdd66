"""The tables of a vehicle's workbook or folder."""

from dataclasses import dataclass, field

from tabular.filled import is_filled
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
        return is_filled(self.book, layout, self.options)
