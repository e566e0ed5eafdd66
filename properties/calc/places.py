"""Countries by ISO 3166 code, from the names that the Unicode CLDR gives them."""

from functools import cache

from babel import Locale

_LANGUAGES = ("pl", "pt", "sv", "it", "es", "nl", "fr", "de", "en")  # the last wins a clash
_NOT_COUNTRIES = {"EU", "EZ", "UN", "QO", "XA", "XB", "ZZ"}
_ALSO = {
    "uk": "GB",
    "great britain": "GB",
    "england": "GB",
    "scotland": "GB",
    "wales": "GB",
    "northern ireland": "GB",
    "the netherlands": "NL",
    "czech republic": "CZ",
    "usa": "US",
}


@cache
def _names(language: str) -> dict[str, str]:
    return {
        code: name
        for code, name in Locale(language).territories.items()
        if code.isalpha() and code not in _NOT_COUNTRIES
    }


@cache
def _codes() -> dict[str, str]:
    named = {name.casefold(): code for one in _LANGUAGES for code, name in _names(one).items()}
    return named | _ALSO


def country_code(text: str) -> str | None:
    text = " ".join(text.split())
    return text.upper() if text.upper() in _names("en") else _codes().get(text.casefold())


def country_name(code: str) -> str:
    return _names("en").get(code, code)
