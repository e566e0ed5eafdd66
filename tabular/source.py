"""Where tables come from: a file, an upload, or a workbook or folder of named tables."""

from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Self

from tabular import limits
from tabular.errors import InputError
from tabular.layout import Layout
from tabular.options import ReadOptions
from tabular.words import listed

if TYPE_CHECKING:
    from tabular.grid import Grid

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True, eq=False)
class Source:
    """A file's name and bytes. The bytes decide the format, whatever the name says."""

    name: str
    data: bytes = field(repr=False)
    _parsed: "dict[str | None, list[Grid]]" = field(default_factory=dict, repr=False)

    @classmethod
    def from_path(cls, path: Path | str) -> Self:
        path = Path(path)
        name = str(path).encode(errors="replace").decode()
        try:
            limits.check_size(name, path.stat().st_size)
            with path.open("rb") as file:
                # A pipe has no size, so the reading itself is bounded too.
                data = file.read() if path.is_file() else file.read(limits.FILE_BYTES + 1)
        except FileNotFoundError:
            raise InputError.of("There is no such file.", "Check the path.", file=name) from None
        except IsADirectoryError:
            raise InputError.of("This is a folder.", "Name a file in it.", file=name) from None
        except OSError as error:
            raise InputError.of(f"The file cannot be read: {error.strerror}.", file=name) from None
        return cls(name, data)

    @property
    def stem(self) -> str:
        return PurePath(self.name).stem

    def grids(self, encoding: str | None = None) -> "list[Grid]":
        """One grid for each sheet. The file is parsed once, however many tables it holds."""
        from tabular.delimited import read_delimited
        from tabular.workbook import is_workbook, read_workbook

        limits.check_size(self.name, len(self.data))
        packed = is_workbook(self.data)
        key = None if packed else encoding
        if key not in self._parsed:
            try:
                grids = read_workbook(self.data) if packed else [read_delimited(self.data, key)]
            except InputError as error:
                raise InputError(replace(p, file=self.name) for p in error.problems) from None
            self._parsed[key] = grids
        return self._parsed[key]


@dataclass(frozen=True, eq=False)
class Book:
    """Tables found by name: the sheets of a workbook, or the files of a folder."""

    name: str
    workbook: Source | None = None
    files: tuple[Path, ...] = ()

    @classmethod
    def from_path(cls, path: Path | str) -> Self:
        path = Path(path)
        try:
            if not path.is_dir():
                return cls.from_source(Source.from_path(path))
            files = sorted(file for file in path.iterdir() if file.suffix.lower() in SUFFIXES)
        except OSError as error:
            raise InputError.of(f"It cannot be read: {error.strerror}.", file=str(path)) from None
        return cls(str(path), files=tuple(files))

    @classmethod
    def from_source(cls, source: Source) -> Self:
        return cls(source.name, workbook=source)

    def has(self, layout: Layout) -> bool:
        return any(layout.is_named(name) for name in self._names())

    def find(self, layout: Layout, options: ReadOptions) -> tuple[Source, ReadOptions]:
        """The file that holds the table, with options that lead to its sheet."""
        names = self._names()
        found = [at for at, name in enumerate(names) if layout.is_named(name)]
        what = "sheet" if self.workbook else "file"
        if len(found) > 1:
            shown = (names[at] if self.workbook else self.files[at].name for at in found)
            raise InputError.of(
                f"More than one {what} could be the {layout.name} table: {listed(shown)}.",
                "Keep one of them.",
                file=self.name,
            )
        if found and self.workbook:
            return self.workbook, replace(options, sheet=names[found[0]])
        if found:
            return Source.from_path(self.files[found[0]]), options
        if self.workbook and options.sheet:
            return self.workbook, options
        others = listed(name for name in names if name)
        raise InputError.of(
            f"There is no {what} named {layout.name}" + (f", only {others}." if others else "."),
            f"Give a workbook with a sheet {layout.name}, or a folder with a file "
            f"{layout.name.lower()}.csv.",
            file=self.name,
        )

    def _names(self) -> list[str]:
        if self.workbook:
            return [grid.sheet for grid in self.workbook.grids()]
        return [file.stem for file in self.files]


Readable = Source | Book | Path | str


def locate(source: Readable, layout: Layout, options: ReadOptions) -> tuple[Source, ReadOptions]:
    if isinstance(source, Path | str):
        book = Book.from_path(source)
        source = book.workbook or book
    return source.find(layout, options) if isinstance(source, Book) else (source, options)
