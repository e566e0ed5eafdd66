"""The page, styles and table rules of a Word file. python-docx has no calls for some of them."""

from collections.abc import Sequence
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table
from docx.text.paragraph import Paragraph

TEXT_WIDTH = Mm(168)
_INK, _MUTED, _ACCENT = "#1d252b", "#59636b", ""
# Fonts that come with Word: a file that is passed around cannot count on others.
_SANS, _SERIF = "Calibri", "Cambria"
_STYLES = {  # font, points, colour, bold, points before, points after
    "Normal": (_SANS, 10, _INK, False, 0, 6),
    "Title": (_SERIF, 24, _ACCENT, False, 0, 4),
    "Subtitle": (_SERIF, 14, _INK, False, 6, 2),
    "Heading 1": (_SERIF, 14, _ACCENT, False, 16, 6),
    "Heading 2": (_SANS, 11, _INK, True, 10, 4),
    "Caption": (_SANS, 10, _INK, True, 8, 3),
    "Header": (_SANS, 8, _MUTED, False, 0, 0),
    "Footer": (_SANS, 8, _MUTED, False, 0, 0),
    "Lead": (_SANS, 11, _INK, False, 0, 4),
    "Note": (_SANS, 8.5, _MUTED, False, 3, 0),
    "Key Figure": (_SERIF, 15, _ACCENT, False, 0, 0),
    "Table Text": (_SANS, 9, _INK, False, 2.5, 2.5),
    "Table Total": (_SANS, 9, _INK, True, 2.5, 2.5),
    "Table Heading": (_SANS, 8.5, _ACCENT, True, 2.5, 2.5),
}
_W = nsdecls("w")
_RULE = 'w:val="single" w:sz="4" w:color="C9D0D5"'
_RULED = f"""<w:style {_W} w:type="table" w:customStyle="1" w:styleId="Figures">
<w:name w:val="Figures"/><w:basedOn w:val="TableNormal"/>
<w:tblPr><w:tblBorders><w:bottom {_RULE}/><w:insideH {_RULE}/></w:tblBorders>
<w:tblCellMar><w:left w:w="40" w:type="dxa"/><w:right w:w="40" w:type="dxa"/></w:tblCellMar>
</w:tblPr></w:style>"""
_WATERMARK = f"""<w:r {_W} xmlns:v="urn:schemas-microsoft-com:vml"
xmlns:o="urn:schemas-microsoft-com:office:office"><w:pict>
<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136"
path="m,l21600,m,21600l21600,21600e">
<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>
<v:shape id="PowerPlusWaterMarkObject1" type="#_x0000_t136" fillcolor="#eef0f2" stroked="f"
style="position:absolute;width:420pt;height:130pt;rotation:320;z-index:-1;
mso-position-horizontal:center;mso-position-horizontal-relative:margin;
mso-position-vertical:center;mso-position-vertical-relative:margin">
<v:textpath style="font-family:Calibri;font-size:1pt" string="DRAFT"/></v:shape></w:pict></w:r>"""


def blank(accent: str) -> Document:
    file = docx.Document()
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin = Mm(22), Mm(20)
    page.top_margin, page.bottom_margin = Mm(24), Mm(22)
    for name, (font, size, colour, bold, before, after) in _STYLES.items():
        if name not in file.styles:
            file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = file.styles["Normal"]
        style = file.styles[name]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = font, Pt(size), bold
        style.font.color.rgb = RGBColor.from_string((colour or accent)[1:].upper())
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    file.styles["Caption"].paragraph_format.keep_with_next = True
    for name in ("Header", "Footer"):
        stops = file.styles[name].paragraph_format.tab_stops
        stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    for language in file.styles.element.xpath("w:docDefaults//w:lang"):
        language.getparent().replace(language, parse_xml(f'<w:lang {_W} w:val="en-GB"/>'))
    file.styles.element.append(parse_xml(_RULED))
    return file


def apply(paragraph: Paragraph, name: str) -> None:
    """By its id: python-docx searches all styles for a name, which is slow for a table's cells."""
    paragraph._p.style = name.replace(" ", "")


def run_on_pages(file: Document, header: str, footer: str) -> None:
    file.sections[0].header.paragraphs[0].add_run(header)
    line = file.sections[0].footer.paragraphs[0]
    for words, field in ((f"{footer}\tPage ", "PAGE"), (" of ", "NUMPAGES")):
        line.add_run(words)
        line._p.append(
            parse_xml(f'<w:fldSimple {_W} w:instr="{field}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')
        )


def watermark(file: Document) -> None:
    file.sections[0].header.paragraphs[0]._p.append(parse_xml(_WATERMARK))


def table(file: Document, shares: Sequence[float], ruled: bool = True) -> Any:
    added: Table = file.add_table(0, len(shares), "Figures" if ruled else None)
    added.autofit = False
    for column, share in zip(added.columns, shares, strict=True):
        column.width = Mm(TEXT_WIDTH.mm * share / sum(shares))
    return added


def shrink(paragraph: Paragraph, scale: float) -> None:
    for run in paragraph.runs:
        run.font.size = Pt(int(2 * scale * _STYLES["Table Text"][1]) / 2)


def keep_whole(row: Any) -> None:
    row._tr.get_or_add_trPr().append(parse_xml(f"<w:cantSplit {_W}/>"))


def repeat_on_each_page(row: Any) -> None:
    row._tr.get_or_add_trPr().append(parse_xml(f"<w:tblHeader {_W}/>"))
