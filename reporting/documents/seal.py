"""Attaches the data to a PDF as it is written, with each figure's place and each page's digest."""

import hashlib
import json
from collections.abc import Mapping
from datetime import date
from typing import Any

import pydyf

from reporting.calc.proof import FILE_NAME, Json, layout_digest

POINTS = 0.75  # per CSS pixel


def take_places(pages: list[Any], keys: Mapping[str, str]) -> list[Json]:
    """Each figure's page and box, in points from the lower left corner."""
    places = []
    for number, page in enumerate(pages, start=1):
        for name, (left, top, right, bottom) in page.anchors.items():
            corners = (left, page.height - bottom, right, page.height - top)
            box = [round(corner * POINTS, 2) for corner in corners]
            places.append({"key": keys[name], "page": number, "box": box})
        page.anchors.clear()  # nothing links to them
    return places


def seal(pdf: pydyf.PDF, content: Json, places: list[Json], issued: date) -> None:
    streams = {o.number: _digest(o) for o in pdf.objects if isinstance(o, pydyf.Stream)}
    pages = [pdf.objects[_number(page)] for page in pdf.page_references]
    layout = {
        "figures": places,
        "pages": [streams.pop(_number(page["Contents"])) for page in pages],
        "resources": sorted(set(streams.values())),
    }
    attachment = {**content, "layout": {**layout, "sha256": layout_digest(layout)}}
    _attach(pdf, json.dumps(attachment, allow_nan=False).encode(), issued)


def _number(reference: bytes) -> int:
    return int(reference.split()[0])


def _digest(stream: pydyf.Stream) -> str:
    """Of its bytes before compression, so that packing the file anew changes nothing."""
    written = pydyf.Stream(stream.stream).data
    content = written.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
    return hashlib.sha256(content).hexdigest()


def _attach(pdf: pydyf.PDF, content: bytes, issued: date) -> None:
    """As an associated file (ISO 19005-3, annex E). WeasyPrint attaches before pages are drawn."""
    details = {"Size": len(content), "ModDate": pydyf.String(f"D:{issued:%Y%m%d}000000Z")}
    kind = {"Type": "/EmbeddedFile", "Subtype": "/application#2Fjson"}
    file = pydyf.Stream([content], {**kind, "Params": pydyf.Dictionary(details)}, compress=True)
    pdf.add_object(file)
    entry = pydyf.Dictionary(
        {
            "Type": "/Filespec",
            "F": pydyf.String(FILE_NAME),
            "UF": pydyf.String(FILE_NAME),
            "Desc": pydyf.String("The data behind this document"),
            "AFRelationship": "/Data",
            "EF": pydyf.Dictionary({"F": file.reference, "UF": file.reference}),
        }
    )
    pdf.add_object(entry)
    files = pydyf.Dictionary({"Names": pydyf.Array([pydyf.String(FILE_NAME), entry.reference])})
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = files
    pdf.catalog["AF"] = pydyf.Array([entry.reference])
