"""A backup's format: a ZIP of `manifest.json`, `tables/LABEL.jsonl` and `files/SHA256`."""

import hashlib
import json
import zlib
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel

from attestate.operations.database import Migration, unknown_among
from attestate.operations.errors import CannotProceed
from vehicles.calc.software import VERSION

FORMAT = 1
MANIFEST = "manifest.json"


class Manifest(BaseModel):
    format: int
    version: str
    created_at: str
    migrations: list[Migration]
    checksums: dict[str, str]  # the SHA-256 of every other member

    @property
    def files(self) -> list[str]:
        return [name for name in self.checksums if name.startswith("files/")]


def table_name(label: str) -> str:
    return f"tables/{label}.jsonl"


def checked(path: Path) -> Manifest:
    """The manifest of an archive that is whole, and not from a newer version."""
    try:
        with ZipFile(path) as archive:
            raw = json.loads(archive.read(MANIFEST))
            if raw["format"] > FORMAT or unknown_among(map(tuple, raw["migrations"])):
                raise CannotProceed(
                    f"{path} was made by a newer Attestate ({raw['version']}); this is {VERSION}. "
                    "Upgrade, then restore it."
                )
            manifest = Manifest.model_validate(raw)
            for name, checksum in manifest.checksums.items():
                with archive.open(name) as member:
                    if hashlib.file_digest(member, "sha256").hexdigest() != checksum:  # type: ignore[call-overload]
                        raise ValueError(f"{name} does not match its checksum")
    except (
        OSError, BadZipFile, EOFError, zlib.error, RuntimeError, KeyError, TypeError, ValueError,
    ) as error:  # fmt: skip
        cause = str(error).splitlines()[0] if str(error) else "it ends early"
        raise CannotProceed(
            f"{path} is not a whole Attestate backup ({cause}). Use another copy."
        ) from error
    return manifest
