"""The Performance tab's charts. Drawing is slow, so each set is kept under a digest of its data."""

import hashlib
from collections.abc import Sequence

from django.core.cache import cache

from performance.calc.references import Reference, growth_line
from performance.calc.results import VehicleMeasures
from performance.charts.chart import Chart
from vehicles.calc.profile import Profile
from vehicles.calc.software import VERSION

SIZE = (5.2, 2.8)  # inches: half a page wide, and still legible on a phone
KEPT_SECONDS = 7 * 24 * 3600


def charts_of(
    measures: VehicleMeasures, profile: Profile, references: Sequence[Reference]
) -> list[tuple[str, Chart]]:
    line, closed = growth_line(references, measures), profile.structure == "closed"

    def draw() -> list[tuple[str, Chart]]:
        from performance.charts import vehicle

        charts = {
            "Returns by year": vehicle.returns_by_year(measures, size=SIZE),
            "Growth of 100": vehicle.growth_of_100(measures, reference=line, size=SIZE),
            "J-curve": vehicle.j_curve(measures, profile.currency, size=SIZE) if closed else None,
        }
        return [(title, chart) for title, chart in charts.items() if chart]

    data = repr((VERSION, measures, line, closed, profile.currency))
    key = f"charts:{hashlib.sha256(data.encode()).hexdigest()}"
    return cache.get_or_set(key, draw, KEPT_SECONDS) or []
