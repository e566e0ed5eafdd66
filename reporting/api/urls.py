from django.urls import URLPattern, URLResolver, path

from reporting.api.template import TemplateWorkbook

urlpatterns: list[URLPattern | URLResolver] = [
    path("template/", TemplateWorkbook.as_view(), name="api-template-workbook"),
]
