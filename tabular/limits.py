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
WORKBOOK_SECONDS = 300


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


def check_unpacked(size: int) -> None:
    if size > UNPACKED_BYTES:
        raise InputError.of(
            f"Unpacked, the workbook is larger than the limit of {UNPACKED_BYTES // MB} MB.",
            "Delete the sheets that are not needed, or save the table alone as CSV.",
        )


def check_room(cells: int, left: int) -> None:
    if cells > left:
        raise InputError.of(
            f"The sheets together have more than the limit of {CELLS:,} cells.",
            "Delete the sheets that are not needed, or save the table alone as CSV.",
        )


def out_of_memory() -> InputError:
    return InputError.of(
        f"Opening the workbook takes more memory than the limit of {WORKBOOK_MEMORY // MB} MB.",
        "Delete any stray cell far below or beside the table, or save the table alone as CSV.",
    )


def damaged() -> InputError:
    return InputError.of(
        "The workbook is damaged or incomplete.",
        "Open it in a spreadsheet program and save it again as XLSX.",
    )


def long_cell(row: int | None) -> InputError:
    return InputError.of(
        f"A cell is longer than the limit of {CELL_LENGTH:,} characters.",
        "Shorten it, or close the quotation mark that was left open.",
        row=row,
    )
