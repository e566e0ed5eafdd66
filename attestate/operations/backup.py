"""A consistent archive of a site that may be running."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.db import connection, transaction
from django.utils import timezone

from attestate.operations import tables
from attestate.operations.archive import FORMAT, MANIFEST, Manifest, table_name
from attestate.operations.database import applied_migrations, refuse_newer_database
from attestate.operations.errors import CannotProceed
from vehicles.calc.software import VERSION
from vehicles.storage import DamagedFile, all_blobs, open_blob


def back_up(target: Path) -> Manifest:
    """The file appears whole or not at all, and only its owner can read it."""
    refuse_newer_database()
    if not applied_migrations():
        raise CannotProceed("There is no site here. Check ATTESTATE_DATA and DATABASE_URL.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent) as folder:
            draft = Path(folder, "draft.zip")
            draft.touch(mode=0o600)
            with draft.open("wb") as file:
                with ZipFile(file, "w", ZIP_DEFLATED) as archive:
                    manifest = _fill(archive)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
    except OSError as error:
        raise CannotProceed(f"Cannot write {target}: {error.strerror or error}.") from error
    except DamagedFile as error:
        raise CannotProceed(f"{error} Put it back from an earlier backup.") from error
    return manifest


def _fill(archive: ZipFile) -> Manifest:
    checksums = {}
    with _one_moment():
        migrations = applied_migrations()
        for table in tables.kept_tables(migrations):
            name, digest = table_name(table._meta.label), hashlib.sha256()
            with archive.open(name, "w", force_zip64=True) as member:
                for line in tables.dump(table):
                    member.write(line)
                    digest.update(line)
            checksums[name] = digest.hexdigest()
    # A file is stored before the row that names it and is never removed, so none is missed.
    for sha256 in all_blobs():
        name = f"files/{sha256}"
        with open_blob(sha256) as file, archive.open(name, "w", force_zip64=True) as member:
            shutil.copyfileobj(file, member)
        checksums[name] = sha256
    manifest = Manifest(
        format=FORMAT,
        version=VERSION,
        created_at=timezone.now().isoformat(timespec="seconds"),
        migrations=migrations,
        checksums=checksums,
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every read sees the same instant, and no writer has to wait."""
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("BEGIN DEFERRED")  # an atomic block would take the write lock
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")
        else:
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
                yield
