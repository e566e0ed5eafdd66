from django.urls import URLPattern, URLResolver, path

from reporting.views.template import template_workbook

urlpatterns: list[URLPattern | URLResolver] = [
    path("template/", template_workbook, name="template-workbook"),
]
