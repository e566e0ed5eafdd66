"""`attestate performance`: the measures of each vehicle in a ledger."""

import gc
import re
import sys
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from attestate.commands.shared import AsJson, note, print_notes, print_table, reads_files, say
from tabular.errors import InputError, quoted
from tabular.options import ReadOptions
from vehicles.calc.display import DASH, long_date, multiple, number, percent, short_date
from vehicles.calc.profile import FLOW_TIMINGS, FlowTiming

if TYPE_CHECKING:
    from performance.calc.measures import Measures
    from performance.calc.notes import Note
    from performance.calc.results import VehicleMeasures

_SAID_BY_THE_REASONS = ("no_nav", "no_period", "short_record", "no_horizon_start", "no_commitment")


@reads_files
def performance(
    ledger: Annotated[Path, typer.Argument(help="A table of date, type, amount and vehicle.")],
    options: ReadOptions,
    as_of: Annotated[
        str | None,
        typer.Option(metavar="YYYY-MM-DD", help="Measure up to this NAV date, not the latest."),
    ] = None,
    flow_timing: Annotated[
        str, typer.Option(metavar="|".join(FLOW_TIMINGS), help="When in its day a flow happens.")
    ] = "end-of-day",
    periods: Annotated[bool, typer.Option("--periods", help="List every period too.")] = False,
    as_json: AsJson = False,
) -> None:
    """Returns, IRR and multiples for each vehicle of a ledger."""
    until, timing = _date(as_of), _timing(flow_timing)
    # Nothing here is cyclic, and looking for cycles among a large ledger's cells is slow.
    gc.disable()
    try:
        from performance.calc.checks import check
        from performance.calc.measures import measure
        from performance.files.ledger import read_ledger

        file = read_ledger(ledger, options)
        print_notes(file.reading.notes)
        measures = measure(file.ledger, until, timing)
        doubts = check(measures)
        if as_json:
            _print_json(measures, [[*a, *b] for a, b in zip(file.notes, doubts, strict=True)])
            return
    finally:
        gc.enable()
    for at, currency in enumerate(file.currencies):
        vehicle = measures.vehicle(at)
        _print(vehicle, currency, periods)
        sys.stdout.flush()
        for found in (*vehicle.notes, *doubts[at]):
            if found.code not in _SAID_BY_THE_REASONS:
                note(f"Note on {vehicle.vehicle}: {found.message}")


def _date(text: str | None) -> date | None:
    try:
        return None if text is None else date.fromisoformat(text.strip())
    except ValueError:
        remedy = "Write a date as 2024-12-31."
        raise InputError.of(f"--as-of cannot be {quoted(text)}.", remedy) from None


def _timing(text: str) -> FlowTiming:
    if text not in FLOW_TIMINGS:
        remedy = f"Use {' or '.join(FLOW_TIMINGS)}."
        raise InputError.of(f"--flow-timing cannot be {quoted(text)}.", remedy)
    return cast(FlowTiming, text)


def _print_json(measures: "Measures", notes: "list[list[Note]]") -> None:
    """A vehicle at a time, so that thousands of them are never in memory together."""
    import orjson

    from performance.calc.output import each_vehicle

    out = sys.stdout.buffer
    out.write(b'{"vehicles":[')
    for at, vehicle in enumerate(each_vehicle(measures, notes)):
        out.write(b"," * (at > 0) + orjson.dumps(vehicle))
    out.write(b"]}\n")
    out.flush()


def _print(vehicle: "VehicleMeasures", currency: str, periods: bool) -> None:
    from performance.calc.linking import HORIZON_LABELS
    from performance.calc.multiples import MULTIPLE_LABELS
    from performance.calc.series import SERIES_LABELS

    if vehicle.as_of is None:
        say(f"{vehicle.vehicle}: {vehicle.irr.reason}\n")
        return
    horizons = HORIZON_LABELS | {"since_inception": vehicle.since_label}
    print_table(
        ["Annualised" if vehicle.annualised else "Not annualised", *horizons.values()],
        [
            [SERIES_LABELS[series], *(percent(figures[key].value) for key in horizons)]
            for series, figures in vehicle.returns.items()
        ],
        f"{vehicle.vehicle}, as of {long_date(vehicle.as_of)}",
        range(1, len(horizons) + 1),
    )
    irr = "IRR" if vehicle.irr_annualised else "IRR, not annualised"
    money = {"NAV": vehicle.nav, "Paid in": vehicle.paid_in, "Distributed": vehicle.distributed}
    shown = {irr: percent(vehicle.irr_shown.value)}
    shown |= {key.upper(): multiple(vehicle.multiples[key].value) for key in MULTIPLE_LABELS}
    shown |= {f"{name} {currency}".strip(): number(value) for name, value in money.items()}
    print_table(list(shown), [list(shown.values())], right=range(len(shown)))
    if periods and vehicle.periods:
        series = ("total", "income", "capital", "distributed_income")
        print_table(
            ["From", "To", "Capital employed", *(SERIES_LABELS[key] for key in series)],
            [
                [
                    short_date(period.start),
                    short_date(period.end),
                    number(period.capital_employed),
                    *(percent(period.returns[key].value) for key in series),
                ]
                for period in vehicle.periods
            ],
            right=range(7),
        )
    kinds: dict[str, str] = {}  # of reasons that differ only in a date or a span, the first
    for reason in vehicle.as_json()["reasons"].values():
        kinds.setdefault(re.sub(r"\d+ \w+( \d{4})?", "", reason), reason)
    for reason in kinds.values():
        say(f"{DASH} {reason}")
    say()
