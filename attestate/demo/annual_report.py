"""The two funds' bridges, schedules and references, and a composite of value added funds."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import Any

from attestate.demo.cast import DATA, FUNDS, Demo
from performance.importers.bridge import BridgeImporter, SchedulesImporter
from performance.importers.references import OwnFiguresImporter, ReferenceImporter
from performance.services.composites import exclude, save_composite
from performance.services.ledger import import_ledger
from reporting.analysis.composite_files import request_document
from tabular.source import Source
from tabular.write import write_csv
from vehicles.calc.profile import Profile
from vehicles.imports.importer import Importer
from vehicles.imports.service import import_file
from vehicles.models import Vehicle

TABLES: dict[str, type[Importer[Any]]] = {
    "Schedules": SchedulesImporter,
    "Bridge": BridgeImporter,
    "Reference": ReferenceImporter,
    "Overrides": OwnFiguresImporter,
}
# Invented capital growth in each year, which the composite's other funds share.
GROWTH = {
    2012: -0.03, 2013: 0.01, 2014: 0.06, 2015: 0.11, 2016: 0.09, 2017: 0.10, 2018: 0.07,
    2019: 0.08, 2020: -0.01, 2021: 0.12, 2022: -0.02, 2023: -0.09, 2024: 0.02, 2025: 0.05,
}  # fmt: skip
CALLS = (0.25, 0, 0.2, 0, 0.2, 0.1, 0, 0.15)  # of the commitment, in the first quarters
INCOME, FEE, SELLING = 0.008, 0.003, 10  # two rates a quarter, and the quarters spent selling


def load(demo: Demo) -> None:
    manager = demo.people["manager"]
    for fund in FUNDS:
        for name, importer in TABLES.items():
            if (path := DATA / fund / f"{name}.csv").exists():
                import_file(importer(manager, demo.vehicles[fund]), path)

    _fund(demo, "Example Value Partners I", "EUR", 2012, 260e6, 1.0, last_year=2020)
    _fund(demo, "Example Nordic Value Fund", "SEK", 2017, 2_400e6, 1.25, last_year=2028)
    mandate = _fund(demo, "Example Value Mandate", "EUR", 2021, 80e6, 0.8, last_year=2031)
    composite = save_composite(
        manager,
        demo.organisation,
        None,
        name="Example value added funds",
        description="The manager’s closed end funds that buy buildings to refurbish and relet.",
        style="value_added",
        structure="closed",
        strategy="refurbishing",
        disclosed=True,
    )
    reason = "Its one investor decides on purchases and sales, so the manager has no discretion."
    exclude(manager, demo.organisation, composite.pk, mandate.pk, reason)
    request_document(manager, demo.organisation, composite.pk)


def _fund(
    demo: Demo, name: str, currency: str, vintage: int, size: float, risk: float, last_year: int
) -> Vehicle:
    profile = Profile(
        name,
        "closed",
        currency,
        demo.organisation.name,
        style="value_added",
        strategy="Refurbishing and reletting offices",
        vintage_year=vintage,
        nav_frequency="quarterly",
    )
    vehicle = demo.add_vehicle(profile)
    growth = {year: rate * risk for year, rate in GROWTH.items()}
    table = write_csv([("date", "type", "amount"), *_rows(vintage, last_year, size, growth)])
    import_ledger(demo.people["manager"], vehicle, Source("Ledger.csv", table))
    return vehicle


def _rows(
    vintage: int, last_year: int, size: float, growth: Mapping[int, float]
) -> Iterator[tuple[date, str, int]]:
    ends = [
        date(year + quarter // 4, quarter % 4 * 3 + 1, 1) - timedelta(1)
        for year in range(vintage, last_year + 1)
        for quarter in range(1, 5)
    ]
    yield ends[0], "commitment", round(size)
    nav = 0
    for at, end in enumerate(day for day in ends if day.year in growth):
        if at:
            income = round(nav * INCOME)
            yield end, "net_investment_income", income
            yield end, "management_fee", round(nav * FEE)
            yield end, "income_distribution", income
            nav = round(nav * (1 + growth[end.year]) ** 0.25)
        if at < len(CALLS) and (call := round(size * CALLS[at])):
            yield end, "contribution", call
            nav += call
        if (left := len(ends) - at) <= SELLING:
            yield end, "capital_distribution", (returned := nav // left)
            nav -= returned
        yield end, "nav", nav
