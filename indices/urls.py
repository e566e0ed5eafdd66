from django.urls import URLPattern, URLResolver, include, path

from indices.views import owner, vehicle

_index = [
    path("", owner.one, name="index"),
    path("settings/", owner.settings, name="index-settings"),
    path("delete/", owner.delete, name="index-delete"),
    path("vehicles/", owner.add, name="index-add"),
    path("vehicles/<int:participation_id>/accept/", owner.accept, name="index-accept"),
    path("vehicles/<int:participation_id>/remove/", owner.remove, name="index-remove"),
    path("releases/<int:release_id>/", owner.release, name="index-release"),
    path("releases/<int:release_id>/<str:release_file>", owner.release_file, name="index-file"),
]
_organisation: list[URLPattern | URLResolver] = [
    path("", owner.listing, name="indices"),
    path("facts/", owner.import_facts, name="indices-facts-import"),
    path("<int:index_id>/", include(_index)),
]
_vehicle = [
    path("eligibility/", vehicle.eligibility, name="eligibility"),
    path("eligibility/facts/", vehicle.facts, name="index-facts"),
    path("eligibility/facts/import/", vehicle.import_facts, name="index-facts-import"),
    path("eligibility/<slug:index_profile>/", vehicle.rules, name="eligibility-rules"),
    path("indices/", vehicle.peer_indices, name="reference-from-index"),
    path("indices/consents/<int:participation_id>/revoke/", vehicle.revoke, name="consent-revoke"),
    path("indices/releases/<int:release_id>/", vehicle.release, name="vehicle-index-release"),
    path(
        "indices/releases/<int:release_id>/<str:release_file>",
        vehicle.release_file,
        name="vehicle-index-file",
    ),
]

urlpatterns = [
    path("organisations/<int:organisation_id>/indices/", include(_organisation)),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
]
