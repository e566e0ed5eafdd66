"""Awkward values in each field, file and id of every route. None may end in a server error.

A route gets a seeded sample of its cases; TEST_EXAMPLES=1000 gives it all of them.
"""

import os
import random
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import NoReverseMatch
from lxml import html

from attestate.views.api_reference import schema_of_api
from tests.support.routes import all_rows
from tests.support.visits import of_api, send, sides_built, undone

EXAMPLES = int(os.environ.get("TEST_EXAMPLES", "3"))
READABLE = {row.route for row in all_rows() if row.method == "GET"}
ROWS = [row for row in all_rows() if row.route not in ("api-schema", "api-reference")]
ROWS = [row for row in ROWS if not row.status]
pytestmark = pytest.mark.django_db

VALUES = {
    "date": ["0001-01-01", "9999-12-31", "1900-01-01", "2199-12-31"],
    "number": ["NaN", "1e400", str(10**30), "-99999999999999", "0", "1e-320"],
    "text": ["x" * 40_000, "a\0b", "x " * 1500, "\u202e%_'\"<\n\x1b\uffff²"],
    "choice": ["a\0b", "²", str(10**30)],
}
ALIKE = 3  # fields of one kind that a route is tried with
FILES = [b"", b"\0\xff\xfe", b"PK\x03\x04", b"date\n"]
# What pages read from an address, or from a form that stands on another page.
IN_QUERIES = {"as_of": "date", "date": "date", "page": "choice", "upload": "choice"}
IN_QUERIES |= dict.fromkeys(["q", "question", "module", "from", "series", "name"], "text")
IN_FORMS = dict.fromkeys(["note", "text", "reason", "series", "next"], "text")


@pytest.fixture(scope="module")
def side(django_db_setup, django_db_blocker):
    with sides_built(django_db_blocker, "north") as (built,):
        yield built


def api_fields(row, side):
    address = row.address(side).split("/")
    (operation,) = (
        methods[row.method.lower()]
        for path, methods in schema_of_api()["paths"].items()
        if len(parts := path.split("/")) == len(address)
        and path.count("{") == len(row.arguments(side))
        and all("{" in part or part == real for part, real in zip(parts, address, strict=True))
    )
    shapes = {p["name"]: p["schema"] for p in operation.get("parameters", ()) if p["in"] == "query"}
    if row.route != "api-vehicles":  # all lists are paged alike
        shapes = {name: shape for name, shape in shapes.items() if not name.startswith("page")}
    for media in operation.get("requestBody", {}).get("content", {}).values():
        name = media["schema"]["$ref"].rpartition("/")[2]
        shapes |= schema_of_api()["components"]["schemas"][name].get("properties", {})
    for name, shape in shapes.items():
        kind = {"date": "date", "decimal": "number", "binary": "file"}.get(shape.get("format"))
        plain = shape.get("type") == "string" and "enum" not in shape
        figure = shape.get("type") in ("number", "integer") and not name.startswith("page")
        yield name, kind or ("text" if plain else "number" if figure else "choice")


def page_fields(row, side, who):
    yield from ((name, "file" if name == "file" else "text") for name in row.body(side))
    if row.route in READABLE and row.page:
        with undone():
            shown = send(row, side, who, row.address(side), {}, "GET").text
        for form in html.fromstring(shown or "<p>").forms:
            for control in form.inputs if form.method == row.method else ():
                kind = control.get("type", "text" if control.tag != "select" else "choice")
                if control.name and not control.name.startswith(("csrf", "initial-")):
                    yield control.name, kind if kind in (*VALUES, "file") else "text"


def cases_of(row, side, who):
    """Each holds the arguments of the address and the fields that are replaced."""
    for key, real in list(row.arguments(side).items())[-1:]:  # the guards read those before it
        for value in [10**30] if isinstance(real, int) else ["x" * 3000, "0001-01-01", "²%"]:
            yield {key: value}, {}
    fields = dict(api_fields(row, side) if of_api(row) else page_fields(row, side, who))
    if not of_api(row) and (row.method == "GET" or row.route not in READABLE):
        # No form checks these together, so that one request can try them all.
        loose = IN_QUERIES | fields if row.method == "GET" else IN_FORMS
        for at in range(4):
            yield {}, {name: (VALUES[kind] * 2)[at] for name, kind in loose.items()}
        if row.method == "GET":
            return
    for kind, values in (VALUES | {"file": FILES}).items():
        for name in [name for name in fields if fields[name] == kind][:ALIKE]:
            yield from (({}, {name: value}) for value in values)


def try_out(row, side, who, arguments, fields):
    try:
        address = row.address(side, **arguments)
    except NoReverseMatch:
        return
    files = {k: SimpleUploadedFile("a.xlsx", v) for k, v in fields.items() if isinstance(v, bytes)}
    body = row.body(side) | fields | files
    outcome = send(replace(row, multipart=row.multipart or bool(files)), side, who, address, body)
    assert outcome.status < 500
    if outcome.status < 400 and (outcome.written or outcome.location):  # it must also be readable
        following = outcome.location or (address if row.route in READABLE else "")
        if following.startswith(("/", "http://testserver/")):
            assert send(row, side, who, following, None, "GET").status < 500


@pytest.mark.parametrize("row", ROWS, ids=str)
def test_no_value_ends_in_a_server_error(row, side):
    who = "manager" if "manager" in row.allowed else min(row.allowed)
    cases, faults = list(cases_of(row, side, who)), []
    for case in random.Random(str(row)).sample(cases, min(EXAMPLES, len(cases))):
        try:
            with undone():
                try_out(row, side, who, *case)
        except Exception as error:
            faults.append(f"{case!a:.90}: {error!a:.200}")
    assert not faults, "\n".join(faults)
