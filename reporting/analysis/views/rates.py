"""An organisation's exchange rates."""

from django.contrib import messages
from django.db.models import Count, Max, Min
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse

from performance.calc.currency import CLOSED_DAYS, ecb_last_day
from performance.importers.references import RatesImporter
from performance.models import ExchangeRate
from performance.services.rates import may_change_rates, remove_rates, require_rates
from vehicles.imports.pages import import_page
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import page_of


@organisation_page(Right.ORGANISE)
def listing(request: Request, organisation: Organisation) -> HttpResponse:
    rates = ExchangeRate.objects.filter(organisation=organisation)
    spans = {"count": Count("id"), "first": Min("date"), "last": Max("date")}
    context = {
        "currencies": rates.order_by("currency").values("currency").annotate(**spans),
        "page": page_of(request, rates.order_by("-date", "currency"), 25),
        "ecb_last_day": ecb_last_day(),
        "closed_days": CLOSED_DAYS,
        "editing": may_change_rates(request.user, organisation),
    }
    return render(request, "reporting/analysis/rates.html", context)


@organisation_page(post=Right.ORGANISE)
def remove(request: Request, organisation: Organisation, currency: str) -> HttpResponse:
    remove_rates(request.user, organisation, currency)
    messages.success(request, f"Your rates of {currency} are removed.")
    return redirect("exchange-rates", organisation.pk)


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def upload(request: Request, organisation: Organisation) -> HttpResponseBase:
    require_rates(request.user, organisation)
    back = reverse("exchange-rates", args=[organisation.pk])
    return import_page(request, RatesImporter(request.user, organisation), back)
