"""A document as HTML for WeasyPrint, with the images that it refers to."""

from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from django.template import Context, Engine
from django.utils.html import escape
from django.utils.safestring import SafeString

import templates
from reporting.calc import document as model
from reporting.calc.figures import Figure
from reporting.documents.look import Look
from reporting.documents.widths import widths
from reporting.documents.wording import (
    DRAFT,
    INVENTED,
    Reasons,
    is_long,
    is_short,
    one_line,
    printable,
)
from vehicles.calc.software import VERSION

TEMPLATES = Path(templates.__file__).parent
TABLE_POINTS = 9


@dataclass(slots=True)
class Page:
    html: str = ""
    images: dict[str, tuple[str, bytes]] = field(default_factory=dict)  # address: type, content
    figures: dict[str, str] = field(default_factory=dict)  # element id: the figure's key


def to_html(document: model.Document, look: Look, issued: date) -> Page:
    writer = _Writer(look)
    logo = look.logo_png
    context = {
        "title": one_line(document.title),
        "subject": one_line(document.subject),
        "running_subject": one_line(document.subject, 60),
        "period": one_line(document.period),
        "author": one_line(document.author),
        "details": one_line(document.details),
        "invented": INVENTED if document.invented else "",
        "draft": DRAFT if look.draft else "",
        "accent": look.ink,
        "logo": writer.image("image/png", logo) if logo else "",
        "issued": issued.isoformat(),
        "software": VERSION,
        "sections": [
            {"title": one_line(section.title), "blocks": list(map(writer.block, section.blocks))}
            for section in document.sections
            if section.blocks
        ],
    }
    template = _engine().get_template("reporting/pdf/document.html")
    writer.page.html = template.render(Context(context, use_l10n=False, use_tz=False))
    return writer.page


@cache
def _engine() -> Engine:
    """An engine of its own, so that the command line needs no Django settings."""
    return Engine(dirs=[str(TEMPLATES)])


class _Writer:
    def __init__(self, look: Look) -> None:
        self.look = look
        self.page = Page()

    def image(self, media_type: str, content: bytes) -> str:
        address = f"asset:image-{len(self.page.images)}"
        self.page.images[address] = media_type, content
        return address

    def block(self, block: model.Block) -> dict[str, Any]:
        reasons = Reasons(block)
        return {
            **self._content(block, reasons),
            "reasons": [(mark, printable(reason)) for reason, mark in reasons.marks.items()],
        }

    def _content(self, block: model.Block, reasons: Reasons) -> dict[str, Any]:
        def line(text: model.Text) -> SafeString:
            return SafeString("".join(self._run(run, reasons) for run in model.runs(text)))

        match block:
            case model.Paragraph():
                return {"kind": "paragraph", "text": line(block.text), "style": block.style}
            case model.Heading():
                return {"kind": "heading", "text": one_line(block.text)}
            case model.KeyFigures():
                tiles = [
                    (line(item.label), line(item.figure), line(item.detail), len(item.figure.text))
                    for item in block.items
                ]
                return {"kind": "key_figures", "tiles": tiles}
            case model.Facts():
                facts = [(line(term), line(text), is_long(text)) for term, text in block.items]
                return {"kind": "facts", "facts": facts}
            case model.Chart():
                return {
                    "kind": "chart",
                    "caption": line(block.caption),
                    "description": one_line(block.description),
                    "address": self.image("image/svg+xml", block.draw(self.look.ink).encode()),
                    "note": line(block.note),
                }
            case model.Table():
                numeric = [column.numeric for column in block.columns]
                headings = [line(column.heading) for column in block.columns]
                shares, scale = widths(block)
                rows = [
                    {
                        "style": row.style,
                        "long": any(map(is_long, row.cells)),
                        "name": line(row.cells[0]),
                        "cells": list(zip(map(line, row.cells[1:]), numeric[1:], strict=False)),
                    }
                    for row in block.rows
                ]
                return {
                    "kind": "table",
                    "caption": line(block.caption),
                    "columns": list(zip(headings, numeric, shares, strict=True)),
                    "points": round(TABLE_POINTS * scale, 1),
                    "rows": rows,
                    "short": is_short(block),
                    "dense": any(numeric[1:]),
                    "note": line(block.note),
                }

    def _run(self, run: str | Figure, reasons: Reasons) -> str:
        if isinstance(run, str):
            return escape(printable(run)).replace("\n", "<br>")
        name = f"figure-{len(self.page.figures)}"
        self.page.figures[name] = run.key
        mark = reasons.mark(run)
        shown = f'<span class="figure" id="{name}">{escape(run.text)}</span>'
        return f"{shown}<sup>{mark}</sup>" if mark else shown
