"""An organisation's exchange rates: its own, and otherwise the ECB's."""

from django.core.exceptions import PermissionDenied
from django.http import Http404

from performance.calc.currency import Quote, Rates, ecb_rates
from performance.models import ExchangeRate
from vehicles.access import unscoped, vehicles_for, within
from vehicles.models import Organisation, User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import change


def quotes_of(organisation: Organisation) -> list[Quote]:
    with within(organisation):
        rows = ExchangeRate.objects.filter(organisation=organisation)
        return [Quote(*row) for row in rows.values_list("date", "currency", "per_euro")]


def rates_of(organisation: Organisation) -> Rates:
    return ecb_rates().with_quotes(quotes_of(organisation))


def may_change_rates(user: User, organisation: Organisation) -> bool:
    """They move any vehicle's property returns, and a member's weight in a composite."""
    with unscoped():
        vehicles = Vehicle.objects.filter(organisation=organisation)
    return not vehicles.exclude(pk__in=vehicles_for(user, Right.DESCRIBE)).exists()


def require_rates(user: User, organisation: Organisation) -> None:
    if not may_change_rates(user, organisation):
        raise PermissionDenied(
            "Exchange rates hold for all of the organisation’s vehicles, so only an administrator "
            "or a manager of them all changes them."
        )


def remove_rates(user: User, organisation: Organisation, currency: str) -> None:
    with change(user, Right.ORGANISE, organisation) as log:
        require_rates(user, organisation)
        rows = ExchangeRate.objects.filter(organisation=organisation, currency=currency)
        removed = list(rows.values_list("date", "per_euro"))
        if not removed:
            raise Http404
        rows.delete()
        log("rates.removed", f"Removed the exchange rates of {currency}", removed=removed)
