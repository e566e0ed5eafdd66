import json
import re
from dataclasses import replace

import pytest
from weasyprint.urls import FatalURLFetchingError

from reporting.calc.document import Chart, Column, Document, Row, Section, Table
from reporting.calc.figures import number
from reporting.documents import pdf as renderer
from reporting.documents.html import Page
from reporting.documents.issue import make_pdf
from reporting.documents.look import Look
from reporting.documents.verify import verify
from tests.reporting.documents.samples import (
    DISCLOSURE,
    ISSUE,
    PRIVATE,
    PROFILE,
    STATEMENT,
    assessment,
    attached,
    logo,
    reader_of,
    text_of,
    worked,
    worked_pdf,
)

BOTH = pytest.mark.parametrize("kind", [STATEMENT, DISCLOSURE])


def elements(node):
    """The structure tree, from the top down."""
    node = node.get_object()
    if isinstance(node, list):
        for child in node:
            yield from elements(child)
    elif isinstance(node, dict) and "/K" in node:
        yield node
        yield from elements(node["/K"])


def plain(*blocks):
    return Document("other", "Other", "A subject", "2024", [Section("Part", blocks)])


@pytest.mark.parametrize(
    "line",
    [
        "Total return (PM03) 11.28% 9.13% –a –b 8.04%",
        "Income return (PM04) 4.12% 4.29% –a –b 4.05%",
        "Capital return (PM05) 7.02% 4.74% –a –b 3.92%",
        "Distributed income return (PM06) 3.95% 3.80% –a –b 2.93%",
        "Total return gross of all fees (PM19) 13.28% 10.69% –a –b 9.59%",
        "a The record is shorter than 5 years",
        "(IRR, PM07) Since inception, per year 8.36%",
        "(PIC, PM08) Share of commitments paid in 0.81×",
        "Distributions and NAV over paid-in capital 1.25×",
        "(DPI, PM10) Distributions over paid-in capital 0.46×",
        "(RVPI, PM11) NAV over paid-in capital 0.79×",
        "Paid-in capital EUR 89,050,000",
        "Calculated to (PM12) 31 December 2024",
        "Fees deducted (PM12) All fees",
        "Vintage year (PM15) Not stated by the manager.",
        "Flows are taken to happen at the end of the day.",
    ],
)
def test_disclosure_prints_the_figures_of_the_worked_ledger(line):
    assert line.replace(" ", "") in text_of(worked_pdf(DISCLOSURE)).replace(" ", "")


@pytest.mark.parametrize(
    "line",
    [
        "The overall compliance rate of Worked Fund is 79.17%, based on 2 of 2 assessments.",
        "Reporting Partly compliant 4 / 5 1 None apply 75.00%",
        "Liquidity Partly adopted 3 / 3 1 None apply 83.33%",
        "Statement 4 of reporting. No Left out for confidentiality.",
        "Statement 3 of liquidity. Partly Done for the Dutch assets only.",
        "INREV gives no assurance on it.",
        "Attestate is not affiliated with INREV.",
        "The built-in questions are model-written.",
    ],
)
def test_statement_prints_rates_and_every_deviation_with_its_reason(line):
    assert line.replace(" ", "") in text_of(worked_pdf(STATEMENT)).replace(" ", "")


@BOTH
def test_pages_are_a4_numbered_headed_and_bookmarked(kind):
    reader = reader_of(worked_pdf(kind))
    for at, page in enumerate(reader.pages, 1):
        assert [round(side) for side in page.mediabox.upper_right] == [595, 842]
        assert f"Page {at} of {len(reader.pages)}" in page.extract_text()
        assert "Worked Fund" in page.extract_text()
    _, sections = reader.outline
    assert {"Method", "Deviations"} & {section.title for section in sections}


@BOTH
def test_it_is_tagged_pdfa3_with_its_data_as_an_associated_file(kind):
    reader = reader_of(worked_pdf(kind))
    root = reader.root_object
    metadata = root["/Metadata"].get_data().decode()
    assert re.search(r'part(="|>)3', metadata)
    assert re.search(r'conformance(="|>)A', metadata)
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert root["/MarkInfo"]["/Marked"].value is True
    assert root["/Lang"] == "en-GB"
    assert "/ID" in reader.trailer
    assert {"/H1", "/H2", "/Table", "/TH", "/TD"} <= {
        element.get("/S") for element in elements(root["/StructTreeRoot"])
    }
    for font in reader.pages[0]["/Resources"]["/Font"].values():
        assert "/ToUnicode" in font.get_object()
        assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]

    (entry,) = root["/AF"]
    assert entry["/AFRelationship"] == "/Data"
    assert entry["/EF"]["/F"]["/Subtype"] == "/application/json"
    data = attached(worked_pdf(kind))
    assert (data["format"], data["version"]) == ("attestate-document", 1)


def test_the_three_charts_are_described_for_those_who_cannot_see_them():
    tree = reader_of(worked_pdf(DISCLOSURE)).root_object["/StructTreeRoot"]
    described = [one["/Alt"] for one in elements(tree) if one.get("/S") == "/Figure"]
    assert len(described) == 3
    assert all(len(text) > 40 for text in described)


@BOTH
def test_nothing_private_is_inside(kind):
    assert json.dumps(worked().to_json()).count(PRIVATE) == 3
    inside = json.dumps(attached(worked_pdf(kind))) + text_of(worked_pdf(kind))
    later_call, later_nav, guidance = "7654321", "81234567", "Ask the depositary"
    for secret in (PRIVATE, later_call, later_nav, guidance):
        assert secret not in inside


def test_each_document_carries_only_its_own_inputs_and_daily_totals():
    statement, disclosure = (attached(worked_pdf(k))["inputs"] for k in (STATEMENT, DISCLOSURE))
    assert statement["ledger"] is None
    assert disclosure["assessment"] is None
    assert [row for row in disclosure["ledger"] if row["date"] == "2024-02-29"] == [
        {"date": "2024-02-29", "type": "contribution", "amount": 10e6}
    ]


def test_withheld_inputs_are_not_attached_and_the_document_says_so():
    pdf = make_pdf(worked(), DISCLOSURE, replace(ISSUE, withhold_inputs=True))
    data, verdict = attached(pdf), verify(pdf)
    assert data["inputs"] is None
    assert all(result["printed"] for result in data["results"])
    assert "The inputs are withheld" in text_of(pdf)
    assert "withheld" not in text_of(worked_pdf(DISCLOSURE))
    assert verdict.agrees
    assert verdict.recomputed == 0
    assert "Nothing could be recomputed" in verdict.summary


def test_a_draft_is_marked_on_every_page_and_takes_logo_and_colour():
    look = Look("#800000", logo("CMYK", "JPEG"), draft=True)
    draft = reader_of(make_pdf(worked(), STATEMENT, replace(ISSUE, look=look)))
    final = reader_of(worked_pdf(STATEMENT))
    for page in draft.pages:
        assert "Draft" in page.extract_text()
        assert b" Do\n" in page.get_contents().get_data()[:200]  # the watermark is drawn first
    assert b" Do\n" not in final.pages[0].get_contents().get_data()
    assert not any("draft" in page.extract_text().lower() for page in final.pages)
    assert re.search(rb"0\.50\d+ 0 0 rg", draft.pages[0].get_contents().get_data())
    assert [picture.image.mode for picture in draft.pages[0].images] == ["RGB"]
    assert not final.pages[0].images


def test_users_text_stays_text_however_long_or_odd(tmp_path):
    markup = f'<img src="{(tmp_path / "logo.png").as_uri()}"><b>{{{{ 7|add:7 }}}}</b>'
    (tmp_path / "logo.png").write_bytes(logo())
    profile = replace(PROFILE, name='Фонд Ακίνητα Łódź "><style>*{display:none}</style>')
    reason = f"{markup}\x07\u202e {'x' * 300} {'A long reason. ' * 280}The end."
    pdf = make_pdf(worked(profile=profile, assessment=assessment(reason)), STATEMENT, ISSUE)
    text = text_of(pdf).replace(" ", "")
    assert profile.name.replace(" ", "") in text
    assert f"{markup}{'x' * 300}".replace(" ", "") in text
    assert text.count("reason.") >= 280
    assert "Theend." in text
    assert not any(page.images for page in reader_of(pdf).pages)
    assert verify(pdf).agrees


def test_a_character_that_no_font_has_is_a_square_and_is_reported(caplog):
    pdf = renderer.render(replace(plain(), subject="Fund \U0010fffd"))
    assert "Fund □" in text_of(pdf)
    assert "No installed font has 1 of the characters" in caplog.text


@pytest.mark.parametrize(
    "markup",
    [
        '<img src="{}">',
        '<link rel="stylesheet" href="{}">',
        "<style>@import '{}';</style>",
    ],
)
def test_nothing_but_the_products_own_assets_is_fetched(markup, tmp_path):
    (tmp_path / "file").write_bytes(logo())
    with pytest.raises(FatalURLFetchingError):
        renderer.lay_out(Page(markup.format((tmp_path / "file").as_uri())))


def test_a_chart_cannot_fetch_either_and_is_not_left_blank(tmp_path):
    (tmp_path / "logo.png").write_bytes(logo())
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
        f'<image href="{(tmp_path / "logo.png").as_uri()}" width="9" height="9"/></svg>'
    )
    with pytest.raises(RuntimeError, match="incomplete"):
        renderer.render(plain(Chart("Chart", "Described", lambda accent: svg)))


def test_weasyprint_understands_the_whole_stylesheet(caplog):
    renderer._style.cache_clear()
    renderer.render(plain(), Look(draft=True))
    assert [one.message for one in caplog.records if one.levelname != "INFO"] == []


def test_wide_figures_stay_apart_and_on_the_page():
    amounts = [number(f"amount.{at}", "Amount", -987_654_321_098_765) for at in range(7)]
    table = Table([Column("Line", False), *[Column("Amount")] * 7], [Row(["Large", *amounts])])
    pdf = renderer.render(plain(table))
    boxes = [p["box"] for p in attached(pdf)["layout"]["figures"] if p["key"] != "fingerprint"]
    edges = [edge for left, _, right, _ in boxes for edge in (left, right)]
    assert edges == sorted(edges)
    assert edges[-1] < 595 - 55  # the right margin is 20 mm
    assert verify(pdf).printed == 7
