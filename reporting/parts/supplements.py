"""A vehicle's bridge, schedules, points of reference and overrides, as the parts store them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeVar

from performance.calc.bridge import BridgeRow
from performance.calc.grouping import Belonging
from performance.calc.overrides import FIGURES, Override
from performance.calc.references import Reference
from performance.calc.schedules import ScheduleRow
from performance.calc.supplements import Supplements
from reporting.calc.part import Data
from vehicles.calc.display import long_date
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from performance.files.bridge import Read
    from reporting.files.tables import Tables

Row = TypeVar("Row")
AVERAGES = ("average_gav", "average_nav")


def to_parts(given: Supplements, as_of: date | None = None) -> dict[str, Data]:
    """By the part's name, for those that have data up to the as-of date."""
    as_of = as_of or date.max
    bridge = [
        [row.day.isoformat(), row.line, None if row.amount is None else f"{row.amount:f}", row.note]
        for row in given.bridge
        if row.day <= as_of
    ]
    schedules = [
        [r.day.isoformat(), r.item, r.event, f"{r.amount:f}", r.start and r.start.isoformat()]
        for r in given.schedules
        if r.day <= as_of
    ]
    overrides = [
        [row.day.isoformat(), row.figure, row.value, row.reason]
        for row in given.overrides
        if row.day <= as_of
    ]
    parts: dict[str, Data] = {
        "nav": {"bridge": bridge, "schedules": schedules},
        "reference": {"references": [one.up_to(as_of) for one in given.references]},
        "expenses": {"overrides": [row for row in overrides if row[1] in AVERAGES]},
        "fund": {"overrides": [row for row in overrides if row[1] not in AVERAGES]},
        "composite": {"composites": [asdict(one) for one in given.composites]},
    }
    return {name: data for name, data in parts.items() if any(data.values())}


def from_parts(parts: Mapping[str, Data | None]) -> Supplements:
    def rows(part: str, table: str) -> list[Any]:
        return list((parts.get(part) or {}).get(table, ()))

    day = date.fromisoformat
    return Supplements(
        tuple(
            BridgeRow(day(on), line, None if amount is None else Decimal(amount), note)
            for on, line, amount, note in rows("nav", "bridge")
        ),
        tuple(
            ScheduleRow(day(on), item, event, Decimal(amount), start and day(start))
            for on, item, event, amount, start in rows("nav", "schedules")
        ),
        tuple(map(Reference.from_json, rows("reference", "references"))),
        tuple(
            Override(day(on), *rest)
            for on, *rest in rows("expenses", "overrides") + rows("fund", "overrides")
        ),
        tuple(Belonging(**one) for one in rows("composite", "composites")),
    )


def until(name: str) -> Callable[[Data, date], Data]:
    return lambda data, as_of: to_parts(from_parts({name: data}), as_of).get(name, {})


def noted(source: "Tables", read: "Read[Row]") -> tuple[Row, ...]:
    """The rows, once the user has been told what their reading changed."""
    source.notes.extend(note for note in read.reading.notes if note not in source.notes)
    return read.rows


def reads_overrides(name: str) -> "Callable[[Tables, Profile], Data | None]":
    def read(source: "Tables", profile: Profile) -> Data | None:
        from performance.files.overrides import OVERRIDES, read_overrides

        if not source.has(OVERRIDES):
            return None
        rows = noted(source, read_overrides(source.book, source.options))
        return to_parts(Supplements(overrides=rows)).get(name)

    return read


def said_of(overrides: Iterable[Override]) -> str:
    return " ".join(
        f"{FIGURES[one.figure]} to {long_date(one.day)} is the manager’s own figure: "
        f"{sentence(one.reason)}"
        for one in dict.fromkeys(overrides)
    )


def sentence(text: str) -> str:
    return text if not text or text.endswith((".", "!", "?")) else f"{text}."
