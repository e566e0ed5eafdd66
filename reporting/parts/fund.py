"""Fund measures: unit returns, yield, spread, gearing and risk."""

from performance.calc import units
from performance.calc.fund_measures import (
    LABELS,
    PLAIN_NUMBERS,
    RISK_CONVENTION,
    RISKS,
    FundMeasures,
)
from reporting.calc.document import Column, Row, Section, Table
from reporting.calc.figures import number, percent
from reporting.calc.part import Basis, Data, Outcome, Part
from reporting.parts.supplements import from_parts, reads_overrides, said_of, sentence, until
from vehicles.calc import display
from vehicles.calc.display import long_date


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    found = from_parts(basis.parts).fund_measures(basis.ledger, basis.vehicle)
    return outcome_of(found, basis) if found.beyond_a_basic_ledger else None


def outcome_of(found: FundMeasures, basis: Basis) -> Outcome:
    groups: dict[str, list[Row]] = {}
    for key, result in found.figures.items():
        kind = number if key in PLAIN_NUMBERS else percent
        figure = kind(f"fund.{key}", LABELS[key], result.value, result.reason, 2)
        group = f"Units, in {basis.profile.currency}"
        if key in RISKS:
            group = f"Risk, over the {len(found.years)} years to {long_date(found.years[-1].end)}"
        elif key in units.GEARING:
            group = "Gearing"
        groups.setdefault(group, []).append(Row([LABELS[key], figure]))

    notes = [said_of(found.overrides)]
    if found.prices and found.prices[0] != basis.as_of:
        notes.append(f"The bid and offer prices are those of {long_date(found.prices[0])}.")
    if found.risk_free and "sharpe_ratio" in found.figures:
        rate, source = display.percent(found.risk_free.value), sentence(found.risk_free.reason)
        notes.append(f"The risk-free rate is taken as {rate}: {source}")
    table = Table(
        [Column("Measure", numeric=False), Column(long_date(basis.as_of))],
        [row for name, rows in groups.items() for row in (Row([name], "group"), *rows)],
        note=" ".join(filter(None, notes)),
    )
    method = [("Unit returns", units.CONVENTION)] if "nav_per_unit" in found.figures else []
    method += [("Risk", RISK_CONVENTION)] if RISKS[0] in found.figures else []
    return Outcome([Section("Fund measures", [table])], method=method)


PART = Part(
    "fund",
    "Fund measures",
    compute,
    public=lambda data: data,
    read=reads_overrides("fund"),
    until=until("fund"),
)
