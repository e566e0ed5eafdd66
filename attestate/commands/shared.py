"""What all commands share: reading options, the exit on bad input, and safe printing."""

import inspect
import re
import sys
from collections.abc import Callable, Collection, Iterable, Sequence
from decimal import Decimal
from functools import wraps
from typing import Annotated, Any

import typer

from tabular.errors import InputError, quoted
from tabular.options import ReadOptions

BAD_INPUT = 2

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON alone.")]

_PANEL = "Reading files"
_OPTIONS = {
    "date_order": ("dmy|mdy|ymd", "How to read 01/02/2024, where the file leaves it open."),
    "decimal": ("point|comma", "The decimal mark, where the file leaves it open."),
    "sheet": ("NAME", "The workbook's sheet, by name or number."),
    "encoding": ("NAME", "A text file's encoding, if not UTF-8, UTF-16 or Windows-1252."),
    "scale": (
        "units|thousands|millions|billions",
        "What amounts are in, whatever the headings say.",
    ),
    "rates": ("percent|fraction", "How to read rates without a % sign."),
    "date_system": ("1900|1904", "Where Excel's day numbers start, in a text file."),
}
_MAPPINGS = {
    "columns": ("--column", "HEADING=COLUMN", "What a column is, or HEADING=ignore. Repeatable."),
    "values": ("--map", "TEXT=VALUE", "What a type or answer means, or TEXT=ignore. Repeatable."),
}
# Escape sequences, and the marks that reorder text on screen.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def reads_files(command: Callable[..., None]) -> Callable[..., None]:
    """Offers the reading options in place of the parameter `options`, and reports bad input."""
    parameters = dict(inspect.signature(command, eval_str=True).parameters)
    wants_options = parameters.pop("options", None) is not None

    def add(name: str, kind: Any, flag: str, metavar: str, text: str) -> None:
        option = typer.Option(flag, metavar=metavar, help=text, rich_help_panel=_PANEL)
        parameters[f"read_{name}"] = inspect.Parameter(
            f"read_{name}",
            inspect.Parameter.KEYWORD_ONLY,
            default=None,
            annotation=Annotated[kind, option],
        )

    if wants_options:
        for name, (metavar, text) in _OPTIONS.items():
            add(name, str | None, f"--{name.replace('_', '-')}", metavar, text)
        for name, mapping in _MAPPINGS.items():
            add(name, list[str] | None, *mapping)

    @wraps(command)
    def run(**given: Any) -> None:
        try:
            if wants_options:
                chosen = {name: given.pop(f"read_{name}") for name in _OPTIONS}
                maps: dict[str, Any] = {
                    name: _pairs(name, given.pop(f"read_{name}")) for name in _MAPPINGS
                }
                given["options"] = ReadOptions(**chosen, **maps)
            command(**given)
        except InputError as error:
            note(str(error))
            raise typer.Exit(BAD_INPUT) from None

    run.__signature__ = inspect.Signature(list(parameters.values()))  # type: ignore[attr-defined]
    run.__annotations__ = {name: parameter.annotation for name, parameter in parameters.items()}
    return run


def _pairs(name: str, given: list[str] | None) -> dict[str, str]:
    flag, form, _ = _MAPPINGS[name]
    pairs = {}
    for pair in given or ():
        text, _, target = pair.rpartition("=")
        if not text.strip() or not target.strip():
            raise InputError.of(f"{flag} cannot be {quoted(pair)}.", f"Write it as {form}.")
        pairs[text.strip()] = target.strip()
    return pairs


def plain(text: object) -> str:
    """Text that cannot steer the terminal."""
    return _CONTROL.sub("\N{REPLACEMENT CHARACTER}", str(text))


def _encodable(text: object, stream: Any) -> str:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    return plain(text).encode(encoding, errors="replace").decode(encoding)


def say(text: object = "") -> None:
    print(_encodable(text, sys.stdout))


def note(text: object) -> None:
    print(_encodable(text, sys.stderr), file=sys.stderr)


def print_notes(notes: Iterable[object]) -> None:
    for text in notes:
        note(f"Note: {text}")


def print_json(data: Any) -> None:
    import orjson

    def other(value: Any) -> Any:
        if isinstance(value, Decimal):
            return float(value)
        if hasattr(value, "tolist"):  # arrays that are not contiguous, or hold objects
            return value.tolist()
        raise TypeError(type(value))

    flags = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_APPEND_NEWLINE | orjson.OPT_NON_STR_KEYS
    sys.stdout.flush()
    sys.stdout.buffer.write(orjson.dumps(data, default=other, option=flags))
    sys.stdout.buffer.flush()


def print_table(
    headings: Sequence[object],
    rows: Iterable[Sequence[object]],
    title: str = "",
    right: Collection[int] = (),
) -> None:
    """`right` holds the positions of the columns of figures, which are never cut or wrapped."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    def text(value: object) -> Text:
        return Text(_encodable("" if value is None else value, sys.stdout))

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    cells = [[text(value) for value in row] for row in rows]
    needed = 0
    for at, heading in enumerate(headings):
        widest = max((row[at].cell_len for row in cells if at < len(row)), default=0)
        least = widest if at in right else min(widest, 16)
        least = max([least, *map(len, str(heading).split())])
        needed += least + 3
        table.add_column(
            text(heading),
            justify="right" if at in right else "left",
            overflow="fold",
            min_width=least,
        )
    for row in cells:
        table.add_row(*row)
    console = Console(markup=False, emoji=False, highlight=False)
    console.width = max(console.width if console.is_terminal else 120, needed)
    if console.measure(table, options=console.options.update_width(10_000)).maximum > console.width:
        # Left to narrow the columns itself, Rich overshoots and cuts the last one off.
        for at in right:
            table.columns[at].width = table.columns[at].min_width
    if title:
        console.print(text(title), style="bold")
    console.print(table)
    console.print()
