"""A property report as tables. The command, the pages, the workbook and the PDF print these."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from performance.calc.linking import HORIZON_LABELS
from properties.calc.bridge import LAYERS
from properties.calc.catalogue import MEASURES, OPERATING, RISK, Unit
from properties.calc.columns import LIFE_CYCLES, METHODS, SECTORS
from properties.calc.places import country_name
from properties.calc.returns import SERIES
from properties.calc.rows import Row
from properties.calc.samples import ACTIVITIES, SAMPLES
from tabular.words import counted
from vehicles.calc import display

DIMENSION_LABELS = {
    "sector": "Sector",
    "country": "Country",
    "location": "Location",
    "segment": "Segment",
    "life_cycle": "Life cycle",
    "activity": "Activity",
    "vehicle": "Vehicle",
}
PLACES = {"percent": 2, "money": 0, "count": 0, "number": 2, "score": 4}
NO_HORIZON = "The record is shorter than that, or has a month without a return."
_PERIOD = (*SERIES, "irr", "months_held", "market_value")


@dataclass(frozen=True, slots=True)
class Cell:
    value: float | str | None
    unit: Unit = "text"
    reason: str = ""  # why the value is None

    def __str__(self) -> str:
        if isinstance(self.value, str):
            return day(self.value, short=True) if self.unit == "date" else self.value
        if self.unit == "percent":
            return display.percent(self.value)
        return display.number(self.value, PLACES.get(self.unit, 0))

    @property
    def numeric(self) -> bool:
        return self.unit not in ("text", "date")


@dataclass(frozen=True, slots=True)
class Exhibit:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    total: Sequence[Cell] = ()
    note: str = ""

    @property
    def columns(self) -> list[tuple[str, bool]]:
        """Each heading, and whether figures stand under it."""
        every = [*self.rows, self.total] if self.total else self.rows
        return [
            (text, any(row[i].numeric for row in every)) for i, text in enumerate(self.headings)
        ]

    @property
    def reasons(self) -> list[str]:
        cells = (cell for row in (*self.rows, self.total) for cell in row)
        return list(dict.fromkeys(c.reason for c in cells if c.value is None and c.reason))

    def defined(self) -> "Exhibit":
        """Without the rows that have no figure at all."""
        kept = [row for row in self.rows if any(cell.value is not None for cell in row[1:])]
        return replace(self, rows=kept)


def day(iso: str, short: bool = False) -> str:
    return (display.short_date if short else display.long_date)(datetime.date.fromisoformat(iso))


def period_of(report: Row) -> str:
    return f"{day(report['period']['start'])} to {day(report['period']['end'])}"


def basis_of(report: Row) -> str:
    parts = [METHODS[report["method"]], SAMPLES[report["sample"]].lower()]
    if report["exchange_rates"]:
        parts.append(f"in {report['currency']} at {report['exchange_rates']} exchange rates")
    elif report["currency"]:
        parts.append(f"in {report['currency']}")
    return ", ".join(parts)


def name_of(dimension: str, name: str | None) -> str:
    if not name:
        return "Not stated"
    if dimension == "country":
        return country_name(name)
    known = {"sector": SECTORS, "life_cycle": LIFE_CYCLES, "activity": ACTIVITIES}
    return known.get(dimension, {}).get(name, name)


def cell(row: Row, key: str) -> Cell:
    measure = MEASURES[key]
    reason = f"{measure.label}: {measure.needs[:1].lower()}{measure.needs[1:]}"
    return Cell(row[key], measure.unit, reason if row[key] is None else "")


def _cells(row: Row, keys: Iterable[str]) -> list[Cell]:
    return [cell(row, key) for key in keys]


def headings(report: Row, keys: Iterable[str]) -> list[str]:
    unit = f" ({report['currency']})" if report["currency"] else ""
    return [MEASURES[key].label + unit * (MEASURES[key].unit == "money") for key in keys]


def horizons(report: Row) -> Exhibit:
    portfolio = report["portfolio"]
    labels = HORIZON_LABELS | {"since_inception": f"Since {day(portfolio['since'], short=True)}"}
    rows = [
        [Cell(label), *(Cell(portfolio["returns"][key][h], "percent", NO_HORIZON) for h in labels)]
        for key, label in SERIES.items()
    ]
    note = (
        "Before debt and fund costs. Annualised beyond one year. Each series is linked on its "
        "own, so income and capital need not add up to the total."
    )
    title = f"Property returns to {day(report['as_of'])}"
    return Exhibit(title, ["Return", *labels.values()], rows, note=note)


def history(report: Row, key: str, owner: Row | None = None) -> Exhibit:
    """`key` is months, quarters or years."""
    keys = [*SERIES, *(("capital_employed", "market_value") if key == "months" else ())]
    rows = [[Cell(r["end"], "date"), *_cells(r, keys)] for r in (owner or report["portfolio"])[key]]
    name = key.removesuffix("s")
    return Exhibit(f"Returns by {name}", [f"{name.title()} to", *headings(report, keys)], rows)


def _contributors(report: Row, title: str, first: str, named: Iterable[tuple[str, Row]]) -> Exhibit:
    portfolio, attributed = report["portfolio"], report["attribution"]
    keys = ["contribution", "weight", *_PERIOD, *(["relative_contribution"] if attributed else [])]
    total = portfolio | {
        "weight": 1.0 if portfolio["months_held"] else None,
        "contribution": portfolio["total_return"],
        "relative_contribution": attributed and attributed["relative_return"],
    }
    return Exhibit(
        title,
        [first, *headings(report, keys)],
        [[Cell(name), *_cells(row, keys)] for name, row in named],
        [Cell("Portfolio"), *_cells(total, keys)],
        "Returns are for the months held and are not annualised. The IRR is a year's rate, or "
        "that for the months held if fewer than twelve. Weights are of average capital employed.",
    )


def ranked(rows: Iterable[Row]) -> list[Row]:
    """Those held in the period, the largest contribution first."""
    return sorted((r for r in rows if r["months_held"]), key=lambda r: -(r["contribution"] or 0))


def properties(report: Row, shown: Sequence[Row] | None = None) -> Exhibit:
    several = "vehicle" in report["segments"]
    named = (
        (f"{row['vehicle']}: {row['property']}" if several else row["property"], row)
        for row in (ranked(report["properties"]) if shown is None else shown)
    )
    return _contributors(report, "Contribution by property", "Property", named)


def segments(report: Row, dimension: str) -> Exhibit:
    label = DIMENSION_LABELS[dimension]
    named = ((name_of(dimension, r["name"]), r) for r in ranked(report["segments"][dimension]))
    return _contributors(report, f"Contribution by {label.lower()}", label, named)


def samples(report: Row) -> Exhibit:
    return Exhibit(
        "Returns by sample",
        ["Sample", *headings(report, _PERIOD)],
        [[Cell(SAMPLES[row["sample"]]), *_cells(row, _PERIOD)] for row in report["samples"]],
        note="Standing investments leave out every valuation interval with a deal or development; "
        "non-operating assets are the rest. Same store is held unchanged for the whole period.",
    )


def coverage_notes(coverage: dict[str, float], keys: Iterable[str]) -> list[str]:
    """Says which measures rest on only a part of the portfolio."""
    by_share: dict[str, list[str]] = {}
    for key in keys:
        if 0 < coverage.get(key, 1) < 1:
            share = display.percent(min(coverage[key], 0.99), 0)
            by_share.setdefault(share, []).append(MEASURES[key].label.lower())
    return [
        f"Resting on {share} of completed property, by value: {', '.join(labels)}."
        for share, labels in by_share.items()
    ]


def operating(report: Row, title: str, owners: Sequence[tuple[str, Row]] | None = None) -> Exhibit:
    """One group of measures, for the portfolio and its sectors unless other owners are given."""
    coverage = {} if owners else report["portfolio"]["coverage"]
    owners = owners or [
        ("Portfolio", report["portfolio"]),
        *((name_of("sector", r["name"]), r) for r in report["segments"].get("sector", ())),
    ]
    keys = OPERATING[title]
    rows = [[Cell(keys[k].label), *(cell(row["operating"], k) for _, row in owners)] for k in keys]
    notes = coverage_notes(coverage, keys)
    if title in ("Yields", "Vacancy"):
        notes.insert(0, "At the period's end, without property under development.")
    if "yield_impact" in keys:
        valuer = report["portfolio"]["yield_basis"] == "valuation_yield"
        basis = "the valuation yields" if valuer else "rent passing over market value"
        notes.append(f"The yield impact is from {basis}.")
    return Exhibit(title, ["Measure", *(name for name, _ in owners)], rows, note=" ".join(notes))


def attribution(report: Row) -> Exhibit | None:
    if (found := report["attribution"]) is None:
        return None
    keys = ["portfolio_weight", "benchmark_weight", "portfolio_return", "benchmark_return"]
    keys += ["allocation", "selection"]
    return Exhibit(
        "Attribution against the benchmark",
        [DIMENSION_LABELS[found["by"]], *headings(report, keys)],
        [[Cell(name_of(found["by"], r["name"])), *_cells(r, keys)] for r in found["segments"]],
        [Cell("Total"), *_cells(found | dict.fromkeys(keys[:2], 1.0), keys)],
        f"Allocation and selection add up to the relative return of "
        f"{display.percent(found['relative_return'])}, which is the ratio of the portfolio's "
        "growth to the benchmark's, less one.",
    )


def bridge(report: Row) -> Exhibit | None:
    if (found := report["bridge"]) is None:
        return None
    net = Cell(found["net_return"], "percent")
    return Exhibit(
        "From property return to fund return",
        ["Layer", "Impact", "Return after it"],
        [
            [Cell(LAYERS[r["layer"]]), Cell(r["impact"], "percent"), Cell(r["level"], "percent")]
            for r in found["layers"]
        ],
        [Cell("Fund's net total return"), net, net],
        " ".join(
            [
                f"{day(found['start'])} to {day(found['end'])}, not annualised. Other items are "
                "what remains: vehicle costs, tax, and other assets and liabilities.",
                *found["caveats"],
            ]
        ),
    )


def risk(report: Row) -> Exhibit:
    found = report["risk"]
    years = counted(found["years"], "whole year")
    return Exhibit(
        "Risk",
        ["Measure", "Portfolio"],
        [[Cell(measure.label), cell(found, key)] for key, measure in RISK.items()],
        note=f"Exposures are at the end of the period; variation is over the record's {years}. "
        "Valuations smooth returns, so variation understates risk.",
    )
