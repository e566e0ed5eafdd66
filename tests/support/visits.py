"""Requests to the table's routes, each undone afterwards."""

import re
from contextlib import contextmanager
from dataclasses import dataclass

from django.db import connection, transaction
from django.test import Client
from rest_framework.test import APIClient

from tests.support.cast import api_of, client_of
from tests.support.routes import SIGNED_IN, build_side
from vehicles.access import unscoped

TRAIL = "vehicles_auditevent"
# Sessions, rate limits, kept results and a file that awaits its preview are nobody's data.
_SCRATCH = re.compile(r"django_session|cache|vehicles_upload|performance_keptmeasures")
_WRITE = re.compile(r'\s*(?:INSERT (?:OR \w+ )?INTO|UPDATE|DELETE FROM) "?(\w+)')


@dataclass(frozen=True)
class Outcome:
    status: int
    location: str
    text: str
    written: frozenset[str]  # tables

    def __str__(self):
        return f"{self.status}, wrote {sorted(self.written)}: {self.text[-600:]}"

    @property
    def turned_away(self):
        return self.location.startswith("/accounts/login/?next=") or self.status in (401, 403, 404)


@contextmanager
def sides_built(blocker, *houses):
    """For a module's fixture. Everyone is signed in, and has a token that was used today."""
    with blocker.unblock(), transaction.atomic():
        with unscoped():
            sides = [build_side(house) for house in houses]
        first = sides[0]
        first.browsers = {who: client_of(getattr(first, who)) for who in SIGNED_IN}
        first.scripts = {who: api_of(getattr(first, who)) for who in SIGNED_IN}
        for script in first.scripts.values():
            script.get("/api/v1/tokens/")
        first.browsers["anonymous"], first.scripts["anonymous"] = Client(), APIClient()
        yield sides
        transaction.set_rollback(True)


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def of_api(row):
    return row.route.startswith("api-") and row.route != "api-reference"


def send(row, side, who, address, body, method=None):
    client, method = (side.scripts if of_api(row) else side.browsers)[who], method or row.method
    options = {}
    if of_api(row) and method != "GET":
        options["format"] = "multipart" if row.multipart else "json"
    written = set()

    def watch(execute, sql, *rest):
        result = execute(sql, *rest)
        if (write := _WRITE.match(sql)) and not _SCRATCH.fullmatch(write[1]):
            written.add(write[1])
        return result

    cookies = client.cookies.copy()
    try:
        with connection.execute_wrapper(watch):
            reply = getattr(client, method.lower())(address, body, **options)
    finally:
        client.cookies.clear()
        client.cookies.update(cookies)
    content = b"".join(reply.streaming_content) if reply.streaming else reply.content
    text = content.decode(errors="replace")
    return Outcome(reply.status_code, reply.get("Location", ""), text, frozenset(written))
