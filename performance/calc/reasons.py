"""Why a figure is undefined, in words that a fund controller can act on."""

from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from performance.calc.arrays import as_date, years_before
from performance.calc.linking import HORIZON_LABELS, HORIZON_YEARS
from vehicles.calc.display import long_date, number, percent

if TYPE_CHECKING:
    from performance.calc.measures import Measures

NO_NAV = "The ledger has no NAV to measure up to. Add a NAV."
NO_NAV_YET = "The ledger has no NAV on or before {day}. Add one, or choose a later date."
NO_CAPITAL = "No capital had been paid in by the as-of date. Add the contributions, or a later NAV."
NO_PERIOD = "No period has closed yet. Add a NAV dated after {day}."
NO_INCOME = "No net investment income is recorded for {periods}. Add it, as 0 if there was none."
UNSPLIT = (
    "A distribution in {periods} is not split into income and capital. "
    "Record it as an income or a capital distribution."
)
# What leaves a single series undefined in a period that does have capital employed.
MISSING_ROWS = {"income": NO_INCOME, "capital": NO_INCOME, "distributed_income": UNSPLIT}


class Reasons:
    """Each method assumes that its figure is undefined."""

    def __init__(self, measures: "Measures") -> None:
        self.measures, self.periods, self.record = measures, measures.periods, measures.record

    @cached_property
    def _as_of(self) -> list[date | None]:
        return list(self.record.as_of.tolist())

    @cached_property
    def _first_day(self) -> list[date | None]:
        return list(self.record.first_day.tolist())

    @cached_property
    def _horizon_starts(self) -> dict[str, list[date]]:
        end = self.periods.chain.linked_to
        return {key: years_before(end, years).tolist() for key, years in HORIZON_YEARS.items()}

    def the_period(self, period: int) -> str:
        return f"the period to {long_date(as_date(self.periods.valuation_date[period]))}"

    def period(self, period: int, series: str) -> str:
        if self.periods.capital_employed[period] <= 0:
            return self.no_capital_employed(period)
        return MISSING_ROWS[series].format(periods="this period")

    def no_capital_employed(self, period: int) -> str:
        capital, opening = self.periods.capital_employed[period], self.periods.opening_nav[period]
        if opening < 0:
            remedy = f"The period opens with a negative NAV, {number(opening)}; check that NAV."
        elif capital == 0 and opening == 0:
            remedy = "The period opens with no NAV; check whether a contribution is missing."
        else:
            remedy = "Check the dates of its flows, or add a NAV close to the largest of them."
        return (
            f"Capital employed in {self.the_period(period)} is {number(capital)}, "
            f"and a return needs it to be above zero. {remedy}"
        )

    def broken_link(self, period: int, series: str) -> str:
        if period < 0:
            return "The linked return is too large to state. Check the NAVs and flows for errors."
        if self.periods.capital_employed[period] <= 0:
            return self.no_capital_employed(period)
        if np.isnan(rate := self.periods.returns[series][period]):
            return MISSING_ROWS[series].format(periods=self.the_period(period))
        return (
            f"The return for {self.the_period(period)} is {percent(float(rate))}, and one below "
            f"{percent(-1, 0)} cannot be linked. Check its NAVs and the dates of its flows."
        )

    def horizon(self, vehicle: int, series: str, horizon: str) -> str:
        linked = self.measures.horizons[series][horizon]
        if linked.first[vehicle] >= 0:
            return self.broken_link(int(linked.broken[vehicle]), series)
        if linked.last[vehicle] < 0:
            return self.no_period(vehicle)
        return self.no_start(vehicle, horizon)[1]

    def no_start(self, vehicle: int, horizon: str) -> tuple[str, str]:
        """A note's code and the reason, where no period starts at the horizon."""
        wanted, span = self._horizon_starts[horizon][vehicle], HORIZON_LABELS[horizon]
        first = self.periods.start[self.periods.bounds[vehicle]].item()
        if first > wanted:
            since = long_date(self._first_day[vehicle])  # `first` is its eve, at start of day
            reason = f"The record is shorter than {span}: it starts on {since}."
            return "short_record", reason
        return "no_horizon_start", (
            f"A figure over {span} needs a period that starts on {long_date(wanted)}, and none "
            "does. If the vehicle held capital on that day, add its NAV."
        )

    def no_record(self, vehicle: int) -> str:
        """Empty if the vehicle has a record."""
        if self._as_of[vehicle] is None:
            asked = self.measures.asked_as_of
            return NO_NAV_YET.format(day=long_date(asked)) if asked else NO_NAV
        return NO_CAPITAL if self._first_day[vehicle] is None else ""

    def no_period(self, vehicle: int) -> str:
        return self.no_record(vehicle) or NO_PERIOD.format(day=long_date(self._as_of[vehicle]))

    def irr(self, vehicle: int) -> str:
        irr = self.measures.irr
        if reason := self.no_record(vehicle):
            return reason
        if irr.root_count[vehicle]:
            return "As an annual rate the IRR is too large to state. Check the dates of the flows."
        if self._first_day[vehicle] == self._as_of[vehicle]:
            return self.no_period(vehicle)
        if not irr.pays[vehicle] and not irr.receives[vehicle]:
            return "The flows net to nothing on every day, so there is no IRR. Check their dates."
        if not irr.pays[vehicle]:
            return "Investors have paid nothing in, so there is no IRR. Add the contributions."
        if not irr.receives[vehicle]:
            return (
                "Investors have received nothing and no value remains, so there is no IRR. "
                "Unless all was lost, check the NAV and add the distributions."
            )
        return (
            "No rate makes the present value of the flows zero, so there is no IRR. "
            "Check the signs of the flows and of the last NAV."
        )

    def multiple(self, vehicle: int, name: str) -> str:
        if self._as_of[vehicle] is None:
            return self.no_record(vehicle)
        if self.record.mid_life[vehicle]:
            return (
                "Multiples need every flow since inception, and this record starts with a NAV on "
                f"{long_date(self._first_day[vehicle])}. Add the earlier flows."
            )
        if name == "pic" and np.isnan(self.measures.multiples.committed[vehicle]):
            return "No commitment is recorded. Add the capital that investors have committed."
        return "Paid-in capital is not above zero. Add the contributions, or check their signs."
