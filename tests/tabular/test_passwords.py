"""A workbook with a password is refused as that, and not as a damaged file."""

from pathlib import Path

import pytest

from tabular.read import read_table
from tabular.source import Source
from tests.tabular.files import ods_file, repacked, saved, xls_file, xlsx_book
from tests.tabular.test_limits import LAYOUT, ROWS, refusal


def encrypted_xlsx():
    """ROWS, encrypted by msoffcrypto-tool with the password "secret"."""
    return Source.from_path(Path(__file__).with_name("encrypted.xlsx"))


def marked_xls():
    """With a FilePass record in place of the InterfaceHdr that follows the first."""
    data = xls_file(ROWS).data
    return Source("fund.xls", data.replace(b"\xe1\x00\x02\x00", b"\x2f\x00\x02\x00", 1))


def marked_ods():
    entry = (
        b'<manifest:file-entry manifest:full-path="content.xml">'
        b"<manifest:encryption-data/></manifest:file-entry></manifest:manifest>"
    )
    return repacked(
        ods_file(ROWS), "META-INF/manifest.xml", lambda x: x.replace(b"</manifest:manifest>", entry)
    )


@pytest.mark.parametrize("make", [encrypted_xlsx, marked_xls, marked_ods])
def test_a_password_is_named_as_the_cause(make):
    source = make()
    assert refusal(source) == (
        f"{source.name}: The workbook is protected by a password. Save a copy without one."
    )


def test_a_sheet_that_is_only_locked_against_edits_is_read():
    book = xlsx_book(ROWS)
    book.active.protection.password = "secret"
    assert read_table(saved(book, "fund.xlsx"), LAYOUT).records() == [{"name": "a", "figure": 1}]
