"""Tables saved by other programs than ours."""

import csv
import io
import zipfile
from datetime import date

import openpyxl
import xlwt
from odf import opendocument, table, text
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tabular.source import Source


def csv_file(rows, delimiter=",", encoding="utf-8", end="\n", start="", quoting=csv.QUOTE_MINIMAL):
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter, lineterminator=end, quoting=quoting).writerows(rows)
    return Source("fund.csv", (start + written.getvalue()).encode(encoding))


def text_file(content):
    return Source("fund.csv", content.encode())


def _sheets(rows):
    return rows if isinstance(rows, dict) else {"Sheet1": rows}


def saved(book, name):
    buffer = io.BytesIO()
    book.save(buffer)
    return Source(name, buffer.getvalue())


def xlsx_book(rows, mac=False):
    book = openpyxl.Workbook()
    book.remove(book.active)
    if mac:
        book.epoch = CALENDAR_MAC_1904
    for name, lines in _sheets(rows).items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append([None if cell == "" else cell for cell in line])
    return book


def xlsx_file(rows, mac=False):
    return saved(xlsx_book(rows, mac), "fund.xlsx")


def xls_file(rows, mac=False):
    book, as_date = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    book.dates_1904 = mac
    for name, lines in _sheets(rows).items():
        sheet = book.add_sheet(name)
        for row, line in enumerate(lines):
            for at, cell in enumerate(line):
                if isinstance(cell, date):
                    sheet.write(row, at, cell, as_date)
                elif cell == "#REF!":
                    sheet.row(row).set_cell_error(at, cell)
                elif cell != "":
                    sheet.write(row, at, xlwt.Formula(cell[1:]) if str(cell)[0] == "=" else cell)
    return saved(book, "fund.xls")


def _ods_cell(cell):
    if isinstance(cell, date):
        return table.TableCell(valuetype="date", datevalue=cell.isoformat())
    if not isinstance(cell, str):
        return table.TableCell(valuetype="float", value=str(cell))
    if cell.startswith("="):
        return table.TableCell(formula=f"of:{cell}")
    made = table.TableCell(valuetype="string") if cell else table.TableCell()
    if cell == "#REF!":
        made = table.TableCell(formula="of:=#REF!", valuetype="string", stringvalue="")
    if cell:
        made.addElement(text.P(text=cell))
    return made


def ods_file(rows):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, lines in _sheets(rows).items():
        sheet = table.Table(name=name)
        for line in lines:
            row = table.TableRow()
            for cell in line or [""]:
                row.addElement(_ods_cell(cell))
            sheet.addElement(row)
        book.spreadsheet.addElement(sheet)
    return saved(book, "fund.ods")


WORKBOOKS = (xlsx_file, xls_file, ods_file)


def repacked(source, member, edit):
    """The same archive, with one member's bytes edited."""
    buffer, old = io.BytesIO(), zipfile.ZipFile(io.BytesIO(source.data))
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name == member else old.read(name))
    return Source(source.name, buffer.getvalue())
