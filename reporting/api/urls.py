from django.urls import URLPattern, URLResolver, include, path

from reporting.api.template import TemplateWorkbook

urlpatterns: list[URLPattern | URLResolver] = [
    path("", include("reporting.api.workflow_urls")),
    path("", include("reporting.analysis.api.urls")),
    path("template/", TemplateWorkbook.as_view(), name="api-template-workbook"),
    path("", include("reporting.api.live_workbook")),
]
