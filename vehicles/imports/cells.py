"""Stored values as text, with every digit, so that no change can hide behind rounding."""

from datetime import date
from decimal import Decimal
from typing import Any

from vehicles.calc.display import number, short_date


def plain_decimal(value: Decimal) -> str:
    """Without an exponent or padding zeros."""
    text = f"{value:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def in_full(value: Decimal) -> str:
    return number(value, max(2, len(plain_decimal(value).partition(".")[2])))


def is_figure(value: Any) -> bool:
    return isinstance(value, Decimal | float | int) and not isinstance(value, bool)


def cell_text(value: Any) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, date):
        return short_date(value)
    if isinstance(value, Decimal | float):
        return in_full(Decimal(f"{value:.15g}") if isinstance(value, float) else value)
    return "" if value is None else str(value)
