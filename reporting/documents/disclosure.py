"""The performance disclosure (PM01 to PM17)."""

from collections.abc import Callable, Iterator

from performance.calc.entry_types import PERFORMANCE_FEES
from performance.calc.linking import HORIZONS
from performance.calc.multiples import MULTIPLE_CLAUSES, MULTIPLE_LABELS
from performance.calc.series import GROSS_SERIES, SERIES, SERIES_CLAUSES, SERIES_LABELS
from performance.charts import captions
from performance.charts import vehicle as charts
from performance.charts.chart import Chart as Drawn
from reporting.calc.catalogue import cause, horizon_label
from reporting.calc.document import (
    Block,
    Chart,
    Column,
    Document,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Row,
    Section,
    Table,
)
from reporting.calc.figures import Figure
from reporting.calc.results import Performance
from reporting.documents.terms import describe_vehicle, disclosures, method
from vehicles.calc.display import long_date, short_date

KIND = "performance-disclosure"
TITLE = "Performance disclosure"
CHART_SIZE = (6.6, 2.05)  # inches

# The notes without which an investor would misread the figures.
_CAVEATS = ("mid_life", "liquidated", "period_over_a_year", "total_loss_in_period")
_MEANINGS = {
    "pic": "Share of commitments paid in",
    "tvpi": "Distributions and NAV over paid-in capital",
    "dpi": "Distributions over paid-in capital",
    "rvpi": "NAV over paid-in capital",
}
_NET_SERIES = tuple(series for series in SERIES if series not in GROSS_SERIES)


def build(performance: Performance) -> Document:
    basis, profile = performance.basis, performance.basis.profile
    sections: dict[str, list[Block]] = {
        "Key figures": [_key_figures(performance), *_comments(performance)],
        "Time-weighted returns": list(_returns(performance)),
    }
    if profile.structure == "closed":
        sections["IRR and multiples"] = list(_money_weighted(performance))
    for outcome in performance.outcomes.values():
        for section in outcome.sections:
            sections.setdefault(section.title, []).extend(section.blocks)
    sections |= {"Disclosures": [disclosures(performance)], "Method": [method(performance)]}
    return Document(
        KIND,
        TITLE,
        profile.name,
        f"As at {long_date(basis.as_of)}, in {profile.currency}",
        [Section(title, blocks) for title, blocks in sections.items() if blocks],
        profile.manager,
        describe_vehicle(profile),
        profile.invented,
    )


def _rate_of(annual: bool, figure: Figure) -> str:
    return "" if figure.value is None else ", per year" if annual else ", not annualised"


def _key_figures(performance: Performance) -> KeyFigures:
    figures, vehicle = performance.figures, performance.basis.vehicle
    profile = performance.basis.profile

    def total(horizon: str) -> KeyFigure:
        figure, detail = figures[f"returns.total.{horizon}"], horizon_label(vehicle, horizon)
        if horizon != "1y":
            detail += _rate_of(horizon != "since_inception" or vehicle.annualised, figure)
        if vehicle.linked_to and vehicle.linked_to != vehicle.as_of:
            detail += f", to {short_date(vehicle.linked_to)}"
        return KeyFigure("Total return", figure, detail)

    nav = KeyFigure("Net asset value", figures["capital.nav"], profile.currency)
    if profile.structure == "open":
        longer = "3y" if figures["returns.total.5y"].value is None else "5y"
        return KeyFigures([total("1y"), total(longer), total("since_inception"), nav])
    irr = vehicle.since_label + _rate_of(vehicle.irr_annualised, figures["irr"])
    if len(vehicle.irr_roots) > 1:
        irr += "; one of several solutions"
    recent = "since_inception" if figures["returns.total.1y"].value is None else "1y"
    tvpi = KeyFigure("TVPI", figures["multiples.tvpi"], "Total value to paid-in capital")
    return KeyFigures([KeyFigure("IRR", figures["irr"], irr), tvpi, total(recent), nav])


def _comments(performance: Performance) -> Iterator[Paragraph]:
    basis = performance.basis
    if basis.profile.commentary:
        yield Paragraph(f"The manager's comment: {basis.profile.commentary}")
    for note in basis.vehicle.notes:
        if note.code in _CAVEATS:
            has_remedy = note.code == "period_over_a_year"
            yield Paragraph(cause(note.message) if has_remedy else note.message)


def _returns(performance: Performance) -> Iterator[Block]:
    vehicle = performance.basis.vehicle
    lines = (outcome.growth for outcome in performance.outcomes.values() if outcome.growth)
    reference = next(lines, None)
    yield _horizons(performance)
    if len(vehicle.years) > 1:  # a single year would repeat the return since inception
        yield from _chart(
            "Returns by year",
            captions.returns_by_year(vehicle),
            lambda accent: charts.returns_by_year(vehicle, accent, CHART_SIZE),
        )
        yield _years(performance)
    yield from _chart(
        "Growth of 100, with distributions reinvested",
        captions.growth_of_100(vehicle),
        lambda accent: charts.growth_of_100(vehicle, accent, reference, CHART_SIZE),
    )


def _horizons(performance: Performance) -> Table:
    basis, vehicle = performance.basis, performance.basis.vehicle
    shown = list(_NET_SERIES)
    if basis.ledger.of_type(*PERFORMANCE_FEES).any():
        shown.append("gross_of_performance_fees")
    if vehicle.fees_recorded:
        shown.append("gross_of_all_fees")
    rows = [
        Row(
            [
                f"{SERIES_LABELS[series]} ({SERIES_CLAUSES[series]})",
                *(performance.figures[f"returns.{series}.{horizon}"] for horizon in HORIZONS),
            ],
            "total" if series == "total" else "body",
        )
        for series in shown
    ]
    rows += (row for outcome in performance.outcomes.values() for row in outcome.horizon_rows)
    columns = [
        Column(horizon_label(vehicle, horizon), width=11 if horizon[0].isdigit() else 15)
        for horizon in HORIZONS
    ]

    notes = ["Figures over more than a year are annual rates."]
    if vehicle.since and not vehicle.annualised:
        notes = ["The record is under a year old, so its returns are not annualised."]
    too_short = vehicle.returns["total"]["10y"].reason
    if vehicle.since and not vehicle.mid_life and long_date(vehicle.since) not in too_short:
        notes.append(f"The record starts on {long_date(vehicle.since)}.")
    if vehicle.fees_recorded:
        notes.append("Returns are net unless they are marked as gross.")
    else:
        notes.append("The ledger records no fees, so no gross returns are given.")
    caption = f"Returns to {long_date(vehicle.linked_to or basis.as_of)}"
    return Table([Column("Measure", numeric=False), *columns], rows, caption, " ".join(notes))


def _years(performance: Performance) -> Table:
    years = performance.basis.vehicle.years
    # A component that is mostly missing has its reasons under the table of horizons.
    shown = [
        series
        for series in _NET_SERIES
        if series == "total"
        or 2 * sum(year.returns[series].value is not None for year in years) >= len(years)
    ]
    rows = [
        Row(
            [
                f"{year.year} ({short_date(year.start)} to {short_date(year.end)})"
                if year.partial
                else str(year.year),
                *(performance.figures[f"years.{year.year}.{series}"] for series in shown),
            ]
        )
        for year in reversed(years)
    ]
    columns = [Column("Year", False), *(Column(SERIES_LABELS[one], width=17) for one in shown)]
    note = "A span that is not a calendar year is not annualised."
    return Table(columns, rows, "Returns in each year", note * any(y.partial for y in years))


def _money_weighted(performance: Performance) -> Iterator[Block]:
    figures, vehicle = performance.figures, performance.basis.vehicle
    currency, irr = performance.basis.profile.currency, performance.figures["irr"]
    span = vehicle.since_label + _rate_of(vehicle.irr_annualised, irr)
    rows = [Row(["Internal rate of return (IRR, PM07)", span, irr], "total")]
    roots = [figure for key, figure in figures.items() if key.startswith("irr.roots.")]
    rows += (Row([f"Solution {at}", "Per year", root]) for at, root in enumerate(roots, 1))
    for key in sorted(MULTIPLE_CLAUSES, key=MULTIPLE_CLAUSES.__getitem__):
        label = f"{MULTIPLE_LABELS[key].removesuffix(')')}, {MULTIPLE_CLAUSES[key]})"
        rows.append(Row([label, _MEANINGS[key], figures[f"multiples.{key}"]]))
    for key in ("committed", "undrawn", "paid_in", "distributed", "nav"):
        rows.append(Row([figures[f"capital.{key}"].label, currency, figures[f"capital.{key}"]]))
    several = (
        "The cash flows have more than one IRR. The one at the top is the nearest to zero, "
        "preferring those with the sign of the total gain."
    )
    columns = [Column("Measure", False), Column("Basis", False), Column(long_date(vehicle.as_of))]
    yield Table(columns, rows, note=several if roots else "")
    yield from _chart(
        "J-curve: the investors' cumulative net cash flow",
        captions.j_curve(vehicle, currency),
        lambda accent: charts.j_curve(vehicle, currency, accent, CHART_SIZE),
    )


def _chart(
    title: str, caption: captions.Caption | None, draw: Callable[[str], Drawn | None]
) -> Iterator[Chart]:
    def svg(accent: str) -> str:
        drawn = draw(accent)
        assert drawn is not None  # there is a caption only where there is something to draw
        return drawn.svg

    if caption:
        yield Chart(title, caption.alt, svg, caption.note)
