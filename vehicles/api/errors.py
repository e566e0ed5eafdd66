"""The one shape of every API error."""

from collections.abc import Iterator
from typing import Any

from django.core import exceptions as django_errors
from django.http import Http404
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import exception_handler

from tabular.errors import InputError
from vehicles.errors import Refused
from vehicles.views.errors import CODES, NOT_FOUND, error_body


class ErrorSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    details = serializers.ListField(
        child=serializers.DictField(),
        help_text="Each has a message, and the field or the file's row and column at fault.",
    )


class ErrorReplySerializer(serializers.Serializer[Any]):
    error = ErrorSerializer()


def reply_to(error: Exception, context: Any) -> Response | None:
    if isinstance(error, Refused):
        return Response(error_body(error.code, str(error)), error.status)
    if isinstance(error, InputError):
        details = [{**problem.as_json(), "message": str(problem)} for problem in error.problems]
        return Response(error_body("bad_file", "The file cannot be used.", details), 400)
    if isinstance(error, django_errors.ValidationError):
        error = exceptions.ValidationError(serializers.as_serializer_error(error))
    response = exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, exceptions.ValidationError):
        response.data = error_body("invalid", "Some values are not valid.", _faults(error.detail))
    else:
        message = NOT_FOUND if isinstance(error, Http404) else str(response.data["detail"])
        response.data = error_body(CODES.get(response.status_code, "error"), message)
    return response


def _faults(detail: Any, field: str = "") -> Iterator[dict[str, str]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _faults(inner, f"{field}.{key}" if field else str(key))
    elif isinstance(detail, list):
        for position, inner in enumerate(detail):
            yield from _faults(inner, field if isinstance(inner, str) else f"{field}[{position}]")
    else:
        yield {"field": field, "message": str(detail)}
