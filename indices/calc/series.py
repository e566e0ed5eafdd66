"""From a pool to the rows of each series: pooled returns, index levels and horizons."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from indices.calc.disclosure import EMPTY
from indices.calc.guard import Guard, Ruling
from indices.calc.membership import Group
from indices.calc.pool import Pool
from indices.calc.ranking import distribution
from indices.calc.release import HORIZON_MONTHS, Row, Series
from indices.calc.rules import Profile
from performance.calc.arrays import Bools, Floats, as_days, net, ratio
from performance.calc.linking import exponent, growth_factors
from vehicles.calc.display import long_date

NO_CAPITAL = "The members’ capital employed is zero or negative."
_UNSPLIT = "A member has a distribution that is not split into income and capital."
_NO_INCOME = "A member reports no net investment income for the period."
_LACKS = {"capital_growth": _UNSPLIT, "distributed_income_return": _UNSPLIT}


@dataclass(frozen=True)
class Pooled:
    series: list[Series]
    samples: Bools  # the pool's periods by series by units
    shown: Bools  # published periods by series
    clashes: set[date]  # periods that can only be repeated as they were issued


def fingerprints(keys: Sequence[str]) -> Floats:
    """Whole numbers whose sum over a sample is exact, and tells it from any other."""
    digests = (hashlib.blake2b(key.encode(), digest_size=4).digest() for key in keys)
    return np.array([int.from_bytes(digest) for digest in digests], dtype=np.float64)


def sample_code(total: float) -> str:
    return hashlib.blake2b(b"%d" % total, digest_size=6).hexdigest()


def pooled_series(
    pool: Pool,
    groups: list[Group],
    profile: Profile,
    guard: Guard,
    waived: Bools,
    issued: Collection[date] = (),
) -> Pooled:
    """A period's return is the members' numerators over their capital employed."""
    groups = [groups[0], *(g for g in groups[1:] if (g.members & pool.present).any())]
    samples = np.stack([(group.members & pool.present).T for group in groups], axis=1)
    families, keys = [group.family for group in groups], list(pool.numerators)
    step = profile.months // pool.timeline.months
    ends, opens = (
        pool.timeline.ends[step - 1 :: step].tolist(),
        pool.timeline.opens[::step].tolist(),
    )

    rulings = [
        Ruling([None if members.any() else EMPTY for members in sample])
        if waived[at]
        else guard.rule_on(ends[at // step], sample, families, pool.sizes[..., at])
        for at, sample in enumerate(samples)
    ]
    clashes = {ends[at // step] for at, ruling in enumerate(rulings) if ruling.clashes}
    # Months that are linked to a quarter or year must each pass.
    reasons = [
        [
            next(filter(None, of_months), None)
            for of_months in zip(*(r.reasons for r in rulings[at : at + step]), strict=True)
        ]
        for at in range(0, len(rulings), step)
    ]
    shown = np.array([[reason is None for reason in period] for period in reasons])
    for at, sample in enumerate(samples if guard.guest.any() else ()):
        if (end := ends[at // step]) not in clashes or end not in issued:
            guard.record(end, sample[shown[at // step]])

    returns, funded, prints, units = _sums(pool, samples)
    vehicles = units
    if profile.method == "assets":
        by_period = (len(ends), step, len(groups))
        returns = growth_factors(returns).reshape(*by_period, -1).prod(axis=1) - 1
        funded, prints = (
            np.asarray(funded.reshape(by_period).all(axis=1)),
            prints.reshape(by_period).sum(axis=1),
        )
        held = np.asarray(samples.reshape(*by_period, -1).any(axis=1))
        units = held.sum(axis=2)
        vehicles = np.array([[len(np.unique(pool.vehicle[s])) for s in period] for period in held])

    series = []
    for column, group in enumerate(groups):
        rows = []
        figures, counts = returns[:, column].tolist(), vehicles[:, column].tolist()
        for at in range(next((at for at, n in enumerate(counts) if n), len(ends)), len(ends)):
            row: dict[str, Any] = dict.fromkeys(keys) | {
                "end": ends[at],
                "start": opens[at],
                "vehicles": counts[at],
                "properties": int(units[at, column]) if profile.method == "assets" else None,
                "suppressed": reasons[at][column],
                "sample": sample_code(prints[at, column]),
                "reasons": {},
            }
            for key, value in zip(keys, figures[at], strict=True) if not row["suppressed"] else ():
                if value == value:
                    row[key] = value
                else:
                    lacks = _LACKS.get(key, _NO_INCOME)
                    row["reasons"][key] = lacks if funded[at, column] else NO_CAPITAL
            rows.append(Row.model_validate(row))
        series.append(Series(name=group.name, label=group.label, family=group.family, periods=rows))
    return Pooled(series, samples, shown, clashes & set(issued))


def _sums(pool: Pool, samples: Bools) -> tuple[Floats, Bools, Floats, np.ndarray]:
    """Periods by series: returns (then by figure), positive capital, fingerprints and counts."""
    tops = np.array(list(pool.numerators.values()))
    lacking = np.isnan(tops)
    tops[lacking] = 0
    count, prints = len(tops), fingerprints(pool.keys)
    columns = np.ones((2 * count + 4, len(prints)))
    columns[-2] = prints
    totals = np.empty((*samples.shape[:2], len(columns)))
    for at, sample in enumerate(samples):
        columns[:count], columns[count:-4] = tops[..., at], lacking[..., at]
        columns[-4], columns[-3] = pool.employed[:, at], np.abs(pool.employed[:, at])
        totals[at] = sample.astype(np.float64) @ columns.T
    employed = net(totals[..., -4], totals[..., -3])
    returns = ratio(totals[..., :count], employed[..., None])
    # One member without a figure leaves the sample without it: dropping the member would make a
    # second sample, and the two could be subtracted.
    returns[totals[..., count:-4] > 0] = np.nan
    return returns, employed > 0, totals[..., -2], totals[..., -1].astype(np.int64)


def add_levels(series: Series) -> None:
    """100 at the base date. A level across a withheld period would give that period away."""
    level = 100.0
    for row in series.periods:
        value = row.figures.get("total_return")
        if value is None or value <= -1:
            level, row.figures["level"] = 100.0, None
            if not row.suppressed:
                row.reasons["level"] = row.reasons.get("total_return", "All value was lost.")
        else:
            row.figures["level"] = level = level * (1 + value)


def linked(rows: Sequence[Row], keys: Sequence[str]) -> Row:
    """Consecutive rows as one, annualised if they span more than a year."""
    start, end = rows[0].start, rows[-1].end
    found: dict[str, Any] = dict.fromkeys(keys) | {
        "start": start,
        "end": end,
        "vehicles": rows[-1].vehicles,
        "properties": rows[-1].properties,
        "reasons": {},
    }
    if hidden := next((row for row in reversed(rows) if row.suppressed), None):
        why = f"Period to {long_date(hidden.end)}: {hidden.suppressed}"
        return Row.model_validate(found | {"suppressed": why})
    factors = growth_factors(np.array([[row.figures.get(k) for k in keys] for row in rows], float))
    values = factors.prod(axis=0) ** exponent(as_days([start]), as_days([end])) - 1
    for at, (key, value) in enumerate(zip(keys, values.tolist(), strict=True)):
        if value == value:
            found[key] = value
        else:
            gap = rows[int(np.flatnonzero(np.isnan(factors[:, at]))[-1])]
            why = gap.reason(key) or "The return is below −100%."
            found["reasons"][key] = f"Period to {long_date(gap.end)}: {why}"
    return Row.model_validate(found)


def add_horizons(
    series: Series, profile: Profile, ranked: tuple[Floats, Bools, Guard] | None = None
) -> None:
    """`ranked` holds each vehicle's growth factors and membership, both periods by vehicles."""
    rows = series.periods
    if not rows:
        return
    run = next((n for n, r in enumerate(reversed(rows)) if r.figures["level"] is None), len(rows))
    lengths = {k: m // profile.months for k, m in HORIZON_MONTHS.items() if m >= profile.months}
    for key, length in (lengths | {"since_base": max(run, 1)}).items():
        if length > len(rows):
            short = dict.fromkeys(profile.returns, "The series is not that old.")
            found = {"end": rows[-1].end, "vehicles": rows[-1].vehicles, "reasons": short}
            series.horizons[key] = Row.model_validate(found | dict.fromkeys(profile.returns))
            continue
        row = series.horizons[key] = linked(rows[-length:], profile.returns)
        if ranked and row.figures["total_return"] is not None:
            growth, members, guard = ranked
            # MSCI debt 4.5: only those that contributed in every period are ranked.
            throughout = np.flatnonzero(members[-length:].all(axis=0))
            figures = np.full(members.shape[1], np.nan)
            power = min(1, 12 / (length * profile.months))
            figures[throughout] = growth[-length:, throughout].prod(axis=0) ** power - 1
            distribution(row, figures, ~np.isnan(figures), guard, profile.method == "monthly")
