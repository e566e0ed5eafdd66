"""Every stored file, named by its SHA-256: it is written once and can never change unnoticed."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

from django.core.files import File
from django.core.files.base import ContentFile
from django.core.files.storage import FileSystemStorage, default_storage


class DamagedFile(Exception):
    """A stored file no longer matches its checksum."""


class FolderStorage(FileSystemStorage):
    """A file appears whole or not at all, even if the process is killed while writing it."""

    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        return name

    def _save(self, name: str, content: IO[bytes]) -> str:
        target = Path(self.path(name))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=self.location, delete=False) as draft:
            shutil.copyfileobj(content, draft)
            draft.flush()
            os.fsync(draft.fileno())
        Path(draft.name).replace(target)
        return name


def save_blob(content: bytes | IO[bytes]) -> str:
    """Store the bytes, and return their SHA-256."""
    file: File[Any] = ContentFile(content) if isinstance(content, bytes) else File(content)
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    default_storage.save(_name(digest.hexdigest()), file)
    return digest.hexdigest()


def open_blob(sha256: str) -> IO[bytes]:
    """The stored file, checked against its name."""
    file = default_storage.open(_name(sha256))
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    if digest.hexdigest() != sha256:
        file.close()
        raise DamagedFile(f"The stored file {sha256} does not match its checksum.")
    file.seek(0)
    return file


def read_blob(sha256: str) -> bytes:
    with open_blob(sha256) as file:
        return file.read()


def all_blobs() -> Iterator[str]:
    try:
        folders, _ = default_storage.listdir("")
    except FileNotFoundError:
        return
    for folder in folders:
        yield from default_storage.listdir(folder)[1]


def _name(sha256: str) -> str:
    return f"{sha256[:2]}/{sha256}"
