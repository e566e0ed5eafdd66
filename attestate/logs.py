"""One JSON object per line, with no secret in it."""

import json
import logging
import re
import time
from collections.abc import Callable
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponse

_SECRETS = [
    re.compile(r"(?<=://)[^/\s@]*:[^/\s@]+(?=@)"),  # the password in a service's address
    re.compile(r"(?<=/password/reset/key/)[^/\s]+"),
    re.compile(r"\b(?:att|inv|lnk)_[\w-]{20,}"),  # tokens, invitations and shared links
]

log = logging.getLogger("attestate.requests")


def redacted(text: str) -> str:
    for secret in _SECRETS:
        text = secret.sub("[hidden]", text)
    return text


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": redacted(record.getMessage()),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            entry["exception"] = redacted(self.formatException(record.exc_info))
        return json.dumps(entry, default=str)


class RequestLogMiddleware:
    """Logs the route's pattern, since an address itself can hold a secret."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = self.get_response(request)
        if match := request.resolver_match:
            fields = {
                "method": request.method,
                "route": f"/{match.route}",
                "ids": {key: value for key, value in match.kwargs.items() if type(value) is int},
                "status": response.status_code,
                "user": getattr(getattr(request, "user", None), "pk", None),
                "ms": round(1000 * (time.perf_counter() - started)),
            }
            log.info("request", extra={"fields": fields})
        return response
