from django.urls import URLPattern, URLResolver, include, path

from reporting.analysis.api import composites, figures, nav, rates, references

_vehicle = [
    path("nav/", nav.Bridges.as_view(), name="api-nav"),
    path("nav/import/", nav.BridgeImport.as_view(), name="api-nav-import"),
    path("nav/dates/<slug:day>/", nav.OneBridge.as_view(), name="api-nav-date"),
    path("nav/schedules/", nav.Events.as_view(), name="api-schedules"),
    path("nav/schedules/import/", nav.SchedulesImport.as_view(), name="api-schedules-import"),
    path("nav/schedules/<int:event_id>/", nav.OneEvent.as_view(), name="api-schedule-event"),
    path("expenses/", figures.Expenses.as_view(), name="api-expenses"),
    path("fund-measures/", figures.FundMeasures.as_view(), name="api-fund-measures"),
    path("own-figures/", figures.OwnFigures.as_view(), name="api-own-figures"),
    path("own-figures/import/", figures.OwnFiguresImport.as_view(), name="api-own-figures-import"),
    path("own-figures/<int:own_figure_id>/", figures.OneOwnFigure.as_view(), name="api-own-figure"),
    path("references/", references.References.as_view(), name="api-references"),
    path("references/import/", references.ReferenceImport.as_view(), name="api-references-import"),
    path(
        "references/kinds/<slug:kind>/",
        references.OneReference.as_view(),
        name="api-references-kind",
    ),
]

_DOCUMENT = "documents/<int:composite_document_id>/"
_composite = [
    path("", composites.OneComposite.as_view(), name="api-composite"),
    path("performance/", composites.Report.as_view(), name="api-composite-performance"),
    path("exclusions/", composites.Exclusions.as_view(), name="api-exclusions"),
    path("exclusions/<int:member_id>/", composites.OneExclusion.as_view(), name="api-exclusion"),
    path("documents/", composites.Documents.as_view(), name="api-composite-documents"),
    path(_DOCUMENT, composites.OneDocument.as_view(), name="api-composite-document"),
    path(f"{_DOCUMENT}<slug:extension>/", composites.File.as_view(), name="api-composite-file"),
]

_organisation: list[URLPattern | URLResolver] = [
    path("composites/", composites.Composites.as_view(), name="api-composites"),
    path("composites/<int:composite_id>/", include(_composite)),
    path("exchange-rates/", rates.Rates.as_view(), name="api-exchange-rates"),
    path("exchange-rates/import/", rates.RatesImport.as_view(), name="api-exchange-rates-import"),
    path(
        "exchange-rates/currencies/<slug:currency>/",
        rates.OneCurrency.as_view(),
        name="api-exchange-rates-currency",
    ),
]

urlpatterns = [
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/", include(_organisation)),
]
