"""How much one file may hold. docs/files.md states the same figures."""

from tabular.errors import InputError

MB = 1024 * 1024

FILE_BYTES = 200 * MB
UNPACKED_BYTES = 500 * MB
ROWS = 2_500_000
COLUMNS = 500
CELLS = 20_000_000
CELL_LENGTH = 32_767  # Excel's own
WORKBOOK_MEMORY = 750 * MB


def check_size(name: str, size: int) -> None:
    if size > FILE_BYTES:
        raise InputError.of(
            f"The file is larger than the limit of {FILE_BYTES // MB} MB.",
            "Split it into several files.",
            file=name,
        )


def check_shape(rows: int, columns: int) -> None:
    if rows > ROWS:
        raise InputError.of(
            f"The table has more than the limit of {ROWS:,} rows.", "Split it into several files."
        )
    if columns > COLUMNS:
        raise InputError.of(
            f"The table has more than the limit of {COLUMNS:,} columns.",
            "Delete the columns that are not needed.",
        )
    if rows * columns > CELLS:
        raise InputError.of(
            f"The table has {rows:,} rows of {columns:,} columns, "
            f"more than the limit of {CELLS:,} cells.",
            "Delete the columns that are not needed, or split the file.",
        )


def long_cell(row: int | None) -> InputError:
    return InputError.of(
        f"A cell is longer than the limit of {CELL_LENGTH:,} characters.",
        "Shorten it, or close the quotation mark that was left open.",
        row=row,
    )
