"""From a text file's bytes to UTF-8."""

import codecs
import re
from contextlib import suppress

from tabular.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
OFFERED = (
    "utf-8", "windows-1252", "windows-1250", "windows-1251", "mac-roman", "cp850",
    "gbk", "cp932", "cp949",
)  # fmt: skip

# What other code pages turn into when taken for Windows-1252: symbols within words, accented
# capitals after small letters, and whole words of accented letters or symbols.
_GARBLED = re.compile(
    r"[a-z][ƒ„…†‡ˆ‰Š‹ŒŽ˜™š›žŸ¡¢£¤¥¦§¨©ª«¬¯±³¹¼½¾¿÷“”À-Þ][a-z]|[A-Z][ŸŠˆ†‡„”³¹][a-z]"
    r"|[¡-ÿŒŠŽ•]{4}|ƒ.ƒ"
)
# UTF-8 that was pasted into a Windows-1252 file.
_MIXED = re.compile("Ã[\u00a0-\u00bfŸœ–„‰]|â‚¬|â€")
# The code pages of East Asia spend two bytes on a character. For each, how one begins when taken
# for Windows-1252, and the Western text that begins the same way.
_PAIR = re.compile("[¡-þ]{2}")
_WESTERN_PAIR = re.compile("(?<=[a-z])(?:[äöü]ß|éé|ç[ãõàû]|ää|öö)|(?<=[A-Z])(?:Ç[ÃÕ]|ÉÉ)", re.A)
_LEAD = re.compile("[‚ƒˆ‰Š‹ŒŽ‘’“”•–—˜].")
_WESTERN_LEAD = re.compile(
    r"(?<=[A-Za-z])(?:’[A-Za-zÀ-ÿ]|[–—][A-Za-z]{2})|[‘“ŠŒŽ][A-Za-z]{2}|(?<=\d)[–—][A-Z]"
)
# Two such bytes can be valid UTF-8 by chance: a rare letter, in a text with no word of its script.
_STRAY = re.compile(r"[\u01dd-\u0217\u021c-\u0258\u025a-\u02af\u0460-\u07ff]")
_TRUE_UTF8 = re.compile(r"[\u0080-\u07ff]{3}|[^\x00-\u07ff]")
_CHUNK = 1 << 22


def to_utf8(data: bytes, wanted: str | None) -> tuple[bytes, str]:
    """The text, and the name of the encoding that it was in."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if name := marked or wanted or _unmarked_utf16(data):
        try:
            return _recode(data, name), name.upper().removesuffix("-SIG")
        except (LookupError, ValueError, TypeError) as error:
            raise _ask(f"The file cannot be read as {quoted(name)} text.") from error
    if b"\0" in data.rstrip(b"\0") or data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff")):
        raise InputError.of(
            "This is not a spreadsheet or a text table.", "Save it as CSV, TSV, XLSX, XLS or ODS."
        )
    if data.isascii():
        return data, "UTF-8"
    with suppress(UnicodeError):
        recoded, sample = _recode(data, "utf-8"), data[:_CHUNK].decode(errors="ignore")
        if (odd := _STRAY.search(sample)) and not _TRUE_UTF8.search(sample):
            raise _garbled("The text may not be UTF-8, in which", odd)
        return recoded, "UTF-8"
    try:
        recoded = _recode(data, "cp1252")
    except UnicodeError as error:
        raise _ask("The text is neither UTF-8 nor Windows-1252.") from error
    sample = data[:_CHUNK].decode("cp1252")
    if odd := _MIXED.search(sample) or _GARBLED.search(sample) or _double_byte(data, sample):
        raise _garbled("The text is not UTF-8, and as Windows-1252", odd)
    return recoded, "Windows-1252"


def _double_byte(data: bytes, sample: str) -> re.Match[str] | None:
    """A character or two of Chinese, Japanese or Korean, which make no garbled word."""
    for name, begins, western in (
        ("gbk", _PAIR, _WESTERN_PAIR),
        ("cp949", _PAIR, _WESTERN_PAIR),
        ("cp932", _LEAD, _WESTERN_LEAD),
    ):
        try:
            codecs.getincrementaldecoder(name)().decode(data[:_CHUNK])
        except UnicodeError:
            continue
        for found in begins.finditer(sample):
            if not western.match(sample, found.start()):
                return found
    return None


def _recode(data: bytes, name: str) -> bytes:
    """In pieces, because one wide character makes Python store a whole text four times over."""
    b"".decode(name) or "a".encode(name)  # refuses codecs that are not for text, such as zlib
    decoder = codecs.getincrementaldecoder(name)()
    pieces = [decoder.decode(data[at : at + _CHUNK]).encode() for at in range(0, len(data), _CHUNK)]
    return b"".join([*pieces, decoder.decode(b"", final=True).encode()])


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 3 and min(even, odd) < len(head) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _garbled(lead: str, odd: re.Match[str]) -> InputError:
    around = odd.string[max(0, odd.start() - 8) : odd.end() + 8]
    row = odd.string.count("\n", 0, odd.start()) + 1
    return _ask(f"{lead} it reads {quoted(around)}.", row)


def _ask(cause: str, row: int | None = None) -> InputError:
    return InputError.of(
        cause,
        "Save it as “CSV UTF-8”, or name its encoding, as in --encoding windows-1250.",
        row=row,
        option="encoding",
        choices=OFFERED,
    )
