from django.urls import URLPattern, URLResolver, include, path

from reporting.views.template import template_workbook

urlpatterns: list[URLPattern | URLResolver] = [
    path("", include("reporting.views.workflow_urls")),
    path("", include("reporting.analysis.urls")),
    path("template/", template_workbook, name="template-workbook"),
    path("", include("reporting.views.live_workbook")),
]
