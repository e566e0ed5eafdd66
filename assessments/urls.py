from django.urls import URLPattern, URLResolver, include, path

from assessments.views import carrying, dashboard, details, questions, reports, workbooks

_report = [
    path("", reports.modules, name="report"),
    path("modules/<str:module>/", questions.go, name="report-module"),
    path("modules/<str:module>/<int:number>/", questions.section, name="report-section"),
    path("questions/", questions.listing, name="report-questions"),
    path("go/", questions.go, name="report-go"),
    path("answers/save/", questions.save, name="report-save"),
    path("answers/state/", questions.state, name="report-state"),
    path("answers/confirm/", questions.confirm, name="report-confirm"),
    path("answers/details/", details.panel, name="report-details"),
    path("evidence/", details.library, name="report-evidence"),
    path("results/", reports.results, name="report-results"),
    path("excel/", workbooks.excel, name="report-excel"),
    path("excel/export/", workbooks.export, name="report-export"),
    path("excel/import/", workbooks.import_answers, name="report-import"),
    path("copy/", carrying.copy, name="report-copy"),
    path("edition/", carrying.move, name="report-move"),
    path("settings/", reports.settings, name="report-settings"),
    path("delete/", reports.delete, name="report-delete"),
]

_vehicle: list[URLPattern | URLResolver] = [
    path("reports/", reports.listing, name="reports"),
    path("reports/new/", reports.create, name="report-create"),
    path("reports/<int:report_id>/", include(_report)),
    path("evidence/<int:evidence_id>/", details.download, name="evidence-download"),
]

_organisation = [
    path("rates/", dashboard.side_by_side, name="side-by-side"),
    path("questionnaires/", workbooks.questionnaires, name="questionnaires"),
    path("questionnaires/import/", workbooks.import_questionnaire, name="questionnaire-import"),
    path("questionnaires/blank/", workbooks.questionnaire_file, name="questionnaire-blank"),
    path(
        "questionnaires/<int:questionnaire_id>/export/",
        workbooks.questionnaire_file,
        name="questionnaire-export",
    ),
    path(
        "questionnaires/<int:questionnaire_id>/delete/",
        workbooks.remove_questionnaire,
        name="questionnaire-delete",
    ),
]

urlpatterns = [
    path("", dashboard.dashboard, name="dashboard"),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/", include(_organisation)),
]
