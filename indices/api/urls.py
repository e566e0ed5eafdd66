from django.urls import URLPattern, URLResolver, include, path

from indices.api import owner, vehicle

_part, _release = "vehicles/<int:participation_id>/", "releases/<int:release_id>/"
_index = [
    path("", owner.OneIndex.as_view(), name="api-index"),
    path("vehicles/", owner.Participations.as_view(), name="api-index-vehicles"),
    path(_part, owner.OneParticipation.as_view(), name="api-index-vehicle"),
    path(f"{_part}accept/", owner.Acceptance.as_view(), name="api-index-accept"),
    path("releases/", owner.Releases.as_view(), name="api-index-releases"),
    path(_release, owner.OneRelease.as_view(), name="api-index-release"),
    path(f"{_release}files/<str:release_file>", owner.ReleaseFile.as_view(), name="api-index-file"),
]
_organisation: list[URLPattern | URLResolver] = [
    path("indices/", owner.Indices.as_view(), name="api-indices"),
    path("indices/<int:index_id>/", include(_index)),
    path("index-facts/import/", owner.FactsImport.as_view(), name="api-indices-facts-import"),
]
_vehicle = [
    path("eligibility/", vehicle.Eligibility.as_view(), name="api-eligibility"),
    path("index-facts/", vehicle.Facts.as_view(), name="api-index-facts"),
    path("index-facts/import/", vehicle.FactsImport.as_view(), name="api-index-facts-import"),
    path("consents/", vehicle.Consents.as_view(), name="api-consents"),
    path("consents/<int:participation_id>/", vehicle.OneConsent.as_view(), name="api-consent"),
    path("index-releases/", vehicle.Releases.as_view(), name="api-vehicle-index-releases"),
    path(
        f"index-{_release}files/<str:release_file>",
        vehicle.ReleaseFile.as_view(),
        name="api-vehicle-index-file",
    ),
    path(f"index-{_release}reference/", vehicle.AsReference.as_view(), name="api-index-reference"),
]

urlpatterns = [
    path("organisations/<int:organisation_id>/", include(_organisation)),
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
]
