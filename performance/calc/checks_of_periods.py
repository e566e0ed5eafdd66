"""Data checks that compare one valuation with the next."""

from collections.abc import Sequence

import numpy as np

from performance.calc.arrays import Bools, Floats, as_date, days_between, pick
from performance.calc.doubt import Doubts, Wording, a_scale_apart, each, money, on
from performance.calc.measures import Measures
from performance.calc.periods import Periods
from vehicles.calc.display import percent
from vehicles.calc.profile import LONGEST_DAYS, Profile

# For a quarter or less. Longer periods get more room, by the square root of their length.
RETURN_LIMIT = 0.25
OWN_RANGE_FLOOR = 0.10  # a smaller step from a vehicle's median return is never unusual
OWN_RANGE_DEVIATIONS = 10  # median absolute deviations
LEAST_PAID_OUT = 0.5  # of the NAV before, for a NAV of zero to pass as a liquidation
INCOME_LIMIT = 0.10  # of capital, for each quarter


def doubts(measures: Measures, profiles: Sequence[Profile] | None) -> Doubts:
    periods = measures.periods
    days = days_between(periods.opened, periods.valuation_date).astype(np.float64)
    expected = periods.opening_nav + periods.net_inflow
    jumps = a_scale_apart(periods.closing_nav, expected) & _not_a_remnant(periods, expected)
    yield from _missing_valuations(periods, days, profiles)
    yield from _scale_jumps(periods, expected, jumps)
    lost = (periods.closing_nav == 0) & (periods.opening_nav > 0)
    lost &= expected > LEAST_PAID_OUT * periods.opening_nav
    yield from _nil_navs(periods, expected, lost)
    yield from _unusual_returns(periods, np.maximum(days / 92, 1), jumps | lost)
    yield from _components(periods, np.maximum(days / 92, 1), jumps)


def _medians(periods: Periods, values: Floats) -> Floats:
    """For each period, the lower median of its vehicle's defined values."""
    ordered = values[np.lexsort((values, periods.vehicle))]
    defined = np.bincount(periods.vehicle[~np.isnan(values)], minlength=periods.count)
    middle = np.where(defined > 0, periods.bounds[:-1] + (defined - 1) // 2, -1)
    medians: Floats = pick(ordered, middle, np.nan)[periods.vehicle]
    return medians


def _wording(periods: Periods, at: int, message: str, *types: str) -> Wording:
    """With the rows of these types that close the period or lie in it."""
    ledger, vehicle = periods.ledger, periods.vehicle[at]
    part = slice(ledger.bounds[vehicle], ledger.bounds[vehicle + 1])
    own = ledger.where(part)
    inside = (own.day > periods.opened[at]) & (own.day <= periods.valuation_date[at])
    rows = own.row[inside & own.of_type(*types)]
    return message, as_date(periods.valuation_date[at]), tuple(rows.tolist())


def _missing_valuations(
    periods: Periods, days: Floats, profiles: Sequence[Profile] | None
) -> Doubts:
    between_navs = periods.opening_nav != 0
    usual = _medians(periods, np.where(between_navs & (days > 20), days, np.nan))
    if profiles:
        stated = np.array([LONGEST_DAYS.get(p.nav_frequency, np.nan) for p in profiles])[
            periods.vehicle
        ]
        usual = np.where(np.isnan(stated), usual, stated)

    def write(at: int) -> Wording:
        months = round(usual[at] / 30.5)
        message = (
            f"There is no NAV between {on(periods.opened[at])} and "
            f"{on(periods.valuation_date[at])}, although the vehicle is valued every "
            f"{f'{months} months' if months > 1 else 'month'}. Add the missing NAV: without it, "
            "the two periods count as one."
        )
        return _wording(periods, at, message, "nav")

    # A first valuation is often a period late.
    room = np.where(between_navs, 1.6, 2.1)
    yield from each("missing_valuation", periods.vehicle, days > room * usual, write)


def _not_a_remnant(periods: Periods, expected: Floats) -> Bools:
    """A difference between large amounts, as at a wind-up, is small by nature."""
    return np.abs(expected) > 0.05 * np.abs(periods.opening_nav)


def _scale_jumps(periods: Periods, expected: Floats, jumps: Bools) -> Doubts:
    def write(at: int) -> Wording:
        message = (
            f"The NAV of {on(periods.valuation_date[at])} is {money(periods.closing_nav[at])}, "
            f"where the NAV before and the flows since lead to about {money(round(expected[at]))}. "
            "Some of these amounts may be in thousands or millions and the others in units."
        )
        return _wording(periods, at, message, "nav")

    yield from each("scale_jump", periods.vehicle, jumps, write)


def _nil_navs(periods: Periods, expected: Floats, lost: Bools) -> Doubts:
    def write(at: int) -> Wording:
        message = (
            f"The NAV of {on(periods.valuation_date[at])} is zero, but no final distribution pays "
            f"out the value, so {money(round(expected[at]))} counts as lost. If the vehicle was "
            "not valued that day, remove the zero or dash. If it was wound up, add the payment."
        )
        return _wording(periods, at, message, "nav")

    yield from each("nil_without_payout", periods.vehicle, lost, write)


def _unusual_returns(periods: Periods, quarters: Floats, explained: Bools) -> Doubts:
    total = periods.returns["total"]
    scaled = total / np.sqrt(quarters)
    step = np.abs(scaled - _medians(periods, scaled))
    own_limit = np.maximum(OWN_RANGE_FLOOR, OWN_RANGE_DEVIATIONS * _medians(periods, step))
    known = np.diff(periods.bounds)[periods.vehicle] >= 8
    unusual = (np.abs(scaled) > RETURN_LIMIT) | (known & (step > own_limit))

    def write(at: int) -> Wording:
        message = (
            f"The total return from {on(periods.opened[at])} to {on(periods.valuation_date[at])} "
            f"is {percent(total[at], 1)}, far outside the usual range. Check both NAVs, and look "
            "for a flow that is missing, misdated or of the wrong sign."
        )
        return _wording(periods, at, message, "nav")

    yield from each("unusual_return", periods.vehicle, unusual & ~explained, write)


def _components(periods: Periods, quarters: Floats, jumps: Bools) -> Doubts:
    capital = np.maximum(periods.opening_nav, periods.closing_nav)
    capital = np.maximum(capital, periods.capital_employed)
    for key, name in (
        ("net_investment_income", "net investment income"),
        ("management_fee", "management fee"),
    ):
        amount = periods.total_of(key)

        def write(at: int, key: str = key, name: str = name, amount: Floats = amount) -> Wording:
            message = (
                f"The {name} of the period to {on(periods.valuation_date[at])} is "
                f"{money(amount[at])}, or {percent(abs(amount[at]) / capital[at], 0)} of the "
                "vehicle's capital. Check its scale, and that it is not a running total."
            )
            return _wording(periods, at, message, key)

        large = (capital > 0) & (np.abs(amount) > INCOME_LIMIT * quarters * capital) & ~jumps
        yield from each("impossible_component", periods.vehicle, large, write)
