"""The properties of all the vehicles as one pool (INREV section 7; MSCI global, section 2)."""

from datetime import date

import numpy as np

from indices.calc.membership import Group
from indices.calc.peers import CannotCompile, Peers
from indices.calc.pool import Pool
from indices.calc.profiles.inrev import EUROPE
from indices.calc.release import Remark
from indices.calc.rules import Profile
from indices.calc.timeline import Timeline, last_end
from performance.calc.arrays import Floats
from performance.calc.currency import Method
from properties.calc.money import in_currency
from properties.calc.monthly import monthly, net_income
from properties.calc.places import country_name
from properties.calc.samples import in_development, sample

NO_INCOME = (
    "Not every property states its net operating income. It counts as zero, so total and income "
    "returns may be understated."
)


def asset_pool(
    peers: Peers, profile: Profile, currency: str, exchange: Method, as_of: date | None
) -> tuple[Pool, list[Group], list[Remark]]:
    """The pool, the samples of its series, and notes on what was left out."""
    records = peers.properties
    if records is not None:
        records = records[records["vehicle"].isin(peers.positions)].copy()
    if records is None or records.empty:
        raise CannotCompile("This method needs property data, and none of the vehicles has any.")
    own = records["vehicle"].astype(str).map({peer.key: peer.currency for peer in peers.vehicles})
    stated = records["currency"].astype(object).replace("", None) if "currency" in records else own
    keys = [records["vehicle"], records["property"]]
    records["currency"] = stated.groupby(keys, observed=True).transform("first").fillna(own)
    panel = monthly(records, profile.asset_method)
    money = in_currency(panel, currency, exchange, peers.rates)

    latest: date = panel.ends[-1].item()
    end = last_end(min(as_of or latest, latest), profile.months)
    first = min(panel.ends[min(1, len(panel.ends) - 1)].item(), end)
    timeline = Timeline.between(first, end, profile.months).in_months()
    column = timeline.place(panel.ends)
    inside = (column >= 0) & (column < timeline.count)

    def aligned(values: Floats | np.ndarray) -> np.ndarray:
        found = np.zeros((len(values), timeline.count), dtype=values.dtype)
        found[:, column[inside]] = values[:, inside]
        return found

    countries, sectors, owners = (panel.labels(key) for key in ("country", "sector", "vehicle"))
    counted = panel.held & (panel.interval <= profile.asset_interval)
    holders = [owners.names[code] for code in owners.codes.max(axis=1).tolist()]
    vehicle = np.array([peers.positions[holder] for holder in holders])
    hosted = ~np.array([peer.guest for peer in peers.vehicles])[vehicle]
    notes = _left_out((panel.held & ~counted)[hosted], "valued too seldom for this index")
    if profile.asset_method == "inrev":
        european = countries.mask(*EUROPE)
        notes += _left_out((counted & ~european)[hosted], "not known to be in Europe")
        counted &= european
    earning = counted & ~in_development(panel) & ~panel.bought
    if aligned(earning & ~panel.spreader.covered(net_income(panel.grid))).any():
        notes.append(Remark(code="no_income", message=NO_INCOME))
    notes += _left_out(aligned(panel.lapsed)[hosted], "their values end early, without a sale")
    if profile.asset_method == "msci":
        # MSCI 2.1: standing investments show the market without deals and development.
        standing = counted & sample(panel, "standing")
        extra = [Group("standing", "Standing investments", "Sample", aligned(standing))]
    else:
        extra = []
    groups = [Group("all", "All properties", "", aligned(counted)), *extra]
    for family, labels, title in (
        ("Sector", sectors, str.capitalize),
        ("Country", countries, country_name),
    ):
        groups += [
            Group(
                f"{family}_{name}".lower(),
                title(name),
                family,
                aligned(counted & labels.mask(name)),
            )
            for name in sorted(labels.names)
            if name
        ]

    pool = Pool(
        timeline=timeline,
        keys=[f"{holder}/{name}" for holder, name in zip(holders, panel.names, strict=True)],
        vehicle=vehicle,
        present=groups[0].members,
        employed=aligned(money.employed),
        closing=aligned(money.value),
        numerators={
            "total_return": aligned(money.total),
            "income_return": aligned(money.income),
            "capital_growth": aligned(money.capital),
        },
    )
    return pool, groups, notes


def _left_out(months: np.ndarray, why: str) -> list[Remark]:
    count = int(months.any(axis=1).sum())
    message = f"Properties left out, for some or all months, as {why}: {count}."
    return [Remark(code="properties_left_out", message=message)] if count else []
