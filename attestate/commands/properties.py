"""`attestate properties`: property and portfolio returns, and what explains them."""

import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from attestate.commands.shared import AsJson, print_json, print_notes, print_table, reads_files, say
from tabular.errors import InputError
from tabular.options import ReadOptions

if TYPE_CHECKING:
    from properties.calc.exhibits import Exhibit

_SHOWN = 40  # properties; the JSON and the workbook have them all


def _file(text: str, *flags: str) -> Any:
    return typer.Option(*flags, metavar="FILE", help=text)


@reads_files
def properties(
    file: Annotated[
        Path, typer.Argument(help="A property table, or a workbook or folder that holds one.")
    ],
    options: ReadOptions,
    method: Annotated[
        Literal["inrev", "msci"] | None,
        typer.Option(help="How amounts are spread over months.", show_default="inrev"),
    ] = None,
    as_of: Annotated[
        datetime.datetime | None,
        typer.Option(formats=["%Y-%m-%d"], metavar="DATE", help="The end of the period."),
    ] = None,
    period: Annotated[
        Literal["1q", "1y", "3y", "5y", "10y", "all"], typer.Option(help="The period to explain.")
    ] = "1y",
    sample: Annotated[
        Literal["all", "standing", "same_store", "non_operating"],
        typer.Option(help="Which properties count."),
    ] = "all",
    currency: Annotated[
        str | None, typer.Option(metavar="CODE", help="The currency to report in.")
    ] = None,
    conversion: Annotated[
        Literal["fixed", "variable"] | None,
        typer.Option(help="Fixed rates leave currency movements out.", show_default="fixed"),
    ] = None,
    exchange_rates: Annotated[Path | None, _file("Rates to use ahead of the ECB's.")] = None,
    benchmark: Annotated[
        Path | None, _file("Segment returns and weights, for attribution.")
    ] = None,
    ledger: Annotated[Path | None, _file("The fund's ledger, for the bridge.")] = None,
    financing: Annotated[Path | None, _file("Debt costs and cash income, for the bridge.")] = None,
    risk_free: Annotated[
        float | None, typer.Option(min=-0.1, max=1, help="A year's rate, as a fraction.")
    ] = None,
    excel: Annotated[Path | None, _file("Also write everything to this workbook.")] = None,
    as_json: AsJson = False,
) -> None:
    """Property and portfolio returns, and what explains them."""
    from performance.calc.currency import MissingRate
    from properties.calc.analysis import NothingToMeasure, Options
    from properties.calc.report import report
    from properties.files.portfolio import read_portfolio

    given = read_portfolio(
        file,
        options,
        benchmark=benchmark,
        ledger=ledger,
        financing=financing,
        rates=exchange_rates,
        currency=currency,
    )
    print_notes(given.notes)
    day = as_of.date() if as_of else None
    method, conversion = method or given.policy.method, conversion or given.policy.conversion
    chosen = Options(method, given.currency, conversion, day, period, sample, risk_free)
    try:
        months = as_json or excel is not None
        found = report(given.portfolio, chosen, property_months=months, lazy=True)
    except NothingToMeasure as error:
        raise InputError.of(str(error), file=file.name) from None
    except MissingRate as error:
        raise InputError.of(
            str(error), "Give them with --exchange-rates.", file=file.name
        ) from None
    if excel:
        _write(found, excel, file, [file, benchmark, ledger, financing, exchange_rates])
    if as_json:
        print_json(found)
    else:
        _print(found)
        print_notes(note["message"] for note in found["notes"])


def _write(found: dict[str, Any], out: Path, file: Path, inputs: list[Path | None]) -> None:
    from properties.files.portfolio import TABLES
    from properties.files.workbook import workbook

    if file.is_dir():
        inputs += (path for path in file.iterdir() if any(t.is_named(path.stem) for t in TABLES))
    if out.exists() and any(path and out.samefile(path) for path in inputs):
        raise InputError.of("--excel names an input file.", "Choose another name.", file=out.name)
    try:
        out.write_bytes(workbook(found, f"Property returns: {file.stem}"))
    except OSError as error:
        cause = f"It cannot be written: {error.strerror}."
        raise InputError.of(cause, "Choose another place.", file=str(out)) from None


def _print(found: dict[str, Any]) -> None:
    from properties.calc import exhibits
    from properties.calc.catalogue import OPERATING

    say(f"{exhibits.basis_of(found)}\n")
    _show(exhibits.horizons(found))
    say(f"The period from {exhibits.period_of(found)}\n")
    held = exhibits.ranked(found["properties"])
    if len(held) > _SHOWN:
        say(f"Of {len(held):,} properties, those that contributed most and least:")
        held = held[: _SHOWN // 2] + held[-_SHOWN // 2 :]
    shown = [exhibits.properties(found, held), exhibits.samples(found)]
    if "sector" in found["segments"]:
        shown.append(exhibits.segments(found, "sector"))
    shown += filter(None, (exhibits.attribution(found), exhibits.bridge(found)))
    shown += (exhibits.operating(found, group).defined() for group in OPERATING)
    for exhibit in (*shown, exhibits.risk(found).defined()):
        if exhibit.rows:
            _show(exhibit)


def _show(exhibit: "Exhibit") -> None:
    right = [at for at, (_, numeric) in enumerate(exhibit.columns) if numeric]
    rows = [*exhibit.rows, exhibit.total] if exhibit.total else exhibit.rows
    print_table(exhibit.headings, rows, exhibit.title, right)
    for text in filter(None, (exhibit.note, *exhibit.reasons)):
        say(text)
    say()
