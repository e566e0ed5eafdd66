"""A release's Excel supplement: every series and period, unrounded."""

from collections.abc import Iterable

from indices.calc.release import FIGURES, HORIZONS, Release, Row, Series
from indices.calc.tables import ACTIONS, CAUSES, calendar_years, keys_of
from tabular.write import PERCENT_FORMAT, Cell, Heading, Sheet, write_xlsx

_FORMATS = {"percent": PERCENT_FORMAT, "amount": "#,##0"}


def _format(key: str) -> str:
    return _FORMATS.get(FIGURES[key][1], "0.00")


def _sheet(name: str, rows: Iterable[tuple[Series, str, Row]], span: str = "") -> list[Sheet]:
    found = list(rows)
    keys = keys_of(row for _, _, row in found)
    counted = any(row.properties is not None for _, _, row in found)
    headings: list[Heading | str] = [
        Heading("Series", 30), Heading("Key", 20), *([span] if span else []), "From", "To",
        "Vehicles", *(["Properties"] if counted else []),
        *(Heading(FIGURES[key][0], format=_format(key)) for key in keys),
        Heading("Why a figure is missing, and cautions", 80),
    ]  # fmt: skip

    def cells(series: Series, label: str, row: Row) -> list[object]:
        remarks = dict.fromkeys([*row.reasons.values(), *row.cautions.values()])
        return [
            series.label, series.name, *([label] if span else []), row.start, row.end,
            row.vehicles, *([row.properties] if counted else []),
            *(row.figures.get(key) for key in keys), row.suppressed or " ".join(remarks),
        ]  # fmt: skip

    return [Sheet(name, headings, [cells(*one) for one in found])] if found else []


def supplement(release: Release, name: str) -> bytes:
    every = release.series
    about = [
        ("Index", name),
        ("Method", release.title),
        ("As of", release.as_of.isoformat()),
        ("Notice", release.notice),
        *release.method,
        *(("Note", note.message) for note in release.notes),
    ]
    spans = ((s, HORIZONS[key], row) for s in every for key, row in s.horizons.items())
    years = (
        (s, "", row) for s in every if release.months < 12 for row in calendar_years(release, s)
    )
    sheets = [
        Sheet(
            "About",
            rows=[(Cell(a, bold=True), Cell(b, wrap=True)) for a, b in about],
            widths=(22, 110),
        ),
        *_sheet("Periods", ((series, "", row) for series in every for row in series.periods)),
        *_sheet("Horizons", spans, "Horizon"),
        *_sheet("Calendar years", years),
        *_sheet("At the last date", ((s, "", s.summary) for s in every if s.summary)),
        Sheet(
            "Members",
            [Heading("Vehicle", 40), Heading("Manager", 30), "First period", "Last period"],
            [(m.name, m.manager, s.first, s.last) for m in release.members for s in m.spells],
        ),
    ]
    if release.restatements:
        headings: list[Heading | str] = [
            Heading("Series", 30), "Period", Heading("Measure", 28), "Issued", "Recomputed",
            "Change", Heading("Cause", 18), "Material", "Within 36 months", "Outcome",
        ]  # fmt: skip
        moves = [
            (
                m.label, m.end, FIGURES[m.figure][0],
                *(Cell(v, _format(m.figure)) for v in (m.issued, m.recomputed, m.change)),
                CAUSES[m.cause], m.material, m.in_correction_period, ACTIONS[m.action],
            )
            for m in release.restatements
        ]  # fmt: skip
        sheets.append(Sheet("Restatements", headings, moves))
    return write_xlsx(sheets)
