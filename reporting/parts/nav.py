"""INREV NAV: the bridge, its waterfall, the notes and the schedules."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from performance.calc import schedules
from performance.calc.bridge import (
    LINES,
    PER_UNIT_CONVENTION,
    PRINTED,
    REPORTED,
    SUBTOTAL,
    TOTAL,
    UNITS,
    Bridge,
)
from performance.calc.history import balances, year_before
from performance.calc.ledger import Ledger
from performance.calc.nav_basis import ties
from performance.calc.supplements import Supplements
from reporting.calc.document import (
    Block,
    Chart,
    Column,
    Facts,
    Row,
    Section,
    Table,
    Text,
    figures_of,
)
from reporting.calc.figures import Figure, number
from reporting.calc.part import Basis, Data, Field, Outcome, Part, Restated, Sheet
from reporting.parts.supplements import from_parts, noted, to_parts, until
from vehicles.calc import display
from vehicles.calc.display import long_date, short_date
from vehicles.calc.profile import Profile

if TYPE_CHECKING:
    from reporting.files.tables import Tables

MOVEMENTS = {
    "opening": "Opening",
    "additions": "Additions",
    "amortisation": "Amortised",
    "impairment": "Impaired",
    "written_off": "Written off on sale",
    "closing": "Closing",
}


def read(source: "Tables", profile: Profile) -> Data | None:
    from performance.files.bridge import BRIDGE, SCHEDULES, read_bridge, read_schedules

    book, options, currency = source.book, source.options, profile.currency
    scheduled = (
        noted(source, read_schedules(book, options, currency)) if source.has(SCHEDULES) else ()
    )
    costs = schedules.costs_of(scheduled)
    rows = noted(source, read_bridge(book, options, costs, currency)) if source.has(BRIDGE) else ()
    return to_parts(Supplements(rows, scheduled)).get("nav")


def restate(data: Data | None, profile: Profile, ledger: Ledger) -> Restated:
    based = from_parts({"nav": data}).based(ledger, profile)
    return Restated(based.ledger, based.words)


def public(data: Data) -> Data:
    """Without the names of the schedules' items, and with only the notes that are printed."""
    latest = max((row[0] for row in data.get("bridge", ())), default="")
    names: dict[str, str] = {}
    return {
        "bridge": [
            [day, line, amount, note if day == latest else ""]
            for day, line, amount, note in data.get("bridge", ())
            if amount is not None or day == latest
        ],
        "schedules": [
            [day, names.setdefault(item.casefold(), f"Item {len(names) + 1}"), *rest]
            for day, item, *rest in data.get("schedules", ())
        ],
    }


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    if not data:
        return None
    given = from_parts(basis.parts)
    bridges = {bridge.day: bridge for bridge in given.bridges(basis.ledger)}
    notes = [given.based(basis.ledger, basis.profile).warning]
    if basis.as_of not in bridges:
        notes.append(f"The bridge has no rows for {long_date(basis.as_of)}, so it is not shown.")
        return Outcome(notes=list(filter(None, notes)))

    bridge = bridges[basis.as_of]
    table, *rest = blocks_of(given, basis.as_of, basis.ledger, basis.profile.currency)
    assert isinstance(table, Table)
    return Outcome(
        [Section("INREV NAV", [_without_nil_lines(table), *rest])],
        figures=list(figures_of(table)),
        method=[("Amortisation (NAV-Q01)", schedules.CONVENTION)] if bridge.scheduled else [],
        notes=list(filter(None, notes + bridge.warnings)),
    )


def blocks_of(given: Supplements, day: date, ledger: Ledger, currency: str) -> list[Block]:
    """For a day that has a bridge."""
    bridges = {bridge.day: bridge for bridge in given.bridges(ledger)}
    shown = [bridges[one] for one in (day, year_before(day)) if one in bridges]
    blocks: list[Block] = [_bridge(shown, ledger, currency)]
    notes = shown[0].notes
    if said := [(PRINTED.get(key, LINES[key]), notes[key]) for key in LINES if key in notes]:
        blocks.append(Facts(said))
    return [*blocks, *_waterfall(shown[0], currency), *_schedules(given, shown[0], currency)]


def _bridge(shown: Sequence[Bridge], ledger: Ledger, currency: str) -> Table:
    with_units = [bridge for bridge in shown if bridge.units]

    def figure(
        bridge: Bridge, key: str, value: Decimal | None, places: int, per: str = ""
    ) -> Figure:
        label = (
            f"{PRINTED.get(key, 'Units in issue')}{per.replace('_', ' ')}, {long_date(bridge.day)}"
        )
        reason = "The number of units is not given."
        return number(f"nav.{bridge.day}.{key}{per}", label, value, reason, places)

    rows = [
        Row(
            [
                label,
                *(figure(one, key, one.amount(key), one.places) for one in shown),
                *(figure(b, key, b.per_unit(b.amount(key)), 2, "_per_unit") for b in with_units),
            ],
            "total" if key in (REPORTED, SUBTOTAL, TOTAL) else "body",
        )
        for key, label in PRINTED.items()
    ]
    notes = []
    if with_units:
        places = 2 if any(one.units and one.units % 1 for one in shown) else 0
        counts: list[Text] = [figure(one, UNITS, one.units, places) for one in shown]
        rows.append(Row(["Units in issue", *counts, *[""] * len(with_units)]))
        notes.append(PER_UNIT_CONVENTION)
    navs = balances(ledger, "nav")
    notes += (
        f"The NAV behind the returns, on {long_date(one.day)}, is neither end of this bridge."
        for one in shown
        if one.day in navs and not ties(one, navs[one.day])
    )
    columns = [Column("Line", numeric=False), *(Column(short_date(one.day)) for one in shown)]
    columns += (Column(f"Per unit, {one.day.year}") for one in with_units)
    caption = f"From reported NAV to INREV NAV, in {currency}"
    return Table(columns, rows, caption, " ".join(notes))


def _without_nil_lines(table: Table) -> Table:
    """They are named in the note instead, which keeps the document short."""
    nil = [
        row
        for row in table.rows
        if row.style == "body" and not any(isinstance(c, Figure) and c.value for c in row.cells)
    ]
    names = "; ".join(str(row.cells[0]) for row in nil)
    note = f"These adjustments are nil: {names}. {table.note}".strip() if nil else table.note
    return replace(table, rows=[row for row in table.rows if row not in nil], note=note)


def _waterfall(bridge: Bridge, currency: str) -> Iterator[Chart]:
    start, end = (display.number(bridge.amount(key), bridge.places) for key in (REPORTED, TOTAL))
    alt = f"Waterfall from a reported NAV of {currency} {start} to an INREV NAV of {end}."

    def draw(accent: str) -> str:
        from performance.charts.waterfall import waterfall

        return waterfall(bridge, currency, alt, accent).svg

    if any(bridge.amounts.values()):
        note = "Letters are the lines of the table. The axis may not start at zero."
        yield Chart(f"The adjustments at {long_date(bridge.day)}", alt, draw, note)


def _schedules(given: Supplements, bridge: Bridge, currency: str) -> Iterator[Table]:
    rows = []
    for line in bridge.scheduled:
        costs = [cost for cost in given.costs if cost.line == line]
        moved = asdict(schedules.movement(costs, year_before(bridge.day), bridge.day))
        if any(moved.values()):
            figures = (
                number(
                    f"nav.schedules.{line}.{key}",
                    f"{LINES[line]}, {label.lower()}",
                    -moved[key]
                    if key in ("amortisation", "impairment", "written_off")
                    else moved[key],
                    places=bridge.places,
                )
                for key, label in MOVEMENTS.items()
            )
            rows.append(Row([PRINTED[line], *figures]))
    note = " ".join(
        f"For {LINES[line].lower()} the bridge uses the manager’s own figure instead."
        for line in bridge.overridden
    )
    if rows:
        columns = [Column("Line", numeric=False), *map(Column, MOVEMENTS.values())]
        yield Table(columns, rows, f"Capitalised costs over the twelve months, in {currency}", note)


PART = Part(
    "nav",
    "INREV NAV",
    compute,
    public=public,
    sheets=[
        Sheet(
            "Bridge",
            "From reported NAV to INREV NAV, for the reporting date and a year before.",
            [
                Field("date", "The NAV date.", "date"),
                Field("line", "Reported NAV or an adjustment.", choices=list(LINES)),
                Field("amount", "Negative where it lowers NAV.", "number"),
                Field("note", "Printed under the bridge."),
            ],
        ),
        Sheet(
            "Schedules",
            "Set-up costs and acquisition expenses to amortise, for lines (l) and (m).",
            [
                Field("date", "When it happened.", "date"),
                Field("item", "The property or cost; the same name on its later events."),
                Field("event", "A cost, an impairment or a sale.", choices=list(schedules.EVENTS)),
                Field("amount", "Unsigned. Empty for a sale.", "number"),
                Field("start", "Optional: when amortisation starts.", "date"),
            ],
        ),
    ],
    read=read,
    until=until("nav"),
    restate=restate,
)
