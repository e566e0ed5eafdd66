"""A document's blocks on a web page, so that the page and the PDF cannot differ."""

from collections.abc import Iterable
from typing import Any

from django.utils.html import escape, format_html
from django.utils.safestring import SafeString

from reporting.calc import document as model
from reporting.calc.figures import Figure
from reporting.documents.wording import Reasons
from vehicles.models.organisation import DEFAULT_COLOUR


def for_page(blocks: Iterable[model.Block], accent: str = DEFAULT_COLOUR) -> list[dict[str, Any]]:
    """For the template `reporting/blocks.html`."""
    return [_block(block, accent) for block in blocks]


def _block(block: model.Block, accent: str) -> dict[str, Any]:
    reasons = Reasons(block)

    def run(part: str | Figure) -> str:
        if isinstance(part, str):
            return escape(part).replace("\n", "<br>")
        mark = reasons.mark(part)
        return format_html("{}<sup>{}</sup>", part.text, mark) if mark else escape(part.text)

    def line(text: model.Text) -> SafeString:
        return SafeString("".join(map(run, model.runs(text))))

    shown: dict[str, Any] = {"kind": type(block).__name__, "reasons": list(reasons.marks.items())}
    match block:
        case model.Paragraph() | model.Heading():
            shown["text"] = line(block.text)
        case model.KeyFigures():
            shown["tiles"] = [(i.label, line(i.figure), line(i.detail)) for i in block.items]
        case model.Facts():
            shown["facts"] = [(term, line(text)) for term, text in block.items]
        case model.Chart():
            shown |= {"chart": block, "svg": block.draw(accent), "note": line(block.note)}
        case model.Table():
            numeric = [column.numeric for column in block.columns[1:]]
            cells = (list(zip(map(line, r.cells[1:]), numeric, strict=False)) for r in block.rows)
            rows = [(r.style, line(r.cells[0]), c) for r, c in zip(block.rows, cells, strict=True)]
            shown |= {"table": block, "rows": rows, "note": line(block.note)}
    return shown
