"""A release as tables, which the command, the pages, the PDF and the workbook all print."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import groupby
from string import ascii_lowercase

from indices.calc.release import FIGURES, HORIZONS, Release, Row, Series, show
from indices.calc.series import linked
from vehicles.calc import display

CAUSES = {"data": "Corrected data", "sample": "Changed sample"}
ACTIONS = {"restated": "Restated", "updated": "Updated", "kept": "Kept as issued"}
DISTRIBUTION = ("percentile_5", "lower_quartile", "median", "upper_quartile", "percentile_95")
IRR_COLUMNS = ("pooled_irr", "mean_irr", "dpi", "rvpi", "tvpi")


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    reason: str = ""  # why it is a dash, or a caution about its figure
    key: str = ""  # one of FIGURES, if it holds a figure
    value: float | None = None


@dataclass(frozen=True)
class Table:
    title: str
    headings: list[str]
    rows: list[list[Cell]]
    texts: int = 1  # the leading columns that hold words; the rest hold figures
    names: list[str] = field(default_factory=list)  # each row's series, where rows are series

    @property
    def marks(self) -> dict[str, str]:
        """A letter for each reason: after a dash, a digit would read as a negative figure."""
        reasons = dict.fromkeys(cell.reason for row in self.rows for cell in row if cell.reason)
        return {why: ascii_lowercase[at % 26] * (at // 26 + 1) for at, why in enumerate(reasons)}

    def named(self) -> list[tuple[str, list[tuple[str, str]]]]:
        return list(zip(self.names or [""] * len(self.rows), self.marked(), strict=True))

    def marked(self) -> list[list[tuple[str, str]]]:
        """Each cell's text, with the mark of its reason if it has one."""
        marks = self.marks
        return [[(cell.text, marks.get(cell.reason, "")) for cell in row] for row in self.rows]


def by_irr(release: Release) -> bool:
    return any("pooled_irr" in row.figures for row in release.series[0].periods)


def period_label(end: date, months: int) -> str:
    if months == 1:
        return f"{display.MONTHS[end.month - 1][:3]} {end.year}"
    part = {3: f"Q{end.month // 3} ", 6: f"H{end.month // 6} "}.get(months, "")
    return f"{part}{end.year}"


def cell(row: Row | None, key: str) -> Cell:
    if row is None:
        return Cell(display.DASH, "The series has no members.", key)
    value = row.figures.get(key)
    reason = row.reason(key) if value is None else row.cautions.get(key, "")
    return Cell(show(key, value), reason, key, value)


def keys_of(rows: Iterable[Row | None], among: Sequence[str] = tuple(FIGURES)) -> list[str]:
    held = {key for row in rows if row for key in row.figures}
    return [key for key in among if key in held]


def return_keys(series: Series) -> list[str]:
    return [key for key in keys_of(series.periods) if key != "level"]


def _labels(keys: Sequence[str]) -> list[str]:
    return [FIGURES[key][0] for key in keys]


def _count(row: Row | None) -> Cell:
    return Cell(display.number((row.properties or row.vehicles) if row else 0))


def _unit(release: Release) -> str:
    counted = any(row.properties is not None for row in release.series[0].periods)
    return "Properties" if counted else "Vehicles"


def _by_series(
    release: Release, title: str, headings: list[str], rows: list[tuple[Series, list[Cell]]]
) -> Table:
    return Table(
        title,
        ["Series", _unit(release), *headings],
        [
            [Cell(s.label), _count(s.periods[-1] if s.periods else None), *cells]
            for s, cells in rows
        ],
        names=[series.name for series, _ in rows],
    )


def overview(release: Release) -> list[Table]:
    """Every series at the release's date."""
    every = [series for series in release.series if series.periods]
    if not every:
        return []
    if by_irr(release):
        spread = (*DISTRIBUTION[1:4], "interquartile_range")
        return [
            _by_series(
                release, title, _labels(keys),
                [(series, [cell(series.periods[-1], key) for key in keys]) for series in every],
            )
            for title, keys in (("IRR and multiples", IRR_COLUMNS), ("Spread of IRRs", spread))
        ]  # fmt: skip
    spans = [key for key in HORIZONS if key in every[0].horizons and key != "since_base"]
    returns = [(s, [cell(s.horizons.get(key), "total_return") for key in spans]) for s in every]
    title = "Total return, annualised beyond a year"
    tables = [_by_series(release, title, [HORIZONS[key] for key in spans], returns)]
    keys = [key for key in keys_of(s.summary for s in every) if key != "value"]
    groups = ("Since inception", IRR_COLUMNS), ("Lending", set(keys) - set(IRR_COLUMNS))
    for title, among in groups if keys else ():
        chosen = [key for key in keys if key in among]
        rows = [(series, [cell(series.summary, key) for key in chosen]) for series in every]
        tables.append(_by_series(release, title, _labels(chosen), rows))
    return tables


def key_figures(release: Release, series: Series) -> list[tuple[str, Cell]]:
    if not series.periods:
        return []
    if by_irr(release):
        keys = ("pooled_irr", "mean_irr", "tvpi")
        return [(FIGURES[key][0], cell(series.periods[-1], key)) for key in keys]
    spans = [key for key in ("3m", "1y", "3y", "5y") if key in series.horizons][:3]
    return [
        (
            f"{HORIZONS[key]}, annualised"
            if key in ("3y", "5y")
            else f"Total return, {HORIZONS[key]}",
            cell(series.horizons[key], "total_return"),
        )
        for key in spans
    ]


def horizons(series: Series) -> Table:
    spans = [key for key in HORIZONS if key in series.horizons]
    rows = [series.horizons[key] for key in spans]
    headings = [
        f"Since {display.short_date(row.start)}" if key == "since_base" else HORIZONS[key]
        for key, row in zip(spans, rows, strict=True)
    ]

    def of(row: Row, key: str) -> Cell:
        ranked = key in row.figures
        return cell(row, key) if ranked else Cell(display.DASH, row.reason("total_return"), key)

    keys = [*return_keys(series), *keys_of(rows, DISTRIBUTION)]
    return Table(
        f"{series.label}: returns, annualised beyond a year",
        ["Measure", *headings],
        [[Cell(FIGURES[key][0]), *(of(row, key) for row in rows)] for key in keys],
    )


def periods(release: Release, series: Series, last: int | None = None) -> Table:
    """The latest first."""
    rows, keys = series.periods[::-1][:last], keys_of(series.periods)
    return Table(
        f"{series.label}: each period",
        ["Period", _unit(release), *_labels(keys)],
        [
            [
                Cell(period_label(row.end, release.months)),
                _count(row),
                *(cell(row, k) for k in keys),
            ]
            for row in rows
        ],
    )


def calendar_years(release: Release, series: Series) -> list[Row]:
    """Whole years only."""
    years = (list(rows) for _, rows in groupby(series.periods, lambda row: row.end.year))
    return [linked(rows, return_keys(series)) for rows in years if len(rows) * release.months == 12]


def members(release: Release) -> Table:
    def spell(first: date, last: date) -> str:
        start, end = (period_label(day, release.months) for day in (first, last))
        if by_irr(release):
            return end
        return f"Since {start}" if last == release.as_of else f"{start} to {end}"

    return Table(
        "Members",
        ["Vehicle", "Manager", "Member"],
        [
            [
                Cell(m.name),
                Cell(m.manager),
                Cell("; ".join(spell(s.first, s.last) for s in m.spells)),
            ]
            for m in sorted(release.members, key=lambda member: member.name.casefold())
        ],
        texts=3,
    )


def restatements(release: Release, most: int | None = None) -> Table:
    """Restatements first, then the largest changes."""
    moves = sorted(
        release.restatements,
        key=lambda move: (move.action != "restated", move.series != "all", -abs(move.change or 1)),
    )
    title = "What has moved since the release before"
    if most is not None and len(moves) > most:
        title += f" ({most} of {len(moves):,} figures)"
    absent = "The figure was withheld or undefined."

    def figure(key: str, value: float | None) -> Cell:
        return Cell(show(key, value), absent if value is None else "", key, value)

    return Table(
        title,
        ["Series", "Period", "Measure", "Cause", "Outcome", "Issued", "Recomputed", "Change"],
        [
            [
                Cell(move.label),
                Cell(period_label(move.end, release.months)),
                Cell(FIGURES[move.figure][0]),
                Cell(CAUSES[move.cause]),
                Cell(ACTIONS[move.action]),
                *(figure(move.figure, v) for v in (move.issued, move.recomputed, move.change)),
            ]
            for move in moves[:most]
        ],
        texts=5,
    )
