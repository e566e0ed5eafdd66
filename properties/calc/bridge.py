"""From the property return to the fund's net return, a layer at a time (MSCI 2.4.4).

Each level is a return for each of the ledger's periods, and is linked on its own. A layer's
impact is the difference between two linked levels, so the impacts add up exactly.
"""

import datetime
from dataclasses import dataclass

import numpy as np
import pandas as pd

from performance.calc.arrays import DAY, Days, Floats, Ints, is_month_end, ratio
from performance.calc.ledger import Ledger
from performance.calc.linking import link
from performance.calc.periods import periods_of
from properties.calc.money import Money
from properties.calc.monthly import Panel
from vehicles.calc.display import long_date
from vehicles.calc.profile import FlowTiming

LAYERS = {
    "property": "Property return",
    "timing": "Timing of deals and capex",
    "debt": "Debt",
    "cash": "Cash",
    "fees": "Fees",
    "other": "Other items",
}


class NoBridge(Exception):
    """Says what the data lacks."""


@dataclass(frozen=True, slots=True)
class Bridge:
    start: datetime.date
    end: datetime.date
    levels: dict[str, float]  # the return once each layer is added; the last is the net return
    caveats: tuple[str, ...]
    periods: list[tuple[datetime.date, datetime.date]]
    by_period: dict[str, Floats]  # each level, before linking
    amounts: dict[str, Floats]  # what those follow from

    @property
    def impacts(self) -> dict[str, float]:
        steps = np.diff([0.0, *self.levels.values()]).tolist()
        return dict(zip(self.levels, steps, strict=True))


def bridge(
    panel: Panel,
    money: Money,
    span: slice,
    ledger: Ledger,
    financing: pd.DataFrame | None = None,
    flow_timing: FlowTiming = "end-of-day",
) -> Bridge:
    """`money` must be in the fund's currency at variable rates, as its NAV is."""
    periods = periods_of(ledger, None, flow_timing)
    start, end = panel.ends[span.start - 1], panel.ends[span.stop - 1]
    chosen = np.flatnonzero((periods.opened >= start) & (periods.valuation_date <= end))
    if not len(chosen):
        raise NoBridge(
            f"The ledger has no whole period from {long_date(start.item())} to "
            f"{long_date(end.item())}. Add its NAVs, or choose another period."
        )
    opened, closed = periods.opened[chosen], periods.valuation_date[chosen]
    if not is_month_end(closed).all():
        raise NoBridge("Property returns run to month ends, and some of the NAV dates do not.")
    firsts = np.searchsorted(panel.ends, opened, side="right")
    stops = np.searchsorted(panel.ends, closed, side="right")
    if panel.lapsed[:, firsts[0] : stops[-1]].any():
        raise NoBridge(
            f"Not every property is valued up to {long_date(closed[-1].item())}. Add the "
            "missing values, or a value of 0 for a property that was sold."
        )

    linked, gain, capital = _property_periods(panel, money, firsts, stops)
    debt, cash = (_average_balance(ledger, key, opened, closed) for key in ("debt", "cash"))
    costs, earned = (
        _accrued(financing, key, opened, closed) for key in ("debt_costs", "cash_income")
    )
    fees = (periods.numerators["gross_of_all_fees"] - periods.numerators["total"])[chosen]
    caveats = [
        f"The ledger states no {key} in this period, so the effect of any is in other items."
        for key, balance in (("debt", debt), ("cash", cash))
        if not balance.any()
    ]
    if (debt > 0).any() and not costs[debt > 0].all():
        caveats.append(
            "Debt costs are not stated for every period with debt. Where they are missing, the "
            "debt layer shows gearing alone and the interest is in other items."
        )
    by_period = {
        "property": linked,
        "timing": ratio(gain, capital),
        "debt": ratio(gain - costs, capital - debt),
        "cash": ratio(gain - costs + earned, capital - debt + cash),
        "fees": ratio(gain - costs + earned - fees, capital - debt + cash),
        "other": periods.returns["total"][chosen],
    }
    levels = {key: link(returns) for key, returns in by_period.items()}
    if np.isnan(list(levels.values())).any():
        raise NoBridge(
            "In one of the periods the fund has no return, holds no property, or has more debt "
            "than property. Check that the property data is complete, or choose another period."
        )
    spans = list(zip(opened.tolist(), closed.tolist(), strict=True))
    amounts = {"gain": gain, "capital": capital, "debt": debt, "cash": cash}
    amounts |= {"costs": costs, "earned": earned, "fees": fees}
    return Bridge(spans[0][0], spans[-1][1], levels, tuple(caveats), spans, by_period, amounts)


def _property_periods(panel: Panel, money: Money, firsts: Ints, stops: Ints) -> Floats:
    """For each period: the linked return, the gain, and capital with mid-month flows."""
    gain, employed = money.total.sum(axis=0), money.employed.sum(axis=0)
    monthly = np.where(panel.held.any(axis=0), ratio(gain, employed), 0.0)
    opening = (panel.opening * money.growth_rate).sum(axis=0)
    invested = employed - opening - (panel.disposals * money.spot).sum(axis=0)
    found = np.full((3, len(firsts)), np.nan)
    for period, (first, stop) in enumerate(zip(firsts, stops, strict=True)):
        if stop > first:
            weights = (stop - np.arange(first, stop) - 0.5) / (stop - first)
            capital = opening[first] + invested[first:stop] @ weights
            found[:, period] = link(monthly[first:stop]), gain[first:stop].sum(), capital
    return found


def _average_balance(ledger: Ledger, key: str, opened: Days, closed: Days) -> Floats:
    """Over each period's days, on straight lines between the stated balances."""
    rows = ledger.of_type(key)
    days, amounts = ledger.day[rows].view(np.int64), ledger.amount[rows]
    if not rows.any():
        return np.zeros(len(opened))
    if days[0] > ledger.day[0].astype(np.int64) and not ledger.of_type("nav")[0]:
        # A fund starts without debt or cash on the day of its first entry.
        first_nav = ledger.day[ledger.of_type("nav")][0].astype(np.int64)
        if days[0] <= first_nav:
            days, amounts = np.r_[ledger.day[0].astype(np.int64), days], np.r_[0.0, amounts]
    found = []
    for start, end in zip(opened.view(np.int64), closed.view(np.int64), strict=True):
        if start < days[0] or end > days[-1]:
            missing = (start if start < days[0] else end).astype(DAY).item()
            raise NoBridge(f"The ledger does not say what the {key} was on {long_date(missing)}.")
        points = np.r_[start, days[(days > start) & (days < end)], end]
        found.append(np.trapezoid(np.interp(points, days, amounts), points) / max(end - start, 1))
    return np.array(found)


def _accrued(financing: pd.DataFrame | None, key: str, opened: Days, closed: Days) -> Floats:
    """As in the ledger, an accrual belongs to the period that holds its date."""
    if financing is None or key not in financing:
        return np.zeros(len(opened))
    day = financing["date"].to_numpy().astype(DAY)
    inside = (day > opened[:, None]) & (day <= closed[:, None])
    found: Floats = inside @ np.nan_to_num(financing[key].to_numpy(np.float64))
    return found
