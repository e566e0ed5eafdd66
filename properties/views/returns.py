"""The pages of property returns."""

from collections.abc import Callable
from typing import Any

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import render

from properties.calc import exhibits
from properties.calc.catalogue import MEASURES, OPERATING
from properties.calc.returns import SERIES
from properties.calc.rows import Row
from properties.forms import ViewForm
from properties.services.reports import Analyst, NoPropertyData
from properties.views.topics import TOPICS, Card, Topic, charts
from vehicles.errors import Refused
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment, page_of

_SHOWN_IN_PLACE = ("no_bridge", "no_attribution")
_BY_PROPERTY = TOPICS[1]


def _page(
    request: Request, topic: Topic, content: Callable[[Row], dict[str, Any]], months: bool = False
) -> HttpResponse:
    try:
        analyst = Analyst.of(request.vehicle)
    except NoPropertyData:
        return render(request, "properties/empty.html")
    form = ViewForm(request.GET, analyst.data, request.vehicle.currency, topic is TOPICS[-1])
    shown = {"topics": TOPICS, "topic": topic, "form": form, "policy": analyst.data.policy}
    if form.is_valid():
        try:
            report = analyst.report(form.cleaned_data, months)
        except Refused as reason:
            shown["refusal"] = str(reason)
        else:
            shown |= content(report) | {
                "basis": f"{exhibits.period_of(report)}. {exhibits.basis_of(report)}.",
                "notes": [
                    n["message"] for n in report["notes"] if n["code"] not in _SHOWN_IN_PLACE
                ],
            }
    return render(request, "properties/returns.html", shown)


def _headlines(row: Row, *more: str) -> dict[str, Any]:
    keys = [*SERIES, *more, "market_value"]
    return {"headlines": [(MEASURES[key].label, exhibits.cell(row, key)) for key in keys]}


@vehicle_page(Right.VIEW)
def about(request: Request, vehicle: Vehicle, topic: Topic) -> HttpResponse:
    def content(report: Row) -> dict[str, Any]:
        shown: dict[str, Any] = {"cards": list(topic.cards(report))}
        if topic is TOPICS[0]:
            shown |= _headlines(report["portfolio"]) | {"months": report["period"]["months"]}
        if topic is _BY_PROPERTY:
            page = page_of(request, exhibits.ranked(report["properties"]))
            table = exhibits.properties(report, list(page))
            shown |= {"cards": [Card(table, charts().contributions(report))], "page": page}
        return shown

    return _page(request, topic, content)


@vehicle_page(Right.VIEW)
def one_property(request: Request, vehicle: Vehicle) -> HttpResponse:
    name = request.GET.get("name", "")

    def content(report: Row) -> dict[str, Any]:
        row = next((row for row in report["properties"] if row["property"] == name), None)
        if row is None:
            raise Http404
        measures = (exhibits.operating(report, title, [(name, row)]) for title in OPERATING)
        labels = (key for key in exhibits.DIMENSION_LABELS if row.get(key))
        return _headlines(row, "contribution") | {
            "name": name,
            "months": row["months_held"],
            "labels": [exhibits.name_of(key, row[key]) for key in labels],
            "cards": [
                Card(exhibits.history(report, "months", row), charts().growth(row["months"]), True),
                *(Card(one, folded=not one.defined().rows) for one in measures),
            ],
        }

    return _page(request, _BY_PROPERTY, content, months=True)


@vehicle_page(Right.VIEW)
def workbook(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    analyst = Analyst.of(vehicle)
    form = ViewForm(request.GET, analyst.data, vehicle.currency, risk=True)
    if not form.is_valid():
        raise Refused("The period, date, sample or method is not one that the page offers.")
    return attachment(*analyst.workbook(form.cleaned_data))
