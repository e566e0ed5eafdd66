from django.urls import URLPattern, URLResolver, include, path

from reporting.api import (
    batches,
    documents,
    examining,
    live_workbook,
    publication,
    review,
    template,
)

_documents = [
    path("", documents.Documents.as_view(), name="api-documents"),
    path("<int:document_id>/", documents.OneDocument.as_view(), name="api-document"),
    path("<int:document_id>/pdf/", documents.PdfFile.as_view(), name="api-document-pdf"),
    path("<int:document_id>/word/", documents.WordFile.as_view(), name="api-document-word"),
    path("<int:document_id>/retry/", documents.Retry.as_view(), name="api-document-retry"),
]

_packs = [
    path("", examining.Packs.as_view(), name="api-audit-packs"),
    path("<int:pack_id>/", examining.OnePack.as_view(), name="api-audit-pack"),
    path("<int:pack_id>/file/", examining.PackFile.as_view(), name="api-audit-pack-file"),
]

_submission: list[URLPattern | URLResolver] = [
    path("", review.OneSubmission.as_view(), name="api-submission"),
    path("approve/", review.Approve.as_view(), name="api-submission-approve"),
    path("send-back/", review.SendBack.as_view(), name="api-submission-send-back"),
    path("recall/", review.Recall.as_view(), name="api-submission-recall"),
    path("publish/", publication.Publish.as_view(), name="api-submission-publish"),
    path("conclusions/", review.Conclusions.as_view(), name="api-conclusions"),
    path("findings/", review.RaiseFinding.as_view(), name="api-finding-raise"),
    path("answers/", examining.Answers.as_view(), name="api-submission-answers"),
    path("figures/", examining.Figures.as_view(), name="api-submission-figures"),
    path("figures/<path:key>/", examining.OneFigure.as_view(), name="api-submission-figure"),
    path("checks/", examining.Checks.as_view(), name="api-submission-checks"),
    path("changes/", examining.Changes.as_view(), name="api-submission-changes"),
    path("moved/", examining.Moved.as_view(), name="api-submission-moved"),
    path("workbook/", examining.Workbook.as_view(), name="api-submission-workbook"),
    path("snapshot/", examining.SnapshotFile.as_view(), name="api-submission-snapshot"),
    path("audit-packs/", include(_packs)),
]

_findings = [
    path("", review.Findings.as_view(), name="api-findings"),
    path("<int:finding_id>/replies/", review.Replies.as_view(), name="api-finding-replies"),
    path("<int:finding_id>/close/", review.CloseFinding.as_view(), name="api-finding-close"),
]

_report: list[URLPattern | URLResolver] = [
    path("readiness/", review.Readiness.as_view(), name="api-readiness"),
    path("submissions/", review.Submissions.as_view(), name="api-submissions"),
    path("submissions/<int:submission_id>/", include(_submission)),
    path("findings/", include(_findings)),
    path("correction/", publication.Correction.as_view(), name="api-correction"),
]

_publication = [
    path("withdraw/", publication.Withdraw.as_view(), name="api-publication-withdraw"),
    path("links/", publication.Links.as_view(), name="api-links"),
    path("links/<int:link_id>/", publication.OneLink.as_view(), name="api-link"),
    path("downloads/", publication.Downloads.as_view(), name="api-downloads"),
]

_publications = [
    path("", publication.Publications.as_view(), name="api-publications"),
    path("<int:publication_id>/", publication.OnePublication.as_view(), name="api-publication"),
]

_batches = [
    path("", batches.Batches.as_view(), name="api-batches"),
    path("<int:batch_id>/", batches.OneBatch.as_view(), name="api-batch"),
    path("<int:batch_id>/retry/", batches.Retry.as_view(), name="api-batch-retry"),
    path("<int:batch_id>/vehicles/", batches.Items.as_view(), name="api-batch-vehicles"),
    path("<int:batch_id>/file/", batches.BatchFile.as_view(), name="api-batch-file"),
]

urlpatterns = [
    path("documents/", include(_documents)),
    path("publications/", include(_publications)),
    path("reviews/", review.Queue.as_view(), name="api-review-queue"),
    path("authenticity/<str:sha256>/", publication.Authenticity.as_view(), name="api-authenticity"),
    path("vehicles/<int:vehicle_id>/reports/<int:report_id>/", include(_report)),
    path("vehicles/<int:vehicle_id>/publications/<int:publication_id>/", include(_publication)),
    path("organisations/<int:organisation_id>/batches/", include(_batches)),
    path("", include("reporting.analysis.api.urls")),
    path("template/", template.TemplateWorkbook.as_view(), name="api-template-workbook"),
    path(
        "vehicles/<int:vehicle_id>/performance/workbook/",
        live_workbook.LiveWorkbook.as_view(),
        name="api-performance-workbook",
    ),
]
