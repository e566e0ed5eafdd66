"""Putting an archive in a site's place, completely or not at all."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from attestate.operations import database, tables
from attestate.operations.archive import Manifest, checked, table_name
from attestate.operations.backup import back_up
from attestate.operations.errors import CannotProceed
from vehicles.models import Organisation, User
from vehicles.storage import save_blob
from vehicles.trail import chain_faults


@dataclass(frozen=True)
class Restored:
    manifest: Manifest
    replaced: Path | None  # a backup of the site that was here
    trail_faults: list[str]


def restore(path: Path, *, replace: bool = False) -> Restored:
    manifest = checked(path)
    with database.site_in_use(alone=True), ZipFile(path) as archive:
        database.refuse_newer_database()
        replaced = _set_aside(replace) if _has_accounts() else None
        try:
            with _empty_database():
                _load(archive, manifest)
                for name in manifest.files:  # named by content, so they overwrite nothing
                    with archive.open(name) as file:
                        save_blob(file)
                call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
        except (DatabaseError, KeyError, ValueError, ValidationError, OSError) as error:
            raise CannotProceed(
                f"{path} could not be loaded ({error!r}). The site is as it was."
            ) from error
        faults = [
            f"{organisation}: {fault}"
            for organisation in Organisation.objects.all()
            for fault in chain_faults(organisation)
        ]
    return Restored(manifest, replaced, faults)


def _has_accounts() -> bool:
    present = connection.introspection.table_names()
    return any(
        model._meta.db_table in present and model.objects.exists() for model in (User, Organisation)
    )


def _set_aside(replace: bool) -> Path:
    if not replace:
        raise CannotProceed(
            "There is a site here already. Restore into an empty data folder or database, "
            "or add --replace, which backs this site up first."
        )
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() "
                "AND pid <> pg_backend_pid() AND backend_type = 'client backend'"
            )
            if cursor.fetchone():
                raise CannotProceed("The database is in use. Stop the servers and workers first.")
    kept = database.kept_path("before-restore", ".zip")
    back_up(kept)
    return kept


@contextmanager
def _empty_database() -> Iterator[None]:
    """What the block builds takes the database's place only if the block ends well."""
    if connection.vendor == "postgresql":
        names = [table._meta.db_table for table in tables.all_tables(database.applied_migrations())]
        with transaction.atomic(), connection.cursor() as cursor:
            for name in [*names, "cache", "django_migrations"] if names else []:
                cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(name)} CASCADE")
            yield
        return
    real = connection.settings_dict["NAME"]
    with tempfile.TemporaryDirectory(dir=settings.DATA_FOLDER) as folder:
        connection.close()
        connection.settings_dict["NAME"] = draft = f"{folder}/draft.sqlite3"
        try:
            yield
        finally:
            connection.close()
            connection.settings_dict["NAME"] = real
        database.copy_sqlite(draft, real)


def _load(archive: ZipFile, manifest: Manifest) -> None:
    """The schema as it was then, and the rows in it."""
    latest = dict(sorted(manifest.migrations))
    MigrationExecutor(connection).migrate(list(latest.items()))
    kept = tables.kept_tables(manifest.migrations)
    with transaction.atomic():
        if connection.vendor == "postgresql":  # the migrations left some to be checked at once
            connection.cursor().execute("SET CONSTRAINTS ALL DEFERRED")
        for table in kept:
            with archive.open(table_name(table._meta.label)) as lines:
                tables.load(table, iter(lines))
        connection.check_constraints()
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), kept):
                cursor.execute(statement)
