from django.urls import URLPattern, URLResolver, include, path

from reporting.views import (
    batches,
    documents,
    examining,
    live_workbook,
    portal,
    publication,
    review,
    template,
)

_submission = [
    path("", review.overview, name="submission"),
    path("approve/", review.approve, name="submission-approve"),
    path("send-back/", review.send_back, name="submission-send-back"),
    path("recall/", review.recall, name="submission-recall"),
    path("conclude/", review.conclude, name="submission-conclude"),
    path("findings/", review.raise_finding, name="finding-raise"),
    path("publish/", publication.publish, name="submission-publish"),
    path("answers/", examining.answers, name="submission-answers"),
    path("figures/", examining.figures, name="submission-figures"),
    path("figures/<path:key>/", examining.figure, name="submission-figure"),
    path("changes/", examining.changes, name="submission-changes"),
    path("workbook/", examining.workbook, name="submission-workbook"),
    path("audit-packs/", examining.request_pack, name="audit-pack-request"),
    path("audit-packs/<int:pack_id>/", examining.pack, name="audit-pack"),
]

_publication = [
    path("", publication.page, name="report-publication"),
    path("correct/", publication.correct, name="correction-start"),
    path("keep/", publication.keep, name="correction-drop"),
    path("<int:publication_id>/withdraw/", publication.withdraw, name="publication-withdraw"),
    path("<int:publication_id>/links/", publication.share, name="link-create"),
    path("<int:publication_id>/links/<int:link_id>/", publication.revoke, name="link-revoke"),
]

_report: list[URLPattern | URLResolver] = [
    path("documents/", documents.of_report, name="report-documents"),
    path("review/", review.start, name="report-review"),
    path("review/<int:submission_id>/", include(_submission)),
    path("findings/<int:finding_id>/reply/", review.reply, name="finding-reply"),
    path("findings/<int:finding_id>/close/", review.close, name="finding-close"),
    path("publication/", include(_publication)),
]

_vehicle: list[URLPattern | URLResolver] = [
    path("documents/", documents.of_vehicle, name="documents"),
    path("documents/<int:document_id>/retry/", documents.retry, name="document-retry"),
    path("documents/<int:document_id>/word/", documents.make_word, name="document-make-word"),
    path("reports/<int:report_id>/", include(_report)),
]

_year_end = [
    path("", batches.listing, name="batches"),
    path("<int:batch_id>/", batches.one, name="batch"),
    path("<int:batch_id>/download/", batches.download, name="batch-download"),
]

urlpatterns = [
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/year-end/", include(_year_end)),
    path(
        "documents/<int:document_id>/pdf/", documents.download, {"extension": "pdf"}, "document-pdf"
    ),
    path(
        "documents/<int:document_id>/word/",
        documents.download,
        {"extension": "docx"},
        "document-word",
    ),
    path("reviews/", review.queue, name="review-queue"),
    path("portal/", portal.portal, name="portal"),
    path("portal/<int:vehicle_id>/", portal.of_vehicle, name="portal-vehicle"),
    path("shared/<str:secret>/", portal.shared, name="shared"),
    path("shared/<str:secret>/<slug:kind>/", portal.shared_download, name="shared-download"),
    path("verify/", portal.authenticity, name="authenticity"),
    path("", include("reporting.analysis.urls")),
    path("template/", template.template_workbook, name="template-workbook"),
    path(
        "vehicles/<int:vehicle_id>/performance/workbook/",
        live_workbook.download,
        name="performance-workbook",
    ),
]
