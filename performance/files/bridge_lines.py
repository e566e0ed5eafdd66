"""What annual reports call the lines of the bridge."""

from collections.abc import Iterator

from performance.calc.bridge import ADJUSTMENTS, REPORTED, SUBTOTAL, TOTAL, UNITS, Adjustment

OTHER_NAMES = {
    "a": (
        "Shareholder loans and hybrids", "Hybrid capital", "Reclassification of shareholder loans",
        "Effect of reclassifying shareholder loans and hybrid capital instruments",
    ),
    "b": (
        "Dividends", "Dividends not distributed", "Dividends not yet distributed",
        "Effect of dividends recorded as a liability which have not been distributed",
    ),
    "c": ("Investment properties", "Revaluation of investment property"),
    "d": (
        "Self-constructed property", "Development property",
        "Self-constructed or developed investment property",
    ),
    "e": ("Held for sale", "Assets held for sale", "Investment property held for sale"),
    "f": ("Finance lease", "Property that is leased to tenants under a finance lease"),
    "g": ("Real estate held as inventory", "Property held as inventory"),
    "h": ("Other investments in real assets",),
    "i": ("Indirect holdings", "Indirect investments not consolidated"),
    "j": (
        "Financial assets and liabilities", "Financial assets and financial liabilities",
        "Fair value of debt", "Debt at fair value",
    ),
    "k": ("Construction contracts for third parties",),
    "l": (
        "Formation costs", "Unamortised set-up costs", "Gründungskosten", "Oprichtingskosten",
        "Frais d'établissement",
    ),
    "m": (
        "Acquisition costs", "Unamortised acquisition expenses", "Anschaffungsnebenkosten",
        "Aankoopkosten", "Frais d'acquisition",
    ),
    "o": (
        "Transfer tax", "Transfer taxes", "Transfer tax savings",
        "Savings of purchaser's costs such as transfer taxes",
    ),
    "p": (
        "Deferred taxes", "Deferred taxes and tax effect of INREV NAV adjustments",
        "Latente Steuern", "Latente belastingen", "Impôts différés",
    ),
    "q": ("Effect of subsidiaries having a negative equity (non-recourse)",),
    "s": (
        "Non-controlling interest", "Non-controlling interests", "Minorities", "Minority interest",
        "Non-controlling interest effects of INREV adjustments",
        "Minority interest effects of INREV adjustments",
    ),
}  # fmt: skip


def _names(number: int, line: Adjustment) -> Iterator[str]:
    """Each name, also after the line's own letter or number, and as a revaluation."""
    yield from (line.letter, str(number))
    for name in (line.label, line.key, *OTHER_NAMES.get(line.letter, ())):
        for mark in ("", line.letter, number):
            yield from (f"{mark} {name}", f"{mark} Revaluation to fair value of {name}")


LINE_NAMES = {
    REPORTED: (
        "NAV", "IFRS NAV", "GAAP NAV", "Net asset value", "NAV per IFRS", "NAV as per IFRS",
        "NAV per the financial statements", "NAV as per the financial statements",
        "NAV per financial statements", "NAV as per financial statements",
        "NAV per the IFRS financial statements", "NAV as per the IFRS financial statements",
        "Nettoinventarwert",
    ),
    **{line.key: tuple(_names(number, line)) for number, line in enumerate(ADJUSTMENTS, start=1)},
    UNITS: ("Shares", "Number of units", "Number of shares", "Units in issue"),
    SUBTOTAL: ("NAV after reclassification", "Subtotal after reclassification", "Diluted NAV"),
    TOTAL: (),
}  # fmt: skip
