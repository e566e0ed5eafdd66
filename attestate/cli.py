"""The `attestate` command. Each command imports its work when called, so that all start quickly."""

from collections.abc import Callable
from typing import Annotated

import typer

from attestate.commands.assess import assess
from attestate.commands.backup import backup, restore
from attestate.commands.indices import eligibility, index
from attestate.commands.nav import nav
from attestate.commands.performance import performance
from attestate.commands.properties import properties
from attestate.commands.questions import questions
from attestate.commands.report import report, template
from attestate.commands.serve import demo, serve
from attestate.commands.verify import verify
from attestate.commands.worker import manage, scheduler, worker
from vehicles.calc.software import VERSION

SERVER = "With the server"
PANELS: dict[str, list[Callable[..., None]]] = {
    "From files to the two PDFs": [template, report, verify],
    "Figures": [performance, questions, assess, nav, properties, index, eligibility],
    SERVER: [demo, serve, worker, scheduler, backup, restore],
}

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for panel, commands in PANELS.items():
    for command in commands:
        app.command(rich_help_panel=panel)(command)
app.command(
    rich_help_panel=SERVER,
    context_settings={"allow_extra_args": True, "ignore_unknown_options": True},
    add_help_option=False,
)(manage)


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
