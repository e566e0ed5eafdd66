import io
import json
from datetime import date

import docx
import pytest
from pypdf import PdfReader

from performance.calc.ledger import Ledger
from reporting.calc.inputs import Inputs
from reporting.calc.snapshot import Snapshot
from reporting.calc.trace import trace_snapshot
from reporting.documents.issue import make_pdf, make_word
from reporting.documents.verify import verify
from reporting.files.tables import Tables
from reporting.parts.properties import PART
from reporting.workbook import auditor_workbook
from tabular.options import ReadOptions
from tabular.source import Book
from tests.properties.files import BENCHMARK, JANUARY
from tests.reporting.spreadsheets import computed, recalculated
from vehicles.calc.profile import Profile

KIND = "performance-disclosure"
PROFILE = Profile("North Fund", "open", "EUR")
NAVS = [("2023-12-31", "nav", 1500), ("2024-01-31", "nav", 1515), ("2024-02-29", "nav", 1520)]
# February's value of Alder House must never reach January's document.
ROWS = (JANUARY + "A,2024-02-29,987654,,,\n").replace("A,", "Alder House,")


def snapshot(folder, disclosure="", rows=ROWS, as_of=date(2024, 1, 31)):
    (folder / "Properties.csv").write_text(rows)
    (folder / "Property benchmark.csv").write_text(BENCHMARK + "2023-12-31,office,0%,1\n")
    (folder / "Property options.csv").write_text(f"field,value\ndisclosure,{disclosure}\n")
    data = PART.read(Tables(Book.from_path(folder), ReadOptions()), PROFILE)
    parts = {"properties": data} if data else {}
    taken = Snapshot.take(Inputs(PROFILE, Ledger.from_rows(NAVS), as_of, parts=parts))
    return Snapshot.from_json(json.loads(json.dumps(taken.to_json())))


def figures(taken):
    return {f.key: f.value for f in taken.figures if f.key.startswith("properties.")}


def contents(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    attached = b"".join(file.content for file in reader.attachment_list).decode()
    return " ".join(page.extract_text() for page in reader.pages), attached


def test_the_section_explains_the_funds_return(tmp_path):
    found = figures(snapshot(tmp_path))
    assert found["properties.portfolio.total_return"] == pytest.approx(20 / 1500)
    assert found["properties.sector.retail.contribution"] == pytest.approx(-10 / 1500)
    assert found["properties.benchmark.benchmark_return"] == pytest.approx(0.0125)
    assert found["properties.bridge.other"] == pytest.approx(0.01 - 20 / 1500)


def test_totals_alone_give_away_no_property_and_verify_says_what_it_could_not_recompute(tmp_path):
    pdf = make_pdf(snapshot(tmp_path), KIND)
    text, attached = contents(pdf)
    assert "1.33%" in text
    assert "Alder" not in text + attached
    verdict = verify(pdf)
    assert verdict.agrees
    assert "Property returns" in " ".join(verdict.unchecked)


def test_with_each_property_disclosed_verify_recomputes_the_section(tmp_path):
    taken = snapshot(tmp_path, "properties")
    pdf = make_pdf(taken, KIND)
    text, attached = contents(pdf)
    assert "Alder House" in text
    assert "987654" not in attached
    recomputable = {r["key"] for r in json.loads(attached)["results"] if r["recomputable"]}
    assert recomputable >= set(figures(taken))
    assert verify(pdf).agrees

    tables = docx.Document(io.BytesIO(make_word(taken, KIND))).tables
    rows = [[cell.text for cell in row.cells] for table in tables for row in table.rows]
    assert ["Alder House", "1,020", "3.00%", "1.00%", "2.00%", "2.00%"] in rows


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (JANUARY, "must end on the reporting date"),
        (ROWS, "The values of B end early"),
        (JANUARY.replace("202", "203"), "starts after"),
    ],
)
def test_a_portfolio_that_is_not_valued_in_full_is_left_out_with_a_note(tmp_path, rows, words):
    taken = snapshot(tmp_path, rows=rows, as_of=date(2024, 2, 29))
    assert not figures(taken)
    assert words in " ".join(taken.results().notes)


def test_the_section_is_optional(tmp_path):
    assert not figures(snapshot(tmp_path, "none"))


def test_the_auditors_workbook_recomputes_every_property_figure(tmp_path):
    """With a purchase in another currency, no sector for it, and one that the benchmark lacks."""
    rows = "property,date,market_value,net_operating_income,capex,acquisitions,currency,sector\n"
    rows += "A,2023-12-31,1000,,,,,office\nA,2024-01-31,1030,12,8,,,office\n"
    rows += "L,2024-01-31,520,2,,500,GBP,\nH,2023-12-31,90,,,,,hotel\nH,2024-01-31,80,1,,,,hotel\n"
    taken = snapshot(tmp_path, "properties", rows)
    (sheets,) = recalculated(auditor_workbook(taken))
    found = {k: v for k, v in computed(sheets).items() if v is not None}
    found = {k: v for k, v in found.items() if k.startswith("properties.")}
    assert found == pytest.approx({k: v for k, v in figures(taken).items() if v is not None})
    assert {"properties.attribution.hotel.selection", "properties.bridge.timing"} <= found.keys()
    assert trace_snapshot(taken, "properties.portfolio.total_return").inputs
