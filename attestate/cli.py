"""The `attestate` command."""

import pkgutil
from importlib import import_module
from typing import Annotated

import typer

from attestate import commands
from vehicles.calc.software import VERSION

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

for found in pkgutil.iter_modules(commands.__path__):
    module = import_module(f"{commands.__name__}.{found.name}")
    if hasattr(module, "register"):
        module.register(app)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"attestate {VERSION}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """INREV compliance statements and performance disclosures, from a ledger and answers."""


def main() -> None:
    app(prog_name="attestate")
