"""The API's reference page, drawn on the server from its OpenAPI schema."""

import re
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer

Json = dict[str, Any]

# Each topic with the words that mark its addresses.
TOPICS = {
    "Vehicles": "vehicles",
    "Ledger": "ledger ledgers template",
    "Performance": "performance",
    "Reports and answers": "reports evidence questionnaires todos",
    "Documents": "documents batches",
    "Review": "readiness submissions findings reviews",
    "Publication": "publish publications correction authenticity",
    "NAV, costs and references": "nav expenses fund-measures own-figures references",
    "Properties": "properties",
    "Composites and currencies": "composites exchange-rates",
    "Peer indices": "indices eligibility index-facts consents index-releases",
    "Organisations and people": "organisations people invitations trail tokens",
}
MAIN_JOB = [
    ("POST", "/vehicles/"),
    ("POST", "/vehicles/{vehicle_id}/ledger/import/"),
    ("GET", "/vehicles/{vehicle_id}/performance/"),
    ("POST", "/documents/"),
    ("GET", "/documents/{document_id}/"),
    ("GET", "/documents/{document_id}/pdf/"),
]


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


def _with_code(text: str) -> SafeString:
    """A docstring's `names` as code."""
    parts = enumerate(text.split("`"))
    return format_html_join(
        "", "{}", ([format_html("<code>{}</code>", part) if n % 2 else part] for n, part in parts)
    )


def _about(field: Json) -> SafeString:
    """Without the list of choices that the schema appends, since its kind shows them."""
    return _with_code(field.get("description", "").partition("* `")[0])


def _body(part: Json) -> Json | None:
    media = next(iter(part.get("content", {}).values()), None)
    return _kind(media["schema"]) if media else None


def _topic(address: str) -> str:
    words = address.strip("/").split("/")
    if words[0] in ("vehicles", "organisations") and len(words) > 2:
        words = [*words[2:], words[0]]
    topics = [topic for word in words for topic, marks in TOPICS.items() if word in marks.split()]
    # Review and publication lie below a report's address.
    return next((topic for topic in ("Publication", "Review") if topic in topics), topics[0])


def _operation(address: str, method: str, operation: Json) -> Json:
    about = ". ".join(filter(None, map(operation.get, ("summary", "description"))))
    summary, *rest = re.split(r"(?<=\.)\s+", about, maxsplit=1)
    return {
        "address": address,
        "method": method.upper(),
        "summary": _with_code(summary),
        "description": _with_code("".join(rest)),
        "query": [
            {**parameter, "kind": _kind(parameter["schema"]), "description": _about(parameter)}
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
        {
            **field,
            "name": name,
            "kind": _kind(field),
            "required": name in shape.get("required", []),
            "description": _about(field),
        }
        for name, field in shape.get("properties", {}).items()
    ]


@cache
def schema_of_api() -> Json:
    """Worked out once: that takes seconds, and anyone may ask for it."""
    generator: Any = SchemaGenerator
    return dict(generator().get_schema(request=None, public=True))


@cache
def _reference() -> Json:
    schema = schema_of_api()
    operations = {
        (method.upper(), address): _operation(address, method, operation)
        for path, methods in schema["paths"].items()
        for address in [path.removeprefix("/api/v1")]
        for method, operation in methods.items()
    }
    topics: dict[str, list[Json]] = {topic: [] for topic in TOPICS}
    for (_, address), operation in operations.items():
        topics[_topic(address)].append(operation)
    shapes = schema["components"]["schemas"]
    return {
        "topics": [
            ("From a ledger to a PDF", [operations[key] for key in MAIN_JOB]),
            *topics.items(),
        ],
        "shapes": [(name, _fields(shape)) for name, shape in shapes.items()],
    }


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    return render(request, "attestate/api_reference.html", _reference())


@require_safe
def schema_file(request: HttpRequest) -> HttpResponse:
    content = OpenApiJsonRenderer().render(schema_of_api())
    return HttpResponse(content, content_type="application/json")
