"""Currencies and scales, as headings and titles state them: “EUR '000”, “in Mio. €”."""

import re
from dataclasses import dataclass

# Codes that are also ordinary words (ALL, TOP, TRY, PEN) count only beside a figure.
CODES = (
    "EUR|USD|GBP|CHF|SEK|NOK|DKK|PLN|CZK|HUF|RON|BGN|ISK|JPY|CNY|RMB|HKD|SGD|KRW|INR|AUD|NZD|CAD|"
    "BRL|MXN|ZAR|AED|SAR|QAR|ILS|MYR|THB|TWD|IDR"
)
_SIGNS = {
    "€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP", "US$": "USD", "A$": "AUD", "C$": "CAD",
    "S$": "SGD", "HK$": "HKD", "R$": "BRL", "FR": "CHF", "SFR": "CHF", "ZŁ": "PLN", "KČ": "CZK",
    "FT": "HUF", "₹": "INR", "₩": "KRW", "RMB": "CNY",
}  # fmt: skip
# Signs that several currencies share.
_SHARED = {
    "$": {"USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "TWD"},
    "KR": {"SEK", "NOK", "DKK", "ISK"},
    "¥": {"JPY", "CNY"},
}
SIGN = r"(?:US|HK|[ACSR])?\$|[€£¥₹₩]"
BESIDE_FIGURE = rf"(?:{SIGN}|euros?|{CODES}|TRY|S?Fr\.?|kr\.?|zł|Kč|Ft)"

POWERS = {"units": 0, "thousands": 3, "millions": 6, "billions": 9}
_WORDS = {
    3: r"thousands?|tausende?n?|tsd|duizend(?:en|tallen)?|milliers?|mille|ths|thsd|thous",
    6: r"millions?|millionen|mio|miljoen(?:en)?|mln|mill?|mn",
    9: r"billions?|milliarden?|mrd|miljard(?:en)?|mld|milliards?|bn",
}
_LETTERS = {3: "k|t", 6: "mm|m", 9: "md|b"}
_ZEROS = {
    3: r"(?<![\d.,])(?<!\d['’ ])(?:['’`´]?000['’]?s?|(?:x|×|\*|in|en) ?1[.,' ]?000s?)(?![.,' ]?\d)",
    6: r"(?<![\d.,])(?:['’]?000[.,'’ ]?000s?|(?:x|×|\*|in|en) ?1[.,' ]?000[.,' ]?000)(?![.,' ]?\d)",
}
_A, _Z = r"(?<![^\W\d_])", r"(?![^\W\d_])"  # a word's ends; digits and underscores do not join
_MONEY = rf"(?:{SIGN}|euros?|{CODES})"
_CURRENCY = re.compile(rf"{SIGN}|{_A}(?:euros?|{CODES}){_Z}", re.IGNORECASE)


def _stated(power: int) -> re.Pattern[str]:
    word, short = _WORDS[power], _LETTERS[power]
    forms = [
        rf"(?<!\d)(?<!\d ){_A}(?:{word}|{short})\.? ?(?:of |d['’]|de |van )?(?P<a>{_MONEY}){_Z}",
        rf"(?:{_A}|(?=[€£$¥]))(?P<b>{_MONEY})[ ,]*(?:in |en )?(?:{word}|{short}){_Z}(?![-&])",
        rf"{_A}(?:in|en|x) (?:{word}){_Z}",
        rf"[(\[] ?(?:in )?(?:{word}|{short})\.? ?[)\]]",
        rf"^(?:{word})$",
    ]
    if power in _ZEROS:
        forms += [_ZEROS[power], rf"(?:(?<=[(\[])|(?P<c>{_MONEY}) ?){_ONE[power]}(?=[)\]]|$)"]
    return re.compile("|".join(forms), re.IGNORECASE)


_ONE = {3: r"1[.,' ]?000s?", 6: r"1[.,' ]?000[.,' ]?000"}
_STATED = {power: _stated(power) for power in (9, 6, 3)}
# A word of scale on its own. After a figure (“EUR 500 million fund”) it belongs to that figure.
_LOOSE = {
    power: re.compile(rf"(?<!\d)(?<!\d ){_A}(?:{word}){_Z}", re.IGNORECASE)
    for power, word in _WORDS.items()
}
_LAST_LETTER = re.compile(r" (k|m|mm)$", re.IGNORECASE)
_OTHER_SCALE = re.compile(
    rf"{_A}(?:cents?|centimes|pence|hundreds|lakhs?|crores?|bps|basis points){_Z}", re.IGNORECASE
)
_PERCENT = re.compile(rf"%|{_A}(?:per ?cent(?:age)?|pct|prozent|procent|pour ?cent){_Z}", re.I)
_FILLER = re.compile(r"[(\[]\s*(?:in|en)?[\s,.]*[)\]]|\s(?:in|en)[\s.]*$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Unit:
    rest: str  # the text without what it says of units
    currency: str = ""
    power: int | None = None
    percent: bool = False
    doubtful: bool = False  # it speaks of a scale, but not clearly enough to apply it

    @property
    def stated(self) -> bool:
        return bool(self.currency or self.power is not None or self.percent or self.doubtful)


def read_unit(text: str, heading: bool = True) -> Unit:
    """In a title, unlike a heading, a lone “million” may be part of a name."""
    rest = " ".join(text[:300].replace("_", " ").split())
    rest, percents = _PERCENT.subn(" ", rest)
    powers, currencies = set[int](), set[str]()
    for power, pattern in _STATED.items():
        for found in pattern.finditer(rest):
            powers.add(power)
            currencies.update(currency_of(sign) for sign in found.groupdict().values() if sign)
        rest = pattern.sub(" ", rest)
    doubtful = bool(_OTHER_SCALE.search(rest))
    for power, pattern in _LOOSE.items():
        if heading and pattern.search(rest):
            powers.add(power)
            rest = pattern.sub(" ", rest)
        doubtful = doubtful or bool(pattern.search(rest))
    if heading and (last := _LAST_LETTER.search(rest)):
        powers.add(3 if last[1].lower() == "k" else 6)
        rest = rest[: last.start()]
    # “Euro Core Fund” in a title names no currency.
    currencies.update(
        currency_of(sign) for sign in _CURRENCY.findall(rest) if heading or sign.upper() == sign
    )
    rest = _FILLER.sub(" ", _CURRENCY.sub(" ", rest)).strip()
    return Unit(
        rest,
        currency=currencies.pop() if len(currencies) == 1 else "",
        power=min(powers) if len(powers) == 1 else None,
        percent=bool(percents),
        doubtful=doubtful or len(powers) > 1,
    )


def currency_of(sign: str) -> str:
    """The ISO code, or the sign itself where several currencies share it."""
    sign = sign.strip().upper().rstrip(".")
    return _SIGNS.get(sign, sign)


def same_currency(one: str, other: str) -> bool:
    return one == other or other in _SHARED.get(one, ()) or one in _SHARED.get(other, ())
