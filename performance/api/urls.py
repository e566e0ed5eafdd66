from django.urls import include, path

urlpatterns = [
    path("", include("performance.api.ledger")),
    path("", include("performance.api.ledger_files")),
    path("", include("performance.api.measures")),
]
