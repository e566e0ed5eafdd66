from django.urls import include, path

from performance.views import ledger, ledger_imports, measures

_vehicle = [
    path("", ledger.rows, name="ledger"),
    path("import/", ledger_imports.into_vehicle, name="ledger-import"),
    path("rows/new/", ledger.add, name="ledger-add"),
    path("rows/<int:row_id>/", ledger.row, name="ledger-row"),
    path("checks/", ledger.checks, name="ledger-checks"),
    path("history/", ledger.history, name="ledger-history"),
    path("history/<int:change_id>/", ledger.one_change, name="ledger-change"),
    path("history/<int:change_id>/undo/", ledger.undo, name="ledger-undo"),
]
_organisation = [
    path("", ledger_imports.files, name="ledgers"),
    path("import/", ledger_imports.into_many, name="ledgers-import"),
]

urlpatterns = [
    path("vehicles/<int:vehicle_id>/ledger/", include(_vehicle)),
    path("organisations/<int:organisation_id>/ledgers/", include(_organisation)),
    path("vehicles/<int:vehicle_id>/performance/", measures.overview, name="performance"),
    path(
        "vehicles/<int:vehicle_id>/performance/figures/<str:key>/",
        measures.figure,
        name="performance-figure",
    ),
]
