"""The JSON that a PDF carries, by which it can be checked. docs/documents.md describes it."""

import hashlib
import json
from collections.abc import Mapping, Sequence, Set
from dataclasses import asdict, dataclass
from typing import Any

from reporting.calc.document import Document
from reporting.calc.figures import Figure
from vehicles.calc.software import VERSION

FILE_NAME = "attestate.json"
FORMAT = "attestate-document"
FORMAT_VERSION = 1
FINGERPRINT = "fingerprint"  # the key under which the fingerprint's place on the page is kept

Json = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Proof:
    """What goes into a PDF beside the figures that it prints."""

    inputs: Json | None = None  # None: withheld
    results: Sequence[Figure] = ()
    recomputable: Set[str] = frozenset()  # the keys of the results that follow from `inputs`
    withheld: Sequence[str] = ()  # the titles of the parts whose data is left out


def digest(value: object) -> str:
    """SHA-256 of JSON with sorted keys, no spaces and only ASCII characters."""
    text = json.dumps(value, sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def describe(document: Document, printed: Mapping[str, Figure], proof: Proof, draft: bool) -> Json:
    """The part of the attachment that is known before the pages are laid out."""
    results = {figure.key: figure for figure in proof.results} | dict(printed)
    content = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "software": VERSION,
        "document": {
            "kind": document.kind,
            "title": document.title,
            "subject": document.subject,
            "period": document.period,
            "draft": draft,
            "invented": document.invented,
        },
        "inputs": proof.inputs,
        "withheld": list(proof.withheld),
        "results": [
            {**asdict(figure), "printed": key in printed, "recomputable": key in proof.recomputable}
            for key, figure in results.items()
        ],
    }
    return {**content, FINGERPRINT: fingerprint(content)}


def fingerprint(attachment: Json) -> str:
    """Of all but the layout. It is printed, which ties the pages to the data."""
    return digest({k: v for k, v in attachment.items() if k not in (FINGERPRINT, "layout")})


def layout_digest(layout: Json) -> str:
    return digest({key: value for key, value in layout.items() if key != "sha256"})
