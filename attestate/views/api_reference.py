"""The API's reference page, drawn on the server from its OpenAPI schema."""

from collections import defaultdict
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer

Json = dict[str, Any]


def _kind(schema: Json) -> Json:
    """A schema in a few words, with the name of the shape that it refers to, if any."""
    if inner := schema.get("allOf") or schema.get("oneOf"):
        return _kind(inner[0])
    if "$ref" in schema:
        return {"words": "", "shape": schema["$ref"].rpartition("/")[2]}
    if schema.get("type") == "array":
        item = _kind(schema.get("items", {}))
        return {**item, "words": f"list of {item['words']}"}
    if "enum" in schema:
        return {"words": " | ".join(str(value) for value in schema["enum"] if value)}
    return {"words": schema.get("format") or schema.get("type", "any")}


def _body(part: Json) -> Json | None:
    media = next(iter(part.get("content", {}).values()), None)
    return _kind(media["schema"]) if media else None


def _operation(address: str, method: str, operation: Json) -> Json:
    return {
        "address": address,
        "method": method.upper(),
        "description": operation.get("description", ""),
        "query": [
            {**parameter, "kind": _kind(parameter["schema"])}
            for parameter in operation.get("parameters", [])
            if parameter["in"] == "query"
        ],
        "request": _body(operation.get("requestBody", {})),
        "replies": [
            (status, _body(reply))
            for status, reply in operation["responses"].items()
            if status.startswith("2")
        ],
    }


def _fields(shape: Json) -> list[Json]:
    return [
        {**field, "name": name, "kind": _kind(field), "required": name in shape.get("required", [])}
        for name, field in shape.get("properties", {}).items()
    ]


@cache
def schema_of_api() -> Json:
    """Worked out once: that takes seconds, and anyone may ask for it."""
    generator: Any = SchemaGenerator
    return dict(generator().get_schema(request=None, public=True))


@cache
def _reference() -> Json:
    schema, topics = schema_of_api(), defaultdict(list)
    for address, methods in schema["paths"].items():
        for method, operation in methods.items():
            topics[operation["tags"][0]].append(_operation(address, method, operation))
    shapes = schema["components"]["schemas"]
    return {
        "topics": sorted(topics.items()),
        "shapes": [(name, _fields(shape)) for name, shape in shapes.items()],
    }


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    return render(request, "attestate/api_reference.html", _reference())


@require_safe
def schema_file(request: HttpRequest) -> HttpResponse:
    content = OpenApiJsonRenderer().render(schema_of_api())
    return HttpResponse(content, content_type="application/json")
