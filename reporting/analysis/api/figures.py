"""Expense ratios, fund measures, the style check, and the manager's own figures."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from performance.calc.expenses import AVERAGES, CHARGES, RATIOS, ExpenseYear
from performance.calc.fund_measures import LABELS
from performance.calc.overrides import Override
from performance.calc.style import check_style
from performance.importers.references import OwnFiguresImporter
from performance.models import OwnFigure
from performance.services.own_figures import remove_own_figure, set_own_figure
from reporting.analysis.api.fields import AS_OF, as_of_in, figures, reasons, split, texts
from reporting.analysis.limits import AMOUNT, DAY
from reporting.analysis.live import live
from vehicles.api.views import VehicleView
from vehicles.imports.api import ImportMixin, import_schema


class ExpenseYearSerializer(serializers.Serializer[Any]):
    start = serializers.DateField()
    end = serializers.DateField()
    ratios = figures(", ".join(RATIOS))
    charges = figures(", ".join(CHARGES))
    averages = figures(", ".join(AVERAGES))
    nav_basis = serializers.CharField(help_text="Of the average NAV: reported or inrev.")
    own_figures = texts()
    reasons = reasons()


class ExpensesSerializer(serializers.Serializer[Any]):
    year = ExpenseYearSerializer(allow_null=True, help_text="Null without classified costs.")
    last_year = ExpenseYearSerializer(allow_null=True)
    rolling = ExpenseYearSerializer(many=True, help_text="To each of the last four quarter ends.")


class StyleCheckSerializer(serializers.Serializer[Any]):
    declared = serializers.CharField(allow_blank=True)
    derived = serializers.CharField(allow_blank=True, help_text="Empty if a target is lacking.")
    differs = serializers.BooleanField()
    finding = serializers.CharField()


class FundMeasuresSerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField(allow_null=True)
    measures = figures(f"Those for which the vehicle keeps data, of {', '.join(LABELS)}.")
    reasons = reasons()
    style_check = StyleCheckSerializer(allow_null=True, help_text="Null without targets.")


class OwnFigureSerializer(serializers.ModelSerializer[OwnFigure]):
    date = serializers.DateField(**DAY)
    value = serializers.DecimalField(help_text="A rate as a fraction.", **AMOUNT)
    reason = serializers.CharField(max_length=1000)

    class Meta:
        model = OwnFigure
        fields = ["id", "date", "figure", "value", "reason"]


def _year(year: ExpenseYear | None) -> dict[str, Any] | None:
    if year is None:
        return None
    ratios = {key: year.ratio(key) for key in RATIOS}
    return split(ratios=ratios, charges=year.charges, averages=year.averages) | {
        "start": year.start,
        "end": year.end,
        "nav_basis": year.nav_basis,
        "own_figures": [one.figure for one in year.overrides],
    }


class Expenses(VehicleView):
    serializer_class = ExpensesSerializer

    @extend_schema(parameters=[AS_OF])
    def get(self, request: Request, vehicle_id: int) -> Response:
        """TGER, NAV TGER and REER over twelve months, with the fees and costs behind them."""
        now = live(self.vehicle, as_of_in(request))
        basis = now.performance.basis if now.performance else None
        found = now.given.expenses(basis.ledger, basis.profile, basis.as_of) if basis else None
        if found is None:
            return self.one({"year": None, "last_year": None, "rolling": []})
        years = {"year": _year(found.year), "last_year": _year(found.last_year)}
        return self.one({**years, "rolling": list(map(_year, found.rolling))})


class FundMeasures(VehicleView):
    serializer_class = FundMeasuresSerializer

    @extend_schema(parameters=[AS_OF])
    def get(self, request: Request, vehicle_id: int) -> Response:
        """Unit returns, yield, spread, gearing and risk, and the style that the targets give."""
        now = live(self.vehicle, as_of_in(request))
        basis = now.performance.basis if now.performance else None
        found = now.given.fund_measures(basis.ledger, basis.vehicle).figures if basis else {}
        about = {"as_of": basis and basis.as_of, "style_check": check_style(self.vehicle.profile)}
        return self.one(split(measures=found) | about)


class OwnFigures(VehicleView):
    serializer_class = OwnFigureSerializer

    @extend_schema(responses=OwnFigureSerializer(many=True))
    def get(self, request: Request, vehicle_id: int) -> Response:
        """The manager's figures that take the place of a convention's."""
        return self.paged(OwnFigure.objects.filter(vehicle=self.vehicle))

    def post(self, request: Request, vehicle_id: int) -> Response:
        """Set that figure for that date."""
        given = self.valid()
        override = Override(given["date"], given["figure"], float(given["value"]), given["reason"])
        return self.one(set_own_figure(self.user, self.vehicle, override))


class OneOwnFigure(VehicleView):
    serializer_class = OwnFigureSerializer

    def delete(self, request: Request, vehicle_id: int, own_figure_id: int) -> Response:
        """Go back to the convention."""
        remove_own_figure(self.user, self.vehicle, own_figure_id)
        return Response(status=204)


class OwnFiguresImport(ImportMixin, VehicleView):
    @import_schema(OwnFiguresImporter)
    def post(self, request: Request, vehicle_id: int) -> Response:
        return self.import_with(OwnFiguresImporter(self.user, self.vehicle))
