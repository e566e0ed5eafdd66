"""What the documents say, read from the model that the PDF and the Word file are both made of."""

import json
from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.files.ledger import read_ledger
from reporting.calc.catalogue import measure_figures
from reporting.calc.document import figures_in, runs, texts
from reporting.calc.figures import agree, changes, percent
from reporting.calc.inputs import Inputs
from reporting.calc.results import NothingToReport, compute
from reporting.calc.snapshot import ResultsMoved, Snapshot, SnapshotError
from reporting.documents.issue import Correction, compose, kinds_of, make_pdf, printed_figures
from reporting.documents.look import Look, LookError
from reporting.documents.verify import verify
from tests.assessments.sample import YES, answering, inputs_of, module
from tests.performance.ledgers import awkward_rows
from tests.reporting.documents.samples import (
    DISCLOSURE,
    ISSUE,
    PROFILE,
    STATEMENT,
    logo,
    of_ledger,
    text_of,
    worked,
)


def words(snapshot, kind, issue=ISSUE):
    document, _ = compose(snapshot, kind, issue)
    found = (text for part in document.sections for block in part.blocks for text in texts(block))
    return " ".join("".join(getattr(run, "text", run) for run in runs(text)) for text in found)


def test_a_snapshot_comes_back_from_json_the_same():
    snapshot = worked()
    again = Snapshot.from_json(json.loads(json.dumps(snapshot.to_json())))
    assert again.sha256 == snapshot.sha256
    assert again.results().figures == snapshot.figures
    assert worked("2024-11-01 contribution 1").sha256 != snapshot.sha256


@pytest.mark.parametrize(
    ("change", "said"),
    [({"version": 2}, "Upgrade"), ({"format": "x"}, "not an"), ({"inputs": {}}, "cannot be read")],
)
def test_a_newer_or_damaged_snapshot_is_refused(change, said):
    with pytest.raises(SnapshotError, match=said):
        Snapshot.from_json(worked().to_json() | change)


def test_no_document_is_made_of_figures_other_than_those_reviewed():
    snapshot = worked()
    moved = [replace(f, value=0.09) if f.key == "irr" else f for f in snapshot.figures]
    with pytest.raises(ResultsMoved, match="IRR"):
        compose(replace(snapshot, figures=tuple(moved)), DISCLOSURE, ISSUE)


def test_a_ledger_without_a_nav_by_the_date_gives_no_document():
    with pytest.raises(NothingToReport, match="no NAV on or before 31 March 2021"):
        worked(as_of=date(2021, 3, 31))
    assert kinds_of(worked(ledger=None)) == [STATEMENT]


@given(awkward_rows())
def test_any_ledger_gives_its_own_measures_with_a_reason_for_every_dash(rows):
    ledger = Ledger.from_rows(rows)
    snapshot = Snapshot.take(Inputs(PROFILE, ledger))
    document, proof = compose(snapshot, DISCLOSURE, ISSUE)
    printed = figures_in(document.sections)
    assert all(figure.reason for figure in printed.values() if figure.value is None)

    attached = Inputs.from_json(json.loads(json.dumps(proof.inputs)))
    recomputed = {figure.key: figure.value for figure in compute(attached).figures}
    assert all(agree(figure.value, recomputed[key]) for key, figure in printed.items())
    for figure in measure_figures(measure(ledger).vehicle(0)):
        assert agree(figure.value, recomputed[figure.key]), figure.key


def test_a_record_under_a_year_is_not_annualised():
    said = words(of_ledger("2024-03-01 contribution 100; 2024-06-30 nav 103"), DISCLOSURE)
    assert "3.00% Since inception, not annualised" in said


def test_several_irrs_are_all_printed():
    flows = "2021-01-01 contribution 100; 2022-01-01 distribution 230; 2023-01-01 contribution 132"
    said = words(of_ledger(f"{flows}; 2023-01-01 nav 0"), DISCLOSURE)
    assert "Solution 1 Per year 10.00% Solution 2 Per year 20.00%" in said
    assert "one of several solutions" in said


def test_an_open_end_disclosure_has_no_irr_or_multiples():
    snapshot = worked(profile=replace(PROFILE, structure="open"))
    keys = {figure.key.partition(".")[0] for figure in printed_figures(snapshot, DISCLOSURE)}
    assert "returns" in keys
    assert not keys & {"irr", "multiples"}


def test_an_unfinished_assessment_gets_no_rate_and_no_claim():
    reporting = module("reporting", 3)
    said = words(worked(assessment=inputs_of([reporting], answering(reporting, YES))), STATEMENT)
    assert "No overall compliance rate is given" in said
    assert "0 Some questions are unanswered" in said
    assert "%" not in said
    assert "Fully" not in said


def test_only_changes_that_a_reader_would_see_count():
    old = [percent("a", "A", 0.05001), percent("b", "B", 0.05), percent("c", "C", 0.05)]
    new = [percent("a", "A", 0.05002), percent("b", "B", None, "Why"), percent("d", "D", 0.01)]
    found = [(c.key, c.old and c.old.text, c.new and c.new.text) for c in changes(old, new)]
    assert found == [("b", "5.00%", "–"), ("d", None, "1.00%"), ("c", "5.00%", None)]


def test_a_correction_prints_old_against_new():
    correction = Correction("A payment was left out.", "version 1", printed_figures(worked()))
    issue = replace(ISSUE, version=2, correction=correction, record=[("Approved", "By the board")])
    corrected = worked("2024-11-01 income_distribution 890500")
    pdf = make_pdf(corrected, DISCLOSURE, issue)
    text = text_of(pdf)
    assert "This version replaces version 1." in text
    assert "A payment was left out." in text
    assert "Distributed capital 40,600,000 41,490,500" in text
    assert "(DPI) 0.46× 0.47×" in text
    assert "Net asset value 70,300,000 70,300,000" not in text
    assert "Approved By the board" in text
    assert verify(pdf).agrees
    assert "No figure in this document changed." in words(corrected, STATEMENT, issue)


def test_a_pale_colour_is_darkened_until_it_can_be_read():
    assert Look("#767676").ink == "#767676"  # the palest grey that WCAG allows on white
    assert Look("#ffffff").ink <= "#767676"


@pytest.mark.parametrize(
    "look", [{"accent": "red; display: none"}, {"logo": b"<svg/>"}, {"logo": logo()[:60]}]
)
def test_a_bad_colour_or_logo_is_refused(look):
    with pytest.raises(LookError):
        Look(**look)


def test_every_real_holding_can_be_disclosed(oracles):
    ledger = read_ledger(oracles / "asrs_re_ledger.csv").ledger
    assert len(ledger.vehicles) == 64
    for name in ledger.vehicles:
        snapshot = Snapshot.take(Inputs(PROFILE, ledger.only(name)))
        document, proof = compose(snapshot, DISCLOSURE, ISSUE)
        printed = figures_in(document.sections)
        assert printed.keys() <= proof.recomputable
        assert all(figure.reason for figure in printed.values() if figure.value is None)


@pytest.mark.parametrize(("frequency", "doubted"), [("quarterly", True), ("annual", False)])
def test_a_nav_frequency_that_the_ledger_does_not_show_is_qualified(frequency, doubted):
    rows = "2021-12-31 contribution 100\n2022-12-31 nav 104\n2023-12-31 nav 110"
    said = words(of_ledger(rows, nav_frequency=frequency), DISCLOSURE)
    assert ("rest on fewer NAVs" in said) == doubted
