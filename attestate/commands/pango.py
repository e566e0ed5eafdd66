import io
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module

import typer

from attestate.commands.shared import BAD_INPUT, note


def require_pango() -> None:
    """Exit with the remedy where PDFs cannot be made."""
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import_module("weasyprint")
    except OSError:
        note(
            "PDFs need the Pango library, which could not be loaded. Install it with `apt-get "
            "install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or `brew install pango`."
        )
        raise typer.Exit(BAD_INPUT) from None
