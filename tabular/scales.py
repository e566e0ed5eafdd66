"""Thousands, percentages and currencies: applied or refused, never ignored."""

import numpy as np
import pandas as pd

from tabular.context import Cells, Context
from tabular.errors import quoted
from tabular.grid import Ints, Objects, text_of
from tabular.numbers import Figures, Numbers, refuse_huge
from tabular.units import POWERS, Unit, read_unit, same_currency

_NAMES = {power: name for name, power in POWERS.items()}
_GIVE_SCALE = "Give --scale units, --scale thousands or --scale millions."


def apply_scale(cells: Cells, numbers: Numbers, context: Context) -> int:
    """The power of ten that the heading, or for money a title or the user, states."""
    money, unit = cells.column.kind == "money", cells.unit
    context.refuse(
        cells,
        numbers.percent if money else np.zeros_like(numbers.percent),
        lambda value: (f"{quoted(value)} is a percentage.", "Give the amount itself."),
    )
    if not money and numbers.percent.any():
        numbers.shift(numbers.percent, -2)
    if money and unit.percent:
        context.report(
            "The heading speaks of percentages, but the column needs amounts.",
            "Give the amounts, or leave the column out.",
            column=cells.name,
        )
    if money and context.options.scale:
        power, why = POWERS[context.options.scale], "you said"
    else:
        claims: list[tuple[int | None, str, Unit]] = [(None, cells.name, unit)]
        if money and unit.power is None:
            claims += [(row, text, read_unit(text, heading=False)) for row, text in context.titles]
        claims = [claim for claim in claims if claim[2].power is not None or claim[2].doubtful]
        if not claims:
            if money and read_unit(sheet := context.grid.sheet, heading=False).power:
                cause = f"The sheet's name, {quoted(sheet)}, may state a scale."
                context.ask("scale", cause, _GIVE_SCALE, cells, None)
            return 0
        row, text, said = claims[-1]
        if any(u.doubtful or u.power != said.power for _, _, u in claims) or said.power is None:
            cause = f"{quoted(text)} may state a scale, but does not make it clear."
            context.ask("scale", cause, _GIVE_SCALE, cells, row)
            return 0
        if said.power and context.grid.scaled_formats and not cells.all_text:
            cause = (
                f"{quoted(text)} states a scale, but the workbook has a number format that shows "
                "full amounts in thousands or millions. Look at what a cell really holds."
            )
            context.ask("scale", cause, _GIVE_SCALE, cells, row)
            return 0
        power, why = said.power, f"{quoted(text)} says"
    if power:
        numbers.shift(np.ones_like(numbers.percent), power)
        refuse_huge(cells, numbers, context)
        context.note(
            f"Column {quoted(cells.name)} is in {_NAMES[power]}, as {why}: "
            f"its figures were multiplied by {10**power:,}."
        )
    return power


def apply_rates(figures: Figures, numbers: Numbers, context: Context) -> None:
    """Rates end as fractions."""
    cells = figures.cells
    bare = ~numbers.percent & np.isfinite(numbers.floats) & (numbers.floats != 0)
    beyond = bare & (np.abs(numbers.floats) > cells.column.fraction_limit)
    meaning = context.options.rates
    if meaning is None and bare.any():
        # A workbook stores 5% as 0.05, whatever the heading says.
        stored = figures.typed[bare].any() and not beyond.any()
        if cells.unit.percent and not stored:
            meaning = "percent"
        elif cells.unit.percent or cells.unit.doubtful or beyond.any():
            code = int(np.argmax(beyond if beyond.any() else bare))
            context.ask(
                "rates",
                f"{quoted(text_of(cells.values[code]))} could be a percentage or a fraction.",
                "Write a % sign after each rate, or give --rates percent or --rates fraction.",
                cells,
                cells.first_row(code),
            )
    numbers.shift(numbers.percent | (bare & (meaning == "percent")), -2)
    if meaning == "percent" and bare.any():
        context.note(f"Column {quoted(cells.name)} was read as percentages: 5 is 5%.")


def settle_currencies(
    claims: list[tuple[str, Objects]], groups: Objects | None, rows: Ints, context: Context
) -> Objects:
    """Each row's currency. `claims` are what each column says of each row, "" for nothing."""
    settled = np.full(len(rows), "", dtype=object)
    if not claims:
        titled = {read_unit(text, heading=False).currency for _, text in context.titles} - {""}
        return np.full(len(rows), titled.pop(), dtype=object) if len(titled) == 1 else settled
    owners = np.zeros(len(rows), np.intp) if groups is None else pd.factorize(groups)[0]
    first: dict[int, tuple[str, int]] = {}
    for name, said in claims:
        pairs = pd.DataFrame({"owner": owners, "said": pd.Series(said, dtype=object)})
        distinct = pairs[said != ""].drop_duplicates()
        for at, owner, currency in zip(distinct.index, distinct.owner, distinct.said, strict=True):
            known, row = first.setdefault(owner, (currency, int(rows[at])))
            if not same_currency(known, currency):
                context.report(
                    f"Currencies are mixed: {quoted(currency)} here and {quoted(known)} in "
                    f"row {row}.",
                    "Convert the amounts to one currency.",
                    row=int(rows[at]),
                    column=name,
                )
            elif len(currency) > len(known):
                first[owner] = currency, int(rows[at])
    by_owner = np.full(owners.max(initial=0) + 1, "", dtype=object)
    for owner, (currency, _) in first.items():
        by_owner[owner] = currency
    return by_owner[owners]
