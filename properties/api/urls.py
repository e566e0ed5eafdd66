from django.urls import URLPattern, URLResolver, include, path

from properties.api import views
from properties.services.imports import IMPORTERS

_ROUTES = [
    path("", views.Returns.as_view(), name="api-properties"),
    path("workbook/", views.Workbook.as_view(), name="api-property-workbook"),
    path("options/", views.Options.as_view(), name="api-property-options"),
    path("tables/", views.Tables.as_view(), name="api-property-tables"),
    path("tables/<int:property_table_id>/", views.OneTable.as_view(), name="api-property-table"),
    *(
        path(
            f"import/{kind}/", views.import_view(one).as_view(), name=f"api-property-import-{kind}"
        )
        for kind, one in IMPORTERS.items()
    ),
]

urlpatterns: list[URLPattern | URLResolver] = [
    path("vehicles/<int:vehicle_id>/properties/", include(_ROUTES))
]
