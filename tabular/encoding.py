"""From a text file's bytes to UTF-8."""

import codecs
import re

from tabular.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
OFFERED = ("utf-8", "windows-1252", "windows-1250", "windows-1251", "mac-roman", "cp850")

# What other code pages turn into when taken for Windows-1252: symbols within words, accented
# capitals after small letters, and whole words of accented letters or symbols.
_GARBLED = re.compile(
    r"[a-z][ƒ„…†‡ˆ‰Š‹ŒŽ˜™š›žŸ¡¢£¤¥¦§¨©ª«¬¯±³¹¼½¾¿÷“”À-Þ][a-z]|[A-Z][ŸŠˆ†‡„”³¹][a-z]"
    r"|[¡-ÿŒŠŽ•]{4}|ƒ.ƒ"
)
# UTF-8 that was pasted into a Windows-1252 file.
_MIXED = re.compile("Ã[\u00a0-\u00bfŸœ–„‰]|â‚¬|â€")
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
    try:
        return data if data.isascii() else _recode(data, "utf-8"), "UTF-8"
    except UnicodeError:
        pass
    try:
        recoded = _recode(data, "cp1252")
    except UnicodeError as error:
        raise _ask("The text is neither UTF-8 nor Windows-1252.") from error
    sample = data[:_CHUNK].decode("cp1252")
    if odd := _MIXED.search(sample) or _GARBLED.search(sample):
        around = sample[max(0, odd.start() - 8) : odd.end() + 8]
        raise _ask(
            f"The text is not UTF-8, and as Windows-1252 it reads {quoted(around)}.",
            row=sample.count("\n", 0, odd.start()) + 1,
        )
    return recoded, "Windows-1252"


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


def _ask(cause: str, row: int | None = None) -> InputError:
    return InputError.of(
        cause,
        "Save it as “CSV UTF-8”, or name its encoding, as in --encoding windows-1250.",
        row=row,
        option="encoding",
        choices=OFFERED,
    )
