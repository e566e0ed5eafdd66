"""Secrets that are handed out once and stored only as hashes."""

import hashlib
import secrets
from typing import Literal


def new_secret(kind: Literal["att", "inv", "lnk"]) -> str:
    """An API token, an invitation or a shared link. Logs hide them by these prefixes."""
    return f"{kind}_{secrets.token_urlsafe(32)}"


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
