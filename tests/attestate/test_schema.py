"""Schemathesis against the whole API, on real rows. TEST_EXAMPLES=100 searches further."""

import os

import pytest
import schemathesis
from django.core.management import call_command
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from attestate.wsgi import application
from tests.support.cast import token_of
from tests.support.routes import all_rows, build_side
from vehicles.access import unscoped

EXAMPLES = int(os.environ.get("TEST_EXAMPLES", "5"))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
ROWS = [row for row in all_rows() if row.route.startswith("api-")]
ROWS = [row for row in ROWS if row.route not in ("api-reference", "api-schema")]
pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def side(django_db_setup, django_db_blocker):
    """Requests share the tests' connection, so that each can be undone."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    with django_db_blocker.unblock(), transaction.atomic():
        with unscoped():
            built = build_side("north")
        built.schema = schemathesis.openapi.from_wsgi("/api/v1/schema/", application)
        yield built
        transaction.set_rollback(True)
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def test_the_schema_is_valid_and_complete(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", file=tmp_path / "schema.yaml")
    assert "/api/v1/documents/:" in (tmp_path / "schema.yaml").read_text()


@pytest.mark.parametrize("row", ROWS, ids=str)
def test_no_request_gets_a_server_error_or_an_undocumented_reply(row, side):
    operation = side.schema.find_operation_by_path(row.method, row.address(side))
    who = "manager" if "manager" in row.allowed else min(row.allowed - {"anonymous"})
    headers = {"Authorization": f"Bearer {token_of(getattr(side, who))}"}
    real = row.arguments(side)

    def send(case):
        with transaction.atomic():
            reply = case.call(headers=headers)
            transaction.set_rollback(True)
        case.validate_response(reply, checks=CHECKS)
        return reply

    if not row.multipart:  # a request that is known to be good, so that its reply is checked too
        body = {"query" if row.method == "GET" else "body": row.body(side)} if row.data else {}
        if "body" in body:
            body["media_type"] = "application/json"
        assert send(operation.Case(path_parameters=real, **body)).status_code < 400 or row.status

    for mode in schemathesis.GenerationMode:

        @given(operation.as_strategy(mode))
        @settings(
            max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
        )
        def fuzz(case):
            case.path_parameters = dict(real)
            send(case)

        if operation.query or operation.body:
            fuzz()
