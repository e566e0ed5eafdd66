import io
from decimal import Decimal

import openpyxl

from tabular.layout import Column, Layout
from tabular.read import read_table
from tabular.source import Source
from tabular.write import Cell, Formula, Sheet, write_csv, write_xlsx

TEXTS = ["=1+1", "{=A1}", "+44 20", "-x", "@SUM(A1)", "'=kept", "007", "https://fund.example"]
LAYOUT = Layout("Texts", (Column("text"), Column("figure", "number")))


def opened(*rows):
    return openpyxl.load_workbook(io.BytesIO(write_xlsx([Sheet("Texts", (), rows)])))["Texts"]


def test_text_stays_text_in_a_workbook_and_only_a_formula_runs():
    cells = opened([*TEXTS, Formula("=1+1", 2)])[1]
    assert [(cell.value, cell.data_type) for cell in cells[:-1]] == [(t, "s") for t in TEXTS]
    assert not any(cell.hyperlink for cell in cells)
    assert cells[-1].data_type == "f"


def test_text_in_csv_is_guarded_and_a_negative_figure_is_not():
    assert write_csv([["=1+1", Decimal("-1E+3")]]).decode("utf-8-sig") == "'=1+1,-1000\r\n"


def test_what_is_written_reads_back_equal():
    rows = [[text, Decimal("-1.5")] for text in TEXTS]
    csv, xlsx = (
        write_csv([["text", "figure"], *rows]),
        write_xlsx([Sheet("T", ["text", "figure"], rows)]),
    )
    for data in (csv, xlsx):
        assert list(read_table(Source("texts", data), LAYOUT).frame["text"]) == TEXTS


def test_one_cell_can_have_a_drop_down_list():
    sheet = opened(["structure", Cell(None, choices=["open", "closed"])])
    (rule,) = sheet.data_validations.dataValidation
    assert (str(rule.sqref), rule.formula1) == ("B1", "_lists!$A$1:$A$2")
