"""The disclosure's section on property returns."""

from collections.abc import Iterable, Iterator, Sequence

from performance.calc.linking import HORIZON_LABELS
from properties.calc import exhibits
from properties.calc.bridge import LAYERS
from properties.calc.catalogue import MEASURES
from properties.calc.columns import METHODS
from properties.calc.returns import SERIES
from properties.calc.rows import Row as Found
from reporting.calc.document import Block, Column, Paragraph, Row, Section, Table
from reporting.calc.figures import Figure, number, percent

_RETURNS = ("market_value", *SERIES, "contribution")
_OPERATING = (
    "net_initial_yield",
    "equivalent_yield",
    "financial_vacancy",
    "market_rent_growth",
    "asset_concentration",
    "development_exposure",
)
_ATTRIBUTION = ("portfolio_return", "benchmark_return", "allocation", "selection")
# The manager's notes name properties. Investors are told what they mean for the figures.
_CAVEATS = {
    "no_income": "Some periods state no income for a property, and count it as zero.",
    "flows_left_out": "Some amounts fall outside a property's valuations, and are left out.",
    "outside_benchmark": "A segment that the benchmark lacks counts wholly as selection.",
}
_SPREADING = {
    "inrev": "in proportion to the days owned",
    "msci": "equally, with half the income and no capital expenditure in the month of a deal",
}


def section(found: Found, each_property: bool) -> Section:
    sectors = exhibits.ranked(found["segments"].get("sector", ()))
    named = [(row["name"], exhibits.name_of("sector", row["name"]), row) for row in sectors]
    blocks: list[Block] = [_horizons(found), _contributions(found, "sector", named)]
    blocks += (*_operating(found), *_attribution(found), *_bridge(found))
    if each_property:
        held = exhibits.ranked(found["properties"])
        named = [(row["property"], row["property"], row) for row in held]
        blocks.append(_contributions(found, "property", named))
    if caveats := [_CAVEATS[note["code"]] for note in found["notes"] if note["code"] in _CAVEATS]:
        blocks.append(Paragraph(" ".join(caveats), "note"))
    return Section("Property returns", blocks)


def method_of(found: Found) -> str:
    rates = {
        None: "",
        "fixed": " Exchange rates are fixed within each month, so they add nothing to returns.",
        "variable": " Returns include currency movements.",
    }
    shaped = any(note["code"] == "shaped" for note in found["notes"])
    return (
        f"{METHODS[found['method']]}, all assets. Each month's gain and income are divided by the "
        "opening value plus purchases and capital expenditure, and the months are linked. Values "
        f"are interpolated between valuations{', following the benchmark' * shaped}. Income and "
        f"capital expenditure are spread over the months {_SPREADING[found['method']]}."
        f"{rates[found['exchange_rates']]}"
    )


def _figures(owner: str, whose: str, row: Found, keys: Iterable[str]) -> Iterator[Figure]:
    for key in keys:
        measure = MEASURES[key]
        make = percent if measure.unit == "percent" else number
        yield make(
            f"properties.{owner}.{key}", f"{measure.label}, {whose}", row[key], measure.needs
        )


def _columns(first: str, keys: Iterable[str], found: Found) -> list[Column]:
    return [Column(first, numeric=False), *map(Column, exhibits.headings(found, keys))]


def _horizons(found: Found) -> Table:
    shown, returns = exhibits.horizons(found), found["portfolio"]["returns"]
    spans = dict(zip(HORIZON_LABELS, shown.headings[1:], strict=True))
    rows = [
        Row(
            [
                label,
                *(
                    percent(
                        f"properties.returns.{series}.{horizon}",
                        f"Property {label.lower()}, {span[0].lower()}{span[1:]}",
                        returns[series][horizon],
                        exhibits.NO_HORIZON,
                    )
                    for horizon, span in spans.items()
                ),
            ],
            "total" if series == "total_return" else "body",
        )
        for series, label in SERIES.items()
    ]
    columns = [Column("Measure", numeric=False), *map(Column, spans.values())]
    return Table(columns, rows, shown.title, shown.note)


def _contributions(found: Found, by: str, named: Sequence[tuple[str, str, Found]]) -> Table:
    whole = found["portfolio"] | {"contribution": found["portfolio"]["total_return"]}
    rows = [Row([name, *_figures(f"{by}.{key}", name, row, _RETURNS)]) for key, name, row in named]
    rows.append(
        Row(["Portfolio", *_figures("portfolio", "all property", whole, _RETURNS)], "total")
    )
    partly = any(row["months_held"] < found["period"]["months"] for _, _, row in named)
    return Table(
        _columns(by.title() if named else "Assets", _RETURNS, found),
        rows,
        f"{f'By {by}' if named else 'The portfolio'}, {exhibits.period_of(found)}",
        "Returns are for the months held, and are not annualised." if partly else "",
    )


def _operating(found: Found) -> Iterator[Table]:
    figures = found["portfolio"]["operating"] | found["risk"]
    if keys := [key for key in _OPERATING if figures[key] is not None]:
        yield Table(
            _columns("At the period's end", keys, found),
            [Row(["Portfolio", *_figures("portfolio", "all property", figures, keys)])],
            "Yields, vacancy and concentration",
            " ".join(
                ["Rent growth is over the period."] * ("market_rent_growth" in keys)
                + exhibits.coverage_notes(found["portfolio"]["coverage"], keys)
            ),
        )


def _attribution(found: Found) -> Iterator[Table]:
    if (whole := found["attribution"]) is None:
        return
    rows = []
    for row in whole["segments"]:
        name = exhibits.name_of(whole["by"], row["name"])
        rows.append(Row([name, *_figures(f"attribution.{row['name']}", name, row, _ATTRIBUTION)]))
    rows.append(Row(["Total", *_figures("benchmark", "in total", whole, _ATTRIBUTION)], "total"))
    (relative,) = _figures("benchmark", "all property", whole, ["relative_return"])
    yield Table(
        _columns(exhibits.DIMENSION_LABELS[whole["by"]], _ATTRIBUTION, found),
        rows,
        f"Against the manager's property benchmark, {exhibits.period_of(found)}",
        ("Allocation and selection add up to the relative return of ", relative, "."),
    )


def _bridge(found: Found) -> Iterator[Table]:
    if (shown := exhibits.bridge(found)) is None:
        return
    impacts = {row["layer"]: row["impact"] for row in found["bridge"]["layers"]}
    impacts["net_return"] = found["bridge"]["net_return"]
    names = LAYERS | {"net_return": "Fund's net return"}
    figures = [
        percent(f"properties.bridge.{key}", f"From property to fund: {names[key].lower()}", value)
        for key, value in impacts.items()
    ]
    columns = [Column("Layer", numeric=False), *(Column(names[key]) for key in impacts)]
    yield Table(columns, [Row(["Impact", *figures])], shown.title, shown.note)
