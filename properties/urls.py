from django.urls import URLPattern, URLResolver, include, path

from properties.services.imports import IMPORTERS
from properties.views import data, returns
from properties.views.topics import TOPICS

_PAGES = [
    *(path(one.path, returns.about, {"topic": one}, name=one.route) for one in TOPICS),
    path("contributions/property/", returns.one_property, name="property"),
    path("workbook/", returns.workbook, name="property-workbook"),
    path("data/", data.overview, name="property-data"),
    *(
        path(f"data/{kind}/import/", data.upload, {"kind": kind}, name=f"property-import-{kind}")
        for kind in IMPORTERS
    ),
    path("data/<int:property_table_id>/", data.download, name="property-table"),
    path("data/<int:property_table_id>/remove/", data.remove, name="property-table-remove"),
]

urlpatterns: list[URLPattern | URLResolver] = [
    path("vehicles/<int:vehicle_id>/properties/", include(_PAGES))
]
