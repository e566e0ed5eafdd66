from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpResponseBase

from assessments.models import Assessment
from assessments.views.guards import report_page
from reporting.records import open_submission
from vehicles.rights import Right
from vehicles.views.guards import Request, View


def submission_page(
    get: Right | None = None, *, post: Right | None = None
) -> Callable[[View], View]:
    """Turns the route's three ids into the view's second argument."""

    def guard(view: View) -> View:
        @report_page(get, post=post)
        @wraps(view)
        def guarded(
            request: Request, report: Assessment, submission_id: int, **kwargs: Any
        ) -> HttpResponseBase:
            return view(request, open_submission(report, submission_id), **kwargs)

        return guarded

    return guard
