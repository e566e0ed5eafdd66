"""Traces of the IRR, the multiples, and the amounts of capital that they divide."""

import numpy as np

from performance.calc.arrays import DAYS_IN_YEAR, Bools, days_between
from performance.calc.entry_types import LABELS
from performance.calc.irr import net_by_day
from performance.calc.multiples import DISTRIBUTED, MULTIPLE_CLAUSES, MULTIPLE_LABELS, PAID_IN
from performance.calc.record import investor_flows, measured_rows
from performance.calc.results import Figure
from performance.calc.sources import Sources, money
from performance.calc.working import Trace
from vehicles.calc.display import long_date, multiple, number, percent, short_date

# Each amount's label, formula and types of row.
_AMOUNTS: dict[str, tuple[str, str, tuple[str, ...]]] = {
    "nav": ("Net asset value", "NAV = the balance on the as-of date", ()),
    "paid_in": (
        "Paid-in capital",
        "paid in = contributions + external fees + recycled capital",
        PAID_IN,
    ),
    "distributed": (
        "Distributed capital",
        "distributed = distributions of every type + redemptions + recycled capital",
        DISTRIBUTED,
    ),
    "committed": ("Committed capital", "committed = Σ commitments", ("commitment",)),
    "undrawn": (
        "Undrawn commitments",
        "undrawn = max(0, commitments + recallable distributions − contributions)",
        ("commitment", "recallable_distribution", "contribution"),
    ),
}
_RATIOS = {
    "pic": ("{paid_in} ÷ ({paid_in} + {undrawn})", ("paid_in", "undrawn")),
    "dpi": ("{distributed} ÷ {paid_in}", ("distributed", "paid_in")),
    "rvpi": ("{nav} ÷ {paid_in}", ("nav", "paid_in")),
    "tvpi": ("({distributed} + {nav}) ÷ {paid_in}", ("distributed", "nav", "paid_in")),
}
_WORDS = {"nav": "NAV", "paid_in": "paid in", "distributed": "distributed", "undrawn": "undrawn"}


def irr(sources: Sources, key: str, root: tuple[str, float] | None = None) -> Trace:
    """The rate that documents show, or one of several solutions with its number."""
    vehicle, measures = sources.vehicle, sources.measures
    label, figure = f"IRR s{vehicle.since_label[1:]}", vehicle.irr_shown
    log = float(measures.irr.log_rate[0])
    formula = ["Σ flow ÷ (1 + IRR)^(days since the first flow ÷ 365) = 0"]
    remarks = ["Flows are seen from the investors' side. The NAV on the as-of date is the last."]
    if vehicle.mid_life:
        remarks.append(f"The NAV of {long_date(vehicle.since)} counts as the first payment.")
    remarks += [note.message for note in vehicle.notes if note.code == "several_irr_roots"]
    if root:
        label, figure = f"{label}, solution {root[0]}", Figure(root[1])
        log = float(measures.irr.log_roots[int(root[0]) - 1])
    elif not vehicle.irr_annualised:
        label += ", not annualised"
        formula.append("rate for the period = (1 + IRR)^(days from first to last flow ÷ 365) − 1")

    _, days, flows = net_by_day(*investor_flows(measures.ledger, measures.record))
    elapsed = days_between(days[:1], days)
    with np.errstate(over="ignore", invalid="ignore"):
        present = flows * np.exp(-log * elapsed / DAYS_IN_YEAR)
    working = ""
    if solved := figure.value is not None and bool(np.isfinite(present).all()):
        rate = percent(root[1] if root else vehicle.irr.value, 4)
        working = f"At {rate} a year, the present values add up to {number(present.sum(), 2)}"
    inputs = [
        money(
            f"Net flow on {short_date(day)}",
            flow,
            f"Day {count:,}" + (f"; present value {number(value, 2)}" if solved else ""),
        )
        for day, flow, count, value in zip(days.tolist(), flows, elapsed, present, strict=True)
    ]
    cited = measured_rows(measures.ledger, measures.record) & (measures.ledger.inflow != 0)
    cited |= sources.navs_on(vehicle.as_of, vehicle.since if vehicle.mid_life else None)
    text, rows = percent(figure.value), sources.rows(cited)
    return Trace(
        key,
        label,
        figure.value,
        text,
        figure.reason,
        "PM07",
        formula,
        working,
        remarks,
        inputs,
        rows,
    )


def ratio(sources: Sources, key: str, name: str) -> Trace:
    figure, (form, parts) = sources.vehicle.multiples[name], _RATIOS[name]
    inputs = {
        part: money(_AMOUNTS[part][0], getattr(sources.vehicle, part), key=f"capital.{part}")
        for part in parts
    }
    working = form.format(**{part: term.text for part, term in inputs.items()})
    return Trace(
        key,
        MULTIPLE_LABELS[name],
        figure.value,
        multiple(figure.value),
        figure.reason,
        MULTIPLE_CLAUSES[name],
        [f"{name.upper()} = {form.format(**_WORDS)}", *(_AMOUNTS[part][1] for part in parts)],
        "" if figure.value is None else f"{working} = {multiple(figure.value, 4)}",
        ["Flows of one day are not netted."],
        list(inputs.values()),
        sources.rows(_rows_of(sources, *parts)),
    )


def amount(sources: Sources, key: str, name: str) -> Trace:
    (label, formula, types), value = _AMOUNTS[name], getattr(sources.vehicle, name)
    ledger, cited = sources.measures.ledger, _rows_of(sources, name)
    why = sources.vehicle.multiples["pic" if "commitment" in types else "rvpi"].reason
    return Trace(
        key,
        label,
        value,
        number(value),
        why if value is None else "",
        formula=[formula],
        inputs=[
            money(LABELS[kind], ledger.amount[own].sum())
            for kind in types
            if (own := cited & ledger.of_type(kind)).any()
        ],
        rows=sources.rows(cited),
    )


def _rows_of(sources: Sources, *amounts: str) -> Bools:
    types = [kind for name in amounts for kind in _AMOUNTS[name][2]]
    cited = sources.measures.ledger.of_type(*types) & sources.measures.record.included
    return cited | sources.navs_on(sources.vehicle.as_of if "nav" in amounts else None)
