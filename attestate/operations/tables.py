"""Tables as lines of JSON, the same on SQLite and PostgreSQL.

The models are those of the given migrations, not today's, so old archives keep their meaning.
"""

import json
from base64 import b64encode
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

from attestate.operations.database import Migration

Table = type[models.Model]

_PASSING = {"sessions.Session", "jobs.Pulse"}


def all_tables(migrations: Iterable[Migration]) -> list[Table]:
    state = MigrationLoader(None).project_state(list(migrations))
    found = state.apps.get_models(include_auto_created=True)
    return [model for model in found if not model._meta.proxy]


def kept_tables(migrations: Iterable[Migration]) -> list[Table]:
    return [table for table in all_tables(migrations) if table._meta.label not in _PASSING]


def _fields(table: Table) -> list[Any]:
    return [field for field in table._meta.local_concrete_fields if not field.generated]


def _text(value: object) -> str:
    """Dates, decimals and UUIDs, in full; Django's own encoder drops microseconds."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def dump(table: Table) -> Iterator[bytes]:
    """A line with the columns' names, then a line per row."""
    names = [field.attname for field in _fields(table)]
    yield json.dumps(names).encode() + b"\n"
    for row in table._base_manager.order_by("pk").values_list(*names).iterator(200):
        yield json.dumps(row, default=_text).encode() + b"\n"


def load(table: Table, lines: Iterator[bytes]) -> None:
    by_name = {field.attname: field for field in _fields(table)}
    fields = [by_name[name] for name in json.loads(next(lines))]
    quoted = connection.ops.quote_name
    statement = (
        f"INSERT INTO {quoted(table._meta.db_table)} "
        f"({', '.join(quoted(field.column) for field in fields)}) "
        f"VALUES ({', '.join(['%s'] * len(fields))})"
    )

    def stored(line: bytes) -> list[Any]:
        return [
            field.get_db_prep_save(None if value is None else field.to_python(value), connection)
            for field, value in zip(fields, json.loads(line), strict=True)
        ]

    with connection.cursor() as cursor:
        while batch := [stored(line) for line in islice(lines, 200)]:
            cursor.executemany(statement, batch)
