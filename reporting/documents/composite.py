"""A composite's document (PM16, PM20). It prints no member's own figures."""

from collections.abc import Iterator
from datetime import date

from performance.calc import composites, currency, results
from performance.calc.composite_report import STATUSES, CompositeReport
from performance.calc.composites import CompositeMeasures, CompositeYear
from performance.calc.linking import HORIZON_LABELS, HORIZONS
from performance.calc.multiples import MULTIPLE_CLAUSES, MULTIPLE_LABELS
from performance.calc.series import GROSS_SERIES, SERIES_CLAUSES, SERIES_LABELS
from reporting.calc.document import (
    Chart,
    Column,
    Document,
    Facts,
    KeyFigure,
    KeyFigures,
    Row,
    Section,
    Table,
    Text,
)
from reporting.calc.figures import Figure, multiple, number, percent
from vehicles.calc import display
from vehicles.calc.display import long_date, short_date
from vehicles.calc.profile import NAV_BASES
from vehicles.calc.software import VERSION

KIND, TITLE = "composite", "Composite performance"
_SUMS = {"paid_in": "Paid-in capital", "distributed": "Distributed capital", "nav": "NAV"}


def build(report: CompositeReport, found: CompositeMeasures, author: str, issued: date) -> Document:
    made = (
        f"Computed by Attestate {VERSION} on {long_date(issued)} from the manager’s data, without "
        "the review and approval that a vehicle’s own documents go through."
    )
    sections = [
        *measures(report, found),
        Section("Members", [members(report)]),
        Section("Description and method", [method(report)]),
        Section("About this document", [Facts([("Issue", made)])]),
    ]
    period = f"As at {long_date(found.as_of)}, in {report.currency}"
    return Document(
        KIND, TITLE, report.name, period, sections, author, report.criteria.words, report.invented
    )


def measures(report: CompositeReport, found: CompositeMeasures) -> list[Section]:
    irr = found.pooled.irr
    pooled = percent("composite.irr", "Pooled IRR", irr.value, irr.reason)
    count = number("composite.members", "Members", len(report.members))
    live = sum(one.status == "live" for one in report.members)
    tiles = [
        KeyFigure("Total return", _return(found, "total", "1y"), "1 year"),
        KeyFigure("Total return", _return(found, "total", "since_inception"), _span(found)),
        KeyFigure("Pooled IRR", pooled, _rate_of(found.pooled.annualised).capitalize()),
        KeyFigure("Members", count, f"{live} of them live"),
    ]
    return [
        Section("Key figures", [KeyFigures(tiles)]),
        Section("Time-weighted returns", [_horizons(found), _years(found), *_growth(found)]),
        Section("IRR and multiples", [_pooled(report, found, pooled)]),
    ]


def _rate_of(annual: bool) -> str:
    return "per year" if annual else "not annualised"


def _span(found: CompositeMeasures) -> str:
    return f"Since {short_date(found.since)}, {_rate_of(found.annualised)}"


def _return(found: CompositeMeasures, series: str, horizon: str) -> Figure:
    result = found.returns[series][horizon]
    label = f"{SERIES_LABELS[series]}, {HORIZON_LABELS[horizon].lower()}"
    return percent(f"composite.returns.{series}.{horizon}", label, result.value, result.reason)


def _horizons(found: CompositeMeasures) -> Table:
    rows = [
        Row(
            [
                f"{label} ({SERIES_CLAUSES[series]})",
                *(_return(found, series, horizon) for horizon in HORIZONS),
            ],
            "total" if series == "total" else "body",
        )
        for series, label in SERIES_LABELS.items()
        # Without fee rows, a gross return would only repeat the net one.
        if series not in GROSS_SERIES or found.returns[series] != found.returns["total"]
    ]
    headings = [*(HORIZON_LABELS[one] for one in HORIZONS[:-1]), f"Since {short_date(found.since)}"]
    return Table(
        [Column("Measure", numeric=False), *map(Column, headings)],
        rows,
        f"Returns to {long_date(found.years[-1].end)}",
        "Figures over more than a year are annual rates. Returns are net unless marked as gross.",
    )


def _years(found: CompositeMeasures) -> Table:
    rows = [
        Row(
            [
                f"{year.end.year} ({short_date(year.start)} to {short_date(year.end)})"
                if year.partial
                else str(year.end.year),
                *_year(year, shown=bool(found.periods)),
            ]
        )
        for year in reversed(found.years)
    ]
    headings = ("Total return", "Members", "Dispersion")
    note = "Dispersion is the standard deviation of the members’ total returns."
    columns = [Column("Year", numeric=False), *map(Column, headings)]
    return Table(columns, rows, "Each year, not annualised", note)


def _year(year: CompositeYear, shown: bool) -> Iterator[Figure]:
    key, name = f"composite.years.{year.end.year}", year.end.year
    yield percent(f"{key}.total", f"Total return, {name}", year.total.value, year.total.reason)
    yield number(f"{key}.members", f"Members, {name}", year.members)
    why = "Fewer than two members were in for the whole year."
    yield percent(
        f"{key}.dispersion",
        f"Dispersion, {name}",
        year.dispersion.standard_deviation if year.dispersion else None,
        why if shown else "Dispersion is shown only to those with access to every member.",
    )


def _growth(found: CompositeMeasures) -> Iterator[Chart]:
    if len(line := found.growth) < 2:
        return
    (start, _), (end, level) = line[0], line[-1]
    alt = f"100 on {long_date(start)} became {display.number(level, 1)} by {long_date(end)}."

    def draw(accent: str) -> str:
        from performance.charts.general import lines

        return lines({"Composite": line}, f"{short_date(start)} = 100", alt, accent).svg

    yield Chart("Growth of 100, with distributions reinvested", alt, draw)


def _pooled(report: CompositeReport, found: CompositeMeasures, irr: Figure) -> Table:
    pooled = found.pooled
    rows = [Row([f"Pooled IRR, {_rate_of(pooled.annualised)} (PM20)", irr], "total")]
    for key in sorted(MULTIPLE_CLAUSES, key=MULTIPLE_CLAUSES.__getitem__):
        result: results.Figure = pooled.multiples[key]
        label = MULTIPLE_LABELS[key]
        figure = multiple(f"composite.multiples.{key}", label, result.value, result.reason)
        rows.append(Row([label, figure]))
    # Sums of flows are incomplete where the multiples are undefined.
    complete = pooled.multiples["dpi"].value is not None
    for key, label in _SUMS.items():
        if key in pooled.sums and (complete or key == "nav"):
            figure = number(f"composite.capital.{key}", label, pooled.sums[key])
            rows.append(Row([f"{label}, in {report.currency}", figure]))
    several = "The pooled flows have more than one IRR; this is the one nearest to zero."
    columns = [Column("Measure", numeric=False), Column(long_date(found.as_of))]
    return Table(columns, rows, "Of the members’ pooled flows", several * pooled.several_roots)


def members(report: CompositeReport, caption: str = "") -> Table:
    rows = [
        Row(
            [
                one.name,
                one.currency,
                NAV_BASES.get(one.nav_basis, ""),
                ": ".join(filter(None, [STATUSES[one.status], one.reason])),
            ]
        )
        for one in report.candidates
    ]
    headings = ("Vehicle", "Currency", "NAV used", "Status")
    note = "Every vehicle of the manager that has the composite’s attributes is listed."
    return Table([Column(heading, numeric=False) for heading in headings], rows, caption, note)


def method(report: CompositeReport) -> Facts:
    items: list[tuple[str, Text]] = [
        ("Description (PM14, PM16)", report.description or "Not stated by the manager."),
        ("Shared attributes (PM20)", report.criteria.words),
        ("Method (PM20)", composites.CONVENTION),
    ]
    if report.converts:
        said = [currency.CONVENTIONS[report.method]]
        said += [composites.POOLED_AT_FIXED_RATES] if report.method == "fixed" else []
        said.append("Rates are those that the manager supplied, and otherwise the ECB’s.")
        items.append((currency.METHODS[report.method], " ".join([*said, currency.CLOSED_DAYS])))
    return Facts(items)
