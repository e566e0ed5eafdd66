"""What a release's page shows, to the index's owner and to a vehicle that takes part."""

from typing import Any

from django.core.cache import cache
from django.http import FileResponse, Http404, HttpRequest

from indices.calc import tables
from indices.calc.release import Release, Series
from indices.charts import MEMBERSHIP, charts
from indices.models import IndexRelease
from performance.charts.chart import Chart
from vehicles.calc.software import VERSION
from vehicles.storage import open_blob
from vehicles.views.replies import attachment

MOVES_SHOWN = 25


def shown(request: HttpRequest, release: IndexRelease) -> dict[str, Any]:
    figures = release.figures()
    if not (series := figures.find(request.GET.get("series", "all"))):
        raise Http404
    over_time, drawn = bool(series.horizons), dict(_charts(release, figures, series))
    return {
        "release": release,
        "figures": figures,
        "series": series,
        "key_figures": tables.key_figures(figures, series),
        "charts": [(caption, chart) for caption, chart in drawn.items() if caption != MEMBERSHIP],
        "counts": drawn.get(MEMBERSHIP),
        "horizons": tables.horizons(series) if over_time else None,
        "periods": tables.periods(figures, series) if over_time else None,
        "overview": tables.overview(figures)[len(figures.series) == 1 and over_time :],
        "moves": tables.restatements(figures, MOVES_SHOWN) if figures.restatements else None,
        "members": tables.members(figures),
    }


def _charts(release: IndexRelease, figures: Release, series: Series) -> Any:
    def draw() -> list[tuple[str, Chart]]:
        return [(plan.caption, plan.draw(None)) for plan in charts(figures, series)]

    at = figures.series.index(series)
    return cache.get_or_set(f"index-charts-{VERSION}-{release.figures_sha256}-{at}", draw, 86_400)


def download(release: IndexRelease, name: str) -> FileResponse:
    if not (digest := release.files.get(name)):
        raise Http404
    return attachment(open_blob(digest), f"{release.index} {release.as_of} {name}")
