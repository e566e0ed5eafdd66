"""A document as a Word file, with real styles and tables, for pasting into an annual report."""

from collections.abc import Sequence
from datetime import date, datetime, time
from io import BytesIO
from typing import Any

import resvg_py
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm
from docx.text.paragraph import Paragraph as Line

from reporting.calc import document as model
from reporting.documents import word_styles as styles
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

COPY = "This Word copy can be edited and carries no data to verify. The PDF is the record."
SLACK = 1.3  # Word breaks a figure that does not fit, and may not have the font
CHART_PIXELS = 1650  # 250 dots per inch


def render(document: model.Document, look: Look | None = None, issued: date | None = None) -> bytes:
    writer = _Writer(look or Look())
    writer.open(document, issued or date.today())
    for section in document.sections:
        if section.blocks:
            writer.file.add_heading(one_line(section.title), 1)
        for block in section.blocks:
            writer.block(block)
    writer.file.add_paragraph(COPY, "Note")
    saved = BytesIO()
    writer.file.save(saved)
    return saved.getvalue()


class _Writer:
    def __init__(self, look: Look) -> None:
        self.look = look
        self.file = styles.blank(look.ink)
        self.reasons = Reasons(model.Heading(""))

    def open(self, document: model.Document, issued: date) -> None:
        about = self.file.core_properties
        about.title = one_line(f"{document.title}: {document.subject}", 255)
        about.author = one_line(document.author, 255)
        about.created = about.modified = datetime.combine(issued, time())
        about.comments = about.last_modified_by = ""

        marks = ["Draft"] * self.look.draft + ["Invented data"] * document.invented
        running = f"{one_line(document.subject, 60)}\t{one_line(document.title)}"
        styles.run_on_pages(self.file, running, " · ".join([one_line(document.period), *marks]))
        if self.look.draft:
            styles.watermark(self.file)
        if logo := self.look.logo_png:
            picture = self._picture(logo, "Logo", Mm(55))
            if picture.height > Mm(14):
                picture.width, picture.height = picture.width * Mm(14) // picture.height, Mm(14)
        self.file.add_paragraph(one_line(document.subject), "Subtitle")
        self.file.add_paragraph(one_line(document.title), "Title")
        self.file.add_paragraph(one_line(document.period), "Lead")
        status = [f"DRAFT. {DRAFT}"] * self.look.draft + [INVENTED] * document.invented
        for line in filter(None, (document.details, " ".join(status))):
            self.file.add_paragraph(one_line(line), "Note")

    def block(self, block: model.Block) -> None:
        self.reasons = Reasons(block)
        match block:
            case model.Paragraph():
                style = {"body": "Normal", "lead": "Lead", "note": "Note"}[block.style]
                self._write(self.file.add_paragraph(), block.text, style)
            case model.Heading():
                self.file.add_heading(one_line(block.text), 2)
            case model.KeyFigures():
                self._key_figures(block)
            case model.Facts():
                self._rows([model.Row(item) for item in block.items], _FACT_COLUMNS)
            case model.Table():
                self._caption(block.caption)
                headings = model.Row([column.heading for column in block.columns])
                self._rows([headings, *block.rows], block.columns, headed=True)
            case model.Chart():
                self._caption(block.caption)
                svg = block.draw(self.look.ink)
                png = resvg_py.svg_to_bytes(svg, width=CHART_PIXELS, dpi=96)
                self._picture(bytes(png), block.description, styles.TEXT_WIDTH)
        self._notes(block)

    def _notes(self, block: model.Block) -> None:
        notes: list[model.Text] = [f"{m}  {reason}" for reason, m in self.reasons.marks.items()]
        if isinstance(block, model.Table | model.Chart) and block.note:
            notes.append(block.note)
        if not notes and isinstance(block, model.Table | model.Facts | model.KeyFigures):
            notes.append("")  # Word joins tables that touch
        for note in notes:
            self._write(self.file.add_paragraph(), note, "Note")

    def _write(self, line: Line, text: model.Text, style: str) -> None:
        styles.apply(line, style)
        for run in model.runs(text):
            line.add_run(printable(run) if isinstance(run, str) else run.text)
            if not isinstance(run, str) and (mark := self.reasons.mark(run)):
                line.add_run(mark).font.superscript = True

    def _caption(self, caption: str) -> None:
        if caption:
            self.file.add_paragraph(one_line(caption), "Caption")

    def _picture(self, png: bytes, description: str, width: int) -> Any:
        picture = self.file.add_picture(BytesIO(png), width=width)
        picture._inline.docPr.set("descr", one_line(description))
        return picture

    def _key_figures(self, block: model.KeyFigures) -> None:
        table = styles.table(self.file, [1] * len(block.items), ruled=False)
        for cell, item in zip(table.add_row().cells, block.items, strict=True):
            self._write(cell.paragraphs[0], item.label, "Note")
            self._write(cell.add_paragraph(), item.figure, "Key Figure")
            self._write(cell.add_paragraph(), item.detail, "Note")

    def _rows(
        self, rows: Sequence[model.Row], columns: Sequence[model.Column], headed: bool = False
    ) -> None:
        body = model.Table(columns, rows[headed:])
        shares, scale = widths(body, SLACK)
        table, together = styles.table(self.file, shares), is_short(body)
        for at, row in enumerate(rows):
            added, heading = table.add_row(), headed and at == 0
            style = "Table Text" if row.style == "body" else "Table Total"
            cells = added.cells
            if not any(map(is_long, row.cells)):
                styles.keep_whole(added)
            if heading:
                styles.repeat_on_each_page(added)
            elif row.style == "group":
                cells[0].merge(cells[-1])
            for place, (cell, text) in enumerate(zip(cells, row.cells, strict=False)):
                line = cell.paragraphs[0]
                self._write(line, text, "Table Heading" if heading else style)
                if scale < 1:
                    styles.shrink(line, scale)
                if place and columns[place].numeric:
                    line.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                if heading or row.style == "group" or (together and at < len(rows) - 1):
                    line.paragraph_format.keep_with_next = True


_FACT_COLUMNS = (model.Column("", False, 27), model.Column("", False, 73))
