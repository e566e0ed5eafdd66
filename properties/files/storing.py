"""From tables that were read to their stored form, and back to a workbook."""

from datetime import date
from decimal import Decimal

import pandas as pd

from properties.calc.dataset import Columns, length, taken
from properties.files.records import Records
from tabular.errors import InputError
from tabular.layout import NUMERIC, Layout
from tabular.table import Table, plain_values
from tabular.words import fold, listed
from tabular.write import DATE_FORMAT, MONEY_FORMAT, PERCENT_FORMAT, Heading, Sheet, write_xlsx

_FORMATS = {"date": DATE_FORMAT, "money": MONEY_FORMAT, "rate": PERCENT_FORMAT}


def columns_of(table: Table, frame: pd.DataFrame | None = None) -> Columns:
    """Texts come from `frame`, if given; figures are exactly as written."""
    frame = (
        table.frame[[key for key in table.frame if key in table.present]]
        if frame is None
        else frame
    )
    found: Columns = {}
    for key in map(str, frame):
        values = plain_values(frame[key].to_numpy())
        if key in table.exact:
            found[key] = [None if exact is None else _text(exact) for exact in table.decimals(key)]
        else:
            found[key] = [str(value) if value not in (None, "") else None for value in values]
    return found


def _text(amount: Decimal) -> str:
    text = f"{amount:f}" if amount else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


def one_vehicle(records: Records, name: str) -> Columns:
    """The rows of that vehicle, where the table holds several."""
    found = columns_of(records.table, records.frame)
    for key in records.turned:
        found[key] = [value and _text(Decimal(value).copy_negate()) for value in found[key]]
    found.pop("manager", None)
    vehicles = found.pop("vehicle", [])
    names = list(dict.fromkeys(vehicles))
    if len(names) < 2:
        return found
    own = {one for one in names if fold(one) == fold(name)}
    if not own:
        raise InputError.of(
            f"The table holds several vehicles ({listed(names)}), and {name} is not among them.",
            "Use that name in the vehicle column, or keep only its rows.",
            file=records.table.reading.file,
            sheet=records.table.reading.sheet,
        )
    return taken(found, (at for at, one in enumerate(vehicles) if one in own))


def typed(layout: Layout, key: str, value: str | None) -> str | date | Decimal | None:
    kind = layout.by_key[key].kind
    if value is None or kind not in ("date", *NUMERIC):
        return value
    return date.fromisoformat(value) if kind == "date" else Decimal(value)


def as_workbook(layout: Layout, columns: Columns) -> bytes:
    """In a form that can be corrected and imported again."""
    shown = [column for column in layout.columns if column.key in columns or column.required]
    headings = [Heading(c.key, max(18, len(c.key) + 3), _FORMATS.get(c.kind, "")) for c in shown]
    empty = [None] * length(columns)
    cells = [[typed(layout, c.key, value) for value in columns.get(c.key, empty)] for c in shown]
    return write_xlsx([Sheet(layout.name, headings, zip(*cells, strict=True))])
