"""XLSX, XLS and ODS files as grids."""

import io

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from tabular.errors import InputError
from tabular.grid import Grid, objects


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(data: bytes) -> list[Grid]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = []
        for sheet in book.sheets_metadata:
            rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            columns = [
                objects(
                    [
                        str(c) if type(c) is bool else float(c) if type(c) is int else c
                        for c in column
                    ]
                )
                for column in zip(*rows, strict=True)
            ]
            hidden = sheet.visible != SheetVisibleEnum.Visible
            grids.append(Grid(columns, "workbook", sheet.name, hidden))
    except Exception as error:
        raise InputError.of("The workbook is damaged.", "Save it again.") from error
    return grids
