"""Data checks on single rows, and on totals over the whole record."""

from collections.abc import Sequence

import numpy as np

from performance.calc.arrays import (
    NO_DAY,
    Bools,
    Days,
    Floats,
    Ints,
    as_date,
    days_between,
    first_of,
    last_of,
    pick,
    sums,
)
from performance.calc.doubt import Doubts, Wording, each, money, on
from performance.calc.entry_types import BALANCES, FLOWS, KEYS, LABELS, OUTFLOWS, TYPES
from performance.calc.ledger import Ledger
from performance.calc.measures import Measures
from vehicles.calc.profile import Profile

DUPLICATE_DAYS = 3
OUTSIZED = 100  # times the vehicle's highest NAV
# The first may not exceed the second on the same day.
_PARTS = (("nav", "gav"), ("debt", "gav"), ("cash", "gav"), ("bid_price", "offer_price"))
_NEVER_NEGATIVE = tuple(key for key in BALANCES if key != "nav")
_POSITIVE_IN_TOTAL = tuple(
    key for key in KEYS if key not in (*BALANCES, "net_investment_income", "cash_flow")
)


def doubts(measures: Measures, profiles: Sequence[Profile] | None) -> Doubts:
    ledger = measures.ledger
    yield from _outsized_flows(ledger)
    yield from _duplicates(ledger)
    yield from _nav_paid_out(ledger)
    yield from _restated_commitments(ledger)
    yield from _before_inception(ledger, measures.record.mid_life, profiles)
    yield from _after_last_nav(ledger)
    yield from _over_commitment(ledger, measures.record.mid_life)
    yield from _impossible_balances(ledger)
    yield from _negative_totals(ledger)


def _name(ledger: Ledger, at: int) -> str:
    label = LABELS[KEYS[ledger.type[at]]]
    return label if label.isupper() else label.lower()


def _row(ledger: Ledger, at: int) -> str:
    return f"{_name(ledger, at)} of {money(ledger.amount[at])} on {on(ledger.day[at])}"


def _about(ledger: Ledger, message: str, *rows: int) -> Wording:
    return message, as_date(ledger.day[rows[0]]), tuple(ledger.row[list(rows)].tolist())


def _total(ledger: Ledger, *keys: str) -> Floats:
    rows = np.flatnonzero(ledger.of_type(*keys))
    return sums(ledger.vehicle[rows], ledger.amount[rows], len(ledger.vehicles))


def _first_day(ledger: Ledger, *keys: str) -> Days:
    first = first_of(ledger.vehicle, ledger.of_type(*keys), len(ledger.vehicles))
    return pick(ledger.day, first, NO_DAY)


def _outsized_flows(ledger: Ledger) -> Doubts:
    navs = np.flatnonzero(ledger.of_type("nav"))
    highest = np.zeros(len(ledger.vehicles))
    np.maximum.at(highest, ledger.vehicle[navs], ledger.amount[navs])
    limit = np.where(highest > 0, OUTSIZED * highest, np.inf)[ledger.vehicle]

    def write(at: int) -> Wording:
        message = (
            f"The {_row(ledger, at)} is more than {OUTSIZED} times the highest NAV, "
            f"{money(highest[ledger.vehicle[at]])}. Some amounts may be in thousands or millions "
            "and the others in units."
        )
        return _about(ledger, message, at)

    outsized = ledger.of_type(*FLOWS) & (np.abs(ledger.amount) > limit)
    yield from each("scale_jump", ledger.vehicle, outsized, write)


def _duplicates(ledger: Ledger) -> Doubts:
    rows = np.flatnonzero(~ledger.of_type(*BALANCES) & (ledger.amount != 0))
    # Only rows with a neighbour close in time can be one of a pair, and few have one.
    kind = (ledger.vehicle[rows] << 7) + ledger.type[rows]
    order = np.argsort(kind, kind="stable")
    rows, kind = rows[order], kind[order]
    close = (np.diff(kind) == 0) & (np.diff(ledger.day[rows].view(np.int64)) <= DUPLICATE_DAYS)
    near = np.append(close, False)[: len(rows)] | np.insert(close, 0, False)[: len(rows)]
    rows, kind = rows[near], kind[near]
    order = np.lexsort((ledger.amount[rows], kind))
    one, other = rows[order][:-1], rows[order][1:]
    alike = (
        (np.diff(kind[order]) == 0)
        & (ledger.amount[one] == ledger.amount[other])
        & (days_between(ledger.day[one], ledger.day[other]) <= DUPLICATE_DAYS)
    )

    def write(at: int) -> Wording:
        same_day = ledger.day[one[at]] == ledger.day[other[at]]
        again = "that day" if same_day else f"on {on(ledger.day[other[at]])}"
        message = (
            f"The {_row(ledger, one[at])} appears again {again}. Both count: remove one if it was "
            "entered twice."
        )
        return _about(ledger, message, one[at], other[at])

    yield from each("likely_duplicate", ledger.vehicle[one], alike, write)


def _nav_paid_out(ledger: Ledger) -> Doubts:
    """A sheet made for XIRR lists the closing NAV among its cash flows."""
    last = last_of(ledger.vehicle, ledger.of_type("nav"), len(ledger.vehicles))
    paid = np.flatnonzero(ledger.of_type(*OUTFLOWS))
    navs = last[ledger.vehicle[paid]]
    alike = (navs >= 0) & (ledger.key[paid] == ledger.key[navs])
    alike &= ledger.amount[paid] == ledger.amount[navs]

    def write(at: int) -> Wording:
        message = (
            f"The {_row(ledger, paid[at])} equals that day's NAV. Both count: remove the flow if "
            "it only stands for the NAV, or set the NAV to zero if all was paid out."
        )
        return _about(ledger, message, paid[at], navs[at])

    yield from each("likely_duplicate", ledger.vehicle[paid], alike, write)


def _restated_commitments(ledger: Ledger) -> Doubts:
    """A capital account shows the same commitment beside each NAV."""
    rows = np.flatnonzero(ledger.of_type("commitment") & (ledger.amount > 0))
    one, other = rows[:-1], rows[1:]
    again = np.zeros(len(ledger), dtype=bool)
    again[other] = (
        (ledger.vehicle[one] == ledger.vehicle[other])
        & (ledger.amount[one] == ledger.amount[other])
        & (days_between(ledger.day[one], ledger.day[other]) > DUPLICATE_DAYS)
        & np.isin(ledger.key[other], ledger.key[ledger.of_type("nav")])
    )
    first = first_of(ledger.vehicle, again, len(ledger.vehicles))

    def write(vehicle: int) -> Wording:
        message = (
            f"The {_row(ledger, first[vehicle])} repeats the one before it. Commitments add up: "
            "enter each on the day it was made, and not the total at each valuation."
        )
        return _about(ledger, message, first[vehicle])

    yield from each("likely_duplicate", np.arange(len(first)), first >= 0, write)


def _flows(ledger: Ledger, code: str, which: Bools, what: str, advice: str, days: Days) -> Doubts:
    """One doubt for each vehicle that has such flows, however many they are."""
    count = len(ledger.vehicles)
    first = first_of(ledger.vehicle, which, count)

    def write(vehicle: int) -> Wording:
        start, end = ledger.bounds[vehicle : vehicle + 2]
        rows = (start + np.flatnonzero(which[start:end])).tolist()
        more = len(rows) - 1
        others = f"and {more:,} later flow{'s' * (more > 1)} are" if more else "is"
        when = what.format(day=on(days[vehicle]), year=str(days[vehicle])[:4])
        return _about(ledger, f"The {_row(ledger, rows[0])} {others} dated {when}. {advice}", *rows)

    return each(code, np.arange(count), first >= 0, write)


def _before_inception(
    ledger: Ledger, mid_life: Bools, profiles: Sequence[Profile] | None
) -> Doubts:
    flows, fresh = ledger.of_type(*FLOWS), ~mid_life[ledger.vehicle]
    tests = [
        (
            ledger.of_type(*OUTFLOWS) & fresh,
            _first_day(ledger, "contribution"),
            "before the first contribution, on {day}",
        ),
        (flows & fresh, _first_day(ledger, "commitment"), "before the first commitment, on {day}"),
    ]
    if profiles:
        years = [f"{p.vintage_year:04}-01-01" if p.vintage_year else "NaT" for p in profiles]
        tests.append((flows, np.array(years, "datetime64[D]"), "before the vintage year, {year}"))
    noted = np.zeros(len(ledger), dtype=bool)
    for rows, days, what in tests:
        early = rows & (ledger.day < days[ledger.vehicle]) & ~noted
        noted |= early
        advice = "Check the dates: the earliest flow sets the inception and weighs on the IRR."
        yield from _flows(ledger, "flow_before_inception", early, what, advice, days)


def _after_last_nav(ledger: Ledger) -> Doubts:
    last = last_of(ledger.vehicle, ledger.of_type("nav"), len(ledger.vehicles))
    days = pick(ledger.day, last, NO_DAY)
    late = ledger.of_type(*FLOWS) & (ledger.day > days[ledger.vehicle])
    advice = "No measure includes a flow until a later NAV is added."
    what = "after the last NAV, of {day}"
    yield from _flows(ledger, "flow_after_last_nav", late, what, advice, days)


def _over_commitment(ledger: Ledger, mid_life: Bools) -> Doubts:
    committed, paid_in = _total(ledger, "commitment"), _total(ledger, "contribution")
    recallable = _total(ledger, "recallable_distribution")
    last = last_of(ledger.vehicle, ledger.of_type("contribution"), len(ledger.vehicles))

    def write(vehicle: int) -> Wording:
        also = f" and {money(recallable[vehicle])} recallable" if recallable[vehicle] else ""
        message = (
            f"Contributions add up to {money(round(paid_in[vehicle], 2))}, more than the "
            f"{money(committed[vehicle])} committed{also}. Look for a missing commitment, a "
            "contribution entered twice, or distributions that were recallable."
        )
        return _about(ledger, message, last[vehicle])

    # Calls rounded to the cent may pass a commitment by a hair.
    over = (committed > 0) & ~mid_life & (paid_in > (committed + recallable) * (1 + 1e-6))
    yield from each("paid_in_over_commitment", np.arange(len(over)), over & (last >= 0), write)


def _impossible_balances(ledger: Ledger) -> Doubts:
    def negative(at: int) -> Wording:
        return _about(ledger, f"The {_row(ledger, at)} cannot be negative. Check its sign.", at)

    below_zero = ledger.of_type(*_NEVER_NEGATIVE) & (ledger.amount < 0)
    yield from each("impossible_component", ledger.vehicle, below_zero, negative)
    for part_key, whole_key in _PARTS:
        wholes = np.flatnonzero(ledger.of_type(whole_key))
        if not len(wholes):
            continue
        parts = np.flatnonzero(ledger.of_type(part_key))
        nearest = np.searchsorted(ledger.key[wholes], ledger.key[parts])
        wholes = wholes[np.minimum(nearest, len(wholes) - 1)]
        same_day = ledger.key[parts] == ledger.key[wholes]

        def larger(at: int, parts: Ints = parts, wholes: Ints = wholes) -> Wording:
            part, whole = parts[at], wholes[at]
            message = (
                f"The {_row(ledger, part)} is more than that day's {_name(ledger, whole)} of "
                f"{money(ledger.amount[whole])}. Check both, and that they are not swapped."
            )
            return _about(ledger, message, part, whole)

        over = same_day & (ledger.amount[parts] > ledger.amount[wholes])
        yield from each("impossible_component", ledger.vehicle[parts], over, larger)


def _negative_totals(ledger: Ledger) -> Doubts:
    count, kinds = len(ledger.vehicles), len(KEYS)
    totals = sums(ledger.vehicle * kinds + ledger.type, ledger.amount, count * kinds)
    counted = np.tile([key in _POSITIVE_IN_TOTAL for key in KEYS], count)

    def write(at: int) -> Wording:
        message = (
            f"The rows of type “{TYPES[KEYS[at % kinds]].label}” add up to "
            f"{money(round(totals[at], 2))}. They should be positive, and negative only as "
            "reversals. Check their signs."
        )
        return message, None, ()

    negative = counted & (totals < -0.005)
    yield from each("impossible_component", np.arange(count * kinds) // kinds, negative, write)
