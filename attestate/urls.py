from django.urls import include, path

from attestate.views import api_reference, overview

APPS = ["vehicles", "performance", "assessments", "properties", "indices", "reporting"]

urlpatterns = [
    path("accounts/", include("vehicles.account_urls")),
    path("vehicles/<int:vehicle_id>/", overview.page, name="vehicle"),
    path("api/v1/schema/", api_reference.schema_file, name="api-schema"),
    path("api/v1/", api_reference.page, name="api-reference"),
    *(path("api/v1/", include(f"{app}.api.urls")) for app in APPS),
    *(path("", include(f"{app}.urls")) for app in APPS),
]

handler400 = "vehicles.views.errors.bad_request"
handler403 = "vehicles.views.errors.forbidden"
handler404 = "vehicles.views.errors.not_found"
handler500 = "vehicles.views.errors.server_error"
