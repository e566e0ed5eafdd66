"""What each page of property returns shows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType

from performance.charts.chart import Chart
from properties.calc import exhibits
from properties.calc.catalogue import OPERATING
from properties.calc.exhibits import Exhibit
from properties.calc.rows import Row


@dataclass(frozen=True, slots=True)
class Card:
    exhibit: Exhibit
    chart: Chart | None = None
    folded: bool = False


@dataclass(frozen=True, slots=True)
class Gap:
    """In place of an exhibit that the data does not allow, with the page that would mend it."""

    title: str
    reason: str
    route: str
    action: str


Cards = Iterator[Card | Gap]


@dataclass(frozen=True, slots=True)
class Topic:
    route: str
    path: str
    label: str
    cards: Callable[[Row], Cards]


def charts() -> ModuleType:
    """Matplotlib is loaded with the first chart, not with every command that reads the routes."""
    return import_module("properties.charts")


def _why(report: Row, code: str, otherwise: str) -> str:
    return next((note["message"] for note in report["notes"] if note["code"] == code), otherwise)


def _summary(report: Row) -> Cards:
    if bridge := exhibits.bridge(report):
        yield Card(bridge, charts().bridge(report))
    else:
        reason = _why(report, "no_bridge", "It needs the fund's ledger, with its debt and cash.")
        yield Gap("From property return to fund return", reason, "ledger", "Open the ledger")
    yield Card(exhibits.horizons(report), charts().growth(report["portfolio"]["months"]))
    for key in ("years", "quarters", "months"):
        if (exhibit := exhibits.history(report, key)).rows:
            yield Card(exhibit, folded=key != "years")


def _segments(report: Row) -> Cards:
    for at, key in enumerate(report["segments"]):
        chart = None if at else charts().segments(report, key)
        yield Card(exhibits.segments(report, key), chart, folded=key == "location" and at > 0)
    yield Card(exhibits.samples(report))


def _attribution(report: Row) -> Cards:
    if found := exhibits.attribution(report):
        yield Card(found, charts().attribution(report))
    else:
        lacking = "It needs a benchmark: the returns and weights of a market's segments."
        reason = _why(report, "no_attribution", lacking)
        yield Gap("Attribution against a benchmark", reason, "property-data", "Open the data")


def _operating(report: Row) -> Cards:
    for title, measures in OPERATING.items():
        chart = charts().drivers(report) if "yield_impact" in measures else None
        yield Card(exhibits.operating(report, title), chart)


def _risk(report: Row) -> Cards:
    yield Card(exhibits.risk(report))


TOPICS = (
    Topic("properties", "", "Summary", _summary),
    Topic("property-contributions", "contributions/", "By property", lambda _: iter(())),
    Topic("property-segments", "segments/", "Segments", _segments),
    Topic("property-attribution", "attribution/", "Attribution", _attribution),
    Topic("property-operating", "operating/", "Rents and yields", _operating),
    Topic("property-risk", "risk/", "Risk", _risk),
)
