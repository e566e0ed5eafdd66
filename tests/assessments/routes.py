from datetime import date

from django.core.files.uploadedfile import SimpleUploadedFile

from assessments.models import SavedAnswer
from assessments.services import evidence
from assessments.services.reports import assign
from tests.assessments.reports import complete, revised, small_report
from tests.support.routes import ANSWER_READERS, CONTRIBUTOR, MANAGER, MEMBERS, SIGNED_IN, Row

ANSWERERS = MANAGER | CONTRIBUTOR


def build(side):
    side.open_report = complete(side.manager, small_report(side, date(2020, 12, 31)))
    side.empty_report = small_report(side, date(2019, 12, 31))
    SavedAnswer.objects.filter(assessment=side.open_report, question="F1").update(confirmed=False)
    side.spare = revised(side)
    for report in (side.open_report, side.empty_report):
        assign(side.manager, report, "fees", side.contributor.pk)
    (side.attachment,) = evidence.support(side.manager, side.open_report, "F1", [minutes()])
    side.evidence = side.attachment.evidence
    side.module, side.section_number, side.question = "fees", 1, "F1"


def minutes():
    return SimpleUploadedFile("minutes.txt", b"Minutes of the board")


def row(route, method, allowed, data=None, ids=None, **more):
    ids = {"report_id": "open_report", "number": "section_number", **(ids or {})}
    return Row(route, method, allowed, data, ids, **more)


def naming(body):
    """A body that holds an id, with the other side's id as its foreign form."""
    return {"data": body, "foreign": lambda _, other: body(other)}


EMPTY = {"report_id": "empty_report"}
SPARE = {"questionnaire_id": "spare"}
SOURCE = naming(lambda side: {"source": side.open_report.pk})
QUESTION = {"question": "F1"}
ANSWER = {"question": "F1", "value": "no", "reason": "Not yet.", "version": 1}


def new_report(side):
    return {"period_end": "2018-12-31", "kind": "annual", "questionnaire": f"own-{side.spare.pk}"}


def answers_file(side):
    return {"file": SimpleUploadedFile("answers.csv", b"question,answer\nF5,no\n")}


def questions_file(side):
    table = b"module,id,question,level\nfees,F1,Fees are disclosed.,requirement\n"
    return {"file": SimpleUploadedFile("ours.csv", table)}


PAGES = [
    row("dashboard", "GET", SIGNED_IN),
    row("side-by-side", "GET", MEMBERS),
    row("reports", "GET", ANSWER_READERS),
    row("report-create", "GET", MANAGER),
    row("report-create", "POST", MANAGER, **naming(new_report)),
    row("report", "GET", ANSWER_READERS),
    row("report", "POST", MANAGER, **naming(lambda s: {"module": "fees", "person": s.manager.pk})),
    row("report-module", "GET", ANSWER_READERS),
    row("report-section", "GET", ANSWER_READERS),
    row("report-questions", "GET", ANSWER_READERS),
    row("report-go", "GET", ANSWER_READERS, QUESTION),
    row("report-save", "POST", ANSWERERS, ANSWER),
    row("report-state", "GET", ANSWER_READERS, QUESTION, page=False),
    row("report-confirm", "POST", ANSWERERS, {"answer": "1 F1"}),
    row("report-details", "GET", ANSWER_READERS, QUESTION, page=False),
    row("report-details", "POST", ANSWERERS,
        **naming(lambda s: {"question": "F2", "evidence": s.evidence.pk})),
    row("report-evidence", "GET", ANSWER_READERS),
    row("evidence-download", "GET", ANSWER_READERS, page=False),
    row("report-results", "GET", ANSWER_READERS),
    row("report-excel", "GET", ANSWER_READERS),
    row("report-export", "GET", ANSWER_READERS, page=False),
    row("report-copy", "GET", MANAGER, ids=EMPTY, **SOURCE),
    row("report-copy", "POST", MANAGER, ids=EMPTY, **SOURCE),
    row("report-move", "GET", MANAGER, **naming(lambda s: {"questionnaire": f"own-{s.spare.pk}"})),
    row("report-move", "POST", MANAGER, **naming(lambda s: {"questionnaire": f"own-{s.spare.pk}"})),
    row("report-settings", "GET", MANAGER, ids=EMPTY),
    row("report-settings", "POST", MANAGER, {"due_date": "2021-03-31"}),
    row("report-delete", "POST", MANAGER, ids=EMPTY),
    row("report-import", "GET", ANSWERERS),
    row("report-import", "POST", ANSWERERS, answers_file),
    row("questionnaires", "GET", MEMBERS),
    row("questionnaire-import", "GET", MEMBERS),
    row("questionnaire-import", "POST", MEMBERS, questions_file),
    row("questionnaire-blank", "GET", MEMBERS, page=False),
    row("questionnaire-export", "GET", MEMBERS, page=False),
    row("questionnaire-delete", "POST", MEMBERS, ids=SPARE),
]  # fmt: skip

API = [
    row("api-all-reports", "GET", SIGNED_IN),
    row("api-todos", "GET", SIGNED_IN),
    row("api-reports", "GET", ANSWER_READERS),
    row("api-reports", "POST", MANAGER,
        **naming(lambda s: {"period_end": "2018-12-31", "own_questionnaire": s.spare.pk})),
    row("api-report", "GET", ANSWER_READERS),
    row("api-report", "PATCH", MANAGER, {"due_date": "2021-03-31"}),
    row("api-report", "DELETE", MANAGER, ids=EMPTY),
    row("api-report-results", "GET", ANSWER_READERS),
    row("api-assignees", "GET", ANSWER_READERS),
    row("api-questionnaire-blank", "GET", MEMBERS),
    row("api-assignments", "GET", ANSWER_READERS),
    row("api-assignment", "PUT", MANAGER, **naming(lambda s: {"user": s.manager.pk})),
    row("api-report-copy", "POST", MANAGER, ids=EMPTY,
        **naming(lambda s: {"source_report": s.open_report.pk})),
    row("api-report-move", "POST", MANAGER, **naming(lambda s: {"own_questionnaire": s.spare.pk})),
    row("api-answers", "GET", ANSWER_READERS),
    row("api-answer", "GET", ANSWER_READERS),
    row("api-answer", "PUT", ANSWERERS, {"answer": "no", "reason": "Not yet.", "version": 1}),
    row("api-confirmations", "POST", ANSWERERS, {"versions": {"F1": 1}}),
    row("api-revisions", "GET", ANSWER_READERS),
    row("api-comments", "GET", ANSWER_READERS),
    row("api-comments", "POST", ANSWERERS, {"question": "F1", "text": "Checked."}),
    row("api-attachments", "GET", ANSWER_READERS),
    row("api-attachments", "POST", ANSWERERS,
        **naming(lambda s: {"question": "F2", "evidence": s.evidence.pk})),
    row("api-attachment", "DELETE", ANSWERERS),
    row("api-evidence", "GET", ANSWER_READERS),
    row("api-evidence-download", "GET", ANSWER_READERS),
    row("api-report-excel", "GET", ANSWER_READERS),
    row("api-report-excel", "POST", ANSWERERS, answers_file, multipart=True),
    row("api-questionnaires", "GET", MEMBERS),
    row("api-questionnaires", "POST", MEMBERS, questions_file, multipart=True),
    row("api-questionnaire", "GET", MEMBERS),
    row("api-questionnaire", "DELETE", MEMBERS, ids=SPARE),
]  # fmt: skip

ROWS = PAGES + API
