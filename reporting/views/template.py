"""The blank workbook, for anyone signed in. It holds nobody's data."""

from functools import cache

from django.http import FileResponse, Http404

from assessments.files import editions
from reporting.files.template import FILE_NAME, blank_workbook
from vehicles.views.guards import Request, personal_page
from vehicles.views.replies import attachment

_workbook = cache(blank_workbook)


def download(edition: str) -> FileResponse:
    if edition not in editions.versions():
        raise Http404
    return attachment(_workbook(edition), FILE_NAME)


@personal_page()
def template_workbook(request: Request) -> FileResponse:
    return download(request.GET.get("edition", editions.DEFAULT_EDITION))
