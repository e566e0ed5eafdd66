"""Upgrading the database, and keeping others out of it meanwhile."""

import fcntl
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from attestate.operations.errors import CannotProceed

Migration = tuple[str, str]


def applied_migrations() -> list[Migration]:
    return sorted(MigrationLoader(connection).applied_migrations)


def unknown_among(migrations: Iterable[Migration]) -> list[Migration]:
    known = MigrationLoader(None).disk_migrations
    return [migration for migration in migrations if migration not in known]


def refuse_newer_database() -> None:
    if unknown := unknown_among(applied_migrations()):
        raise CannotProceed(
            f"The database has a migration that this version does not know ({'.'.join(unknown[0])})"
            ". Install the newer Attestate that wrote it."
        )


def upgrade() -> Path | None:
    """Apply the migrations that are due. Returns the copy of an SQLite file from before them."""
    copy = None
    with _one_at_a_time():
        refuse_newer_database()
        executor = MigrationExecutor(connection)
        due = executor.migration_plan(executor.loader.graph.leaf_nodes())
        if due and executor.loader.applied_migrations and connection.vendor == "sqlite":
            copy = kept_path("before-upgrade", ".sqlite3")
            copy_sqlite(connection.settings_dict["NAME"], copy)
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    return copy


def kept_path(occasion: str, suffix: str) -> Path:
    folder: Path = settings.DATA_FOLDER / "copies"
    folder.mkdir(exist_ok=True)
    return folder / f"{occasion}-{timezone.now():%Y%m%d-%H%M%S}{suffix}"


def copy_sqlite(source: str | Path, target: str | Path) -> None:
    """In one transaction, with whatever is still in the write-ahead log."""
    with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(target)) as new:
        old.backup(new)


@contextmanager
def site_in_use(*, alone: bool = False) -> Iterator[None]:
    """Servers and workers share the data folder; a restore needs it alone."""
    with (settings.DATA_FOLDER / "in-use.lock").open("a") as lock:
        try:
            fcntl.flock(lock, (fcntl.LOCK_EX if alone else fcntl.LOCK_SH) | fcntl.LOCK_NB)
        except BlockingIOError:
            raise CannotProceed(
                "The site is running. Stop its server and workers first."
                if alone
                else "A backup is being restored here. Wait until that has ended."
            ) from None
        yield


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    if connection.vendor == "sqlite":
        with (settings.DATA_FOLDER / "upgrade.lock").open("a") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(hashtext('attestate upgrade'))")
    try:
        yield
    finally:
        connection.close()  # which releases the lock
