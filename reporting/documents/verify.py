"""Checks a PDF against the data inside it.

It relies on figure keys, places and digests that the PDF itself holds, and on no wording or
layout of this release, so that it works on a PDF of any earlier one.
"""

import hashlib
import json
from dataclasses import dataclass, field
from io import BytesIO

from pypdf import PdfReader

from reporting.calc.catalogue import CORE
from reporting.calc.figures import Figure, agree, show
from reporting.calc.inputs import Inputs
from reporting.calc.proof import (
    FILE_NAME,
    FINGERPRINT,
    FORMAT,
    FORMAT_VERSION,
    Json,
    fingerprint,
    layout_digest,
)
from reporting.calc.results import compute
from reporting.documents import pages
from vehicles.calc.software import VERSION


class NotADocument(ValueError):
    """The file is no Attestate PDF that this release can check; the message says why."""


@dataclass(slots=True)
class Verdict:
    document: Json = field(default_factory=dict)  # as the attachment describes it
    problems: list[str] = field(default_factory=list)
    checked: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    recomputed: int = 0
    not_recomputed: int = 0
    printed: int = 0

    @property
    def agrees(self) -> bool:
        return not self.problems

    @property
    def summary(self) -> str:
        if self.problems:
            return "The document does NOT agree with the data inside it. Do not rely on it."
        if not self.recomputed:
            return "The pages agree with the attached results. Nothing could be recomputed."
        if self.not_recomputed:
            return "The document agrees with the data inside it, as far as that is attached."
        return "The document agrees with the data inside it."

    def record(self, problems: list[str], otherwise: str) -> None:
        self.problems += problems
        if not problems:
            self.checked.append(otherwise)


def verify(content: bytes) -> Verdict:
    reader, files = _open(content)
    verdict = Verdict()
    # Whatever an altered file makes a parser or a calculation raise, it does not agree.
    try:
        attachment = _parse(files)
        verdict.document = dict(attachment["document"])
    except NotADocument:
        raise
    except Exception as error:
        return Verdict(problems=[f"The attached data is damaged: {error}"])
    for check, subject in _CHECKS:
        try:
            check(reader, attachment, verdict)
        except Exception as error:
            verdict.problems.append(f"{subject} could not be checked ({error!r:.200}).")
    verdict.unchecked += [
        "Wording and charts are not recomputed, only checked to be as they were sealed.",
        "Who issued the document, and whether its inputs are true. Ask the issuer's server "
        "whether it published this file.",
    ]
    return verdict


def _open(content: bytes) -> tuple[PdfReader, list[bytes]]:
    try:
        reader = PdfReader(BytesIO(content))
        if reader.is_encrypted and not reader.decrypt(""):
            raise NotADocument("The PDF is locked with a password. Verify the file as issued.")
        len(reader.pages)
        files = [file.content for file in reader.attachment_list if file.name == FILE_NAME]
    except NotADocument:
        raise
    except Exception as error:
        raise NotADocument("This is not a PDF, or it is too damaged to read.") from error
    if not files:
        raise NotADocument(
            f"The PDF has no {FILE_NAME} attached, so it is not a document as Attestate issued it. "
            "Printing or merging a PDF drops its attachments: verify the original file."
        )
    return reader, files


def _parse(files: list[bytes]) -> Json:
    if len(set(files)) > 1:
        raise ValueError(f"there are {len(files)} different files named {FILE_NAME}")
    attachment: Json = json.loads(files[0])
    if attachment["format"] != FORMAT:
        raise ValueError("it does not name Attestate's format")
    # A later format keeps the fingerprint's rule, which tells it from an altered version number.
    if attachment["version"] > FORMAT_VERSION and _is_intact(attachment):
        raise NotADocument(
            f"The attached data is in format {attachment['version']}, and this release reads "
            f"formats up to {FORMAT_VERSION}. Upgrade Attestate."
        )
    return attachment


def _is_intact(attachment: Json) -> bool:
    return bool(fingerprint(attachment) == attachment[FINGERPRINT])


def _check_data(reader: PdfReader, attachment: Json, verdict: Verdict) -> None:
    problems = []
    if not _is_intact(attachment):
        problems.append("The attached inputs or results were changed: their fingerprint differs.")
    if layout_digest(attachment["layout"]) != attachment["layout"]["sha256"]:
        problems.append("The attached record of the pages was changed.")
    verdict.record(problems, "The attached data matches its fingerprint.")


def _check_results(reader: PdfReader, attachment: Json, verdict: Verdict) -> None:
    if attachment["inputs"] is None:
        verdict.not_recomputed = len(attachment["results"])
        verdict.unchecked.append(
            "The inputs are withheld, so no result was recomputed: nothing here shows that the "
            "figures follow from the underlying data."
        )
        return
    now = {f.key: f for f in compute(Inputs.from_json(attachment["inputs"])).figures}
    problems, skipped = [], []
    for result in attachment["results"]:
        if not result["recomputable"] and result["key"].partition(".")[0] not in CORE:
            skipped.append(result["label"])
            continue
        verdict.recomputed += 1
        again = now.get(result["key"])
        if again is None or not agree(result["value"], again.value):
            problems.append(_disagreement(result, again))
    if problems and attachment["software"] != VERSION:
        problems.append(f"Attestate {attachment['software']} made it; this is {VERSION}.")
    verdict.record(problems, f"{verdict.recomputed} results follow from the attached inputs.")
    verdict.not_recomputed = len(skipped)
    if skipped:
        why = "".join(f" Withheld: the inputs of {title}." for title in attachment["withheld"])
        named = "; ".join(skipped[:3]) + ("; and more" if len(skipped) > 3 else "")
        verdict.unchecked.append(
            f"{len(skipped)} printed results were not recomputed, because their inputs are not "
            f"attached ({named}).{why}"
        )


def _disagreement(result: Json, again: Figure | None) -> str:
    def exactly(value: float | str | None) -> str:
        return "no value" if value is None else show(value, result["unit"], result["places"] + 4)

    found = "no such figure" if again is None else exactly(again.value)
    return (
        f"{result['label']}: attached as {exactly(result['value'])}, but the inputs give {found}."
    )


def _check_print(reader: PdfReader, attachment: Json, verdict: Verdict) -> None:
    expected = {FINGERPRINT: ("The fingerprint", fingerprint(attachment))}
    for result in attachment["results"]:
        if result["printed"]:
            words = result["words"] if result["unit"] == "word" else ""
            text = words or show(result["value"], result["unit"], result["places"])
            expected[result["key"]] = result["label"], text
    places = attachment["layout"]["figures"]
    placed = {place["key"] for place in places}
    problems = [
        f"{label} has no recorded place on a page."
        for key, (label, _) in expected.items()
        if key not in placed
    ]
    texts = [pages.texts(page) for page in reader.pages]
    for place in places:
        (label, text), number = expected[place["key"]], place["page"]
        found = pages.text_in(texts[number - 1], place["box"]) if number <= len(texts) else ""
        if "".join(found.split()) != "".join(text.split()):
            shown = f"“{found}”" if found else "nothing"
            problems.append(f"{label}: page {number} shows {shown}, but the data gives “{text}”.")
    verdict.printed = sum(place["key"] != FINGERPRINT for place in places)
    verdict.record(problems, f"{verdict.printed} printed figures match the attached results.")


def _check_pages(reader: PdfReader, attachment: Json, verdict: Verdict) -> None:
    layout, problems = attachment["layout"], []
    if len(reader.pages) != len(layout["pages"]):
        problems.append(f"It has {len(reader.pages)} pages, but had {len(layout['pages'])}.")
    for number, (page, sealed) in enumerate(zip(reader.pages, layout["pages"], strict=False), 1):
        if hashlib.sha256(pages.content(page)).hexdigest() != sealed:
            problems.append(f"Page {number} was changed, or redrawn by another program.")
        if pages.is_overlaid(page):
            problems.append(f"Page {number} has an annotation that can hide or add to its text.")
    known = set(layout["resources"])
    if any(known.isdisjoint(digests) for digests in pages.resource_digests(reader)):
        problems.append("A font or picture that the pages use was changed.")
    verdict.record(problems, "The pages, their fonts and their pictures are as they were sealed.")


_CHECKS = (
    (_check_data, "The attached data"),
    (_check_results, "The attached results"),
    (_check_print, "The printed figures"),
    (_check_pages, "The pages"),
)
