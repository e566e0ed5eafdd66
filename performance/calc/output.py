"""The JSON of `attestate performance`, built straight from the arrays for thousands of vehicles."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from performance.calc.arrays import Days, Floats
from performance.calc.linking import HORIZONS
from performance.calc.measures import Measures
from performance.calc.multiples import MULTIPLES
from performance.calc.notes import Note
from performance.calc.series import SERIES

Json = dict[str, Any]

_VEHICLES_AT_ONCE = 100


def as_json(measures: Measures, extra_notes: Sequence[Sequence[Note]] | None = None) -> Json:
    return {"vehicles": list(each_vehicle(measures, extra_notes))}


def each_vehicle(
    measures: Measures, extra_notes: Sequence[Sequence[Note]] | None = None
) -> Iterator[Json]:
    """One after the other, so that a caller who writes them out never holds them all."""
    names, bounds = measures.ledger.vehicles, measures.periods.bounds.tolist()
    as_of, since = _dates(measures.record.as_of), _dates(measures.record.first_day)
    horizons = {
        series: list(zip(*(_floats(linked[key].value) for key in HORIZONS), strict=True))
        for series, linked in measures.horizons.items()
    }
    irr = _floats(measures.irr.rate)
    multiples = {name: _floats(getattr(measures.multiples, name)) for name in MULTIPLES}

    for at, name in enumerate(names):
        if at % _VEHICLES_AT_ONCE == 0:
            offset = bounds[at]
            periods = _periods(measures, offset, bounds[min(at + _VEHICLES_AT_ONCE, len(names))])
        vehicle: Json = {
            "vehicle": name,
            "as_of": as_of[at],
            "since": since[at],
            "periods": periods[bounds[at] - offset : bounds[at + 1] - offset],
            "returns": {key: dict(zip(HORIZONS, horizons[key][at], strict=True)) for key in SERIES},
            "irr": irr[at],
            "irr_roots": measures.irr.roots(at),
            "multiples": {key: values[at] for key, values in multiples.items()},
        }
        vehicle["reasons"] = _reasons(measures, at, vehicle)
        notes = [*measures.notes[at], *(extra_notes[at] if extra_notes else ())]
        vehicle["notes"] = [note.as_json() for note in notes]
        yield vehicle


def _reasons(measures: Measures, at: int, vehicle: Json) -> dict[str, str]:
    reasons = {
        f"returns.{series}.{horizon}": measures.reasons.horizon(at, series, horizon)
        for series, values in vehicle["returns"].items()
        for horizon, value in values.items()
        if value is None
    }
    if vehicle["irr"] is None:
        reasons["irr"] = measures.reasons.irr(at)
    for name, value in vehicle["multiples"].items():
        if value is None:
            reasons[f"multiples.{name}"] = measures.reasons.multiple(at, name)
    return reasons


def _periods(measures: Measures, first: int, after: int) -> list[Json]:
    periods, part = measures.periods, slice(first, after)
    rates = np.stack([periods.returns[series][part] for series in SERIES], axis=1)
    return [
        {
            "start": start,
            "end": end,
            "valuation_date": valued,
            "capital_employed": capital,
            "returns": dict(zip(SERIES, returns, strict=True)),
            "reasons": reasons,
        }
        for start, end, valued, capital, returns, reasons in zip(
            _dates(periods.start[part]),
            _dates(periods.end[part]),
            _dates(periods.valuation_date[part]),
            periods.capital_employed[part].tolist(),
            _floats(rates),
            _period_reasons(measures, first, rates),
            strict=True,
        )
    ]


def _period_reasons(measures: Measures, first: int, rates: Floats) -> Iterator[dict[str, str]]:
    """Periods with capital employed that lack the same series share their reasons."""
    patterns = (np.isnan(rates) @ (1 << np.arange(len(SERIES)))).tolist()
    known: dict[int, dict[str, str]] = {}
    for at, pattern in enumerate(patterns, first):
        if pattern & 1 or pattern not in known:  # the first bit: no total return
            known[pattern] = {
                series: measures.reasons.period(at, series)
                for bit, series in enumerate(SERIES)
                if pattern >> bit & 1
            }
        yield known[pattern]


def _floats(values: Floats) -> list[Any]:
    boxed = values.astype(object)
    boxed[~np.isfinite(values)] = None
    listed: list[Any] = boxed.tolist()
    return listed


def _dates(days: Days) -> list[str | None]:
    distinct, index = np.unique(days, return_inverse=True)
    texts = [day and day.isoformat() for day in distinct.tolist()]
    return [texts[at] for at in index.tolist()]
