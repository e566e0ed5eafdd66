"""Figures as people read them. This is the only place that rounds, and it rounds half up."""

import math
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal

Number = float | Decimal | int | None

DASH = "\N{EN DASH}"
MINUS = "\N{MINUS SIGN}"
MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip

_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)  # room for any float


def rounded(value: float | Decimal | int, places: int = 0, shift: int = 0) -> Decimal:
    """`value` times 10 ** `shift`, rounded half up.

    A float is read to 15 digits, as Excel reads it, so that binary noise cannot decide a tie.
    """
    exact = Decimal(value) if isinstance(value, Decimal | int) else Decimal(f"{value:.15g}")
    return exact.scaleb(shift, _WIDE).quantize(Decimal(1).scaleb(-places), context=_WIDE)


def number(value: Number, places: int = 0, *, shift: int = 0, unit: str = "") -> str:
    """With thousands separators and a true minus sign; a dash where there is no figure."""
    if value is None or not math.isfinite(value):
        return DASH
    shown = rounded(value, places, shift)
    return f"{MINUS if shown < 0 else ''}{shown.copy_abs():,f}{unit}"


def percent(value: Number, places: int = 2) -> str:
    return number(value, places, shift=2, unit="%")


def multiple(value: Number, places: int = 2) -> str:
    return number(value, places, unit="\N{MULTIPLICATION SIGN}")


def long_date(day: date | None) -> str:
    """31 December 2024, whatever the locale."""
    return DASH if day is None else f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def short_date(day: date | None) -> str:
    """31 Dec 2024."""
    return DASH if day is None else f"{day.day} {MONTHS[day.month - 1][:3]} {day.year}"


def note_mark(position: int) -> str:
    """From 0: a to z, then aa. A digit beside a figure could be read as part of it."""
    rounds, letter = divmod(position, 26)
    return (note_mark(rounds - 1) if rounds else "") + chr(ord("a") + letter)
