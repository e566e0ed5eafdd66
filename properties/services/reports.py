"""Property returns from what is stored. No right is checked here."""

import datetime
from dataclasses import dataclass
from typing import Any

from assessments.calc.proposals import Proposal
from performance.calc.currency import MissingRate
from performance.services.measures import measured_ledger
from properties.calc.analysis import NothingToMeasure, Options
from properties.calc.dataset import Dataset
from properties.calc.disclosure import NotDisclosed, disclosed
from properties.calc.report import report
from properties.calc.rows import Row
from properties.files.storing import as_workbook
from properties.files.workbook import workbook
from properties.models import PropertyTable
from properties.services.imports import IMPORTERS
from properties.services.stored import columns_in, dataset_of, policy_of
from vehicles.calc.display import percent
from vehicles.errors import Refused
from vehicles.models import Vehicle


class NoPropertyData(Refused):
    status = 404
    code = "no_property_data"


@dataclass(frozen=True)
class Analyst:
    """A vehicle's property data, loaded once for any number of questions."""

    vehicle: Vehicle
    data: Dataset

    @classmethod
    def of(cls, vehicle: Vehicle) -> "Analyst":
        if (data := dataset_of(vehicle)) is None:
            raise NoPropertyData("This vehicle has no property data. Import it first.")
        return cls(vehicle, data)

    def report(self, asked: dict[str, Any], months: bool = False) -> Row:
        """What is not asked for is as the vehicle's policy has it."""
        chosen = {key: value for key, value in asked.items() if value not in (None, "")}
        chosen.setdefault("method", self.data.policy.method)
        rates = chosen.pop("conversion", self.data.policy.conversion)
        options = Options(currency=self.vehicle.currency, exchange_rates=rates, **chosen)
        ledger = measured_ledger([self.vehicle])
        portfolio = self.data.portfolio(self.vehicle.profile, ledger if len(ledger) else None)
        try:
            return report(portfolio, options, property_months=months)
        except (NothingToMeasure, MissingRate) as reason:
            raise Refused(str(reason)) from None

    def workbook(self, asked: dict[str, Any]) -> tuple[bytes, str]:
        """With its file name."""
        found, title = self.report(asked, months=True), f"{self.vehicle.name}: property returns"
        marks = ["Invented data."] * self.vehicle.invented
        return workbook(found, title, marks), f"property-returns-{found['as_of']}.xlsx"


def table_file(table: PropertyTable) -> tuple[bytes, str]:
    layout = IMPORTERS[table.kind].layouts[0]
    return as_workbook(layout, columns_in(table)), f"{table} {table.at:%Y-%m-%d}.xlsx"


def proposals(vehicle: Vehicle, period_end: datetime.date) -> dict[str, Proposal]:
    """Returns that this disclosure lacks may be reported elsewhere, so there is never a no."""
    if policy_of(vehicle).disclosure == "none" or (data := dataset_of(vehicle)) is None:
        return {}
    try:
        whole = disclosed(data, vehicle.profile, None, period_end)["portfolio"]
    except NotDisclosed:
        return {}
    if whole["total_return"] is None:
        return {}
    why = f"The disclosure gives the properties' total return, {percent(whole['total_return'])}."
    return {"asset_level_returns": Proposal("yes", why)}
