from django.urls import URLPattern, URLResolver, include, path

from reporting.analysis.views import composites, figures, nav, rates, references

_vehicle = [
    path("nav/", nav.bridge, name="inrev-nav"),
    path("nav/edit/", nav.edit, name="inrev-nav-edit"),
    path("nav/remove/", nav.remove, name="inrev-nav-remove"),
    path("nav/import/", nav.upload, name="inrev-nav-import"),
    path("nav/schedules/", nav.schedules, name="schedules"),
    path("nav/schedules/import/", nav.upload_schedules, name="schedules-import"),
    path("nav/schedules/<int:event_id>/remove/", nav.remove_event, name="schedules-remove"),
    path("expenses/", figures.expenses, name="expenses"),
    path("fund-measures/", figures.fund, name="fund-measures"),
    path("own-figures/", figures.own_figures, name="own-figures"),
    path("own-figures/import/", figures.upload, name="own-figures-import"),
    path("own-figures/<int:own_figure_id>/remove/", figures.remove, name="own-figures-remove"),
    path("references/", references.listing, name="references"),
    path("references/import/", references.upload, name="references-import"),
    path("references/<slug:kind>/describe/", references.describe, name="reference-describe"),
    path("references/<slug:kind>/remove/", references.remove, name="reference-remove"),
]

_composite = [
    path("", composites.one, name="composite"),
    path("edit/", composites.edit, name="composite-edit"),
    path("remove/", composites.remove, name="composite-remove"),
    path("include/<int:member_id>/", composites.include, name="composite-include"),
    path("documents/", composites.documents, name="composite-documents"),
]

_organisation: list[URLPattern | URLResolver] = [
    path("composites/", composites.listing, name="composites"),
    path("composites/new/", composites.edit, name="composite-create"),
    path("composites/<int:composite_id>/", include(_composite)),
    path(
        "composite-documents/<int:composite_document_id>/<slug:extension>/",
        composites.download,
        name="composite-download",
    ),
    path("exchange-rates/", rates.listing, name="exchange-rates"),
    path("exchange-rates/import/", rates.upload, name="exchange-rates-import"),
    path("exchange-rates/<slug:currency>/remove/", rates.remove, name="exchange-rates-remove"),
]

urlpatterns = [
    path("vehicles/<int:vehicle_id>/", include(_vehicle)),
    path("organisations/<int:organisation_id>/", include(_organisation)),
]
