"""Matching names whatever their case, accents and spacing, and wording lists and counts."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

_NOT_WORD = re.compile(r"[\W_]+")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def fold(text: str) -> str:
    """“Net asset_value ” and “NETASSETVALUE” fold to the same key."""
    return _NOT_WORD.sub("", unicodedata.normalize("NFKD", text).casefold())


def index(names: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """From each folded name to its key. A key's own name wins over another key's alias."""
    found = {fold(key) or key: key for key in names}
    for key, aliases in names.items():
        for alias in aliases:
            found.setdefault(fold(alias) or alias, key)
            found.setdefault(fold(alias.lower().translate(_UMLAUTS)) or alias, key)
    return found


def look_up(text: str, known: Mapping[str, str]) -> str | None:
    """The key for a name in an `index`, in the singular or the plural."""
    folded = fold(text) or text.strip()
    if folded in known:
        return known[folded]
    for ending in ("s", "en"):
        stem = folded.removesuffix(ending)
        if len(stem) > 3 and stem in known:
            return known[stem]
    return None


def nearest(text: str, names: Iterable[str] | Mapping[str, str]) -> str | None:
    """The name most like `text`, if any is; for an `index`, that name's key."""
    known = names if isinstance(names, Mapping) else {fold(name): name for name in names}
    folded = fold(text[:100])
    if close := get_close_matches(folded, list(known), n=1, cutoff=0.7):
        return known[close[0]]
    inside = [name for name in known if len(name) > 2 and name in folded]
    return known[max(inside, key=len)] if inside else None


def listed(items: Iterable[object], most: int = 8, last: str = "and") -> str:
    """“a, b and c”, cut short where there are many."""
    words = [str(item) for item in items]
    if len(words) > most:
        return f"{', '.join(words[:most])} {last} {len(words) - most:,} more"
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(count: int, noun: str) -> str:
    """“1 row”, “1,200 rows”. For nouns whose plural takes an s."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
