import io
import json
from datetime import date

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from typer.testing import CliRunner

from assessments.calc.answers import Answer
from assessments.exporting import workbook_of
from assessments.importing import AnswersImporter
from assessments.loading import answers_of, comments_of
from assessments.models import OwnQuestionnaire
from assessments.services.answers import add_comment
from assessments.services.carrying import copy_answers
from assessments.services.recording import Locked
from assessments.services.reports import assign, create_report, set_stage
from attestate.cli import app
from tabular.errors import InputError
from tabular.options import ReadOptions
from tabular.source import Source
from tests.assessments.reports import complete, give, small_report, url
from tests.assessments.sample import NO, PARTLY
from tests.support.cast import api_of, client_of
from vehicles.imports.service import import_file


def offline(report, **cells):
    """The export, with the given answers, reasons and comments typed into it."""
    book = openpyxl.load_workbook(io.BytesIO(workbook_of(report)))
    for row in book["Answers"].iter_rows(min_row=2):
        for cell, value in zip(row[2:5], cells.get(row[0].value, ()), strict=False):
            cell.value = value
    saved = io.BytesIO()
    book.save(saved)
    return Source("answers.xlsx", saved.getvalue())


def bring(user, report, source, **chosen):
    return import_file(AnswersImporter(user, report), source, **chosen)


def table(rows):
    return Source("answers.csv", f"question,answer,reason\n{rows}\n".encode())


def test_an_export_holds_every_reason_and_comment_as_text(cast, report):
    give(cast.manager, report, "F1", "no", "=1+1")
    for text in ("First thought.", "=SUM(A1)"):
        add_comment(cast.manager, report, "F1", text)
    book = openpyxl.load_workbook(io.BytesIO(workbook_of(report)))
    assert [(c.value, c.data_type) for c in book["Answers"][2][2:4]] == [("No", "s"), ("=1+1", "s")]
    assert [c.value for c in book["Comments"]["B"][1:]] == ["First thought.", "=SUM(A1)"]


@pytest.mark.parametrize("own", [True, False])
def test_the_command_line_gives_an_export_the_same_rate(cast, tmp_path, own):
    if own:
        report = complete(cast.manager, small_report(cast), F1=NO, L2=PARTLY)
    else:
        report = create_report(cast.manager, cast.vehicle, date(2024, 12, 31))
        complete(cast.manager, report, **{"fee-reer": NO})
    (tmp_path / "export.xlsx").write_bytes(workbook_of(report))
    printed = CliRunner().invoke(app, ["assess", str(tmp_path / "export.xlsx"), "--json"])
    assert json.loads(printed.stdout)["overall_rate"] == report.summary.overall_rate < 1


def test_an_untouched_export_changes_nothing(cast, report):
    earlier = complete(cast.manager, small_report(cast, date(2023, 12, 31)))
    give(cast.manager, report, "F1", "no")
    give(cast.manager, report, "F2", "", "Typed first.")
    give(cast.manager, report, "L2", "partly", "Two  spaces,\n\nand a gap.")
    add_comment(cast.manager, report, "F1", "Why?\nTell me.")
    copy_answers(cast.manager, report, earlier.pk)
    assert not bring(cast.manager, report, offline(report)).changes


def test_offline_work_comes_back_and_undoes_nothing_done_meanwhile(cast, report):
    complete(cast.manager, report)
    file = offline(report, F1=("No", "Offline.", "Ask Finance."), F2=("No", "Offline."), F5=(None,))
    for question in ("F2", "F4"):
        give(cast.manager, report, question, "no", "Online.")
    plan = bring(cast.manager, report, file)
    held = answers_of(report)
    assert [held[key].reason for key in ("F1", "F2", "F4")] == ["Offline.", "Online.", "Online."]
    assert held["F5"].answer is None
    assert [comment.text for comment in comments_of(report)["F1"]] == ["Ask Finance."]
    assert "also changed here since the export: F2." in plan.warnings[0]
    bring(cast.manager, report, file, conflicts="replace")
    held = answers_of(report)
    assert [held[key].reason for key in ("F2", "F4")] == ["Offline.", "Online."]
    assert len(comments_of(report)["F1"]) == 1


def test_an_empty_cell_of_another_table_clears_nothing(cast, report):
    give(cast.manager, report, "F1", "yes")
    bring(cast.manager, report, table("F1,,\nF2,Nein,Keine Daten"))
    assert {key: row.answer for key, row in answers_of(report).items()} == {
        "F1": Answer("yes"),
        "F2": Answer("no", "Keine Daten"),
    }


def test_a_contributor_imports_only_assigned_modules(cast, report):
    assign(cast.manager, report, "fees", cast.contributor.pk)
    plan = bring(cast.contributor, report, table("F1,yes,\nL2,yes,"))
    assert list(answers_of(report)) == ["F1"]
    assert "not assigned to you" in plan.warnings[0]


def test_a_contributor_does_not_teach_the_organisation_what_a_word_means(cast, report):
    assign(cast.manager, report, "fees", cast.contributor.pk)
    options = ReadOptions(values={"Pending": "yes"})
    import_file(AnswersImporter(cast.contributor, report), table("F1,Pending,"), options)
    assert answers_of(report)["F1"].value == "yes"
    with pytest.raises(InputError, match="Pending"):
        bring(cast.manager, report, table("F2,Pending,"))


def test_a_bad_row_or_a_lock_stores_nothing(cast, report):
    with pytest.raises(InputError, match=r"row 3, column “reason”"):
        bring(cast.manager, report, table("F1,yes,\nF2,no,"))
    set_stage(report, "submitted", locked=True)
    with pytest.raises(Locked):
        bring(cast.manager, report, table("F1,yes,"))
    assert not answers_of(report)


def test_the_page_previews_an_import_and_stores_it_on_the_word(cast, report):
    client = client_of(cast.manager)
    file = SimpleUploadedFile("answers.xlsx", offline(report, F1=("No", "<b>Late</b>")).data)
    preview = client.post(url("report-import", report), {"file": file}, follow=True)
    assert "&lt;b&gt;Late" in preview.text
    assert not answers_of(report)
    word = {"action": "confirm", "fingerprint": preview.context["plan"].fingerprint}
    client.post(preview.redirect_chain[-1][0], word)
    assert answers_of(report)["F1"].answer == Answer("no", "<b>Late</b>")


def test_an_own_questionnaire_is_imported_answered_and_then_kept(cast):
    api, questionnaires = api_of(cast.manager), f"/api/v1/organisations/{cast.organisation.pk}"
    rows = "module,id,question,level\nRisk & Öl,1.10,Risks are listed.,requirement\n"
    upload = {"file": SimpleUploadedFile("House rules.csv", rows.encode())}
    assert api.post(f"{questionnaires}/questionnaires/", upload, format="multipart").data["stored"]
    own = OwnQuestionnaire.objects.get(title="House rules")
    report = create_report(cast.manager, cast.vehicle, date(2024, 12, 31), own_questionnaire=own)
    page = client_of(cast.manager).get(url("report-go", report), follow=True)
    assert "Risks are listed." in page.text
    assert api.delete(f"{questionnaires}/questionnaires/{own.pk}/").status_code == 400
