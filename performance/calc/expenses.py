"""INREV's fee and expense metrics (2020 edition), for one vehicle."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from performance.calc.bridge import Bridge
from performance.calc.history import balances, between, total, year_before
from performance.calc.ledger import Ledger
from performance.calc.nav_basis import ties
from performance.calc.overrides import Override, Overrides
from performance.calc.results import Figure
from vehicles.calc.display import long_date
from vehicles.calc.profile import NavBasis


@dataclass(frozen=True, slots=True)
class Charge:
    label: str
    types: tuple[str, ...]  # of ledger row; each belongs to one charge only


CHARGES = {
    "ongoing_fees": Charge("Ongoing management fees", ("management_fee", "external_fee")),
    "transaction_fees": Charge("Transaction fees", ("transaction_fee",)),
    "performance_fees": Charge("Performance fees", ("performance_fee",)),
    "vehicle_costs": Charge("Vehicle costs", ("vehicle_cost",)),
    "vehicle_tax": Charge("Vehicle tax", ("vehicle_tax",)),
    "property_fees": Charge("Property fees", ("property_fee",)),
    "property_costs": Charge("Property costs", ("property_cost",)),
    "other_fees": Charge("Other fees", ("other_fee",)),
}
FEES_INSIDE_TGER = ("ongoing_fees", "transaction_fees", "performance_fees")
FEES_OUTSIDE_TGER = ("property_fees", "other_fees")
# Every vehicle has these, so no row means "not known". The other charges may really be nil.
EXPECTED = ("ongoing_fees", "vehicle_costs", "vehicle_tax", "property_costs")
# A ledger without these types has only the fees that gross returns need.
CLASSIFIED = (
    "transaction_fee", "vehicle_cost", "vehicle_tax", "property_fee", "property_cost", "other_fee",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Ratio:
    label: str
    charges: tuple[str, ...]
    average: str


_VEHICLE = (*FEES_INSIDE_TGER, "vehicle_costs")
RATIOS = {
    "tger": Ratio("Total global expense ratio (TGER)", _VEHICLE, "average_gav"),
    "nav_tger": Ratio("NAV TGER", _VEHICLE, "average_nav"),
    "nav_tger_after_tax": Ratio("NAV TGER after tax", (*_VEHICLE, "vehicle_tax"), "average_nav"),
    "reer": Ratio(
        "Real estate expense ratio (REER)", ("property_fees", "property_costs"), "average_gav"
    ),
}
AVERAGES = {"average_gav": "Time-weighted average GAV", "average_nav": "Time-weighted average NAV"}
CONVENTION = (
    "Each ratio covers twelve months. An average is the mean of each period’s opening and closing "
    "balance, weighted by the period’s days. The ledger’s GAV is taken as INREV GAV. Fees billed "
    "to investors outside the vehicle count as ongoing fees. Each charge is in one class only."
)
_QUARTER = timedelta(93)


@dataclass(frozen=True, slots=True)
class ExpenseYear:
    start: date
    end: date
    charges: Mapping[str, Figure]
    averages: Mapping[str, Figure]
    navs: Mapping[date, float]  # behind the average NAV
    nav_basis: NavBasis
    overrides: tuple[Override, ...]
    quarterly: bool  # the averages rest on quarterly figures at least, as INREV asks

    @property
    def own_nav(self) -> bool:
        """Whether the average NAV is the manager's figure."""
        return any(one.figure == "average_nav" for one in self.overrides)

    def sum_of(self, keys: Sequence[str]) -> Figure:
        parts = [self.charges[key] for key in keys]
        missing = next((part for part in parts if part.value is None), None)
        return missing or Figure(sum(part.value or 0 for part in parts), "")

    def ratio(self, key: str) -> Figure:
        charged, average = self.sum_of(RATIOS[key].charges), self.averages[RATIOS[key].average]
        if charged.value is None:
            return charged
        if average.value is None:
            return average
        if average.value <= 0:
            return Figure(None, "The average is not above zero, so there is no ratio.")
        return Figure(charged.value / average.value, "")


@dataclass(frozen=True, slots=True)
class Expenses:
    year: ExpenseYear
    last_year: ExpenseYear | None  # None if the record does not reach back to it
    rolling: tuple[ExpenseYear, ...]  # to each of the last four quarter ends, oldest first

    @property
    def years(self) -> list[ExpenseYear]:
        return [self.year, self.last_year] if self.last_year else [self.year]


def expenses_of(
    ledger: Ledger,
    as_of: date,
    basis: NavBasis = "reported",
    bridges: Sequence[Bridge] = (),
    overrides: Overrides | None = None,
) -> Expenses | None:
    """None for a ledger whose costs are not classified. `basis` is that of the ledger's NAVs."""
    year_ago = year_before(as_of)
    if not len(between(ledger, year_before(as_of, 2), as_of, *CLASSIFIED)):
        return None
    navs = balances(ledger, "nav")
    inrev = {b.day: float(b.inrev_nav) for b in bridges if b.day in navs and ties(b, navs[b.day])}

    def twelve_months(end: date) -> ExpenseYear:
        return _year(ledger, end, navs, basis, inrev, overrides or {})

    ends = [day for day in navs if year_ago < day <= as_of and (as_of.month - day.month) % 3 == 0]
    quarter_ends = {day.month: day for day in ends}  # the last NAV of each such month
    return Expenses(
        twelve_months(as_of),
        twelve_months(year_ago) if min(navs) < year_ago else None,
        tuple(map(twelve_months, sorted(quarter_ends.values()))) if len(quarter_ends) == 4 else (),
    )


def _year(
    ledger: Ledger,
    end: date,
    all_navs: Mapping[date, float],
    basis: NavBasis,
    inrev: Mapping[date, float],
    overrides: Overrides,
) -> ExpenseYear:
    start = year_before(end)
    navs = {day: nav for day, nav in all_navs.items() if start <= day <= end}
    if navs and all(day in inrev for day in navs):
        navs, basis = {day: inrev[day] for day in navs}, "inrev"
    gavs = {day: gav for day, gav in balances(ledger, "gav").items() if start <= day <= end}

    averages, used, quarterly = {}, [], True
    for key, name, values in (("average_gav", "GAV", gavs), ("average_nav", "NAV", navs)):
        if override := overrides.get((key, end)):
            averages[key] = Figure(override.value, "")
            used.append(override)
        else:
            averages[key] = _average(name, values, start, end)
            quarterly &= all(later - day <= _QUARTER for day, later in pairwise(values))
    first_period_end = min((day for day in navs if day > start), default=end)
    charges = {key: _charge(ledger, key, start, end, first_period_end) for key in CHARGES}
    return ExpenseYear(start, end, charges, averages, navs, basis, tuple(used), quarterly)


def _average(name: str, values: Mapping[date, float], start: date, end: date) -> Figure:
    for day in (start, end):
        if day not in values:
            lacking = f"The ledger has no {name} for {long_date(day)}"
            return Figure(None, f"{lacking}, which the twelve months’ average needs.")
    weighted = sum((values[a] + values[b]) / 2 * (b - a).days for a, b in pairwise(values))
    return Figure(weighted / (end - start).days, "")


def _charge(ledger: Ledger, key: str, start: date, end: date, first_period_end: date) -> Figure:
    charge = CHARGES[key]
    if key in EXPECTED:
        if not len(between(ledger, start, end, *charge.types)):
            return Figure(
                None,
                f"The ledger has no row for {charge.label.lower()} in the twelve months to "
                f"{long_date(end)}, not even one of nil.",
            )
        # Quarterly rows that begin in mid-year would pass for a cheap year; an annual row is fine.
        days = sorted(set(ledger.day[ledger.of_type(*charge.types)].tolist()))
        first, *later = days
        covered_from = first - (later[0] - first if later else end - start)
        if first > first_period_end and covered_from > start + timedelta(15):
            return Figure(
                None,
                f"The ledger’s {charge.label.lower()} begin on {long_date(first)}, so they do "
                f"not cover the twelve months to {long_date(end)}.",
            )
        # So would a series of rows that breaks off.
        if _breaks_off(days, end):
            return Figure(
                None,
                f"The ledger’s {charge.label.lower()} stop on {long_date(days[-1])}, with no row, "
                f"not even one of nil, for the time to {long_date(end)}.",
            )
    elif not len(between(ledger, start, end, *charge.types, *CLASSIFIED)):
        return Figure(
            None, f"The ledger classifies no costs in the twelve months to {long_date(end)}."
        )
    return Figure(total(ledger, start, end, *charge.types), "")


def _breaks_off(days: Sequence[date], end: date) -> bool:
    """Whether a further row was due by `end`, going by the longest wait between rows so far."""
    if len(days) < 3:
        return False
    wait = max(timedelta(28), *(later - day for day, later in pairwise(days)))
    # Quarters differ by a day or two. A charge paid in advance, early in its month, covers `end`.
    return days[-1] + wait <= end + timedelta(2 if days[-1].day > 25 else -2)
