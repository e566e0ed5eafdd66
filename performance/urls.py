from django.urls import include, path

urlpatterns = [
    path("", include("performance.views.ledger_urls")),
    path("", include("performance.views.measures")),
]
