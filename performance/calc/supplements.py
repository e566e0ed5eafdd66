"""What a vehicle may supply beside its ledger, and what follows from the two together."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from performance.calc.bridge import Bridge, BridgeRow, bridges_of
from performance.calc.expenses import Expenses, expenses_of
from performance.calc.fund_measures import FundMeasures, fund_measures
from performance.calc.grouping import Belonging
from performance.calc.history import balances
from performance.calc.ledger import Ledger
from performance.calc.nav_basis import Based, on_basis, ties
from performance.calc.overrides import Override, by_figure
from performance.calc.references import Reference
from performance.calc.results import VehicleMeasures
from performance.calc.schedules import Cost, ScheduleRow, costs_of
from vehicles.calc.profile import Profile


@dataclass(frozen=True, slots=True)
class Supplements:
    bridge: tuple[BridgeRow, ...] = ()
    schedules: tuple[ScheduleRow, ...] = ()
    references: tuple[Reference, ...] = ()
    overrides: tuple[Override, ...] = ()
    composites: tuple[Belonging, ...] = ()

    @property
    def costs(self) -> list[Cost]:
        return costs_of(self.schedules)

    def bridges(self, ledger: Ledger) -> list[Bridge]:
        """With the ledger's units, where a bridge has none and starts or ends at its NAV."""
        navs, units = balances(ledger, "nav"), balances(ledger, "units")
        return [
            replace(bridge, units=Decimal(repr(units[bridge.day])))
            if not bridge.units
            and units.get(bridge.day, 0) > 0
            and ties(bridge, navs.get(bridge.day, 0))
            else bridge
            for bridge in bridges_of(self.bridge, self.costs)
        ]

    def based(self, ledger: Ledger, profile: Profile, as_of: date | None = None) -> Based:
        return on_basis(ledger, bridges_of(self.bridge, self.costs), profile.nav_basis, as_of)

    def expenses(self, ledger: Ledger, profile: Profile, as_of: date) -> Expenses | None:
        based, overrides = self.based(ledger, profile, as_of), by_figure(self.overrides)
        return expenses_of(based.ledger, as_of, based.basis, self.bridges(ledger), overrides)

    def fund_measures(self, ledger: Ledger, vehicle: VehicleMeasures) -> FundMeasures:
        return fund_measures(ledger, vehicle, self.references, by_figure(self.overrides))
