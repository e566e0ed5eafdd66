"""An organisation's exchange rates: its own, and otherwise the ECB's."""

from django.http import Http404

from performance.calc.currency import Quote, Rates, ecb_rates
from performance.models import ExchangeRate
from vehicles.access import within
from vehicles.models import Organisation, User
from vehicles.rights import Right
from vehicles.services.changes import change


def quotes_of(organisation: Organisation) -> list[Quote]:
    with within(organisation):
        rows = ExchangeRate.objects.filter(organisation=organisation)
        return [Quote(*row) for row in rows.values_list("date", "currency", "per_euro")]


def rates_of(organisation: Organisation) -> Rates:
    return ecb_rates().with_quotes(quotes_of(organisation))


def remove_rates(user: User, organisation: Organisation, currency: str) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        rows = ExchangeRate.objects.filter(organisation=organisation, currency=currency)
        removed = list(rows.values_list("date", "per_euro"))
        if not removed:
            raise Http404
        rows.delete()
        log("rates.removed", f"Removed the exchange rates of {currency}", removed=removed)
