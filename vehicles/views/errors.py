"""Errors, in the form that the caller reads: a page, plain text for htmx, or the API's shape."""

from http import HTTPStatus
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

CODES = {
    400: "invalid",
    401: "not_authenticated",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    409: "conflict",
    415: "unsupported_media_type",
    429: "throttled",
    500: "server_error",
}
TITLES = {
    400: "That cannot be done",
    403: "Not allowed",
    404: "Not found",
    409: "Something has changed",
    500: "Something went wrong",
}
NOT_FOUND = "There is nothing at this address, or you have no access to it."


def error_body(code: str, message: str, details: Any = ()) -> dict[str, Any]:
    return {"error": {"code": code, "message": message, "details": list(details)}}


def error_reply(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse(error_body(CODES.get(status, "error"), message), status=status)
    if request.headers.get("HX-Request"):
        return HttpResponse(message, status=status, content_type="text/plain; charset=utf-8")
    context = {"title": TITLES.get(status, HTTPStatus(status).phrase), "message": message}
    # After a fault, the menus' own queries may fail too.
    known = request if status < 500 and hasattr(request, "user") else None
    return HttpResponse(render_to_string("error.html", context, known), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_reply(
        request,
        400,
        "The request is malformed or too large, or names a host that this site does not "
        "answer to (its operator sets that with ATTESTATE_URL).",
    )


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_reply(request, 403, str(exception) or "Your role does not allow this.")


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return error_reply(request, 403, "The form has expired. Go back, reload it and try again.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_reply(request, 404, NOT_FOUND)


def server_error(request: HttpRequest) -> HttpResponse:
    return error_reply(request, 500, "The server met a fault, which is in its log. Try again.")
