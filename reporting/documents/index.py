"""The PDF snapshot of an index release."""

from datetime import date

from indices import charts
from indices.calc import tables
from indices.calc.release import FIGURES, Release
from reporting.calc.document import (
    Block,
    Chart,
    Column,
    Document,
    Facts,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Row,
    Section,
    Table,
    Text,
)
from reporting.calc.figures import Figure, multiple, number, percent
from reporting.documents.look import Look
from vehicles.calc import display

PERIODS, MOVES, MEMBERS = 8, 15, 40  # the most that are printed; the supplement has them all
_SUPPLEMENT = "The Excel supplement has every series and period."


def snapshot_pdf(
    release: Release, name: str, issued: date, author: str = "", invented: bool = False
) -> bytes:
    from reporting.documents import pdf

    return pdf.render(snapshot(release, name, author, invented), Look(draft=False), None, issued)


def snapshot(release: Release, name: str, author: str = "", invented: bool = False) -> Document:
    whole = release.series[0]
    headline: list[Block] = [Paragraph(release.notice, "lead")]
    if keys := tables.key_figures(release, whole):
        items = [
            KeyFigure(label, _figure(f"headline.{at}", label, cell))
            for at, (label, cell) in enumerate(keys)
        ]
        count = number("vehicles", "Vehicles", whole.periods[-1].vehicles)
        headline.append(KeyFigures([*items, KeyFigure("Vehicles", count)]))
    headline += [_chart(plan) for plan in charts.charts(release, whole)[:2]]
    returns = (
        [tables.horizons(whole), tables.periods(release, whole, PERIODS)] if whole.horizons else []
    )
    compared = (
        tables.overview(release)
        if len(release.series) > 1 or not returns
        else tables.overview(release)[1:]
    )
    moved = [tables.restatements(release, MOVES)] if release.restatements else []
    members: list[Block] = _tables("members", [tables.members(release)] if release.members else [])
    if len(release.members) > MEMBERS:
        members = [Paragraph(f"The Excel supplement lists all {len(release.members):,} vehicles.")]
    notes = [Paragraph(note.message, "note") for note in release.notes]
    return Document(
        kind="index-snapshot",
        title="Index snapshot",
        subject=name,
        period=f"As at {display.long_date(release.as_of)}",
        sections=[
            Section("In brief", headline),
            Section("Returns", _tables("returns", returns)),
            Section("All series", _tables("series", compared)),
            Section("Restatements", _tables("moves", moved)),
            Section("Members", members),
            Section("Method", [Facts(release.method), *notes, Paragraph(_SUPPLEMENT, "note")]),
        ],
        author=author,
        details=" · ".join(
            filter(None, (release.title, release.currency, f"{release.history} history"))
        ),
        invented=invented,
    )


def _chart(plan: charts.Plan) -> Chart:
    return Chart(plan.caption, plan.alt, lambda accent: plan.draw(accent).svg)


def _figure(key: str, label: str, cell: tables.Cell) -> Figure:
    unit = FIGURES[cell.key][1]
    if unit in ("percent", "multiple"):
        return (percent if unit == "percent" else multiple)(key, label, cell.value, cell.reason)
    return number(key, label, cell.value, cell.reason, {"years": 1, "level": 2}.get(unit, 0))


def _tables(prefix: str, found: list[tables.Table]) -> list[Block]:
    return [_table(f"{prefix}.{at}", table) for at, table in enumerate(found)]


def _table(prefix: str, table: tables.Table) -> Table:
    def text(row: int, column: int) -> Text:
        cell = table.rows[row][column]
        label = f"{table.rows[row][0].text}, {table.headings[column]}"
        return _figure(f"{prefix}.{row}.{column}", label, cell) if cell.key else cell.text

    cautions: dict[str, dict[str, None]] = {}
    for row in table.rows:
        for cell in row:
            if cell.reason and cell.value is not None:
                cautions.setdefault(cell.reason, {})[row[0].text] = None
    return Table(
        [Column(heading, at >= table.texts) for at, heading in enumerate(table.headings)],
        [
            Row([text(at, column) for column in range(len(row))])
            for at, row in enumerate(table.rows)
        ],
        "" if table.title == "Members" else table.title,
        " ".join(f"{', '.join(rows)}: {caution}" for caution, rows in cautions.items()),
    )
