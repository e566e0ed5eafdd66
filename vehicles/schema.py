"""What the database needs beyond its models.

It is made after every migration, since SQLite drops a table's triggers whenever it alters it.
"""

from typing import Any

from django.core.management import call_command
from django.db import connections

_TRAIL = "vehicles_auditevent"
_REFUSAL = "'The audit trail is append-only.'"
_APPEND_ONLY = {
    "sqlite": [
        f"CREATE TRIGGER IF NOT EXISTS trail_no_{verb} BEFORE {verb} ON {_TRAIL} "
        f"BEGIN SELECT RAISE(ABORT, {_REFUSAL}); END"
        for verb in ("update", "delete")
    ],
    "postgresql": [
        "CREATE OR REPLACE FUNCTION refuse_trail_change() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = {_REFUSAL}; END $$",
        "CREATE OR REPLACE TRIGGER trail_no_change BEFORE UPDATE OR DELETE OR TRUNCATE "
        f"ON {_TRAIL} FOR EACH STATEMENT EXECUTE FUNCTION refuse_trail_change()",
    ],
}


def finish_schema(using: str, **_: Any) -> None:
    call_command("createcachetable", database=using, verbosity=0)
    connection = connections[using]
    if _TRAIL in connection.introspection.table_names():
        with connection.cursor() as cursor:
            for statement in _APPEND_ONLY[connection.vendor]:
                cursor.execute(statement)
