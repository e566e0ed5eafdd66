import io
import struct
import zipfile

import pytest

from tabular import limits
from tabular.errors import InputError
from tabular.layout import Column, Layout
from tabular.read import read_table
from tabular.source import Source
from tests.conftest import ROOT
from tests.tabular.files import ods_file, repacked, saved, text_file, xlsx_book, xlsx_file

LAYOUT = Layout("Figures", (Column("name"), Column("figure", "number")))
ROWS = [["name", "figure"], ["a", 1]]


def refusal(source):
    with pytest.raises(InputError) as caught:
        read_table(source, LAYOUT)
    return str(caught.value)


def test_a_file_past_the_size_limit_is_refused_unread(tmp_path):
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    assert "limit of 200 MB" in refusal(path)


def test_rows():
    assert "limit of 2,500,000 rows" in refusal(text_file("name,figure\n" + "a,1\n" * limits.ROWS))


def test_columns():
    assert "limit of 500 columns" in refusal(text_file("name,figure" + ",x" * 499 + "\na,1"))
    assert len(read_table(text_file("name,figure" + ",x" * 498 + "\na,1"), LAYOUT)) == 1


def test_cells():
    assert "20,000,000 cells" in refusal(text_file("name,figure" + "," * 400 + "\na,1" * 50_000))


@pytest.mark.parametrize("quote", ["", '"'])
def test_cell_length(quote):
    def with_cell(length):
        return text_file(f"name,figure\n{quote}{'x' * length}{quote},1\n")

    assert len(read_table(with_cell(limits.CELL_LENGTH), LAYOUT)) == 1
    for length in (limits.CELL_LENGTH + 1, 10_000_000):
        assert "row 2" in (message := refusal(with_cell(length)))
        assert "limit of 32,767 characters" in message


def test_a_workbook_that_unpacks_past_the_limit():
    data = bytearray(xlsx_file(ROWS).data)
    entry = zipfile.ZipFile(io.BytesIO(data)).start_dir
    struct.pack_into("<I", data, entry + 24, limits.UNPACKED_BYTES)  # its first member's size
    assert "limit of 500 MB" in refusal(Source("large.xlsx", bytes(data)))


def test_a_stray_cell_in_the_far_corner_does_not_exhaust_memory():
    book = xlsx_book(ROWS)
    book["Sheet1"]["XFD1048576"] = "stray"
    assert "stray cell" in refusal(saved(book, "corner.xlsx"))


def test_repeated_cells_of_an_ods_file_do_not_exhaust_memory():
    def repeat(xml):
        xml = xml.replace(
            b"<table:table-row", b'<table:table-row table:number-rows-repeated="500000"'
        )
        return xml.replace(b"office:value=", b'table:number-columns-repeated="150" office:value=')

    assert "limit of" in refusal(repacked(ods_file(ROWS), "content.xml", repeat))


def test_a_sheet_past_a_limit_matters_only_if_it_is_wanted():
    wide = [["x"] * 501]
    assert len(read_table(xlsx_file({"Model": wide, "Data": ROWS}), LAYOUT)) == 1
    assert "limit of 500 columns" in refusal(xlsx_file({"Figures": wide, "Data": ROWS}))


def test_the_docs_state_the_limits():
    page = (ROOT / "docs/files.md").read_text("utf-8")
    sizes = (limits.FILE_BYTES, limits.UNPACKED_BYTES, limits.WORKBOOK_MEMORY)
    counts = (limits.ROWS, limits.COLUMNS, limits.CELLS, limits.CELL_LENGTH)
    for figure in (*(f"{size // limits.MB} MB" for size in sizes), *(f"{n:,}" for n in counts)):
        assert f"| {figure}" in page
