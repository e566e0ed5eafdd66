import hashlib
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf.annotations import FreeText, Text
from pypdf.generic import DecodedStreamObject
from typer.testing import CliRunner

from attestate.cli import app
from reporting.calc.proof import fingerprint, layout_digest
from reporting.documents import pdf as renderer
from reporting.documents.issue import compose
from reporting.documents.verify import NotADocument, verify
from tests.reporting.documents.samples import (
    DISCLOSURE,
    ISSUE,
    STATEMENT,
    altered,
    attached,
    reader_of,
    text_of,
    with_attachment,
    worked,
    worked_pdf,
)

ISSUED = ["format-1-statement", "format-1-closed-end-disclosure", "format-1-open-end-disclosure"]


def problems(pdf):
    return " ".join(verify(pdf).problems)


def result(data, key):
    return next(one for one in data["results"] if one["key"] == key)


def with_digit_changed(pdf, old, new):
    """Page 1 with another first digit in its first large figure, as an editor would leave it."""

    def change(writer):
        page = writer.pages[0]
        content = page.get_contents().get_data()
        name, font = next(
            (name, font)
            for name, font in page["/Resources"]["/Font"].items()
            if "Serif" in font["/BaseFont"]
        )
        pairs = re.findall(rb"<(\w+)> <(\w+)>", font["/ToUnicode"].get_data())
        glyphs = {chr(int(code, 16)): glyph for glyph, code in pairs if len(code) == 4}
        start = re.escape(name.encode()) + rb" [\d.]+ Tf\s*\[<"
        content, count = re.subn(
            b"(" + start + b")" + glyphs[old], rb"\g<1>" + glyphs[new], content
        )
        assert count
        stream = DecodedStreamObject()
        stream.set_data(content)
        page.replace_contents(stream)

    return altered(pdf, change)


@pytest.mark.parametrize("kind", [STATEMENT, DISCLOSURE])
def test_an_untouched_document_agrees_even_when_saved_again(kind):
    verdict = verify(altered(worked_pdf(kind), lambda writer: None))
    assert verdict.problems == []
    assert verdict.recomputed > 15
    assert verdict.printed > 15
    assert verdict.not_recomputed == 0


def test_a_changed_ledger_row_fails():
    data = attached(worked_pdf(DISCLOSURE))
    data["inputs"]["ledger"][0]["amount"] += 1e6
    found = problems(with_attachment(worked_pdf(DISCLOSURE), data))
    assert "their fingerprint differs" in found
    assert "but the inputs give" in found


def test_a_changed_answer_fails():
    data = attached(worked_pdf(STATEMENT))
    data["inputs"]["assessment"]["answers"]["reporting-4"]["value"] = "yes"
    found = problems(with_attachment(worked_pdf(STATEMENT), data))
    assert "Reporting: rate: attached as 75.000000%, but the inputs give 100.000000%" in found


def test_a_changed_result_fails_even_with_a_new_fingerprint():
    data = attached(worked_pdf(DISCLOSURE))
    result(data, "irr")["value"] = 0.12
    data["fingerprint"] = fingerprint(data)
    found = problems(with_attachment(worked_pdf(DISCLOSURE), data))
    assert "attached as 12.000000%, but the inputs give 8.362532%" in found
    assert "shows “8.36%”, but the data gives “12.00%”" in found
    assert "The fingerprint: page" in found


def test_a_changed_printed_figure_fails_even_when_the_page_is_sealed_again():
    pdf = with_digit_changed(worked_pdf(DISCLOSURE), "8", "7")
    assert "7.36%" in text_of(pdf)
    assert "Page 1 was changed" in problems(pdf)

    data = attached(pdf)
    page = reader_of(pdf).pages[0].get_contents().get_data()
    data["layout"]["pages"][0] = hashlib.sha256(page).hexdigest()
    data["layout"]["sha256"] = layout_digest(data["layout"])
    assert verify(with_attachment(pdf, data)).problems == [
        "IRR since inception: page 1 shows “7.36%”, but the data gives “8.36%”."
    ]


def test_a_core_figure_cannot_be_excused_from_being_recomputed():
    document, proof = compose(worked(), STATEMENT, ISSUE)
    proof.inputs["assessment"]["answers"]["reporting-1"] = {"value": "no", "reason": "Never."}
    pdf = renderer.render(document, proof=replace(proof, recomputable=set()))
    assert "attached as 75.000000%, but the inputs give 50.000000%" in problems(pdf)


def test_text_laid_over_a_page_fails_but_a_readers_note_does_not():
    def annotated(annotation):
        return altered(worked_pdf(STATEMENT), lambda writer: writer.add_annotation(0, annotation))

    box = (60, 600, 160, 630)
    assert "annotation" in problems(annotated(FreeText(text="100.00%", rect=box)))
    assert problems(annotated(Text(text="Ask about this", rect=box))) == ""


def test_a_removed_page_fails():
    pdf = altered(worked_pdf(DISCLOSURE), lambda writer: writer.remove_page(1))
    assert "pages, but had" in problems(pdf)


def test_a_changed_font_fails():
    def change(writer):
        font = next(iter(writer.pages[0]["/Resources"]["/Font"].values()))
        file = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
        file.set_data(file.get_data() + b"\0")

    assert "A font or picture" in problems(altered(worked_pdf(STATEMENT), change))


@pytest.mark.parametrize("content", [b"", b"[]", b"{", b'{"format": "attestate-document"}'])
def test_damaged_data_fails_without_a_traceback(content):
    assert "damaged" in problems(with_attachment(worked_pdf(STATEMENT), content))


def test_a_later_format_asks_for_an_upgrade_but_an_altered_number_just_fails():
    data = attached(worked_pdf(STATEMENT)) | {"version": 2}
    assert not verify(with_attachment(worked_pdf(STATEMENT), data)).agrees
    data["fingerprint"] = fingerprint(data)
    with pytest.raises(NotADocument, match="Upgrade Attestate"):
        verify(with_attachment(worked_pdf(STATEMENT), data))


def test_command_exits_0_if_all_agrees_1_if_not_and_2_for_another_file(tmp_path):
    def run(content, *flags):
        (tmp_path / "file.pdf").write_bytes(content)
        return CliRunner().invoke(app, ["verify", str(tmp_path / "file.pdf"), *flags])

    pdf = worked_pdf(DISCLOSURE)
    good, bad = run(pdf, "--json"), run(with_digit_changed(pdf, "8", "7"))
    assert (good.exit_code, json.loads(good.stdout)["agrees"]) == (0, True)
    assert bad.exit_code == 1
    assert "Do not rely on it" in bad.stdout
    stripped = altered(pdf, lambda writer: writer.root_object.pop("/Names"))
    for other, said in ((b"date,type,amount", "not a PDF"), (stripped, "no attestate.json")):
        refused = run(other)
        assert refused.exit_code == 2
        assert said in refused.stderr


@pytest.mark.parametrize("name", ISSUED)
def test_documents_that_earlier_releases_issued_still_verify(name):
    """Investors hold files like these. Never make them again: mend the release instead."""
    verdict = verify((Path(__file__).parent / "issued" / f"{name}.pdf").read_bytes())
    assert verdict.problems == []
    assert verdict.recomputed > 50
