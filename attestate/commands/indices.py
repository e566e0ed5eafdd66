"""`attestate index` and `attestate eligibility`."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from attestate.commands.shared import (
    AsJson,
    note,
    print_json,
    print_notes,
    print_table,
    reads_files,
    say,
)
from indices.calc.profiles import PROFILES, WITH_CRITERIA
from indices.calc.rules import misleading
from tabular.errors import InputError, quoted
from tabular.options import ReadOptions
from vehicles.calc.display import long_date

if TYPE_CHECKING:
    from collections.abc import Mapping

    from indices.calc.eligibility import Eligibility
    from indices.calc.release import Release
    from indices.calc.rules import Profile

Vehicles = Annotated[
    Path, typer.Option(metavar="FILE", help="A table of vehicle, manager, and the rules' facts.")
]
AsOf = Annotated[str | None, typer.Option(metavar="DATE", help="Leave out later periods.")]
Properties = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Property records, with a vehicle column.")
]
ExchangeRates = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Rates per euro, to use before the ECB's.")
]
MOVES_PRINTED = 20


@reads_files
def index(
    profile: Annotated[str, typer.Argument(help=f"One of {', '.join(PROFILES)}.")],
    ledger: Annotated[
        Path, typer.Argument(help="All vehicles' ledger; for a property index, their properties.")
    ],
    vehicles: Vehicles,
    options: ReadOptions,
    as_of: AsOf = None,
    series: Annotated[
        str, typer.Option(metavar="NAME", help="The series to print in full.")
    ] = "all",
    properties: Properties = None,
    currency: Annotated[str, typer.Option(metavar="CODE", help="In place of the method's.")] = "",
    exchange: Annotated[
        Literal["fixed", "variable"], typer.Option(help="Variable rates add currency movements.")
    ] = "fixed",
    exchange_rates: ExchangeRates = None,
    previous: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The last release's JSON, to compare with.")
    ] = None,
    frozen: Annotated[bool, typer.Option("--frozen", help="Keep --previous as issued.")] = False,
    materiality: Annotated[
        float, typer.Option(min=0, max=1, help="The least change that is restated, as a fraction.")
    ] = 0.001,
    detected: Annotated[
        str | None,
        typer.Option(metavar="DATE", help="When corrections were found; today if not given."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write the PDF, Excel and JSON there.")
    ] = None,
    name: Annotated[str, typer.Option(help="The index's name in those files.")] = "Peer index",
    as_json: AsJson = False,
) -> None:
    """A peer index of your own, by a method that INREV or MSCI has published."""
    from indices.calc.engine import Options, compile_index
    from indices.calc.peers import CannotCompile
    from indices.files.peers import read_peers

    method = _profile(profile, PROFILES)
    if currency and not (len(currency) == 3 and currency.isascii() and currency.isalpha()):
        raise InputError.of(f"--currency cannot be {quoted(currency)}.", "Use a code such as EUR.")
    if why := misleading(name):
        raise InputError.of(f"--name cannot be {quoted(name)}.", why)
    chosen = Options(
        _day("--as-of", as_of), currency.upper(), exchange, frozen, _release(previous),
        _day("--detected", detected) or date.today(), materiality,
    )  # fmt: skip
    flows: Path | None = ledger
    if method.method == "assets":
        flows, properties = None, properties or ledger
    peers, notes = read_peers(
        flows, vehicles, options, properties, exchange_rates, bool(method.rules)
    )
    try:
        release = compile_index(method, peers, chosen).release
    except CannotCompile as error:
        cause = str(error).replace(". Upload ", ". With --exchange-rates, give ")
        raise InputError.of(cause, file=str(ledger)) from None
    if not release.find(series):
        known = ", ".join(one.name for one in release.series)
        raise InputError.of(f"There is no series {quoted(series)}.", f"Use one of {known}.")
    print_notes([*notes, *(remark.message for remark in release.notes)])
    if out:
        _write(release, name, out)
    if as_json:
        print_json(release.as_json())
    else:
        _print_release(release, series)


@reads_files
def eligibility(
    ledger: Annotated[Path, typer.Argument(help="The ledger of one or many vehicles.")],
    vehicles: Vehicles,
    options: ReadOptions,
    profile: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help=f"Show each rule of {', '.join(WITH_CRITERIA)}."),
    ] = None,
    as_of: AsOf = None,
    properties: Properties = None,
    exchange_rates: ExchangeRates = None,
    as_json: AsJson = False,
) -> None:
    """Each vehicle against each index's rules, with headroom and early warnings."""
    from indices.calc.eligibility import eligibility as review
    from indices.calc.peers import CannotCompile
    from indices.files.peers import read_peers

    methods = [_profile(key, WITH_CRITERIA) for key in dict.fromkeys(profile or WITH_CRITERIA)]
    day = _day("--as-of", as_of)
    peers, notes = read_peers(ledger, vehicles, options, properties, exchange_rates)
    try:
        results = list(zip(peers.vehicles, review(peers, methods, day), strict=True))
    except CannotCompile as error:
        raise InputError.of(str(error), file=str(ledger)) from None
    print_notes(notes)
    if as_json:
        found = [
            {"vehicle": peer.name, "indices": [one.model_dump(mode="json") for one in each]}
            for peer, each in results
        ]
        print_json({"vehicles": found})
        return
    for peer, each in results:
        if profile:
            for one in each:
                _print_rules(peer.name, one)
        else:
            rows = [(one.profile, one.status_label, one.in_brief) for one in each]
            print_table(["Index method", "Status", "Why"], rows, peer.name)
    say("Only INREV and MSCI decide who enters their indices.")
    if not profile:
        note("Add --profile NAME to see each rule, with its value and headroom.")


def _profile(key: str, known: "Mapping[str, Profile]") -> "Profile":
    wanted = key.strip().lower().replace("_", "-")
    for candidate in (wanted, f"inrev-{wanted}", f"msci-{wanted}"):
        if candidate in known:
            return known[candidate]
    raise InputError.of(f"There is no profile {quoted(key)}.", f"Use one of {', '.join(known)}.")


def _day(flag: str, text: str | None) -> date | None:
    try:
        day = date.fromisoformat(text) if text else None
    except ValueError:
        day = date.min
    if day and day.year < 1900:
        raise InputError.of(f"{flag} cannot be {quoted(text)}.", "Write it as 2024-12-31.")
    return day


def _release(path: Path | None) -> "Release | None":
    from indices.calc.release import Release, UnreadableRelease
    from tabular.source import Source

    try:
        return Release.load(Source.from_path(path).data) if path else None
    except UnreadableRelease as error:
        raise InputError.of(str(error), file=str(path)) from None


def _write(release: "Release", name: str, folder: Path) -> None:
    from indices.files.supplement import supplement
    from reporting.documents.index import snapshot_pdf

    files = {
        "index-snapshot.pdf": snapshot_pdf(release, name, date.today()),
        "index-supplement.xlsx": supplement(release, name),
        "index-release.json": release.model_dump_json().encode(),
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for file, data in files.items():
            (folder / file).write_bytes(data)
            note(f"Wrote {folder / file}")
    except OSError as error:
        cause = f"Nothing can be written there: {error.strerror}."
        raise InputError.of(cause, "Choose another folder.", file=str(folder)) from None


def _print_release(release: "Release", name: str) -> None:
    from indices.calc import tables

    say(f"{release.title}, as of {long_date(release.as_of)}\n")
    found, series = tables.overview(release), release.find(name)
    if series and series.horizons:
        found = [tables.periods(release, series), tables.horizons(series), *found]
    if release.restatements:
        found.append(tables.restatements(release, MOVES_PRINTED))
    for table in found:
        rows = [[f"{text} ({n})" if n else text for text, n in row] for row in table.marked()]
        print_table(table.headings, rows, table.title, range(table.texts, len(table.headings)))
        if table.marks:
            say("".join(f"({mark}) {reason}\n" for reason, mark in table.marks.items()))
    say(release.notice)


def _print_rules(vehicle: str, result: "Eligibility") -> None:
    rows = [
        (
            rule.label, rule.requirement, rule.shown, rule.headroom_shown,
            f"unknown: give {rule.needs}" if rule.needs else rule.status, rule.clause,
        )
        for rule in result.rules
    ]  # fmt: skip
    title = f"{vehicle}: {result.title}. {result.status_label} at {long_date(result.as_of)}"
    print_table(["Rule", "Needs", "Value", "Headroom", "Result", "Clause"], rows, title, (3,))
    for label, span in result.spells():
        say(f"{span}: {label}")
    say("".join(f"Warning: {warning}\n" for warning in result.warnings))
