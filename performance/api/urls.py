from django.urls import include, path

urlpatterns = [
    path("", include("performance.api.ledger")),
]
