"""A document as tagged PDF/A-3, with its data attached."""

import logging
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import cache
from logging.handlers import BufferingHandler
from pathlib import Path
from typing import Any

import font_source_sans_pro
import font_source_serif_pro
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from reporting.calc.document import Document, Paragraph, Section, figures_in
from reporting.calc.figures import word
from reporting.calc.proof import FILE_NAME, FINGERPRINT, Json, Proof, describe
from reporting.documents.html import TEMPLATES, Page, to_html
from reporting.documents.look import Look
from reporting.documents.seal import seal, take_places
from reporting.documents.wording import ABOUT

VARIANT = "pdf/a-3a"
FOLDER = TEMPLATES / "reporting" / "pdf"
_SANS = Path(font_source_sans_pro.__file__).parent / "files"
_SERIF = Path(font_source_serif_pro.__file__).parent / "files"
ASSETS = {
    "asset:sans": ("font/ttf", _SANS / "SourceSansPro-Regular.ttf"),
    "asset:sans-semibold": ("font/ttf", _SANS / "SourceSansPro-Semibold.ttf"),
    "asset:serif": ("font/ttf", _SERIF / "SourceSerifPro-Regular.ttf"),
    "asset:draft": ("image/svg+xml", FOLDER / "draft.svg"),
}

logger = logging.getLogger(__name__)
_one_at_a_time = threading.Lock()  # renders share Pango's font map, which is not thread-safe


class Assets(URLFetcher):  # type: ignore[misc]
    """Serves the product's own files and one document's images. Anything else stops the render."""

    def __init__(self, images: Mapping[str, tuple[str, bytes]]) -> None:
        super().__init__(allowed_protocols=(), fail_on_errors=True)
        self.images = images

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url in self.images:
            media_type, content = self.images[url]
        elif url in ASSETS:
            media_type, content = ASSETS[url][0], ASSETS[url][1].read_bytes()
        else:
            raise ValueError(f"{url} is not one of the document's assets")
        return URLFetcherResponse(url, content, {"Content-Type": media_type})


def render(
    document: Document,
    look: Look | None = None,
    proof: Proof | None = None,
    issued: date | None = None,
) -> bytes:
    look, issued = look or Look(), issued or date.today()
    page, content = prepare(document, look, proof or Proof(), issued)
    with _one_at_a_time, _nothing_skipped():
        pdf, missing = _write(page, content, issued)
        if missing:
            logger.warning(
                "No installed font has %d of the characters in the %s, which are printed as "
                "squares. Install fonts for their script, such as Noto.",
                len(missing),
                document.kind,
            )
            # PDF/A forbids the glyph that stands for a character which no font has.
            page.html = page.html.translate(dict.fromkeys(missing, "\N{WHITE SQUARE}"))
            pdf, _ = _write(page, content, issued)
    return pdf


def prepare(document: Document, look: Look, proof: Proof, issued: date) -> tuple[Page, Json]:
    """The HTML, and the data to attach."""
    content = describe(document, figures_in(document.sections), proof, look.draft)
    sections = [section for section in document.sections if section.title != ABOUT]
    about = [block for one in document.sections if one.title == ABOUT for block in one.blocks]
    sections.append(Section(ABOUT, [*about, _how_to_check(proof, content[FINGERPRINT])]))
    return to_html(replace(document, sections=sections), look, issued), content


def lay_out(page: Page) -> Any:
    stylesheet, fonts = _style()
    source = HTML(string=page.html, url_fetcher=Assets(page.images))
    return source.render(font_config=fonts, stylesheets=[stylesheet], pdf_variant=VARIANT)


def _write(page: Page, content: Json, issued: date) -> tuple[bytes, set[int]]:
    """The file, and the characters that could not be drawn."""
    laid_out = lay_out(page)
    places = take_places(laid_out.pages, page.figures)
    pdf = laid_out.write_pdf(
        pdf_variant=VARIANT, finisher=lambda _, pdf: seal(pdf, content, places, issued)
    )
    return pdf, {code for font in laid_out.fonts.values() for code in font.missing}


@contextmanager
def _nothing_skipped() -> Iterator[None]:
    """WeasyPrint logs a picture that it cannot draw, and leaves a blank in its place."""
    errors = BufferingHandler(capacity=sys.maxsize)
    errors.setLevel(logging.ERROR)
    logging.getLogger("weasyprint").addHandler(errors)
    try:
        yield
    finally:
        logging.getLogger("weasyprint").removeHandler(errors)
    if errors.buffer:
        raise RuntimeError(f"The document is incomplete: {errors.buffer[0].getMessage()}")


@cache
def _style() -> tuple[CSS, FontConfiguration]:
    fonts = FontConfiguration()
    text = (FOLDER / "document.css").read_text(encoding="utf-8")
    return CSS(string=text, font_config=fonts, url_fetcher=Assets({})), fonts


def _how_to_check(proof: Proof, fingerprint: str) -> Paragraph:
    if proof.inputs is None:
        text = (
            f"The results are attached to this PDF as {FILE_NAME}. The inputs are withheld, so the "
            "command “attestate verify” can compare the printed figures with those results, but "
            "cannot recompute them."
        )
    else:
        text = (
            f"The inputs and results are attached to this PDF as {FILE_NAME}. The command "
            "“attestate verify” recomputes the results and compares them with the printed figures."
        )
        if proof.withheld:
            text += f" Withheld, and so not recomputed: the inputs of {'; '.join(proof.withheld)}."
    text += " That shows that the document is consistent, not who issued it."
    printed = word(FINGERPRINT, "Fingerprint", fingerprint, fingerprint)
    return Paragraph((text, "\nFingerprint of the attached data: ", printed), "note")
