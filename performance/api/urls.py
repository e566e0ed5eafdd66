from django.urls import include, path

from performance.api import ledger, ledger_files, measures

_LEDGERS = "organisations/<int:organisation_id>/ledgers/"

_vehicle = [
    path("", ledger.Rows.as_view(), name="api-ledger"),
    path("<int:row_id>/", ledger.OneRow.as_view(), name="api-ledger-row"),
    path("import/", ledger.Import.as_view(), name="api-ledger-import"),
    path("changes/", ledger.Changes.as_view(), name="api-ledger-changes"),
    path(
        "changes/<int:change_id>/rows/", ledger.ChangedRows.as_view(), name="api-ledger-change-rows"
    ),
    path("changes/<int:change_id>/undo/", ledger.Undo.as_view(), name="api-ledger-undo"),
    path("checks/", ledger.Checks.as_view(), name="api-ledger-checks"),
    path(
        "checks/<slug:warning_key>/acknowledgement/",
        ledger.Acknowledging.as_view(),
        name="api-ledger-acknowledgement",
    ),
]

urlpatterns = [
    path("vehicles/<int:vehicle_id>/ledger/", include(_vehicle)),
    path(
        "organisations/<int:organisation_id>/ledgers/import/",
        ledger.ImportMany.as_view(),
        name="api-ledgers-import",
    ),
    path(
        "vehicles/<int:vehicle_id>/ledger/export/",
        ledger_files.Export.as_view(),
        name="api-ledger-export",
    ),
    path(_LEDGERS, ledger_files.Files.as_view(), name="api-ledgers"),
    path(f"{_LEDGERS}<slug:stamp>/undo/", ledger_files.UndoFile.as_view(), name="api-ledgers-undo"),
    path(
        "vehicles/<int:vehicle_id>/performance/",
        measures.Measures.as_view(),
        name="api-performance",
    ),
    path(
        "vehicles/<int:vehicle_id>/performance/figures/<str:key>/",
        measures.OneFigure.as_view(),
        name="api-performance-figure",
    ),
]
