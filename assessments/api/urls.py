from django.urls import URLPattern, URLResolver, include, path

from assessments.api import answers, reports, results, workbooks

_report = [
    path("", reports.OneReport.as_view(), name="api-report"),
    path("results/", results.Results.as_view(), name="api-report-results"),
    path("assignments/", reports.Assignments.as_view(), name="api-assignments"),
    path("assignments/<str:module>/", reports.OneAssignment.as_view(), name="api-assignment"),
    path("copy/", reports.Copying.as_view(), name="api-report-copy"),
    path("move/", reports.Moving.as_view(), name="api-report-move"),
    path("answers/", answers.Answers.as_view(), name="api-answers"),
    path("answers/<path:question>/", answers.OneAnswer.as_view(), name="api-answer"),
    path("confirmations/", answers.Confirmations.as_view(), name="api-confirmations"),
    path("revisions/", answers.Revisions.as_view(), name="api-revisions"),
    path("comments/", answers.Comments.as_view(), name="api-comments"),
    path("attachments/", answers.Attachments.as_view(), name="api-attachments"),
    path(
        "attachments/<int:attachment_id>/", answers.OneAttachment.as_view(), name="api-attachment"
    ),
    path("workbook/", workbooks.Workbook.as_view(), name="api-report-excel"),
]

_vehicle: list[URLPattern | URLResolver] = [
    path("reports/", reports.Reports.as_view(), name="api-reports"),
    path("reports/<int:report_id>/", include(_report)),
    path("assignees/", reports.Assignees.as_view(), name="api-assignees"),
    path("evidence/", answers.VehicleEvidence.as_view(), name="api-evidence"),
    path(
        "evidence/<int:evidence_id>/file/",
        answers.EvidenceDownload.as_view(),
        name="api-evidence-download",
    ),
]

_questionnaires = [
    path("", workbooks.Questionnaires.as_view(), name="api-questionnaires"),
    path("blank/", workbooks.Blank.as_view(), name="api-questionnaire-blank"),
    path("<int:questionnaire_id>/", workbooks.OneQuestionnaire.as_view(), name="api-questionnaire"),
]

urlpatterns = [
    path("reports/", reports.AllReports.as_view(), name="api-all-reports"),
    path("todos/", reports.Todos.as_view(), name="api-todos"),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/questionnaires/", include(_questionnaires)),
]
