from collections.abc import Callable
from typing import Any

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django_scopes import scope

from tabular.errors import InputError
from vehicles.errors import Refused
from vehicles.views.errors import error_reply

LARGEST_ID = 2**63 - 1  # SQLite raises on a larger one


class AccessMiddleware:
    """Starts each request with scoping on, and shows a refusal that no view dealt with."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with scope():
            return self.get_response(request)

    def process_view(self, request: HttpRequest, view: Any, args: Any, ids: dict[str, Any]) -> None:
        if any(isinstance(value, int) and value > LARGEST_ID for value in ids.values()):
            raise Http404

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Refused):
            return error_reply(request, error.status, str(error))
        if isinstance(error, ValidationError):
            return error_reply(request, 400, " ".join(error.messages))
        if isinstance(error, InputError):
            return error_reply(request, 400, str(error))
        return None
