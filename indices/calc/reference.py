"""A series as a vehicle's point of reference (PM13)."""

from indices.calc.peers import same_manager
from indices.calc.ranking import quartile_of
from indices.calc.release import Release, Series
from indices.calc.weights import Weight
from performance.calc.references import Point, Quartile, Reference
from performance.calc.results import VehicleMeasures
from vehicles.calc.display import long_date


def as_reference(
    name: str, release: Release, series: Series, vehicle: VehicleMeasures | None, warning: str = ""
) -> Reference:
    """`vehicle` is measured as of the release, and ranked by the published quartiles alone."""
    by_irr = any("pooled_irr" in row.figures for row in series.periods)
    key = "pooled_irr" if by_irr else "total_return"
    points = tuple(
        Point(row.start, row.end, value)
        for row in series.periods
        if (value := row.figures.get(key)) is not None
    )
    ranked = []
    if vehicle and vehicle.as_of == release.as_of:
        if by_irr and vehicle.irr_annualised and not vehicle.mid_life:
            ranked = [("irr", vehicle.irr.value, series.periods[-1])]
        elif not by_irr and vehicle.linked_to == release.as_of:
            own = vehicle.returns["total"]
            ranked = [(h, own[h].value, row) for h, row in series.horizons.items() if h in own]
    quartiles = tuple(
        Quartile(release.as_of, horizon, quartile)
        for horizon, figure, row in ranked
        if figure is not None and (quartile := quartile_of(figure, row))
    )
    vintage = series.name.removeprefix("vintage_")
    return Reference(
        kind="vintage" if by_irr else "index",
        name=name if series.name == "all" else f"{name}: {series.label}",
        description=f"As of {long_date(release.as_of)}. {release.notice}",
        currency=release.currency,
        points=points,
        vintage_year=int(vintage) if by_irr and vintage.isdigit() else None,
        quartiles=quartiles,
        warning=warning,
    )


def overlap_warning(weight: Weight | None, key: str, manager: str) -> str:
    if not weight:
        return ""
    own, house = weight["vehicles"].get(key, 0), weight["managers"].get(same_manager(manager), 0)
    found = [f"the vehicle makes up more than {own:.0%}"] if own else []
    if house > own:
        found.append(f"its manager’s vehicles make up more than {house:.0%}")
    if not found:
        return ""
    return f"It is not an independent comparison: {' and '.join(found)} of this series."
