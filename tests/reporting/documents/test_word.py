from dataclasses import replace
from io import BytesIO

import docx
import pytest

from reporting.documents.issue import make_word, printed_figures
from reporting.documents.look import Look
from tests.reporting.documents.samples import (
    DISCLOSURE,
    ISSUE,
    PRIVATE,
    STATEMENT,
    assessment,
    logo,
    worked,
)


def opened(snapshot, kind, issue=ISSUE):
    return docx.Document(BytesIO(make_word(snapshot, kind, issue)))


def rows(file):
    return [[cell.text for cell in row.cells] for table in file.tables for row in table.rows]


@pytest.fixture(scope="module")
def disclosure():
    return opened(worked(), DISCLOSURE)


def test_it_has_the_figures_of_the_pdf_in_real_tables(disclosure):
    assert ["Total return (PM03)", "11.28%", "9.13%", "–a", "–b", "8.04%"] in rows(disclosure)
    cells = " ".join(cell for row in rows(disclosure) for cell in row)
    assert all(figure.text in cells for figure in printed_figures(worked(), DISCLOSURE))


def test_it_has_real_headings_and_described_charts(disclosure):
    headings = [one.text for one in disclosure.paragraphs if one.style.name == "Heading 1"]
    assert headings[:3] == ["Key figures", "Time-weighted returns", "IRR and multiples"]
    descriptions = disclosure.element.xpath("//wp:docPr/@descr")
    assert len(descriptions) == 3
    assert all(descriptions)
    assert "DRAFT" not in disclosure.sections[0].header._element.xml


def test_a_draft_has_its_watermark_logo_and_colour_and_users_text_stays_text():
    reason = "</w:t><w:fldSimple w:instr='DATE'/> & 東京"
    issue = replace(ISSUE, look=Look("#800000", logo(), draft=True))
    file = opened(worked(assessment=assessment(f"{reason}\x00\x1b")), STATEMENT, issue)
    assert ["Statement 4 of reporting.", "No", reason] in rows(file)
    assert 'string="DRAFT"' in file.sections[0].header._element.xml
    assert str(file.styles["Heading 1"].font.color.rgb) == "800000"
    assert len(file.inline_shapes) == 1
    assert PRIVATE not in file.element.xml
