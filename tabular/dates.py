"""Dates in any usual notation. The order of day and month is decided once per column."""

import calendar
import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tabular.context import Cells, Context
from tabular.errors import quoted
from tabular.grid import text_of
from tabular.words import fold

FIRST, LAST = date(1901, 1, 1), date(2199, 12, 31)
_EPOCHS = {"1900": date(1899, 12, 30), "1904": date(1904, 1, 1)}
_SERIALS = (10_000, 80_000)  # 1927 to 2119; a smaller number is a year or a mistake

_MONTH_NAMES = (
    "january januar jänner januari janvier",
    "february februar februari février",
    "march märz maerz mrz maart mrt mars",
    "april avril",
    "may mai mei",
    "june juni juin",
    "july juli juillet",
    "august augustus août",
    "september septembre",
    "october oktober octobre",
    "november novembre",
    "december dezember décembre",
)
_MONTHS = {
    fold(name)[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if fold(name)[:length] != "jui"  # juin or juillet
}
_TIME = re.compile(
    r"(?:t|,? +)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$"
)
_WEEKDAY = re.compile(
    r"^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun|[a-z]+(?:tag|dag)"
    r"|mittwoch|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche),? +"
)
_YEAR = r"(?P<y>\d{4}|'?\d\d)"
_NAME = r"(?P<m>[^\W\d_]{3,10})"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th|er)?"
_GAP = r"[-/., ]{0,3}"
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<y>\d{4})[-/. ](?P<m>\d\d?)[-/. ](?P<d>\d\d?)",
        r"(?P<y>(?:19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)",
        rf"{_DAY}{_GAP}(?:of )?{_NAME}{_GAP}{_YEAR}",
        rf"{_NAME}{_GAP}{_DAY}[-/., ]{{1,3}}{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
        # Periods, which stand for their last day.
        rf"[qtk](?P<q>[1-4]){_GAP}{_YEAR}",
        rf"(?P<q>[1-4])(?:st|nd|rd|th|er|e|\.)? ?"
        rf"(?:q|t|quarter|quartal|kwartaal|trimestre){_GAP}{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}[qtk](?P<q>[1-4])",
        rf"[hs](?P<h>[12]){_GAP}{_YEAR}",
        rf"(?P<y>\d{{4}}){_GAP}[hs](?P<h>[12])",
        rf"{_NAME}{_GAP}{_YEAR}",
        r"(?P<y>\d{4})[-/m](?P<m>\d\d)",
        r"(?P<m>\d\d?)[-/.](?P<y>\d{4})",
    )
]
_NUMERIC = re.compile(r"(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")


@dataclass(frozen=True, slots=True)
class Reading:
    """What one cell could mean."""

    sure: date | None = None
    by_order: dict[str, date] | None = None  # where it depends on the order of day and month
    serial: int | None = None
    period: bool = False


def _date(year: str, month: int, day: int | None) -> date | None:
    number = int(year.lstrip("'"))
    if len(year) < 4:
        number += 2000 if number < 69 else 1900  # as POSIX has it
    try:
        return date(number, month, calendar.monthrange(number, month)[1] if day is None else day)
    except ValueError:
        return None


def understand(value: Any) -> Reading:
    if isinstance(value, date):
        return Reading(value.date() if isinstance(value, datetime) else value)
    text = text_of(value)[:80].lower().lstrip("'").replace("–", "-").replace("‑", "-")
    text = _WEEKDAY.sub("", _TIME.sub("", " ".join(text.split())))
    if _SERIAL.fullmatch(text):
        serial = int(text[:5])
        return Reading(serial=serial if _SERIALS[0] <= serial <= _SERIALS[1] else None)
    if isinstance(value, float) and not value.is_integer():
        return Reading()
    if found := _NUMERIC.fullmatch(text):
        first, _, second, last = found.groups()
        orders = {
            "dmy": _date(last, int(second), int(first)),
            "mdy": _date(last, int(first), int(second)),
            "ymd": _date(first, int(second), int(last)) if len(first) == len(last) else None,
        }
        return Reading(by_order={order: day for order, day in orders.items() if day} or None)
    for form in _FORMS:
        if found := form.fullmatch(text):
            parts = found.groupdict()
            if "m" in parts:
                month = int(parts["m"]) if parts["m"].isdecimal() else _MONTHS.get(fold(parts["m"]))
            else:
                month = 3 * int(parts["q"]) if "q" in parts else 6 * int(parts["h"])
            if month:
                day = int(parts["d"]) if "d" in parts else None
                return Reading(_date(parts["y"], month, day), period=day is None)
    return Reading()


def orders_that_fit(readings: list[Reading]) -> set[str]:
    """The orders under which every value is a date."""
    open_ones = [reading.by_order for reading in readings if reading.by_order]
    fitting = {"dmy", "mdy", "ymd"}.intersection(*open_ones)
    # Two-digit years seldom come first: only where the other readings lie years ahead.
    soon = date.today() + timedelta(days=366)

    def past(order: str) -> bool:
        return all(days[order] <= soon for days in open_ones)

    if "ymd" in fitting and (not past("ymd") or any(map(past, fitting - {"ymd"}))):
        fitting.discard("ymd")
    return fitting


def _decide_order(
    cells: Cells, readings: list[Reading], elsewhere: set[str], context: Context
) -> str | None:
    open_ones = {code: r.by_order for code, r in enumerate(readings) if r.by_order}
    if context.options.date_order or not open_ones:
        return context.options.date_order or "dmy"
    fitting = orders_that_fit(readings)
    if len(fitting) > 1 and len(elsewhere) == 1 and elsewhere <= fitting:
        fitting = elsewhere
    differing = [c for c, days in open_ones.items() if len({days[o] for o in fitting}) > 1]
    if fitting and not differing:
        return context.decisions.setdefault(f"date_order {cells.name}", min(fitting))
    if fitting:
        code = differing[0]
        meanings = [f"{open_ones[code][o]:%d %B %Y}".lstrip("0") for o in sorted(fitting)]
        cause = (
            f"{quoted(cells.values[code])} is ambiguous: it could be {' or '.join(meanings)}, "
            "and no other date in the column settles it."
        )
        remedy = f"Give {' or '.join(f'--date-order {order}' for order in sorted(fitting))}."
    else:
        one, code = sorted(
            next((c for c, days in open_ones.items() if order not in days), min(open_ones))
            for order in ("dmy", "mdy")
        )
        cause = (
            f"The column mixes day-first and month-first dates: {quoted(cells.values[one])} in "
            f"row {cells.first_row(one)} and {quoted(cells.values[code])} here."
        )
        remedy = "Write them all one way. --date-order dmy or --date-order mdy lists the others."
    context.ask("date_order", cause, remedy, cells, cells.first_row(code))
    return None


def _check_half_converted(cells: Cells, readings: list[Reading], context: Context) -> None:
    """Excel, opening dates of the other order, swaps those that it can and leaves the rest text."""
    typed = [(c, value) for c, value in enumerate(cells.values) if isinstance(value, date)]
    texts = [r.by_order for r in readings if r.by_order]
    swappable = [(code, day) for code, day in typed if day.day != day.month]
    if not (swappable and texts) or any(day.day > 12 for _, day in typed):
        return
    if not any("dmy" in days and "mdy" in days for days in texts):
        code, day = swappable[0]
        context.report(
            f"Some dates are text, and all the others, such as {day:%d %B %Y}, have a day up to "
            "12. The spreadsheet has probably swapped their day and month.",
            "Check the dates against their source, and enter them all as dates.",
            row=cells.first_row(code),
            column=cells.name,
        )


def convert(
    cells: Cells, readings: list[Reading], elsewhere: set[str], context: Context
) -> NDArray[np.datetime64]:
    order = _decide_order(cells, readings, elsewhere, context)
    _check_half_converted(cells, readings, context)
    system = context.options.date_system or context.grid.date_system or "1900"
    days: list[date | None] = []
    for value, reading in zip(cells.values, readings, strict=True):
        day = reading.by_order.get(order or "") if reading.by_order else reading.sure
        if reading.serial:
            day = _EPOCHS[system] + timedelta(days=reading.serial)
        days.append(day if day and FIRST <= day <= LAST else None)
        kind = f"{'serial' if reading.serial else 'period'} {cells.name}"
        if days[-1] and (reading.serial or reading.period) and kind not in context.decisions:
            context.decisions[kind] = system
            how = f"Excel's day numbers ({system} system)" if reading.serial else "periods"
            context.note(
                f"Column {quoted(cells.name)} holds {how}: {quoted(text_of(value))} was read as "
                f"{day}."
            )
    unsettled = np.array([order is None and bool(r.by_order) for r in readings], dtype=bool)
    found = np.array(days, dtype="datetime64[D]")

    def explain(value: Any) -> tuple[str, str]:
        if (by_order := understand(value).by_order) and order not in by_order:
            cause = f"{quoted(value)} is not a date in the order {order}."
            return cause, "Correct it, or change --date-order."
        cause = f"{quoted(text_of(value))} is not a date between {FIRST.year} and {LAST.year}."
        return cause, "Write it like 2024-12-31."

    context.refuse(cells, np.isnat(found) & ~cells.empty & ~unsettled, explain)
    return found.astype("datetime64[s]")
