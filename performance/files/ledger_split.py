"""Several funds in one ledger, told apart by a column whose heading is not known."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from performance.calc.arrays import Bools, Days, Ints
from tabular.errors import Problem, quoted
from tabular.grid import Objects, text_of
from tabular.table import Table
from tabular.words import listed


def hidden_vehicles(
    table: Table, position: Ints, day: Days, is_nav: Bools, is_flow: Bools
) -> Iterator[Problem]:
    """Read as one vehicle, their NAVs would follow each other as if they were one fund's."""
    if "vehicle" in table.present:
        return
    for heading, (values, codes) in table.unused.items():
        if names := _funds(values, codes[position], day, is_nav, is_flow):
            yield Problem(
                f"This column seems to tell several vehicles apart: {listed(map(quoted, names))} "
                "each have NAVs and flows of their own.",
                f'If so, map it with --column "{heading}=vehicle". If the file holds one vehicle, '
                f'leave it out with --column "{heading}=ignore".',
                file=table.reading.file,
                sheet=table.reading.sheet,
                row=table.reading.header_row,
                column=heading,
                option="columns",
                value=heading,
            )


def _funds(values: Objects, code: Ints, day: Days, is_nav: Bools, is_flow: Bools) -> list[str]:
    valued = np.unique(code[is_nav])
    funds = np.intersect1d(valued, code[is_flow])
    if len(funds) < 2 or 2 * len(funds) <= len(valued):
        return []
    days = pd.Series(day.view(np.int64))
    spans = days.groupby(code).agg(["min", "max"]).loc[funds].sort_values("min")
    first, last = spans["min"].to_numpy(), spans["max"].to_numpy()
    names = [text_of(values[at]) for at in spans.index]
    # Years and quarters follow each other too. Funds that do so each start with a flow, and live
    # for more than a year.
    overlap = (first[1:] < last[:-1]).any()
    first_flow = days[is_flow].groupby(code[is_flow]).min().loc[spans.index].to_numpy()
    first_nav = days[is_nav].groupby(code[is_nav]).min().loc[spans.index].to_numpy()
    successive = (first_flow <= first_nav).all() and (
        (last - first > 366).any() or not any(map(_is_period, names))
    )
    return [name for name in names if name] if overlap or successive else []


def _is_period(name: str) -> bool:
    return not name or sum(map(str.isdigit, name)) >= sum(map(str.isalpha, name))
