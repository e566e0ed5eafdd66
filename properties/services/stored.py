"""Reading stored property data. Each function opens the scope itself, and checks no right."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import orjson
import pandas as pd
from django.db.models import Max

from performance.calc.currency import EURO, MissingRate, Quote
from performance.services.rates import rates_of
from properties.calc import dataset
from properties.calc.dataset import Columns, Dataset, Policy
from properties.models import PropertyPolicy, PropertyTable
from vehicles.access import within, within_vehicles
from vehicles.models import Vehicle
from vehicles.storage import read_blob

PROPERTIES = PropertyTable.Kind.PROPERTIES


def _current(ids: list[int]) -> list[PropertyTable]:
    with within_vehicles(ids):
        groups = PropertyTable.objects.order_by().values("vehicle", "kind")
        latest = groups.annotate(last=Max("id")).values("last")
        return list(PropertyTable.objects.filter(pk__in=latest, rows__gt=0))


def tables_of(vehicle: Vehicle) -> dict[str, PropertyTable]:
    return {table.kind: table for table in _current([vehicle.pk])}


def has_properties(vehicle: Vehicle) -> bool:
    return PROPERTIES in tables_of(vehicle)


def columns_in(table: PropertyTable | None) -> Columns:
    if table is None:
        return {}
    stored = orjson.loads(read_blob(table.sha256))
    dataset.check_version(stored)
    return dict(stored["columns"])


def policy_of(vehicle: Vehicle) -> PropertyPolicy:
    """Unsaved, where the manager has chosen nothing."""
    with within(vehicle):
        return PropertyPolicy.objects.first() or PropertyPolicy(vehicle=vehicle)


def dataset_of(vehicle: Vehicle) -> Dataset | None:
    tables = tables_of(vehicle)
    if PROPERTIES not in tables:
        return None
    own: Any = policy_of(vehicle)
    properties, benchmark, financing = (columns_in(tables.get(k)) for k in PropertyTable.Kind)
    policy = Policy(own.method, own.conversion, own.disclosure)
    return Dataset(properties, benchmark, financing, policy, list(_quotes(vehicle, properties)))


def part_data(vehicle: Vehicle, as_of: datetime.date | None) -> dict[str, Any] | None:
    """The input of the disclosure's optional part, if the manager has asked for it."""
    if policy_of(vehicle).disclosure == "none" or (found := dataset_of(vehicle)) is None:
        return None
    return found.until(as_of or datetime.date.max).to_json()


def _quotes(vehicle: Vehicle, properties: Columns) -> Iterator[Quote]:
    """The rates that a conversion can ask for, so that a snapshot holds all that it rests on."""
    foreign = set(properties.get("currency", ())) - {None, vehicle.currency}
    if not foreign:
        return
    rates = rates_of(vehicle.organisation)
    dates = [day for key in ("date", "acquisition_date") for day in properties.get(key, ()) if day]
    months = pd.period_range(pd.Period(min(dates), "M") - 1, max(dates), freq="M")
    for code in sorted((foreign | {vehicle.currency}) - {EURO}):
        for day in (end.date() for month in months for end in (month.start_time, month.end_time)):
            with suppress(MissingRate):  # the calculation reports it, if it needs that one
                yield Quote(day, code, float(rates.per_euro(code, day)[0]))


def records_of(vehicle: Vehicle, as_of: datetime.date | None = None) -> pd.DataFrame | None:
    columns = columns_in(tables_of(vehicle).get(PROPERTIES))
    if as_of:
        columns = dataset.until(columns, as_of)
    return dataset.records_of(columns, vehicle.currency)[0] if columns else None
