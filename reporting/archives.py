"""ZIP files that list the checksum of everything in them."""

import hashlib
import tempfile
import zipfile
from collections.abc import Iterable
from typing import IO

CHECKSUMS = "SHA256SUMS"
_COMPRESSED = (".pdf", ".docx", ".xlsx", ".zip", ".png", ".jpg")


def archive(files: Iterable[tuple[str, bytes]]) -> IO[bytes]:
    """A temporary file, for the caller to close. `sha256sum -c SHA256SUMS` checks its contents."""
    target = tempfile.TemporaryFile()  # noqa: SIM115
    sums = []
    with zipfile.ZipFile(target, "w") as zipped:
        for name, content in files:
            method = zipfile.ZIP_STORED if name.endswith(_COMPRESSED) else zipfile.ZIP_DEFLATED
            zipped.writestr(name, content, method)
            sums.append(f"{hashlib.sha256(content).hexdigest()}  {name}\n")
        zipped.writestr(CHECKSUMS, "".join(sums), zipfile.ZIP_DEFLATED)
    target.seek(0)
    return target
