from django.http import FileResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request

from assessments.files import editions
from reporting.views.template import download
from vehicles.api.schema import FILE
from vehicles.api.views import PersonalView


class TemplateWorkbook(PersonalView):
    @extend_schema(
        parameters=[OpenApiParameter("edition", enum=list(editions.versions()))], responses=FILE
    )
    def get(self, request: Request) -> FileResponse:
        """A blank vehicle workbook (XLSX), with the questions of an edition."""
        return download(request.query_params.get("edition", editions.DEFAULT_EDITION))
