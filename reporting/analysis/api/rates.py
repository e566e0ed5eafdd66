"""An organisation's exchange rates."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.importers.references import RatesImporter
from performance.models import ExchangeRate
from performance.services.rates import remove_rates
from vehicles.api.views import OrganisationView
from vehicles.imports.api import ImportMixin, import_schema


class ExchangeRateSerializer(serializers.ModelSerializer[ExchangeRate]):
    class Meta:
        model = ExchangeRate
        fields = ["date", "currency", "per_euro"]


class Rates(OrganisationView):
    serializer_class = ExchangeRateSerializer

    @extend_schema(responses=ExchangeRateSerializer(many=True))
    def get(self, request: Request, organisation_id: int) -> Response:
        """The uploaded rates, which go before the ECB's."""
        return self.paged(ExchangeRate.objects.filter(organisation=self.organisation))


class OneCurrency(OrganisationView):
    serializer_class = ExchangeRateSerializer

    def delete(self, request: Request, organisation_id: int, currency: str) -> Response:
        """Remove all uploaded rates of that currency."""
        remove_rates(self.user, self.organisation, currency)
        return Response(status=204)


class RatesImport(ImportMixin, OrganisationView):
    @import_schema(RatesImporter)
    def post(self, request: Request, organisation_id: int) -> Response:
        return self.import_with(RatesImporter(self.user, self.organisation))
