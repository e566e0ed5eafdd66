"""Fee and expense metrics: TGER, NAV TGER, REER and the fees that the manager earned."""

from collections.abc import Sequence

from performance.calc import results
from performance.calc.expenses import (
    AVERAGES,
    CHARGES,
    CONVENTION,
    FEES_INSIDE_TGER,
    FEES_OUTSIDE_TGER,
    RATIOS,
    ExpenseYear,
)
from performance.calc.nav_basis import WORDS
from performance.calc.overrides import FIGURES
from reporting.calc.document import Block, Column, Row, Section, Table
from reporting.calc.figures import Figure, number, percent
from reporting.calc.part import Basis, Data, Field, Outcome, Part, Sheet
from reporting.parts.supplements import from_parts, reads_overrides, said_of, until
from vehicles.calc.display import long_date, short_date

SUMS = {
    "fees_inside_tger": ("Fees inside TGER", FEES_INSIDE_TGER),
    "fees_outside_tger": ("Fees outside TGER", FEES_OUTSIDE_TGER),
    "manager_fees": ("All fees earned", FEES_INSIDE_TGER + FEES_OUTSIDE_TGER),
}
LABELS = (
    {key: ratio.label for key, ratio in RATIOS.items()}
    | {key: charge.label for key, charge in CHARGES.items()}
    | {key: label for key, (label, _) in SUMS.items()}
    | AVERAGES
)


def result(year: ExpenseYear, key: str) -> results.Figure:
    if key in RATIOS:
        return year.ratio(key)
    return year.sum_of(SUMS[key][1]) if key in SUMS else {**year.charges, **year.averages}[key]


def _figure(year: ExpenseYear, key: str) -> Figure:
    found, label = result(year, key), f"{LABELS[key]}, twelve months to {long_date(year.end)}"
    kind = percent if key in RATIOS else number
    return kind(f"expenses.{year.end}.{key}", label, found.value, found.reason)


def _rows(years: Sequence[ExpenseYear], keys: Sequence[str]) -> list[Row]:
    return [
        Row(
            [LABELS[key], *(_figure(year, key) for year in years)],
            "total" if key in SUMS else "body",
        )
        for key in keys
    ]


def _columns(years: Sequence[ExpenseYear]) -> list[Column]:
    return [Column("Twelve months to", numeric=False), *(Column(short_date(y.end)) for y in years)]


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    expenses = from_parts(basis.parts).expenses(basis.ledger, basis.profile, basis.as_of)
    if expenses is None:
        return None
    years, currency = expenses.years, basis.profile.currency
    # Earlier quarters are worth a column only if there is a ratio in it.
    quarters = [
        y for y in expenses.rolling[:-1] if any(y.ratio(k).value is not None for k in RATIOS)
    ]
    spans = sorted([*years, *quarters], key=lambda year: year.end, reverse=True)
    amounts = [
        Row(["Fees earned by the manager and its affiliates"], "group"),
        *_rows(years, [*FEES_INSIDE_TGER, "fees_inside_tger"]),
        *_rows(years, [*FEES_OUTSIDE_TGER, "fees_outside_tger", "manager_fees"]),
        Row(["Costs of third parties, and tax"], "group"),
        *_rows(years, ["vehicle_costs", "vehicle_tax", "property_costs"]),
        Row(["Averages"], "group"),
        *_rows(years, list(AVERAGES)),
    ]
    blocks: list[Block] = [
        Table(_columns(spans), _rows(spans, list(RATIOS)), "Expense ratios", _note(spans)),
        Table(_columns(years), amounts, f"Fees and costs, in {currency}"),
    ]
    return Outcome(
        [Section("Fee and expense metrics", blocks)], method=[("Expense ratios", CONVENTION)]
    )


def _note(years: Sequence[ExpenseYear]) -> str:
    notes = [
        "TGER is the fees inside it and vehicle costs over average GAV; REER is property fees and "
        "costs over average GAV."
    ]
    computed = [year for year in years if not year.own_nav]
    inrev = [short_date(year.end) for year in computed if year.nav_basis == "inrev"]
    if 0 < len(inrev) < len(computed):
        notes.append(f"Average NAV is INREV NAV to {', '.join(inrev)}, and otherwise reported NAV.")
    elif computed:
        notes.append(f"Average NAV is that of {WORDS[computed[0].nav_basis]}.")
    if not all(year.quarterly for year in years):
        notes.append("An average rests on fewer than the quarterly balances that INREV asks for.")
    notes.append(said_of(override for year in years for override in year.overrides))
    return " ".join(notes).strip()


PART = Part(
    "expenses",
    "Fee and expense metrics",
    compute,
    public=lambda data: data,
    sheets=[
        Sheet(
            "Overrides",
            "Your own averages or figures per unit, and the risk-free rate for the Sharpe ratio.",
            [
                Field("date", "The end of the span that the figure covers.", "date"),
                Field("figure", "What it replaces.", choices=list(FIGURES)),
                Field("amount", "For an average or a figure per unit.", "number"),
                Field(
                    "rate", "For the risk-free rate: its mean over the years measured.", "percent"
                ),
                Field("reason", "Printed beside the figure."),
            ],
        )
    ],
    read=reads_overrides("expenses"),
    until=until("expenses"),
)
